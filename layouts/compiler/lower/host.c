#include "layouts/compiler/lower/host.h"

typedef struct {
    const model_t *model;
    const fascia_service_t *alerts;
    host_hooks_t hooks;
    max_align_t ui[];
} host_t;

static const host_t *host_of(const fascia_ui_t *ui) {
    return (const host_t *)((const char *)ui - offsetof(host_t, ui));
}

fascia_ui_t *host_start(arena_t *arena, const lower_t *l, const fascia_board_t *board,
                        const host_hooks_t *hooks) {
    host_t *host = arena_take(arena, sizeof(host_t) + l->tables->state_bytes);
    fascia_ui_t *ui = (fascia_ui_t *)host->ui;
    host->model = l->model;
    host->alerts = l->alerts;
    if (hooks != NULL) {
        host->hooks = *hooks;
    }
    fascia_ui_init(ui, l->tables, board);
    if (l->model->start != NULL) {
        fascia_page_go(ui, l->model->start->lowered);
    }
    return ui;
}

static uint8_t select_element(fascia_ui_t *ui, value_ref_t ref) {
    return ref.fixed ? fascia_array_aim(ui, ref.value->lowered, ref.value->index->min + ref.element)
                     : 0;
}

static void restore(fascia_ui_t *ui, value_ref_t ref, uint8_t index) {
    if (ref.fixed) {
        fascia_array_restore(ui, ref.value->lowered, index);
    }
}

static uint8_t begin_set(fascia_ui_t *ui, value_ref_t ref) {
    if (ref.value->raises_alert) {
        fascia_alerts_rearm(ui, host_of(ui)->alerts);
    }
    const uint8_t index = select_element(ui, ref);
    if (ref.value->on_change) {
        fascia_value_overrule(ui, ref.value->lowered);
    }
    return index;
}

int32_t host_get(fascia_ui_t *ui, value_ref_t ref) {
    const uint8_t index = select_element(ui, ref);
    const int32_t number = fascia_value_get(ui, ref.value->lowered);
    restore(ui, ref, index);
    return number;
}

void host_set(fascia_ui_t *ui, value_ref_t ref, int32_t number) {
    const uint8_t index = begin_set(ui, ref);
    fascia_value_set(ui, ref.value->lowered, number);
    restore(ui, ref, index);
}

const char *host_get_text(fascia_ui_t *ui, value_ref_t ref) {
    const uint8_t index = select_element(ui, ref);
    const char *text = fascia_text_get(ui, ref.value->lowered);
    restore(ui, ref, index);
    return text;
}

void host_set_text(fascia_ui_t *ui, value_ref_t ref, const char *text) {
    const uint8_t index = begin_set(ui, ref);
    fascia_text_set(ui, ref.value->lowered, text);
    restore(ui, ref, index);
}

void host_act(fascia_ui_t *ui, uint16_t which) {
    const host_t *host = host_of(ui);
    if (host->hooks.act != NULL) {
        host->hooks.act(host->hooks.context, host->model->actions.all.at[which]);
    }
}

bool host_accept(fascia_ui_t *ui, uint16_t which, int32_t index, int32_t number) {
    const host_t *host = host_of(ui);
    for (size_t i = 0; i < host->model->values.count && host->hooks.accept != NULL; i++) {
        const value_t *value = host->model->values.at[i];
        if (value->on_change && value->callback == which) {
            return host->hooks.accept(host->hooks.context, value, index, number);
        }
    }
    return true;
}

static const page_t *list_of(const host_t *host, uint16_t which) {
    return names_find(&host->model->page_names, host->model->lists.all.at[which]);
}

uint16_t host_count(fascia_ui_t *ui, uint16_t which) {
    const host_t *host = host_of(ui);
    const page_t *list = list_of(host, which);
    return host->hooks.count != NULL ? host->hooks.count(host->hooks.context, list)
                                     : (uint16_t)list->samples.count;
}

const char *host_name(fascia_ui_t *ui, uint16_t which, uint16_t index) {
    const host_t *host = host_of(ui);
    const page_t *list = list_of(host, which);
    return host->hooks.name != NULL ? host->hooks.name(host->hooks.context, list, index)
                                    : list->samples.at[index];
}

void host_pick(fascia_ui_t *ui, uint16_t which, uint16_t index) {
    const host_t *host = host_of(ui);
    if (host->hooks.pick != NULL) {
        host->hooks.pick(host->hooks.context, list_of(host, which), index);
    }
}

/* Only the application can draw it, so its id holds its place. */
void host_draw(fascia_ui_t *ui, uint16_t which, fascia_canvas_t *canvas) {
    fascia_canvas_text(canvas, 0, 0, host_of(ui)->model->customs.all.at[which]);
}
