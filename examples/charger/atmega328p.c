/* The wall box on a bare ATmega328P. The module is wired as <fascia/avr_board.h> says.
 *   PC0  the button, to ground
 *   PC1  the leakage detector, which pulls it low
 *   PB5  the relay */
#include "app.h"

#include <fascia/avr_board.h>

#include <avr/io.h>

enum { STEP_US = 1000 * CHARGER_APP_STEP_MS };

static charger_t ui;

static void step(uint32_t now_ms) {
    charger_set_leaking(&ui, bit_is_clear(PINC, PC1));
    charger_app_step(&ui, now_ms);
    if (charger_get_state(&ui) == CHARGER_STATE_CHARGING) {
        PORTB |= _BV(PB5);
    } else {
        PORTB &= (uint8_t)~_BV(PB5);
    }
}

int main(void) {
    PORTC = _BV(PC0) | _BV(PC1);
    DDRB = _BV(PB5);
    charger_init(&ui, fascia_avr_start());
    (void)charger_load(&ui, &fascia_avr_eeprom);
    charger_app_start(&ui);
    for (uint32_t stepped_us = 0, now_ms = 0;;) {
        if (fascia_avr_now_us() - stepped_us >= STEP_US) {
            stepped_us += STEP_US;
            now_ms += CHARGER_APP_STEP_MS;
            step(now_ms);
        }
        charger_input(&ui, bit_is_clear(PINC, PC0) ? FASCIA_PIN_SELECT : 0);
        (void)charger_poll(&ui);
    }
}
