/* The order of lowering, and the table that everything hangs from. */
#include "layouts/compiler/lower/lower.h"

#include "drivers/catalogue/description.h"

#include <stdlib.h>

static void *page_table(lower_t *l, const page_t *page) {
    static const char *const kinds[] = {"menu", "screen", "dialog", "list", "pin"};
    const char *name = arena_format(l->arena, "%s_%s", kinds[page->kind], page->name);
    switch (page->kind) {
    case PAGE_MENU:
        if (page->text != NULL) {
            return TABLE_BASED(l->out, fascia_emptiable_menu_t, menu.page, name);
        }
        if (page_shows_title(l, page)) {
            return TABLE_BASED(l->out, fascia_titled_menu_t, menu.page, name);
        }
        return TABLE_BASED(l->out, fascia_menu_t, page, name);
    case PAGE_SCREEN:
        return TABLE_BASED(l->out, fascia_screen_page_t, page, name);
    case PAGE_DIALOG:
        return TABLE_BASED(l->out, fascia_dialog_t, page, name);
    case PAGE_LIST:
        return TABLE_BASED(l->out, fascia_picker_t, page, name);
    default:
        return TABLE_BASED(l->out, fascia_pin_t, page, name);
    }
}

static bool presets_run_out(const lower_t *l) {
    return l->presets && (l->wants.slots || l->glyphs.count > l->model->panel.slots);
}

/* It will be done again without presets, so the rest can be skipped. */
static bool will_be_redone(const lower_t *l) {
    return presets_run_out(l) && report_errors(l->report) == 0;
}

static void pages_lower(lower_t *l) {
    static void (*const fill[])(lower_t *, page_t *) = {
        [PAGE_MENU] = menu_lower, [PAGE_SCREEN] = screen_lower, [PAGE_DIALOG] = dialog_lower,
        [PAGE_LIST] = list_lower, [PAGE_PIN] = pin_lower,
    };
    l->plain_menus = menus_are_plain(l);
    for (size_t i = 0; i < l->model->pages.count && !will_be_redone(l); i++) {
        page_t *page = l->model->pages.at[i];
        fill[page->kind](l, page);
        if (page->id != NULL) {
            api_function(l->api, API_PAGES, NULL, "void",
                         api_name(l->api, page->place, "open_%s", page->id), "",
                         arena_format(l->arena, "fascia_page_present(&ui->core, %s);",
                                      table_root(l->out, page->lowered)));
        }
    }
}

static void declare_running(lower_t *l) {
    api_t *api = l->api;
    const model_t *model = l->model;
    (void)api_name(api, NO_LOCATION, "t");
    const char *init = arena_format(l->arena, "fascia_ui_init(&ui->core, %s, board);",
                                    table_root(l->out, l->tables));
    if (model->start != NULL) {
        init = arena_format(l->arena, "%s\nfascia_page_go(&ui->core, %s);", init,
                            table_root(l->out, model->start->lowered));
    }
    api_function(api, API_RUNNING,
                 "Sets every value to its default. Sends nothing. `board` must outlive `ui`.",
                 "void", api_name(api, NO_LOCATION, "init"), ", const fascia_board_t *board", init);
    api_function(
        api, API_RUNNING,
        "Does a slice of work, and makes the callbacks. Returns the microseconds until there is\n"
        "more, unless an event or another call here makes some sooner.",
        "uint32_t", api_name(api, NO_LOCATION, "poll"), "",
        model->input.decode ? "return fascia_feed_poll(&ui->core, &ui->input.feed);"
                            : "return fascia_ui_poll(&ui->core);");
    api_function(api, API_RUNNING,
                 "Queues an event; false if there is no room for it. An interrupt, a task or "
                 "another core may\n"
                 "call it; <fascia/event.h> has the rule.",
                 "bool", api_name(api, NO_LOCATION, "post"), ", fascia_event_t event",
                 model->input.decode ? "return fascia_feed_post(&ui->core, &ui->input.feed, event);"
                                     : "return fascia_ui_post(&ui->core, event);");
    api_function(api, API_RUNNING, "Draws again, for when a list or a custom widget has changed.",
                 "void", api_name(api, NO_LOCATION, "redraw"), "", "fascia_ui_redraw(&ui->core);");
    api_function(api, API_RUNNING,
                 "For the calls of <fascia/display.h>: the budget, healing, bus errors.",
                 "fascia_display_t *", api_name(api, NO_LOCATION, "display"), "",
                 "return &ui->core.display;");
    api_function(api, API_PAGES, NULL, "void", api_name(api, NO_LOCATION, "go_back"), "",
                 "fascia_page_back(&ui->core);");
    api_function(api, API_PAGES, NULL, "void", api_name(api, NO_LOCATION, "go_home"), "",
                 "fascia_page_home(&ui->core);");
    char *description = panel_describe(&model->panel, scheme_names[model->input.scheme]);
    api_declare(api, API_TYPES, "The module and the input scheme, for fascia_terminal_open.",
                arena_format(l->arena, "#define %s \"%s\"",
                             api_constant(api, NO_LOCATION, "DISPLAY"),
                             description != NULL ? description : ""));
    free(description);
}

static void services_lower(lower_t *l) {
    fascia_tables_t *tables = l->tables;
    if (l->services.count == 0 && !l->wants_clock) {
        return;
    }
    fascia_service_ref_t *list =
        POINTERS(l->out, fascia_service_ref_t, "service_list", l->services.count + 1);
    for (size_t i = 0; i < l->services.count; i++) {
        SET_POINTER(l->out, list, i, l->services.at[i]);
    }
    fascia_services_t *services = TABLE(l->out, fascia_services_t, "services");
    SET_TABLE(l->out, services, list, list);
    SET_OFFSET(l->out, services, clock_offset, MEMBER(l->out, fascia_clock_t, "clock"));
    SET_TABLE(l->out, tables, services, services);
    SET_SYMBOL(l->out, tables, tick, fascia_services_tick);
    SET_SYMBOL(l->out, tables, handle, fascia_services_handle);
    SET_SYMBOL(l->out, tables, draw, fascia_services_draw);
}

static bool needs_pacing(const lower_t *l) {
    const fascia_display_config_t *display = l->tables->display;
    bool only_menus = true;
    for (size_t i = 0; i < l->model->pages.count; i++) {
        only_menus &= l->model->pages.at[i]->kind == PAGE_MENU;
    }
    return !only_menus || !l->plain_menus || l->tables->services != NULL || display->poll != NULL ||
           display->begin != NULL || display->commit != NULL;
}

static void poll_lower(lower_t *l) {
    fascia_tables_t *tables = l->tables;
    if (!needs_pacing(l)) {
        SET_SYMBOL(l->out, tables, poll, fascia_plain_poll);
        return;
    }
    SET_SYMBOL(l->out, tables, poll, fascia_paced_poll);
    SET_OFFSET(l->out, tables, pacing_offset, MEMBER(l->out, fascia_pacing_t, "pacing"));
    if (tables->services == NULL) {
        SET_SYMBOL(l->out, tables, handle, fascia_page_handle);
        SET_SYMBOL(l->out, tables, draw, fascia_page_draw);
    }
}

static void finish_tables(lower_t *l) {
    fascia_tables_t *tables = l->tables;
    const size_t frames = nav_entries_needed(l);
    SET_TABLE(l->out, tables, home, l->model->home->lowered);
    SET_TABLE(l->out, tables, defaults, l->defaults);
    SET(l->out, tables, value_bytes, l->value_bytes);
    SET_OFFSET(l->out, tables, frames_offset,
               MEMBER_ARRAY(l->out, fascia_nav_entry_t, "frames", frames + l->wants_spare_entry));
    SET(l->out, tables, deepest, frames - 1);
    SET_AS(l->out, tables, state_bytes, (uint16_t)l->out->state_bytes,
           arena_format(l->arena, "sizeof(%s_t)", l->model->name));
    if (l->out->state_bytes > UINT16_MAX) {
        report_error(l->report, location_of(l->model->name),
                     "the UI needs %zu bytes of RAM, and the most is %d", l->out->state_bytes,
                     UINT16_MAX);
    }
}

static lower_t *lower_once(report_t *report, model_t *model, screen_overlay_t *overlay,
                           bool presets) {
    arena_t *arena = arena_within(report_arena(report));
    const size_t errors = report_errors(report);
    lower_t *l = ARENA_NEW(arena, lower_t, 1);
    *l = (lower_t){
        .arena = arena, .report = report, .model = model, .presets = presets, .overlay = overlay};
    l->out = ARENA_NEW(arena, output_t, 1);
    l->api = ARENA_NEW(arena, api_t, 1);
    *l->out = (output_t){.arena = arena, .ui_name = model->name};
    *l->api = (api_t){.arena = arena, .report = report, .ui_name = model->name};
    l->tables = TABLE(l->out, fascia_tables_t, "tables");
    values_place(l);
    if (report_errors(report) > errors) {
        return l;
    }
    for (size_t i = 0; i < model->pages.count; i++) {
        model->pages.at[i]->lowered = page_table(l, model->pages.at[i]);
    }
    declare_running(l);
    input_lower(l);
    values_lower(l);
    alerts_lower(l);
    idle_lower(l);
    toasts_lower(l);
    settings_lower(l);
    pages_lower(l);
    if (will_be_redone(l)) {
        return l;
    }
    values_declare(l);
    timeouts_lower(l);
    for (const widget_type_t *const *type = model->widget_types; *type != NULL; type++) {
        if ((*type)->add_service != NULL) {
            (*type)->add_service(l);
        }
    }
    controls_lower(l);
    actions_lower(l);
    lists_declare(l);
    for (const widget_type_t *const *type = model->widget_types; *type != NULL; type++) {
        if ((*type)->declare != NULL) {
            (*type)->declare(l);
        }
    }
    services_lower(l);
    escapes_lower(l);
    display_lower(l);
    poll_lower(l);
    finish_tables(l);
    return l;
}

lower_t *lower_model(report_t *report, model_t *model, screen_overlay_t *overlay) {
    const size_t errors = report_errors(report);
    /* Whether the glyphs can all stay in their slots is known only once all are counted. */
    lower_t *l = lower_once(report, model, overlay, true);
    if (report_errors(report) == errors && presets_run_out(l)) {
        arena_empty(l->arena);
        l = lower_once(report, model, overlay, false);
    }
    return report_errors(report) == errors ? l : NULL;
}
