/* The decoder of raw pins. */
#include "core/input/buttons.h"
#include "core/input/knob.h"
#include "core/input/ladder.h"
#include "layouts/compiler/lower/lower.h"

static fascia_input_t *lower_knob(lower_t *l) {
    fascia_knob_t *knob = TABLE(l->out, knob);
    knob->input.state_offset = MEMBER(l->out, fascia_knob_state_t, "input");
    knob->input.starter = FUNCTION(l->out, fascia_knob_start);
    knob->input.decoder = FUNCTION(l->out, fascia_knob_decode);
    knob->transitions = l->model->input.transitions;
    knob->reverse = l->model->input.reverse;
    return &knob->input;
}

static void lower_roles(lower_t *l, fascia_buttons_t *buttons) {
    const scheme_t scheme = l->model->input.scheme;
    const uint8_t next = scheme == SCHEME_2_BUTTON ? FASCIA_EVENT_CW : FASCIA_EVENT_DOWN;
    const fascia_button_role_t all[] = {
        {FASCIA_PIN_UP, FASCIA_EVENT_UP, FASCIA_EVENT_UP},
        {FASCIA_PIN_DOWN, next, next},
        {FASCIA_PIN_LEFT, FASCIA_EVENT_LEFT, FASCIA_EVENT_NONE},
        {FASCIA_PIN_RIGHT, FASCIA_EVENT_RIGHT, FASCIA_EVENT_NONE},
        {FASCIA_PIN_SELECT, FASCIA_EVENT_SELECT,
         scheme <= SCHEME_3_BUTTON ? FASCIA_EVENT_BACK : FASCIA_EVENT_NONE},
        {FASCIA_PIN_BACK, FASCIA_EVENT_BACK, FASCIA_EVENT_NONE},
    };
    const uint8_t pins = l->model->input.pins;
    fascia_button_role_t *roles = ARRAY(l->out, button_role, (size_t)__builtin_popcount(pins));
    for (size_t i = 0; i < sizeof all / sizeof *all; i++) {
        if ((all[i].pin & pins) != 0) {
            roles[buttons->count++] = all[i];
        }
    }
    buttons->roles = roles;
}

static fascia_input_t *lower_buttons(lower_t *l) {
    const input_t *input = &l->model->input;
    fascia_buttons_t *buttons = TABLE(l->out, buttons);
    buttons->input.state_offset = MEMBER(l->out, fascia_keys_state_t, "input");
    buttons->input.starter = FUNCTION(l->out, fascia_debounce_start);
    buttons->input.decoder = FUNCTION(l->out, fascia_debounce_decode);
    if (input->scheme == SCHEME_1_BUTTON) {
        buttons->gesture = FUNCTION(l->out, fascia_one_button_decode);
        buttons->double_click = FASCIA_TICKS(input->double_click_ms);
    } else {
        buttons->gesture = FUNCTION(l->out, fascia_buttons_decode);
        buttons->repeat = FASCIA_TICKS(input->repeat_ms);
        lower_roles(l, buttons);
    }
    return &buttons->input;
}

static void lower_ladder(lower_t *l) {
    const rung_t *ladder = l->model->input.ladder.at;
    const size_t count = l->model->input.ladder.count;
    fascia_rung_t *rungs = ARRAY(l->out, rung, count);
    for (size_t i = 0; i < count; i++) {
        rungs[i].up_to =
            (uint16_t)(i + 1 < count ? (ladder[i].level + ladder[i + 1].level) / 2 : UINT16_MAX);
        rungs[i].pins = ladder[i].pins;
    }
    const api_entry_t entry = {
        "The pins that a reading of the resistor ladder stands for. An interrupt may call it.",
        arena_format(l->arena, "uint8_t %s(uint16_t reading)",
                     api_name(l->api, NO_LOCATION, "ladder_pins")),
        arena_format(l->arena, "return fascia_ladder_pins(%s, reading);",
                     table_root(l->out, rungs, "LADDER", "ROW"))};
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
    key_constants_declare(l);
    if (!input->decode) {
        return;
    }
    api_include(l->api, "fascia/input.h");
    api_include(l->api, "fascia/internal/input_state.h");
    fascia_input_t *table = input->scheme == SCHEME_ENCODER ? lower_knob(l) : lower_buttons(l);
    table->debounce = FASCIA_TICKS(input->debounce_ms);
    table->hold = FASCIA_TICKS(input->hold_ms);
    table->pins = input->pins;
    table->accelerates = input->accelerates;
    table->reverses_lists = input->reverses_lists;
    l->root->input = table;
    api_function(
        l->api, API_RUNNING,
        arena_format(
            l->arena,
            "Takes the closed contacts, as FASCIA_PIN_ bits:%s.\n"
            "An interrupt, a task or another core may call it; <fascia/event.h> has the rule.",
            pin_names(l)),
        "void", api_name(l->api, NO_LOCATION, "input"), ", uint8_t pins",
        input->keypad_rows > 0 ? "fascia_keypad_feed(&ui->core, pins);"
                               : "fascia_input_feed(&ui->core, pins);");
    further_keys_lower(l, table);
    if (input->ladder.count > 0) {
        lower_ladder(l);
    }
}
