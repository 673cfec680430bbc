/* The decoder of raw pins. Only NAME_input names its table, so it is linked only with that. */
#include "layouts/compiler/lower/lower.h"

#include <fascia/internal/input.h>

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define SET_TICKS(l, at, field, ms)                                                                \
    SET_AS((l)->out, at, field, FASCIA_TICKS(ms),                                                  \
           arena_format((l)->arena, "FASCIA_TICKS(%u)", (unsigned)(ms)))

/* A macro, because a field is noted by its path within the whole table. */
#define SET_DECODER(l, table, kind)                                                                \
    (SET_SYMBOL((l)->out, table, input.poll, fascia_input_poll),                                   \
     SET_SYMBOL((l)->out, table, input.start, fascia_##kind##_start),                              \
     SET_SYMBOL((l)->out, table, input.decode, fascia_##kind##_decode),                            \
     SET_TICKS(l, table, input.debounce, (l)->model->input.debounce_ms),                           \
     SET_TICKS(l, table, input.hold, (l)->model->input.hold_ms),                                   \
     SET((l)->out, table, input.pins, (l)->model->input.pins),                                     \
     SET((l)->out, table, input.accelerates, (l)->model->input.accelerates))
/* NOLINTEND(bugprone-macro-parentheses) */

static const fascia_input_t *lower_knob(lower_t *l) {
    fascia_knob_t *table = TABLE_BASED(l->out, fascia_knob_t, input, "knob");
    l->input_state = MEMBER(l->out, fascia_knob_state_t, "input");
    SET_DECODER(l, table, knob);
    SET(l->out, table, transitions, l->model->input.transitions);
    SET(l->out, table, reverse, l->model->input.reverse);
    return &table->input;
}

static const fascia_input_t *lower_keys(lower_t *l) {
    const input_t *input = &l->model->input;
    fascia_keys_t *table = TABLE_BASED(l->out, fascia_keys_t, input, "buttons");
    l->input_state = MEMBER(l->out, fascia_keys_state_t, "input");
    SET_DECODER(l, table, keys);
    if (input->scheme == SCHEME_1_BUTTON) {
        SET_SYMBOL(l->out, table, gesture, fascia_one_button_gesture);
        SET_TICKS(l, table, double_click, input->double_click_ms);
        return &table->input;
    }
    SET_SYMBOL(l->out, table, gesture, fascia_buttons_gesture);
    if (input->scheme == SCHEME_2_BUTTON) {
        SET_SYMBOL(l->out, table, keys, fascia_two_buttons);
    } else if (input->scheme == SCHEME_3_BUTTON) {
        SET_SYMBOL(l->out, table, keys, fascia_three_buttons);
    } else {
        SET_SYMBOL(l->out, table, keys, fascia_five_buttons);
    }
    SET_TICKS(l, table, repeat, input->repeat_ms);
    return &table->input;
}

static void lower_ladder(lower_t *l) {
    const rung_t *ladder = l->model->input.ladder.at;
    const size_t count = l->model->input.ladder.count;
    fascia_rung_t *rungs = ARRAY(l->out, fascia_rung_t, "ladder", count);
    for (size_t i = 0; i < count; i++) {
        SET(l->out, &rungs[i], up_to,
            i + 1 < count ? (ladder[i].level + ladder[i + 1].level) / 2 : UINT16_MAX);
        SET(l->out, &rungs[i], pins, ladder[i].pins);
    }
    const api_entry_t entry = {
        "The pins that a reading of the resistor ladder stands for. An interrupt may call it.",
        arena_format(l->arena, "uint8_t %s(uint16_t reading)",
                     api_name(l->api, NO_LOCATION, "ladder_pins")),
        arena_format(l->arena, "return fascia_ladder_pins(%s, reading);",
                     table_root(l->out, rungs))};
    LIST_ADD(l->arena, l->api->sections[API_RUNNING], entry);
}

static const char *pin_names(lower_t *l) {
    static const char *const names[] = {"SELECT", "UP", "DOWN", "LEFT", "RIGHT", "BACK", "A", "B"};
    if (l->model->input.scheme == SCHEME_2_BUTTON) {
        return " SELECT NEXT";
    }
    const char *list = "";
    for (size_t bit = 0; bit < sizeof names / sizeof *names; bit++) {
        if ((l->model->input.pins >> bit & 1) != 0) {
            list = arena_format(l->arena, "%s %s", list, names[bit]);
        }
    }
    return list;
}

void input_lower(lower_t *l) {
    const input_t *input = &l->model->input;
    if (!input->decode) {
        return;
    }
    api_include(l->api, "fascia/input.h", true);
    api_include(l->api, "fascia/internal/input_state.h", true);
    api_include(l->api, "fascia/internal/input.h", false);
    l->input = input->scheme == SCHEME_ENCODER ? lower_knob(l) : lower_keys(l);
    api_function(
        l->api, API_RUNNING,
        arena_format(
            l->arena,
            "Takes the closed contacts, as FASCIA_PIN_ bits:%s.\n"
            "An interrupt, a task or another core may call it; <fascia/event.h> has the rule.",
            pin_names(l)),
        "void", api_name(l->api, NO_LOCATION, "input"), ", uint8_t pins",
        arena_format(l->arena, "fascia_input_feed(&ui->core, &ui->input.feed, %s, pins);",
                     table_root(l->out, l->input)));
    if (input->ladder.count > 0) {
        lower_ladder(l);
    }
}
