/* Runs the first-light sketch on a simulated Uno, and answers it as a person would: by looking at
 * the emulated module. The line that it prints must then compile to that module. */
#include "drivers/emulator/glass_text.h"
#include "tests/support/ui.h"
#include "tools/benchmark/avr_sim.h"

#include <stdlib.h>
#include <string.h>

static avr_sim_t uno;
static char *said;
static size_t said_length;

static const glass_t *look(void) {
    static glass_t glass;
    return avr_sim_glass(&uno, &glass);
}

static bool reads(unsigned row, unsigned column, const char *text) {
    const glass_t *glass = look();
    for (; *text != '\0'; text++, column++) {
        if (glass->cells[row][column].code != (uint8_t)*text) {
            return false;
        }
    }
    return glass->drive_percent > 80;
}

static bool rows_count_up(void) {
    const panel_t *panel = &uno.emulator.panel;
    bool right = true;
    for (unsigned row = 0; row < panel->rows; row++) {
        right &= reads(row, 0, (char[]){'R', 'o', 'w', ' ', (char)('1' + row), '\0'}) &&
                 reads(row, panel->columns - 1, "<");
    }
    return right;
}

/* The pictures are 8 columns apart, in the eight lines above their numbers. */
static char matching_picture(const char *text) {
    const char *first = text + strcspn(text, ".#");
    const size_t stride = strcspn(first, "\n") + 1;
    for (unsigned picture = 0; picture < stride / 8; picture++) {
        bool same = true;
        for (unsigned dot = 0; dot < 40; dot++) {
            same &= (first[dot / 5 * stride + (size_t)picture * 8 + dot % 5] == '#') ==
                    (look()->cells[0][0].shape[dot / 5] >> (4 - dot % 5) & 1);
        }
        if (same) {
            return (char)('1' + picture);
        }
    }
    return '0';
}

static bool truth_of(const char *question, bool allowed) {
    const panel_t *panel = &uno.emulator.panel;
    if (strstr(question, "Write to it?")) {
        assert_non_null(strstr(question, "WARNING"));
        assert_int_equal(uno.emulator.counters.bus_bytes, 0x78 - 0x08); /* only the scan's */
        return allowed;
    }
    if (strstr(question, "\"Fascia\"")) {
        return reads(0, 0, "Fascia") &&
               (look()->backlight != 0 || backpack_has_color_chip(&panel->backpack));
    }
    if (strstr(question, "\"Two\"")) {
        return glass_shows(look(), NULL, "Two");
    }
    if (strstr(question, "OLED")) {
        return panel->controller == CONTROLLER_US2066;
    }
    if (strstr(question, "3.3 V")) {
        return panel->volts == 3;
    }
    assert_non_null(strstr(question, "Row 1"));
    return rows_count_up();
}

static void answer(const char *question, bool allowed) {
    char text[16];
    if (strstr(question, "How many rows")) {
        assert_null(strstr(question, "Count again"));
        sprintf(text, "%dx%d\n", uno.emulator.panel.rows, uno.emulator.panel.columns);
    } else if (strstr(question, "most like")) {
        sprintf(text, "%c\r\n", matching_picture(question));
    } else {
        sprintf(text, "%s", truth_of(question, allowed) ? "Y\n" : "n\n");
    }
    avr_sim_type(&uno, text);
}

static void converse(const panel_t *panel, bool allowed) {
    free(said);
    FILE *out = open_memstream(&said, &said_length);
    assert_true(avr_sim_open(&uno, BUILD_DIR "/arduino/probe.elf", panel));
    avr_sim_listen(&uno, out);
    size_t answered = 0;
    for (unsigned ms = 0; ms < 20000; ms += 5) {
        assert_true(avr_sim_run_us(&uno, 5000));
        fflush(out);
        if (strstr(said, "}\r\n") || strstr(said, "try again")) {
            break;
        }
        if (said_length > answered + 2 && strcmp(said + said_length - 3, " > ") == 0) {
            answer(said + answered, allowed);
            answered = said_length;
        }
    }
    avr_sim_close(&uno);
    fclose(out);
}

static void assert_found(panel_t panel) {
    converse(&panel, true);
    const char *line = strstr(said, "display: {");
    if (line == NULL) {
        fail_msg("%s", said);
    }
    char yaml[400];
    snprintf(yaml, sizeof yaml,
             "fascia: 1\nname: test\nhome: main\n%s"
             "menus: [{id: main, items: [{label: Go, action: go}]}]\n",
             line);
    const lower_t *l = ui_compile(yaml, NULL);
    assert_string_equal(ui_messages(), "");
    const panel_t *found = &l->model->panel;
    assert_int_equal(found->controller, panel.controller);
    assert_int_equal(found->bus, panel.bus);
    assert_int_equal(found->address, panel.address);
    assert_int_equal(found->rows * 100 + found->columns, panel.rows * 100 + panel.columns);
    assert_int_equal(found->split, panel.split);
    assert_int_equal(found->rom, panel.rom);
    assert_int_equal(found->volts, panel.volts);
    assert_memory_equal(&found->backpack, &panel.backpack, sizeof panel.backpack);
}

static void every_known_pin_map_is_found_with_its_size_and_rom(void **state) {
    static const uint8_t sizes[][2] = {{2, 16}, {4, 20}, {1, 16}, {4, 16}, {1, 20}};
    for (size_t i = 0; panel_backpack_names[i] != NULL; i++) {
        panel_t panel =
            panel_plain(sizes[i % 5][0], sizes[i % 5][1], CONTROLLER_HD44780, backpack_bus_at(i));
        panel.backpack = backpack_at(i);
        panel.rom = i % 5;
        panel.address = i == 1 ? 0x3F : 0x20 + i % 8;
        if (bus_facts(panel.bus)->link == LINK_I2C) {
            assert_found(panel);
        }
    }
}

static void controllers_on_the_bus_itself_are_found(void **state) {
    assert_found(*panel_named("WH2004G2"));
    assert_found(*panel_named("JHD1313"));
    assert_found(*panel_named("SO1602A"));
    panel_t panel = *panel_named("MCCOG21605B6W");
    panel.volts = 3;
    assert_found(panel);
}

static void a_device_that_is_refused_gets_no_byte(void **state) {
    converse(panel_named("Adafruit-292"), false);
    assert_non_null(strstr(said, "A device answers at 0x20."));
    assert_non_null(strstr(said, "No display was found"));
    assert_int_equal(uno.emulator.counters.bus_bytes, 0x78 - 0x08);
}

static void a_device_at_another_address_is_left_alone(void **state) {
    panel_t panel = *panel_named("Adafruit-292");
    panel.address = 0x50;
    converse(&panel, true);
    assert_non_null(strstr(said, "0x50. No known display"));
    assert_int_equal(uno.emulator.counters.bus_bytes, 0x78 - 0x08);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_known_pin_map_is_found_with_its_size_and_rom),
        cmocka_unit_test(controllers_on_the_bus_itself_are_found),
        cmocka_unit_test(a_device_that_is_refused_gets_no_byte),
        cmocka_unit_test(a_device_at_another_address_is_left_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
