#include "drivers/emulator/glass_text.h"
#include "tests/support/test.h"
#include "tools/benchmark/avr_sim.h"

enum { MS = 1000, START_US = 200 * MS };

static int power_on(void **state) {
    static avr_sim_t sim;
    const panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    *state = &sim;
    return avr_sim_open(&sim, BUILD_DIR "/avr/port_probe.elf", &panel) ? 0 : -1;
}

static int power_off(void **state) {
    avr_sim_close(*state);
    return 0;
}

static void assert_shows_after(avr_sim_t *sim, uint32_t us, const char *row) {
    glass_t glass;
    char text[GLASS_ROW_TEXT_SIZE];
    assert_true(avr_sim_run_us(sim, us));
    assert_string_equal(sim->emulator.violations.first.message, "");
    assert_string_equal(glass_row_text(avr_sim_glass(sim, &glass), NULL, 1, text), row);
}

static void the_clock_keeps_time_and_never_goes_back(void **state) {
    assert_shows_after(*state, 999 * MS, "run 0 pin 1 0s  ");
    assert_shows_after(*state, 3 * MS, "run 0 pin 1 1s  ");
}

static void a_driven_input_beats_its_pull_up(void **state) {
    avr_sim_drive(*state, 'C', 0, false);
    assert_shows_after(*state, START_US, "run 0 pin 0 0s  ");
    avr_sim_drive(*state, 'C', 0, true);
    assert_shows_after(*state, 2 * MS, "run 0 pin 1 0s  ");
}

static void the_eeprom_and_the_inputs_outlast_a_power_cut(void **state) {
    avr_sim_eeprom(*state)[AVR_EEPROM_BYTES - 1] = 4;
    avr_sim_drive(*state, 'C', 0, true);
    assert_shows_after(*state, START_US, "run 5 pin 1 0s  ");
    avr_sim_power_cycle(*state);
    assert_shows_after(*state, START_US, "run 6 pin 1 0s  ");
    assert_int_equal(avr_sim_eeprom(*state)[AVR_EEPROM_BYTES - 1], 6);
}

#define POWERED(test) cmocka_unit_test_setup_teardown(test, power_on, power_off)

int main(void) {
    const struct CMUnitTest tests[] = {
        POWERED(the_clock_keeps_time_and_never_goes_back),
        POWERED(a_driven_input_beats_its_pull_up),
        POWERED(the_eeprom_and_the_inputs_outlast_a_power_cut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
