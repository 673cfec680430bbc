#include "tests/app/pump.h"
#include "tests/preview/previewing.h"

#define pump_test(function) cmocka_unit_test_setup_teardown(function, enter_with_pump, end_preview)

static void a_save_of_any_file_builds_again_and_keeps_the_place(void **state) {
    start_plain("--app app.c");
    see(">Flow");
    press(":set flow 42" ENTER DOWN ENTER, ">Flush");
    press(DOWN, ">Drain");
    edit("words.h", "s/Flush/Prime/");
    see(" Prime          │\n│>Drain");

    edit("words.h", "s/\"Prime\"/oops/");
    see("oops");
    press(UP, ">Prime"); /* the last good build still runs */
    edit("words.h", "s/oops/\"Purge\"/");
    see(">Purge");

    edit("app.c", "s/\"isolated\"/\"made safe\"/; s/Drain/Empty/");
    see(" Empty");
    press(ESCAPE, " Flow        42");
    edit("ui.yaml", "s/label: Jobs/label: Tasks/");
    see(" Flow        42 │\n│>Tasks");
    press(":open service" ENTER, "made safe");
    quit();
}

static void the_preview_outlives_its_application_and_records_it(void **state) {
    static const char *const faults[][2] = {
        {"crash", "crashed in pump_on_run"},
        {"exit", "exited in pump_on_run (status 3)"},
        {"overwrite", "(it wrote over the UI"},
    };
    start_plain("--app app.c --record ui.script");
    see(">Flow");
    press(ENTER "3" ENTER, "new flow");
    for (size_t i = 0; i < sizeof faults / sizeof *faults; i++) {
        press(arena_format(shell_arena(), ":set fault %s" ENTER ":key start" ENTER, faults[i][0]),
              faults[i][1]);
        pty_type(&pty, ":restart" ENTER);
        pty_expect_gone(&pty, "error: ");
    }
    quit();

    /* The script has what the application did, and plays up to its first failure. */
    assert_holds(shell_load("ui.script"), "# Recorded by fascia preview --app app.c\n");
    assert_holds(shell_load("ui.script"), "expect flow == 3\n");
    const shell_result_t result = shell_run("fascia play ui.yaml ui.script --app app.c");
    assert_refused(result, 1, "crashed in pump_on_run");
    assert_holds(result.err, "| key start\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        pump_test(a_save_of_any_file_builds_again_and_keeps_the_place),
        pump_test(the_preview_outlives_its_application_and_records_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
