/* An editor as a page of its own: a menu of one item, which is always being edited. */
#ifndef WIDGETS_PAGES_EDITOR_PAGE_H
#define WIDGETS_PAGES_EDITOR_PAGE_H

#include "widgets/pages/menu.h"

FASCIA_PRIVATE fascia_page_handler_t fascia_editor_page_handle;
FASCIA_PRIVATE fascia_page_drawer_t fascia_editor_page_draw;

#endif
