/* The pictures under messages. */
#include "layouts/compiler/check/context.h"
#include "widgets/pages/pin.h"
#include "widgets/services/toast.h"

#include "drivers/emulator/sim.h"
#include "layouts/compiler/lower/host.h"

#include <string.h>

enum { LONGEST_LOCKOUT_S = 960 };

struct simulation {
    sim_t sim;
    fascia_ui_t *ui;
    glass_hints_t hints;
    const scene_t *scene;
};

void scene_require(check_t *c, scene_t *scene, const condition_t *condition) {
    if (condition != NULL) {
        LIST_ADD(c->arena, scene->claims, (claim_t){condition, false});
    }
}

void scene_widen(check_t *c, scene_t *scene, const phrase_t *phrase, const condition_t *condition) {
    for (size_t i = 0; i < phrase->parts.count; i++) {
        if (phrase->parts.at[i].kind == PART_VALUE) {
            const placeholder_t *placeholder = phrase->parts.at[i].placeholder;
            const widest_t widest = widest_when(c, placeholder, condition);
            LIST_ADD(c->arena, scene->wanted,
                     (assignment_t){placeholder->ref, widest.number, NULL});
            const size_t count = scene->claims.count;
            claim_unit(c, &scene->claims, placeholder->ref.value, widest.unit);
            if (scene->claims.count > count &&
                solver_ask(c->solver, scene->claims.at, scene->claims.count, NULL) !=
                    ANSWER_POSSIBLE) {
                scene->claims.count = count;
            }
        }
    }
}

/* The default, followed by letters up to the text's length. */
static const char *filled(check_t *c, const value_t *value) {
    char *text = arena_format(c->arena, "%s%*s", value->initial_text, value->length, "");
    for (size_t i = 0; i < value->length; i++) {
        text[strlen(value->initial_text) + i] = (char)('a' + i % 26);
    }
    return text;
}

static assignments_t settings_of(check_t *c, const scene_t *scene) {
    claims_t claims = {0};
    assignments_t settings = {0};
    for (size_t i = 0; i < scene->claims.count; i++) {
        LIST_ADD(c->arena, claims, scene->claims.at[i]);
    }
    for (size_t i = 0; i < scene->wanted.count; i++) {
        const assignment_t *wanted = &scene->wanted.at[i];
        if (wanted->ref.value->type->is_text) {
            LIST_ADD(c->arena, settings, *wanted);
            continue;
        }
        const condition_t *equal =
            condition_comparing(c->arena, wanted->ref, FASCIA_EQUAL, wanted->number);
        LIST_ADD(c->arena, claims, (claim_t){equal, false});
        claims.count -= solver_ask(c->solver, claims.at, claims.count, NULL) != ANSWER_POSSIBLE;
    }
    (void)solver_ask(c->solver, claims.at, claims.count, &settings);
    return settings;
}

static void set_values(check_t *c, fascia_ui_t *ui, const scene_t *scene) {
    const assignments_t settings = settings_of(c, scene);
    /* Twice, as one may be the index or the limit of another. */
    for (size_t i = 0; i < 2 * settings.count; i++) {
        const assignment_t *setting = &settings.at[i % settings.count];
        const value_t *value = setting->ref.value;
        if (value->type->is_text) {
            host_set_text(ui, setting->ref, setting->text ? setting->text : filled(c, value));
        } else {
            host_set(ui, setting->ref, setting->number);
        }
    }
    if (c->model->language != NULL) {
        host_set(ui, (value_ref_t){.value = c->model->language}, (int32_t)c->language);
    }
}

static uint16_t count_entries(void *context, const page_t *list) {
    return ((const struct simulation *)context)->scene->is_empty ? 0
                                                                 : (uint16_t)list->samples.count;
}

static fascia_ui_t *fresh_ui(check_t *c, const scene_t *scene) {
    if (c->simulation == NULL) {
        c->simulation = ARENA_NEW(c->arena, struct simulation, 1);
    }
    struct simulation *simulation = c->simulation;
    sim_init(&simulation->sim, &c->model->panel, 1);
    if (simulation->ui == NULL) {
        const host_hooks_t hooks = {.context = simulation, .count = count_entries};
        simulation->ui = host_start(c->arena, c->l, &simulation->sim.board, &hooks);
        simulation->hints = host_hints(c->l);
    }
    simulation->scene = scene;
    host_reset(simulation->ui, c->l, &simulation->sim.board);
    return simulation->ui;
}

static void draw_page(check_t *c, fascia_ui_t *ui, const scene_t *scene) {
    const fascia_page_ref_t page = scene->page->lowered;
    fascia_page_open(ui, page);
    ui->nav.cursor = (fascia_index_t)scene->cursor;
    ui->nav.top = (fascia_index_t)scene->top;
    if (scene->shown_ms > 0) {
        *fascia_page_time(ui) = fascia_clock(ui)->now_ms - scene->shown_ms;
    }
    if (scene->editing) {
        fascia_edit_begin(ui, lower_value(c->l, scene->page->items.at[scene->cursor].value));
    }
    if (scene->is_locked_out) {
        const fascia_pin_t *pin = scene->page->lowered;
        ((fascia_pin_state_t *)fascia_ui_state(ui, pin->state_offset))->delay_s = LONGEST_LOCKOUT_S;
    }
    fascia_page_draw(ui, page);
}

/* The UI is not polled, so no alert or timeout comes between. */
fascia_ui_t *scene_draw(check_t *c, const scene_t *scene) {
    fascia_ui_t *ui = fresh_ui(c, scene);
    set_values(c, ui, scene);
    fascia_screen_begin(&ui->display);
    if (scene->page != NULL) {
        draw_page(c, ui, scene);
    }
    for (size_t i = 0; scene->toast != NULL && i < c->l->services.count; i++) {
        if (c->l->services.at[i]->overlay == fascia_toaster_draw) {
            fascia_toast_show(ui, scene->toast->lowered);
            fascia_toaster_draw(ui, c->l->services.at[i]);
        }
    }
    fascia_screen_commit(&ui->display);
    return ui;
}

static int selected_row(check_t *c, scene_t scene) {
    scene.editing = false;
    fascia_ui_t *ui = scene_draw(c, &scene);
    for (int row = c->model->panel.rows - 1; row > 0; row--) {
        const uint8_t mark = *fascia_screen_row(&ui->display, (uint8_t)row);
        if (mark == '>' || mark == 'x') {
            return row;
        }
    }
    return 0;
}

void scene_show(check_t *c, const scene_t *scene, int first_row, int rows) {
    if (!report_takes_notes(c->report)) {
        return;
    }
    first_row = first_row == SELECTED_ROW ? selected_row(c, *scene) : first_row;
    fascia_display_t *display = &scene_draw(c, scene)->display;
    sim_t *sim = &c->simulation->sim;
    while (!fascia_display_settled(display)) {
        const uint32_t sleep_us = fascia_display_poll(display);
        sim_advance_us(sim, sleep_us > 0 ? sleep_us : 1);
    }
    sim_finish_transfer(sim);
    glass_t glass;
    glass_read(&glass, &sim->emulator);
    for (int row = first_row; row < first_row + rows && row < c->model->panel.rows; row++) {
        char text[GLASS_ROW_TEXT_SIZE];
        report_note(c->report, (location_t){0}, "|%s|",
                    glass_row_text(&glass, &c->simulation->hints, (unsigned)row, text));
    }
}
