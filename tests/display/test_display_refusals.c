/* FASCIA_MODULE, given a module that cannot be. */
#include "tests/support/shell.h"

static shell_result_t compile(const char *controller, const char *size, const char *bus) {
    shell_save("module.c",
               arena_format(shell_arena(),
                            "#include <fascia/lcd.h>\n"
                            "FASCIA_MODULE(m, FASCIA_%s, FASCIA_SIZE(%s), FASCIA_%s, 0);\n",
                            controller, size, bus));
    return shell_run("'%s' -std=c11 -Wall -Wextra -Wconversion -pedantic -Werror -fsyntax-only "
                     "-I'%s/core/include' -I'%s/drivers/include' module.c",
                     C_COMPILER, SOURCE_DIR, SOURCE_DIR);
}

static void the_limits_themselves_compile(void **state) {
    assert_string_equal(compile("RW1063", "2, 40", "I2C(0x3F, 400000)").err, "");
    assert_string_equal(compile("ST7032(3, 6)", "4, 20", "SPI(10000)").err, "");
    assert_string_equal(compile("RW1063", "1, 16", "SPI(2083333)").err, "");
    assert_string_equal(compile("SPLC780", "2, 8", "PCF8574(0x20, 10000)").err, "");
}

static void a_size_must_fit_the_ddram(void **state) {
    assert_refused(compile("HD44780", "4, 40", "PARALLEL4"), 1, "80 cells at most");
    assert_refused(compile("HD44780", "16, 2", "PARALLEL4"), 1, "rows, then the columns");
}

static void each_controller_has_its_own_sizes_roms_and_buses(void **state) {
    assert_string_equal(compile("HD44780", "1, 80", "PARALLEL4").err, "");
    assert_string_equal(compile("WS0010(3)", "4, 18", "PARALLEL8").err, "");
    assert_refused(compile("HD44780", "3, 16", "PARALLEL4"), 1, "1, 2 or 4 rows");
    assert_refused(compile("ST7036(5)", "3, 17", "SPI(100000)"), 1, "3 rows of up to 16 columns");
    assert_refused(compile("US2066(3, 'A')", "2, 21", "SPI(100000)"), 1, "up to 20 columns");
    assert_refused(compile("US2066(3, 'D')", "2, 16", "SPI(100000)"), 1, "no such ROM");
    assert_refused(compile("US2066(3, 'A')", "2, 16", "SPI(49999)"), 1, "cannot follow that clock");
    assert_refused(compile("WS0010(3)", "2, 16", "PARALLEL4"), 1, "not on four data lines");
    assert_refused(compile("AIP31068", "2, 16", "PARALLEL4"), 1, "only on its own I2C or SPI");
}

static void an_hd44780_has_no_serial_port(void **state) {
    assert_refused(compile("HD44780", "2, 16", "I2C(0x27, 100000)"), 1, "use FASCIA_PCF8574");
    assert_refused(compile("SPLC780", "2, 16", "SPI(100000)"), 1, "has no I2C or SPI");
}

static void a_clock_must_be_one_that_the_chip_can_follow(void **state) {
    assert_refused(compile("RW1063", "2, 16", "I2C(0x3C, 400001)"), 1, "10000 to 400000 Hz");
    assert_refused(compile("HD44780", "2, 16", "PCF8574(0x27, 100)"), 1, "10000 to 400000 Hz");
    assert_refused(compile("RW1063", "2, 16", "SPI(2083334)"), 1, "cannot follow that clock");
    assert_refused(compile("ST7032(3, 8)", "2, 16", "SPI(2000000)"), 1, "cannot follow that clock");
}

static void an_address_is_not_shifted(void **state) {
    assert_refused(compile("ST7032(5, 8)", "2, 16", "I2C(0x7C, 100000)"), 1, "has 7 bits");
}

static void an_st7032_has_two_supplies_and_three_wirings(void **state) {
    assert_refused(compile("ST7032(33, 8)", "2, 16", "PARALLEL8"), 1, "volts must be 3 or 5");
    assert_refused(compile("ST7032(3, 9)", "2, 16", "PARALLEL8"), 1, "slots must be 8, 6 or 0");
}

static void a_backpacks_lines_share_no_pin(void **state) {
    assert_refused(compile("HD44780", "2, 16", "PCF8574_PINS(0x27, 100000, 0, 2, 5, 4, false)"), 1,
                   "its own pin");
    assert_refused(compile("HD44780", "2, 16", "PCF8574_PINS(0x27, 100000, 0, 2, 3, 5, false)"), 1,
                   "from 0 to 7");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(the_limits_themselves_compile),
        shell_test(a_size_must_fit_the_ddram),
        shell_test(each_controller_has_its_own_sizes_roms_and_buses),
        shell_test(an_hd44780_has_no_serial_port),
        shell_test(a_clock_must_be_one_that_the_chip_can_follow),
        shell_test(an_address_is_not_shifted),
        shell_test(an_st7032_has_two_supplies_and_three_wirings),
        shell_test(a_backpacks_lines_share_no_pin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
