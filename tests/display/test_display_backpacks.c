/* The backpacks' set-up against their datasheets, and any pin map on each. */
#include "tests/display/rig.h"

#include <fascia/lcd.h>

static rig_t rig;
static char heard[4096];

static void hear(void *context, const transfer_t *transfer) {
    for (unsigned i = 0; i < transfer->count && strlen(heard) < sizeof heard - 8; i++) {
        sprintf(heard + strlen(heard), "%02X%s", transfer->bytes[i],
                i + 1 < transfer->count ? " " : ", ");
    }
}

static void assert_heard_first(const char *listing) {
    heard[strlen(listing)] = '\0';
    assert_string_equal(heard, listing);
    heard[0] = '\0';
    assert_no_violation(&rig);
}

/* Start-up has four strobes of 3, and a heal three. Then come a 2, and the function set 28. */
static void assert_listing(bus_t bus, const char *set_up, const char *three, const char *rest) {
    const panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, bus);
    char listing[512];
    rig_init(&rig, &panel, &rig_plain, 1);
    rig.sim.on_transfer = hear;
    fascia_display_set_budget(&rig.display, 0);
    for (int heal = 0; heal < 2; heal++) {
        rig_settle(&rig);
        sprintf(listing, "%s%s%s%s%s%s", set_up, heal ? "" : three, three, three, three, rest);
        assert_heard_first(listing);
        fascia_display_heal(&rig.display);
    }
}

/* RS is 02, E 04, DB4-DB7 08 to 40, and the light 80. */
static void the_mcp23008_holds_its_register_then_sets_its_pins_then_drives_them(void **state) {
    assert_listing(BUS_MCP23008, "05 20, 05 20, 09 80, 00 00, ", "09 80 9C 98, ",
                   "09 80 94 90, 09 94 90 C4 C0, ");
}

/* Port A has the keys in 1F. On B, E is 20 and DB4-DB7 are 10 down to 02. Low lights a colour. */
static void the_mcp23017_recovers_its_numbering_and_pulls_up_the_keys(void **state) {
    assert_listing(BUS_MCP23017, "05 00, 0A 20, 12 1F 00, 01 00 1F, 02 00, 0C 1F, ",
                   "12 1F 00 1F 38 1F 18, ", "12 1F 00 1F 28 1F 08, 12 1F 28 1F 08 1F 22 1F 02, ");
}

/* RS is 02, E 04, DB4-DB7 40 down to 08, and the light 80. */
static void the_74hc595_latches_each_change_of_e(void **state) {
    assert_listing(BUS_74HC595, "80, ", "80, E4, E0, ", "80, A4, A0, A4, A0, 8C, 88, ");
}

static backpack_t shuffled_map(bus_t bus, uint64_t *seed) {
    uint8_t pins[16] = {0};
    for (uint8_t i = 0; i < bus_facts(bus)->pin_count; i++) {
        const unsigned other = seeded_below(seed, i + 1);
        pins[i] = pins[other];
        pins[other] = i;
    }
    const bool has_light = seeded_below(seed, 4) != 0;
    return (backpack_t){.rs = pins[0],
                        .rw = seeded_below(seed, 2) ? pins[1] : FASCIA_NO_PIN,
                        .enable = pins[2],
                        .data = {pins[3], pins[4], pins[5], pins[6]},
                        .backlight = has_light ? pins[7] : FASCIA_NO_PIN,
                        .light = has_light ? seeded_below(seed, 2) : 0};
}

static void any_pin_map_shows_text_switches_its_light_and_outlasts_a_power_cut(void **state) {
    uint64_t seed = 1;
    for (unsigned trial = 0; trial < 400; trial++) {
        panel_t panel = panel_plain(2, 16, trial / 4 % 2, BUS_PCF8574 + trial % 4);
        panel.backpack = shuffled_map(panel.bus, &seed);
        panel.clock_hz = trial / 8 % 2 ? setup_max_clock_hz(&panel) : panel.clock_hz;
        assert_true(backpack_fits(&panel.backpack, panel.bus));
        rig_init(&rig, &panel, &rig_plain, seed);
        rig_scribble(&rig, &seed, 20);
        rig_settle(&rig);
        assert_true(rig_glass_equals_screen(&rig));
        assert_int_equal(rig_glass(&rig)->backlight, 255);
        fascia_display_set_backlight(&rig.display, 0);
        rig_settle(&rig);
        assert_int_equal(rig_glass(&rig)->backlight != 0,
                         panel.backpack.backlight == FASCIA_NO_PIN);
        assert_no_violation(&rig);

        sim_inject(&rig.sim, SIM_POWER_CYCLE);
        sim_advance_us(&rig.sim, 200000);
        rig_scribble(&rig, &seed, 20);
        rig_settle(&rig);
        fascia_display_heal(&rig.display);
        rig_settle(&rig);
        assert_true(rig_glass_equals_screen(&rig));
    }
}

static FASCIA_MODULE(on_i2c, FASCIA_HD44780, FASCIA_SIZE(2, 16), FASCIA_MCP23008(0x20, 100000), 0);
static FASCIA_MODULE(on_spi, FASCIA_HD44780, FASCIA_SIZE(2, 16), FASCIA_74HC595(1000000), 0);
static FASCIA_MODULE(shield, FASCIA_HD44780, FASCIA_SIZE(2, 16), FASCIA_MCP23017(0x20, 400000), 0);
static FASCIA_MODULE(odd, FASCIA_HD44780, FASCIA_SIZE(2, 16),
                     FASCIA_MCP23017_MAP(0x20, 400000,
                                         FASCIA_PINS(9, FASCIA_NO_PIN, 0, 7, 8, 3, 15, 1, true)),
                     0);

static void assert_module_works(const fascia_display_config_t *module, panel_t panel) {
    static fascia_lcd_t lcd;
    sim_init(&rig.sim, &panel, 1);
    fascia_display_t *display = fascia_lcd_init(&lcd, module, &rig.sim.board);
    fascia_screen_print(display, 1, 2, "Hi");
    fascia_screen_commit(display);
    while (!fascia_display_settled(display)) {
        sim_advance_us(&rig.sim, fascia_display_poll(display));
    }
    assert_int_equal(rig_glass(&rig)->cells[1][3].code, 'i');
    assert_int_equal(rig_glass(&rig)->backlight, 255);
    assert_no_violation(&rig);
}

static void each_is_a_module_with_no_yaml(void **state) {
    assert_module_works(&on_i2c, panel_plain(2, 16, CONTROLLER_HD44780, BUS_MCP23008));
    assert_module_works(&on_spi, panel_plain(2, 16, CONTROLLER_HD44780, BUS_74HC595));
    panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_MCP23017);
    assert_module_works(&shield, panel);
    panel.backpack = (backpack_t){9, FASCIA_NO_PIN, 0, {7, 8, 3, 15}, 1, FASCIA_LIGHT_LOW};
    assert_module_works(&odd, panel);
    assert_int_equal(rig.sim.emulator.expander.inputs, 0x7C74);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_mcp23008_holds_its_register_then_sets_its_pins_then_drives_them),
        cmocka_unit_test(the_mcp23017_recovers_its_numbering_and_pulls_up_the_keys),
        cmocka_unit_test(the_74hc595_latches_each_change_of_e),
        cmocka_unit_test(any_pin_map_shows_text_switches_its_light_and_outlasts_a_power_cut),
        cmocka_unit_test(each_is_a_module_with_no_yaml),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
