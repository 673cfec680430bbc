/* The models of the AiP31068, ST7036, US2066 and WS0010, fed by hand with their datasheets' bytes.
 */
#include "drivers/emulator/glass_text.h"
#include "tests/support/naive_driver.h"
#include "tests/support/test.h"

#include <stdlib.h>

static sim_t sim;
static glass_t glass;

/* Hex bytes, each with an ample wait: `d41` is data, and `n2` a lone strobe. */
static void send(const char *bytes) {
    for (char *end; *bytes != '\0'; bytes = end + (*end == ' ')) {
        const char kind = *bytes;
        const uint8_t byte = (uint8_t)strtoul(bytes + (kind == 'd' || kind == 'n'), &end, 16);
        if (kind == 'n') {
            naive_strobe(&sim, false, byte);
        } else {
            naive_send(&sim, kind == 'd', byte);
        }
        sim_advance_us(&sim, 250000);
    }
    glass_read(&glass, &sim.emulator);
}

static void power_on(panel_t panel) {
    sim_init(&sim, &panel, 1);
    sim_inject(&sim, SIM_RESET_CONTROLLER);
    sim_advance_us(&sim, 580000);
}

static void spi(const char *frame, uint8_t count) {
    sim.board.write(&sim, 0, (const uint8_t *)frame, count);
    sim_advance_us(&sim, 20000);
}

static void assert_violations(violation_kind_t kind, unsigned long count) {
    assert_int_equal(sim.emulator.violations.count_of[kind], count);
    assert_int_equal(sim.emulator.violations.count, count);
    violation_forget(&sim.emulator.violations);
}

#define US2066_START                                                                               \
    "2A 71 d5C 28 08 2A 79 D5 70 78 09 06 72 d00 2A 79 DA 10 DC 00 81 7F D9 F1 DB 40 78 28 01 80 " \
    "0C"

static void the_us2066_starts_by_newhavens_listing_with_rows_20_apart(void **state) {
    power_on(*panel_named("NHD-0420CW"));
    send(US2066_START " A0 d41 C1 d42 E2 d24");
    assert_true(glass.analogue_sane);
    assert_int_equal(glass.cells[1][0].code, 'A');
    assert_int_equal(glass.cells[2][1].code, 'B');
    assert_memory_equal(glass.cells[3][2].shape, font_glyph_of(U'¤')->rows, FONT_ROWS);
    assert_violations(VIOLATION_BAD_ADDRESS, 0);
    send("94");
    assert_violations(VIOLATION_BAD_ADDRESS, 1);
}

static void only_78_leaves_the_us2066s_third_set(void **state) {
    power_on(*panel_named("NHD-0216CW"));
    send(US2066_START " 2A 79 28 81 FF");
    assert_int_equal(glass.contrast, 63);
    assert_violations(VIOLATION_BAD_INSTRUCTION, 1);
    send("78 28 81 d41");
    assert_int_equal(glass.cells[0][1].code, 'A');
    send("2A 05 28");
    assert_false(glass.analogue_sane);
}

static void the_st7036_has_three_rows_and_four_tables(void **state) {
    power_on(*panel_named("DOGM163"));
    send("39 1D 50 6C 7C 38 0C 01 06 8F d41 d42 A1 d43");
    assert_true(glass.analogue_sane);
    assert_int_equal(glass.drive_percent, 100);
    assert_int_equal(glass.cells[1][0].code, 'B');
    assert_int_equal(glass.cells[2][1].code, 'C');
    send("39 71 38");
    assert_int_equal(glass.contrast, 1);
    assert_violations(VIOLATION_BAD_INSTRUCTION, 0);
    send("3A 72 38");
    assert_int_equal(glass.contrast, 1);
    assert_violations(VIOLATION_BAD_INSTRUCTION, 1);
}

static void the_ws0010_needs_17_and_06_and_ignores_a_late_function_set(void **state) {
    power_on(*panel_named("WEH001602A"));
    assert_false(sim.emulator.chip.increment);
    send("n2 28 0C 01 02 06 d41");
    assert_false(glass.display_on);
    send("17 2A");
    assert_true(glass_shows(&glass, NULL, "A"));
    assert_int_equal(glass.panel.rom, ROM_A00);
    send("n8 n0 n0 n0 n0 n0 n2 2A");
    assert_int_equal(glass.panel.rom, ROM_CYRILLIC);
    assert_violations(VIOLATION_BAD_FUNCTION, 0);
    send("2B");
    assert_violations(VIOLATION_BAD_FUNCTION, 1);
    send("03");
    assert_violations(VIOLATION_BAD_INSTRUCTION, 1);
}

static void the_ws0010_sleeps_for_500_ms(void **state) {
    sim_init(&sim, panel_named("WEH001602A"), 1);
    sim_advance_us(&sim, 579000);
    send("n0");
    assert_violations(VIOLATION_POWER_ON_WAIT, 1);
}

/* A function set, then the data 4B. */
static void each_spi_port_takes_its_own_frame(void **state) {
    static const struct {
        controller_t controller;
        const char *function_set, *data;
        uint8_t count;
    } ports[] = {{CONTROLLER_AIP31068, "\x1C\x00", "\xA5\x80", 2},
                 {CONTROLLER_WS0010, "\x0E\x00", "\x92\xC0", 2},
                 {CONTROLLER_US2066, "\xF8\x10\x40", "\xFA\xD0\x20", 3}};
    for (size_t i = 0; i < sizeof ports / sizeof *ports; i++) {
        power_on(panel_plain(2, 16, ports[i].controller, BUS_SPI));
        spi(ports[i].function_set, ports[i].count);
        assert_true(sim.emulator.chip.two_lines);
        spi(ports[i].data, ports[i].count - 1);
        assert_int_equal(sim.emulator.counters.data_bytes, 0);
        spi(ports[i].data, ports[i].count);
        assert_int_equal(sim.emulator.chip.ddram[0], 0x4B);
        assert_violations(VIOLATION_BUSY, 0);
    }
}

static void the_aip31068_follows_a_stream_up_to_145_khz(void **state) {
    for (uint32_t hz = 145000; hz <= 146000; hz += 1000) {
        panel_t panel = *panel_named("JHD1313");
        panel.clock_hz = hz;
        power_on(panel);
        send("28 0C 01 06");
        sim.board.write(&sim, 0x3E, (const uint8_t *)"\x40Hi", 3);
        assert_violations(VIOLATION_BUSY, hz > 145000);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_us2066_starts_by_newhavens_listing_with_rows_20_apart),
        cmocka_unit_test(only_78_leaves_the_us2066s_third_set),
        cmocka_unit_test(the_st7036_has_three_rows_and_four_tables),
        cmocka_unit_test(the_ws0010_needs_17_and_06_and_ignores_a_late_function_set),
        cmocka_unit_test(the_ws0010_sleeps_for_500_ms),
        cmocka_unit_test(each_spi_port_takes_its_own_frame),
        cmocka_unit_test(the_aip31068_follows_a_stream_up_to_145_khz),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
