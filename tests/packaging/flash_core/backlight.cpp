#include <fascia/arduino_board.h>

#include <assert.h>

struct backlight_t : fascia_arduino_board_t {
    int duty_at(uint8_t pin, uint8_t level) {
        use_line(FASCIA_LINE_BACKLIGHT, pin);
        duty[pin] = -1;
        board.set_line(this, FASCIA_LINE_BACKLIGHT, level);
        return duty[pin];
    }
};

int main() {
    backlight_t backlight;
    for (int level = 0; level <= 255; level++) {
        const int plain = backlight.duty_at(PLAIN_PIN, static_cast<uint8_t>(level));
        const int dimmed = backlight.duty_at(PWM_PIN, static_cast<uint8_t>(level));
        assert(plain == (level == 0 ? 0 : 255) && dimmed == level);
    }
}
