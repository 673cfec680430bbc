/* A screen with `field` widgets. Its cursor counts them, in the order in which they were written.
 */
#ifndef WIDGETS_PAGES_FORM_H
#define WIDGETS_PAGES_FORM_H

#include "widgets/pages/screen_page.h"

FASCIA_SUBTABLE(form_field, widget, (LINK, value, value), (LINK, page, form),
                (LINK, text_list, marks), /* by fascia_mark_t; 0 for the usual ones */
                (NUMBER, uint8_t, number))

FASCIA_SUBTABLE(form, screen_page, (LINK, link, fields), (NUMBER, uint8_t, count),
                (NUMBER, bool, wraps))

FASCIA_PRIVATE fascia_widget_drawer_t fascia_form_draw_field;
FASCIA_PRIVATE fascia_page_handler_t fascia_form_handle;
FASCIA_PRIVATE fascia_page_drawer_t fascia_form_draw;

#endif
