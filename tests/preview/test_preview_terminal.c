/* What the preview does with its terminal: views, resizing, sleep, and the ways out. */
#include "drivers/catalogue/panel.h"
#include "tests/preview/previewing.h"

#include <signal.h>

enum { GLANCE_MS = 100, MAX_GLANCES = 200, LOOK_NS = 1000000 };

static void start_in_colour(const char *flags) {
    start_line(arena_format(shell_arena(), "exec fascia preview ui.yaml %s", flags));
    see(FOOTER);
}

/* Waits for that colour, or for any other, in the glass's top left corner. */
static void see_corner(uint32_t rgb, bool wanted) {
    for (int i = 0; ((uint32_t)pty.screen.cells[1][0].paper == rgb) != wanted; i++) {
        assert_true(i < MAX_GLANCES);
        pty_listen(&pty, GLANCE_MS);
    }
}

static void the_view_is_the_largest_that_the_window_holds(void **state) {
    const panel_look_t *look = &panel_named("WH2004G2")->look;
    start_in_colour("--module WH2004G2");
    see("▌");
    see_corner(look->unlit_rgb, true);
    assert_int_equal(pty.screen.cells[19][61].paper, look->unlit_rgb);
    pty_resize(&pty, 123, 24);
    see_corner(look->background_rgb, true);
    pty_resize(&pty, 62, 14);
    see("⡇");
    pty_resize(&pty, 30, 10);
    see("│>Cups             4 │");
    pty_resize(&pty, 1, 1);
    pty_expect_gone(&pty, "Cups");
    pty_resize(&pty, 80, 24);
    see("▌");
    press("v", "⡇");
    press("v", "│>Cups             4 │");
    press("v", "▌");
    quit();
}

static void every_size_shows_its_dots_in_a_wide_window(void **state) {
    start_in_colour("");
    press("a", "│>Cups             4 │");
    pty_resize(&pty, 126, 21);
    see("⡇");
    see("WH2004G2 4x20");
    quit();
}

static void the_backlight_shows(void **state) {
    const uint32_t lit_rgb = panel_named("MC22005A6W")->look.unlit_rgb;
    edit("ui.yaml",
         "s/^values:/&\\n  - {id: light, type: toggle, default: on, controls: backlight}/");
    start_in_colour("--module MC22005A6W");
    see_corner(lit_rgb, true);
    pty_type(&pty, "\t" ENTER);
    see_corner(lit_rgb, false);
    pty_type(&pty, ENTER);
    see_corner(lit_rgb, true);
    quit();
}

static void without_utf8_everything_is_ascii(void **state) {
    start_line("LC_ALL=C exec fascia preview ui.yaml");
    see("+----------------+\n|>Cups         4 |\n| Heat     0.0oCv|");
    see("Arrows or wheel: turn");
    quit();
}

/* Until, for a second, it has run for no more than a look at its files takes. */
static void see_it_sleep(void) {
    clockid_t processor;
    assert_int_equal(clock_getcpuclockid(pty.job, &processor), 0);
    for (int i = 0, still = 0; still * GLANCE_MS < 1000; i++) {
        const int64_t before_ns = read_ns(processor);
        assert_true(i < MAX_GLANCES);
        pty_listen(&pty, GLANCE_MS);
        still = read_ns(processor) - before_ns < LOOK_NS ? still + 1 : 0;
    }
}

static void it_sleeps_when_idle_and_redraws_only_what_changed(void **state) {
    start_plain("");
    press(ENTER DOWN, "[5]");
    see("last update 5 bytes");
    see_it_sleep();
    pty.screen.cells_written = 0;
    press(DOWN, "[6]");
    see_it_sleep();
    assert_int_equal(pty.screen.cells_written, 1);
    pty_type(&pty, "\f");
    for (int i = 0; pty.screen.cells_written < 200; i++) {
        assert_true(i < MAX_GLANCES);
        pty_listen(&pty, GLANCE_MS);
    }
    quit();
}

static void every_way_out_restores_the_terminal(void **state) {
    static const struct {
        const char *keys;
        int signal, status;
    } ways[] = {{"q", 0, 0},      {"\003", 0, 0},  {":\003", 0, 0},       {"\034", 0, SIGQUIT},
                {"", SIGTERM, 0}, {"", SIGHUP, 0}, {"", SIGABRT, SIGABRT}};
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
        start_in_colour("");
        assert_false(pty_is_restored(&pty));
        pty_type(&pty, ways[i].keys);
        kill(pty.job, ways[i].signal);
        assert_ends(ways[i].status);
    }
}

static void ctrl_z_restores_the_terminal_and_fg_catches_up(void **state) {
    start_plain("");
    press(DOWN, ">Heat");
    pty_type(&pty, "\032");
    assert_ends(W_STOPCODE(SIGTSTP));
    edit("ui.yaml", "s/label: Heat/label: Warm/");
    kill(pty.job, SIGCONT);
    see(">Warm");
    see(FOOTER);
    assert_false(pty_is_restored(&pty));
    quit();
}

static void with_no_terminal_it_plays_standard_input(void **state) {
    assert_string_equal(shell_output("printf 'pace 50\\ncw 2\\nselect' | fascia preview ui.yaml "
                                     "--module MC11609A6W"),
                        "|>Cups         4↓|\n\n|>Boil          ↕|\n\n"
                        "action: boil\n|>Boil          ↕|\n\n");
    assert_refused(shell_run("echo 'expect cups == 5' | fascia preview ui.yaml"), 1,
                   "<stdin>:1:1: error: expected 'cups' to be 5");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        preview_test(the_view_is_the_largest_that_the_window_holds),
        preview_test(every_size_shows_its_dots_in_a_wide_window),
        preview_test(the_backlight_shows),
        preview_test(without_utf8_everything_is_ascii),
        preview_test(it_sleeps_when_idle_and_redraws_only_what_changed),
        preview_test(every_way_out_restores_the_terminal),
        preview_test(ctrl_z_restores_the_terminal_and_fg_catches_up),
        preview_test(with_no_terminal_it_plays_standard_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
