/* Paged text with a row of buttons under its end. */
#ifndef WIDGETS_PAGES_DIALOG_H
#define WIDGETS_PAGES_DIALOG_H

#include "core/ui/command.h"
#include "core/ui/pacing.h"
#include "core/values/line.h"

FASCIA_TABLE(button, (BYTES, uint8_t, label), (LINK, command, command),
             (NUMBER, bool, stays)) /* it leaves the dialog open, for its command to close */

FASCIA_SUBTABLE(dialog, page, (BYTES, uint8_t, text), /* broken into lines by the compiler */
                (NUMBER, fascia_index_t, max_lines),  /* in any language; 0 if it has one page */
                (BYTES, uint8_t, more),               /* the mark on every page but the last */
                (LINK, button, buttons), (NUMBER, uint8_t, count), (NUMBER, bool, wraps))

/* These two take the entry, as an alert has one of its own. Its `top` is the page of the text, and
 * its `cursor` the button. The first returns the button that the event pressed, or 0. */
FASCIA_PRIVATE fascia_button_ref_t fascia_dialog_press(fascia_ui_t *ui, fascia_nav_entry_t *entry,
                                                       fascia_event_t event);
FASCIA_PRIVATE void fascia_dialog_show(fascia_ui_t *ui, fascia_nav_entry_t *entry);

FASCIA_PRIVATE fascia_page_handler_t fascia_dialog_handle;
FASCIA_PRIVATE fascia_page_drawer_t fascia_dialog_draw;

#endif
