/* Finds what would go wrong on the glass, for one module and each language. */
#ifndef LAYOUTS_COMPILER_CHECK_CHECK_H
#define LAYOUTS_COMPILER_CHECK_CHECK_H

#include "layouts/compiler/lower/lower.h"

/* Reports to l->report, and returns false after errors. The tables are left as they were. */
bool check_ui(lower_t *l, const model_options_t *options);

/* The most glyphs that each page can want at once in any language, by page_t.number. */
const size_t *check_slot_demands(lower_t *l, const model_options_t *options);

/* What to draw after a screen's widgets, so that no glyph flickers. NULL if none can. */
screen_overlay_t hysteresis_lower;

/* Whether no frame, in any language, can ask for more glyphs than there are slots. */
frames_fit_t check_frames_fit;

#endif
