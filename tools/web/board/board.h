/* The appliance within a web page: a firmware on a simulated board, with an emulated module. This
 * folder is compiled to WebAssembly, and ../page/appliance.js calls it. Each power-on is a new
 * instance, so that nothing in RAM outlasts a power cut. */
#ifndef TOOLS_WEB_BOARD_BOARD_H
#define TOOLS_WEB_BOARD_BOARD_H

#include "drivers/emulator/glass_text.h"
#include "tools/web/board/firmware.h"

/* Written for each UI. */
extern const glass_hints_t fascia_web_hints;

/* The first call. The module is dark until fascia_web_power_on. False if memory ran out. */
FASCIA_WEB_EXPORT bool fascia_web_open(void);

/* The page fills it before power-on, and copies it at a power cut. */
FASCIA_WEB_EXPORT uint8_t *fascia_web_eeprom(void);
FASCIA_WEB_EXPORT uint32_t fascia_web_eeprom_size(void);

FASCIA_WEB_EXPORT void fascia_web_power_on(void);
FASCIA_WEB_EXPORT void fascia_web_power_off(void);
FASCIA_WEB_EXPORT void fascia_web_run(uint32_t ms);

/* Closes or opens one key of the keypad. Both count from 0. */
FASCIA_WEB_EXPORT void fascia_web_keypad(uint8_t row, uint8_t column, bool closed);

/* What the module shows now. Returns the time, in milliseconds. */
uint64_t fascia_web_glass(glass_t *glass);

/* view.c: the module as a picture, and as text. */
typedef struct {
    uint32_t width, height;
    const uint8_t *rgba;
} fascia_web_picture_t;

/* At the largest pitch within both limits. NULL if it is the same as at the last call. */
FASCIA_WEB_EXPORT const fascia_web_picture_t *fascia_web_draw(uint32_t max_width_px,
                                                              uint32_t max_pitch_px);

/* A line for each row, and one more if icons are lit. */
FASCIA_WEB_EXPORT const char *fascia_web_text(void);

#endif
