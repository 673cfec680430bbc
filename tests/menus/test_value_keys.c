/* special, step, defaults, digits, group, optional, twelve_hour_if and notify. */
#include "tests/support/app.h"

#include <string.h>

#define EDITING(value, others)                                                                     \
    ON_1X16 "values: [{id: v, " value "}, " others "]\n"                                           \
            "menus: [{id: main, items: [{label: Set, edit: v}]}]\n"
#define SHOWING(values, widgets)                                                                   \
    ON_2X16 "values: [" values "]\n"                                                               \
            "screens: [{id: main, layouts: [{size: 2x16, widgets: [" widgets "]}]}]\n"
#define PROBE "{id: v, type: number, min: 10, max: 99.9, decimals: 1, unit: C, optional: true}"
#define INDEX "{id: i, type: number, min: 1, max: 3}"

static void a_special_setting_shows_as_its_word(void **state) {
    ui_open(EDITING("type: number, max: 10, step: 5, unit: W, "
                    "special: [{value: 0, label: None}, {value: 10, label: Full}]",
                    ""));
    assert_glass(">Set       None ");
    play("select\n expect \"[None]\"\n cw\n expect \"[5W]\"\n cw\n select\n expect v == 10");
    assert_glass(">Set       Full ");
}

static void the_check_measures_labels_and_what_they_leave(void **state) {
#define IN_TWO_CELLS(special)                                                                      \
    SHOWING("{id: v, type: number, max: 100, special: [" special "]}",                             \
            "{type: text, text: \"{v}\", width: 2}")
    assert_non_null(ui_compile(IN_TWO_CELLS("{value: 100, label: Hi}"), NULL));
    assert_message(IN_TWO_CELLS("{value: 100, label: Hi}, {value: 7, label: Seven}"),
                   "'v' cannot fit: at 7 it takes 5 cells");
    assert_message(SHOWING("{id: v, type: number, max: 999, special: [{value: 999, label: Hi}]}",
                           "{type: text, text: \"{v}\", width: 2}"),
                   "'v' cannot fit: at 998 it takes 3 cells");
}

static void a_duration_goes_by_steps_and_is_padded(void **state) {
    ui_open(EDITING("type: duration, max: 8h, step: 15min, seconds: off, digits: 2", ""));
    play("select\n cw 5\n expect \"[01:15]\"\n select\n expect v == 75min");
    ui_open(EDITING("type: duration, max: 10min, step: 30s, digits: 2", ""));
    play("select\n cw 3\n expect \"[01:30]\"\n select\n expect v == 90s");
}

static void a_time_keeps_to_whole_steps_and_wraps(void **state) {
    ui_open(EDITING("type: time, step: 15min, default: \"23:40\"", ""));
    play("select\n cw\n expect \"[23:45]\"\n cw\n expect \"[00:00]\"\n ccw\n expect \"[23:45]\"");
    play("select\n expect v == 23:45\n set v 07:10\n select\n ccw\n expect \"[07:00]\"");
}

static void a_step_may_be_a_value(void **state) {
    ui_open(EDITING("type: number, max: 50, step: by", "{id: by, type: number, min: 1, max: 10}"));
    play("select\n cw\n set by 10\n cw 2\n select\n expect v == 21");
    ui_open(EDITING("type: time, step: by",
                    "{id: by, type: duration, min: 5min, max: 1h, seconds: off}"));
    play("select\n cw\n expect \"[00:05]\"\n set by 1h\n cw\n expect \"[01:00]\"");
}

static void each_element_has_its_own_default(void **state) {
    ui_open(EDITING("type: number, max: 9, per: i, defaults: [7, 0, 4]",
                    INDEX ", {id: t, type: text, length: 3, per: i, defaults: [a, bcd, \"\"]}, "
                          "{id: f, type: number, min: v, max: 9, per: i}"));
    play("expect v[1] == 7\n expect v[2] == 0\n expect v[3] == 4\n expect t[2] == bcd\n"
         "expect f[1] == 7\n expect f[2] == 0");
}

static void groups_have_no_mark_before_the_first(void **state) {
    ui_open(SHOWING("{id: v, type: number, min: -1000000, max: 1000000, decimals: 1, group: \",\"}",
                    "{type: text, text: \"<{v}>\"}"));
    play("expect \"<0.0>\"\n set v 999.9\n expect \"<999.9>\"\n set v -123456.7\n"
         "expect \"<-123,456.7>\"\n set v 1000000\n expect \"<1,000,000.0>\"");
}

static void a_condition_picks_the_twelve_hour_clock(void **state) {
    ui_open(
        EDITING("type: time, twelve_hour_if: us, default: \"13:05\"", "{id: us, type: toggle}"));
    play("expect \"13:05\"\n set us on\n expect \" 1:05pm\"\n select\n ccw 2\n expect "
         "\"[11:05am]\"\n"
         "select\n select\n expect v == 11:05");
}

static void a_setter_outside_the_range_unsets(void **state) {
    ui_open(SHOWING(PROBE, "{type: text, text: \"<{v}> <{v:bare}>\"}"));
    play("expect \"<--.-C> <--.->\"\n set v 99.9\n expect \"<99.9C>\"\n set v 100\n"
         "expect v == unset\n set v 10\n expect v != unset\n set v 9.9\n expect v == unset");
}

static void unset_needs_a_byte_more_than_256_settings(void **state) {
    ui_open(SHOWING("{id: v, type: number, max: 255, optional: true, "
                    "special: [{value: unset, label: Lost}]}, {id: t, type: time, optional: true}",
                    "{type: text, text: \"{v} {t}\"}"));
    play("expect \"Lost --:--\"\n set v 0\n expect \"0 --:--\"\n set v unset\n expect \"Lost\"");
}

static void no_comparison_holds_while_unset(void **state) {
    ui_open(SHOWING(PROBE ", {id: w, type: number, max: 200}",
                    "{type: text, text: A, visible_if: v > 50}, "
                    "{type: text, text: B, col: 1, visible_if: v != 20}, "
                    "{type: text, text: C, col: 2, visible_if: w < v}, "
                    "{type: text, text: D, col: 3, visible_if: v == unset}, "
                    "{type: text, text: E, col: 4, visible_if: not v < 50}, "
                    "{type: text, text: F, col: 5, visible_if: unset != v}"));
    assert_glass("   DE           ", "                ");
    play("set v 60");
    assert_glass("ABC EF          ", "                ");
}

static void the_check_knows_when_a_value_is_unset(void **state) {
#define ONE_CELL(first, second)                                                                    \
    SHOWING(PROBE, "{type: text, text: A, visible_if: " first "}, "                                \
                   "{type: text, text: B, visible_if: " second "}")
    assert_non_null(
        ui_compile_with(ONE_CELL("v == unset", "v > 50"), &(model_options_t){.warnings = true}));
    assert_string_equal(ui_messages(), "");
    assert_message(ONE_CELL("not v > 50", "not v <= 50"), "unset");
}

static void an_unset_bar_is_empty_and_a_graph_has_a_gap(void **state) {
    ui_open(SHOWING(PROBE, "{type: bar, value: v, width: 3}, "
                           "{type: graph, value: v, row: 1, width: 3, every: 1s}"));
    play("wait 400ms\n set v 99.9\n wait 1s\n set v unset\n wait 1s\n set v 99.9\n wait 1s\n"
         "set v unset");
    assert_glass("                ", "█ █             ");
}

static void cancelling_a_live_edit_unsets_again(void **state) {
    ui_open(
        EDITING("type: number, min: 3, max: 9, optional: true, live: true, on_change: true", ""));
    play("select\n expect \"[3]\"\n cw\n expect v == 4\n back\n expect v == unset\n"
         "select\n select\n expect v == 3");
}

static void unset_is_saved(void **state) {
    ui_open(EDITING("type: number, max: 9, default: 4, optional: true, persist: true", ""));
    play("set v unset\n wait 10s\n restart\n expect v == unset\n"
         "set v 9\n wait 10s\n restart\n expect v == 9");
}

/* Saves in one version of a UI, and powers the next on with that storage. */
static void upgrade(const char *from, const char *script, const char *to) {
    rig_t *rig = ui_open(from);
    play(script);
    play("wait 10s");
    const size_t size = rig->eeprom->storage.size;
    uint8_t *saved = memcpy(test_malloc(size), rig->eeprom->bytes, size);
    rig = ui_open(to);
    assert_true(rig->eeprom->storage.size >= size);
    memcpy(rig->eeprom->bytes, saved, size);
    test_free(saved);
    play("restart");
}

static void older_settings_load_after_optional_or_units_are_added(void **state) {
#define SAVED(keys) EDITING("type: number, min: -12.8, decimals: 1, persist: true, " keys, "")
    upgrade(SAVED("max: 12"), "set v -12.8", SAVED("max: 12, optional: true"));
    play("expect v == -12.8");
    upgrade(SAVED("max: 12"), "set v 10",
            SAVED("max: 12, units: [{when: true, unit: F, multiply: 1.8, add: 32, decimals: 0}]"));
    play("expect v == 10\n expect \"50F\"");
    upgrade(SAVED("max: 12, optional: true, default: 1"), "set v unset",
            SAVED("max: 9000, optional: true, default: 1"));
    play("expect v == unset");
}

static void every_change_but_the_setters_is_notified(void **state) {
    ui_open(ON_2X16
            "values: [{id: v, type: number, max: top, default: 5, persist: true, notify: true},"
            " {id: top, type: number, max: 9, default: 9},"
            " {id: t, type: text, length: 4, default: a, persist: true, notify: true}]\n"
            "menus: [{id: main, items: [{label: V, edit: v}, "
            "{label: Reset, do: factory_reset}]}]\n");
    assert_string_equal(
        play("set v 6\n set t long\n set t a\n wait 1s\n select\n select\n wait 1s"), "");
    assert_string_equal(play("select\n cw\n select"), "changed: v\n");
    assert_string_equal(play("set top 3\n wait 10s"), "changed: v\n");
    assert_string_equal(play("restart"), "changed: v\n");
    assert_string_equal(play("cw\n select"), "changed: v\n");
}

static void wrong_uses_name_the_cure(void **state) {
#define NUMBER(keys, others) EDITING("type: number, max: 9, " keys, others)
    assert_marked(NUMBER("special: [{value: »10, label: A}]", ""),
                  "error: 10 is outside the range");
    assert_marked(NUMBER("special: [{value: 1, label: A}, {value: »1, label: B}]", ""),
                  "error: 1 already has a label");
    assert_marked(NUMBER("per: i, »default: [1, 2, 3]", INDEX),
                  "error: 'default' takes a single value; write 'defaults'");
    assert_message(NUMBER("per: i, defaults: [1, 2]", INDEX), "needs 3 defaults, not 2");
    assert_message(NUMBER("defaults: [1]", ""), "'defaults' is for an array; add 'per'");
    assert_marked(NUMBER("per: i, defaults: [1, »10, 2]", INDEX),
                  "error: the default, 10, is outside");
    assert_marked(NUMBER("default: »unset", ""),
                  "error: 'v' is never unset; give it 'optional: true'");
    assert_marked(NUMBER("step: »by", "{id: by, type: number, max: 3}"),
                  "error: a step must be above zero; raise the 'min' of 'by'");
    assert_marked(NUMBER("min: »o", "{id: o, type: number, max: 3, optional: true}"),
                  "error: 'o' can be unset, so it cannot be a limit");
    assert_marked(
        NUMBER("optional: true",
               "") "dialogs: [{id: d, text: A, buttons: [{label: B, action: b, pin: »v}]}]\n",
        "error: 'v' can be unset, so it cannot be a PIN");
    assert_marked(NUMBER("decimals: 1, group: ».", ""),
                  "error: '.' is this number's decimal point");
    assert_marked(EDITING("type: time, step: »90s", ""), "error: a step of 90s would not show");
    assert_marked(EDITING("type: time, hours: 12, »twelve_hour_if: true", ""),
                  "error: with 'hours: 12' it always has 12 hours");
    assert_marked(EDITING("type: number, max: »0xFFFFFFFF", ""),
                  "error: '0xFFFFFFFF' does not fit in 32 bits with a sign; keep it between "
                  "-2147483647 and 2147483647 (0x7FFFFFFF)");
    assert_marked(SHOWING(PROBE, "{type: text, text: A, visible_if: v < »unset}"),
                  "error: 'unset' has no order");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_special_setting_shows_as_its_word),
        cmocka_unit_test(the_check_measures_labels_and_what_they_leave),
        cmocka_unit_test(a_duration_goes_by_steps_and_is_padded),
        cmocka_unit_test(a_time_keeps_to_whole_steps_and_wraps),
        cmocka_unit_test(a_step_may_be_a_value),
        cmocka_unit_test(each_element_has_its_own_default),
        cmocka_unit_test(groups_have_no_mark_before_the_first),
        cmocka_unit_test(a_condition_picks_the_twelve_hour_clock),
        cmocka_unit_test(a_setter_outside_the_range_unsets),
        cmocka_unit_test(unset_needs_a_byte_more_than_256_settings),
        cmocka_unit_test(no_comparison_holds_while_unset),
        cmocka_unit_test(the_check_knows_when_a_value_is_unset),
        cmocka_unit_test(an_unset_bar_is_empty_and_a_graph_has_a_gap),
        cmocka_unit_test(cancelling_a_live_edit_unsets_again),
        cmocka_unit_test(unset_is_saved),
        cmocka_unit_test(older_settings_load_after_optional_or_units_are_added),
        cmocka_unit_test(every_change_but_the_setters_is_notified),
        cmocka_unit_test(wrong_uses_name_the_cure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
