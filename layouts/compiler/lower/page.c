/* What every kind of page has: its hooks, its flags, and its calls in C. */
#include "layouts/compiler/lower/host.h"
#include "widgets/pages/picker.h"
#include "widgets/services/page_hooks.h"

static fascia_page_hook_ref_t lower_hook(lower_t *l, const command_t *command) {
    if (command->count == 0) {
        return NULL;
    }
    fascia_page_hook_t *hook = TABLE(l->out, page_hook);
    for (size_t i = 0; i < command->count; i++) {
        const command_t step = {.at = &command->at[i], .count = 1};
        *(step.at->kind == STEP_SET ? &hook->set : &hook->action) = lower_command(l, &step);
    }
    return table_share(l->out, hook);
}

void page_flow_lower(lower_t *l) {
    bool has_hooks = false;
    for (size_t i = 0; i < l->model->pages.count; i++) {
        const page_t *page = l->model->pages.at[i];
        fascia_page_t *table = page->lowered;
        table->on_enter = lower_hook(l, &page->on_enter);
        table->on_leave = lower_hook(l, &page->on_leave);
        table->is_modal = page->modal;
        table->stays_awake = page->stays_awake;
        has_hooks |= table->on_enter != NULL || table->on_leave != NULL;
    }
    if (has_hooks) {
        fascia_page_hooks_t *hooks = l->page_hooks = TABLE(l->out, page_hooks);
        hooks->service.ticker = FUNCTION(l->out, fascia_page_hooks_run);
        hooks->service.after_event = FUNCTION(l->out, fascia_page_hooks_run);
        hooks->count_offset = MEMBER(l->out, uint8_t, "entered_count");
        hooks->entered_offset = MEMBER_ARRAY(l->out, fascia_page_ref_t, "entered",
                                             nav_entries_needed(l) + l->wants_spare_entry);
        LIST_ADD(l->arena, l->services, &hooks->service);
    }
}

/* These calls are newer than some UIs, so they give way to any name that an id has made. */
static void declare_if_free(lower_t *l, const page_t *page, const char *verb, const char *result,
                            const char *parameters, const char *body) {
    const char *rest = arena_format(l->arena, "%s_%s", verb, page->id);
    if (names_find(&l->api->names, arena_format(l->arena, "%s_%s", l->model->name, rest)) == NULL) {
        api_function(l->api, API_PAGES, NULL, result, api_name(l->api, page->place, "%s", rest),
                     parameters, body);
    }
}

static void declare_back_callbacks(lower_t *l) {
    const names_t *lists = &l->model->lists;
    dispatcher_t *dispatcher = NULL;
    for (size_t i = 0; i < lists->all.count; i++) {
        const page_t *list = names_find(&l->model->page_names, lists->all.at[i]);
        if (!list->on_back) {
            continue;
        }
        if (dispatcher == NULL) {
            dispatcher = api_dispatcher(
                l->api, "bool fascia_dispatch_back(fascia_ui_t *core, uint16_t which)", NULL,
                "return false;");
        }
        while (dispatcher->cases.count < i) {
            LIST_ADD(l->arena, dispatcher->cases, "break;");
        }
        const char *name = api_name(l->api, list->place, "on_back_%s", list->id);
        api_function(l->api, API_CALLBACKS, "The user goes back. True keeps the list open.", "bool",
                     name, "", NULL);
        LIST_ADD(l->arena, dispatcher->cases, arena_format(l->arena, "return %s(ui);", name));
        fascia_picker_t *picker = list->lowered;
        picker->list.page.takes_back = FUNCTION(l->out, fascia_picker_takes_back);
        picker->on_back = FUNCTION_AS(l->out, host_back, "fascia_dispatch_back");
    }
}

void page_calls_declare(lower_t *l) {
    declare_back_callbacks(l);
    api_function(l->api, API_PAGES, NULL, "void", api_name(l->api, NO_LOCATION, "wake"), "",
                 "fascia_ui_wake(&ui->core);");
    for (size_t i = 0; i < l->model->pages.count; i++) {
        const page_t *page = l->model->pages.at[i];
        if (page->id == NULL) {
            continue;
        }
        const char *table = table_root(l->out, page->lowered, "PAGE", page->id);
        declare_if_free(
            l, page, "is_open", "bool", "",
            arena_format(l->arena, "return fascia_page_entry(&ui->core, %s) != NULL;", table));
        if (page->kind == PAGE_LIST) {
            declare_if_free(
                l, page, "move_cursor", "void", ", uint16_t index",
                arena_format(l->arena, "fascia_picker_move_cursor(&ui->core, %s, index);", table));
        }
    }
}
