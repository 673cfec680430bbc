/* A matrix without diodes, named keys on pins, and typed entry. */
#include "core/input/keypad.h"
#include "tests/check/checked.h"

#include <stdio.h>
#include <string.h>

#define INPUT(keys) ON_2X16 "input: {scheme: 4-button, " keys "}\n"
#define ROWS "keypad: [1 2 3 up, 4 5 6 down, 7 8 9 minus, point 0 go select]"
#define KEYPAD INPUT("keys: [go], " ROWS)
#define EDIT(value) KEYPAD VALUES("{id: v, " value "}") MENU("{label: V, edit: v}")
#define AT(row, column) (1U << (4 * (row) + (column)))

static rig_t *rig;
static uint8_t driven;
static char heard[64];

static bool note_event(void *context, fascia_event_t event) {
    heard[strlen(heard)] = " ><udlrsb0123456789.-gh"[event];
    return true;
}

/* Current flows from the driven row through every closed key, to other rows too. */
static uint8_t columns_reached(unsigned keys) {
    unsigned columns = keys >> 4 * driven & 0xF;
    for (int row = 0; row < 16; row++) {
        const unsigned closed = keys >> 4 * (row % 4) & 0xF;
        columns |= (closed & columns) != 0 ? closed : 0;
    }
    return (uint8_t)columns;
}

static void scan(unsigned keys, int ms) {
    for (; ms > 0; ms--) {
        driven = fascia_keypad_scan(rig->ui, columns_reached(keys));
        rig_run_us(rig, 1000);
    }
}

static void power_on(const char *yaml) {
    ui_compile(yaml, NULL);
    rig = ui_start(&(host_hooks_t){.hear = note_event});
    play("wait 100");
    driven = 0;
    memset(heard, 0, sizeof heard);
}

#define LISTENING INPUT("on_event: on, keys: [go, halt], " ROWS) SCREEN("")

static void each_key_counts_once_however_it_bounces(void **state) {
    power_on(LISTENING);
    scan(0, 30);
    for (int key = 0; key < 16; key++) {
        for (int bounce = 0; bounce < 6; bounce++) {
            scan(bounce % 2 == 0 ? 1U << key : 0, 1 + (key + bounce) % 3);
        }
        scan(1U << key, 60), scan(0, 3), scan(1U << key, 4), scan(0, 60);
    }
    assert_string_equal(heard, "123u456d789-.0gs");
}

static void a_ghost_is_no_press(void **state) {
    for (int phase = 0; phase < 4; phase++) {
        power_on(LISTENING);
        scan(0, 30 + phase);
        scan(AT(0, 0), 40);
        scan(AT(0, 0) | AT(0, 1), 40);
        scan(AT(0, 0) | AT(0, 1) | AT(2, 0), 100); /* 7, which also closes 8 */
        assert_string_equal(heard, "12");
        scan(AT(0, 0) | AT(2, 0), 40);
        scan(0, 40);
        assert_string_equal(heard, "127");
    }
}

static void a_key_that_is_down_at_power_on_is_no_press(void **state) {
    power_on(LISTENING);
    fascia_keypad_feed(rig->ui, 0x08);
    scan(AT(1, 1) | AT(0, 3), 700);
    fascia_keypad_feed(rig->ui, 0);
    scan(0, 40);
    assert_string_equal(heard, "");
}

static void the_scheme_s_buttons_repeat_beside_wired_ones(void **state) {
    power_on(LISTENING);
    scan(0, 30);
    scan(AT(1, 3), 680); /* repeats at 500 and 620 */
    scan(0, 40);
    fascia_keypad_feed(rig->ui, FASCIA_PIN_BACK);
    scan(0, 40);
    scan(AT(0, 0), 40);
    fascia_keypad_feed(rig->ui, 0x08); /* `halt`: the lowest pin that the scheme leaves */
    scan(0, 5);
    assert_string_equal(heard, "dddb1");
    scan(0, 20);
    assert_string_equal(heard, "dddb1h");
}

static void a_key_of_the_keypad_can_be_held(void **state) {
    ui_open(KEYPAD SCREEN("") "keys: [{key: 5, action: tap}, {key: 5, hold: 1s, action: long}]");
    assert_string_equal(play("hold 5 900\nhold 5 1100"), "action: tap\naction: long\n");
}

static void every_named_key_has_its_own_event(void **state) {
    char yaml[4096] = ON_2X16 SCREEN("") "input: {scheme: encoder, decode: off, keys: [";
    for (int i = 0; i < 64; i++) {
        sprintf(yaml + strlen(yaml), "k%d,", i);
    }
    sprintf(yaml + strlen(yaml), "]}\nkeys: [");
    for (int i = 0; i < 64; i++) {
        sprintf(yaml + strlen(yaml), "{key: k%d, action: a%d},", i, i);
    }
    sprintf(yaml + strlen(yaml), "]");
    ui_open(yaml);
    for (int i = 0; i < 64; i++) {
        char step[32];
        char printed[32];
        sprintf(step, "key k%d", i);
        sprintf(printed, "action: a%d\n", i);
        assert_string_equal(play(step), printed);
    }
}

static void digits_replace_the_value(void **state) {
    static const char *const cases[][3] = {
        {EDIT("type: number, min: 20, max: 95, decimals: 1, default: 57"), "62.57", "62.5"},
        {EDIT("type: number, max: 9, decimals: 3, default: 5"), ".04", "0.04"},
        {EDIT("type: number, max: 100"), "2550", "100"},
        {EDIT("type: number, max: 100"), "-7", "7"},
        {EDIT("type: number, min: -50, max: 9"), "-32", "-32"},
        {EDIT("type: number, min: -50, max: 9"), "3-", "-3"},
        {EDIT("type: number, min: -50, max: -10"), "25", "-25"},
        {EDIT("type: number, min: -2147483648, max: 2147483647"), "99999999999", "2147483647"},
        {EDIT("type: number, min: -999, max: 999, editor: digits"), "-12", "-12"},
        {EDIT("type: time, default: \"23:59\""), "06305", "06:30"},
        {EDIT("type: time, hours: 12"), "18.5", "18:05"},
        {EDIT("type: time"), "7.99", "07:59"},
        {EDIT("type: duration, max: 72h, seconds: off"), "0215", "135min"},
        {EDIT("type: duration, max: 9h"), "959", "9h"},
        {EDIT("type: duration, max: 8h, step: 15min, seconds: off"), "130", "90min"},
        {EDIT("type: time, twelve_hour_if: v > 01:00, default: \"02:00\""), "1845", "18:45"},
        {EDIT("type: date, order: dmy"), "29022028", "2028-02-29"},
        {EDIT("type: date"), "2031.7.4", "2031-07-04"},
        {EDIT("type: ipv4"), "192.0.2.201", "192.0.2.201"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char script[128];
        ui_open(cases[i][0]);
        sprintf(script, "select\ntype %s\nselect\nexpect v == %s\nexpect \">V\"", cases[i][1],
                cases[i][2]);
        play(script);
    }
}

static void a_correction_is_shown_before_it_is_confirmed(void **state) {
    ui_open(EDIT("type: number, min: 20, max: 95, default: 57"));
    play("select\ntype 6\nexpect \"[6]\"\nselect\nexpect \"[20]\"\nexpect v == 57\n"
         "type 30\nup\nselect\nexpect v == 31\nselect\ntype 44\nback\nexpect v == 31");
    ui_open(EDIT("type: date"));
    play("select\ntype 20270230\nselect\nexpect \"[2027-02-28]\"\nselect\nexpect v == 2027-02-28");
}

static void digits_are_in_the_unit_that_shows(void **state) {
    ui_open(EDIT("type: number, min: 20, max: 95, decimals: 1, units: [{when: f, unit: F, "
                 "multiply: 1.8, add: 32, decimals: 0}]}, {id: f, type: toggle, default: on"));
    play("select\ntype 1\nexpect \"[1F]\"\ntype 40\nselect\nexpect v == 60\n"
         "select\ntype 50\nselect\nexpect \"[68F]\"");
}

static void each_value_is_typed_in_its_own_way(void **state) {
    ui_open(KEYPAD VALUES("{id: i, type: choice, options: [P, Q]}, {id: t, type: time, per: i}, "
                          "{id: v, type: number, max: 9, decimals: 1, persist: on}")
                MENU("{label: T, edit: \"t[Q]\"}, {label: V, edit: v}"));
    play("select\ntype 1.5\nselect\nexpect t[Q] == 01:05\ndown\nselect\ntype 1.5\nselect\nexpect v "
         "== 1.5");
}

static void a_new_edit_forgets_what_was_typed(void **state) {
    ui_open(EDIT("type: number, max: 95, default: 57") "idle: {home: 1s}");
    play("select\ntype 4\nwait 2s\nselect\nexpect \"[57]\"\ntype 2\nselect\nexpect v == 2");
}

static void a_live_value_hears_no_half_number(void **state) {
    ui_open(EDIT("type: number, max: 95, default: 57, live: on"));
    play("select\nup\nexpect v == 58\ntype 57\nback\nexpect v == 57\n"
         "select\ntype 4\nexpect v == 57\ntype 2\nselect\nexpect v == 42");
}

static void digits_do_nothing_elsewhere(void **state) {
    ui_open(KEYPAD VALUES("{id: v, type: choice, options: [P, Q]}")
                MENU("{label: A, items: [{label: V, edit: v}]}"));
    play("type 1\nexpect \">A\"\nselect 2\ntype 1\nselect\nexpect v == P");
}

static void a_pin_is_typed_and_confirmed(void **state) {
    ui_open(KEYPAD MENU("{label: A, action: a, pin: 4071}") "keys: [{key: 0, action: zero}]");
    assert_string_equal(play("select\ntype 4072\nselect\nexpect \"Wrong\"\ntype 9\nwait 2s\n"
                             "expect \"[0]---\"\ntype 4071\nexpect \"***[1]\""),
                        "");
    assert_string_equal(play("select"), "action: a\n");
}

static void wrong_keys_name_the_cure(void **state) {
    assert_marked(INPUT("keypad: [1 »go]") SCREEN(""),
                  "error: there is no key 'go'; add it to 'input.keys'");
    assert_marked(INPUT("keypad: [1 2, »3]") SCREEN(""),
                  "error: this row has 1 key, and the first has 2; write 'none' for a gap");
    assert_marked(INPUT("keypad: [1 2, 3 »1]") SCREEN(""), "error: '1' is on the keypad twice");
    assert_marked(INPUT("keypad: [»1 2 3 4 5 6 7 8 9]") SCREEN(""), "error: a row has 1 to 8 keys");
    assert_marked(INPUT("keys: [»up]") SCREEN(""), "error: 'up' already has a meaning");
    assert_marked(INPUT("keys: [»point]") SCREEN(""), "error: 'point' is a key for typing");
    assert_marked(INPUT("keys: [a, »A]") SCREEN(""), "error: there is already a key 'A'");
    assert_marked(INPUT("keys: [a, b, c, d, »e]") SCREEN(""),
                  "error: the scheme '4-button' leaves pins for 4 further keys");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_key_counts_once_however_it_bounces),
        cmocka_unit_test(a_ghost_is_no_press),
        cmocka_unit_test(a_key_that_is_down_at_power_on_is_no_press),
        cmocka_unit_test(the_scheme_s_buttons_repeat_beside_wired_ones),
        cmocka_unit_test(a_key_of_the_keypad_can_be_held),
        cmocka_unit_test(every_named_key_has_its_own_event),
        cmocka_unit_test(digits_replace_the_value),
        cmocka_unit_test(a_correction_is_shown_before_it_is_confirmed),
        cmocka_unit_test(digits_are_in_the_unit_that_shows),
        cmocka_unit_test(each_value_is_typed_in_its_own_way),
        cmocka_unit_test(a_new_edit_forgets_what_was_typed),
        cmocka_unit_test(a_live_value_hears_no_half_number),
        cmocka_unit_test(digits_do_nothing_elsewhere),
        cmocka_unit_test(a_pin_is_typed_and_confirmed),
        cmocka_unit_test(wrong_keys_name_the_cure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
