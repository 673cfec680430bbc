#include "tools/play/player.h"

#include "tools/play/elements.h"
#include "tools/play/expected_text.h"

#include <string.h>

enum { RELEASE_MS = 2, US_PER_MS = 1000, MS_PER_S = 1000 };

static void print_action(void *context, const char *action) {
    player_t *player = context;
    const callback_t *callback = names_find(&player->rig->lowered->model->actions, action);
    player->has_run[callback->number] = true;
    fprintf(player->out, "action: %s\n", action);
}

static void print_change(void *context, const value_t *value) {
    fprintf(((player_t *)context)->out, "changed: %s\n", value->id);
}

static void print_pick(void *context, const page_t *list, uint16_t index) {
    fprintf(((player_t *)context)->out, "pick: %s %d\n", list->id, index);
}

static bool accept_change(void *context, const value_t *value, int32_t index, int32_t number) {
    (void)index;
    (void)number;
    return !((player_t *)context)->refused[value->callback];
}

static uint16_t count_entries(void *context, const page_t *list) {
    return (uint16_t)((player_t *)context)->lists[list->callback->number].count;
}

static const char *name_entry(void *context, const page_t *list, uint16_t index) {
    const entries_t *entries = &((player_t *)context)->lists[list->callback->number];
    return index < entries->count ? entries->at[index] : "";
}

host_hooks_t player_init(player_t *player, rig_t *rig, report_t *report, FILE *out) {
    const lower_t *l = rig->lowered;
    *player = (player_t){rig,
                         report,
                         out,
                         PLAYER_DEFAULT_PACE_MS,
                         ARENA_NEW(l->arena, entries_t, l->model->lists.all.count),
                         ARENA_NEW(l->arena, bool, l->change_callbacks),
                         ARENA_NEW(l->arena, bool, l->model->actions.all.count)};
    if (rig->app != NULL) {
        rig->app->process.out = out;
    }
    for (size_t i = 0; i < l->model->pages.count; i++) {
        const page_t *page = l->model->pages.at[i];
        if (page->kind == PAGE_LIST) {
            player->lists[page->callback->number] =
                (entries_t){page->samples.at, page->samples.count};
        }
    }
    return (host_hooks_t){.context = player,
                          .act = print_action,
                          .accept = accept_change,
                          .count = count_entries,
                          .name = name_entry,
                          .pick = print_pick,
                          .changed = print_change};
}

static bool fail_showing_glass(player_t *player) {
    glass_t glass;
    rig_glass(player->rig, &glass);
    for (unsigned row = 0; row < glass.panel.rows; row++) {
        char text[GLASS_ROW_TEXT_SIZE];
        report_note(player->report, (location_t){0}, "|%s|",
                    glass_row_text(&glass, &player->rig->hints, row, text));
    }
    return false;
}

static bool is_running(player_t *player, location_t place) {
    const char *failure = rig_failure(player->rig);
    if (failure == NULL) {
        return true;
    }
    fflush(player->out);
    report_error(player->report, place, "%s %.2f s, the application %s",
                 place.source != NULL ? "at" : "before the first step, at",
                 (double)rig_failure_ms(player->rig) / MS_PER_S, failure);
    return fail_showing_glass(player);
}

static bool wait_for_display(player_t *player, location_t place) {
    if (!rig_settle(player->rig)) {
        if (!is_running(player, place)) {
            return false;
        }
        report_error(player->report, place, "the display never comes up to date");
        return false;
    }
    return true;
}

static bool expect_value(player_t *player, const script_line_t *line) {
    fascia_ui_t *ui = player->rig->ui;
    arena_t *arena = report_arena(player->report);
    const bool text = line->value.value->type->is_text;
    const bool equal = text ? strcmp(host_get_text(ui, line->value), line->text) == 0
                            : host_get(ui, line->value) == line->number;
    if (equal != line->negated) {
        return true;
    }
    fflush(player->out);
    report_error(player->report, line->place, "expected '%s' %sto be %s, but it is %s",
                 element_name(arena, line->value), line->negated ? "not " : "",
                 text ? script_quoted(arena, line->text) : line->text,
                 element_value_text(arena, ui, line->value));
    return fail_showing_glass(player);
}

static bool expect_text(player_t *player, const script_line_t *line) {
    glass_t glass;
    if (expected_text_is_shown(player->rig, rig_glass(player->rig, &glass), line->text) !=
        line->negated) {
        return true;
    }
    fflush(player->out);
    report_error(player->report, line->place,
                 "expected %s\"%s\" on the display, which shows:", line->negated ? "no " : "",
                 line->text);
    return fail_showing_glass(player);
}

static bool expect_action(player_t *player, const script_line_t *line) {
    const bool has_run = player->has_run[line->action->number];
    player->has_run[line->action->number] = false;
    if (has_run != line->negated) {
        return true;
    }
    fflush(player->out);
    report_error(player->report, line->place, "expected the action '%s' %s", line->action->id,
                 has_run ? "not to have run, but it has" : "to have run, but it has not");
    return fail_showing_glass(player);
}

static bool show(player_t *player) {
    glass_t glass;
    sim_trace_mark(&player->rig->sim, "show");
    glass_print(rig_glass(player->rig, &glass), &player->rig->hints, player->out);
    return true;
}

static void run_ms(rig_t *rig, uint64_t ms) {
    rig_run_us(rig, ms * US_PER_MS);
}

/* A release counts once it has stopped bouncing, and a lone click once no second can follow. */
static void hold(player_t *player, const script_line_t *line) {
    rig_t *rig = player->rig;
    const input_t *input = &rig->lowered->model->input;
    const uint32_t double_click_ms = input->scheme == SCHEME_1_BUTTON ? input->double_click_ms : 0;
    if (line->key != NULL) {
        rig_hold_keypad(rig, line->key, (uint32_t)line->number);
    } else {
        rig_feed(rig, line->pins);
        run_ms(rig, (uint64_t)line->number);
        rig_feed(rig, 0);
    }
    run_ms(rig, (uint64_t)input->debounce_ms + double_click_ms + RELEASE_MS + player->pace_ms);
}

static void send(player_t *player, fascia_event_t event) {
    rig_post(player->rig, event);
    run_ms(player->rig, player->pace_ms);
}

void player_give_list(player_t *player, const callback_t *list, entries_t entries) {
    player->lists[list->number] = entries;
    if (player->rig->app != NULL) {
        player->rig->app->is_scripted[list->number] = true;
    }
}

static bool take_step(player_t *player, const script_line_t *line) {
    rig_t *rig = player->rig;
    switch (line->kind) {
    case LINE_EVENT:
        for (int32_t i = 0; i < line->number; i++) {
            send(player, line->event);
        }
        return true;
    case LINE_TYPE:
        for (const char *at = line->text; *at != '\0'; at++) {
            send(player, script_typed_event(*at));
        }
        return true;
    case LINE_PACE:
        player->pace_ms = (uint32_t)line->number;
        return true;
    case LINE_WAIT:
        run_ms(rig, (uint64_t)line->number);
        return true;
    case LINE_SET:
        if (line->value.value->type->is_text) {
            rig_set_text(rig, line->value, line->text);
        } else {
            rig_set(rig, line->value, line->number);
        }
        return true;
    case LINE_HOLD:
        hold(player, line);
        return true;
    case LINE_RESTART:
        rig_restart(rig);
        return wait_for_display(player, line->place);
    case LINE_LIST:
        player_give_list(player, line->page->callback, line->entries);
        rig_redraw(rig);
        return true;
    case LINE_REFUSE:
        player->refused[line->value.value->callback] = !line->negated;
        return true;
    case LINE_OPEN:
        rig_open(rig, line->page);
        return true;
    case LINE_TOAST:
        rig_toast(rig, line->toast);
        return true;
    case LINE_EXPECT_VALUE:
        return wait_for_display(player, line->place) && expect_value(player, line);
    case LINE_EXPECT_ACTION:
        return wait_for_display(player, line->place) && expect_action(player, line);
    case LINE_EXPECT_TEXT:
        return wait_for_display(player, line->place) && expect_text(player, line);
    default:
        return wait_for_display(player, line->place) && show(player);
    }
}

bool player_step(player_t *player, const script_line_t *line) {
    return take_step(player, line) && is_running(player, line->place);
}

static bool without_violation(player_t *player, location_t place) {
    const violation_log_t *log = &player->rig->sim.emulator.violations;
    if (log->count > 0) {
        report_error(player->report, place, "the module's rules were breached %s",
                     log->first.message);
    }
    return log->count == 0;
}

bool player_play(player_t *player, const script_t *script) {
    if (script->lines.count == 0 && script->start.source != NULL) {
        report_warning(player->report, script->start,
                       "the script has no steps, so it tests only that the UI starts");
    }
    bool going =
        wait_for_display(player, (location_t){0}) && without_violation(player, (location_t){0});
    for (size_t i = 0; going && i < script->lines.count; i++) {
        going = player_step(player, &script->lines.at[i]) &&
                without_violation(player, script->lines.at[i].place);
    }
    return going;
}
