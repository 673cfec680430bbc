/* The bath on a bare ATmega328P. The module is wired as <fascia/avr_board.h> says, so give the YAML
 * `display: {size: 4x20, controller: hd44780, bus: parallel4}`.
 *   PB2-PB5   the keypad's rows, from the top
 *   PC0-PC3   its columns, from the left
 *   PD0, PD1  the serial port: Modbus RTU at 19200 baud, with even parity
 *   PC4       a jumper to ground, which makes that port the console, with no parity
 *   PC5       DE and /RE of an RS-485 transceiver
 * To fit in 32 KB it needs -Os -flto -mrelax -mstrict-X -mcall-prologues. */
#include "app.h"

#include <fascia/avr_board.h>

#include <avr/interrupt.h>
#include <avr/io.h>

enum { FIRST_ROW = PB2, ROWS = 0x0F << FIRST_ROW, COLUMNS = 0x0F };
enum { CONSOLE_JUMPER = _BV(PC4), DRIVER_ENABLE = _BV(PC5) };
enum { PORT_ON = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0) | _BV(TXCIE0) };

#define BAUD 19200UL
#define STEP_US (BATH_APP_STEP_MS * UINT32_C(1000))

static bath_t ui;
static volatile bool is_console;

ISR(USART_RX_vect) {
    const bool is_faulty = (UCSR0A & (_BV(FE0) | _BV(UPE0))) != 0;
    const uint8_t byte = UDR0;
    if (is_console) {
        bath_console_receive(&ui, is_faulty ? 0 : byte); /* a 0 spoils the line */
    } else if (!is_faulty) {
        bath_modbus_receive(&ui, byte); /* a byte that is missing spoils the CRC */
    }
}

/* The port can take a byte. */
ISR(USART_UDRE_vect) {
    const int16_t byte = is_console ? bath_console_transmit(&ui) : bath_modbus_transmit(&ui);
    if (byte < 0) {
        UCSR0B = PORT_ON;
    } else {
        PORTC |= DRIVER_ENABLE;
        UDR0 = (uint8_t)byte;
        UCSR0A = _BV(TXC0); /* clears it */
    }
}

/* The last stop bit has left. */
ISR(USART_TX_vect) {
    PORTC &= (uint8_t)~DRIVER_ENABLE;
}

static void start_port(void) {
    is_console = (PINC & CONSOLE_JUMPER) == 0;
    bath_modbus_start(&ui, BAUD);
    UBRR0 = (F_CPU + 8 * BAUD) / (16 * BAUD) - 1;
    UCSR0C = _BV(UCSZ01) | _BV(UCSZ00) | (is_console ? 0 : _BV(UPM01));
    UCSR0B = PORT_ON;
}

/* One row is low, and the others float. */
static void scan_keypad(void) {
    const uint8_t row = bath_scan_keypad(&ui, (uint8_t)(~PINC & COLUMNS));
    DDRB = (uint8_t)((DDRB & ~ROWS) | _BV(FIRST_ROW) << row);
}

int main(void) {
    PORTC = COLUMNS | CONSOLE_JUMPER;
    DDRC = DRIVER_ENABLE;
    bath_init(&ui, fascia_avr_start());
    (void)bath_load(&ui, &fascia_avr_eeprom);
    bath_app_start(&ui);
    start_port();
    for (uint32_t step_us = 0, now_ms = 0;;) {
        if (fascia_avr_now_us() - step_us >= STEP_US) {
            step_us += STEP_US;
            now_ms += BATH_APP_STEP_MS;
            bath_app_step(&ui, now_ms);
        }
        scan_keypad();
        (void)bath_poll(&ui);
        UCSR0B = PORT_ON | _BV(UDRIE0); /* the interrupt sends an answer, if there is one */
    }
}
