/* `fascia size`. How large a feature is belongs to the benchmark; here, where the bytes are put. */
#include "tests/support/shell.h"
#include "tests/support/ui.h"

#include <stdlib.h>
#include <string.h>

#define MENU "menus: [{id: main, items: [{label: Go, action: go}]}]\n"

typedef struct {
    long avr_flash, avr_ram, m0_flash, m0_ram;
    const char *place;
} row_t;

static row_t row_of(const char *report, const char *feature) {
    char *rest = strstr(report, arena_format(shell_arena(), "\n%s  ", feature));
    assert_non_null(rest);
    rest += 1 + strlen(feature);
    row_t row;
    row.avr_flash = strtol(rest, &rest, 10);
    row.avr_ram = strtol(rest, &rest, 10);
    row.m0_flash = strtol(rest, &rest, 10);
    row.m0_ram = strtol(rest, &rest, 10);
    rest += strspn(rest, " ");
    row.place = arena_copy(shell_arena(), rest, strcspn(rest, "\n"));
    return row;
}

static void a_feature_is_listed_with_the_line_that_first_needs_it(void **state) {
    shell_save("ui.yaml", ON_2X16 MENU);
    const char *plain = shell_output("fascia size ui.yaml");
    assert_lacks(plain, "settings");
    assert_string_equal(row_of(plain, "menus").place, "ui.yaml:5");
    assert_int_equal(row_of(plain, "display").avr_ram, 2 * 2 * 16);

    shell_save("ui.yaml", ON_2X16 MENU "values:\n- {id: a, type: toggle}\n"
                                       "- {id: b, type: toggle, persist: on}\n");
    const char *saving = shell_output("fascia size ui.yaml");
    const row_t settings = row_of(saving, "settings");
    assert_string_equal(settings.place, "ui.yaml:8");
    /* Most of what the firmware gained is the settings' own. */
    const row_t before = row_of(plain, "total");
    const row_t after = row_of(saving, "total");
    const long avr_gain = after.avr_flash - before.avr_flash;
    const long m0_gain = after.m0_flash - before.m0_flash;
    assert_in_range(settings.avr_flash, avr_gain / 2, avr_gain);
    assert_in_range(settings.m0_flash, m0_gain / 2, m0_gain);

    char *ram = strstr(shell_output("fascia check ui.yaml --report"), "RAM") + strlen("RAM");
    assert_int_equal(after.avr_ram, strtol(ram, &ram, 10));
    assert_int_equal(after.m0_ram, strtol(ram, NULL, 10));
}

static void one_compiler_is_enough_and_no_file_is_left(void **state) {
    shell_save("ui.yaml", ON_2X16 MENU);
    const char *report =
        shell_output("mkdir bin \"it's here\" && for tool in gcc nm size addr2line; do "
                     "ln -s \"$(command -v avr-$tool)\" bin; done && "
                     "TMPDIR=\"$PWD/it's here\" PATH=$PWD/bin '" BUILD_DIR "/fascia' size ui.yaml");
    assert_holds(report, "AVR");
    assert_lacks(report, "Cortex");
    assert_string_equal(shell_output("ls -A \"it's here\""), "");
}

static void with_no_compiler_it_says_what_to_install(void **state) {
    shell_save("ui.yaml", ON_2X16 MENU);
    assert_refused(shell_run("PATH=/nowhere '" BUILD_DIR "/fascia' size ui.yaml"), 1,
                   "install gcc-avr avr-libc, or gcc-arm-none-eabi");
    assert_refused(shell_run("TMPDIR=/nowhere fascia size ui.yaml"), 1,
                   "cannot make a folder in '/nowhere'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(a_feature_is_listed_with_the_line_that_first_needs_it),
        shell_test(one_compiler_is_enough_and_no_file_is_left),
        shell_test(with_no_compiler_it_says_what_to_install),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
