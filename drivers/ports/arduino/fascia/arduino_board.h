/* What the Arduino boards share: the clock, the delay and the lines beside the bus. A sketch
 * includes the one for its bus: <fascia/arduino_wire.h>, arduino_spi.h or arduino_pins.h.
 *
 * Each is all in its header, so that a sketch links only the Arduino library that it uses. A board
 * must outlive the UI: make it a global. */
#ifndef FASCIA_ARDUINO_BOARD_H
#define FASCIA_ARDUINO_BOARD_H

#include <fascia/board.h>

#include <Arduino.h>

class fascia_arduino_board_t {
  public:
    fascia_arduino_board_t(const fascia_arduino_board_t &) = delete;
    fascia_arduino_board_t &operator=(const fascia_arduino_board_t &) = delete;

    /* Says which pin a line is on. Call it before NAME_init. The backlight dims, and the contrast
     * can be set, only on a pin with PWM; V0 needs a low-pass filter after it. For the colours, see
     * <fascia/arduino_rgb.h>. */
    void use_line(fascia_line_t line, uint8_t pin) {
        if (line >= FASCIA_LINE_RED) {
            return;
        }
        line_pins[line] = pin;
        wired_lines |= static_cast<uint8_t>(1U << line);
        board.set_line = set_line;
        pinMode(pin, OUTPUT);
        if (line != FASCIA_LINE_CONTRAST) {
            digitalWrite(pin, HIGH);
        }
    }

  protected:
    fascia_arduino_board_t() = default;

    const fascia_board_t *start(decltype(fascia_board_t::write) write) {
        board.write = write;
        board.now_us = now_us;
        board.delay_us = delay_us;
        board.context = this;
        return &board;
    }

    template <typename port_t> static port_t &port_of(void *context) {
        return *static_cast<port_t *>(static_cast<fascia_arduino_board_t *>(context));
    }

    static uint32_t now_us(void * /* context */) {
        return micros();
    }

    /* On an AVR, delayMicroseconds(1) does not wait at all. */
    static void delay_us(void * /* context */, uint16_t us) {
        delayMicroseconds(us + 1U);
    }

    static void set_line(void *context, fascia_line_t line, uint8_t level) {
        const fascia_arduino_board_t &port = port_of<fascia_arduino_board_t>(context);
        if ((port.wired_lines >> line & 1U) == 0) {
            return;
        }
        /* On a pin without PWM, some cores' analogWrite does nothing, and others' switches a dim
         * backlight off. */
        const uint8_t pin = port.line_pins[line];
        if (line != FASCIA_LINE_CONTRAST) {
            digitalWrite(pin, level != 0 ? HIGH : LOW);
        }
        if (line == FASCIA_LINE_CONTRAST || (line == FASCIA_LINE_BACKLIGHT && may_have_pwm(pin))) {
            analogWrite(pin, level);
        }
    }

#ifdef digitalPinHasPWM
    static bool may_have_pwm(uint8_t pin) {
        return digitalPinHasPWM(pin);
    }
#else
    static bool may_have_pwm(uint8_t /* pin */) {
        return true;
    }
#endif

    fascia_board_t board = {};

  private:
    uint8_t line_pins[FASCIA_LINE_RESET + 1] = {};
    uint8_t wired_lines = 0;
};

#endif
