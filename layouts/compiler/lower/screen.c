/* Screens: where each widget lands on this display, and the keys. */
#include "layouts/compiler/lower/lower.h"
#include "widgets/pages/screen_page.h"

/* One direction of a region. Returns false if it is not on the display. */
static bool place_along(int *start, int *extent, int own, bool may_shrink, int size) {
    *start += *start < 0 ? size : 0;
    const int to_edge = size - *start;
    if (*extent < 0) {
        *extent += to_edge;
    } else if (*extent == 0) {
        *extent = own == 0 || (may_shrink && own > to_edge) ? to_edge : own;
    }
    return *start >= 0 && *extent > 0 && *extent <= to_edge;
}

/* A widget that does not fit cannot be drawn, so its cells are sketched, beyond the edges too. */
static void sketch_row(lower_t *l, const region_t *region) {
    enum { MAX_BEYOND = 8 };
    const int columns = l->model->panel.columns;
    const int start = region->column;
    const int end = start + region->width;
    char *row = ARENA_NEW(l->arena, char, (size_t)(columns + 2 * MAX_BEYOND + 3));
    size_t length = 0;
    for (int column = -MAX_BEYOND; column < columns + MAX_BEYOND; column++) {
        if (column == 0 || column == columns) {
            row[length++] = '|';
        }
        if (column >= start && column < end) {
            row[length++] = '#';
        } else if (column >= 0 && column < columns) {
            row[length++] = ' ';
        }
    }
    report_note(l->report, (location_t){0}, "%s", row);
}

static bool place_widget(lower_t *l, const layout_t *layout, widget_t *widget) {
    const panel_t *panel = &l->model->panel;
    const int rows = layout->double_height ? 1 : panel->rows;
    const own_size_t own =
        widget->type->size_for != NULL ? widget->type->size_for(l, widget) : widget->type->size;
    region_t *region = &widget->region;
    *region = widget->asked;
    const bool across =
        place_along(&region->column, &region->width, own.width, own.may_shrink, panel->columns);
    const bool down = place_along(&region->row, &region->height, own.height, own.may_shrink, rows);
    if (across && down) {
        return true;
    }
    const int start = across ? region->row : region->column;
    const int extent = across ? region->height : region->width;
    const char *unit = across ? "row" : "column";
    if (extent == 1) {
        report_error(l->report, widget->place, "this '%s' leaves the %dx%d display: it is in %s %d",
                     widget->type->name, rows, panel->columns, unit, start);
    } else if (extent > 0) {
        report_error(l->report, widget->place,
                     "this '%s' leaves the %dx%d display: it takes %ss %d to %d",
                     widget->type->name, rows, panel->columns, unit, start, start + extent - 1);
    } else {
        report_error(l->report, widget->place,
                     "this '%s' leaves the %dx%d display: from %s %d there is no room for it",
                     widget->type->name, rows, panel->columns, unit, start);
    }
    if (!across && extent > 0) {
        sketch_row(l, region);
    }
    *region = (region_t){0};
    return false;
}

void screen_lower(lower_t *l, page_t *page) {
    layout_t *layout = page->layout;
    l->screen = page;
    LIST_OF(const fascia_widget_t *) drawn = {0};
    for (size_t i = 0; i < layout->widgets.count; i++) {
        widget_t *widget = &layout->widgets.at[i];
        const fascia_widget_t *table =
            place_widget(l, layout, widget) ? widget->type->lower(l, widget) : NULL;
        if (table != NULL) {
            LIST_ADD(l->arena, drawn, table);
        } else {
            widget->region = (region_t){0};
        }
    }
    const fascia_widget_t *overlay = l->checks.overlay(l, page);
    if (overlay != NULL) {
        LIST_ADD(l->arena, drawn, overlay);
    }
    fascia_link_t *widgets = ARRAY(l->out, link, drawn.count);
    for (size_t i = 0; i < drawn.count; i++) {
        widgets[i].target = drawn.at[i];
    }
    fascia_screen_page_t *screen = page->lowered;
    screen->page.handler = FUNCTION(l->out, fascia_screen_page_handle);
    screen->page.drawer = FUNCTION(l->out, fascia_screen_page_draw);
    screen->is_tall = layout->double_height;
    l->wants.double_height |= layout->double_height;
    screen->widgets = drawn.count > 0 ? widgets : NULL;
    screen->widget_count = (uint8_t)drawn.count;
    screen_keys_lower(l, page);
}
