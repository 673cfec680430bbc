/* Runs what sketches.sh has built, on a simulated Uno with a knob on pins 2, 3 and A1. */
#include "drivers/emulator/glass_text.h"
#include "tests/support/test.h"
#include "tools/benchmark/avr_sim.h"

enum { MS = 1000, OCR0B = 0x48, PIN_A = 2, PIN_B = 3, PIN_SWITCH = 1 };

static avr_sim_t uno;

static void wait_ms(unsigned ms) {
    assert_true(avr_sim_run_us(&uno, (uint64_t)ms * MS));
    assert_string_equal(uno.emulator.violations.first.message, "");
}

static void power_on(const char *firmware, const panel_t *panel) {
    assert_true(avr_sim_open(&uno, firmware, panel));
    wait_ms(200);
}

static int power_off(void **state) {
    avr_sim_close(&uno);
    return 0;
}

static void turn_clockwise(unsigned detents) {
    for (unsigned i = 0; i < 4 * detents; i++) {
        avr_sim_drive(&uno, 'D', i % 2 == 0 ? PIN_A : PIN_B, i % 4 >= 2);
        wait_ms(20);
    }
}

static void press(void) {
    avr_sim_drive(&uno, 'C', PIN_SWITCH, false);
    wait_ms(40);
    avr_sim_drive(&uno, 'C', PIN_SWITCH, true);
    wait_ms(120);
}

static void assert_shows(const char *text) {
    glass_t glass;
    if (!glass_shows(avr_sim_glass(&uno, &glass), NULL, text)) {
        glass_print(&glass, NULL, stderr);
        fail_msg("expected \"%s\"", text);
    }
}

static void raise_the_level_by_two_steps(void) {
    assert_shows("50%");
    press();
    turn_clockwise(2);
    press();
    assert_shows("60%");
}

static void the_knob_dims_the_lamp_and_the_level_outlasts_a_power_cut(void **state) {
    power_on(BUILD_DIR "/arduino/example.elf", panel_named("RC1602B5"));
    assert_shows(">Level");
    raise_the_level_by_two_steps();
    assert_int_equal(avr_sim_memory(&uno)[OCR0B], 255 * 60 / 100);

    wait_ms(6000);
    avr_sim_power_cycle(&uno);
    wait_ms(200);
    assert_shows("60%");
}

static void an_action_reaches_the_sketch(void **state) {
    power_on(BUILD_DIR "/arduino/example.elf", panel_named("RC1602B5"));
    turn_clockwise(1);
    press();
    assert_shows("Off");
    turn_clockwise(1);
    press();
    assert_shows("On");
}

static void a_generated_sketch_works_on_plain_pins(void **state) {
    power_on(BUILD_DIR "/arduino/MC11609A6W.elf", panel_named("MC11609A6W"));
    raise_the_level_by_two_steps();
}

static void a_generated_sketch_works_on_spi(void **state) {
    power_on(BUILD_DIR "/arduino/MC22005A6W.elf", panel_named("MC22005A6W"));
    raise_the_level_by_two_steps();
}

static void a_key_beside_a_ladder_gets_a_pin_of_its_own(void **state) {
    const panel_t backpack = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PCF8574);
    power_on(BUILD_DIR "/arduino/shield.elf", &backpack);
    assert_shows(">Gain");
    avr_sim_drive(&uno, 'D', 2, false);
    wait_ms(100);
    assert_shows(">Mute");
}

static void assert_color(uint8_t red, uint8_t green, uint8_t blue) {
    assert_memory_equal(uno.emulator.color, ((uint8_t[]){red, green, blue}), 3);
}

static void the_rgb_shields_keys_change_a_value_and_so_its_color(void **state) {
    enum { SELECT_ON_A0 = 0x01 };
    power_on(BUILD_DIR "/arduino/rgb_shield.elf", panel_named("Adafruit-RGB-Shield"));
    assert_shows("Off");
    assert_color(0, 255, 0);
    uno.emulator.expander.grounded = SELECT_ON_A0;
    wait_ms(60);
    uno.emulator.expander.grounded = 0;
    wait_ms(100);
    assert_shows("On");
    assert_color(255, 0, 0);
}

/* Red is on pin 9, green on 5 and blue on 6, and low lights them. Green's 0x40 is a PWM of 0xBF. */
static void a_74hc595_works_beside_three_color_pins(void **state) {
    enum { PORTB = 0x25, PORTD = 0x2B, OCR0B = 0x48, PIN_9 = 0x02, PIN_6 = 0x40 };
    power_on(BUILD_DIR "/arduino/color_pins.elf", panel_named("Adafruit-292-SPI"));
    assert_shows(">Alarm");
    assert_true(avr_sim_memory(&uno)[PORTB] & PIN_9);
    assert_true(avr_sim_memory(&uno)[PORTD] & PIN_6);
    assert_int_equal(avr_sim_memory(&uno)[OCR0B], 0xBF);
}

static void assert_answers(const char *firmware, const char *request, size_t request_bytes,
                           const char *answer, size_t answer_bytes) {
    const panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    char heard[20] = "";
    FILE *port = fmemopen(heard, sizeof heard, "w");
    power_on(firmware, &panel);
    avr_sim_listen(&uno, port);
    avr_sim_send(&uno, (const uint8_t *)request, request_bytes);
    wait_ms(60);
    assert_int_equal(ftell(port), answer_bytes);
    fclose(port);
    assert_memory_equal(heard, answer, answer_bytes);
    assert_shows("60%");
}

static void a_generated_sketch_serves_the_console(void **state) {
    assert_answers(BUILD_DIR "/arduino/console.elf", "set level 60\r", 13, "ok\r\n", 4);
}

static void a_generated_sketch_serves_modbus(void **state) {
    static const char write_60[] = "\x07\x06\x00\x01\x00\x3C\xD8\x7D";
    assert_answers(BUILD_DIR "/arduino/modbus.elf", write_60, 8, write_60, 8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(the_knob_dims_the_lamp_and_the_level_outlasts_a_power_cut,
                                  power_off),
        cmocka_unit_test_teardown(an_action_reaches_the_sketch, power_off),
        cmocka_unit_test_teardown(a_generated_sketch_works_on_plain_pins, power_off),
        cmocka_unit_test_teardown(a_generated_sketch_works_on_spi, power_off),
        cmocka_unit_test_teardown(a_key_beside_a_ladder_gets_a_pin_of_its_own, power_off),
        cmocka_unit_test_teardown(the_rgb_shields_keys_change_a_value_and_so_its_color, power_off),
        cmocka_unit_test_teardown(a_74hc595_works_beside_three_color_pins, power_off),
        cmocka_unit_test_teardown(a_generated_sketch_serves_the_console, power_off),
        cmocka_unit_test_teardown(a_generated_sketch_serves_modbus, power_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
