/* What `fascia compile` writes, and what it leaves alone. */
#include "tests/check/checked.h"
#include "tests/support/shell.h"

#define UI(label) ON_2X16 MENU("{label: " label ", action: go}")
#define COMPILE "fascia compile ui.yaml -o out"

static void compile_long_ago(void) {
    shell_save("ui.yaml", UI("Start"));
    (void)shell_output(COMPILE " && touch -d 2001-01-01 out/* && cp -a out before");
}

static const char *rewritten(void) {
    return shell_output("find out -type f -newermt 2002-01-01 | sort");
}

static void only_an_output_that_changes_is_written(void **state) {
    compile_long_ago();
    shell_save("ui.yaml", "# A remark\n" UI("Start"));
    (void)shell_output("unset MAKELEVEL; " COMPILE);
    assert_string_equal(rewritten(), "");
    shell_save("ui.yaml", UI("Begin"));
    (void)shell_output("unset MAKELEVEL; " COMPILE);
    assert_string_equal(rewritten(), "out/test_ui.c\n");
}

static void a_reader_of_the_old_file_sees_all_of_it(void **state) {
    compile_long_ago();
    shell_save("ui.yaml", UI("Begin"));
    (void)shell_output("{ " COMPILE " && cmp - before/test_ui.c; } <out/test_ui.c");
    assert_holds(shell_load("out/test_ui.c"), "Begin");
}

static void assert_untouched(void) {
    assert_string_equal(rewritten(), "");
    (void)shell_output("diff -r before out");
}

static void an_error_leaves_the_earlier_outputs(void **state) {
    compile_long_ago();
    shell_save("ui.yaml", UI("Begin, edit: n"));
    assert_refused(shell_run(COMPILE), 1, "error:");
    assert_untouched();
    shell_save("ui.yaml", UI("Seventeen letters"));
    assert_refused(shell_run(COMPILE " --strict"), 1, "warning:");
    assert_untouched();
}

static void if_one_output_cannot_be_written_none_is(void **state) {
    compile_long_ago();
    shell_save("ui.yaml", UI("Begin"));
    assert_refused(shell_run(COMPILE " --depfile ui.yaml/ui.d"), 1, "cannot write 'ui.yaml/ui.d'");
    assert_untouched();
    assert_refused(shell_run("trap '' XFSZ; ulimit -f 2; " COMPILE), 1, "File too large");
    assert_untouched();
}

static void an_input_is_never_written_over(void **state) {
    shell_save("ui.yaml", UI("Start"));
    assert_refused(shell_run(COMPILE " --depfile ./ui.yaml"), 1, "it is one of the inputs");
    assert_refused(shell_run("fascia strings ui.yaml -o ui.yaml"), 1, "it is one of the inputs");
    assert_string_equal(shell_load("ui.yaml"), UI("Start"));
}

static void the_same_ui_gives_the_same_c_wherever_it_is_kept(void **state) {
    compile_long_ago();
    (void)shell_output(
        "mkdir 'a*' && cp ui.yaml 'a*/?\?\"%%s\\.yaml' && fascia compile a*/*.yaml -o other &&"
        "fascia compile - -o piped <ui.yaml");
    (void)shell_output(
        "for f in c h; do cmp out/*.$f other/*.$f && cmp out/*.$f piped/*.$f || exit; done");
}

#define PART "my #1 $part: a.yaml"

static void save_ui_of_parts(void) {
    shell_save("ui.yaml", UI("Start") "include: [{file: '" PART "'}]\n"
                                      "languages: [{id: en}, {id: de, po: de.po}]\n");
    shell_save(PART, "include: [{file: splash}]\n");
    shell_save("de.po", "");
}

static void the_depfile_names_every_input_that_is_a_file(void **state) {
    save_ui_of_parts();
    assert_int_equal(shell_run(COMPILE).status, 0);
    assert_string_equal(shell_load("out/test_ui.d"),
                        "out/test_ui.c out/test_ui.h: \\\n  ui.yaml \\\n"
                        "  my\\ \\#1\\ $$part\\:\\ a.yaml \\\n  de.po\n"
                        "\nui.yaml:\n\nmy\\ \\#1\\ $$part\\:\\ a.yaml:\n\nde.po:\n");
}

/* The line `is_stale` succeeds if the tool has something to do. */
static void assert_follows_each_input(const char *build, const char *is_stale) {
    static const char *const inputs[] = {"ui.yaml", PART, "de.po"};
    for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
        assert_int_equal(shell_run("touch -d 2001-01-01 * && %s", build).status, 0);
        assert_int_not_equal(shell_run("%s", is_stale).status, 0);
        assert_int_equal(shell_run("touch -d tomorrow '%s' && %s", inputs[i], is_stale).status, 0);
    }
}

static void make_and_ninja_read_the_depfile(void **state) {
    save_ui_of_parts();
    shell_save("Makefile", "out/test_ui.c:\n\t" COMPILE "\n-include out/test_ui.d\n");
    assert_follows_each_input("make", "make -q; [ $? = 1 ]");
    shell_save("build.ninja", "rule ui\n  command = " COMPILE "\n  depfile = out/test_ui.d\n"
                              "build out/test_ui.c out/test_ui.h: ui\n");
    assert_follows_each_input("ninja", "ninja -n | grep 'fascia compile'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(only_an_output_that_changes_is_written),
        shell_test(a_reader_of_the_old_file_sees_all_of_it),
        shell_test(an_error_leaves_the_earlier_outputs),
        shell_test(if_one_output_cannot_be_written_none_is),
        shell_test(an_input_is_never_written_over),
        shell_test(the_same_ui_gives_the_same_c_wherever_it_is_kept),
        shell_test(the_depfile_names_every_input_that_is_a_file),
        shell_test(make_and_ninja_read_the_depfile),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
