/* A list that the application supplies. Names are asked for as they are drawn, never copied. */
#ifndef WIDGETS_PAGES_PICKER_H
#define WIDGETS_PAGES_PICKER_H

#include "core/ui/command.h"
#include "core/values/text_value.h"
#include "widgets/pages/list.h"

typedef uint16_t fascia_count_callback_t(fascia_ui_t *ui, uint16_t which);
typedef const char *fascia_name_callback_t(fascia_ui_t *ui, uint16_t which, uint16_t index);
typedef void fascia_pick_callback_t(fascia_ui_t *ui, uint16_t which, uint16_t index);
typedef bool fascia_back_callback_t(fascia_ui_t *ui, uint16_t which);

/* If its `empty_count` is 1, its first entry leads back. */
FASCIA_SUBTABLE(picker, list, (BYTES, uint8_t, back), (LINK, charset, charset),
                (FUNCTION, fascia_count_callback_t, on_count),
                (FUNCTION, fascia_name_callback_t, on_name),
                (FUNCTION, fascia_pick_callback_t, on_pick),
                (FUNCTION, fascia_back_callback_t, on_back), (NUMBER, uint16_t, callback),
                (LINK, value, into), /* a text that takes the name that was picked */
                (LINK, command, command))

FASCIA_PRIVATE fascia_entry_counter_t fascia_picker_count;
FASCIA_PRIVATE fascia_entry_presser_t fascia_picker_press;
FASCIA_PRIVATE fascia_entry_drawer_t fascia_picker_draw_row;
FASCIA_PRIVATE fascia_page_guard_t fascia_picker_takes_back;

/* Does nothing if the list is not open. */
FASCIA_PRIVATE void fascia_picker_move_cursor(fascia_ui_t *ui, fascia_page_ref_t picker,
                                              uint16_t index);

#endif
