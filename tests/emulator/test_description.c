#include "drivers/catalogue/description.h"
#include "tests/support/test.h"

#include <stdlib.h>

static void assert_round_trip(panel_t panel, const char *expected) {
    char *text = panel_describe(&panel, "3-button");
    assert_string_equal(text, expected);
    panel_description_t read;
    assert_null(panel_description_read(&read, text));
    char *again = panel_describe(&read.panel, read.scheme);
    assert_string_equal(again, expected);
    assert_int_equal(read.panel.look.background_rgb, panel.look.background_rgb);
    panel_description_free(&read);
    free(text);
    free(again);
}

static void a_module_keeps_its_overrides_and_icons(void **state) {
    panel_t panel = *panel_named("mccog21605b6w");
    panel.volts = 3;
    panel.slots = 6;
    panel.icons = (panel_icon_t[]){{"tank", 0x0D, 0x02, 0}, {"tank", 0x0D, 0x10, 1}};
    panel.icon_count = 2;
    assert_round_trip(panel, "module=MCCOG21605B6W size=2x16 controller=st7032 bus=i2c rom=st7032 "
                             "volts=3 slots=6 clock=100000 address=3E scheme=3-button "
                             "icon=tank:0D:02:0 icon=tank:0D:10:1");
}

static void a_plain_module_keeps_its_wiring(void **state) {
    panel_t panel = panel_plain(1, 16, CONTROLLER_HD44780, BUS_PCF8574);
    panel.split = false;
    assert_true(panel_use_backpack(&panel, "low_data_reversed"));
    assert_round_trip(panel,
                      "size=1x16 controller=hd44780 bus=pcf8574 rom=a00 volts=5 slots=8 "
                      "clock=100000 address=27 split=0 pins=6:5:4:0:1:2:3:7:1 scheme=3-button");
    panel_description_t read;
    assert_null(panel_description_read(&read, "size=1x16 bus=pcf8574 backpack=6:5:4:7:0:1"));
    assert_memory_equal(&read.panel.backpack, &panel.backpack, sizeof panel.backpack);
    panel_description_free(&read);
}

static void a_name_alone_describes_a_module(void **state) {
    panel_description_t read;
    assert_null(panel_description_read(&read, "module=WH2004G2"));
    assert_int_equal(read.panel.rows, 4);
    assert_string_equal(read.scheme, "encoder");
    panel_description_free(&read);
}

static void wrong_descriptions_are_refused(void **state) {
    const char *const wrong[] = {"",
                                 "module=none",
                                 "size=9x99",
                                 "size=2x16 bus=spi",
                                 "size=2x16 clock=0",
                                 "size=2x16 slots=9",
                                 "size=2x16 bus=mcp23008 pins=1:16:2:3:4:5:6:8:0",
                                 "size=2x16 icon=lock",
                                 "size=2x16 colour=red"};
    for (size_t i = 0; i < sizeof wrong / sizeof wrong[0]; i++) {
        panel_description_t read;
        assert_non_null(panel_description_read(&read, wrong[i]));
        panel_description_free(&read);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_module_keeps_its_overrides_and_icons),
        cmocka_unit_test(a_plain_module_keeps_its_wiring),
        cmocka_unit_test(a_name_alone_describes_a_module),
        cmocka_unit_test(wrong_descriptions_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
