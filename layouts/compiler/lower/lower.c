/* The order of lowering, and the table that everything hangs from. */
#include "layouts/compiler/lower/lower.h"

#include "drivers/catalogue/description.h"
#include "layouts/compiler/lower/remote.h"

#include <stdlib.h>

static void *page_table(lower_t *l, const page_t *page) {
    static const char *const types[] = {
        [PAGE_MENU] = "menu",     [PAGE_SCREEN] = "screen_page",
        [PAGE_DIALOG] = "dialog", [PAGE_LIST] = "picker",
        [PAGE_PIN] = "pin",
    };
    return table_new(l->out, screen_field(page, 0) != NULL ? "form" : types[page->kind], 1);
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
    for (size_t i = 0; i < l->model->pages.count && !will_be_redone(l); i++) {
        page_t *page = l->model->pages.at[i];
        fill[page->kind](l, page);
        form_lower(l, page);
        if (page->id != NULL) {
            api_function(l->api, API_PAGES, NULL, "void",
                         api_name(l->api, page->place, "open_%s", page->id), "",
                         arena_format(l->arena, "fascia_page_present(&ui->core, %s);",
                                      table_root(l->out, page->lowered, "PAGE", page->id)));
        }
    }
}

static const char *describe_keys(lower_t *l) {
    const char *words = "";
    for (size_t i = 0; i < l->model->input.keys.count; i++) {
        const panel_key_t *key = &l->model->input.keys.at[i];
        if (key->stand_in != 0) {
            words = arena_format(l->arena, "%s key=%s:%c:%d", words, key->name, key->stand_in,
                                 key->event);
        }
    }
    return words;
}

static void declare_running(lower_t *l) {
    api_t *api = l->api;
    const model_t *model = l->model;
    (void)api_name(api, NO_LOCATION, "t");
    /* The display's config comes first. It is spared, so that NAME_display's result stays good. */
    const char *init = "const uint8_t kept = offsetof(fascia_display_t, board);\n"
                       "fascia_zero((uint8_t *)ui + kept, (uint16_t)(sizeof *ui - kept));\n"
                       "fascia_ui_start(&ui->core, board);";
    if (remote_is_served(&model->remote)) {
        init = arena_format(l->arena, "%s\nfascia_serving_start(&ui->core);", init);
    }
    if (model->start != NULL) {
        init = arena_format(l->arena, "%s\nfascia_page_go(&ui->core, %s);", init,
                            table_root(l->out, model->start->lowered, "PAGE", model->start->id));
    }
    api_function(api, API_RUNNING,
                 "Sets every value to its default. Sends nothing. `board` must outlive `ui`.",
                 "void", api_name(api, NO_LOCATION, "init"), ", const fascia_board_t *board", init);
    api_function(
        api, API_RUNNING,
        "Does a slice of work, and makes the callbacks. Returns the microseconds until there is\n"
        "more, unless an event or another call here makes some sooner.",
        "uint32_t", api_name(api, NO_LOCATION, "poll"), "",
        remote_is_served(&model->remote) ? "return fascia_serving_poll(&ui->core);"
                                         : "return fascia_input_poll(&ui->core);");
    api_function(api, API_RUNNING,
                 "Queues an event; false if there is no room for it. An interrupt, a task or "
                 "another core may\n"
                 "call it; <fascia/event.h> has the rule.",
                 "bool", api_name(api, NO_LOCATION, "post"), ", fascia_event_t event",
                 "return fascia_input_post(&ui->core, event);");
    api_function(api, API_RUNNING, "Draws again, for when a list or a custom widget has changed.",
                 "void", api_name(api, NO_LOCATION, "redraw"), "", "fascia_ui_redraw(&ui->core);");
    api_function(api, API_RUNNING,
                 "For the calls of <fascia/display.h>: the budget, healing, bus errors.",
                 "fascia_display_t *", api_name(api, NO_LOCATION, "display"), "",
                 "ui->core.display.config = &fascia_ui_config;\nreturn &ui->core.display;");
    api_function(api, API_PAGES, NULL, "void", api_name(api, NO_LOCATION, "go_back"), "",
                 "fascia_page_close(&ui->core);");
    api_function(api, API_PAGES, NULL, "void", api_name(api, NO_LOCATION, "go_home"), "",
                 "fascia_page_home(&ui->core);");
    char *description = panel_describe(&model->panel, scheme_names[model->input.scheme]);
    api_declare(api, API_TYPES, "The module and the input scheme, for fascia_terminal_open.",
                arena_format(l->arena, "#define %s \"%s%s\"",
                             api_constant(api, NO_LOCATION, "DISPLAY"),
                             description != NULL ? description : "", describe_keys(l)));
    free(description);
}

static void services_lower(lower_t *l) {
    if (l->services.count > 0) {
        fascia_link_t *list = ARRAY(l->out, link, l->services.count);
        for (size_t i = 0; i < l->services.count; i++) {
            list[i].target = l->services.at[i];
        }
        l->root->services = list;
        l->root->service_count = (uint16_t)l->services.count;
    }
    if (l->services.count > 0 || l->animates) {
        l->root->clock_offset = MEMBER(l->out, fascia_clock_t, "clock");
    }
    l->root->animates = l->animates;
}

/* Only a frame of simple menu rows is sure to be drawn within one poll call. */
static void poll_lower(lower_t *l) {
    fascia_root_t *root = l->root;
    bool is_quick = !l->has_slow_rows && root->clock_offset == 0 && l->display.begin == NULL;
    for (size_t i = 0; i < l->model->pages.count; i++) {
        is_quick &= l->model->pages.at[i]->kind == PAGE_MENU;
    }
    if (!is_quick) {
        root->pacing_offset = MEMBER(l->out, fascia_pacing_t, "pacing");
        root->noted_page_offset = MEMBER(l->out, fascia_page_ref_t, "noted_page");
    }
    if (root->clock_offset != 0 || l->model->heal_ms != 0) {
        root->wake_offset = is_quick ? MEMBER(l->out, uint32_t, "wake_us") : root->pacing_offset;
    }
}

static void finish_tables(lower_t *l) {
    fascia_root_t *root = l->root;
    root->home = l->model->home->lowered;
    root->deepest = (uint8_t)(nav_entries_needed(l) - 1);
    const size_t entries = (size_t)root->deepest + l->wants_spare_entry;
    if (entries > 0) {
        root->stack_offset = MEMBER_ARRAY(l->out, fascia_nav_entry_t, "stack", entries);
    }
    if (l->out->state_bytes > UINT16_MAX) {
        report_error(l->report, location_of(l->model->name),
                     "the UI needs %zu bytes of RAM, and the most is %d", l->out->state_bytes,
                     UINT16_MAX);
    }
}

static lower_t *lower_once(report_t *report, model_t *model, lower_checks_t checks, bool presets) {
    arena_t *arena = arena_within(report_arena(report));
    const size_t errors = report_errors(report);
    lower_t *l = ARENA_NEW(arena, lower_t, 1);
    *l = (lower_t){
        .arena = arena, .report = report, .model = model, .presets = presets, .checks = checks};
    l->fill_view = value_view_lower;
    l->out = ARENA_NEW(arena, output_t, 1);
    l->api = ARENA_NEW(arena, api_t, 1);
    *l->out = (output_t){.arena = arena};
    *l->api = (api_t){.arena = arena, .report = report, .ui_name = model->name};
    l->root = TABLE(l->out, root);
    (void)table_root(l->out, l->root, "ROOT", "ROW");
    values_place(l);
    if (report_errors(report) > errors) {
        return l;
    }
    for (size_t i = 0; i < model->pages.count; i++) {
        model->pages.at[i]->lowered = page_table(l, model->pages.at[i]);
    }
    declare_running(l);
    input_lower(l);
    event_filter_lower(l);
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
    page_flow_lower(l);
    for (const widget_type_t *const *type = model->widget_types; *type != NULL; type++) {
        if ((*type)->add_service != NULL) {
            (*type)->add_service(l);
        }
    }
    controls_lower(l);
    colors_lower(l);
    keys_lower(l);
    actions_lower(l);
    lists_declare(l);
    for (const widget_type_t *const *type = model->widget_types; *type != NULL; type++) {
        if ((*type)->declare != NULL) {
            (*type)->declare(l);
        }
    }
    remote_lower(l);
    page_calls_declare(l);
    services_lower(l);
    text_tables_lower(l);
    display_lower(l);
    poll_lower(l);
    finish_tables(l);
    return l;
}

lower_t *lower_model(report_t *report, model_t *model, lower_checks_t checks) {
    const size_t errors = report_errors(report);
    /* Whether the glyphs can all stay in their slots is known only once all are counted. */
    lower_t *l = lower_once(report, model, checks, true);
    if (report_errors(report) == errors && presets_run_out(l)) {
        arena_empty(l->arena);
        l = lower_once(report, model, checks, false);
    }
    return report_errors(report) == errors ? l : NULL;
}
