/* The tests' folder, with kettle.yaml in it as ui.yaml. */
#ifndef TESTS_COMMAND_KETTLE_H
#define TESTS_COMMAND_KETTLE_H

#include "tests/support/shell.h"

static inline int enter_with_kettle(void **state) {
    const int failed = shell_enter(state);
    shell_save("ui.yaml", shell_load(SOURCE_DIR "/tests/command/kettle.yaml"));
    return failed;
}

#define kettle_test(function) cmocka_unit_test_setup(function, enter_with_kettle)

static inline shell_result_t play_with(const char *flags, const char *script) {
    shell_save("ui.script", script);
    return shell_run("fascia play ui.yaml ui.script %s", flags);
}

/* For a script that must pass. Returns what it printed. */
static inline const char *played_with(const char *flags, const char *script) {
    const shell_result_t result = play_with(flags, *script != '\0' ? script : "wait 0");
    assert_string_equal(result.err, "");
    assert_int_equal(result.status, 0);
    return result.out;
}

#endif
