/* The generated C, with its constants and narrow integers, sends the same bytes at the same times
 * as the runtime of `fascia play`: on this computer with its sanitizers, and on a simulated AVR.
 * `test_equivalence FIRST COUNT` tries other random UIs, and `test_equivalence PATTERN` some tests.
 */
#include "tests/check/generated.h"
#include "tests/check/random_ui.h"
#include "tests/firmware/twin.h"
#include "tests/support/shell.h"
#include "tools/benchmark/avr_sim.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#define SOURCES                                                                                    \
    STRICT_FLAGS "-w -I. -I'" SOURCE_DIR "' twin.c *_ui.c '" SOURCE_DIR                            \
                 "/widgets/display/canvas_api.c' "

enum { GPIOR0 = 0x3E, GPIOR1 = 0x4A, MOST_INSTRUCTIONS = 300000000, DIGITS = 8 };

static uint64_t first_seed = 2000, seed_count = 6;

static const char *run_on_avr(const panel_t *panel) {
    static avr_sim_t sim;
    static char digits[DIGITS * TWIN_STEPS + 1];
    assert_true(avr_sim_open_chip(&sim, "atmega644p", "twin.elf", panel));
    uint8_t *memory = avr_sim_memory(&sim);
    size_t count = 0;
    for (long left = MOST_INSTRUCTIONS; count < sizeof digits - 1; left--) {
        assert_true(avr_sim_step(&sim) && left > 0);
        if (memory[GPIOR0] != 0) {
            count += sprintf(digits + count, "%02x", memory[GPIOR1]);
            memory[GPIOR0] = 0;
        }
    }
    avr_sim_close(&sim);
    return digits;
}

static void assert_sums(const char *ui, const char *where, const char *digits,
                        const uint32_t *sums) {
    assert_int_equal(strlen(digits), DIGITS * TWIN_STEPS);
    for (size_t step = 0; step < TWIN_STEPS; step++) {
        if (strtoul(arena_copy(shell_arena(), digits + DIGITS * step, DIGITS), NULL, 16) !=
            sums[step]) {
            fail_msg("%s on %s differs at step %zu of twin.c, in the test's scratch folder", ui,
                     where, step);
        }
    }
}

static void assert_equivalent(const char *path, uint64_t seed) {
    const lower_t *l = ui_compile_file(path, NULL);
    if (l == NULL) {
        fail_msg("%s", ui_messages());
        return;
    }
    uint32_t sums[TWIN_STEPS];
    twin_write(l, seed, sums);
    assert_int_equal(shell_run("rm -f *_ui.c; fascia compile '%s' -o .", path).status, 0);
    assert_sums(path, "the host",
                shell_output("gcc -fsanitize=address,undefined" SOURCES "-o twin && ./twin"), sums);
    (void)shell_output("avr-gcc -mmcu=atmega644p -Os" SOURCES "-o twin.elf");
    assert_sums(path, "the AVR", run_on_avr(&l->model->panel), sums);
}

static void every_example_is(void **state) {
    glob_t found;
    assert_int_equal(glob(SOURCE_DIR "/examples/*/*.yaml", 0, NULL, &found), 0);
    assert_int_equal(glob(SOURCE_DIR "/tests/examples/*.yaml", GLOB_APPEND, NULL, &found), 0);
    size_t uis = 0;
    for (size_t i = 0; i < found.gl_pathc; i++) {
        if (strstr(shell_load(found.gl_pathv[i]), "\nname:") != NULL) {
            assert_equivalent(found.gl_pathv[i], ++uis);
        }
    }
    globfree(&found);
    assert_true(uis > 5);
}

static void random_uis_are(void **state) {
    uint64_t made = 0;
    for (uint64_t seed = first_seed; seed < first_seed + seed_count; seed++) {
        if (random_ui(seed) != NULL) {
            assert_equivalent("ui.yaml", seed);
            made++;
        }
    }
    assert_true(made > seed_count / 2);
}

static void assert_equivalent_with(const char *yaml, const char *width) {
    shell_save("ui.yaml", yaml);
    assert_equivalent("ui.yaml", strlen(yaml));
    assert_holds(shell_load("test_ui.c"), width);
}

static void numbers_at_the_limits_of_their_width_are(void **state) {
    static const char *const cases[][3] = {{"-32768", "32767", "int16_t"},
                                           {"-32769", "32767", "int32_t"},
                                           {"-32768", "32768", "int32_t"},
                                           {"-2147483648", "2147483647", "int32_t"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *range =
            arena_format(shell_arena(), "type: number, min: %s, max: %s", cases[i][0], cases[i][1]);
        assert_equivalent_with(
            arena_format(
                shell_arena(),
                ON_4X20 "values: [{id: a, %s, step: 30000, persist: on}, {id: b, %s, wrap: on},\n"
                        "  {id: c, %s, editor: digits}, {id: d, type: number, min: a, max: b}]\n"
                        "screens: [{id: s, keys: [{key: select, go: main}], layouts: [{size: 4x20, "
                        "widgets: [{type: bar, value: a}, {type: graph, value: b, row: 1, width: "
                        "4, height: 1, every: 100ms}, {type: text, text: '{c:sign}', row: 3, "
                        "visible_if: a <= c}]}]}]\n"
                        "menus: [{id: main, items: [{label: A, edit: a}, {label: B, edit: b},\n"
                        "  {label: C, edit: c}, {label: D, edit: d}]}]\n",
                range, range, range),
            arena_format(shell_arena(), "typedef %s fascia_number_t;", cases[i][2]));
    }
}

/* The product of a conversion is far wider than the numbers, and `unset` is one above the max. */
static void units_and_unset_at_the_limits_of_16_bits_are(void **state) {
    static const char *const cases[][2] = {{"32766", "int16_t"}, {"32767", "int32_t"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_equivalent_with(
            arena_format(
                shell_arena(),
                ON_4X20
                "values: [{id: a, type: number, min: -32768, max: %s, optional: "
                "on, persist: on, units: [{when: true, multiply: 0.9973, add: -3, step: 7000}]},\n"
                "  {id: t, type: time, max: '09:00', step: 4h}]\n"
                "menus: [{id: main, items: [{label: A, edit: a}, {label: T, edit: t}]}]\n",
                cases[i][0]),
            arena_format(shell_arena(), "typedef %s fascia_number_t;", cases[i][1]));
    }
}

/* The menu wraps, so that the steps reach its last items. */
static void lists_at_the_limits_of_a_byte_are(void **state) {
    for (int count = 254; count <= 256; count++) {
        const char *values = "";
        const char *items = "";
        for (int i = 0; i < count; i++) {
            values = arena_format(shell_arena(), "%s{id: v%d, type: number, max: %d},\n ", values,
                                  i, i + 1);
            items = arena_format(shell_arena(), "%s{label: I%d, edit: v%d},\n ", items, i, i);
        }
        assert_equivalent_with(
            arena_format(shell_arena(),
                         ON_4X20 "values: [%s]\nmenus: [{id: main, wrap: on, items: [%s]}]\n",
                         values, items),
            count == 254 ? "typedef uint8_t fascia_index_t;" : "typedef uint16_t fascia_index_t;");
    }
}

static void characters_at_the_limits_of_16_bits_are(void **state) {
    static const char *const cases[][2] = {{"é↑", "typedef uint16_t fascia_code_point_t;"},
                                           {"é🔒", "typedef uint32_t fascia_code_point_t;"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_equivalent_with(
            arena_format(shell_arena(),
                         ON_4X20 "values: [{id: t, type: text, length: 9, charset: %s, persist: "
                                 "on}]\nmenus: [{id: main, items: [{label: T, edit: t}]}]\n",
                         cases[i][0]),
            cases[i][1]);
    }
}

int main(int argc, char **argv) {
    if (argc == 3) {
        first_seed = strtoull(argv[1], NULL, 10);
        seed_count = strtoull(argv[2], NULL, 10);
        cmocka_set_test_filter("random_uis_are");
    } else if (argc == 2) {
        cmocka_set_test_filter(argv[1]);
    }
    const struct CMUnitTest tests[] = {
        shell_test(every_example_is),
        shell_test(random_uis_are),
        shell_test(numbers_at_the_limits_of_their_width_are),
        shell_test(units_and_unset_at_the_limits_of_16_bits_are),
        shell_test(lists_at_the_limits_of_a_byte_are),
        shell_test(characters_at_the_limits_of_16_bits_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
