/* Drives sample.c, which shows the number of each event: 1 cw, 2 ccw, 7 select, 8 back. */
#include "tests/support/pty.h"
#include "tests/support/test.h"

#include <signal.h>
#include <stdio.h>
#include <sys/wait.h>

#define FIVE_BUTTONS "module=WH2004G2 scheme=5-button"

static pty_t pty;

static void start(const char *display, const char *variable) {
    pty_finish(&pty);
    pty_start(&pty, (const char *[]){SAMPLE, display, NULL}, (const char *[]){variable, NULL}, 80,
              24);
}

static void start_plain(const char *display) {
    start(display, "NO_COLOR=1");
    pty_expect(&pty, "│° event -           │");
    pty_expect(&pty, "q: quit");
    assert_false(pty_is_restored(&pty));
}

static int finish(void **state) {
    pty_finish(&pty);
    return 0;
}

static void keys_and_the_wheel_become_events(void **state) {
    const char *const steps[][2] = {{"\033[B", "event 1"},
                                    {"\033[<64;3;3M", "event 2"},
                                    {"\r", "event 7"},
                                    {"\033OC", "event 1"},
                                    {"\033", "event 8"}};
    start_plain("module=WH2004G2");
    for (size_t i = 0; i < sizeof steps / sizeof steps[0]; i++) {
        pty_type(&pty, steps[i][0]);
        pty_expect(&pty, steps[i][1]);
    }
    pty_expect(&pty, "selected");
}

/* The sample shows event 10 as ':' and 21 as 'E'. */
static void further_keys_have_stand_ins(void **state) {
    start_plain("module=WH2004G2 key=1:1:10 key=start:S:21");
    pty_expect(&pty, "S: start  0-9 . -: type");
    pty_type(&pty, "1");
    pty_expect(&pty, "event :");
    pty_type(&pty, "S");
    pty_expect(&pty, "event E");
}

static long context_switches(void) {
    char line[256];
    long count = -1;
    (void)snprintf(line, sizeof line, "/proc/%d/status", pty.job);
    FILE *status = fopen(line, "r");
    while (fgets(line, sizeof line, status) &&
           sscanf(line, "voluntary_ctxt_switches: %ld", &count) != 1) {
    }
    assert_true(fclose(status) == 0 && count >= 0);
    return count;
}

static void only_changes_are_sent_and_an_idle_program_sleeps(void **state) {
    start_plain("module=WH2004G2");
    pty.screen.cells_written = 0;
    pty_type(&pty, "\033[B");
    pty_expect(&pty, "event 1");
    pty.screen.bytes_seen = 0;
    long before = context_switches();
    pty_listen(&pty, 300);
    assert_int_equal(pty.screen.cells_written, 1);
    assert_int_equal(pty.screen.bytes_seen, 0);
    assert_in_range(context_switches() - before, 0, 2);
}

static void the_cursor_blinks_with_no_help_from_the_program(void **state) {
    const char *block = "██▌\n";
    start("module=WH2004G2", NULL);
    pty_expect(&pty, block);
    pty_type(&pty, "\033");
    for (int i = 0; i < 3; i++) {
        pty.screen.cells_written = 0;
        for (int waited = 0; pty.screen.cells_written == 0 && waited < 1000; waited++) {
            pty_listen(&pty, 20);
        }
        assert_true(pty.screen.cells_written > 0);
    }
}

static void the_style_follows_the_window_and_the_v_key(void **state) {
    start("module=WH2004G2", NULL);
    pty_expect(&pty, "██▌");
    pty_expect(&pty, "q: quit");
    pty_resize(&pty, 80, 16);
    pty_expect(&pty, "⣿⣿⡇");
    pty_resize(&pty, 40, 10);
    pty_expect(&pty, "│° event -");
    pty_resize(&pty, 80, 24);
    pty_expect(&pty, "██▌");
    pty_type(&pty, "v");
    pty_expect_gone(&pty, "██▌");
    pty_expect(&pty, "⣿⣿⡇");
}

static void without_utf8_everything_is_ascii(void **state) {
    start("module=WH2004G2", "LC_ALL=C");
    pty_expect(&pty, "+--------------------+\n |o event -           |");
    pty_expect(&pty, "Arrows or wheel");
}

static void assert_ends_restored(int status) {
    assert_int_equal(pty_wait(&pty), status);
    assert_true(pty_is_restored(&pty));
}

static void every_way_out_restores_the_terminal(void **state) {
    const struct {
        const char *keys;
        int status;
    } ways[] = {{"q", 0},
                {"\003", 0},
                {"\034", SIGQUIT},
                {"\033[D", W_EXITCODE(3, 0)},
                {"\033[C", SIGABRT}};
    for (size_t i = 0; i < sizeof ways / sizeof ways[0]; i++) {
        start_plain(FIVE_BUTTONS);
        pty_type(&pty, ways[i].keys);
        assert_int_equal(pty_wait(&pty) & ~WCOREFLAG, ways[i].status);
        assert_true(pty_is_restored(&pty));
    }
    start_plain(FIVE_BUTTONS);
    kill(pty.job, SIGTERM);
    assert_ends_restored(0);
}

static void ctrl_z_restores_the_terminal_and_fg_takes_it_again(void **state) {
    start_plain(FIVE_BUTTONS);
    for (int i = 0; i < 2; i++) {
        pty_type(&pty, "\032");
        assert_ends_restored(W_STOPCODE(SIGTSTP));
        kill(pty.job, SIGCONT);
        pty_expect(&pty, "event -");
    }
    pty_type(&pty, "\033[A");
    pty_expect(&pty, "event 3");
    pty_type(&pty, "q");
    assert_ends_restored(0);
}

static void a_stopped_program_that_is_killed_leaves_the_terminal_alone(void **state) {
    start_plain(FIVE_BUTTONS);
    pty_type(&pty, "\032");
    assert_ends_restored(W_STOPCODE(SIGTSTP));
    pty.screen.bytes_seen = 0;
    kill(pty.job, SIGTERM);
    kill(pty.job, SIGCONT);
    assert_ends_restored(0);
    assert_int_equal(pty.screen.bytes_seen, 0);
}

static void a_breach_is_shown_and_fails_the_program(void **state) {
    start("module=WH2004G2 clock=400000", NULL);
    pty_expect(&pty, "write while busy");
    pty_type(&pty, "q");
    assert_ends_restored(W_EXITCODE(1, 0));
    pty_expect(&pty, "fascia: error: at ");
}

static void assert_prints(const char *command, const char *expected, int exit_code) {
    char text[1024];
    FILE *output = popen(command, "r");
    text[fread(text, 1, sizeof text - 1, output)] = '\0';
    assert_int_equal(pclose(output), W_EXITCODE(exit_code, 0));
    assert_string_equal(text, expected);
}

#define FRAME(event) "|° event " event "       |\n|                |\n\n"

static void with_no_terminal_words_go_in_and_frames_come_out(void **state) {
    assert_prints("echo cw wait 60000 select | '" SAMPLE "' module=RC1602B5",
                  FRAME("-") FRAME("1") FRAME("1") "selected\n" FRAME("7"), 0);
    assert_prints(
        "echo 'push\033\302\233é' | '" SAMPLE "' module=RC1602B5 2>&1",
        FRAME("-") "fascia: error: standard input has 'push?\?é' where an event's name or "
                   "'wait MS' should be\n",
        1);
}

static void a_wrong_description_is_refused_with_its_cause(void **state) {
    assert_prints("'" SAMPLE "' 'size=2x16 scheme=dial\a' 2>&1",
                  "fascia: error: cannot open the display \"size=2x16 scheme=dial?\": there is no "
                  "such input scheme\n",
                  1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(keys_and_the_wheel_become_events),
        cmocka_unit_test(further_keys_have_stand_ins),
        cmocka_unit_test(only_changes_are_sent_and_an_idle_program_sleeps),
        cmocka_unit_test(the_cursor_blinks_with_no_help_from_the_program),
        cmocka_unit_test(the_style_follows_the_window_and_the_v_key),
        cmocka_unit_test(without_utf8_everything_is_ascii),
        cmocka_unit_test(every_way_out_restores_the_terminal),
        cmocka_unit_test(ctrl_z_restores_the_terminal_and_fg_takes_it_again),
        cmocka_unit_test(a_stopped_program_that_is_killed_leaves_the_terminal_alone),
        cmocka_unit_test(a_breach_is_shown_and_fails_the_program),
        cmocka_unit_test(with_no_terminal_words_go_in_and_frames_come_out),
        cmocka_unit_test(a_wrong_description_is_refused_with_its_cause),
    };
    return cmocka_run_group_tests(tests, NULL, finish);
}
