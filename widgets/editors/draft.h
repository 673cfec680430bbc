/* The picture of an edit under way. */
#ifndef WIDGETS_EDITORS_DRAFT_H
#define WIDGETS_EDITORS_DRAFT_H

#include "core/text/marks.h"
#include "core/values/print.h"

/* Draws the draft, in brackets, at the end of `width` cells from `column`. Returns how many of them
 * are left. Only a draft that `may_overflow` is cut, or loses its brackets. */
FASCIA_PRIVATE uint8_t fascia_draft_draw(fascia_ui_t *ui, uint8_t row, uint8_t column,
                                         uint8_t width, bool may_overflow,
                                         fascia_text_list_ref_t marks);

#endif
