/* Backpacks, pin maps and colours, from the YAML to the glass. */
#include "tests/support/shell.h"
#include "tests/support/ui.h"

#include <stdio.h>
#include <string.h>

#define MAIN "menus: [{id: main, items: [{label: Heat, edit: heat}]}]\n"
#define HEAT "values: [{id: heat, type: number, min: 0, max: 99}]\n" MAIN
#define ON(bus, keys) UI_HEAD("size: 2x16, controller: hd44780, bus: " bus ", " keys) HEAT
#define BREWER SOURCE_DIR "/examples/brewer/brewer"
#define DATA "d4: 7, d5: 5, d6: 6, d7: 4"

static void pins_reach_the_glass(void **state) {
    const rig_t *rig =
        ui_open(ON("mcp23017", "pins: {rs: 15, e: 0, " DATA ", backlight: 8, backlight_on: low}"));
    const backpack_t wired = {15, FASCIA_NO_PIN, 0, {7, 5, 6, 4}, 8, FASCIA_LIGHT_LOW};
    assert_memory_equal(&rig->sim.emulator.panel.backpack, &wired, sizeof wired);
    play("expect \"Heat\"\n");
    assert_int_equal(rig->sim.emulator.backlight, 255);
}

static void a_wrong_pin_map_is_refused_at_its_place(void **state) {
    assert_marked(ON("pcf8574", "pins: {rs: 0, e: »0, " DATA "}"),
                  "error: pin 0 is already taken by 'rs'");
    assert_message(ON("mcp23008", "pins: {rs: 0, e: 8, " DATA "}"), "0 to 7");
    assert_message(ON("74hc595", "pins: {rs: 0, " DATA "}"), "'e'");
    assert_marked(ON("pcf8574", "pins: {rs: 0, e: 1, " DATA ", »backlight_on: low}"),
                  "error: 'backlight_on' needs 'backlight'");
    assert_marked(ON("pcf8574", "»backpack: usual, pins: {rs: 0, e: 1, " DATA "}"),
                  "error: write 'backpack' or 'pins', not both");
    assert_marked(ON("pcf8574", "backpack: »jeelabs"),
                  "error: the pin map 'jeelabs' is for the bus mcp23008");
    assert_message(ON("parallel4", "pins: {rs: 0, e: 1, " DATA "}"),
                   "error: 'pins' applies only to a backpack's bus");
    assert_marked(ON("74hc595", "clock: »5MHz"),
                  "error: a clock of 5000000 Hz is above the 4000000 Hz that a 74HC595 allows");
    assert_marked(ON("74hc595", "»address: 0x20"), "error: 'address' applies only to I2C");
    assert_marked(ON("pcf8574", "»color_chip: grove"),
                  "error: 'color_chip' applies only to the aip31068 on I2C");
}

static void a_modules_color_chip_goes_with_its_controller(void **state) {
    const lower_t *l = ui_compile(UI_HEAD("module: JHD1313, controller: st7032") HEAT, NULL);
    assert_false(backpack_has_color_chip(&l->model->panel.backpack));
    l = ui_compile(UI_HEAD("module: JHD1313, color_chip: none") HEAT, NULL);
    assert_false(backpack_has_color_chip(&l->model->panel.backpack));
}

static void an_address_that_the_chip_cannot_have_is_named(void **state) {
    assert_marked(UI_HEAD("module: JHD1313, address: »0x62") HEAT,
                  "error: 0x62 is the address of the backlight's chip");
    assert_marked(UI_HEAD("module: Adafruit-292, address: »0x3F") HEAT,
                  "warning: an MCP23008 answers only at 0x20 to 0x27");
    assert_non_null(ui_compile(UI_HEAD("module: Adafruit-RGB-Shield, address: 0x27") HEAT, NULL));
    assert_string_equal(ui_messages(), "");
}

#define COLORS(list) ON_2X16 HEAT "idle: {backlight: 10s}\nbacklight_colors: [" list "]\n"

static uint32_t lit_after(const rig_t *rig, const char *script) {
    const uint8_t *color = rig->sim.emulator.color;
    play(script);
    return rig->sim.emulator.backlight == 0 ? 0 : color[0] << 16 | color[1] << 8 | color[2];
}

static void the_first_color_that_holds_is_lit_and_else_white(void **state) {
    const char *const modules[] = {"Adafruit-RGB-Shield", "JHD1313", "DFR0464-V2", "RC1602B5"};
    for (size_t i = 0; i < sizeof modules / sizeof *modules; i++) {
        assert_non_null(ui_compile(
            COLORS("{when: heat > 80, color: red}, {when: heat > 50, color: \"#ffFF00\"}"),
            modules[i]));
        const rig_t *rig = ui_start(NULL);
        assert_int_equal(lit_after(rig, "wait 100\n"), 0xFFFFFF);
        assert_int_equal(lit_after(rig, "set heat 51\nwait 100\n"), 0xFFFF00);
        assert_int_equal(lit_after(rig, "set heat 81\nwait 100\n"), 0xFF0000);
        assert_int_equal(lit_after(rig, "wait 11000\n"), 0);
        assert_int_equal(lit_after(rig, "set heat 60\ncw\nwait 100\n"), 0xFFFF00);
    }
}

static void a_wrong_color_is_refused_at_its_place(void **state) {
    assert_marked(COLORS("{color: »\"#F80\"}"),
                  "error: '#F80' is not a color; write six hex digits");
    assert_message(COLORS("{color: gren}"), "'green'");
    assert_message(COLORS("{color: red}, {when: heat > 1, color: blue}"),
                   "error: this color is never lit");
    assert_message(COLORS("{when: heat > 100, color: blue}"),
                   "warning: this condition is never true");
}

/* `play` fails on any violation. */
static void play_brewer(const char *display) {
    const shell_result_t result =
        shell_run("sed 's/^display:.*/display: {size: 4x20, %s}/' '%s.yaml' >ui.yaml && "
                  "fascia play ui.yaml '%s.script'",
                  display, BREWER, BREWER);
    if (result.status != 0) {
        fail_msg("%s: %s", display, result.err);
    }
}

static void the_brewers_script_passes_on_each_backpack_at_each_clock(void **state) {
    static const uint32_t clocks_hz[] = {50000, 100000, 250000, 400000, 1000000, 4000000};
    for (bus_t bus = BUS_PCF8574; panel_bus_names[bus] != NULL; bus++) {
        for (size_t i = 0; i < 12 && clocks_hz[i / 2] <= bus_facts(bus)->max_hz; i++) {
            play_brewer(arena_format(shell_arena(), "controller: %s, bus: %s, clock: %u%s",
                                     i % 2 ? "splc780" : "hd44780", panel_bus_names[bus],
                                     clocks_hz[i / 2],
                                     i % 2 ? ", pins: {rs: 1, e: 0, " DATA "}" : ""));
        }
    }
    for (size_t i = 1; panel_color_chip_names[i] != NULL; i++) {
        for (unsigned hz = 100000; hz <= 400000; hz += 300000) {
            play_brewer(arena_format(shell_arena(), "module: JHD1313, color_chip: %s, clock: %u",
                                     panel_color_chip_names[i], hz));
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(pins_reach_the_glass),
        cmocka_unit_test(a_wrong_pin_map_is_refused_at_its_place),
        cmocka_unit_test(a_modules_color_chip_goes_with_its_controller),
        cmocka_unit_test(an_address_that_the_chip_cannot_have_is_named),
        cmocka_unit_test(the_first_color_that_holds_is_lit_and_else_white),
        cmocka_unit_test(a_wrong_color_is_refused_at_its_place),
        shell_test(the_brewers_script_passes_on_each_backpack_at_each_clock),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
