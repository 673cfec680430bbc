/* A Cortex-M0 at 16 MHz as QEMU's `microbit` has it. The clock is SysTick, and must be read at
 * least once a second; an interrupt may read it. There is no module there, so each SPI byte is
 * printed, by semihosting. */
#ifndef BOARD_H
#define BOARD_H

#include <fascia/board.h>

extern const fascia_board_t board;

#endif
