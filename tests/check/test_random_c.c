/* The C of random UIs compiles without a warning, and is as large as `check --report` says. */
#include "tests/check/generated.h"
#include "tests/check/random_ui.h"
#include "tests/support/shell.h"

#include <stdlib.h>
#include <string.h>

enum { UIS = 12, FIRST_SEED = 1000 };

typedef struct {
    long avr, wide;
} bytes_t;

static bytes_t reported(const char *report, const char *row) {
    char *rest = strstr(report, row);
    assert_non_null(rest);
    const long avr = strtol(rest + strlen(row), &rest, 10);
    return (bytes_t){avr, strtol(rest, NULL, 10)};
}

/* Without optimisation, no table is dropped or merged, and the compiler adds none. */
static void assert_sizes(const char *tools, const char *flags, long ram_bytes, long table_bytes) {
    shell_save("probe.c", arena_format(shell_arena(),
                                       "#include \"random_ui.c\"\n"
                                       "_Static_assert(sizeof(random_t) == %ld, \"RAM\");\n",
                                       ram_bytes));
    const char *sum = shell_output(
        "%s-gcc %s" STRICT_FLAGS "-c probe.c && %s-nm -S -t d probe.o |"
        " awk '$3 != \"t\" && $4 ~ /_column$|^fascia_bytes$/ { sum += $2 } END { print sum }'",
        tools, flags, tools);
    assert_int_equal(strtol(sum, NULL, 10), table_bytes);
}

static void assert_builds_as_reported(void) {
    const char *report = shell_output("fascia check ui.yaml --strict --report");
    const bytes_t ram = reported(report, "RAM");
    const bytes_t tables = reported(report, "tables");
    (void)shell_output("fascia compile ui.yaml -o . --strict");
    (void)shell_output("gcc -std=c11 -pedantic -O2" STRICT_FLAGS "-c random_ui.c");
    (void)shell_output("clang -std=c11 -pedantic" STRICT_FLAGS "-c random_ui.c");
    (void)shell_output("g++ -std=c++11 -pedantic" STRICT_FLAGS "-fsyntax-only -x c++ random_ui.h");
    assert_sizes("avr", "-mmcu=atmega328p -std=gnu11 -Waddr-space-convert", ram.avr, tables.avr);
    assert_sizes("arm-none-eabi", "-mcpu=cortex-m0 -std=c11", ram.wide, tables.wide);
}

static void random_uis_build_on_every_compiler(void **state) {
    for (uint64_t seed = FIRST_SEED, built = 0; built < UIS; seed++) {
        assert_true(seed < FIRST_SEED + 2 * UIS);
        if (random_ui(seed) != NULL) {
            assert_builds_as_reported();
            built++;
        }
    }
}

static void so_does_a_plain_menu(void **state) {
    (void)shell_output("sed 's/^name:.*/name: random/' '" SOURCE_DIR
                       "/examples/bench/bench.yaml' >ui.yaml");
    assert_builds_as_reported();
}

static void so_do_the_features_that_they_lack(void **state) {
    shell_save(
        "ui.yaml",
        "fascia: 1\nname: random\nhome: main\nidle: {home: 1min, backlight: 2min, saver: 3min}\n"
        "display: {module: MCCOG21605B6W, icons: sb1602b}\n"
        "input: {scheme: 5-button, ladder: [{key: right, level: 0}, {key: up, level: 140},\n"
        "  {key: down, level: 330}, {key: left, level: 500}, {key: select, level: 740}, {key: "
        "none, level: 1023}]}\n"
        "values:\n"
        "- {id: zone, type: choice, options: [Hall, Loft]}\n"
        "- {id: low, type: number, max: high, per: zone, persist: on, on_change: on}\n"
        "- {id: high, type: number, min: low, max: 9, default: 9, per: zone}\n"
        "- {id: tint, type: number, max: 63, controls: contrast}\n"
        "indicators: [{id: charge, icon: battery, value: tint}]\n"
        "screens: [{id: own, after: 5s, layouts: [{size: 1x16, widgets: [{type: custom, id: "
        "own}]}]}]\n"
        "menus: [{id: main, items: [{label: '{zone}', repeat: zone, edit: low},\n"
        "  {label: Own, go: own}, {label: Reset, do: factory_reset, confirm: on}]}]\n");
    assert_builds_as_reported();
}

/* Or else the report would fail, but only for a UI with that feature. */
static void the_size_of_every_type_of_member_is_known(void **state) {
    assert_string_equal(
        shell_output(
            "cd '" SOURCE_DIR
            "' && for type in $(grep -rhE -A1 'MEMBER|STATE_IF' layouts drivers/catalogue |"
            " grep -oE ', fascia_\\w+_t,' | grep -oE '\\w+' | grep -vE "
            "'_(ref|number|index|entry)_t'); do"
            " grep -q \"($type,\" layouts/compiler/emit/type_list.h || echo $type; done"),
        "");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(random_uis_build_on_every_compiler),
        shell_test(so_does_a_plain_menu),
        shell_test(the_size_of_every_type_of_member_is_known),
        shell_test(so_do_the_features_that_they_lack),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
