/* The controllers and buses that a display's config can point at, and their figures. */
#ifndef FASCIA_INTERNAL_DRIVERS_H
#define FASCIA_INTERNAL_DRIVERS_H

#include <fascia/internal/features.h>
#include <fascia/internal/flash_reach.h>

#ifdef __cplusplus
extern "C" {
#endif

/* What an instruction takes on the slowest chip. The HD44780's counter moves 7.9 us after a data
 * write's busy time. */
enum {
    FASCIA_HD44780_COMMAND_US = 53,
    FASCIA_HD44780_DATA_US = 61,
    FASCIA_SPLC780_US = 100,
    FASCIA_RW1063_US = 27,
    FASCIA_ST7032_US = 29,
};

/* The ST7032's usual contrast at each supply, and the switches in its power instruction. */
enum {
    FASCIA_ST7032_CONTRAST_3V = 4,
    FASCIA_ST7032_CONTRAST_5V = 9,
    FASCIA_ST7032_BOOSTER = 0x04,
    FASCIA_ST7032_ICONS = 0x08,
};

/* An I2C byte takes nine clocks. A transfer is worth starting if it can carry an address and a
 * character, or on a backpack one instruction. */
#define FASCIA_I2C_BYTE_US(hz) ((uint16_t)(UINT32_C(9000000) / (hz)))
#define FASCIA_I2C_TRANSFER_US(hz) ((uint16_t)(UINT32_C(56000000) / (hz) + 1))
#define FASCIA_SPI_TRANSFER_US(hz) ((uint16_t)(UINT32_C(8000000) / (hz) + 1))

/* A processor runs long before a slow supply is up, and the controller's own wait counts from then.
 */
#define FASCIA_SUPPLY_RISE_US 80000UL
#define FASCIA_POWER_ON_US 40000UL

// clang-format off
/* One pause is at most 65 ms. */
#define FASCIA_POWER_ON_STEPS                                                                      \
    {FASCIA_PAUSE_US((FASCIA_SUPPLY_RISE_US + FASCIA_POWER_ON_US) / 2), FASCIA_AT_START},          \
    {FASCIA_PAUSE_US((FASCIA_SUPPLY_RISE_US + FASCIA_POWER_ON_US) / 2), FASCIA_AT_START}

/* Brings a parallel bus to a known width and nibble phase from any state. The first strobe may
 * complete an instruction, at worst a home. Start-up has one to spare, in case it is lost. */
#define FASCIA_WAKE_STEPS                                                                          \
    {FASCIA_OP_NIBBLE | 0x30, FASCIA_ON_PARALLEL | FASCIA_AT_START},                               \
    {FASCIA_PAUSE_US(4100), FASCIA_ON_PARALLEL | FASCIA_AT_START},                                 \
    {FASCIA_OP_NIBBLE | 0x30, FASCIA_ON_PARALLEL},                                                 \
    {FASCIA_PAUSE_US(4100), FASCIA_ON_PARALLEL},                                                   \
    {FASCIA_OP_NIBBLE | 0x30, FASCIA_ON_PARALLEL},                                                 \
    {FASCIA_PAUSE_US(100), FASCIA_ON_PARALLEL},                                                    \
    {FASCIA_OP_NIBBLE | 0x30, FASCIA_ON_PARALLEL},                                                 \
    {FASCIA_OP_NIBBLE | 0x20, FASCIA_ON_4_BIT}
// clang-format on

extern const FASCIA_FLASH fascia_step_t fascia_hd44780_steps[]; /* the SPLC780's too */
extern const FASCIA_FLASH fascia_step_t fascia_rw1063_steps[];
extern const FASCIA_FLASH fascia_step_t fascia_st7032_steps[];

fascia_stage_t fascia_stage_reset;
fascia_stage_t fascia_stage_icons;
fascia_stage_t fascia_stage_extended;
fascia_stage_t fascia_stage_backpack;

fascia_bus_t fascia_bus_nibbles;   /* parallel, 4 bits */
fascia_bus_t fascia_bus_bytes;     /* parallel, 8 bits */
fascia_bus_t fascia_bus_busy_flag; /* parallel, either width */
fascia_bus_t fascia_bus_spi;
fascia_bus_t fascia_bus_i2c;
fascia_bus_t fascia_bus_pcf8574;

/* How much of a transfer's time on the wire is still to come. A board that sends in the background
 * returns before the end. */
static inline uint16_t fascia_wire_left_us(const fascia_display_t *display, uint32_t start_us,
                                           uint16_t whole_us) {
    uint32_t spent_us = fascia_now_us(display) - start_us;
    return spent_us < whole_us ? (uint16_t)(whole_us - spent_us) : 0;
}

/* Whether a long wait follows: a clear, a home, or a wake-up 3. Each starts a transfer of its own,
 * as a board that sends in the background may be slower than its stated clock, and whatever went
 * before in the transfer would eat into the wait. */
static inline bool fascia_op_goes_alone(fascia_op_t op) {
    return op == FASCIA_CLEAR || op == FASCIA_HOME || (op & 0xFFF0) == (FASCIA_OP_NIBBLE | 0x30);
}

/* How many more bytes the queue can take and still be sent by the deadline. */
uint8_t fascia_queue_room(fascia_display_t *display, const fascia_queue_t *queue,
                          uint16_t deadline_us);

/* Writes the queue, and returns as a bus does. If the board is busy, `op` is FASCIA_OP_RESEND. */
uint16_t fascia_queue_send(fascia_display_t *display, fascia_queue_t *queue);

#ifdef __cplusplus
}
#endif

#endif
