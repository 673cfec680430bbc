/* Adds a colour backlight on three of the board's own pins to any Arduino board:
 *
 *     static fascia_arduino_rgb_t<fascia_arduino_wire_t> bus;
 *     bus.use_color_pins(3, 5, 6, LOW);
 */
#ifndef FASCIA_ARDUINO_RGB_H
#define FASCIA_ARDUINO_RGB_H

#include <fascia/arduino_board.h>

template <typename port_t> class fascia_arduino_rgb_t : public port_t {
  public:
    using port_t::port_t;

    /* `lit` is the level that lights a colour: LOW with a common anode. Call it before NAME_init,
     * and after any use_line. A pin without PWM only switches its colour. */
    void use_color_pins(uint8_t red, uint8_t green, uint8_t blue, uint8_t lit) {
        pins[0] = red;
        pins[1] = green;
        pins[2] = blue;
        inverted = lit == LOW;
        this->board.set_line = set_color_line;
        for (uint8_t color = 0; color < 3; color++) {
            pinMode(pins[color], OUTPUT);
            show(color);
        }
    }

  private:
    static void set_color_line(void *context, fascia_line_t line, uint8_t level) {
        auto &port = fascia_arduino_board_t::port_of<fascia_arduino_rgb_t>(context);
        if (line >= FASCIA_LINE_RED) {
            port.levels[line - FASCIA_LINE_RED] = level;
            port.show(static_cast<uint8_t>(line - FASCIA_LINE_RED));
            return;
        }
        fascia_arduino_board_t::set_line(context, line, level);
        if (line == FASCIA_LINE_BACKLIGHT) {
            port.brightness = level;
            for (uint8_t color = 0; color < 3; color++) {
                port.show(color);
            }
        }
    }

    void show(uint8_t color) const {
        if (fascia_arduino_board_t::may_have_pwm(pins[color])) {
            const unsigned level = static_cast<unsigned>(levels[color]) * brightness / 255U;
            analogWrite(pins[color], static_cast<uint8_t>(inverted ? 255U - level : level));
        } else {
            const bool on = levels[color] >= 128 && brightness != 0;
            digitalWrite(pins[color], on != inverted ? HIGH : LOW);
        }
    }

    uint8_t pins[3] = {};
    uint8_t levels[3] = {255, 255, 255};
    uint8_t brightness = 255;
    bool inverted = false;
};

#endif
