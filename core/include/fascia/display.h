/* One display: a virtual screen, and the compositor that keeps the glass equal to it.
 * No call here may be made from an interrupt. */
#ifndef FASCIA_DISPLAY_H
#define FASCIA_DISPLAY_H

#include <fascia/board.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The most that a poll call lets its caller sleep, so that no wrap of the clock is missed. */
#define FASCIA_LONGEST_SLEEP_US UINT32_C(60000000)

#define FASCIA_DEFAULT_BUDGET_US 1000

/* A module, its wiring and the features in use. It comes from generated tables, or from
 * <fascia/lcd.h>. */
typedef struct fascia_display_config fascia_display_config_t;

/* The caller owns it; `rows` and `columns` may be read, and the rest is private. */
typedef struct fascia_display {
    const FASCIA_FLASH fascia_display_config_t *config;
    const fascia_board_t *board;
    uint32_t ready_us;  /* when the controller can take more */
    uint16_t op;        /* planned, and not yet sent */
    uint16_t budget_us; /* less the overhead */
    uint8_t rows;
    uint8_t columns;
    uint8_t flags;
    uint8_t stage;
    uint8_t progress; /* within the stage */
    uint8_t scan;     /* the cell at which the next lap starts */
    uint8_t modes;
    uint8_t back_off; /* 0 while the module answers */
} fascia_display_t;

/* Does a slice of work, and returns the microseconds until there is more, unless a call here or a
 * new frame makes some sooner. Calling early or late is harmless. */
uint32_t fascia_display_poll(fascia_display_t *display);

/* True once the glass shows the last committed frame, and no healing is under way. */
bool fascia_display_settled(const fascia_display_t *display);

/* The longest that one poll call may take, of which 250 us are kept for the call's own work. A call
 * that has something to send and nothing to wait for always makes one transfer, so 0 means one
 * transfer a call and no delay at all. More than 32,767 counts as that. */
void fascia_display_set_budget(fascia_display_t *display, uint16_t budget_us);

/* FASCIA_ERROR from a failed transfer until the module answers again, else FASCIA_OK. Poll calls
 * retry by themselves, and then restart the module; drawing may go on meanwhile. */
fascia_status_t fascia_display_status(const fascia_display_t *display);

/* Has the next poll calls send every mode, glyph, icon and cell again, with no clear. Call it after
 * switching a load that may have upset the module. */
void fascia_display_heal(fascia_display_t *display);

/* 0 to 255. Goes to the backpack or to the board's line. */
void fascia_display_set_backlight(fascia_display_t *display, uint8_t level);

/* The backlight's colour, each part from 0 to 255; it starts white. Goes to the RGB shield, to the
 * module's colour chip, or else to the board's lines. */
void fascia_display_set_color(fascia_display_t *display, uint8_t red, uint8_t green, uint8_t blue);

/* Reads the RGB shield's keys through the board's `read`, as the FASCIA_PIN_ bits for NAME_input.
 * Call it from the polling loop. `*pins` holds the last call's result, at first 0. It stays as it
 * is after FASCIA_BUSY, and is 0 after FASCIA_ERROR, which is all that other modules give. */
fascia_status_t fascia_display_read_keys(fascia_display_t *display, uint8_t *pins);

/* 0 to 63. Goes to the controller where it has the instruction, else to the board's line. */
void fascia_display_set_contrast(fascia_display_t *display, uint8_t level);

/* Blanks the glass, or shows it again; drawing goes on meanwhile. It starts on. */
void fascia_display_set_on(fascia_display_t *display, bool on);

#ifdef __cplusplus
}
#endif

#endif
