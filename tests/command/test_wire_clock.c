/* The warning for an I2C clock that Arduino's Wire may raise reaches only those who use Wire. */
#include "tests/support/shell.h"

static void save_with(const char *display) {
    shell_save("ui.yaml", arena_format(shell_arena(),
                                       "fascia: 1\nname: u\ndisplay: {%s}\nhome: main\n"
                                       "menus: [{id: main, items: [{label: Go, action: go}]}]\n",
                                       display));
}

static void an_arduino_export_warns_of_an_unusual_clock(void **state) {
    save_with("clock: 200kHz, module: WH2004G2");
    assert_refused(shell_run("fascia export ui.yaml -o lib --strict"), 1,
                   "ui.yaml:3:18: warning: on some Arduino cores, Wire raises a clock of 200000");
    save_with("clock: 10kHz, size: 2x16, controller: hd44780, bus: pcf8574");
    assert_refused(shell_run("fascia export ui.yaml -o lib"), 0, "a clock of 10000 Hz");
}

static void nothing_else_does(void **state) {
    save_with("clock: 200kHz, module: WH2004G2");
    shell_output("fascia check ui.yaml --strict && fascia compile ui.yaml -o out --strict &&"
                 "fascia export ui.yaml -o plain --plain --strict");
    static const char *const safe[] = {"clock: 100kHz, module: WH2004G2",
                                       "clock: 400kHz, module: WH2004G2",
                                       "clock: 200kHz, module: MC22005A6W"};
    for (size_t i = 0; i < sizeof safe / sizeof *safe; i++) {
        save_with(safe[i]);
        shell_output("fascia export ui.yaml -o lib --strict");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(an_arduino_export_warns_of_an_unusual_clock),
        shell_test(nothing_else_does),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
