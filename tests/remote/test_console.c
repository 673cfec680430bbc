/* The console, and through it what makes a write from outside a user's edit. */
#include "tests/remote/serving.h"

#define OPEN(id, keys) "{id: " id ", " keys ", remote: write}, "
#define CONSOLE(values) SERVED(values, "console: true")
#define ONE(keys) CONSOLE(OPEN("v", keys))
#define DIGIT "type: number, max: 9"

/* The answer, without its CRs. */
static const char *send_bytes(const void *bytes, size_t count) {
    static answer_t answer;
    answer = (answer_t){0};
    serial_port_exchange(rig, PROTOCOL_CONSOLE, bytes, count, keep_byte, &answer);
    char *end = answer.bytes;
    for (const char *at = answer.bytes; *at != '\0'; at++) {
        assert_int_equal(at[0] == '\r', at[1] == '\n');
        *end = *at;
        end += *at != '\r';
    }
    *end = '\0';
    return answer.bytes;
}

static const char *say(const char *lines) {
    return send_bytes(lines, strlen(lines));
}

#define assert_says(line, answer) assert_string_equal(say(line "\n"), answer "\n")
#define assert_takes(setting, spelled) assert_says("set v " setting "\nget v", "ok\nv = " spelled)
#define assert_refuses(setting, cause) assert_says("set v " setting, "error: " cause)

static void only_what_is_exposed_can_be_reached(void **state) {
    serve(SERVED(OPEN("v", DIGIT) "{id: closed, " DIGIT "}, {id: r, type: toggle, remote: read}",
                 "console: true, actions: [{action: go}]"));
    assert_says("list", "v = 0\nr = off\nok");
    assert_says("get closed", "error: unknown name");
    assert_says("set closed 1", "error: unknown name");
    assert_says("set r on", "error: read-only");
    assert_says("do a", "error: unknown name");
    assert_says("do v", "error: unknown name");
    assert_says("set go 1", "error: unknown name");
    assert_says("get V", "error: unknown name");
    assert_says("key select", "error: disabled");
    assert_says("do go now", "error: bad value");
    assert_says("lists", "error: unknown command");
    assert_string_equal(calls, "");
    assert_says("  DO  go ", "ok");
    assert_string_equal(calls, "ran go; ");
}

static void numbers_keep_to_their_range_and_step(void **state) {
    serve(ONE("type: number, min: -20.2, max: 95, step: 0.4, decimals: 1, default: 1"));
    assert_takes("-20.2", "-20.2");
    assert_takes("-0.2", "-0.2");
    assert_takes("+95", "95.0");
    assert_takes("1.400", "1.4");
    assert_refuses("95.4", "out of range");
    assert_refuses("-20.6", "out of range");
    assert_refuses("429496731", "out of range"); /* 2^32 + 14 tenths */
    assert_refuses("00000000000001", "out of range");
    assert_refuses("1.2", "off step");
    assert_refuses("1.41", "off step");
    assert_refuses("1,4", "bad value");
    assert_refuses("1.4 2", "bad value");
    assert_refuses("-", "bad value");
    assert_refuses("", "bad value");
    assert_refuses("unset", "bad value");
    assert_says("get v", "v = 1.4");
}

static void numbers_reach_the_ends_of_32_bits(void **state) {
    serve(ONE("type: number, min: -2147483648, max: 2147483647"));
    assert_takes("-2147483648", "-2147483648");
    assert_takes("2147483647", "2147483647");
    assert_refuses("2147483648", "out of range");
    assert_refuses("-2147483649", "out of range");
    serve(ONE("type: number, max: 255, hex: true"));
    assert_takes("0xfE", "254");
    assert_refuses("0x", "bad value");
    assert_refuses("0xg", "bad value");
    assert_refuses("0x100000001", "out of range");
}

static void what_an_edit_can_reach_is_on_a_step(void **state) {
    serve(ONE("type: number, max: 10, step: 4, default: 3"));
    assert_takes("3", "3");
    assert_takes("10", "10");
    assert_refuses("3", "off step");
    serve(CONSOLE(OPEN(
        "v",
        "type: number, max: 99, step: jog") "{id: jog, type: number, min: 4, max: 10, step: 6}"));
    assert_takes("14", "14");
    assert_refuses("15", "off step");
    serve(ONE("type: number, max: 300000, step: 100000"));
    assert_takes("200000", "200000");
    assert_refuses("34464", "off step");
    serve(ONE("type: time, min: 06:10, step: 15min"));
    assert_takes("06:15", "06:15");
    assert_refuses("06:25", "off step");
}

static void toggles_and_choices_are_words(void **state) {
    serve(ONE("type: toggle, labels: [Shut, Open]"));
    assert_takes("ON", "on");
    assert_takes("0", "off");
    assert_takes("yes", "on");
    assert_refuses("Open", "bad value");
    serve(ONE("type: choice, options: [Fan_grill, Fan]"));
    assert_takes("fan", "Fan");
    assert_takes("Fan_grill", "Fan_grill");
    assert_refuses("Fa", "bad value");
    assert_refuses("1", "bad value");
}

static void durations_and_times_are_as_in_scripts(void **state) {
    serve(ONE("type: duration, max: 72h, optional: true"));
    assert_takes("90s", "0:01:30");
    assert_takes("1.5min", "0:01:30");
    assert_takes("1.25h", "1:15:00");
    assert_takes("61:05", "1:01:05");
    assert_takes("72:00:00", "72:00:00");
    assert_takes("0", "0:00:00");
    assert_takes("unset", "unset");
    assert_refuses("90", "bad value");
    assert_refuses("1:60", "bad value");
    assert_refuses("1:5", "bad value");
    assert_refuses("1.5s", "off step");
    assert_refuses("73h", "out of range");
    assert_refuses("2147483648s", "out of range");
    serve(ONE("type: time, seconds: on"));
    assert_takes("7:30", "07:30");
    assert_takes("23:59:59", "23:59:59");
    assert_takes("7:30pm", "19:30");
    assert_takes("12am", "00:00");
    assert_takes("12:05PM", "12:05");
    assert_refuses("7", "bad value");
    assert_refuses("24:00", "bad value");
    assert_refuses("13pm", "bad value");
}

static void dates_and_addresses_must_exist(void **state) {
    serve(ONE("type: date"));
    assert_takes("2032-02-29", "2032-02-29");
    assert_refuses("2031-02-29", "out of range");
    assert_refuses("2031-01-101", "bad value");
    assert_refuses("2031-01", "bad value");
    serve(ONE("type: ipv4"));
    assert_takes("192.0.2.255", "192.0.2.255");
    assert_takes("128.0.0.0", "128.0.0.0");
    assert_refuses("192.0.2.256", "bad value");
    assert_refuses("192.0.2", "bad value");
}

static void a_text_is_stored_as_it_is_or_not_at_all(void **state) {
    serve(ONE("type: text, length: 4, charset: é"));
    assert_takes("éééé", "\"éééé\"");
    assert_takes("\"\"", "\"\"");
    assert_takes("\"a \\\"\\\\\"", "\"a \\\"\\\\\"");
    assert_takes("aé\bb", "\"ab\"");
    assert_refuses("abcde", "out of range");
    assert_refuses("ü", "bad value");
    assert_refuses("\xC3", "bad value");
    assert_refuses("\"a", "bad value");
    assert_refuses("a b", "bad value");
    assert_refuses("", "bad value");
    assert_says("get v", "v = \"ab\"");
    assert_marked(CONSOLE("{id: v, type: text, length: 200, remote: »read}"),
                  "error: 'v' can need a line of");
}

static void an_element_has_its_index_in_its_name(void **state) {
    serve(CONSOLE("{id: day, type: choice, options: [Sat, Sun]}, {id: i, type: number, min: 1, "
                  "max: 48}, " OPEN("wake", DIGIT ", per: day") OPEN("n", DIGIT ", per: i")));
    assert_says("set wake[Sun] 4\nset n[14] 1\nset n[15] 2\nset n[48] 3", "ok\nok\nok\nok");
    assert_int_equal(app_get(rig, "wake[Sun]") * 10 + app_get(rig, "wake[Sat]"), 40);
    assert_says("get n[14]\nget n[15]\nget n[48]", "n[14] = 1\nn[15] = 2\nn[48] = 3");
    assert_says("get n[49]\nget wake", "error: unknown name\nerror: unknown name");
    assert_non_null(strstr(say("list\n"), "n[47] = 0\nn[48] = 3\nok\n"));
}

static void a_write_is_asked_about_shown_notified_and_saved(void **state) {
    serve(SERVED_WITH(OPEN("v", "type: number, max: 20, on_change: true, notify: true, persist: "
                                "true") "{id: under, type: number, max: v}, {id: free, type: "
                                        "toggle, default: on}",
                      "console: true, enabled_if: free", "{label: V, edit: v}"));
    assert_refuses("13", "refused");
    assert_says("set v 12", "ok");
    play("expect \"12\"\nset under 12\nset free off");
    assert_string_equal(calls, "asked v 13; asked v 12; changed v; ");
    assert_refuses("5", "disabled");
    play("set free on");
    assert_says("set v 5", "ok");
    play("expect under == 5\nwait 3s\nrestart\nexpect v == 5");
}

static bool set_nine_instead(void *context, const value_t *value, int32_t index, int32_t number) {
    app_set(rig, "v", 9);
    return true;
}

static void a_setting_that_on_change_makes_stands(void **state) {
    serve(ONE(DIGIT ", on_change: true"));
    rig = ui_start(&(host_hooks_t){.accept = set_nine_instead});
    assert_takes("2", "9");
}

static void cancelling_an_edit_does_not_undo_a_write(void **state) {
    serve(SERVED_WITH(OPEN("v", DIGIT ", live: true") OPEN("w", DIGIT), "console: true",
                      "{label: V, edit: v}, {label: W, edit: w}"));
    play("select\ncw");
    assert_says("set v 7", "ok");
    play("expect \"[7]\"\ncw\nback\nexpect v == 7\ncw\nselect\ncw");
    assert_says("set w 7", "ok");
    play("expect \"[1]\"\nback\nexpect w == 7");
}

static void a_live_edit_goes_on_from_a_write_whatever_the_range(void **state) {
    serve(SERVED_WITH(OPEN("v", "type: number, min: 20, max: 95, optional: true, live: true"),
                      "console: true", "{label: V, edit: v}"));
    play("select\ncw");
    assert_says("set v 60", "ok");
    play("back\nexpect v == 60\nselect\ncw");
    assert_says("set v unset", "ok");
    play("expect \"[20]\"\ncw\nexpect v == 21\nback\nexpect v == unset");
}

static void a_write_is_not_mixed_with_what_is_being_typed(void **state) {
    serve(SERVED_WITH(OPEN("v", "type: time, live: true"), "console: true",
                      "{label: V, edit: v}") "input: {scheme: encoder, keypad: [0 3 7]}\n");
    play("select\ntype 07");
    assert_says("set v 18:45", "ok");
    play("expect v == 18:45\ntype 30\nselect\nexpect v == 07:30");
}

static void noise_and_long_lines_change_nothing(void **state) {
    serve(ONE(DIGIT));
    char line[400];
    snprintf(line, sizeof line, "set v 1%300sset v 2\n", "");
    assert_string_equal(say(line), "error: bad line\n");
    assert_string_equal(send_bytes("set v 3\0\n", 9), "error: bad line\n");
    assert_says("\033[Aset v 4", "error: bad line");
    assert_says("\xFF\xFEset v 5", "error: unknown command");
    assert_says("\r\n\r\n  \nget w\x7Fv\r", "v = 0");
}

static void a_line_that_has_lost_bytes_is_not_obeyed(void **state) {
    serve(ONE("type: number, max: 999"));
    for (const char *at = "set v 1\nset v 2\nset v 3\nset v 456\n"; *at != '\0'; at++) {
        fascia_console_receive(rig->ui, (uint8_t)*at);
    }
    assert_says("\nget v", "ok\nok\nok\nerror: bad line\nv = 3");
}

static void keys_drive_the_panel_through_a_pin(void **state) {
    serve(SERVED_WITH(
        OPEN("v", DIGIT) "{id: in, type: toggle}", "console: true, keys: true, enabled_if: in",
        "{label: Log in, pin: 21, set: in = on}") "input: {scheme: encoder, keys: [start], keypad: "
                                                  "[1 2]}\n"
                                                  "keys: [{key: start, action: go}]\n");
    assert_says("key select\nkey 2\nkey 1\nkey select", "ok\nok\nok\nok");
    assert_takes("1", "1");
    assert_says("key 3\nkey\nkey start 2",
                "error: unknown name\nerror: unknown name\nerror: bad value");
    assert_says("key start", "ok");
    assert_string_equal(calls, "ran go; ");
}

static void show_prints_the_screen_after_the_lines_before_it(void **state) {
    serve(SERVED_WITH(OPEN("v", DIGIT ", unit: °C"), "console: true, keys: true",
                      "{label: Café, edit: v}, {label: タイマ, items: [{label: A, go: back}]}"));
    ui_slow_down();
    assert_says("set v 4\nkey cw\nshow", "ok\nok\n| Café       4°C |\n|>タイマ          → |\nok");
}

static void a_value_that_never_rests_holds_up_no_answer(void **state) {
    serve(SERVED_WITH(OPEN("v", DIGIT), "console: true", "{label: V, edit: v}"));
    for (const char *at = "set v 1\n"; *at != '\0'; at++) {
        fascia_console_receive(rig->ui, (uint8_t)*at);
    }
    for (int polls = 0; fascia_console_transmit(rig->ui) < 0; polls++) {
        assert_true(polls < 50);
        app_set(rig, "v", polls % 9);
        fascia_ui_redraw(rig->ui);
        (void)rig_poll(rig);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_what_is_exposed_can_be_reached),
        cmocka_unit_test(numbers_keep_to_their_range_and_step),
        cmocka_unit_test(numbers_reach_the_ends_of_32_bits),
        cmocka_unit_test(what_an_edit_can_reach_is_on_a_step),
        cmocka_unit_test(toggles_and_choices_are_words),
        cmocka_unit_test(durations_and_times_are_as_in_scripts),
        cmocka_unit_test(dates_and_addresses_must_exist),
        cmocka_unit_test(a_text_is_stored_as_it_is_or_not_at_all),
        cmocka_unit_test(an_element_has_its_index_in_its_name),
        cmocka_unit_test(a_write_is_asked_about_shown_notified_and_saved),
        cmocka_unit_test(a_setting_that_on_change_makes_stands),
        cmocka_unit_test(cancelling_an_edit_does_not_undo_a_write),
        cmocka_unit_test(a_live_edit_goes_on_from_a_write_whatever_the_range),
        cmocka_unit_test(a_write_is_not_mixed_with_what_is_being_typed),
        cmocka_unit_test(noise_and_long_lines_change_nothing),
        cmocka_unit_test(a_line_that_has_lost_bytes_is_not_obeyed),
        cmocka_unit_test(keys_drive_the_panel_through_a_pin),
        cmocka_unit_test(show_prints_the_screen_after_the_lines_before_it),
        cmocka_unit_test(a_value_that_never_rests_holds_up_no_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
