/* `edit` on a key or a button: a menu of one item, which is always being edited. */
#include "layouts/compiler/model/builder.h"

void value_mark_edited(builder_t *b, value_t *value, location_t place) {
    static const char *const tools[] = {"<Left>", "<Ins>", "<Del>", "<OK>"};
    value->edited = true;
    if (value->index != NULL) {
        value->index->picks_an_edit = true;
    }
    for (size_t i = 0; value->type->is_text && i < sizeof tools / sizeof *tools; i++) {
        value->tools[i] = text_stock(b, tools[i], place);
    }
}

page_t *editor_page_build(builder_t *b, const char *scalar, const text_t *label) {
    const location_t place = location_of(scalar);
    item_t item = {.place = place, .editable = true, .is_alone = true};
    item.value = value_find(b, place, scalar);
    if (item.value.value == NULL) {
        return NULL;
    }
    value_mark_edited(b, item.value.value, place);
    page_t *page = page_new(b, PAGE_MENU, NULL, scalar, place);
    page->is_editor = true;
    page->style = b->model->menu_style;
    page->style.two_line = item.label_above = b->model->panel.rows > 1;
    const text_t *nothing = text_build(b, located_copy(b->arena, "", place), NULL, 0);
    item.label = label != NULL ? label : nothing;
    item.brief = item.label_above ? NULL : nothing;
    LIST_ADD(b->arena, item.command, (step_t){STEP_EDIT, place, .value = item.value});
    LIST_ADD(b->arena, page->items, item);
    return page;
}
