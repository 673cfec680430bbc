/* The keys of remote access. In each UI, » marks where the message must point. */
#include "tests/support/ui.h"

#define UI(items, values, rest)                                                                    \
    ON_2X16 "menus: [{id: main, items: [" items "]}]\nvalues: [" values "]\n" rest "\n"
#define WITH(values, rest) UI("{label: A, action: a}", values, rest)
#define NUMBER(id, keys) "{id: " id ", type: number, " keys "}, "
#define OPEN_AT(id, range, number) NUMBER(id, range ", remote: read, register: " number)
#define LIMIT NUMBER("limit", "max: 9, remote: »write")
#define QUIET_LIMIT NUMBER("limit", "max: 9, remote: write")
#define LOGIN "{id: in, type: toggle}"

static const remote_t *accepted(const char *yaml) {
    const lower_t *l = ui_compile_with(yaml, &(model_options_t){.warnings = true});
    assert_string_equal(ui_messages(), "");
    return &l->model->remote;
}

#define WIDTH(range) accepted(WITH(OPEN_AT("v", range, "0"), ""))->entries.at[0].width

static void a_range_takes_one_register_if_it_fits_signed_or_not(void **state) {
    assert_int_equal(WIDTH("max: 65535"), 1);
    assert_int_equal(WIDTH("max: 65536"), 2);
    assert_int_equal(WIDTH("min: -32768, max: 32767"), 1);
    assert_int_equal(WIDTH("min: -1, max: 32768"), 2);
    assert_int_equal(WIDTH("max: 6553.6, decimals: 1"), 2);
}

static void no_setting_reads_as_unset(void **state) {
    assert_int_equal(WIDTH("optional: true, min: -32767, max: 32767"), 1);
    assert_int_equal(WIDTH("optional: true, min: -32768, max: 0"), 2);
    assert_int_equal(WIDTH("optional: true, max: 32768"), 2);
}

static void registers_must_not_overlap(void **state) {
    assert_marked(WITH(OPEN_AT("v", "max: 9", "4") OPEN_AT("w", "max: 9", "»4"), ""),
                  "error: register 4 already belongs to 'v'");
    assert_marked(WITH(OPEN_AT("w", "max: 9", "5") OPEN_AT("v", "max: 99999", "»4"), ""),
                  "note: 'v' takes the registers 4 to 5");
    assert_marked(WITH(NUMBER("i", "max: 2") OPEN_AT("v", "max: 9, per: i", "4"),
                       "remote: {actions: [{action: a, register: »6}]}"),
                  "error: register 6 already belongs to 'v'");
    assert_marked(WITH(OPEN_AT("v", "max: 99999", "»65535"), ""), "error: 'v' needs 2 registers");
    accepted(WITH(OPEN_AT("v", "max: 99999", "4") OPEN_AT("w", "max: 9", "6"), ""));
}

static void keys_must_agree(void **state) {
    assert_marked(WITH(NUMBER("v", "max: 9, »register: 1"), ""), "error: 'register' needs 'remote");
    assert_marked(WITH(NUMBER("v", "max: 9, remote: »wirte"), ""), "error: unknown kind of access");
    assert_marked(WITH("{id: t, type: text, length: 4, remote: read, register: »1}", ""),
                  "error: 't' is a text");
    assert_marked(WITH(LOGIN, "remote: {»keys: true}"), "error: 'keys' needs 'console: true'");
    assert_marked(WITH(LOGIN, "remote: {actions: [{action: a}, {action: »a}]}"),
                  "error: the action 'a' is listed twice");
}

static void a_station_is_1_to_247(void **state) {
    assert_int_equal(accepted(WITH(LOGIN, "remote: {modbus: 247}"))->station, 247);
    assert_marked(WITH(LOGIN, "remote: {modbus: »0}"), "error: ");
    assert_marked(WITH(LOGIN, "remote: {modbus: »248}"), "error: ");
    assert_marked(WITH(LOGIN, "remote: {modbus: »true}"), "error: 'modbus' takes the station");
    assert_marked(WITH(NUMBER("v", "max: 9"), "remote: {modbus: »v}"), "error: a station address");
}

static void a_pin_cannot_be_exposed(void **state) {
    assert_marked(
        UI("{label: A, action: a, pin: code}", NUMBER("code", "max: 9999, remote: »read"), ""),
        "error: 'code' holds a PIN");
}

static void going_round_a_pin_gets_a_warning(void **state) {
    const char *warning = "warning: the menu guards 'limit' with a PIN";
    assert_marked(UI("{label: A, edit: limit, pin: 12}", LIMIT, ""), warning);
    assert_marked(UI("{label: A, pin: 12, items: [{label: B, edit: limit}]}", LIMIT, ""), warning);
    assert_marked(UI("{label: A, pin: 12, set: in = on}, {label: B, edit: limit, visible_if: in}",
                     LIMIT LOGIN, ""),
                  warning);
    assert_marked(UI("{label: A, action: a, pin: 12}", LOGIN, "remote: {actions: [{action: »a}]}"),
                  "warning: the menu guards 'a' with a PIN");
}

static void what_is_open_anyway_or_has_a_condition_gets_none(void **state) {
    accepted(UI("{label: A, edit: limit, pin: 12}, {label: B, edit: limit}", QUIET_LIMIT, ""));
    accepted(UI("{label: A, edit: limit, pin: 12}", QUIET_LIMIT LOGIN, "remote: {enabled_if: in}"));
    accepted(UI("{label: A, edit: limit, pin: 12}", NUMBER("limit", "max: 9, remote: read"), ""));
    accepted(UI("{label: A, action: a, pin: 12}", QUIET_LIMIT, ""));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_range_takes_one_register_if_it_fits_signed_or_not),
        cmocka_unit_test(no_setting_reads_as_unset),
        cmocka_unit_test(registers_must_not_overlap),
        cmocka_unit_test(keys_must_agree),
        cmocka_unit_test(a_station_is_1_to_247),
        cmocka_unit_test(a_pin_cannot_be_exposed),
        cmocka_unit_test(going_round_a_pin_gets_a_warning),
        cmocka_unit_test(what_is_open_anyway_or_has_a_condition_gets_none),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
