/* `fascia preview --device`, with the module of fallback_bus.c. */
#include "tests/preview/previewing.h"
#include "tests/support/kernel.h"

static const char *line_for(const char *module, const char *flags) {
    return arena_format(shell_arena(),
                        "exec env NO_COLOR=1 STAND_IN=%s '" BUILD_DIR
                        "/tests/stand_in_fascia' preview ui.yaml %s",
                        module, flags);
}

static void start_on_i2c(void) {
    start_line(line_for("RC1602B5", "--device /dev/i2c-1"));
    see(FOOTER);
}

static void each_bus_brings_the_ui_to_the_module_with_no_violation(void **state) {
    static const char *const cases[][3] = {
        {"RC1602B5", "/dev/i2c-1", "| Cups         7 |\n|>Heat "},
        {"MCCOG21605B6W", "/dev/i2c-1,reset=22", "| Cups         7 |\n|>Heat "},
        {"MC22005A6W", "/dev/spidev0.0,rs=25", "| Cups             7 |\n|>Heat "},
        {"MC11609A6W", PARALLEL4, "|>Heat     0.0"},
    };
    shell_save("steps", "set cups 7\ncw\n");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *flags =
            arena_format(shell_arena(), "--module %s --device %s", cases[i][0], cases[i][1]);
        assert_holds(shell_output("%s <steps", line_for(cases[i][0], flags)), "|>Heat ");
        assert_holds(shell_load("glass"), cases[i][2]);
        assert_string_equal(shell_output("sed '/^|/d' glass"), "\n");
    }
}

static void keys_and_saves_reach_the_module(void **state) {
    start_on_i2c();
    press(ENTER DOWN ENTER, ">Cups         5");
    edit("ui.yaml", "s/label: Heat/label: Warm/");
    see("│ Warm     0.0°C↓│");
    press("m", "that key is for a simulated module, not with --device");
    press("ax", "not with --device (3)");
    quit();
    assert_holds(shell_load("glass"), "|>Cups         5 |\n| Warm ");
    assert_string_equal(shell_output("sed '/^|/d' glass"), "\n");
}

static void a_module_that_does_not_answer_is_reported_until_it_does(void **state) {
    shell_save("unplugged", "");
    assert_refused(shell_run("%s", line_for("RC1602B5", "--device /dev/i2c-1")), 1,
                   "error: /dev/i2c-1: cannot write to address 0x3C");
    start_on_i2c();
    see("error: /dev/i2c-1: cannot write to address 0x3C");
    shell_output("rm unplugged");
    pty_expect_gone(&pty, "error: ");
    see(FIRST_FRAME);
    quit();
}

static void a_device_that_cannot_be_opened_ends_the_preview(void **state) {
    start_line(line_for("RC1602B5", "--device /dev/i2c-7"));
    assert_ends(W_EXITCODE(1, 0));
    see("fascia: error: /dev/i2c-7: No such file");
    assert_refused(
        shell_run("%s", line_for("MC22005A6W", "--module MC22005A6W --device /dev/spidev0.0")), 1,
        "add `,rs=NUMBER`");
    assert_refused(shell_run("fascia preview ui.yaml --device ./no-bus"), 1,
                   "fascia: error: ./no-bus: No such file");
}

static void a_display_that_the_device_cannot_drive_is_refused(void **state) {
    start_on_i2c();
    see(FIRST_FRAME);
    edit("ui.yaml", "s/RC1602B5/MC22005A6W/");
    see("error: the device was opened for another bus");
    edit("ui.yaml", "s/MC22005A6W/MC11609A6W, busy_flag: on/");
    see("error: the Linux port cannot read the busy flag");
    press(DOWN, "│>Heat");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        preview_test(each_bus_brings_the_ui_to_the_module_with_no_violation),
        preview_test(keys_and_saves_reach_the_module),
        preview_test(a_module_that_does_not_answer_is_reported_until_it_does),
        preview_test(a_device_that_cannot_be_opened_ends_the_preview),
        preview_test(a_display_that_the_device_cannot_drive_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
