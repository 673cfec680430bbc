/* What the entries of `keys` do, and what the check says of them. */
#include "tests/check/checked.h"

#define INPUT(keys) ON_2X16 "input: {" keys "}\n"
#define N VALUES("{id: n, type: number, max: 1000, default: 5}, {id: lit, type: toggle}")
#define HOME(keys)                                                                                 \
    "screens: [{id: main, " LAYOUT("{type: text, text: Home}") ", keys: [" keys "]}]\n"
#define SUB(keys)                                                                                  \
    "menus: [{id: sub, keys: [" keys "], items: [{label: N, edit: n}, {label: B, action: b}]}]\n"
#define TO_SUB "{key: select, go: sub}"
#define TOP(keys) "keys: [" keys "]\n"
#define assert_prints(script, printed) assert_string_equal(play(script), printed)

static void the_first_entry_that_applies_wins(void **state) {
    ui_open(ON_2X16 N HOME(
        "{key: cw, action: a, enabled_if: n > 6}, {key: cw, action: b, enabled_if: lit}"));
    assert_prints("cw", "");
    assert_prints("set lit on\ncw", "action: b\n");
    assert_prints("set n 7\ncw", "action: a\n");
}

static void a_condition_is_tested_again_after_a_question(void **state) {
    ui_open(ON_2X16 N HOME("{key: cw, action: a, enabled_if: lit, confirm: on}"));
    assert_prints("set lit on\ncw\ncw\nselect", "action: a\n");
    assert_prints("cw\nset lit off\ncw\nselect", "");
}

static void a_page_comes_before_the_top_level(void **state) {
    ui_open(INPUT("scheme: 5-button, keys: [go]") N HOME(TO_SUB)
                SUB("{key: go, action: own, enabled_if: lit}")
                    TOP("{key: go, action: top}, {key: right, action: right}"));
    assert_prints("set lit on\nkey go\nselect\nkey go\nset lit off\nkey go 2",
                  "action: top\naction: own\naction: top\naction: top\n");
    assert_prints("select\nright\nup\nkey go\nselect\nexpect n == 6\nright",
                  "action: top\naction: right\n");
}

static void lists_and_submenus_have_keys(void **state) {
    ui_open(INPUT("scheme: 5-button")
                MENU("{label: A, keys: [{key: right, go: files}], items: [{label: B, "
                     "action: b}]}") "lists: [{id: files, samples: [x], keys: [{key: "
                                     "right, action: info}]}]");
    assert_prints("select\nright\nexpect \">x\"\nright", "action: info\n");
}

static void modal_pages_and_alerts_shut_out_the_top_level(void **state) {
    ui_open(INPUT("scheme: encoder, keys: [go]") N HOME("{key: select, go: ask}")
                TOP("{key: go, action: top}") "dialogs: [{id: ask, modal: on, text: Q, buttons: "
                                              "[{label: A}, {label: B}]}]\n"
                                              "alerts: [{when: lit, text: Hot, buttons: [{label: "
                                              "C}, {label: D}]}]");
    assert_prints("select\nkey go\nexpect \"[A]\"\nselect\nset lit on\nexpect \"Hot\"\nkey "
                  "go\nexpect \"[C]\"",
                  "");
    assert_prints("select\nkey go", "action: top\n");
}

static void a_question_is_not_asked_over_itself(void **state) {
    ui_open(INPUT("scheme: encoder, keys: [go]") HOME("")
                TOP("{key: go, action: top, confirm: on}"));
    assert_prints("key go 2\ncw\nselect\nexpect \"Home\"", "action: top\n");
}

static void a_top_level_key_has_room_for_its_page(void **state) {
    ui_open(INPUT("scheme: encoder, keys: [go]") TOP("{key: go, go: help}") MENU(
        "{label: A, items: [{label: B, items: [{label: C, "
        "action: c}]}]}") "screens: [{id: help, " LAYOUT("{type: text, text: Help}") "}]");
    play("select 2\nkey go\nexpect \"Help\"\nback\nexpect \">C\"");
}

static void adjust_steps_as_an_edit_would(void **state) {
    ui_open(INPUT("scheme: 4-button") VALUES("{id: n, type: number, max: 1000, on_change: on}, "
                                             "{id: t, type: duration, max: 1h, seconds: off}")
                HOME("{key: up, adjust: n, toast: Set}, {key: down, adjust: t, enabled_if: n == "
                     "0}, {key: down, adjust: n}"));
    play("set t 5min\ndown\nexpect t == 4min\nup 3\nexpect n == 3\nexpect \"Set\"\ndown\nexpect n "
         "== 2\n"
         "refuse n\nup\nexpect n == 2\nexpect not \"Set\"\naccept n\n"
         "hold up 10s\nexpect n == 1000"); /* unaccelerated, that is 160 steps */
}

static void adjusting_an_unset_value_starts_near_zero(void **state) {
    ui_open(ON_2X16 VALUES("{id: n, type: number, min: 5, max: 50, optional: on}")
                HOME("{key: cw, adjust: n}, {key: ccw, adjust: n}"));
    play("cw\nexpect n == 6\nset n unset\nccw\nexpect n == 5");
}

static void a_live_edit_does_not_undo_what_a_named_key_sets(void **state) {
    ui_open(INPUT("scheme: 4-button, keys: [stop, quit]")
                VALUES("{id: n, type: number, max: 9, default: 5, live: on}") HOME(TO_SUB) SUB("")
                    TOP("{key: stop, set: n = 0}, {key: quit, set: n = 1, then: home}"));
    play("select 2\nup\nkey stop\nexpect not \"[\"\nback\nexpect n == 0");
    play("select 2\nup 3\nkey quit\nexpect \"Home\"\nexpect n == 1");
}

static void a_held_key_is_no_press(void **state) {
    ui_open(INPUT("scheme: 4-button, keys: [go]")
                N HOME("{key: back, action: tap}, {key: back, hold: 3s, action: long},"
                       "{key: up, adjust: n}, {key: up, hold: 2s, action: up, enabled_if: lit}, "
                       "{key: go, hold: on, action: go}"));
    assert_prints("hold back 2900", "action: tap\n");
    assert_prints("hold back 9s", "action: long\n");
    assert_prints("back", "action: tap\n");
    assert_prints("hold go 300\nhold go", "action: go\n");
    assert_prints("set lit on\nhold up 4s\nexpect n == 5\nhold up 1s\nexpect n == 6",
                  "action: up\n");
    play("set lit off\nhold up 560\nexpect n == 8"); /* the press, and one repeat */
}

static void holding_select_goes_beyond_the_way_back(void **state) {
    static const char *const yamls[] = {
        INPUT("scheme: encoder") N HOME(TO_SUB) SUB("{key: select, hold: 3s, action: long}"),
        INPUT("scheme: 3-button") N HOME(TO_SUB) SUB("{key: select, hold: 3s, action: long}"),
    };
    for (size_t i = 0; i < 2; i++) {
        ui_open(yamls[i]);
        assert_prints("select\nhold select 3050\nexpect \">N\"", "action: long\n");
        assert_prints("select\nhold select 3050\nexpect \">N\"", ""); /* it cancelled the edit */
        assert_prints("hold select 2950\nexpect \"Home\"", "");
    }
    ui_open(INPUT("scheme: 1-button")
                HOME("{key: select, action: a}, {key: select, hold: 2s, action: b}"));
    assert_prints("hold select 1900\nhold select 2100", "action: a\naction: b\n");
}

static void a_hold_does_not_outlast_its_page(void **state) {
    ui_open(INPUT("scheme: 4-button") TOP("{key: back, hold: 3s, action: long}") HOME(
        "{key: back, action: tap}, {key: up, go: brief}") "menus: [{id: brief, items: [{label: A, "
                                                          "action: a}]}]\nidle: {home: 1s}");
    assert_prints("up\nhold back 2s\nexpect \"Home\"\nup\nhold back 4s", "");
}

static void quick_clicks_are_steps(void **state) {
    rig_t *rig = ui_open(INPUT("scheme: 1-button, double_click: off")
                             N HOME("{key: cw, adjust: n}, {key: select, action: a}"));
    for (int edge = 0; edge < 6; edge++) {
        rig_feed(rig, edge % 2 == 0);
        rig_run_us(rig, 30000);
    }
    assert_prints("expect n == 8\nhold select", "action: a\n");
}

static void the_knob_can_be_reversed_in_lists_only(void **state) {
    ui_open(INPUT("scheme: encoder, reverse: lists") N HOME(TO_SUB) SUB(""));
    play("select\nccw\nexpect \">B\"\ncw\nselect\ncw\nselect\nexpect n == 6");
}

static fascia_event_t heard[8];
static size_t heard_count;

static bool swallow_down(void *context, fascia_event_t event) {
    heard[heard_count++] = event;
    return event != FASCIA_EVENT_DOWN;
}

static void the_application_hears_each_event_once(void **state) {
    ui_compile(INPUT("scheme: 4-button, on_event: on, keys: [go]") N HOME(
                   "{key: up, adjust: n}, {key: down, adjust: n}, {key: up, hold: 1s, action: a}"),
               NULL);
    ui_start(&(host_hooks_t){.hear = swallow_down});
    play("hold up 100\ndown\nkey go\nexpect n == 6");
    const fascia_event_t expected[] = {FASCIA_EVENT_UP, FASCIA_EVENT_DOWN, FASCIA_EVENT_MINUS + 1};
    assert_int_equal(heard_count, 3);
    assert_memory_equal(heard, expected, sizeof expected);
}

static void entries_that_cannot_fire_are_warned_of(void **state) {
    assert_marked(
        ON_2X16 N HOME(
            "{key: cw, action: a, enabled_if: n > 1}, {key: »cw, action: b, enabled_if: n > 2}"),
        "warning: this entry never fires");
    assert_clean(ON_2X16 N HOME(
        "{key: cw, action: a, enabled_if: n > 2}, {key: cw, action: b, enabled_if: n > 1}"));
    assert_marked(ON_2X16 HOME("{key: cw, action: a}") TOP("{key: »cw, action: b}"),
                  "warning: this entry never fires");
    assert_marked(ON_2X16 HOME("{key: »back, action: a}, {key: select, hold: on, action: b}"),
                  "warning: this entry never fires");
    assert_marked(INPUT("scheme: 1-button, double_click: off") HOME("{key: »back, action: a}"),
                  "warning: the scheme '1-button' never sends 'back' with 'double_click: off'");
    assert_marked(ON_2X16 N HOME(TO_SUB) SUB("") TOP("{key: »cw, adjust: n}"),
                  "warning: 'sub' needs 'cw' to choose");
    assert_marked(ON_2X16 N "screens: [{id: main, keys: [{key: »select, action: a}], " LAYOUT(
                      "{type: field, value: n}") "}]\n",
                  "warning: 'main' needs 'select' to choose");
    assert_marked(ON_2X16 HOME("") TOP("{key: select, hold: 1s, action: a}, "
                                       "{key: »select, hold: 3s, action: b}"),
                  "error: the top level already has a hold of 'select'");
    assert_marked(INPUT("scheme: encoder, keys: [»go]") HOME(""),
                  "warning: the key 'go' does nothing");
}

static void keys_are_ways_in_and_out(void **state) {
#define LOST(keys) "menus: [{id: »sub, keys: [" keys "], items: [{label: B, action: b}]}]\n"
    assert_marked(INPUT("scheme: 1-button, double_click: off") HOME(TO_SUB) LOST(""),
                  "error: 'sub' has no way out: with 'double_click: off'");
    assert_note("add an item such as {label: Exit, go: back}");
    assert_clean(INPUT("scheme: 1-button, double_click: off, keys: [back]") N HOME(TO_SUB) SUB(""));
    assert_marked(ON_2X16 N HOME(TO_SUB) SUB("{key: »select, hold: on, action: a}"),
                  "error: 'sub' has no way out");
    assert_clean(ON_2X16 N HOME(TO_SUB) SUB("{key: back, action: a, enabled_if: lit}"));
    assert_clean(ON_2X16 N HOME("") SUB("") TOP("{key: select, hold: 2s, go: sub}"));
}

static void wrong_entries_name_the_cure(void **state) {
    assert_marked(ON_2X16 HOME("{key: »start, action: a}"), "error: ");
    assert_note("any other key must be in 'input.keys'");
    assert_marked(ON_2X16 N HOME("{key: select, »adjust: n}"),
                  "error: 'adjust' needs a key with a direction");
    assert_marked(ON_2X16 N HOME("{key: cw, adjust: n, »action: a}"),
                  "error: only 'then' and 'toast' can go with 'adjust'");
    assert_marked(
        ON_2X16 HOME("{key: back, »hold: 2s, action: a}"),
        "error: the scheme 'encoder' has no button for 'back' to hold; write 'key: select'");
    assert_marked(ON_2X16 HOME("{key: select, hold: »300ms, action: a}"), "error: ");
    assert_marked(INPUT("scheme: encoder, decode: off") HOME("{key: select, »hold: 2s, action: a}"),
                  "error: 'hold' needs the pins");
    assert_marked(INPUT("scheme: encoder, reverse: »menus") HOME(""),
                  "error: 'menus' is not true, false or lists");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_entry_that_applies_wins),
        cmocka_unit_test(a_condition_is_tested_again_after_a_question),
        cmocka_unit_test(a_page_comes_before_the_top_level),
        cmocka_unit_test(lists_and_submenus_have_keys),
        cmocka_unit_test(modal_pages_and_alerts_shut_out_the_top_level),
        cmocka_unit_test(a_question_is_not_asked_over_itself),
        cmocka_unit_test(a_top_level_key_has_room_for_its_page),
        cmocka_unit_test(adjust_steps_as_an_edit_would),
        cmocka_unit_test(adjusting_an_unset_value_starts_near_zero),
        cmocka_unit_test(a_live_edit_does_not_undo_what_a_named_key_sets),
        cmocka_unit_test(a_held_key_is_no_press),
        cmocka_unit_test(holding_select_goes_beyond_the_way_back),
        cmocka_unit_test(a_hold_does_not_outlast_its_page),
        cmocka_unit_test(quick_clicks_are_steps),
        cmocka_unit_test(the_knob_can_be_reversed_in_lists_only),
        cmocka_unit_test(the_application_hears_each_event_once),
        cmocka_unit_test(entries_that_cannot_fire_are_warned_of),
        cmocka_unit_test(keys_are_ways_in_and_out),
        cmocka_unit_test(wrong_entries_name_the_cure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
