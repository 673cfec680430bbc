/* What a board supplies: a bus write, a clock and a short delay. */
#ifndef FASCIA_BOARD_H
#define FASCIA_BOARD_H

#include <fascia/status.h>

#include <stdbool.h>
#include <stdint.h>

/* The module's lines beside the bus. A board ignores those that it has not wired. */
typedef FASCIA_BYTE_ENUM{
    FASCIA_LINE_BACKLIGHT, /* 0 is off, 255 is full */
    FASCIA_LINE_CONTRAST,  /* 0 to 255, for a board that drives V0 itself */
    FASCIA_LINE_RESET,     /* the pin's level: 0 resets the controller, 1 lets it run */
    FASCIA_LINE_RED,       /* these three, 0 to 255, are a colour backlight's; they start at 255, */
    FASCIA_LINE_GREEN,     /* and the board scales them by FASCIA_LINE_BACKLIGHT */
    FASCIA_LINE_BLUE,
} fascia_line_t;

/* The most bytes in one write. */
#define FASCIA_LONGEST_TRANSFER 32

/* Owned by the caller, and must outlive the display. Only the polling loop uses it, except that
 * NAME_input calls now_us, perhaps from an interrupt, another task or another core. */
typedef struct {
    /* Sends one transfer. `bytes` is valid only during the call. On I2C and SPI the write may copy
     * them, start the transfer and return; it then answers FASCIA_BUSY until the bus is free.
     *   I2C       `target` is the 7-bit address; start, address, bytes, stop.
     *   SPI       `target` is the level of RS; mode 3, MSB first, chip select low throughout.
     *   parallel  `target` is the level of RS; each byte is one strobe of E with R/W low. On a
     *             4-bit bus, bits 3-0 of the byte go to DB7-DB4. */
    fascia_status_t (*write)(void *context, uint8_t target, const uint8_t *bytes, uint8_t count);

    /* Microseconds from any starting point, wrapping from UINT32_MAX to 0. The controller's
     * waits are measured with it, so a millisecond tick times 1000 will not do. */
    uint32_t (*now_us)(void *context);

    /* Waits at least that long, which is never more than a fraction of a millisecond. */
    void (*delay_us)(void *context, uint16_t us);

    void *context;

    /* Optional. Sets one of the lines beside the bus. */
    void (*set_line)(void *context, fascia_line_t line, uint8_t level);

    /* Optional, for a parallel bus with R/W wired. Reads the busy flag: one strobe on an 8-bit
     * bus, two on a 4-bit one. */
    bool (*read_busy)(void *context);

    /* Optional, for the RGB shield's keys. Reads one register of a chip on I2C: writes its number,
     * then reads a byte. It answers FASCIA_BUSY while a write is under way. */
    fascia_status_t (*read)(void *context, uint8_t address, uint8_t number, uint8_t *value);
} fascia_board_t;

#endif
