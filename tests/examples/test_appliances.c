/* The bath's and the charger's own programs, with their keys piped in. */
#include "tests/support/shell.h"

static const char *glass_after(const char *example, const char *keys, int rows) {
    return shell_output("echo '%s' | " BUILD_DIR "/examples/%s/%s | tail -n %d", keys, example,
                        example, rows + 1);
}

/* From 20 °C, at 0.3 K a second, the water needs 15 seconds. */
static void the_bath_heats_to_a_typed_target(void **state) {
    const char *glass =
        glass_after("bath", "select select 2 4 point 5 select start back wait 30000", 4);
    assert_holds(glass, "Water  24.");
    assert_holds(glass, "Target 24.5");
    assert_holds(glass, "Left  0:44:");
}

/* The car comes after 5 seconds, and 20 A at 230 V are 0.07 kWh in a minute. */
static void the_charger_meters_its_car(void **state) {
    assert_holds(glass_after("charger", "wait 65000", 2), "0.07kWh");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(the_bath_heats_to_a_typed_target),
        shell_test(the_charger_meters_its_car),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
