/* Each figure here is the datasheet's: the emulator must accept it, and refuse a nanosecond less.
 */
#include "tests/support/naive_driver.h"
#include "tests/support/test.h"

static sim_t sim;
static emulator_t *const module = &sim.emulator;

static void start(controller_t controller, bus_t bus) {
    naive_start(&sim, panel_plain(2, 16, controller, bus), 1);
    assert_string_equal(module->violations.first.message, "");
}

static void assert_only(violation_kind_t kind) {
    assert_true(module->violations.count > 0);
    assert_int_equal(module->violations.count_of[kind], module->violations.count);
    violation_forget(&module->violations);
}

typedef struct {
    uint64_t after_ns;
    bool rs;
    uint8_t byte;
    violation_kind_t if_early;
} step_t;

static emulator_t played(const emulator_t *from, uint64_t at_ns, const step_t *steps, size_t count,
                         size_t hurried) {
    emulator_t copy = *from;
    for (size_t i = 0; i < count; i++) {
        at_ns += steps[i].after_ns - (i == hurried);
        if (copy.panel.bus == BUS_SPI) {
            emulator_spi_byte(&copy, at_ns, 1000000, steps[i].rs, steps[i].byte);
        } else {
            emulator_strobe(&copy, at_ns, steps[i].rs, steps[i].byte);
        }
    }
    return copy;
}

static void assert_tight(const step_t *steps, size_t count) {
    assert_string_equal(played(module, sim.now_ns, steps, count, count).violations.first.message,
                        "");
    for (size_t i = 0; i < count; i++) {
        if (steps[i].after_ns > 1) {
            emulator_t hurried = played(module, sim.now_ns, steps, count, i);
            assert_true(hurried.violations.count > 0);
            assert_int_equal(hurried.violations.first.kind, steps[i].if_early);
        }
    }
}
#define ASSERT_TIGHT(...)                                                                          \
    assert_tight((step_t[]){__VA_ARGS__}, sizeof((step_t[]){__VA_ARGS__}) / sizeof(step_t))

static void power_on(controller_t controller, bus_t bus, uint64_t seed) {
    panel_t panel = panel_plain(2, 16, controller, bus);
    sim_init(&sim, &panel, seed);
}

static void each_controller_takes_its_slowest_times(void **state) {
    const uint64_t times_ns[][2] = {[CONTROLLER_HD44780] = {53000, 2160000},
                                    [CONTROLLER_SPLC780] = {100000, 4100000},
                                    [CONTROLLER_RW1063] = {26300, 1080000},
                                    [CONTROLLER_ST7032] = {28600, 1180000}};
    for (controller_t controller = 0; controller <= CONTROLLER_ST7032; controller++) {
        start(controller, BUS_PARALLEL8);
        ASSERT_TIGHT({0, 0, 0x80, 0}, {times_ns[controller][0], 0, 0x01, VIOLATION_BUSY},
                     {times_ns[controller][1], 0, 0x02, VIOLATION_BUSY},
                     {times_ns[controller][1], 1, 'A', VIOLATION_BUSY});
    }
}

static void the_hd44780_counter_moves_after_the_busy_time(void **state) {
    start(CONTROLLER_HD44780, BUS_PARALLEL8);
    ASSERT_TIGHT({0, 1, 'A', 0}, {53000 + 7900, 1, 'B', VIOLATION_COUNTER_MOVING});
}

static void the_hd44780_needs_each_start_up_wait_from_any_state(void **state) {
    for (uint64_t seed = 0; seed < 100; seed++) {
        power_on(CONTROLLER_HD44780, BUS_PARALLEL4, seed);
        ASSERT_TIGHT({120000000, 0, 3, VIOLATION_POWER_ON_WAIT},
                     {4100000, 0, 3, VIOLATION_START_WAIT}, {100000, 0, 3, VIOLATION_START_WAIT},
                     {53000, 0, 2, VIOLATION_BUSY}, {53000, 0, 2, VIOLATION_BUSY}, {1, 0, 8, 0});
    }
}

static void the_rw1063_needs_each_start_up_wait(void **state) {
    power_on(CONTROLLER_RW1063, BUS_SPI, 1);
    ASSERT_TIGHT({120000000, 0, 0x38, VIOLATION_POWER_ON_WAIT},
                 {100000, 0, 0x0C, VIOLATION_START_WAIT}, {100000, 0, 0x01, VIOLATION_START_WAIT},
                 {10000000, 0, 0x06, VIOLATION_START_WAIT}, {100000, 0, 0x38, VIOLATION_START_WAIT},
                 {26300, 0, 0x0C, VIOLATION_BUSY});
}

static void the_follower_needs_200_ms_but_only_once(void **state) {
    power_on(CONTROLLER_ST7032, BUS_SPI, 1);
    ASSERT_TIGHT({120000000, 0, 0x39, VIOLATION_POWER_ON_WAIT}, {28600, 0, 0x6C, VIOLATION_BUSY},
                 {200000000, 0, 0x0C, VIOLATION_FOLLOWER_UNSETTLED},
                 {28600, 0, 0x6C, VIOLATION_BUSY}, {28600, 0, 0x0C, VIOLATION_BUSY});
}

static void a_write_while_busy_is_lost_and_reported_with_its_time(void **state) {
    start(CONTROLLER_SPLC780, BUS_PARALLEL8);
    emulator_strobe(module, 900000000, true, 'A');
    emulator_strobe(module, 900037000, true, 'B');
    emulator_strobe(module, 900100000, true, 'C');
    assert_memory_equal(module->chip.ddram, "AC ", 3);
    assert_string_equal(
        module->violations.first.message,
        "at 900037 us: write while busy: 63.000 us short of the last instruction's time");
}

static void a_start_up_may_leave_no_step_out(void **state) {
    power_on(CONTROLLER_HD44780, BUS_PARALLEL8, 1);
    sim_advance_us(&sim, 120000);
    naive_command(&sim, 0x30);
    sim.board.write(&sim, 0, (uint8_t[]){0x0C}, 1);
    assert_only(VIOLATION_START_ORDER);

    power_on(CONTROLLER_RW1063, BUS_I2C, 1);
    sim_advance_us(&sim, 120000);
    naive_command(&sim, 0x0C);
    assert_only(VIOLATION_START_ORDER);

    power_on(CONTROLLER_HD44780, BUS_PARALLEL8, 1);
    emulator_read_busy(module, 130000000);
    assert_only(VIOLATION_START_ORDER);
}

static void the_busy_flag_falls_when_the_instruction_ends(void **state) {
    start(CONTROLLER_HD44780, BUS_PARALLEL4);
    emulator_strobe(module, 900000000, false, 0x0);
    emulator_strobe(module, 900001000, false, 0x1);
    assert_true(emulator_read_busy(module, 902160999));
    assert_false(emulator_read_busy(module, 902161000));
    assert_int_equal(module->violations.count, 0);
}

static unsigned long violations_of_i2c(controller_t controller, uint32_t clock_hz,
                                       const char *bytes, uint8_t count) {
    panel_t panel = panel_plain(2, 16, controller, BUS_I2C);
    panel.clock_hz = clock_hz;
    naive_start(&sim, panel, 1);
    sim.board.write(&sim, panel.address, (const uint8_t *)bytes, count);
    return module->violations.count;
}

static void a_fast_i2c_stream_outruns_the_chip_and_pairs_do_not(void **state) {
    assert_int_equal(violations_of_i2c(CONTROLLER_RW1063, 342000, "\x40xy", 3), 0);
    assert_int_equal(violations_of_i2c(CONTROLLER_RW1063, 343000, "\x40xy", 3), 1);
    assert_int_equal(violations_of_i2c(CONTROLLER_ST7032, 314000, "\x40xy", 3), 0);
    assert_int_equal(violations_of_i2c(CONTROLLER_ST7032, 316000, "\x40xy", 3), 1);
    assert_int_equal(violations_of_i2c(CONTROLLER_ST7032, 400000, "\x80\x81\xC0x\x40y", 6), 0);
    assert_memory_equal(module->chip.ddram, " xy ", 4);
    violations_of_i2c(CONTROLLER_RW1063, 400001, "", 0);
    assert_only(VIOLATION_CLOCK_RATE);
    violations_of_i2c(CONTROLLER_RW1063, 100000, "\x41x", 2);
    assert_only(VIOLATION_CONTROL_BYTE);
}

static void the_spi_clock_limit_depends_on_the_supply(void **state) {
    start(CONTROLLER_RW1063, BUS_SPI);
    emulator_spi_byte(module, 900000000, 2083333, true, 'A');
    assert_int_equal(module->violations.count, 0);
    emulator_spi_byte(module, 901000000, 2083334, true, 'A');
    assert_only(VIOLATION_CLOCK_RATE);
    module->panel.volts = 3;
    emulator_spi_byte(module, 902000000, 1562501, true, 'A');
    assert_only(VIOLATION_CLOCK_RATE);
}

static void instructions_that_a_chip_forbids_are_reported(void **state) {
    const struct {
        const char *commands, *data;
        violation_kind_t kind;
    } cases[] = {
        {"\xA8", "", VIOLATION_BAD_ADDRESS},
        {"\xE8", "", VIOLATION_BAD_ADDRESS},
        {"\x30\xD0", "", VIOLATION_BAD_ADDRESS},
        {"\x34\xA7", "ab", VIOLATION_BAD_ADDRESS},
        {"\x80", "\x08", VIOLATION_ABSENT_SLOT},
        {"\x80", "\x06", VIOLATION_ABSENT_SLOT},
        {"\x70", "\x1F", VIOLATION_ABSENT_SLOT},
        {"\x28", "", VIOLATION_BAD_FUNCTION},
        {"\x3C", "", VIOLATION_BAD_FUNCTION},
        {"\x3A", "", VIOLATION_BAD_FUNCTION},
        {"\x39\x54", "", VIOLATION_BOOSTER_VOLTAGE},
        {"\x39\x60\x0C", "", VIOLATION_FOLLOWER_UNSETTLED},
    };
    for (size_t i = 0; i < sizeof cases / sizeof cases[0]; i++) {
        start(CONTROLLER_ST7032, BUS_I2C);
        module->panel.slots = 6;
        for (const char *command = cases[i].commands; *command; command++) {
            naive_write(&sim, *command, command[1] ? "" : cases[i].data);
        }
        assert_only(cases[i].kind);
    }
}

static void a_reset_needs_over_100_us_and_then_40_ms(void **state) {
    start(CONTROLLER_ST7032, BUS_SPI);
    emulator_reset_pin(module, sim.now_ns, false);
    sim_advance_us(&sim, 100);
    emulator_reset_pin(module, sim.now_ns, true);
    assert_only(VIOLATION_RESET_PULSE);
    emulator_reset_pin(module, sim.now_ns, false);
    sim_advance_us(&sim, 101);
    emulator_reset_pin(module, sim.now_ns, true);
    assert_false(module->chip.display_on);
    ASSERT_TIGHT({40000000, 0, 0x38, VIOLATION_POWER_ON_WAIT});
}

static void a_reset_counts_only_once_the_supply_is_up(void **state) {
    const panel_t panel = panel_plain(2, 16, CONTROLLER_ST7032, BUS_SPI);
    sim_init(&sim, &panel, 1);
    emulator_reset_pin(module, 0, false);
    emulator_reset_pin(module, 80100000, true);
    assert_only(VIOLATION_RESET_PULSE);
}

static void a_backpack_must_not_move_other_pins_with_e(void **state) {
    const uint8_t wrong[][3] = {{0x4D, 0x49, 0x49}, {0x49, 0x4D, 0x59}, {0x49, 0x4D, 0x48}};
    for (size_t i = 0; i < 3; i++) {
        start(CONTROLLER_HD44780, BUS_PCF8574);
        sim.board.write(&sim, 0x27, wrong[i], 3);
        assert_only(VIOLATION_PIN_TIMING);
    }
}

static unsigned long violations_of_pulse(uint64_t rs_ns, uint64_t data_ns, uint64_t fall_ns) {
    const uint64_t rise_ns = 900000000;
    start(CONTROLLER_HD44780, BUS_PARALLEL8);
    emulator_pins(module, rise_ns - rs_ns, (emulator_pins_t){.rs = true});
    emulator_pins(module, rise_ns, (emulator_pins_t){true, false, true, 0});
    emulator_pins(module, rise_ns + fall_ns - data_ns, (emulator_pins_t){true, false, true, 'A'});
    emulator_pins(module, rise_ns + fall_ns, (emulator_pins_t){true, false, false, 'A'});
    assert_int_equal(module->chip.ddram[0], 'A');
    return module->violations.count_of[VIOLATION_PIN_TIMING];
}

static void pins_keep_their_set_up_and_pulse_times(void **state) {
    assert_int_equal(violations_of_pulse(40, 80, 230), 0);
    assert_int_equal(violations_of_pulse(39, 80, 230), 1);
    assert_int_equal(violations_of_pulse(40, 79, 230), 1);
    assert_int_equal(violations_of_pulse(40, 80, 229), 1);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_controller_takes_its_slowest_times),
        cmocka_unit_test(the_hd44780_counter_moves_after_the_busy_time),
        cmocka_unit_test(the_hd44780_needs_each_start_up_wait_from_any_state),
        cmocka_unit_test(the_rw1063_needs_each_start_up_wait),
        cmocka_unit_test(the_follower_needs_200_ms_but_only_once),
        cmocka_unit_test(a_write_while_busy_is_lost_and_reported_with_its_time),
        cmocka_unit_test(a_start_up_may_leave_no_step_out),
        cmocka_unit_test(the_busy_flag_falls_when_the_instruction_ends),
        cmocka_unit_test(a_fast_i2c_stream_outruns_the_chip_and_pairs_do_not),
        cmocka_unit_test(the_spi_clock_limit_depends_on_the_supply),
        cmocka_unit_test(instructions_that_a_chip_forbids_are_reported),
        cmocka_unit_test(a_reset_needs_over_100_us_and_then_40_ms),
        cmocka_unit_test(a_reset_counts_only_once_the_supply_is_up),
        cmocka_unit_test(a_backpack_must_not_move_other_pins_with_e),
        cmocka_unit_test(pins_keep_their_set_up_and_pulse_times),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
