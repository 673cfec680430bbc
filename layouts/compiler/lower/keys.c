/* The entries of `keys`, and what a keypad types into. */
#include "widgets/services/keys.h"
#include "layouts/compiler/lower/host.h"
#include "layouts/compiler/read/numeral.h"
#include "widgets/pages/screen_page.h"

#include <string.h>

static void fill_key(lower_t *l, fascia_key_t *key, const binding_t *binding) {
    key->event = binding->sent;
    key->enabled_if = lower_condition(l, binding->enabled_if);
    key->command = lower_command(l, &binding->command);
}

static bool has_further_keys(const model_t *model) {
    bool any = false;
    for (size_t i = 0; i < model->input.keys.count; i++) {
        any |= model->input.keys.at[i].event > FASCIA_EVENT_BACK;
    }
    return any;
}

static bool needs_service(const model_t *model) {
    bool needs = model->keys.count > 0 || has_further_keys(model);
    for (size_t i = 0; i < model->pages.count; i++) {
        const page_t *page = model->pages.at[i];
        for (size_t key = 0; key < page->keys.count; key++) {
            needs |= page->kind != PAGE_SCREEN || page->keys.at[key].hold_ms != 0;
        }
    }
    return needs;
}

void screen_keys_lower(lower_t *l, const page_t *page) {
    if (page->keys.count == 0 || l->keys != NULL) {
        return;
    }
    fascia_screen_page_t *screen = page->lowered;
    fascia_key_t *keys = ARRAY(l->out, key, page->keys.count);
    for (size_t i = 0; i < page->keys.count; i++) {
        fill_key(l, &keys[i], &page->keys.at[i]);
    }
    screen->keys = table_share(l->out, keys);
    screen->key_count = (uint8_t)page->keys.count;
}

static fascia_event_callback_t *lower_event_callback(lower_t *l) {
    const char *name = api_name(l->api, NO_LOCATION, "on_event");
    api_function(l->api, API_CALLBACKS, "Hears each event first. Return false to swallow it.",
                 "bool", name, ", fascia_event_t event", NULL);
    (void)api_dispatcher(l->api,
                         "bool fascia_dispatch_event(fascia_ui_t *core, fascia_event_t which)",
                         NULL, arena_format(l->arena, "return %s(ui, which);", name));
    return FUNCTION_AS(l->out, host_hear, "fascia_dispatch_event");
}

void event_filter_lower(lower_t *l) {
    const model_t *model = l->model;
    bool has_alerts = false;
    for (size_t i = 0; i < model->pages.count; i++) {
        has_alerts |= model->pages.at[i]->is_alert;
    }
    l->root->has_further_keys = has_further_keys(model);
    l->keys = needs_service(model) ? TABLE(l->out, keys) : NULL;
    if (model->input.on_event || (has_alerts && l->root->has_further_keys)) {
        fascia_event_filter_t *filter = TABLE(l->out, event_filter);
        filter->service.handler = FUNCTION(l->out, fascia_event_filter_handle);
        filter->callback = model->input.on_event ? lower_event_callback(l) : NULL;
        LIST_ADD(l->arena, l->services, &filter->service);
    }
}

static bool is_a_question(const page_t *page) {
    return page != NULL && page->id == NULL && !page->is_alert && page_is_prompt(page);
}

typedef LIST_OF(fascia_binding_t) binding_rows_t;

/* A named key acts during an edit. A live edit that went on would undo what the key has set. */
static void end_live_edit_first(lower_t *l, fascia_key_t *key, const command_t *command) {
    const step_t *step = command->at;
    if (key->event < FASCIA_FIRST_NAMED_EVENT || command->count == 0 || step->kind != STEP_SET ||
        !step->value.value->live || !step->value.value->edited) {
        return;
    }
    fascia_command_t *first = TABLE(l->out, command);
    first->runner = FUNCTION(l->out, fascia_run_end_live_edit);
    first->target = lower_value(l, step->value);
    first->next = key->command;
    key->command = table_share(l->out, first);
}

static void add_bindings(lower_t *l, binding_rows_t *rows, const bindings_t *keys,
                         const page_t *page) {
    for (size_t i = 0; i < keys->count; i++) {
        const binding_t *binding = &keys->at[i];
        fascia_key_t *key = TABLE(l->out, key);
        fill_key(l, key, binding);
        end_live_edit_first(l, key, &binding->command);
        const fascia_binding_t row = {.key = table_share(l->out, key),
                                      .page = page != NULL ? page->lowered : NULL,
                                      .asks = page == NULL && binding->command.count > 0 &&
                                              is_a_question(binding->command.at[0].page),
                                      .row = binding->row,
                                      .contact = binding->contact,
                                      .hold_ms = (uint16_t)binding->wait_ms};
        LIST_ADD(l->arena, *rows, row);
        if (binding->hold_ms != 0) {
            l->keys->service.ticker = FUNCTION(l->out, fascia_keys_tick);
            l->keys->hold_offset = MEMBER(l->out, fascia_hold_state_t, "hold");
            l->keys->page_offset = MEMBER(l->out, fascia_page_ref_t, "page_of_hold");
            l->keys->debounce_ms = (uint8_t)l->model->input.debounce_ms;
        }
    }
}

/* A copy of the list as a table, or NULL for an empty one. */
static const void *rows_of(lower_t *l, const char *type, const void *rows, size_t count) {
    return count > 0 ? memcpy(table_new(l->out, type, count), rows,
                              count * table_type_named(type)->row_bytes)
                     : NULL;
}

static void lower_prompts(lower_t *l) {
    LIST_OF(fascia_prompt_t) prompts = {0};
    for (size_t i = 0; i < l->model->pages.count; i++) {
        const page_t *page = l->model->pages.at[i];
        if (is_a_question(page)) {
            LIST_ADD(l->arena, prompts, (fascia_prompt_t){page->lowered, page->kind == PAGE_PIN});
        }
    }
    l->keys->prompts = rows_of(l, "prompt", prompts.at, prompts.count);
    l->keys->prompt_count = (uint16_t)prompts.count;
}

static const value_t *value_stored_at(const model_t *model, uint16_t offset) {
    value_t *const *value = model->values.at;
    while (offset < (*value)->offset ||
           offset >= (*value)->offset + (*value)->size * value_elements(*value)) {
        value++;
    }
    return *value;
}

typedef LIST_OF(fascia_typed_value_t) typed_values_t;

/* Digits cannot give a word, a text or a hexadecimal number. */
static void add_typed_value(lower_t *l, typed_values_t *values, const fascia_value_t *table) {
    const value_t *value = value_stored_at(l->model, table->offset);
    const fascia_fields_t *fields = table->format;
    if (value->type->is_text || value->options.count > 0 || value->format.hex) {
        return;
    }
    fascia_typed_value_t typed = {table, value->type->is_decimal ? NULL : fields,
                                  (uint32_t)power_of_ten(value->decimals), 0};
    while (value_edits_fields(value) && fields->parts[typed.last_field].next != FASCIA_NO_FIELD) {
        typed.last_field++;
    }
    LIST_ADD(l->arena, *values, typed);
    for (size_t i = 0; table->rules->units != NULL && i < value->units.count; i++) {
        typed.value = table->rules->units[i].view;
        typed.one = (uint32_t)power_of_ten(value->units.at[i].view->decimals);
        LIST_ADD(l->arena, *values, typed);
    }
}

/* An element of an array, say, is edited through a table of its own. */
static fascia_typing_ref_t lower_typing(lower_t *l) {
    typed_values_t values = {0};
    for (size_t i = 0; i < l->out->tables.count; i++) {
        const table_t *table = l->out->tables.at[i];
        const fascia_value_t *value = (const void *)table->memory;
        if (table->type == table_type_named("value") && value->editor != NULL) {
            add_typed_value(l, &values, value);
        }
    }
    fascia_typing_t *typing = TABLE(l->out, typing);
    typing->values = rows_of(l, "typed_value", values.at, values.count);
    typing->count = (uint16_t)values.count;
    l->root->field_offset = MEMBER(l->out, uint8_t, "field");
    l->root->typing_offset = MEMBER(l->out, fascia_typing_state_t, "typing");
    return typing;
}

void keys_lower(lower_t *l) {
    const model_t *model = l->model;
    if (l->keys == NULL) {
        return;
    }
    api_include(l->api, "fascia/internal/input_state.h");
    binding_rows_t rows = {0};
    for (size_t i = 0; i < model->pages.count; i++) {
        add_bindings(l, &rows, &model->pages.at[i]->keys, model->pages.at[i]);
    }
    add_bindings(l, &rows, &model->keys, NULL);
    if (rows.count >= UINT16_MAX) {
        report_error(l->report, location_of(model->name),
                     "a UI has fewer than %d entries of 'keys'", UINT16_MAX);
    }
    l->keys->bindings = rows_of(l, "binding", rows.at, rows.count);
    l->keys->count = (uint16_t)rows.count;
    lower_prompts(l);
    l->keys->typing = input_types(&model->input) ? lower_typing(l) : NULL;
    l->keys->service.handler = FUNCTION(l->out, fascia_keys_handle);
    LIST_ADD(l->arena, l->services, &l->keys->service);
}
