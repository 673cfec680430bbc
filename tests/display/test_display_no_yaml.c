/* <fascia/lcd.h>: a display with no YAML. */
#include "drivers/emulator/glass_text.h"
#include "tests/display/rig.h"

#include <fascia/lcd.h>

#include <stdlib.h>

static FASCIA_MODULE(wide, FASCIA_HD44780, FASCIA_SIZE(2, 40), FASCIA_PARALLEL8, 0);
static FASCIA_MODULE(straight, FASCIA_HD44780, FASCIA_SIZE_1X16_STRAIGHT, FASCIA_PARALLEL4, 0);
static FASCIA_MODULE(backpack, FASCIA_HD44780, FASCIA_SIZE(4, 16), FASCIA_PCF8574(0x27, 100000),
                     2000);
static FASCIA_MODULE(odd_pins, FASCIA_SPLC780, FASCIA_SIZE(2, 8),
                     FASCIA_PCF8574_PINS(0x27, 100000, 6, 4, 7, 0, true), 0);
static FASCIA_MODULE(low_volts, FASCIA_ST7032(3, 6), FASCIA_SIZE(2, 16), FASCIA_I2C(0x3E, 400000),
                     0);
static FASCIA_MODULE(no_slots, FASCIA_ST7032(5, 0), FASCIA_SIZE(2, 16), FASCIA_SPI(1000000), 0);
static FASCIA_MODULE(grove, FASCIA_AIP31068, FASCIA_SIZE(2, 16), FASCIA_I2C(0x3E, 400000), 0);
static FASCIA_MODULE(dogm, FASCIA_ST7036(3), FASCIA_SIZE(3, 16), FASCIA_SPI(1000000), 0);
static FASCIA_MODULE(newhaven, FASCIA_US2066(5, 'C'), FASCIA_SIZE(4, 20), FASCIA_I2C(0x3C, 100000),
                     0);
static FASCIA_MODULE(winstar, FASCIA_WS0010(2), FASCIA_SIZE(4, 20), FASCIA_PARALLEL4, 0);
static FASCIA_MODULE(one_by_8, FASCIA_HD44780, FASCIA_SIZE(1, 8), FASCIA_PARALLEL4, 0);
static FASCIA_MODULE(halves, FASCIA_HD44780, FASCIA_SIZE_SPLIT(20), FASCIA_PARALLEL4, 0);

/* Uses every feature, and returns the trace of the bus, which the caller frees. */
static char *trace_of(sim_t *sim, fascia_display_t *display) {
    char *trace = NULL;
    size_t size = 0;
    sim->trace = open_memstream(&trace, &size);
    fascia_screen_begin(display);
    fascia_screen_print(display, 0, 0, "Hello");
    for (unsigned i = 0; i < 8; i++) {
        fascia_screen_row(display, display->rows - 1)[display->columns - 1 - i % 3] =
            fascia_screen_glyph(display, rig_bitmap(i), '?', 0);
    }
    fascia_screen_cursor(display, 0, 2, FASCIA_CURSOR_BLINK);
    fascia_screen_icon(display, 9, 0x10);
    fascia_screen_commit(display);
    fascia_display_set_backlight(display, 0);
    fascia_display_heal(display);
    while (sim->now_ns < UINT64_C(5000000000)) {
        sim_advance_us(sim, fascia_display_poll(display));
    }
    assert_int_equal(fclose(sim->trace), 0);
    return trace;
}

static void assert_same_as_from_yaml(const fascia_display_config_t *module, const panel_t *panel,
                                     uint32_t heal_ms) {
    static rig_t rig;
    static sim_t sim;
    static fascia_lcd_t lcd;
    setup_wants_t wants = rig_everything;
    wants.heal_ms = heal_ms;
    rig_init(&rig, panel, &wants, 1);
    sim_init(&sim, panel, 1);
    char *expected = trace_of(&rig.sim, &rig.display);
    char *actual = trace_of(&sim, fascia_lcd_init(&lcd, module, &sim.board));
    assert_string_equal(actual, expected);
    assert_string_equal(sim.emulator.violations.first.message, "");
    glass_t glass;
    glass_read(&glass, &sim.emulator);
    assert_true(glass_shows(&glass, NULL, "Hello"));
    free(expected);
    free(actual);
}

static void the_five_modules_are_driven_as_from_yaml(void **state) {
    assert_same_as_from_yaml(&fascia_mc11609a6w, panel_named("MC11609A6W"), 0);
    assert_same_as_from_yaml(&fascia_rc1602b5, panel_named("RC1602B5"), 0);
    assert_same_as_from_yaml(&fascia_mccog21605b6w, panel_named("MCCOG21605B6W"), 0);
    assert_same_as_from_yaml(&fascia_mc22005a6w, panel_named("MC22005A6W"), 0);
    assert_same_as_from_yaml(&fascia_wh2004g2, panel_named("WH2004G2"), 0);
}

static void so_are_modules_of_the_users_own(void **state) {
    panel_t panel = panel_plain(2, 40, CONTROLLER_HD44780, BUS_PARALLEL8);
    panel.busy_flag = true;
    assert_same_as_from_yaml(&wide, &panel, 0);

    panel = panel_plain(1, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    panel.split = false;
    assert_same_as_from_yaml(&straight, &panel, 0);

    panel = panel_plain(4, 16, CONTROLLER_HD44780, BUS_PCF8574);
    assert_same_as_from_yaml(&backpack, &panel, 2000);

    panel = panel_plain(2, 8, CONTROLLER_SPLC780, BUS_PCF8574);
    panel_use_backpack(&panel, "low_data_reversed");
    assert_same_as_from_yaml(&odd_pins, &panel, 0);

    panel = panel_plain(2, 16, CONTROLLER_ST7032, BUS_I2C);
    panel.volts = 3;
    panel.slots = 6;
    panel.clock_hz = 400000;
    assert_same_as_from_yaml(&low_volts, &panel, 0);

    panel = panel_plain(2, 16, CONTROLLER_ST7032, BUS_SPI);
    panel.slots = 0;
    assert_same_as_from_yaml(&no_slots, &panel, 0);
}

static void so_are_the_other_controllers_and_sizes(void **state) {
    panel_t panel = panel_plain(2, 16, CONTROLLER_AIP31068, BUS_I2C);
    panel.clock_hz = 400000;
    assert_same_as_from_yaml(&grove, &panel, 0);
    assert_same_as_from_yaml(&dogm, panel_named("Display-O-Tron"), 0);
    assert_same_as_from_yaml(&newhaven, panel_named("NHD-0420CW"), 0);

    panel = *panel_named("WEH002004A");
    panel.rom = ROM_CYRILLIC;
    assert_same_as_from_yaml(&winstar, &panel, 0);

    panel = panel_plain(1, 8, CONTROLLER_HD44780, BUS_PARALLEL4);
    assert_same_as_from_yaml(&one_by_8, &panel, 0);
    panel.columns = 20;
    panel.split = true;
    assert_same_as_from_yaml(&halves, &panel, 0);
}

static void two_displays_run_at_once(void **state) {
    static sim_t sims[2];
    static fascia_lcd_t lcds[2];
    sim_init(&sims[0], panel_named("WH2004G2"), 1);
    sim_init(&sims[1], panel_named("MC11609A6W"), 2);
    fascia_display_t *displays[] = {fascia_lcd_init(&lcds[0], &fascia_wh2004g2, &sims[0].board),
                                    fascia_lcd_init(&lcds[1], &fascia_mc11609a6w, &sims[1].board)};
    static const char *const texts[] = {"Front panel", "Service panel"};
    for (unsigned poll = 0; poll < 400; poll++) {
        unsigned i = poll % 2;
        fascia_screen_print(displays[i], 0, 0, texts[i]);
        fascia_screen_commit(displays[i]);
        fascia_display_poll(displays[i]);
        sim_advance_us(&sims[i], 1000);
    }
    for (unsigned i = 0; i < 2; i++) {
        glass_t glass;
        glass_read(&glass, &sims[i].emulator);
        assert_true(glass_shows(&glass, NULL, texts[i]));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_five_modules_are_driven_as_from_yaml),
        cmocka_unit_test(so_are_modules_of_the_users_own),
        cmocka_unit_test(so_are_the_other_controllers_and_sizes),
        cmocka_unit_test(two_displays_run_at_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
