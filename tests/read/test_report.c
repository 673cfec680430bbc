#include "tests/support/heard.h"
#include "tests/support/test.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static report_t *report;

static int start(void **state) {
    report = heard_report();
    return 0;
}

static location_t place_in(const char *text, const char *word) {
    source_t *source = ARENA_NEW(report_arena(report), source_t, 1);
    *source = (source_t){"ui.yaml", text, strlen(text)};
    return (location_t){source, strstr(text, word) - text, strlen(word)};
}

static void a_message_shows_its_line_with_a_caret(void **state) {
    report_error(report, place_in("a: 1\nlable: x\nb: 2\n", "lable"), "unknown key");
    assert_string_equal(heard_text(), "ui.yaml:2:1: error: unknown key\n"
                                      "    2 | lable: x\n"
                                      "      | ^~~~~\n");
}

static void columns_count_characters_and_the_caret_counts_cells(void **state) {
    report_warning(report, place_in("é\t温度 x", "x"), "here");
    assert_string_equal(heard_text(), "ui.yaml:1:6: warning: here\n"
                                      "    1 | é    温度 x\n"
                                      "      |           ^\n");
}

static void control_characters_never_reach_the_terminal(void **state) {
    report_error(report, place_in("\033[2J\xC2\x9B\xFF x", "x"), "'%s'", "a\nb\a");
    assert_string_equal(heard_text(), "ui.yaml:1:8: error: 'a␊b␇'\n"
                                      "    1 | ␛[2J\uFFFD\uFFFD x\n"
                                      "      |        ^\n");
}

static void a_no_break_space_can_be_seen_and_a_caret_splits_no_character(void **state) {
    report_error(report, place_in("5\u00A0", "\xC2"), "here");
    assert_non_null(strstr(heard_text(), "| 5⍽\n      |  ^\n"));
}

static void a_long_line_is_shown_through_a_window(void **state) {
    const char *line = arena_format(report_arena(report), "%05000d!%05000d", 0, 0);
    report_error(report, place_in(line, "!"), "here");
    assert_string_equal(heard_text(), arena_format(report_arena(report),
                                                   "ui.yaml:1:5001: error: here\n"
                                                   "    1 | ...%072d!%039d...\n"
                                                   "      | %75s^\n",
                                                   0, 0, ""));
}

static void a_huge_quotation_keeps_both_ends_of_its_message(void **state) {
    report_error(report, (location_t){0}, "'%0100000d' is not a size", 0);
    assert_heard("fascia: error: '000...000' is not a size");
    assert_in_range(strlen(heard_text()), 600, 700);
}

static void every_position_of_a_long_file_is_right(void **state) {
    enum { LINES = 1000, LINE_BYTES = 7 };
    char *text = arena_take(report_arena(report), LINES * LINE_BYTES + 1);
    for (size_t i = 0; i < LINES; i++) {
        memcpy(text + i * LINE_BYTES, "é温x\n", LINE_BYTES + 1);
    }
    location_t place = place_in(text, "x");
    for (uint32_t line = 1; line <= LINES; line++, place.offset += LINE_BYTES) {
        assert_int_equal(report_position(report, place).line, line);
        assert_int_equal(report_position(report, place).column, 3);
    }
}

static void a_repeated_message_is_dropped_with_its_notes(void **state) {
    for (int i = 0; i < 2; i++) {
        report_error(report, place_in("a b", "b"), "twice");
        report_note(report, place_in("a b", "a"), "first");
        report_note(report, (location_t){0}, "more");
    }
    report_error(report, place_in("a b", "a"), "twice");
    assert_heard("ui.yaml:1:3: error: twice\nui.yaml:1:1: note: first\n  note: more\n"
                 "ui.yaml:1:1: error: twice");
    assert_int_equal(report_errors(report), 2);
}

static void a_flood_of_warnings_is_counted_and_hides_no_error(void **state) {
    for (int i = 1; i <= 500; i++) {
        report_warning(report, (location_t){0}, "number %d", i);
    }
    report_error(report, (location_t){0}, "late");
    assert_string_equal(strstr(heard_text(), "number 100"),
                        "number 100\nfascia: note: only the first 100 warnings are shown\n"
                        "fascia: error: late\n");
    assert_int_equal(report_warnings(report), 500);
}

static bool terminal_gets_colour(void) {
    const int master = posix_openpt(O_RDWR | O_NOCTTY);
    assert_int_equal(grantpt(master) | unlockpt(master), 0);
    FILE *terminal = fdopen(open(ptsname(master), O_WRONLY | O_NOCTTY), "w");
    report_error(report_new(report_arena(report), terminal), (location_t){0}, "red");
    fflush(terminal);
    char first = 0;
    assert_int_equal(read(master, &first, 1), 1);
    fclose(terminal);
    close(master);
    return first == '\033';
}

static void a_terminal_gets_colour_unless_it_is_declined(void **state) {
    setenv("TERM", "xterm", 1);
    unsetenv("NO_COLOR");
    assert_true(terminal_gets_colour());
    setenv("NO_COLOR", "1", 1);
    assert_false(terminal_gets_colour());
    setenv("NO_COLOR", "", 1);
    assert_true(terminal_gets_colour());
    setenv("TERM", "dumb", 1);
    assert_false(terminal_gets_colour());
}

static void the_nearest_name_is_suggested_and_a_far_one_is_not(void **state) {
    static const char *const names[] = {"labels", "label", "go", "x", "WH2004G2"};
    assert_string_equal(report_suggestion(report, "lable", names, 5), "; did you mean 'label'?");
    assert_string_equal(report_suggestion(report, "og", names, 5), "; did you mean 'go'?");
    assert_string_equal(report_suggestion(report, "wh2004", names, 5),
                        "; did you mean 'WH2004G2'?");
    assert_string_equal(report_suggestion(report, "colour", names, 5), "");
    assert_string_equal(report_suggestion(report, "y", names, 5), "");
}

#define TEST(name) cmocka_unit_test_setup(name, start)

int main(void) {
    const struct CMUnitTest tests[] = {
        TEST(a_message_shows_its_line_with_a_caret),
        TEST(columns_count_characters_and_the_caret_counts_cells),
        TEST(control_characters_never_reach_the_terminal),
        TEST(a_no_break_space_can_be_seen_and_a_caret_splits_no_character),
        TEST(a_long_line_is_shown_through_a_window),
        TEST(a_huge_quotation_keeps_both_ends_of_its_message),
        TEST(every_position_of_a_long_file_is_right),
        TEST(a_repeated_message_is_dropped_with_its_notes),
        TEST(a_flood_of_warnings_is_counted_and_hides_no_error),
        TEST(a_terminal_gets_colour_unless_it_is_declined),
        TEST(the_nearest_name_is_suggested_and_a_far_one_is_not),

    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
