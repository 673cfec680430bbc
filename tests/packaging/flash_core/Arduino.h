/* A core with PWM on one pin. On the others, analogWrite does nothing, as on a Teensy 4; or with
 * LIKE_AVR it switches the pin at half level, and digitalPinHasPWM tells which pin is which. */
#ifndef ARDUINO_H
#define ARDUINO_H

#include <stdint.h>

enum { LOW, HIGH, OUTPUT, PLAIN_PIN = 0, PWM_PIN = 1 };

static int duty[2];

static void pinMode(uint8_t /* pin */, int /* mode */) {}

static void digitalWrite(uint8_t pin, int level) {
    duty[pin] = level == HIGH ? 255 : 0;
}

static void analogWrite(uint8_t pin, int level) {
    if (pin == PWM_PIN) {
        duty[pin] = level;
        return;
    }
#ifdef LIKE_AVR
#define digitalPinHasPWM(pin) ((pin) == PWM_PIN)
    digitalWrite(pin, level < 128 ? LOW : HIGH);
#endif
}

uint32_t micros();
void delayMicroseconds(unsigned us);

#endif
