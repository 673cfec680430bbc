#include "tests/check/checked.h"
#include "tests/support/shell.h"

#define HEAD "fascia: 1\nname: kettle\ndisplay: {module: WH2004G2}\nhome: main\n"
#define SEVENTEEN "{label: Seventeen letters, action: a}"

static void strict_fails_on_a_warning(void **state) {
    shell_save("ui.yaml", ON_2X16 MENU(SEVENTEEN));
    assert_refused(shell_run("fascia check ui.yaml"), 0, "ui.yaml:5:36: warning: this label");
    assert_refused(shell_run("fascia check ui.yaml --strict"), 1,
                   "ui.yaml:5:36: warning: this label");
    assert_string_equal(shell_output("fascia check ui.yaml --strict --module MC22005A6W"), "");
}

static void on_every_module_a_message_is_said_once_and_names_its_modules(void **state) {
    shell_save("ui.yaml", HEAD MENU(SEVENTEEN ", {label: A, action: a, visible_if: false}"));
    const shell_result_t result =
        shell_run("fascia check ui.yaml --module ALL 2>&1 | grep warning:");
    assert_string_equal(
        result.out,
        "ui.yaml:5:101: warning: this condition is never true, whatever the values are within "
        "their "
        "ranges\n"
        "ui.yaml:5:36: warning: this label must scroll by 2 cells: it needs 17, and has 15; "
        "'short' "
        "can give a shorter one (on MC11609A6W, RC1602B5, MCCOG21605B6W)\n");
}

static void an_error_on_one_module_fails_them_all(void **state) {
    shell_save("ui.yaml", HEAD "screens: [{id: main, layouts: [{size: 2x16, widgets: []}]}]\n");
    assert_string_equal(shell_output("fascia check ui.yaml"), "");
    assert_refused(shell_run("fascia check ui.yaml --module all"), 1, " (on MC11609A6W)\n");
    assert_refused(shell_run("fascia compile ui.yaml -o . --module all"), 2, "'all'");
}

static void the_report_gives_storage_and_each_pages_glyphs(void **state) {
    shell_save("ui.yaml",
               HEAD VALUES("{id: n, type: number, max: 9, persist: on}")
                   MENU("{label: '{:bell}{:lock}', go: level}") "screens: [{id: level, " LAYOUT(
                       "{type: text, text: '{:bell}'}") "}]\n");
    const char *report = shell_output("fascia check ui.yaml --report");
    assert_holds(report, "kettle on WH2004G2 (4x20, 8 slots)\n  bytes        AVR  32-bit\n");
    assert_holds(report, "  glyphs  page\n       1  screen level\n       2  menu main\n");
    const char *bytes =
        shell_output("fascia check ui.yaml --report | awk '/storage/ { printf $2 }'");
    assert_holds(shell_output("fascia compile ui.yaml -o . && grep STORAGE kettle_ui.h"),
                 arena_format(shell_arena(), "KETTLE_STORAGE_BYTES %s", bytes));
    assert_string_equal(shell_output("fascia check ui.yaml --report --module all | grep -c slots"),
                        "5\n");
}

static void a_language_must_be_one_of_the_uis(void **state) {
    shell_save("ui.yaml", HEAD MENU(SEVENTEEN));
    assert_refused(shell_run("fascia check ui.yaml --language de"), 1,
                   "ui.yaml:1:1: error: there is no language 'de': the UI has no 'languages'");
}

static void a_ui_with_errors_gets_no_report(void **state) {
    shell_save("ui.yaml", HEAD SCREEN("{type: text, text: A}, {type: text, text: B}"));
    const shell_result_t result = shell_run("fascia check ui.yaml --report");
    assert_refused(result, 1, "overlaps");
    assert_string_equal(result.out, "");
}

/* The printer takes file names with any accents, and so cannot promise a slot for each. */
static void the_examples_have_no_warning_but_for_a_charset(void **state) {
    assert_string_equal(shell_output("for ui in '" SOURCE_DIR
                                     "'/examples/*/*.yaml; do fascia check \"$ui\" 2>&1 || "
                                     "echo \"$ui: error: failed\"; done | grep -E "
                                     "'(warning|error):' | grep -v 'printer.yaml.*charset'; true"),
                        "");
}

static const char *block_of_the_docs(const char *language) {
    return shell_output(
        "sed -n '/^```%s/,/^```$/p' '" SOURCE_DIR "/docs/check.md' | grep -v '^```'", language);
}

static void the_docs_show_the_message_that_their_yaml_gets(void **state) {
    shell_save("ui.yaml", block_of_the_docs("yaml"));
    assert_string_equal(shell_run("fascia check ui.yaml").err, block_of_the_docs("text"));
}

static void the_schema_has_each_key_with_its_help(void **state) {
    (void)shell_output("fascia schema -o ui.json && fascia schema | cmp - ui.json");
    assert_string_equal(shell_output("jq -r '.properties | keys | join(\" \")' ui.json"),
                        "alerts backlight_colors dialogs display fascia glyphs home idle include "
                        "indicators input keys languages lists menu_style menus name page_depth "
                        "remote screens settings start toasts values\n");
    assert_string_equal(
        shell_output(
            "jq -c '[.. | .properties? | objects | to_entries[] | select(.key != \"<<\" and "
            "(.value.description | not)) | .key]' ui.json"),
        "[]\n");
    assert_holds(shell_output("jq -c '.. | .module? | objects' ui.json"), "\"WH2004G2\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(strict_fails_on_a_warning),
        shell_test(on_every_module_a_message_is_said_once_and_names_its_modules),
        shell_test(an_error_on_one_module_fails_them_all),
        shell_test(the_report_gives_storage_and_each_pages_glyphs),
        shell_test(a_language_must_be_one_of_the_uis),
        shell_test(a_ui_with_errors_gets_no_report),
        shell_test(the_examples_have_no_warning_but_for_a_charset),
        shell_test(the_docs_show_the_message_that_their_yaml_gets),
        shell_test(the_schema_has_each_key_with_its_help),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
