/* How a menu or a list looks: its window, its marks and its sliders. */
#ifndef LAYOUTS_COMPILER_LOWER_MENU_STYLE_H
#define LAYOUTS_COMPILER_LOWER_MENU_STYLE_H

#include "layouts/compiler/lower/lower.h"
#include "widgets/pages/menu.h"

/* The rows that show entries. */
region_t page_window(const lower_t *l, const page_t *page);
bool page_scrolls(const lower_t *l, const page_t *page);

/* A menu's own, or else the top level's. */
const menu_style_t *page_style(const lower_t *l, const page_t *page);

/* The page's mark for more above, below or both. */
part_t page_more_mark(const lower_t *l, const page_t *page, fascia_mark_t mark);

/* The ROM code of the usual mark for a submenu. */
uint8_t lower_arrow(lower_t *l);

/* Adds to `so_far`, which may be NULL, the marks that this page needs to scroll. */
const fascia_text_list_t *lower_usual_marks(lower_t *l, const page_t *page,
                                            const fascia_text_list_t *so_far);

/* NULL if the page's style chooses none. */
const fascia_text_list_t *lower_own_marks(lower_t *l, const page_t *page);

/* The characters of a cell that is empty, half full and full. */
extern const uint32_t slider_cells[3];

/* Whether it is edited with a slider, and has room for one. */
bool item_slides(lower_t *l, const item_t *item);

/* NULL unless the item slides. */
const fascia_slider_t *lower_slider(lower_t *l, const item_t *item);

#endif
