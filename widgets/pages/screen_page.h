/* A screen: its widgets and its keys. */
#ifndef WIDGETS_PAGES_SCREEN_PAGE_H
#define WIDGETS_PAGES_SCREEN_PAGE_H

#include "widgets/display/widget.h"
#include "widgets/pages/key.h"

FASCIA_SUBTABLE(screen_page, page, (LINK, link, widgets), (NUMBER, uint8_t, widget_count),
                (LINK, key, keys), (NUMBER, uint8_t, key_count),
                (NUMBER, bool, is_tall)) /* in double height */

/* Handles an event. Returns false if the screen has no use for it. */
FASCIA_PRIVATE bool fascia_screen_page_takes(fascia_ui_t *ui, fascia_page_ref_t page,
                                             fascia_event_t event);

FASCIA_PRIVATE fascia_page_handler_t fascia_screen_page_handle;
FASCIA_PRIVATE fascia_page_drawer_t fascia_screen_page_draw;

#endif
