/* A person works through every_kind.yaml under each scheme, with nothing but its contacts. */
#include "tests/support/ui.h"

#include <fascia/input.h>

#include <stdio.h>
#include <string.h>

enum { MS = 1000, TAP_MS = 40, HOLD_MS = 600, REST_MS = 300, MAX_ITEMS = 30, MAX_FIELDS = 4 };

static rig_t *rig;

static scheme_t scheme(void) {
    return rig->lowered->model->input.scheme;
}

static void press(uint8_t pins, uint32_t closed_ms, uint32_t open_ms) {
    rig_feed(rig, pins);
    rig_run_us(rig, (uint64_t)closed_ms * MS);
    rig_feed(rig, 0);
    rig_run_us(rig, (uint64_t)open_ms * MS);
}

static void tap(uint8_t pins) {
    press(pins, TAP_MS, REST_MS);
}

static void turn_knob(bool clockwise) {
    rig_feed(rig, clockwise ? FASCIA_PIN_A : FASCIA_PIN_B);
    rig_run_us(rig, (uint64_t)5 * MS);
    rig_feed(rig, FASCIA_PIN_A | FASCIA_PIN_B);
    rig_run_us(rig, (uint64_t)5 * MS);
    press(clockwise ? FASCIA_PIN_B : FASCIA_PIN_A, 5, REST_MS);
}

/* `key` is the one for a scheme that has up and down. */
static void step(uint8_t key, bool clockwise) {
    if (scheme() == SCHEME_ENCODER) {
        turn_knob(clockwise);
    } else if (scheme_wraps(scheme())) {
        tap(scheme() == SCHEME_1_BUTTON ? FASCIA_PIN_SELECT : FASCIA_PIN_NEXT);
    } else {
        tap(key);
    }
}

static void choose(void) {
    press(FASCIA_PIN_SELECT, scheme() == SCHEME_1_BUTTON ? HOLD_MS : TAP_MS, REST_MS);
}

static void leave(void) {
    if (scheme() == SCHEME_1_BUTTON) {
        press(FASCIA_PIN_SELECT, TAP_MS, TAP_MS);
        tap(FASCIA_PIN_SELECT);
    } else if (scheme() >= SCHEME_4_BUTTON) {
        tap(scheme() == SCHEME_4_BUTTON ? FASCIA_PIN_BACK : FASCIA_PIN_LEFT);
    } else {
        press(FASCIA_PIN_SELECT, HOLD_MS, REST_MS);
    }
}

static bool shows(const char *text) {
    return strstr(ui_glass(), text) != NULL;
}

static void move_down_to(const char *text) {
    for (int moves = 0; !shows(text); moves++) {
        if (moves == MAX_ITEMS) {
            fail_msg("\"%s\" is never reached:%s", text, ui_glass());
        }
        step(FASCIA_PIN_DOWN, true);
    }
}

/* With one key, the way down is the way round all the settings. */
typedef struct {
    int steps, settings;
} turn_t;

static void turn(turn_t by) {
    const int steps = by.steps < 0 && scheme_wraps(scheme()) ? by.steps + by.settings : by.steps;
    for (int left = steps < 0 ? -steps : steps; left > 0; left--) {
        step(steps > 0 ? FASCIA_PIN_UP : FASCIA_PIN_DOWN, steps > 0);
    }
}

typedef struct {
    const char *row, *before, *after;
    int fields;
    turn_t turns[MAX_FIELDS];
} edit_t;

static void expect(const char *comparison) {
    play(arena_format(rig->lowered->arena, "expect %s", comparison));
}

static void cancel_and_then_make(const edit_t *edit) {
    move_down_to(edit->row);
    choose();
    turn((turn_t){1, 0});
    leave();
    expect(edit->before);
    assert_true(shows(edit->row));

    choose();
    for (int field = 0; field < edit->fields; field++) {
        turn(edit->turns[field]);
        choose();
    }
    expect(edit->after);
    assert_true(shows(edit->row));
}

static const edit_t numbers[] = {
    {">Count", "count == 5", "count == 3", 1, {{-2, 11}}},
    {">Trim", "trim == 1.2", "trim == -3.1", 3, {{1, 2}, {2, 10}, {-1, 10}}},
    {">Mask", "mask == 0x10", "mask == 0xAF", 2, {{9, 16}, {-1, 16}}},
    {">Wide", "wide == 0", "wide == 4", 1, {{4, 0}}},
    {">Level", "level == 5", "level == 3", 1, {{-2, 10}}}, /* from 3 to 12 */
    {">Ceiling", "ceiling == 12", "ceiling == 20", 1, {{8, 16}}},
};

static const edit_t others[] = {
    {">Mode", "mode == Normal", "mode == Eco", 1, {{-1, 3}}},
    /* Past the end, the wheel starts at OK, which is just before the alphabet. */
    {">Name", "name == ab", "name == cbé", 4, {{2, 8}, {0, 8}, {4, 8}, {0, 8}}},
    {">Alarm", "alarm == 11:30", "alarm == 13:28", 2, {{2, 24}, {-2, 60}}},
    {">Due", "due == 2031-01-31", "due == 2032-02-29", 3, {{1, 17}, {1, 12}, {0, 29}}},
    {">Timer", "timer == 1min", "timer == 3:45", 2, {{2, 60}, {-15, 60}}},
    {">IP", "address == 192.0.2.1", "address == 192.0.2.255", 4, {{0}, {0}, {0}, {-2, 256}}},
};

static void edit_every_value(void) {
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
        cancel_and_then_make(&numbers[i]);
    }
    move_down_to(">Flag");
    choose();
    expect("flag == on");
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        cancel_and_then_make(&others[i]);
    }
}

static void edit_a_zone(void) {
    move_down_to(">Zone 2");
    choose();
    cancel_and_then_make(
        &(edit_t){">Opens", "opens[2] == 8:00", "opens[2] == 10:01", 2, {{2, 24}, {1, 60}}});
    cancel_and_then_make(
        &(edit_t){">Closes", "closes[2] == 10:01", "closes[2] == 11:03", 2, {{1, 14}, {2, 60}}});
    expect("closes[1] == 9:00");
    leave();
}

static void enter_and_leave(const char *row) {
    move_down_to(row);
    choose();
    assert_false(shows(row));
    leave();
    assert_true(shows(row));
    choose();
}

static void use_every_page(void) {
    enter_and_leave(">Service");
    turn((turn_t){2, 10});
    choose();
    turn((turn_t){1, 10});
    choose();
    cancel_and_then_make(&(edit_t){">Secret", "secret == 0", "secret == 7", 1, {{7, 10}}});
    leave();

    enter_and_leave(">Network");
    move_down_to(">cellar");
    choose();
    expect("network == cellar");

    enter_and_leave(">Reset");
    move_down_to("[Yes]");
    choose();
    expect("count == 5");

    play("set fault on\n expect \"A fault\"");
    move_down_to("[OK]");
    choose();
    assert_false(shows("[OK]"));
}

static void open_under(const char *scheme_name, const char *module) {
    static char yaml[8192], changed[sizeof yaml];
    FILE *file = fopen(SOURCE_DIR "/tests/examples/every_kind.yaml", "r");
    assert_non_null(file);
    yaml[fread(yaml, 1, sizeof yaml - 1, file)] = '\0';
    fclose(file);
    const char *usual = strstr(yaml, "encoder");
    snprintf(changed, sizeof changed, "%.*s%s%s", (int)(usual - yaml), yaml, scheme_name,
             usual + strlen("encoder"));
    ui_compile(changed, module);
    rig = ui_start(NULL);
}

static void everything_is_reached_changed_and_left(void **state) {
    static const char *const modules[] = {"RC1602B5", "WH2004G2"};
    for (size_t i = 0; i < sizeof modules / sizeof *modules; i++) {
        open_under(*state, modules[i]);
        choose();
        edit_every_value();
        edit_a_zone();
        use_every_page();
        leave();
        assert_true(shows("Home"));
    }
}

#define UNDER(scheme)                                                                              \
    {                                                                                              \
        "everything_is_reached_changed_and_left under " scheme,                                    \
            everything_is_reached_changed_and_left, NULL, NULL, scheme                             \
    }

int main(void) {
    const struct CMUnitTest tests[] = {
        UNDER("encoder"),  UNDER("1-button"), UNDER("2-button"),
        UNDER("3-button"), UNDER("4-button"), UNDER("5-button"),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
