/* The ST7036's start-up, with the DOGM modules' settings. Its stages are the ST7032's. A function
 * set is valid in each of its four tables of instructions, so the first one leads out of any. */
#include <fascia/internal/controllers/st7036.h>

/* Twice the slowest with two lines, as the oscillator's range with three is unknown. */
#define ST7036_CLEAR_US 2360U

enum {
    ST7036_BIAS_FIFTH = FASCIA_OP_COMMAND | 0x14,
    ST7036_BIAS_QUARTER = FASCIA_OP_COMMAND | 0x1C,
};

// clang-format off
#define ST7036_AT_SUPPLY(volts, lines, bias, ratio)                                                \
    {(bias) | ((lines) == 3), FASCIA_AT_##volts##_VOLTS},                                          \
    {FASCIA_ST7032_POWER | ((volts) == 3 ? FASCIA_ST7032_BOOSTER : 0) |                            \
         FASCIA_ST7036_CONTRAST(volts, lines) >> 4, FASCIA_AT_##volts##_VOLTS | FASCIA_AS_DEFAULT},\
    {FASCIA_ST7032_FOLLOWER_ON | (ratio), FASCIA_AT_##volts##_VOLTS}

#define ST7036_CONTRAST_STEP(volts, lines)                                                         \
    {FASCIA_ST7032_CONTRAST | (FASCIA_ST7036_CONTRAST(volts, lines) & 0x0F),                       \
     FASCIA_AT_##volts##_VOLTS | FASCIA_AS_DEFAULT}

#define ST7036_STEPS(lines, ratio_3v, ratio_5v) {                                                  \
    {FASCIA_PAUSE_US(FASCIA_POWER_ON_US), FASCIA_AT_START},                                        \
    FASCIA_WAKE_STEPS,                                                                             \
    {FASCIA_OP_FUNCTION, FASCIA_AT_START},                                                         \
    {FASCIA_PAUSE_US(ST7036_CLEAR_US), FASCIA_AT_START}, /* a host may corrupt its first byte */   \
    {FASCIA_OP_FUNCTION | FASCIA_ST7032_EXTENDED, FASCIA_ALWAYS},                                  \
    ST7036_AT_SUPPLY(3, lines, ST7036_BIAS_FIFTH, ratio_3v),                                       \
    ST7036_AT_SUPPLY(5, lines, ST7036_BIAS_QUARTER, ratio_5v),                                     \
    FASCIA_ST7032_SETTLE_STEPS,                                                                    \
    ST7036_CONTRAST_STEP(3, lines),                                                                \
    ST7036_CONTRAST_STEP(5, lines),                                                                \
    {FASCIA_OP_FUNCTION, FASCIA_ALWAYS},                                                           \
    {FASCIA_DISPLAY_CONTROL, FASCIA_AT_START},                                                     \
    {FASCIA_CLEAR, FASCIA_AT_START},                                                               \
    {FASCIA_HOME, FASCIA_AT_HEAL},                                                                 \
    {FASCIA_PAUSE_US(ST7036_CLEAR_US), FASCIA_ALWAYS},                                             \
    {FASCIA_ENTRY_INCREMENT, FASCIA_ALWAYS},                                                       \
    {FASCIA_OP_NONE, FASCIA_ALWAYS}}
// clang-format on

FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_st7036_1_line[] = ST7036_STEPS(1, 5, 2);
FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_st7036_2_lines[] = ST7036_STEPS(2, 5, 1);
FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_st7036_3_lines[] = ST7036_STEPS(3, 6, 4);
FASCIA_CHECK_GLOBAL_REACH(fascia_st7036_1_line);
FASCIA_CHECK_GLOBAL_REACH(fascia_st7036_2_lines);
FASCIA_CHECK_GLOBAL_REACH(fascia_st7036_3_lines);
