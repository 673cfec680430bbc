#include "tests/preview/previewing.h"
#include "tests/support/seeded.h"

#include <glob.h>

static void arrows_wheel_enter_and_escape_work_the_knob(void **state) {
    start_plain("");
    see(FIRST_FRAME);
    see("←→↑↓ or wheel: turn  Enter: press  Esc: back");
    press(ENTER DOWN RIGHT WHEEL_DOWN, "[7]");
    press(UP LEFT WHEEL_UP WHEEL_UP, "[3]");
    press(ENTER, ">Cups         3");
    press(" " DOWN, "[4]");
    press(ESCAPE, ">Cups         3");
    quit();
}

static void the_keys_and_the_help_are_those_of_the_scheme(void **state) {
    edit("ui.yaml", "$a input: {scheme: 3-button}");
    start_plain("");
    see("↑↓ or wheel: move  Enter: select  Esc: back");
    press(ENTER UP UP UP RIGHT ENTER, ">Cups         7");
    quit();
}

static void actions_are_shown_as_they_fire(void **state) {
    start_plain("");
    press(DOWN DOWN ENTER, "action: boil");
    press(ENTER, "action: boil (2)");
    press(DOWN ENTER ENTER, "pick: recipes 0   action: boil (2)");
    quit();
}

/* One cell takes the I2C address, two control bytes, the cell's address and its code. */
static void the_caption_has_the_slots_and_the_bytes_of_the_last_update(void **state) {
    start_plain("");
    press(":set cups 5" ENTER, "RC1602B5 2x16  slots 1/8  last update 5 bytes");
    press(DOWN DOWN, "slots 2/8");
    quit();
}

static void any_value_can_be_changed_as_the_application_would(void **state) {
    start_plain("");
    press("\t", ">cups             4");
    press(RIGHT WHEEL_UP, "│>Cups         6 │");
    press(DOWN LEFT RIGHT, "│ Heat     0.5°C↓│");
    press(DOWN LEFT, ">tea              Green");
    press(DOWN RIGHT, "Enter sets 'owner'");
    press(ENTER "Zoé\177e" ENTER, ">owner            \"Zoe\"");
    press(DOWN DOWN ENTER "7:30" ENTER, " wake[Black]      00:00\n>wake[Green]      07:30");
    press(ESCAPE, "or wheel: turn");
    press(DOWN, "│>Heat");
    quit();
}

static void an_optional_value_is_unset_past_the_ends_of_its_range(void **state) {
    shell_save("ui.yaml", "fascia: 1\nname: probe\ndisplay: {module: RC1602B5}\nhome: main\n"
                          "values: [{id: v, type: number, min: 4, max: 9, optional: on}]\n"
                          "menus: [{id: main, items: [{label: Level, show: v}]}]\n");
    start_plain("");
    press("\t", "unset");
    press(RIGHT, "│>Level        4 │");
    press(LEFT, "│>Level        - │");
    press(LEFT, "│>Level        9 │");
    quit();
}

static void the_values_are_paged_where_there_is_little_room(void **state) {
    start_plain("");
    pty_resize(&pty, 40, 12);
    press("\t" UP, " tea              Black\n owner            \"Hall\"\n"
                   " wake[Black]      00:00\n>wake[Green]      00:00\n");
    quit();
}

static void a_step_can_be_typed_and_a_wrong_one_says_why(void **state) {
    start_plain("");
    press(":open recipes" ENTER, ">Mint");
    press(":hold select" ENTER, FIRST_FRAME);
    press(":set cup 3" ENTER, "error: there is no value 'cup'; did you mean 'cups'?");
    press(":quit", ":quit");
    pty_type(&pty, ESCAPE);
    pty_expect_gone(&pty, ":quit");
    pty_expect_gone(&pty, "error");
    quit();
}

static void m_goes_through_the_modules_and_keeps_the_place(void **state) {
    static const char *const captions[] = {"MC11609A6W 1x16", "RC1602B5 2x16", "MCCOG21605B6W 2x16",
                                           "MC22005A6W 2x20", "WH2004G2 4x20", "RC1602B5 2x16"};
    start_plain("");
    pty_type(&pty, DOWN DOWN);
    for (size_t i = 0; i < sizeof captions / sizeof *captions; i++) {
        press("m", captions[i]);
        see("│>Boil");
    }
    quit();
}

static void a_module_that_does_not_suit_says_why_and_can_be_passed(void **state) {
    edit("ui.yaml", "s/^home: main/home: tall/; $a screens: [{id: tall, keys: [{key: select, go: "
                    "main}], layouts: [{size: 2x16, widgets: []}]}]");
    start_plain("");
    press("m", "error: ");
    see("RC1602B5 2x16");
    press("mm", "MCCOG21605B6W 2x16");
    pty_expect_gone(&pty, "error: ");
    quit();
}

static void a_shows_every_size_worked_together(void **state) {
    start_plain("");
    press("a" ENTER DOWN ENTER, "│>Cups         5↓│  │>Cups         5 │  │>Cups             5 │");
    see("│>Cups             5 │\n│ Heat         0.0°C │\n│ Boil               │");
    press(DOWN DOWN ENTER DOWN, "│>Recipes          → │\n└");
    see("action: boil   ");
    press("a", "RC1602B5 2x16");
    pty_expect_gone(&pty, "WH2004G2");
    quit();
}

static void l_goes_through_the_languages(void **state) {
    start_plain("");
    press("l", "this UI has no 'languages'");
    quit();
    add_german();
    start_plain("--language de");
    see("│>Tassen");
    press("l", "│>Cups");
    see("language: en");
    press("l", "│>Tassen");
    quit();
}

/* Both alphabets have these letters, and the ROM has one shape for each. */
static void the_plain_view_does_not_mix_alphabets(void **state) {
    shell_save("ru.po", "msgid \"Cups\"\nmsgstr \"Нет\"\n");
    edit("ui.yaml", "$a languages: [{id: en}, {id: ru, po: ru.po}]");
    start_plain("");
    see(FIRST_FRAME);
    press("l", "│>Нет");
    quit();
}

static void w_shows_the_warnings_of_the_check(void **state) {
    edit("ui.yaml", "s/label: Cups/label: Cups to be boiled/");
    start_plain("");
    see("loaded with 1 warning: w shows it");
    press("w", "warning: this label");
    pty_type(&pty, "w");
    pty_expect_gone(&pty, "warning: this label");
    quit();
}

static void x_corrupts_the_controller_and_h_heals_it(void **state) {
    start_plain("");
    see(FIRST_FRAME);
    press("x", "corrupted, and 'display' has no 'heal'");
    pty_expect_gone(&pty, "│>Cups");
    press("h", FIRST_FRAME);
    quit();
}

/* The wait is simulated, and the period too long for the real time to heal it first. */
static void with_heal_it_recovers_by_itself(void **state) {
    edit("ui.yaml", "s/RC1602B5/RC1602B5, heal: 60s/");
    start_plain("");
    press("x", "corrupted: it heals by itself");
    pty_expect_gone(&pty, "│>Cups");
    press(":wait 60s" ENTER, FIRST_FRAME);
    quit();
}

static void time_passes_with_no_key(void **state) {
    edit("ui.yaml", "$a idle: {home: 1s}");
    start_plain("");
    press(ENTER "w", "there are no warnings");
    see(FIRST_FRAME);
    quit();
}

static void a_violation_is_shown(void **state) {
    start_line("exec '" BUILD_DIR "/tests/brown_out_fascia' preview ui.yaml");
    see(FOOTER);
    press(":set cups 7" ENTER, "error: the module's rules were breached at ");
    quit();
}

static void press_at_random(uint64_t *seed) {
    static const char *const keys[] = {DOWN,  DOWN,  DOWN,  DOWN,   UP,   LEFT, RIGHT,
                                       ENTER, ENTER, ENTER, ESCAPE, "\t", "m",  "m",
                                       "a",   "l",   "v",   "w",    "x",  "h"};
    for (int i = 0; i < 25; i++) {
        pty_type(&pty, keys[seeded_below(seed, sizeof keys / sizeof *keys)]);
    }
}

static void no_run_of_keys_ends_the_preview_of_an_example(void **state) {
    glob_t examples;
    uint64_t seed = 1;
    assert_int_equal(glob(SOURCE_DIR "/examples/*/*.yaml", 0, NULL, &examples), 0);
    for (size_t i = 0; i < examples.gl_pathc; i++) {
        start_line(arena_format(shell_arena(), "exec fascia preview '%s'", examples.gl_pathv[i]));
        see(FOOTER);
        for (int round = 0; round < 8; round++) {
            const char *comment = arena_format(shell_arena(), ":# round %d", round);
            press_at_random(&seed);
            press(arena_format(shell_arena(), ENTER ESCAPE "%s", comment), comment);
            pty_type(&pty, ENTER);
        }
        pty_type(&pty, "q");
        assert_true(WIFEXITED(pty_wait(&pty)));
        assert_lacks(vt_text(&pty.screen), "Sanitizer");
    }
    globfree(&examples);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        preview_test(arrows_wheel_enter_and_escape_work_the_knob),
        preview_test(the_keys_and_the_help_are_those_of_the_scheme),
        preview_test(actions_are_shown_as_they_fire),
        preview_test(the_caption_has_the_slots_and_the_bytes_of_the_last_update),
        preview_test(any_value_can_be_changed_as_the_application_would),
        preview_test(an_optional_value_is_unset_past_the_ends_of_its_range),
        preview_test(the_values_are_paged_where_there_is_little_room),
        preview_test(a_step_can_be_typed_and_a_wrong_one_says_why),
        preview_test(m_goes_through_the_modules_and_keeps_the_place),
        preview_test(a_module_that_does_not_suit_says_why_and_can_be_passed),
        preview_test(a_shows_every_size_worked_together),
        preview_test(l_goes_through_the_languages),
        preview_test(the_plain_view_does_not_mix_alphabets),
        preview_test(w_shows_the_warnings_of_the_check),
        preview_test(x_corrupts_the_controller_and_h_heals_it),
        preview_test(with_heal_it_recovers_by_itself),
        preview_test(time_passes_with_no_key),
        preview_test(a_violation_is_shown),
        preview_test(no_run_of_keys_ends_the_preview_of_an_example),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
