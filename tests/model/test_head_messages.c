/* The keys that only the main file has. In each UI, » marks where the message must point. */
#include "tests/support/ui.h"

#define MENU "menus: [{id: main, items: [{label: A, action: a}]}]\n"
#define NAMED(name) "fascia: 1\nname: " name "\ndisplay: {module: WH2004G2}\nhome: main\n" MENU
#define ON(display) UI_HEAD(display) MENU

static const panel_t *panel_of(const char *yaml, const char *module) {
    const lower_t *lowered = ui_compile(yaml, module);
    assert_string_equal(ui_messages(), "");
    return &lowered->model->panel;
}

static void the_required_keys_are_named(void **state) {
    assert_marked("»" MENU, "error: the UI needs 'fascia', such as 'fascia: 1'");
    assert_marked("»" MENU, "error: the UI needs 'name'");
    assert_marked("»" MENU, "error: the UI needs 'display'");
    assert_marked("»" MENU, "error: the UI needs 'home'");
    assert_marked("fascia: »2\n",
                  "error: this is format version 2, and this release of Fascia reads version 1");
    assert_marked("home: »d\ndialogs: [{id: d, text: T}]\n",
                  "error: 'd' is a dialog, which closes");
}

static void the_name_must_be_free_in_c(void **state) {
    assert_marked(NAMED("»fascia"), "error: the name 'fascia' is not free");
    assert_marked(NAMED("»uint8"),
                  "error: the name 'uint8' is not free: the C library has a type uint8_t");
    assert_marked(NAMED("»a123456789b123456789c123456789d123456789e"),
                  "error: the name is longer than 40 characters");
    assert_non_null(ui_compile(NAMED("int"), NULL));
}

static void the_display_must_be_one_that_exists(void **state) {
    assert_marked(ON("module: »WH2004G"),
                  "error: there is no module 'WH2004G'; did you mean 'WH2004G2'?");
    assert_marked("fascia: 1\ndisplay: »{size: 2x16}\n",
                  "error: 'display' needs 'module', or else 'size', 'controller' and 'bus'");
    assert_marked(ON("module: WH2004G2, size: »4x40"),
                  "error: one rw1063 cannot drive a 4x40 display; it drives 1, 2 or 4 rows, with "
                  "80 cells at most");
    assert_marked(ON("size: 2x16, controller: hd44780, bus: »i2c"),
                  "error: the hd44780 has no i2c bus; for an I2C backpack, write 'bus: pcf8574'");
}

static void wiring_keys_must_suit_the_display(void **state) {
    assert_marked(ON(PLAIN("2x16") ", »clock: 100000"),
                  "error: 'clock' applies only to I2C, SPI and backpacks");
    assert_marked(ON("module: WH2004G2, clock: »5MHz"), "error: a clock of 5000000 Hz ");
    assert_marked(ON("module: MC22005A6W, clock: »2MHz, voltage: 3"),
                  "error: a clock of 2000000 Hz is above the 1562500 Hz that SPI allows at 3 V");
    assert_marked(ON("module: WH2004G2, address: »78"),
                  "error: '78' is not a usual number here; write it in hex, from 0x08 to 0x77");
    assert_marked(ON("module: WH2004G2, address: »0x78"), "error: '0x78' is not in range");
    assert_marked(ON("size: 2x16, controller: hd44780, bus: pcf8574, address: »39"),
                  "error: '39' could be hex or decimal; write 0x39 or 0x27");
    assert_marked(ON("module: WH2004G2, »icons: sb1602b"),
                  "error: 'icons' applies only to the st7032 or st7036");
    assert_marked(ON("module: WH2004G2, »icon_map: []"),
                  "error: 'icon_map' is for the st7032 or st7036");
    assert_marked(ON("module: WH2004G2, heal: »2min"),
                  "error: '2min' is too long; the most is 60000ms");
}

static void a_key_beside_the_module_overrides_it(void **state) {
    const panel_t *panel = panel_of(
        ON("module: mccog21605b6w, clock: 400kHz, voltage: 3.3, address: 0x3f, slots: 6"), NULL);
    assert_int_equal(panel->clock_hz, 400000);
    assert_int_equal(panel->volts, 3);
    assert_int_equal(panel->address, 0x3F);
    assert_int_equal(panel->slots, 6);
    assert_int_equal(panel->rom, ROM_ST7032);
    assert_int_equal(panel_of(ON("module: WH2004G2, bus: spi"), NULL)->clock_hz, 1000000);
}

static void an_address_without_0x_is_read_as_the_chip_allows(void **state) {
    assert_int_equal(panel_of(ON("module: WH2004G2, address: 3D"), NULL)->address, 0x3D);
    assert_int_equal(panel_of(ON("module: WH2004G2, address: 61"), NULL)->address, 0x3D);
    assert_int_equal(
        panel_of(ON("size: 2x16, controller: hd44780, bus: pcf8574, address: 26"), NULL)->address,
        0x26);
}

static void the_module_flag_replaces_all_but_heal(void **state) {
    const char *yaml = ON("module: WH2004G2, rom: cyrillic, heal: 2s");
    assert_int_equal(panel_of(yaml, "RC1602B5")->rom, ROM_A00);
    assert_int_equal(ui_compile(yaml, "RC1602B5")->model->heal_ms, 2000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_required_keys_are_named),
        cmocka_unit_test(the_name_must_be_free_in_c),
        cmocka_unit_test(the_display_must_be_one_that_exists),
        cmocka_unit_test(wiring_keys_must_suit_the_display),
        cmocka_unit_test(a_key_beside_the_module_overrides_it),
        cmocka_unit_test(an_address_without_0x_is_read_as_the_chip_allows),
        cmocka_unit_test(the_module_flag_replaces_all_but_heal),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
