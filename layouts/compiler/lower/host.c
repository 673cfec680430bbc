#include "layouts/compiler/lower/host.h"

#include "core/remote/serving.h"

typedef struct {
    const model_t *model;
    host_hooks_t hooks;
    max_align_t ui[];
} host_t;

static const host_t *host_of(const fascia_ui_t *ui) {
    return (const host_t *)((const char *)ui - offsetof(host_t, ui));
}

void host_reset(fascia_ui_t *ui, const lower_t *l, const fascia_board_t *board) {
    fascia_zero(ui, (uint16_t)l->out->state_bytes);
    ui->root = l->root;
    ui->display.config = &l->display;
    fascia_ui_start(ui, board);
    if (remote_is_served(&l->model->remote)) {
        fascia_serving_start(ui);
    }
}

fascia_ui_t *host_start(arena_t *arena, const lower_t *l, const fascia_board_t *board,
                        const host_hooks_t *hooks) {
    host_t *host = arena_take(arena, sizeof(host_t) + l->out->state_bytes);
    fascia_ui_t *ui = (fascia_ui_t *)host->ui;
    host->model = l->model;
    if (hooks != NULL) {
        host->hooks = *hooks;
    }
    host_reset(ui, l, board);
    if (l->model->start != NULL) {
        fascia_page_go(ui, l->model->start->lowered);
    }
    return ui;
}

static int32_t index_of(value_ref_t ref) {
    return ref.value->index->min + ref.element;
}

int32_t host_get(fascia_ui_t *ui, value_ref_t ref) {
    return ref.fixed ? fascia_access_get_at(ui, ref.value->lowered, index_of(ref))
                     : fascia_value_get(ui, ref.value->lowered);
}

void host_set(fascia_ui_t *ui, value_ref_t ref, int32_t number) {
    if (ref.fixed) {
        fascia_access_set_at(ui, ref.value->lowered, index_of(ref), number);
    } else {
        fascia_access_set(ui, ref.value->lowered, number);
    }
}

const char *host_get_text(fascia_ui_t *ui, value_ref_t ref) {
    return ref.fixed ? fascia_access_get_text_at(ui, ref.value->lowered, index_of(ref))
                     : fascia_text_get(ui, ref.value->lowered);
}

void host_set_text(fascia_ui_t *ui, value_ref_t ref, const char *text) {
    if (ref.fixed) {
        fascia_access_set_text_at(ui, ref.value->lowered, index_of(ref), text);
    } else {
        fascia_access_set_text(ui, ref.value->lowered, text);
    }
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

void host_changed(fascia_ui_t *ui, uint16_t which) {
    const host_t *host = host_of(ui);
    for (size_t i = 0; i < host->model->values.count && host->hooks.changed != NULL; i++) {
        const value_t *value = host->model->values.at[i];
        if (value->notify && which-- == 0) {
            host->hooks.changed(host->hooks.context, value);
            return;
        }
    }
}

bool host_hear(fascia_ui_t *ui, fascia_event_t event) {
    const host_t *host = host_of(ui);
    return host->hooks.hear == NULL || host->hooks.hear(host->hooks.context, event);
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

bool host_back(fascia_ui_t *ui, uint16_t which) {
    const host_t *host = host_of(ui);
    return host->hooks.back != NULL && host->hooks.back(host->hooks.context, list_of(host, which));
}

/* Only the application can draw it, so its id holds its place. */
void host_draw(fascia_ui_t *ui, uint16_t which, fascia_canvas_t *canvas) {
    fascia_canvas_text(canvas, 0, 0, host_of(ui)->model->customs.all.at[which]);
}
