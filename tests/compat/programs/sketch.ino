/* Each Arduino header, and <fascia/lcd.h> from a sketch, on an Uno with nothing wired to it. */
#include <lamp_ui.h>

#include <fascia/arduino_eeprom.h>
#include <fascia/arduino_pins.h>
#include <fascia/arduino_spi.h>
#include <fascia/arduino_wire.h>
#include <fascia/lcd.h>
#include <fascia/screen.h>

#include "check.h"

static fascia_arduino_pins_t four_pins(8, 9, 4, 5, 6, 7);
static fascia_arduino_pins_t eight_pins(8, 9, A0, A1, A2, A3, 4, 5, 6, 7);
static fascia_arduino_spi_t spi(10, 9), named_spi(10, 9, SPI);
static fascia_arduino_wire_t wire, named_wire(Wire);
static fascia_arduino_eeprom_t storage;
static lamp_t ui;

static fascia_status_t send(const fascia_board_t *board, uint8_t target, uint8_t byte) {
    return board->write(board->context, target, &byte, 1);
}

static void check_ui() {
    fascia_arduino_board_t &bus = four_pins;
    bus.use_line(FASCIA_LINE_BACKLIGHT, 3);
    CHECK(digitalRead(3) == HIGH);
    lamp_init(&ui, four_pins.begin());
    CHECK(lamp_load(&ui, storage.begin(16, LAMP_STORAGE_BYTES)) == FASCIA_LOAD_BLANK);
    lamp_set_level(&ui, 2);
    lamp_save(&ui);
    fascia_display_set_backlight(lamp_display(&ui), 0);
    do {
        lamp_poll(&ui);
    } while (!fascia_display_settled(lamp_display(&ui)) ||
             lamp_save_status(&ui) == FASCIA_SAVE_PENDING);
    CHECK(digitalRead(3) == LOW && EEPROM.read(15) == 0xFF && EEPROM.read(16) == 0xFA);
    lamp_init(&ui, four_pins.begin());
    CHECK(lamp_load(&ui, storage.begin(16, LAMP_STORAGE_BYTES)) == FASCIA_LOAD_OK);
    CHECK(lamp_get_level(&ui) == 2);
}

static void check_buses() {
    CHECK(send(eight_pins.begin(), 1, 0xA5) == FASCIA_OK);
    CHECK((PORTD & 0xF0) == 0xA0 && (PORTC & 0x0F) == 0x05 && digitalRead(8) == HIGH);
    CHECK(send(named_spi.begin(1000000), 1, 0x41) == FASCIA_OK && digitalRead(9) == HIGH);
    CHECK(send(named_wire.begin(400000), 0x3C, 0) == FASCIA_ERROR && TWBR == 12);
    CHECK(wire.begin(100000) != nullptr && TWBR == 72);

    static fascia_lcd_t lcd;
    fascia_display_t *display = fascia_lcd_init(&lcd, &fascia_mc22005a6w, spi.begin(1000000));
    fascia_screen_print(display, 0, 0, "Hello");
    fascia_screen_commit(display);
    while (!fascia_display_settled(display)) {
        fascia_display_poll(display);
    }
    CHECK(display->columns == 20 && fascia_display_status(display) == FASCIA_OK);
}

void setup() {
    check_ui();
    check_buses();
    checks_passed();
}

void loop() {}
