/* make and Ninja rebuild a UI exactly when they should, whatever its inputs are called. */
#include "tests/support/shell.h"

#include <stdlib.h>

#define UI                                                                                         \
    "{fascia: 1, name: u, display: {module: WH2004G2}, home: main,\n"                              \
    " menus: [{id: main, items: [{label: Go, action: go}]}]}\n"
#define COMPILE "echo >>runs; fascia compile ./\"$$UI\" -o out"

static const char *const tools[] = {"make -s", "ninja"};

static void start_project(const char *input) {
    shell_output("rm -rf ./* .ninja_*");
    assert_int_equal(setenv("UI", input, 1), 0);
    shell_save(input, UI);
    shell_save("Makefile", "out/u_ui.c:\n\t" COMPILE "\n-include out/u_ui.d\n");
    shell_save("build.ninja", "rule ui\n  command = " COMPILE "\n  depfile = out/u_ui.d\n"
                              "  restat = 1\nbuild out/u_ui.c out/u_ui.h: ui\n");
}

static void assert_runs_once(const char *tool) {
    assert_string_equal(shell_output("rm -f runs; { %s && %s; } >log; wc -l <runs", tool, tool),
                        "1\n");
}

/* An edit to a comment changes no output. */
static void any_input_is_followed_and_an_edit_rebuilds_once(void **state) {
    static const char *const inputs[] = {"plain.yaml", "board=uno.yaml", "a;b.yaml",
                                         "100%.yaml",  "[a]*?.yaml",     "a|b&(c).yaml",
                                         "a\\ b\\",    "it's\".yaml",    "a\tb\nc.yaml"};
    for (size_t i = 0; i < 2 * sizeof inputs / sizeof *inputs; i++) {
        start_project(inputs[i / 2]);
        assert_runs_once(tools[i % 2]);
        shell_output("sleep 0.02; echo '# A remark' >>\"$UI\"");
        assert_runs_once(tools[i % 2]);
    }
}

static void a_renamed_input_is_followed_under_its_new_name(void **state) {
    static const char *const inputs[] = {"old.yaml", "a=b;c.yaml"};
    for (size_t i = 0; i < 2 * sizeof inputs / sizeof *inputs; i++) {
        start_project(inputs[i / 2]);
        assert_runs_once(tools[i % 2]);
        shell_output("mv \"$UI\" new=1.yaml");
        assert_int_equal(setenv("UI", "new=1.yaml", 1), 0);
        /* Ninja takes a second run to learn the new input's time. */
        shell_output("rm runs; %s && %s && test -e runs", tools[i % 2], tools[i % 2]);
        shell_output("sleep 0.02; touch new=1.yaml");
        assert_runs_once(tools[i % 2]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(any_input_is_followed_and_an_edit_rebuilds_once),
        shell_test(a_renamed_input_is_followed_under_its_new_name),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
