/* What every subcommand shares: help, flags, exit statuses and the writing of files. */
#include "tests/command/kettle.h"

#include <string.h>

static const char *const commands[] = {"check",   "compile", "preview", "play",   "map",
                                       "strings", "schema",  "modules", "export", "init"};

static void help_lists_each_command_and_each_has_its_own(void **state) {
    const char *overview = shell_output("fascia --help");
    assert_string_equal(shell_output("fascia help"), overview);
    assert_string_equal(shell_output("fascia -h"), overview);
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        assert_holds(overview, arena_format(shell_arena(), "\n  %s ", commands[i]));
        assert_holds(shell_output("fascia %s --help", commands[i]),
                     arena_format(shell_arena(), "usage: fascia %s ", commands[i]));
    }
    assert_holds(shell_output("fascia map ui.yaml -h"), "\n  -o, --output DIR ");
}

static void the_manual_has_each_command_with_each_of_its_flags(void **state) {
    const char *manual = shell_load(SOURCE_DIR "/docs/command.md");
    const char *line = strstr(shell_output("fascia --help"), "\n  ");
    for (; strncmp(line, "\n  ", 3) == 0; line = strchr(line + 1, '\n')) {
        const char *name = arena_copy(shell_arena(), line + 3, strcspn(line + 3, " "));
        const char *row = strstr(manual, arena_format(shell_arena(), "\n| `fascia %s", name));
        assert_non_null(row);
        row = arena_copy(shell_arena(), row, 1 + strcspn(row + 1, "\n"));
        const char *help = shell_output("fascia %s --help", name);
        for (const char *flag = help; (flag = strstr(flag + 1, "\n  -")) != NULL;) {
            assert_holds(row, arena_copy(shell_arena(), flag + 3, strcspn(flag + 3, " ,")));
        }
    }
}

static void the_version_is_the_projects(void **state) {
    assert_string_equal(shell_output("fascia --version"), "fascia " FASCIA_VERSION "\n");
}

static void modules_lists_the_catalogue(void **state) {
    assert_non_null(
        strstr(shell_output("fascia modules"), "\nDOGM163              3x16  st7036      spi "));
    assert_string_equal(shell_output("fascia modules | head -n 6"),
                        "module               size  controller  bus        rom\n"
                        "MC11609A6W           1x16  splc780     parallel4  a00\n"
                        "RC1602B5             2x16  rw1063      i2c        a00\n"
                        "MCCOG21605B6W        2x16  st7032      i2c        st7032\n"
                        "MC22005A6W           2x20  rw1063      spi        a00\n"
                        "WH2004G2             4x20  rw1063      i2c        a00\n");
}

static void a_wrong_call_is_status_2_with_its_cause(void **state) {
    static const char *const cases[][2] = {
        {"", "usage: fascia COMMAND"},
        {"previw", "there is no command 'previw'; did you mean 'preview'?"},
        {"play ui.yaml", "an argument is missing\nusage: fascia play UI.yaml SCRIPT"},
        {"modules all", "'all' is one argument too many"},
        {"play ui.yaml - --trase t", "'play' has no flag '--trase'; did you mean '--trace'?"},
        {"play ui.yaml - -x", "'play' has no flag '-x'"},
        {"play ui.yaml - --png", "'--png' needs FILE"},
        {"play ui.yaml - --png=", "'--png' needs FILE"},
        {"check ui.yaml --strict=yes", "'--strict' takes no argument"},
        {"play ui.yaml - --module RC1602", "did you mean 'RC1602B5'?"},
        {"play ui.yaml - --module all", "'all'"},
        {"play ui.yaml - --pitch 0", "'--pitch' takes 1 to 20 pixels, not '0'"},
        {"map ui.yaml -o m --pitch 21", "not '21'"},
        {"map ui.yaml -o m --pitch 3px", "not '3px'"},
        {"play - -", "cannot both be standard input"},
        {"map ui.yaml", "'-o DIR' is missing"},
        {"preview -", "cannot take standard input"},
        {"preview ui.yaml --record ./ui.yaml", "'--record' would overwrite the UI"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const shell_result_t result = shell_run("fascia %s", cases[i][0]);
        assert_refused(result, 2, cases[i][1]);
        assert_string_equal(result.out, "");
    }
    assert_string_equal(shell_output("ls"), "ui.yaml\n");
}

static void wrong_input_is_status_1_with_its_place(void **state) {
    static const char *const calls[] = {"play %s /dev/null", "map %s -o m", "preview %s"};
    shell_output("sed 's/home: main/home: mian/' ui.yaml >bad.yaml");
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        assert_refused(shell_run("fascia %s", arena_format(shell_arena(), calls[i], "bad.yaml")), 1,
                       "bad.yaml:4:7: error: ");
        assert_refused(shell_run("fascia %s", arena_format(shell_arena(), calls[i], "none.yaml")),
                       1, "'none.yaml': No such file");
    }
    assert_refused(shell_run("fascia play ui.yaml none.script"), 1, "'none.script': No such file");
    assert_refused(play_with("--language de", ""), 1, "'de'");
    assert_string_equal(shell_output("ls"), "bad.yaml\nui.script\nui.yaml\n");
}

static void flags_go_anywhere_and_in_either_form(void **state) {
    const char *one_row = "|>Cups         4↓|\n\n";
    shell_output("echo show >-s");
    assert_string_equal(shell_output("fascia play --module=mc11609a6w -- ui.yaml -s"), one_row);
    assert_string_equal(shell_output("fascia play ui.yaml --module MC11609A6W - <./-s"), one_row);
    assert_string_equal(shell_output("fascia play - ./-s --module MC11609A6W <ui.yaml"), one_row);
    shell_output("fascia map -om ui.yaml && test -s m/index.html");
}

static void output_that_is_lost_is_an_error(void **state) {
    assert_refused(shell_run("fascia modules >/dev/full"), 1, "cannot write the output: No space");
    assert_refused(play_with("--trace /dev/full", ""), 1, "cannot write '/dev/full': No space");
}

static void files_are_written_all_or_none(void **state) {
    shell_save("old.trace", "kept");
    assert_refused(play_with("--trace old.trace --png ui.yaml/new.png", ""), 1,
                   "cannot write 'ui.yaml/new.png': Not a directory");
    assert_refused(play_with("--trace old.trace --vcd old.trace", ""), 1,
                   "cannot write 'old.trace': two outputs have that name");
    assert_string_equal(shell_load("old.trace"), "kept");
    assert_string_equal(shell_output("ls"), "old.trace\nui.script\nui.yaml\n");
}

static void no_output_replaces_an_input(void **state) {
    shell_save("more.yaml", "values: [{id: more, type: toggle}]\n");
    shell_output("echo 'include: [{file: more.yaml}]' >>ui.yaml; cp ui.yaml copy");
    assert_refused(play_with("--png ./ui.yaml", "cw"), 1, "'./ui.yaml': it is one of the inputs");
    assert_refused(play_with("--gif more.yaml", "cw"), 1, "'more.yaml': it is one of the inputs");
    assert_refused(play_with("--trace ui.script", "cw"), 1, "'ui.script': it is one of the inputs");
    assert_refused(shell_run("fascia preview ui.yaml --record more.yaml"), 1, "one of the inputs");
    assert_string_equal(shell_load("ui.yaml"), shell_load("copy"));
    assert_string_equal(shell_load("ui.script"), "cw");
    assert_holds(shell_load("more.yaml"), "id: more");
}

static void folders_are_made_links_are_followed_and_a_like_file_is_left_alone(void **state) {
    played_with("--trace a/b/trace", "");
    shell_output("ln -s a/b/trace link");
    const char *inode = shell_output("stat -c %%i a/b/trace");
    played_with("--trace link", "");
    assert_string_equal(shell_output("stat -c %%i a/b/trace"), inode);
    played_with("--trace link", "show");
    assert_holds(shell_output("test -L link && cat a/b/trace"), " show\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        kettle_test(help_lists_each_command_and_each_has_its_own),
        kettle_test(the_manual_has_each_command_with_each_of_its_flags),
        kettle_test(the_version_is_the_projects),
        kettle_test(modules_lists_the_catalogue),
        kettle_test(a_wrong_call_is_status_2_with_its_cause),
        kettle_test(wrong_input_is_status_1_with_its_place),
        kettle_test(flags_go_anywhere_and_in_either_form),
        kettle_test(output_that_is_lost_is_an_error),
        kettle_test(files_are_written_all_or_none),
        kettle_test(no_output_replaces_an_input),
        kettle_test(folders_are_made_links_are_followed_and_a_like_file_is_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
