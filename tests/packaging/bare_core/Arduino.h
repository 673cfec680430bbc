/* Stands in for a core with the least that a starter sketch may use: no A1, and no EEPROM.h. */
#ifndef ARDUINO_H
#define ARDUINO_H

#include <stdint.h>

enum { LOW, HIGH };
enum { INPUT, OUTPUT, INPUT_PULLUP };
static const uint8_t A0 = 17;

void pinMode(uint8_t pin, uint8_t mode);
void digitalWrite(uint8_t pin, uint8_t level);
int digitalRead(uint8_t pin);
void analogWrite(uint8_t pin, int level);
int analogRead(uint8_t pin);
unsigned long micros();
void delayMicroseconds(unsigned us);

#endif
