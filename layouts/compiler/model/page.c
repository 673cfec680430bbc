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

static void hook_build(builder_t *b, command_t *command, const spec_hook_t *spec, const char *key) {
    if (spec != NULL && spec->set == NULL && spec->action == NULL) {
        report_error(b->report, spec->place, "'%s' needs 'action', 'set' or both", key);
    } else if (spec != NULL) {
        command_build(b, command, &(spec_command_t){.set = spec->set, .action = spec->action}, key);
    }
}

void page_flow_build(builder_t *b, page_t *page, const spec_flow_t *spec) {
    hook_build(b, &page->on_enter, spec->on_enter, "on_enter");
    hook_build(b, &page->on_leave, spec->on_leave, "on_leave");
    page->stays_awake = !key_flag(b, spec->idle, true);
    page->modal = key_flag(b, spec->modal, false);
    if (page->modal) {
        page->modal_place = location_of_key(spec->modal);
    }
    if (page->modal && page == b->model->home) {
        report_error(b->report, page->modal_place,
                     "'%s' is home, which nothing closes; take 'modal' away, or make it the "
                     "'start' page over another home",
                     page->name);
    }
}

const char *page_flow_key(const spec_flow_t *spec, location_t *place) {
    if (spec->on_enter != NULL || spec->on_leave != NULL) {
        *place = (spec->on_enter != NULL ? spec->on_enter : spec->on_leave)->place;
        return spec->on_enter != NULL ? "on_enter" : "on_leave";
    }
    if (spec->modal != NULL || spec->idle != NULL) {
        *place = location_of_key(spec->modal != NULL ? spec->modal : spec->idle);
        return spec->modal != NULL ? "modal" : "idle";
    }
    return NULL;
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
