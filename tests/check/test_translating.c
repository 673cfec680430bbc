/* From `fascia strings`, through gettext's own tools, to the glass. */
#include "tests/check/checked.h"
#include "tests/support/shell.h"

#define GERMAN "languages: [{id: en}, {id: de, po: de.po}]\n"
#define DOOR                                                                                       \
    ON_2X16 GERMAN "values: [{id: n, type: number, max: 99, unit: min}]\n"                         \
                   "menus:\n- id: main\n  items:\n"                                                \
                   "  - {label: Open, context: verb, action: open}\n"                              \
                   "  - {label: Open, edit: n}\n"                                                  \
                   "  - {label: 'Say \"{n}\"', action: say, confirm: on}\n"                        \
                   "  - {label: '1 + 1', action: add}\n"

static void the_template_has_each_text_once_with_its_room(void **state) {
    shell_save("ui.yaml", DOOR);
    (void)shell_output("fascia strings ui.yaml -o ui.pot");
    assert_string_equal(
        shell_output("msgcat --no-wrap ui.pot | sed 1,8d"),
        "#. A unit, which may stay untranslated.\n#: ui.yaml:6\nmsgid \"min\"\nmsgstr \"\"\n\n"
        "#. Its row has 15 cells for it.\n#: ui.yaml:10\nmsgctxt \"verb\"\nmsgid \"Open\"\nmsgstr "
        "\"\"\n\n"
        "#. Its row has 9 cells for it.\n#: ui.yaml:11\nmsgid \"Open\"\nmsgstr \"\"\n\n"
        "#. Keep what is in {braces} as it is. Its row has 15 cells for it.\n#: ui.yaml:12\n"
        "msgid \"Say \\\"{n}\\\"\"\nmsgstr \"\"\n\n"
        "#: ui.yaml:12\nmsgid \"Are you sure?\"\nmsgstr \"\"\n\n"
        "#: ui.yaml:12\nmsgid \"No\"\nmsgstr \"\"\n\n"
        "#: ui.yaml:12\nmsgid \"Yes\"\nmsgstr \"\"\n");
}

static void special_labels_and_units_are_translated(void **state) {
    shell_save("ui.yaml", ON_2X16 GERMAN
               "values: [{id: n, type: number, max: 9, optional: on, special: [{value: 0, label: "
               "Never}], units: [{when: true, unit: days}]}]\n"
               "menus: [{id: main, items: [{label: '1', show: n}]}]\n");
    assert_string_equal(shell_output("fascia strings ui.yaml | grep -cE '^msgid \"(Never|days)\"'"),
                        "2\n");
    shell_save("de.po", "msgid \"Never\"\nmsgstr \"Nie\"\nmsgid \"days\"\nmsgstr \"Tage\"\n");
    shell_save("script", "expect \"-Tage\"\nset n 0\nexpect \"Nie\"\nset n 2\nexpect \"2Tage\"\n");
    (void)shell_output("fascia play ui.yaml script --language de");
}

static void translate(void) {
    shell_save("ui.yaml", DOOR);
    shell_save("words.po", "msgid \"\"\nmsgstr \"Content-Type: text/plain; charset=UTF-8\\n\"\n"
                           "msgctxt \"verb\"\nmsgid \"Open\"\nmsgstr \"Öffnen\"\n"
                           "msgid \"Open\"\nmsgstr \"Offen\"\n"
                           "msgid \"Say \\\"{n}\\\"\"\nmsgstr \"\\\"{n}\\\" sagen\"\n"
                           "msgid \"Are you sure?\"\nmsgstr \"Sicher?\"\n"
                           "msgid \"No\"\nmsgstr \"Nein\"\nmsgid \"Yes\"\nmsgstr \"Ja\"\n");
    (void)shell_output("fascia strings ui.yaml -o ui.pot && msgmerge -q words.po ui.pot -o de.po");
}

static void a_merged_translation_reaches_the_glass(void **state) {
    translate();
    (void)shell_output("fascia check ui.yaml --strict");
    assert_string_equal(
        shell_output(
            "printf 'show\\ncw 2\\nshow\\nselect\\nshow' | fascia play ui.yaml - --language de"),
        "|>Öffnen         |\n| Offen     0min↓|\n\n"
        "| Offen     0min↑|\n|>\"0min\" sagen  ↓|\n\n"
        "|Sicher?         |\n|   [Nein] Ja    |\n\n");
}

static void however_msgcat_rewrites_it_the_c_is_the_same(void **state) {
    static const char *const ways[] = {"-t ISO-8859-1", "--width=12", "--escape", "--indent",
                                       "--sort-output --no-location"};
    translate();
    (void)shell_output("fascia compile ui.yaml -o first && mv de.po clean.po");
    for (size_t i = 0; i < sizeof ways / sizeof *ways; i++) {
        (void)shell_output("msgcat %s clean.po -o de.po && fascia compile ui.yaml -o again &&"
                           "cmp first/test_ui.c again/test_ui.c",
                           ways[i]);
    }
}

static void a_label_that_changes_is_untranslated_until_someone_has_looked(void **state) {
    translate();
    (void)shell_output("sed -i s/Say/Says/ ui.yaml && fascia strings ui.yaml | msgmerge -q -U "
                       "de.po - && grep fuzzy de.po");
    assert_refused(shell_run("fascia check ui.yaml --strict"), 1,
                   "ui.yaml:12:13: warning: 'Says \"{n}\"' has no translation (in de)\n");
    (void)shell_output("fascia check ui.yaml --strict --language en");
    (void)shell_output("printf 'cw 2\\nexpect \"Says\"' | fascia play ui.yaml - --language de");
}

static void a_fault_of_a_translation_is_shown_in_its_file(void **state) {
    shell_save("ui.yaml", ON_2X16 GERMAN VALUES("{id: n, type: number, max: 99}")
                              MENU("{label: Heat, edit: n}"));
    shell_save("de.po", "msgid \"Heat\"\nmsgstr \"Heiztemperatur\"\n");
    const shell_result_t result = shell_run("fascia check ui.yaml");
    assert_refused(
        result, 0,
        "de.po:2:8: warning: this label must scroll by 2 cells: it needs 14, and has 12; "
        "'short' can give a shorter one (in de)\n");
    assert_holds(result.err, "note: |>Heiztemperat 99|\n");
    shell_save("de.po", "msgid \"Heat\"\nmsgstr \"Hitze {n}\"\n");
    assert_refused(
        shell_run("fascia check ui.yaml"), 1,
        "de.po:2:8: error: the translation's placeholders differ from the source's: it adds {n}\n");
    assert_refused(shell_run("rm de.po; fascia check ui.yaml"), 1,
                   "ui.yaml:5:36: error: cannot read 'de.po'");
    (void)shell_output("fascia strings ui.yaml");
}

static void a_short_label_needs_translating_only_where_it_is_needed(void **state) {
    shell_save("ui.yaml",
               ON_2X16 GERMAN MENU("{label: Start the machine, short: Start, action: a}"));
    shell_save("de.po", "msgid \"Start the machine\"\nmsgstr \"Maschine an\"\n");
    (void)shell_output("fascia check ui.yaml --strict");
    shell_save("de.po", "msgid \"Start the machine\"\nmsgstr \"Maschine starten\"\n");
    assert_refused(shell_run("fascia check ui.yaml"), 0,
                   "ui.yaml:6:62: warning: 'Start' has no translation (in de)");
}

static void the_thermostats_files_hold_all_its_texts_and_no_others(void **state) {
    (void)shell_output("fascia strings '" SOURCE_DIR
                       "/examples/thermostat/thermostat.yaml' -o ui.pot");
    assert_string_equal(
        shell_output("for po in '" SOURCE_DIR
                     "'/examples/thermostat/*.po; do msgmerge -q -N \"$po\" ui.pot |"
                     " msgattrib --only-obsolete; done"),
        "");
    assert_lacks(shell_run("fascia check '" SOURCE_DIR "/examples/thermostat/thermostat.yaml'").err,
                 "no translation");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(the_template_has_each_text_once_with_its_room),
        shell_test(special_labels_and_units_are_translated),
        shell_test(a_merged_translation_reaches_the_glass),
        shell_test(however_msgcat_rewrites_it_the_c_is_the_same),
        shell_test(a_label_that_changes_is_untranslated_until_someone_has_looked),
        shell_test(a_fault_of_a_translation_is_shown_in_its_file),
        shell_test(a_short_label_needs_translating_only_where_it_is_needed),
        shell_test(the_thermostats_files_hold_all_its_texts_and_no_others),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
