/* Whole UIs on each controller, at each size. */
#include "drivers/catalogue/setup.h"
#include "tests/support/shell.h"
#include "tests/support/ui.h"

#include <string.h>

#define BREWER SOURCE_DIR "/examples/brewer/brewer"

static void play_brewer(const panel_t *panel) {
    const char *clock =
        panel->clock_hz != 0 ? arena_format(shell_arena(), ", clock: %u", panel->clock_hz) : "";
    const shell_result_t result =
        shell_run("sed 's/^display:.*/display: {size: %dx%d, controller: %s, bus: %s, voltage: "
                  "%d%s}/' '" BREWER ".yaml' >ui.yaml && fascia play ui.yaml '" BREWER ".script'",
                  panel->rows, panel->columns, panel_controller_names[panel->controller],
                  panel_bus_names[panel->bus], panel->volts, clock);
    if (result.status != 0) {
        fail_msg("%s on %s%s: %s", panel_controller_names[panel->controller],
                 panel_bus_names[panel->bus], clock, result.err);
    }
}

/* `play` fails on any violation. */
static void the_brewers_script_passes_on_each_bus_at_each_clock(void **state) {
    static const uint32_t clocks_hz[] = {100000, 250000, 400000, 1000000, UINT32_MAX};
    static const bus_t buses[] = {BUS_PARALLEL4, BUS_PARALLEL8, BUS_I2C, BUS_SPI};
    for (controller_t controller = 0; panel_controller_names[controller]; controller++) {
        for (size_t i = 0; i < sizeof buses / sizeof *buses; i++) {
            panel_t panel = panel_plain(4, 20, controller, buses[i]);
            const uint32_t max_hz = panel.clock_hz != 0 ? setup_max_clock_hz(&panel) : 0;
            for (size_t at = 0; panel_bus_fits(controller, buses[i]); at++) {
                panel.clock_hz = clocks_hz[at] < max_hz ? clocks_hz[at] : max_hz;
                panel.volts = at % 2 == 0 && clocks_hz[at] < 300000 ? 3 : 5;
                play_brewer(&panel);
                if (panel.clock_hz == max_hz) {
                    break;
                }
            }
        }
    }
    play_brewer(panel_named("DOGM163"));
}

static const char *menu_on(const char *display) {
    return arena_format(shell_arena(),
                        UI_HEAD("%s") "values:\n"
                                      "  - {id: c, type: number, min: 0, max: 9, default: 9, "
                                      "controls: contrast}\n"
                                      "menus:\n  - id: main\n    items:\n"
                                      "      - {label: A, edit: c}\n"
                                      "      - {label: B, action: b, confirm: '?'}\n"
                                      "      - {label: C, action: c, pin: 12}\n"
                                      "      - {label: D, action: d}\n",
                        display);
}

static void rows_come_in_their_order_at_every_size(void **state) {
    for (controller_t controller = 0; panel_controller_names[controller]; controller++) {
        for (unsigned size = 0; size < 5 * 81; size++) {
            const bool serial = panel_bus_fits(controller, BUS_SPI);
            const panel_t panel =
                panel_plain(size / 81, size % 81, controller, serial ? BUS_SPI : BUS_PARALLEL4);
            if (panel.columns < 8 || !panel_size_fits(&panel)) {
                continue;
            }
            ui_open(menu_on(arena_format(
                shell_arena(), "size: %dx%d, controller: %s, bus: %s", panel.rows, panel.columns,
                panel_controller_names[controller], panel_bus_names[panel.bus])));
            play("wait 10");
            const char *row = ui_glass() + strlen("\n|");
            assert_in_range(strcspn(row, "9"), panel.columns - 2, panel.columns - 1);
            for (int i = 0; i < panel.rows; i++, row += strcspn(row, "\n") + 2) {
                assert_int_equal(row[1], 'A' + i);
            }
        }
    }
}

static void a_size_or_a_rom_that_cannot_be_gets_the_true_reason(void **state) {
    assert_marked(UI_HEAD("size: »3x16, controller: hd44780, bus: parallel4"),
                  "error: one hd44780 cannot drive a 3x16 display; it drives 1, 2 or 4 rows");
    assert_marked(UI_HEAD("module: DOGM163, size: »3x17"), "error: one st7036 cannot drive a 3x17");
    assert_marked(UI_HEAD("module: DOGM163, controller: »st7032"), "error: one st7032 cannot");
    assert_marked(UI_HEAD("module: SO2002A, size: »2x21"), "error: one us2066 cannot drive a 2x21");
    assert_marked(UI_HEAD(PLAIN("1x9") ", wiring: »split"), "error: a row of 9 columns cannot be");
    assert_marked(
        UI_HEAD("module: WEH001602A, rom: »european"),
        "error: the ws0010 has no ROM european on four data lines; write a00 or cyrillic");
    assert_marked(UI_HEAD("module: SO1602A, rom: »a00"), "error: the us2066 has no ROM a00; write");
    assert_marked(UI_HEAD("module: JHD1313, bus: »pcf8574"),
                  "error: Fascia drives the aip31068 only on its own i2c or spi");
    assert_marked(UI_HEAD("module: SO1602A, bus: spi, clock: »49999"), "error: a clock of 49999");
    assert_marked(UI_HEAD("module: Display-O-Tron, bus: i2c, clock: »400kHz"),
                  "error: a clock of 400000 Hz is above the 300000 Hz that the st7036 allows at 3");
}

static void a_value_sets_the_contrast_or_the_brightness(void **state) {
    static const char *const displays[] = {"module: DOGM163", "module: NHD-0420CW"};
    for (size_t i = 0; i < sizeof displays / sizeof *displays; i++) {
        const rig_t *rig = ui_open(menu_on(displays[i]));
        glass_t glass;
        play("wait 10");
        glass_read(&glass, &rig->sim.emulator);
        assert_int_equal(glass.contrast, 63);
        play("select\nccw 6\nselect\nexpect c == 3");
        glass_read(&glass, &rig->sim.emulator);
        assert_int_equal(glass.contrast, 21);
    }
}

static void brackets_show_on_a_rom_that_has_them_elsewhere(void **state) {
    ui_open(menu_on("module: NHD-0216CW, rom: us2066_a"));
    play("select\nexpect \"[9]\"\nselect\ncw\nselect\nexpect \"[No]\"\nselect\n"
         "cw\nselect\nexpect \"[0]\"");
}

static void the_stock_screens_fit_the_small_sizes(void **state) {
    static const char *const screens[] = {"splash", "progress", "clock", "meters", "status"};
    static const char *const sizes[] = {"1x8", "2x8", "2x12"};
    for (size_t i = 0; i < 15; i++) {
        const char *yaml = arena_format(
            shell_arena(),
            "fascia: 1\nname: test\ndisplay: {" PLAIN("%s") "}\n"
                                                            "home: %s\ninclude: [{file: %s}]\n",
            sizes[i % 3], screens[i / 3], screens[i / 3]);
        ui_compile_with(yaml, &(model_options_t){.warnings = true});
        assert_lacks(ui_messages(), "error");
        ui_start(NULL);
        play("wait 500");
    }
}

static void each_framing_exports_and_compiles(void **state) {
    static const char *const cases[][2] = {
        {"module: JHD1313, clock: 400kHz", "fascia_arduino_wire_t bus;"},
        {"module: JHD1313, bus: spi", "fascia_arduino_spi_no_rs_t bus(10);"},
        {"module: DOGM163", "fascia_arduino_spi_t bus(10, 9);"},
        {"module: SO1602A, bus: spi, rom: us2066_a", "fascia_arduino_spi_no_rs_t bus(10);"},
        {"module: WEH002004A", "fascia_arduino_pins_t bus(8"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        shell_save("ui.yaml", menu_on(cases[i][0]));
        shell_output("rm -rf out plain && fascia export ui.yaml -o out >log 2>&1 && "
                     "fascia export ui.yaml -o plain --plain >log 2>&1");
        assert_holds(shell_output("find out -name '*.ino' -exec cat {} +"), cases[i][1]);
        shell_output("'%s' -std=c11 -Wall -Wextra -pedantic -Werror -Iplain -c "
                     "plain/test_ui.c",
                     C_COMPILER);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(the_brewers_script_passes_on_each_bus_at_each_clock),
        shell_test(rows_come_in_their_order_at_every_size),
        shell_test(a_size_or_a_rom_that_cannot_be_gets_the_true_reason),
        shell_test(a_value_sets_the_contrast_or_the_brightness),
        shell_test(brackets_show_on_a_rom_that_has_them_elsewhere),
        shell_test(the_stock_screens_fit_the_small_sizes),
        shell_test(each_framing_exports_and_compiles),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
