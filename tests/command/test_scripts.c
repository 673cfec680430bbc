/* Each word of a script, through `fascia play`. */
#include "tests/command/kettle.h"

#include <stdlib.h>
#include <string.h>

static const char *played(const char *script) {
    return played_with("", script);
}

static void add_to_the_ui(const char *line) {
    shell_output("echo '%s' >>ui.yaml", line);
}

static void show_and_actions_print_in_order(void **state) {
    assert_string_equal(played("show\ncw 2\nselect\nshow"), "|>Cups         4 |\n"
                                                            "| Heat     0.0°C↓|\n\n"
                                                            "action: boil\n"
                                                            "| Heat     0.0°C↑|\n"
                                                            "|>Boil          ↓|\n\n");
}

static void show_names_the_lit_icons(void **state) {
    shell_output("sed -i 's/RC1602B5/MCCOG21605B6W, icons: sb1602b/' ui.yaml");
    add_to_the_ui("indicators: [{id: full, icon: lock, visible_if: cups == 12}]");
    assert_lacks(played("show"), "icons");
    assert_holds(played("set cups 12\nshow"), "|\nicons: lock\n\n");
}

static void each_event_works_under_any_scheme_and_takes_a_count(void **state) {
    played("select\n cw 5\n ccw 2\n up 3\n down\n cw 0\n select\n expect cups == 9\n"
           "select\n cw\n back\n expect cups == 9\n"
           "down 3\n right\n expect \"Mint\"\n left\n expect \">Recipes\"");
}

static void events_are_never_accelerated(void **state) {
    played("cw\n select\n pace 1\n cw 60\n select\n expect heat == 30.0");
}

static void comments_blank_lines_case_and_crlf_are_taken(void **state) {
    assert_string_equal(played("# a comment\r\n\r\n\tCW 2 # another\r\nSelect\r\n"),
                        "action: boil\n");
}

static void pace_and_wait_move_the_clock(void **state) {
    static const struct {
        const char *steps;
        long ms;
    } cases[] = {{"left", 100},        {"pace 30\nleft 3", 90}, {"pace 0\nleft", 0},
                 {"wait 250", 250},    {"wait 1.5s", 1500},     {"wait 2h", 7200000},
                 {"set tea Green", 0}, {"pace 1s\nleft", 1000}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        played_with("--trace t", arena_format(shell_arena(), "show\n%s\nshow", cases[i].steps));
        const char *ms = shell_output(
            "awk '$2 == \"show\" {print int(($1 - last) / 1000); last = $1}' t | tail -1");
        assert_in_range(strtol(ms, NULL, 10), cases[i].ms, cases[i].ms + 1);
    }
}

static void set_does_what_the_application_would(void **state) {
    played("set heat 42.5\n expect \"42.5°C\"\n expect heat==42.5\n expect heat != 42\n"
           "set cups 99\n expect cups == 12\n"
           "set tea green\n expect tea == Green\n"
           "set wake 7:30pm\n set wake[Black] 06:00\n"
           "expect wake[Green] == 19:30\n expect wake[Black] == 6:00\n"
           "set owner \"a \\\"b\\\" # \\\\\"\n expect owner == 'a \"b\" # \\\\'\n"
           "set owner \"thirteen long\"\n expect owner == \"thirteen lon\"\n"
           "set owner \"\"\n expect owner != Hall");
}

static void a_text_is_expected_within_one_row(void **state) {
    played("expect \"Cups\"\n expect not \"cups\"\n expect not \"4  Heat\"\n expect not \"Boil\"");
}

static void a_failed_expect_prints_the_line_what_was_wanted_and_the_glass(void **state) {
    const shell_result_t result = play_with("", "cw\n  expect \"Boil\"\nshow");
    assert_int_equal(result.status, 1);
    assert_string_equal(result.out, "");
    assert_string_equal(result.err,
                        "ui.script:2:3: error: expected \"Boil\" on the display, which shows:\n"
                        "    2 |   expect \"Boil\"\n"
                        "      |   ^~~~~~~~~~~~~\n"
                        "  note: | Cups         4 |\n"
                        "  note: |>Heat     0.0°C↓|\n");
}

static void each_kind_of_expect_can_fail(void **state) {
    static const char *const cases[][2] = {
        {"expect not \"Cups\"", "expected no \"Cups\" on the display"},
        {"expect heat == 1.5", "expected 'heat' to be 1.5, but it is 0.0"},
        {"expect tea != Black", "expected 'tea' not to be Black, but it is Black"},
        {"expect action boil", "expected the action 'boil' to have run, but it has not"},
        {"expect owner == Hal", "expected 'owner' to be \"Hal\", but it is \"Hall\""},
        {"expect wake[Green] == 7:00", "expected 'wake[Green]' to be 7:00, but it is 00:00"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const shell_result_t result = play_with("", cases[i][0]);
        assert_refused(result, 1, cases[i][1]);
        assert_holds(result.err, "|>Cups         4 |");
    }
}

static void hold_goes_through_the_pin_decoder(void **state) {
    played("open recipes\n hold select\n expect \">Cups\"\n hold select 50\n expect \"[4]\"");
}

/* 500 ms to the first repeat and 120 ms to each further one: three of them, after the press. */
static void a_held_key_repeats(void **state) {
    add_to_the_ui("input: {scheme: 3-button}");
    played("select\n hold up 800\n select\n expect cups == 8");
}

static void a_lone_click_of_one_button_is_waited_for(void **state) {
    add_to_the_ui("input: {scheme: 1-button}");
    played("pace 0\n hold select 50\n expect \">Heat\"\n hold select\n expect \"[0.0°C]\"");
}

static void restart_keeps_only_what_has_been_saved(void **state) {
    played("set cups 7\n restart\n expect cups == 4\n"
           "set cups 7\n set heat 50\n cw 2\n wait 3s\n restart\n"
           "expect \">Cups         7\"\n expect heat == 0");
}

static void list_stands_in_for_the_applications_entries(void **state) {
    assert_string_equal(played("open recipes\n expect \"Mint\"\n"
                               "list recipes Chai \"Earl Grey\"\n cw\n expect \">Earl Grey\"\n"
                               "select\n list recipes\n open recipes\n expect \"Empty\""),
                        "pick: recipes 1\n");
}

static void refuse_and_accept_answer_for_the_application(void **state) {
    played("refuse heat\n cw\n select\n cw\n select\n expect heat == 0\n"
           "back\n accept heat\n select\n cw\n select\n expect heat == 0.5");
}

static void toast_shows_for_its_time(void **state) {
    played("toast done\n wait 900\n expect \"All done\"\n wait 200\n expect not \"All done\"");
}

static void each_mistake_has_its_place_and_nothing_is_played(void **state) {
    static const char *const cases[][2] = {
        {"»selct", "unknown step 'selct'; did you mean 'select'?"},
        {"cw »x", "'x' is not a number"},
        {"cw »-1", "'-1' is out of range"},
        {"cw »1000001", "'1000001' is out of range"},
        {"cw 1 »2", "this step is written as the event, and perhaps a count"},
        {"»wait", "this step is written as 'wait MS'"},
        {"wait »soon", "'soon' is not a time"},
        {"wait »-5", "'-5' is out of range"},
        {"pace 1 »2", "this step is written as 'pace MS'"},
        {"»set cups", "this step is written as 'set ID VALUE'"},
        {"set owner two »words", "this step is written as 'set ID VALUE', with a text in double"},
        {"set »cup 1", "there is no value 'cup'; did you mean 'cups'?"},
        {"set cups »1.5", "'1.5' has 1 decimal"},
        {"set tea »White", "'tea' has no option 'White'"},
        {"set owner »\"abc", "this quote is never closed"},
        {"set »wake[White] 7:00", "'tea' has no option 'White'"},
        {"set »cups[1] 1", "'cups' is not an array"},
        {"»expect", "this step is written as 'expect ID == VALUE'"},
        {"expect »Cups", "this step is written as 'expect ID == VALUE', 'expect \"TEXT\"'"},
        {"expect »cups < 3", "this step is written as 'expect ID == VALUE'"},
        {"expect »cup == 3", "there is no value 'cup'"},
        {"expect cups == »many", "'many' is not a number"},
        {"expect action »boyl", "there is no action 'boyl'; did you mean 'boil'?"},
        {"show »all", "this step is written as 'show' alone"},
        {"»hold", "this step is written as 'hold KEY' or 'hold KEY MS'"},
        {"hold »up", "unknown key 'up'; use select"},
        {"hold select »x", "'x' is not a time"},
        {"restart »now", "this step is written as 'restart' alone"},
        {"»list", "this step is written as 'list ID'"},
        {"list »recipe a", "there is no list 'recipe'; did you mean 'recipes'?"},
        {"refuse »cups", "'cups' has no 'on_change: true'"},
        {"accept »volume", "there is no value 'volume'"},
        {"open »nowhere", "there is no page 'nowhere'"},
        {"toast »don", "there is no toast 'don'; did you mean 'done'?"},
    };
    const size_t count = sizeof cases / sizeof *cases;
    const char *script = "show\n";
    for (size_t i = 0; i < count; i++) {
        const char *mark = strstr(cases[i][0], "»");
        script = arena_format(shell_arena(), "%s%.*s%s\n", script, (int)(mark - cases[i][0]),
                              cases[i][0], mark + strlen("»"));
    }
    const shell_result_t result = play_with("", script);
    assert_string_equal(result.out, "");
    for (size_t i = 0; i < count; i++) {
        assert_refused(result, 1,
                       arena_format(shell_arena(), "ui.script:%zu:%td: error: %s", i + 2,
                                    strstr(cases[i][0], "»") - cases[i][0] + 1, cases[i][1]));
    }
}

static void hold_needs_a_decoder(void **state) {
    add_to_the_ui("input: {scheme: encoder, decode: off}");
    assert_refused(play_with("", "hold select"), 1, "ui.script:1:1: error: 'hold' needs the pin");
}

static void a_violation_of_the_modules_rules_fails_the_script(void **state) {
    shell_save("ui.script", "select\ncw 2\ncw\nshow");
    const shell_result_t result =
        shell_run("'" BUILD_DIR "/tests/brown_out_fascia' play ui.yaml ui.script");
    assert_refused(result, 1, "ui.script:3:1: error: the module's rules were breached at ");
    assert_holds(result.err, "missed wait after power-on");
    assert_string_equal(result.out, "");
}

static void show_labels(const char *first, const char *second) {
    shell_save(
        "ui.yaml",
        arena_format(shell_arena(),
                     "fascia: 1\nname: u\ndisplay: {module: RC1602B5}\nhome: main\n"
                     "glyphs:\n- {id: bed, art: '..... ##### #.#.# #...# #.#.# ##### .....'}\n"
                     "- {id: csi, character: \"\\x9B\",\n"
                     "   art: '##### ##### ##### ##### ##### ##### ##### ####.'}\n"
                     "menus: [{id: main, items: [{label: '%s', action: a},"
                     " {label: '%s', action: b}]}]\n",
                     first, second));
}

static void a_text_is_expected_as_its_label_is_spelled(void **state) {
    show_labels("モード 20℃ Nhiệt", "{:bed}{:bell} {{x}} 漢");
    played("expect \">モード 20℃\"\n expect \"ﾓｰﾄﾞ\"\n expect \"Nhiệt\"\n expect \"Nhiet\"\n"
           "expect not \"ポード\"\n expect not \"漢\"\n expect \"{:bed}🔔 {{x}}\"\n"
           "expect \"{:bell} {x}\"\n expect not \"{:bell}{:bed}\"");
    assert_int_equal(play_with("", "expect not \"モード\"").status, 1);
    assert_int_equal(play_with("", "expect not \"{:bed}\"").status, 1);
    assert_refused(play_with("", "expect not \"{:bad}\""), 0,
                   "ui.script:1:12: warning: there is no glyph 'bad'");
}

static void a_fallback_does_not_pass_for_its_glyph(void **state) {
    show_labels("ěščřžýáíď", "b");
    assert_holds(played("show\n expect not \"ěščřžýáíď\""), "|>");
}

static void show_prints_no_control_character(void **state) {
    show_labels("a{:csi}b", "c");
    assert_holds(played("show"), "|>a█b ");
}

static void an_empty_script_passes_with_a_warning(void **state) {
    assert_refused(play_with("", ""), 0, "warning: the script has no steps");
    assert_refused(play_with("", "# to do\n"), 0,
                   "ui.script:1:1: warning: the script has no steps");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        kettle_test(show_and_actions_print_in_order),
        kettle_test(show_names_the_lit_icons),
        kettle_test(each_event_works_under_any_scheme_and_takes_a_count),
        kettle_test(events_are_never_accelerated),
        kettle_test(comments_blank_lines_case_and_crlf_are_taken),
        kettle_test(pace_and_wait_move_the_clock),
        kettle_test(set_does_what_the_application_would),
        kettle_test(a_text_is_expected_within_one_row),
        kettle_test(a_failed_expect_prints_the_line_what_was_wanted_and_the_glass),
        kettle_test(each_kind_of_expect_can_fail),
        kettle_test(hold_goes_through_the_pin_decoder),
        kettle_test(a_held_key_repeats),
        kettle_test(a_lone_click_of_one_button_is_waited_for),
        kettle_test(restart_keeps_only_what_has_been_saved),
        kettle_test(list_stands_in_for_the_applications_entries),
        kettle_test(refuse_and_accept_answer_for_the_application),
        kettle_test(toast_shows_for_its_time),
        kettle_test(each_mistake_has_its_place_and_nothing_is_played),
        kettle_test(a_text_is_expected_as_its_label_is_spelled),
        kettle_test(a_fallback_does_not_pass_for_its_glyph),
        kettle_test(show_prints_no_control_character),
        kettle_test(an_empty_script_passes_with_a_warning),
        kettle_test(hold_needs_a_decoder),
        kettle_test(a_violation_of_the_modules_rules_fails_the_script),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
