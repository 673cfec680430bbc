/* What the controllers offer beside text. */
#include "tests/display/rig.h"

static rig_t rig;
static fascia_display_t *const display = &rig.display;

static void start_st7032(uint8_t volts) {
    panel_t panel = *panel_named("MCCOG21605B6W");
    panel.volts = volts;
    panel_use_glass(&panel, "sb1602b");
    rig_start(&rig, &panel, &rig_everything);
}

static unsigned long commit(void) {
    fascia_screen_commit(display);
    return rig_settle_bytes(&rig);
}

static void the_cursor_stands_on_its_cell_after_every_update(void **state) {
    panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    uint64_t seed = 1;
    for (size_t geometry = 0; rig_geometry(geometry, &panel); geometry++) {
        rig_start(&rig, &panel, &rig_everything);
        for (unsigned cell = 0; cell < panel.rows * panel.columns; cell++) {
            fascia_cursor_t style = 1 + cell % 3;
            fascia_screen_cursor(display, cell / panel.columns, cell % panel.columns, style);
            rig_scribble(&rig, &seed, cell % 4);
            rig_settle(&rig);
            const glass_t *glass = rig_glass(&rig);
            assert_int_equal(glass->cursor_row * panel.columns + glass->cursor_column, cell);
            assert_int_equal(glass->cursor, style != FASCIA_CURSOR_BLINK);
            assert_int_equal(glass->blink, style != FASCIA_CURSOR_UNDERLINE);
        }
        rig_show(&rig, "", "");
        rig_settle(&rig);
        assert_false(rig.sim.emulator.chip.cursor || rig.sim.emulator.chip.blink);
    }
}

static void the_display_goes_off_and_comes_back_with_what_was_drawn_meanwhile(void **state) {
    rig_start(&rig, panel_named("MC22005A6W"), &rig_plain);
    fascia_display_set_on(display, false);
    assert_int_equal(rig_settle_bytes(&rig), 1);
    rig_show(&rig, "In the dark", "");
    fascia_display_heal(display);
    rig_settle(&rig);
    assert_false(rig_glass(&rig)->display_on);
    fascia_display_set_on(display, true);
    assert_int_equal(rig_settle_bytes(&rig), 1);
    assert_true(rig_glass_equals_screen(&rig));
}

static void every_backpack_shows_text_and_switches_its_light(void **state) {
    for (const char *const *name = panel_backpack_names; *name != NULL; name++) {
        panel_t panel =
            panel_plain(2, 16, CONTROLLER_HD44780, backpack_bus_at(name - panel_backpack_names));
        assert_true(panel_use_backpack(&panel, *name));
        rig_start(&rig, &panel, &rig_plain);
        assert_int_equal(rig_glass(&rig)->backlight, 255);
        fascia_display_set_backlight(display, 0);
        assert_int_equal(rig_settle_bytes(&rig), 0);
        assert_int_equal(rig_glass(&rig)->backlight, 0);
        rig_show(&rig, "Still dark", *name);
        rig_settle(&rig);
        assert_int_equal(rig_glass(&rig)->backlight, 0);
        assert_true(rig_glass_equals_screen(&rig));
        fascia_display_set_backlight(display, 1);
        rig_settle(&rig);
        assert_int_equal(rig_glass(&rig)->backlight, 255);
        assert_no_violation(&rig);
    }
}

static void elsewhere_light_and_contrast_go_to_the_board(void **state) {
    rig_start(&rig, panel_named("WH2004G2"), &rig_everything);
    fascia_display_set_backlight(display, 77);
    fascia_display_set_contrast(display, 63);
    assert_int_equal(rig_glass(&rig)->backlight, 77);
    assert_int_equal(rig_glass(&rig)->contrast, 255);
}

static void every_contrast_leaves_the_booster_icons_and_glyphs_alone(void **state) {
    for (uint8_t volts = 3; volts <= 5; volts += 2) {
        start_st7032(volts);
        assert_int_equal(rig_glass(&rig)->contrast, volts == 3 ? 4 : 9);
        for (uint8_t level = 0; level < 70; level++) {
            fascia_display_set_contrast(display, level);
            fascia_screen_begin(display);
            fascia_screen_icon(display, 9, 0x10);
            fascia_screen_row(display, 0)[0] =
                fascia_screen_glyph(display, rig_bitmap(level % 32), '?', 0);
            commit();
            const glass_t *glass = rig_glass(&rig);
            assert_int_equal(glass->contrast, level < 63 ? level : 63);
            assert_true(glass->analogue_sane && glass_icon_named(glass, "lock")->lit);
            assert_memory_equal(glass->cells[0][0].shape, rig_bitmap(level % 32),
                                FASCIA_GLYPH_ROWS);
        }
        assert_no_violation(&rig);
    }
}

static void icons_start_dark_and_only_changed_bytes_are_sent(void **state) {
    start_st7032(3);
    const glass_t *glass = rig_glass(&rig);
    for (size_t i = 0; i < glass->icon_count; i++) {
        assert_false(glass->icons[i].lit);
    }
    fascia_screen_begin(display);
    fascia_screen_icon(display, 0x0D, 0x02);
    fascia_screen_icon(display, 0x0D, 0x18);
    /* Into the extended instructions, an address, one byte, and out again. */
    assert_int_equal(commit(), 4);
    assert_int_equal(glass_icon_named(rig_glass(&rig), "battery")->level, 2);
    fascia_screen_begin(display);
    assert_int_equal(commit(), 4);
    assert_false(glass_icon_named(rig_glass(&rig), "battery")->lit);
}

static void double_height_comes_and_goes(void **state) {
    start_st7032(5);
    fascia_screen_begin(display);
    fascia_screen_print(display, 0, 0, "Tall");
    fascia_screen_print(display, 1, 0, "hidden");
    fascia_screen_cursor(display, 1, 0, FASCIA_CURSOR_BOTH);
    fascia_screen_double_height(display);
    commit();
    assert_true(rig_glass(&rig)->double_height);
    assert_int_equal(rig_glass(&rig)->cells[1][0].code, 'T');
    rig_show(&rig, "Short", "hidden");
    rig_settle(&rig);
    assert_true(rig_glass_equals_screen(&rig));
    assert_no_violation(&rig);
}

static void the_second_line_is_left_blank_under_double_height(void **state) {
    start_st7032(5);
    rig_show(&rig, "Short", "old");
    rig_settle(&rig);
    fascia_screen_begin(display);
    fascia_screen_double_height(display);
    commit();
    assert_true(rig_glass(&rig)->double_height);
    assert_null(memchr(rig.sim.emulator.chip.ddram, 'o', sizeof rig.sim.emulator.chip.ddram));
    assert_no_violation(&rig);
}

static unsigned reset_pulses;

static void count_resets(void *context, fascia_line_t line, uint8_t level) {
    reset_pulses += line == FASCIA_LINE_RESET && level == 0 && !rig.sim.emulator.in_reset;
    emulator_reset_pin(&rig.sim.emulator, rig.sim.now_ns, level);
}

static void the_reset_pin_is_pulsed_at_start_and_not_to_heal(void **state) {
    rig_init(&rig, panel_named("MCCOG21605B6W"), &rig_plain, 0);
    rig.sim.board.set_line = count_resets;
    rig_settle(&rig);
    fascia_display_heal(display);
    rig_settle(&rig);
    assert_int_equal(reset_pulses, 1);
    assert_no_violation(&rig);
}

static void calls_for_what_a_display_lacks_do_no_harm(void **state) {
    static const uint8_t untouched[sizeof rig.states];
    rig_init(&rig, panel_named("MC11609A6W"), &rig_plain, 0);
    rig.sim.board.set_line = NULL;
    rig_settle(&rig);
    fascia_screen_begin(display);
    assert_int_equal(fascia_screen_glyph(display, rig_bitmap(1), 'e', 0), 'e');
    fascia_screen_cursor(display, 0, 0, FASCIA_CURSOR_BOTH);
    fascia_screen_icon(display, 0, 0x1F);
    fascia_screen_double_height(display);
    fascia_screen_print(display, 1, 0, "no such row");
    fascia_screen_print(display, 0, 16, "no such column");
    fascia_display_set_contrast(display, 1);
    fascia_display_set_backlight(display, 1);
    assert_int_equal(commit(), 0);
    assert_memory_equal(rig.states, untouched, sizeof untouched);
}

static void each_bus_has_its_datasheets_fastest_clock(void **state) {
    panel_t spi = *panel_named("MC22005A6W");
    assert_int_equal(setup_max_clock_hz(panel_named("WH2004G2")), 400000);
    assert_int_equal(setup_max_clock_hz(&spi), 1000000000 / 480);
    spi.volts = 3;
    assert_int_equal(setup_max_clock_hz(&spi), 1000000000 / 640);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_cursor_stands_on_its_cell_after_every_update),
        cmocka_unit_test(the_display_goes_off_and_comes_back_with_what_was_drawn_meanwhile),
        cmocka_unit_test(every_backpack_shows_text_and_switches_its_light),
        cmocka_unit_test(elsewhere_light_and_contrast_go_to_the_board),
        cmocka_unit_test(every_contrast_leaves_the_booster_icons_and_glyphs_alone),
        cmocka_unit_test(icons_start_dark_and_only_changed_bytes_are_sent),
        cmocka_unit_test(double_height_comes_and_goes),
        cmocka_unit_test(the_second_line_is_left_blank_under_double_height),
        cmocka_unit_test(the_reset_pin_is_pulsed_at_start_and_not_to_heal),
        cmocka_unit_test(calls_for_what_a_display_lacks_do_no_harm),
        cmocka_unit_test(each_bus_has_its_datasheets_fastest_clock),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
