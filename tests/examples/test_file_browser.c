/* The printer example's own program, with its keys piped in. */
#include "tests/support/shell.h"

#define TO_THE_FILES "select select "
#define INTO_PARTS TO_THE_FILES "cw cw cw cw select "
#define INTO_GEARS INTO_PARTS "cw select "

static const char *glass_after(const char *keys) {
    return shell_output("echo '%s' | " BUILD_DIR "/examples/printer/printer | tail -n 6", keys);
}

static void a_folder_opens_at_its_first_entry(void **state) {
    assert_holds(glass_after(INTO_PARTS), ">hook.gcode");
    assert_holds(glass_after(INTO_GEARS), ">gear_12.gcode");
    assert_holds(glass_after(INTO_GEARS "select"), "Bed clear?");
}

static void each_folder_keeps_its_place(void **state) {
    assert_holds(glass_after(INTO_GEARS "back"), ">gears/");
    assert_holds(glass_after(INTO_GEARS "back ccw ccw select"), ">parts/");
    assert_holds(glass_after(INTO_GEARS "back back back"), ">Print");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(a_folder_opens_at_its_first_entry),
        shell_test(each_folder_keeps_its_place),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
