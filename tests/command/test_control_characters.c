/* No command prints a user's control characters raw, wherever they come from. */
#include "tests/support/shell.h"

#include <stdlib.h>
#include <string.h>

/* Escape, bell, delete, and the one-character form of "escape [". */
#define RAW "x\033[2J\a\177\302\233"
#define IN_YAML "\"x\\e[2J\\a\\x7F\\x9B\""
#define IN_PO "\"x\\033[2J\\a\\177\\302\\233\""

#define HEAD "fascia: 1\nname: u\ndisplay: {module: WH2004G2}\nhome: main\n"
#define MENU(items) "menus: [{id: main, items: [" items "]}]\n"
#define GO "{label: Go, action: go}"

static void assert_harmless(const char *line) {
    const shell_result_t result = shell_run("%s", line);
    const char *said = arena_format(shell_arena(), "%s%s", result.out, result.err);
    assert_in_range(result.status, 0, 2);
    if (strpbrk(said, "\033\a\177") != NULL || strstr(said, "\302\233") != NULL) {
        fail_msg("a control character came from: %s", line);
    }
}

static void assert_every_command_is_harmless(const char *arguments) {
    static const char *const commands[] = {
        "check --report %s",
        "compile %s -o out --depfile /dev/stdout",
        "preview %s --record /dev/stdout <ui.script",
        "play %s ui.script --trace /dev/stdout",
        "map %s -o map && cat map/index.html",
        "strings %s",
    };
    for (size_t i = 0; i < sizeof commands / sizeof *commands; i++) {
        assert_harmless(arena_format(shell_arena(), "fascia %s",
                                     arena_format(shell_arena(), commands[i], arguments)));
    }
}

static int enter(void **state) {
    const int failed = shell_enter(state) | setenv("RAW", RAW, 1);
    shell_save("ui.yaml", HEAD MENU(GO));
    shell_save("ui.script", "show\nselect\nshow\n");
    return failed;
}

static void in_arguments_and_file_names(void **state) {
    static const char *const lines[] = {
        "fascia \"$RAW\"",
        "fascia check \"--$RAW\"",
        "fascia modules \"$RAW\"",
        "fascia init \"$RAW\"; fascia init \"$RAW\"",
        "fascia schema -o \"ui.yaml/$RAW\"",
        "fascia export ui.yaml -o \"ui.yaml/$RAW\"",
        "fascia compile ui.yaml -o \"$RAW\"",
        "fascia map ui.yaml -o map --pitch \"$RAW\"",
        "fascia preview ui.yaml --device \"./$RAW/none\"",
        "fascia play ui.yaml \"$RAW.script\"",
    };
    for (size_t i = 0; i < sizeof lines / sizeof *lines; i++) {
        assert_harmless(lines[i]);
    }
    assert_every_command_is_harmless("\"$RAW.yaml\"");
    shell_save(RAW ".yaml", HEAD MENU(GO));
    assert_every_command_is_harmless("\"$RAW.yaml\"");
    assert_every_command_is_harmless("ui.yaml --module \"$RAW\"");
    assert_every_command_is_harmless("ui.yaml --language \"$RAW\"");
}

static void in_yaml_and_po_files(void **state) {
    static const char *const uis[] = {
        HEAD MENU("{label: " RAW ", action: go}"),
        HEAD MENU("{label: " IN_YAML ", action: go}"),
        HEAD MENU("{label: " IN_YAML ", items: [" GO "]}"),
        HEAD MENU("{label: Go, action: " IN_YAML "}"),
        HEAD MENU(GO) IN_YAML ": 1\n",
        HEAD MENU(GO) "include: [{file: " IN_YAML "}]\n",
        HEAD MENU("{label: C, edit: c}") "values: [{id: c, type: choice, options: [" IN_YAML
                                         ", b]}]\n",
        HEAD MENU(GO) "languages: [{id: de, po: de.po}, {id: en}]\n",
        HEAD MENU(GO) "languages: [{id: en}, {id: de, po: broken.po}]\n",
    };
    shell_save("de.po", "msgid \"Go\"\nmsgstr " IN_PO "\n");
    shell_save("broken.po", RAW "\n");
    for (size_t i = 0; i < sizeof uis / sizeof *uis; i++) {
        shell_save("ui.yaml", uis[i]);
        assert_every_command_is_harmless("ui.yaml");
    }
}

static void in_scripts(void **state) {
    static const char *const scripts[] = {
        RAW "\n",
        "expect 0 \"" RAW "\"\n",
        "select # " RAW "\n",
        "set t \"" RAW "\"\nshow\n",
        "list l \"" RAW "\"\nshow\ndown\nselect\nshow\n",
    };
    shell_save("ui.yaml", HEAD MENU("{label: T, edit: t}, {label: L, go: l}") //
               "values: [{id: t, type: text, length: 9}]\nlists: [{id: l}]\n");
    shell_output("fascia play ui.yaml ui.script");
    for (size_t i = 0; i < sizeof scripts / sizeof *scripts; i++) {
        shell_save("ui.script", scripts[i]);
        assert_harmless("fascia play ui.yaml ui.script --trace /dev/stdout");
        assert_harmless("fascia preview ui.yaml --record ui.script/unwritable <ui.script");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(in_arguments_and_file_names, enter),
        cmocka_unit_test_setup(in_yaml_and_po_files, enter),
        cmocka_unit_test_setup(in_scripts, enter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
