/* A board with a simulated clock, and enough of an HD44780 on a parallel bus to read the glass. */
#ifndef MODULE_H
#define MODULE_H

#include <fascia/board.h>

typedef struct {
    fascia_board_t board;
    uint32_t now_us, writes, busy_reads;
    fascia_status_t answer;
    uint8_t ddram[128], cgram[64], lines[3];
    uint8_t address, control, high_nibble;
    bool four_wires, four_bit_mode, has_high_nibble, in_cgram;
} module_t;

/* Bits of `control`, from the instruction "display on/off control". */
enum { MODULE_BLINK = 1, MODULE_UNDERLINE = 2, MODULE_ON = 4 };

const fascia_board_t *module_start(module_t *module, uint8_t wires);

bool module_shows(const module_t *module, uint8_t row, uint8_t column, const char *text);
bool module_shows_glyph(const module_t *module, uint8_t row, uint8_t column, const uint8_t *dots);

/* Evaluates `poll` and sleeps for as long as it allows, until the time is up. */
#define RUN_MS(module, poll, ms)                                                                   \
    for (const uint32_t end_us = (module)->now_us + (ms)*UINT32_C(1000);                           \
         module_sleep(module, poll, end_us);) {                                                    \
    }
bool module_sleep(module_t *module, uint32_t sleep_us, uint32_t end_us);

#endif
