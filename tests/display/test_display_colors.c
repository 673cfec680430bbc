/* Colour backlights, and the RGB shield's keys. */
#include "drivers/emulator/face.h"
#include "tests/display/rig.h"

#include <fascia/input.h>
#include <fascia/lcd.h>

static rig_t rig;
static fascia_display_t *const display = &rig.display;
static char heard[512];

static uint32_t lit_rgb(void) {
    const glass_t *glass = rig_glass(&rig);
    assert_true(glass->has_color);
    return glass->backlight == 0 ? 0
                                 : glass->color[0] << 16 | glass->color[1] << 8 | glass->color[2];
}

static uint32_t lit_after(uint32_t rgb) {
    fascia_display_set_color(display, rgb >> 16, rgb >> 8, rgb);
    rig_settle(&rig);
    return lit_rgb();
}

static panel_t with_chip(const char *name) {
    panel_t panel = panel_plain(2, 16, CONTROLLER_AIP31068, BUS_I2C);
    backpack_use_color_chip(&panel.backpack, panel_word_index(panel_color_chip_names, name));
    return panel;
}

static void hear_the_second_chip(void *context, const transfer_t *transfer) {
    if (transfer->target != 0x3E) {
        assert_int_equal(transfer->count, 2);
        sprintf(heard + strlen(heard), "%02X:%02X=%02X ", transfer->target, transfer->bytes[0],
                transfer->bytes[1]);
    }
}

static void assert_listing(const char *chip, const char *listing) {
    const panel_t panel = with_chip(chip);
    heard[0] = '\0';
    rig_init(&rig, &panel, &rig_plain, 1);
    rig.sim.on_transfer = hear_the_second_chip;
    assert_int_equal(lit_after(0x112233), 0x112233);
    assert_string_equal(heard, listing);
    assert_no_violation(&rig);
}

static void each_chip_starts_as_its_makers_drivers_start_it(void **state) {
    assert_listing("grove", "62:00=00 62:01=05 62:08=AA 62:04=11 62:03=22 62:02=33 ");
    assert_listing("dfrobot", "60:00=00 60:01=05 60:08=AA 60:04=11 60:03=22 60:02=33 ");
    assert_listing("grove_v5", "30:00=07 30:04=15 30:06=11 30:07=22 30:08=33 ");
    assert_listing("dfrobot_v2", "2D:01=11 2D:02=22 2D:03=33 ");
}

static void assert_keeps_its_color(const panel_t *panel, bool background) {
    rig_init(&rig, panel, &rig_everything, 1);
    rig.sim.background = background;
    rig_show(&rig, "Colour", "");
    rig_settle(&rig);
    assert_int_equal(lit_rgb(), 0xFFFFFF);
    assert_int_equal(lit_after(0xFF00FF), 0xFF00FF);
    rig.sim.transfers = 0;
    assert_int_equal(lit_after(0xFF00FF), 0xFF00FF);
    assert_int_equal(rig.sim.transfers, 0);

    fascia_display_set_backlight(display, 0);
    assert_int_equal(lit_after(0x00FF00), 0);
    fascia_display_set_backlight(display, 255);
    rig_settle(&rig);
    assert_int_equal(lit_rgb(), 0x00FF00);
    assert_no_violation(&rig);

    for (unsigned fault = 0; fault < 50; fault++) {
        sim_inject(&rig.sim, fault % 2 ? SIM_POWER_CYCLE : SIM_CORRUPT);
        sim_advance_us(&rig.sim, 200000);
        fascia_display_heal(display);
        rig_settle(&rig);
        assert_int_equal(lit_rgb(), 0x00FF00);
        assert_true(rig_glass_equals_screen(&rig));
    }
}

static void a_color_is_sent_once_and_outlasts_darkness_and_faults(void **state) {
    for (size_t i = 1; panel_color_chip_names[i] != NULL; i++) {
        panel_t panel = with_chip(panel_color_chip_names[i]);
        assert_keeps_its_color(&panel, false);
        panel.clock_hz = 400000;
        assert_keeps_its_color(&panel, true);
    }
    assert_keeps_its_color(panel_named("Adafruit-RGB-Shield"), false);
    assert_keeps_its_color(panel_named("Adafruit-RGB-Shield"), true);
}

static void a_missing_color_chip_leaves_the_text_working(void **state) {
    const panel_t stated = with_chip("grove");
    rig_init(&rig, &stated, &rig_plain, 1);
    const panel_t real = with_chip("grove_v5");
    sim_init(&rig.sim, &real, 1);
    rig_show(&rig, "Wrong", "version");
    rig_settle(&rig);
    assert_true(rig_glass_equals_screen(&rig));
    assert_int_equal(fascia_display_status(display), FASCIA_OK);
}

static void the_shield_lights_what_is_over_half_of_the_brightest(void **state) {
    rig_start(&rig, panel_named("Adafruit-RGB-Shield"), &rig_plain);
    assert_int_equal(lit_after(0xFF8000), 0xFFFF00);
    assert_int_equal(lit_after(0xFF7F00), 0xFF0000);
    assert_int_equal(lit_after(0x000410), 0x0000FF);
    assert_int_equal(lit_after(0x000000), 0);
}

static void elsewhere_the_color_goes_to_the_board(void **state) {
    for (size_t i = 0; i < 4; i++) {
        panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PCF8574);
        assert_true(panel_use_backpack(&panel, panel_backpack_names[i]));
        rig_start(&rig, &panel, &rig_plain);
        assert_int_equal(lit_after(0x102030), 0x102030);
    }
}

static void red_shows_around_dark_dots_and_through_light_ones(void **state) {
    static face_t face;
    const char *const modules[] = {"WH2004G2", "RC1602B5"};
    for (size_t light_dots = 0; light_dots < 2; light_dots++) {
        rig_start(&rig, panel_named(modules[light_dots]), &rig_plain);
        lit_after(0xFF0000);
        face_read(&face, rig_glass(&rig), 0);
        const uint32_t shining = face.rgb[light_dots ? FACE_LIT : FACE_BACKGROUND];
        assert_in_range(shining >> 16, 0xE0, 0xFF);
        assert_in_range(shining >> 8 & 0xFF, 0, 0x60);
        assert_in_range(face.rgb[light_dots ? FACE_BACKGROUND : FACE_LIT] >> 16, 0, 0x30);
    }
}

static void an_oled_keeps_its_own_color(void **state) {
    static face_t before, after;
    rig_start(&rig, panel_named("NHD-0216CW"), &rig_plain);
    face_read(&before, rig_glass(&rig), 0);
    lit_after(0xFF0000);
    face_read(&after, rig_glass(&rig), 0);
    assert_memory_equal(after.rgb, before.rgb, sizeof after.rgb);
}

static FASCIA_MODULE(grove, FASCIA_AIP31068, FASCIA_SIZE(2, 16),
                     FASCIA_I2C_COLOR(0x3E, 100000, GROVE_V5), 0);

static void a_module_with_no_yaml_has_a_color_chip(void **state) {
    static fascia_lcd_t lcd;
    const panel_t panel = with_chip("grove_v5");
    sim_init(&rig.sim, &panel, 1);
    fascia_display_t *own = fascia_lcd_init(&lcd, &grove, &rig.sim.board);
    fascia_display_set_color(own, 1, 2, 3);
    fascia_screen_begin(own);
    fascia_screen_commit(own);
    while (!fascia_display_settled(own)) {
        sim_advance_us(&rig.sim, fascia_display_poll(own));
    }
    assert_int_equal(lit_rgb(), 0x010203);
}

static void assert_keys(fascia_status_t status, uint8_t before, uint8_t after) {
    assert_int_equal(fascia_display_read_keys(display, &before), status);
    assert_int_equal(before, after);
}

static void each_of_the_shields_keys_is_read_even_in_mid_update(void **state) {
    static const uint8_t from_a0[] = {FASCIA_PIN_SELECT, FASCIA_PIN_RIGHT, FASCIA_PIN_DOWN,
                                      FASCIA_PIN_UP, FASCIA_PIN_LEFT};
    uint64_t seed = 1;
    rig_start(&rig, panel_named("Adafruit-RGB-Shield"), &rig_plain);
    assert_keys(FASCIA_OK, FASCIA_PIN_UP, 0);
    for (unsigned pin = 0; pin < COUNT(from_a0); pin++) {
        rig_scribble(&rig, &seed, 30);
        rig_poll(&rig);
        rig.sim.emulator.expander.grounded = 1 << pin;
        assert_keys(FASCIA_OK, 0, from_a0[pin]);
    }
    rig_settle(&rig);
    assert_true(rig_glass_equals_screen(&rig));
    assert_no_violation(&rig);

    rig.sim.background = true;
    rig_scribble(&rig, &seed, 30);
    fascia_display_set_budget(display, 0);
    rig_poll(&rig);
    assert_keys(FASCIA_BUSY, FASCIA_PIN_UP, FASCIA_PIN_UP);
    sim_inject(&rig.sim, SIM_UNPLUG);
    assert_keys(FASCIA_ERROR, FASCIA_PIN_UP, 0);
}

static void a_shield_that_has_lost_power_presses_no_key_and_is_healed(void **state) {
    uint64_t seed = 1;
    for (unsigned cells = 0; cells < 40; cells++) {
        rig_start(&rig, panel_named("Adafruit-RGB-Shield"), &rig_plain);
        sim_inject(&rig.sim, SIM_POWER_CYCLE);
        sim_advance_us(&rig.sim, 200000);
        rig_scribble(&rig, &seed, cells);
        rig_settle(&rig);
        uint8_t keys = 0;
        const fascia_status_t status = fascia_display_read_keys(display, &keys);
        assert_int_equal(keys, 0);
        assert_true(status == FASCIA_ERROR || cells > 0);
        rig_settle(&rig);
        assert_true(status == FASCIA_OK || rig_glass_equals_screen(&rig));
    }
}

static void other_modules_and_boards_have_no_keys(void **state) {
    rig_start(&rig, panel_named("Adafruit-292"), &rig_plain);
    assert_keys(FASCIA_ERROR, FASCIA_PIN_UP, 0);
    rig_start(&rig, panel_named("Adafruit-RGB-Shield"), &rig_plain);
    rig.sim.board.read = NULL;
    assert_keys(FASCIA_ERROR, FASCIA_PIN_UP, 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_chip_starts_as_its_makers_drivers_start_it),
        cmocka_unit_test(a_color_is_sent_once_and_outlasts_darkness_and_faults),
        cmocka_unit_test(a_missing_color_chip_leaves_the_text_working),
        cmocka_unit_test(the_shield_lights_what_is_over_half_of_the_brightest),
        cmocka_unit_test(elsewhere_the_color_goes_to_the_board),
        cmocka_unit_test(red_shows_around_dark_dots_and_through_light_ones),
        cmocka_unit_test(an_oled_keeps_its_own_color),
        cmocka_unit_test(a_module_with_no_yaml_has_a_color_chip),
        cmocka_unit_test(each_of_the_shields_keys_is_read_even_in_mid_update),
        cmocka_unit_test(a_shield_that_has_lost_power_presses_no_key_and_is_healed),
        cmocka_unit_test(other_modules_and_boards_have_no_keys),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
