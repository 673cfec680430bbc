/* Pages are declared before any is built, so that each can lead to any other. */
#include "layouts/compiler/model/builder.h"

page_t *page_new(builder_t *b, page_kind_t kind, const char *id, const char *name,
                 location_t place) {
    page_t *page = ARENA_NEW(b->arena, page_t, 1);
    *page = (page_t){.kind = kind, .name = name, .place = place, .number = b->model->pages.count};
    page->wrap = scheme_wraps(b->model->input.scheme);
    if (id != NULL) {
        page->name = page->id = name_declare(b, &b->model->page_names, id, "page", page);
    }
    LIST_ADD(b->arena, b->model->pages, page);
    return page;
}

page_t *page_find(builder_t *b, const char *scalar) {
    return name_find(b->report, &b->model->page_names, location_of(scalar),
                     scope_resolve(b, NAME_PAGE, scalar), "page");
}

page_t *page_declared(builder_t *b, page_kind_t kind, const char *id) {
    page_t *page =
        names_find(&b->model->page_names, arena_format(b->arena, "%s%s", b->scope->prefix, id));
    const location_t place = location_of(id);
    if (page == NULL || page->place.source != place.source || page->place.offset != place.offset) {
        return page_new(b, kind, NULL, id, place);
    }
    return page;
}

static void declare(builder_t *b, page_kind_t kind, const char *id) {
    if (scope_binds(b->scope, NAME_PAGE, id)) {
        report_error(b->report, location_of(id), "'%s' is a page of this file, and cannot be bound",
                     id);
    }
    (void)page_new(b, kind, id, id, location_of(id));
}

static void declare_submenus(builder_t *b, const spec_item_t *items, size_t count) {
    for (size_t i = 0; items != NULL && i < count; i++) {
        if (items[i].items != NULL && items[i].id != NULL) {
            declare(b, PAGE_MENU, items[i].id);
        }
        declare_submenus(b, items[i].items, items[i].items_count);
    }
}

void pages_declare(builder_t *b) {
    const spec_file_t *spec = b->scope->spec;
    for (uint32_t i = 0; i < spec->screens_count; i++) {
        declare(b, PAGE_SCREEN, spec->screens[i].id);
    }
    for (uint32_t i = 0; i < spec->menus_count; i++) {
        declare(b, PAGE_MENU, spec->menus[i].id);
        declare_submenus(b, spec->menus[i].items, spec->menus[i].items_count);
    }
    for (uint32_t i = 0; i < spec->dialogs_count; i++) {
        declare(b, PAGE_DIALOG, spec->dialogs[i].id);
    }
    for (uint32_t i = 0; i < spec->lists_count; i++) {
        declare(b, PAGE_LIST, spec->lists[i].id);
    }
}
