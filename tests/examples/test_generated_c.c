/* Firmware that is built from the generated C does what `fascia play` showed. */
#include "drivers/catalogue/panel.h"
#include "layouts/compiler/read/arena.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

enum { LONGEST_OUTPUT = 1 << 20, FEWEST_TRACE_BYTES = 1000 };

static const char *output_of(arena_t *arena, const char *command) {
    char *output = ARENA_NEW(arena, char, LONGEST_OUTPUT + 1);
    FILE *pipe = popen(command, "r"); /* NOLINT(cert-env33-c) */
    assert_non_null(pipe);
    assert_true(fread(output, 1, LONGEST_OUTPUT, pipe) < LONGEST_OUTPUT);
    assert_int_equal(pclose(pipe), 0);
    return output;
}

/* The actions, the glass and the whole trace, with the time of each transfer. */
static void assert_same_on_each_module(const char *example) {
    for (size_t i = 0; panel_at(i) != NULL; i++) {
        arena_t *arena = arena_new();
        const char *module = panel_at(i)->name;
        const char *stem = arena_format(arena, SOURCE_DIR "/examples/%s/%s", example, example);
        const char *program =
            arena_format(arena, BUILD_DIR "/tests/generated_%s_%s", example, module);
        const char *files = arena_format(arena, "'%s.yaml' '%s.script'", stem, stem);
        const char *then_trace = arena_format(
            arena, "'%s.trace' && cat '%s.trace' && rm '%s.trace'", program, program, program);
        const char *played =
            output_of(arena, arena_format(arena, "'%s' play %s --module %s --trace %s",
                                          BUILD_DIR "/fascia", files, module, then_trace));
        const char *built = output_of(
            arena, arena_format(arena, "'%s' %s %s %s", program, files, module, then_trace));
        assert_true(strlen(played) > FEWEST_TRACE_BYTES);
        assert_string_equal(built, played);
        arena_free(arena);
    }
}

static void the_amplifier_puts_the_same_bytes_on_the_bus(void **state) {
    assert_same_on_each_module("amplifier");
}

static void the_bench_menu_puts_the_same_bytes_on_the_bus(void **state) {
    assert_same_on_each_module("bench");
}

static void the_brewer_puts_the_same_bytes_on_the_bus(void **state) {
    assert_same_on_each_module("brewer");
}

static void the_gallery_puts_the_same_bytes_on_the_bus(void **state) {
    assert_same_on_each_module("gallery");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_amplifier_puts_the_same_bytes_on_the_bus),
        cmocka_unit_test(the_bench_menu_puts_the_same_bytes_on_the_bus),
        cmocka_unit_test(the_brewer_puts_the_same_bytes_on_the_bus),
        cmocka_unit_test(the_gallery_puts_the_same_bytes_on_the_bus),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
