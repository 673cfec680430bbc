/* Finds a script's text on the glass. */
#ifndef TOOLS_PLAY_EXPECTED_TEXT_H
#define TOOLS_PLAY_EXPECTED_TEXT_H

#include "tools/play/rig.h"

/* Whether one row holds the text, either as `show` prints it or in the cells that it would take as
 * a label. */
bool expected_text_is_shown(const rig_t *rig, const glass_t *glass, const char *text);

/* The glyph of the `{:name}` that starts at `at`, or NULL. */
const font_glyph_t *expected_text_glyph(const model_t *model, const char *at);

#endif
