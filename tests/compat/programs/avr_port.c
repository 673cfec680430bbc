/* <fascia/avr_board.h> on an ATmega328P. */
#include "check.h"
#include "lamp_ui.h"

#include <fascia/avr_board.h>

#include <avr/io.h>

int main(void) {
    static lamp_t ui;
    const fascia_board_t *board = fascia_avr_start();
    CHECK((DDRB & 0x03) == 0x03 && (DDRD & 0xF0) == 0xF0 && fascia_avr_eeprom.size == 1024);
    lamp_init(&ui, board);
    CHECK(lamp_load(&ui, &fascia_avr_eeprom) == FASCIA_LOAD_BLANK);
    lamp_set_level(&ui, 8);
    lamp_save(&ui);
    while (lamp_save_status(&ui) == FASCIA_SAVE_PENDING ||
           !fascia_display_settled(lamp_display(&ui))) {
        lamp_poll(&ui);
    }
    CHECK(fascia_avr_now_us() > 40000); /* the controller's time to power up */
    lamp_init(&ui, board);
    CHECK(lamp_load(&ui, &fascia_avr_eeprom) == FASCIA_LOAD_OK && lamp_get_level(&ui) == 8);
    checks_passed();
    return 0;
}
