/* The marks that a `menu_style` chooses. */
#ifndef CORE_TEXT_MARKS_H
#define CORE_TEXT_MARKS_H

#include "core/text/pen.h"

/* Places in a list of texts of one cell each. */
typedef FASCIA_BYTE_ENUM{
    FASCIA_MARK_ABOVE,   FASCIA_MARK_BELOW,   FASCIA_MARK_BOTH,    FASCIA_MARK_CURSOR,
    FASCIA_MARK_SUBMENU, FASCIA_MARK_OPENING, FASCIA_MARK_CLOSING, FASCIA_MARK_COUNT,
} fascia_mark_t;

/* Leaves the pen as it was. */
FASCIA_PRIVATE void fascia_mark_draw_chosen(fascia_ui_t *ui, uint8_t *cell,
                                            fascia_text_list_ref_t chosen, fascia_mark_t mark);

/* With no chosen marks, it is the ROM code `usual`. */
FASCIA_INLINE void fascia_mark_draw(fascia_ui_t *ui, uint8_t *cell, fascia_text_list_ref_t chosen,
                                    fascia_mark_t mark, uint8_t usual) {
    if (chosen != 0) {
        fascia_mark_draw_chosen(ui, cell, chosen, mark);
    } else {
        *cell = usual;
    }
}

#endif
