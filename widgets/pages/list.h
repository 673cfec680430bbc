/* The cursor and the window of a list: of a menu's items, or of what the application supplies. */
#ifndef WIDGETS_PAGES_LIST_H
#define WIDGETS_PAGES_LIST_H

#include "core/text/marks.h"
#include "core/ui/page.h"
#include "widgets/display/scroll.h"

typedef FASCIA_BYTE_ENUM{
    FASCIA_ENTRY_ENABLED, FASCIA_ENTRY_DISABLED, FASCIA_ENTRY_HIDDEN,
    FASCIA_ENTRY_HEADING, /* only to be read */
} fascia_entry_state_t;

enum { FASCIA_MORE_ABOVE = 1, FASCIA_MORE_BELOW = 2 };

/* Each is of the list that shows. */
typedef fascia_entry_state_t fascia_entry_tester_t(fascia_ui_t *ui, fascia_index_t index);
typedef fascia_index_t fascia_entry_counter_t(fascia_ui_t *ui);
/* Draws from the second column on. Returns whether it left the last one free. */
typedef bool fascia_entry_drawer_t(fascia_ui_t *ui, fascia_index_t index, uint8_t row);
/* Takes select or right on the entry under the cursor, which is enabled. */
typedef void fascia_entry_presser_t(fascia_ui_t *ui, fascia_event_t event);

/* Takes each event of an edit of the entry under the cursor. */
typedef void fascia_entry_editor_t(fascia_ui_t *ui, fascia_event_t event);

/* Lists that look alike share one. */
FASCIA_TABLE(list_style,
             (LINK, text_list, marks),   /* by FASCIA_MORE_ bits, less one; 0 if no list scrolls */
             (LINK, pace, pace),         /* 0 if no row needs to scroll */
             (NUMBER, bool, overflows),  /* anything may have to be cut */
             (NUMBER, bool, cuts_texts)) /* a text value may, beside a label that is whole */

FASCIA_SUBTABLE(list, page, (LINK, list_style, style),
                (NUMBER, fascia_index_t, count), /* with a counter, the most that it can give */
                (FUNCTION, fascia_entry_counter_t, counter),
                (OFFSET, uint16_t, count_offset), /* a fascia_index_t: what the counter last gave */
                (NUMBER, uint8_t, empty_count),   /* with so many entries it says `empty` */
                (FUNCTION, fascia_entry_tester_t, tester), /* 0 if every entry is enabled */
                (FUNCTION, fascia_entry_drawer_t, entry_drawer),
                (FUNCTION, fascia_entry_presser_t, presser), (BYTES, uint8_t, title),
                (BYTES, uint8_t, empty), (NUMBER, bool, wraps),
                (FUNCTION, fascia_entry_editor_t, editor), /* 0 if nothing follows an edit */
                (LINK, text_list, own_marks), /* by fascia_mark_t; 0 for the usual ones */
                (NUMBER, uint8_t, only_row),  /* that has an entry; 0 if they fill the display */
                (NUMBER, bool, has_headings))

FASCIA_PRIVATE fascia_page_handler_t fascia_list_handle;
FASCIA_PRIVATE fascia_page_drawer_t fascia_list_draw;

#endif
