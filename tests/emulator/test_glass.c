#include "drivers/emulator/glass_text.h"
#include "tests/support/naive_driver.h"
#include "tests/support/test.h"

static sim_t sim;
static glass_t glass;

static void start(uint8_t rows, uint8_t columns) {
    naive_start(&sim, panel_plain(rows, columns, CONTROLLER_HD44780, BUS_PARALLEL4), 1);
}

static const char *shown_with(const glass_hints_t *hints) {
    static char text[1024];
    FILE *out = fmemopen(text, sizeof text, "w");
    glass_read(&glass, &sim.emulator);
    glass_print(&glass, hints, out);
    assert_int_equal(fclose(out), 0);
    assert_string_equal(sim.emulator.violations.first.message, "");
    return text;
}
#define assert_shown(text) assert_string_equal(shown_with(NULL), text "\n")

/* Those that start by the HD44780's sequence; test_models.c has the others. */
static void every_controller_starts_on_every_bus_from_any_state(void **state) {
    for (controller_t controller = 0; controller <= CONTROLLER_ST7032; controller++) {
        for (bus_t bus = 0; panel_bus_names[bus]; bus++) {
            for (uint64_t seed = 0; seed < 40 && panel_bus_fits(controller, bus); seed++) {
                panel_t panel = panel_plain(2, 8, controller, bus);
                (void)panel_use_backpack(&panel, panel_backpack_names[seed % 8]);
                panel.volts = seed % 3 ? 5 : 3;
                naive_start(&sim, panel, seed);
                naive_write(&sim, 0xC1, "Hi");
                assert_shown("|        |\n| Hi     |\n");
                assert_int_equal(glass.backlight, 255);
                assert_int_equal(glass.drive_percent, 100);
                assert_true(glass.analogue_sane);
            }
        }
    }
}

static void one_run_covers_rows_0_2_1_3_and_wraps(void **state) {
    start(4, 20);
    naive_write(
        &sim, 0x80,
        "?irst...............second..............third...............fourth..............F");
    assert_shown("|First...............|\n"
                 "|third...............|\n"
                 "|second..............|\n"
                 "|fourth..............|\n");
}

static void a_4x16_starts_its_lower_rows_at_10_and_50(void **state) {
    start(4, 16);
    naive_write(&sim, 0x90, "a");
    naive_write(&sim, 0xD0, "b");
    assert_shown(
        "|                |\n|                |\n|a               |\n|b               |\n");
}

static void a_single_row_is_split_or_straight(void **state) {
    panel_t panel = panel_plain(1, 16, CONTROLLER_HD44780, BUS_PARALLEL8);
    naive_start(&sim, panel, 1);
    naive_write(&sim, 0x87, "ab");
    naive_write(&sim, 0xC0, "c");
    assert_shown("|       ac       |\n");
    panel.split = false;
    naive_start(&sim, panel, 1);
    naive_write(&sim, 0x87, "ab");
    naive_write(&sim, 0xC0, "c");
    assert_shown("|       ab       |\n");
}

static void a_shift_turns_each_line_until_home(void **state) {
    start(2, 8);
    naive_write(&sim, 0xA7, "za");
    naive_command(&sim, 0x1C);
    assert_shown("|z       |\n| a      |\n");
    naive_command(&sim, 0x02);
    assert_shown("|        |\n|a       |\n");
}

static void modes_blank_what_they_do_not_drive(void **state) {
    start(2, 8);
    naive_write(&sim, 0x80, "a");
    naive_write(&sim, 0xC0, "b");
    naive_command(&sim, 0x20);
    assert_shown("|a       |\n|        |\n");
    naive_command(&sim, 0x08);
    assert_shown("|        |\n|        |\n");
}

static void the_cursor_is_the_last_row_and_the_block_blinks(void **state) {
    start(2, 8);
    naive_command(&sim, 0x0F);
    naive_command(&sim, 0xC3);
    glass_read(&glass, &sim.emulator);
    assert_int_equal(glass_dots(&glass, 1, 3, 0, 0), 0x1F);
    assert_int_equal(glass_dots(&glass, 1, 3, 0, GLASS_BLINK_MS), 0);
    assert_int_equal(glass_dots(&glass, 1, 3, 7, GLASS_BLINK_MS), 0x1F);
    assert_int_equal(glass_dots(&glass, 1, 2, 7, 0), 0);
}

static void unknown_bitmaps_print_as_the_nearest_block(void **state) {
    const uint8_t shapes[][FONT_ROWS] = {{0},
                                         {16, 16, 16, 16, 16, 16, 16, 0},
                                         {30, 30, 30, 30, 30, 30, 30, 0},
                                         {0, 0, 0, 0, 0, 31, 31, 30},
                                         {31, 31, 31, 30, 0, 0, 0, 0}};
    start(2, 8);
    for (uint8_t slot = 0; slot < 5; slot++) {
        naive_define(&sim, slot, shapes[slot]);
    }
    naive_write(&sim, 0x80, "\x08\x01\x02\x03\x04\xFF");
    assert_shown("| ▎▊▃▀█  |\n|        |\n");
    assert_int_equal(glass.slots_shown, 0x1F);
}

static void hints_settle_what_a_cell_stands_for(void **state) {
    const font_glyph_t own = {.code_point = U'☕', .rows = {1, 2, 3, 4, 5, 6, 7, 8}};
    start(2, 8);
    naive_define(&sim, 1, own.rows);
    naive_write(&sim, 0x80, "\xDF\x01");
    assert_string_equal(shown_with(&(glass_hints_t){U"°", 1, &own, 1, NULL, 0}),
                        "|°☕      |\n|        |\n\n");
    assert_true(glass_shows(&glass, &(glass_hints_t){U"°", 1, NULL, 0, NULL, 0}, "°"));
    assert_false(glass_shows(&glass, NULL, "☕"));
}

static void words_settle_whether_a_letter_is_latin_or_cyrillic(void **state) {
    static const uint32_t words[] = U" Auto Clock АВТО С ";
    const glass_hints_t hints = {U"АВОСТ", 5, NULL, 0, words, sizeof words / sizeof *words - 1};
    start(2, 8);
    naive_write(&sim, 0x80, "Auto Clo");
    naive_write(&sim, 0xC0, "ABTO C");
    assert_string_equal(shown_with(&hints), "|Auto Clo|\n|АВТО С  |\n\n");
}

static void icons_show_with_their_level(void **state) {
    panel_t panel = panel_plain(2, 8, CONTROLLER_ST7032, BUS_I2C);
    assert_true(panel_use_glass(&panel, "sb1602b"));
    naive_start(&sim, panel, 1);
    naive_icons(&sim, 0x09, 0x10);
    naive_icons(&sim, 0x0D, 0x1A);
    assert_shown("|        |\n|        |\nicons: lock battery:2\n");
    naive_command(&sim, 0x39);
    naive_command(&sim, 0x50);
    assert_shown("|        |\n|        |\n");
}

static void a_cgram_address_with_is_set_wrecks_the_analogue_settings(void **state) {
    naive_start(&sim, *panel_named("MCCOG21605B6W"), 1);
    naive_command(&sim, 0x39);
    naive_command(&sim, 0x40 | 4 << 3);
    glass_read(&glass, &sim.emulator);
    assert_false(glass.analogue_sane);
    assert_int_equal(glass.drive_percent, 0);
}

static void double_height_stretches_the_first_line_over_both_rows(void **state) {
    naive_start(&sim, panel_plain(2, 8, CONTROLLER_ST7032, BUS_I2C), 1);
    naive_define(&sim, 1, (uint8_t[]){1, 2, 3, 4, 5, 6, 7, 8});
    naive_command(&sim, 0x34);
    naive_write(&sim, 0x80, "\x01");
    glass_read(&glass, &sim.emulator);
    assert_memory_equal(glass.cells[0][0].dots, "\1\1\2\2\3\3\4\4", FONT_ROWS);
    assert_memory_equal(glass.cells[1][0].dots, "\5\5\6\6\7\7\10\10", FONT_ROWS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_controller_starts_on_every_bus_from_any_state),
        cmocka_unit_test(one_run_covers_rows_0_2_1_3_and_wraps),
        cmocka_unit_test(a_4x16_starts_its_lower_rows_at_10_and_50),
        cmocka_unit_test(a_single_row_is_split_or_straight),
        cmocka_unit_test(a_shift_turns_each_line_until_home),
        cmocka_unit_test(modes_blank_what_they_do_not_drive),
        cmocka_unit_test(the_cursor_is_the_last_row_and_the_block_blinks),
        cmocka_unit_test(unknown_bitmaps_print_as_the_nearest_block),
        cmocka_unit_test(hints_settle_what_a_cell_stands_for),
        cmocka_unit_test(words_settle_whether_a_letter_is_latin_or_cyrillic),
        cmocka_unit_test(icons_show_with_their_level),
        cmocka_unit_test(a_cgram_address_with_is_set_wrecks_the_analogue_settings),
        cmocka_unit_test(double_height_stretches_the_first_line_over_both_rows),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
