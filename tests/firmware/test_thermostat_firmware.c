/* The thermostat's firmware under simavr, seen only through its pins, its EEPROM and its glass. */
#include "drivers/emulator/glass_text.h"
#include "tests/support/seeded.h"
#include "tests/support/test.h"
#include "tools/benchmark/avr_sim.h"

#include <string.h>

enum { SELECT, UP, DOWN, SENSOR }; /* bits of port C */
enum { MS = 1000, PORTB_ADDRESS = 0x25, RELAY = 1 << 5 };
enum { FLASH_BYTES = 32768, BOOTLOADER_BYTES = 512, RAM_BYTES = 2048 };

static avr_sim_t sim;

static void pass_ms(uint32_t ms) {
    assert_true(avr_sim_run_us(&sim, (uint64_t)ms * MS));
    assert_string_equal(sim.emulator.violations.first.message, "");
}

/* The contact makes and breaks five times in up to 4 ms. */
static void move_contact(unsigned button, bool closed) {
    static uint64_t seed;
    for (int edge = 0; edge <= 10; edge++) {
        avr_sim_drive(&sim, 'C', button, closed == (edge % 2 != 0));
        assert_true(avr_sim_run_us(&sim, 5 + seeded_below(&seed, 400)));
    }
}

static void hold(unsigned button, uint32_t ms) {
    move_contact(button, true);
    pass_ms(ms);
    move_contact(button, false);
    pass_ms(40);
}

static void press(unsigned button, int times) {
    while (times-- > 0) {
        hold(button, 20);
    }
}

static void assert_row(unsigned row, const char *wanted) {
    glass_t glass;
    char text[GLASS_ROW_TEXT_SIZE];
    const glass_hints_t hints = {.characters = U"°", .character_count = 1};
    assert_string_equal(glass_row_text(avr_sim_glass(&sim, &glass), &hints, row, text), wanted);
}

static bool relay_is_on(void) {
    return (avr_sim_memory(&sim)[PORTB_ADDRESS] & RELAY) != 0;
}

static void restart(void) {
    avr_sim_power_cycle(&sim);
    pass_ms(250);
}

static int power_on(void **state) {
    const panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    assert_true(avr_sim_open(&sim, BUILD_DIR "/avr/thermostat_avr.elf", &panel));
    for (unsigned button = SELECT; button <= DOWN; button++) {
        avr_sim_drive(&sim, 'C', button, true);
    }
    avr_sim_analogue(&sim, SENSOR, 681); /* 633 counts, which stand for 680 mV: 18 °C */
    pass_ms(250);
    return 0;
}

static int power_off(void **state) {
    avr_sim_close(&sim);
    return 0;
}

static void each_bouncing_press_counts_once_and_a_hold_goes_back(void **state) {
    press(SELECT, 2);
    press(UP, 7);
    press(DOWN, 2);
    assert_row(0, " Target [23.5°C]");
    hold(SELECT, 550);
    assert_row(0, ">Target  21.0°C ");
}

static void the_burner_follows_the_sensor_and_stops_if_it_fails(void **state) {
    assert_false(relay_is_on());
    pass_ms(800);
    assert_true(relay_is_on());
    assert_row(0, "18.0°C 🔥 →21.0°C");
    avr_sim_analogue(&sim, SENSOR, 0);
    pass_ms(2000);
    assert_false(relay_is_on());
    assert_row(0, "Sensor fault    ");
}

static void choose_the_next_language(void) {
    press(SELECT, 1);
    press(DOWN, 4);
    press(SELECT, 2);
    press(UP, 1);
    press(SELECT, 1);
}

static void settings_outlast_a_power_cut_even_in_the_middle_of_a_save(void **state) {
    choose_the_next_language();
    pass_ms(3000);
    restart();
    press(SELECT, 1);
    assert_row(1, " Modus     Auto↓");

    uint8_t saved[AVR_EEPROM_BYTES];
    memcpy(saved, avr_sim_eeprom(&sim), sizeof saved);
    restart();
    choose_the_next_language();
    for (int ms = 0; memcmp(saved, avr_sim_eeprom(&sim), sizeof saved) == 0; ms++) {
        assert_true(ms < 3000);
        pass_ms(1);
    }
    pass_ms(5);
    restart();
    press(SELECT, 1);
    assert_row(1, " Modus     Auto↓");

    print_message("flash %u, static RAM %u, stack %u\n", sim.flash_bytes, sim.static_ram_bytes,
                  sim.peak_stack_bytes);
    assert_in_range(sim.flash_bytes, 1, FLASH_BYTES - BOOTLOADER_BYTES);
    assert_in_range(sim.static_ram_bytes + sim.peak_stack_bytes, 1, RAM_BYTES / 2);
}

#define POWERED(test) cmocka_unit_test_setup_teardown(test, power_on, power_off)

int main(void) {
    const struct CMUnitTest tests[] = {
        POWERED(each_bouncing_press_counts_once_and_a_hold_goes_back),
        POWERED(the_burner_follows_the_sensor_and_stops_if_it_fails),
        POWERED(settings_outlast_a_power_cut_even_in_the_middle_of_a_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
