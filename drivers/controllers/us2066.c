/* The US2066 OLED: its start-up, with Newhaven's values, and its brightness. Every glass runs in
 * four-row mode. The bit RE selects a second set of instructions, and SD within that a third. */
#include <fascia/internal/controllers/us2066.h>

/* The datasheet gives no times. This is twice what other drivers wait. */
#define US2066_CLEAR_US 4000U
#define US2066_BYTE(byte) (FASCIA_OP_COMMAND | (byte))

enum {
    US2066_ENTER_RE = US2066_BYTE(0x2A),
    US2066_LEAVE_RE = US2066_BYTE(0x28),

    /* Under RE. The first two take their parameter as data. */
    US2066_REGULATOR = US2066_BYTE(0x71),
    US2066_ROM = US2066_BYTE(0x72),
    US2066_FOUR_ROWS = US2066_BYTE(0x09),
    US2066_UNMIRRORED = US2066_BYTE(0x06),
    US2066_NO_SCROLL = US2066_BYTE(0x80),
    US2066_ENTER_SD = US2066_BYTE(0x79),
    US2066_LEAVE_SD = US2066_BYTE(0x78),

    /* Under SD, each followed by a parameter. */
    US2066_FADE = US2066_BYTE(0x23),
    US2066_BRIGHTNESS = US2066_BYTE(0x81),
    US2066_OSCILLATOR = US2066_BYTE(0xD5),
    US2066_PHASES = US2066_BYTE(0xD9),
    US2066_SEGMENT_PINS = US2066_BYTE(0xDA),
    US2066_DESELECT_LEVEL = US2066_BYTE(0xDB),
    US2066_GPIO = US2066_BYTE(0xDC),

    US2066_USUAL_BRIGHTNESS = 0x7F,
};

// clang-format off
#define US2066_SET(instruction, parameter, only) {instruction, only}, {US2066_BYTE(parameter), only}

/* The first three lead out of any set; the very first may be taken as a parameter. A chip that
 * ignores instructions until it gets data is freed by the regulator's, so the ROM comes later. */
#define US2066_STEPS(rom) {                                                                        \
    {FASCIA_PAUSE_US(FASCIA_POWER_ON_US), FASCIA_AT_START},                                        \
    {US2066_LEAVE_SD, FASCIA_ALWAYS},                                                              \
    {FASCIA_PAUSE_US(US2066_CLEAR_US), FASCIA_AT_START}, /* a host may corrupt its first byte */   \
    {US2066_LEAVE_SD, FASCIA_ALWAYS}, {US2066_LEAVE_RE, FASCIA_ALWAYS},                            \
    {US2066_ENTER_RE, FASCIA_ALWAYS}, {US2066_REGULATOR, FASCIA_ALWAYS},                           \
    {FASCIA_OP_DATA | 0x00, FASCIA_AT_3_VOLTS}, {FASCIA_OP_DATA | 0x5C, FASCIA_AT_5_VOLTS},        \
    {US2066_LEAVE_RE, FASCIA_ALWAYS}, {FASCIA_DISPLAY_CONTROL, FASCIA_AT_START},                   \
    {US2066_ENTER_RE, FASCIA_ALWAYS}, {US2066_ENTER_SD, FASCIA_ALWAYS},                            \
    US2066_SET(US2066_OSCILLATOR, 0x70, FASCIA_ALWAYS),                                            \
    {US2066_LEAVE_SD, FASCIA_ALWAYS},                                                              \
    {US2066_FOUR_ROWS, FASCIA_ALWAYS}, {US2066_UNMIRRORED, FASCIA_ALWAYS},                         \
    {US2066_NO_SCROLL, FASCIA_ALWAYS},                                                             \
    {US2066_ROM, FASCIA_ALWAYS}, {FASCIA_OP_DATA | (rom) << 2, FASCIA_ALWAYS},                     \
    {US2066_ENTER_RE, FASCIA_ALWAYS}, {US2066_ENTER_SD, FASCIA_ALWAYS},                            \
    US2066_SET(US2066_SEGMENT_PINS, 0x10, FASCIA_ALWAYS),                                          \
    US2066_SET(US2066_GPIO, 0x00, FASCIA_ALWAYS),                                                  \
    US2066_SET(US2066_BRIGHTNESS, US2066_USUAL_BRIGHTNESS, FASCIA_AS_DEFAULT),                     \
    US2066_SET(US2066_PHASES, 0xF1, FASCIA_ALWAYS),                                                \
    US2066_SET(US2066_DESELECT_LEVEL, 0x40, FASCIA_ALWAYS),                                        \
    US2066_SET(US2066_FADE, 0x00, FASCIA_ALWAYS),                                                  \
    {US2066_LEAVE_SD, FASCIA_ALWAYS}, {US2066_LEAVE_RE, FASCIA_ALWAYS},                            \
    {FASCIA_CLEAR, FASCIA_AT_START}, {FASCIA_HOME, FASCIA_AT_HEAL},                                \
    {FASCIA_PAUSE_US(US2066_CLEAR_US), FASCIA_ALWAYS},                                             \
    {FASCIA_ENTRY_INCREMENT, FASCIA_ALWAYS},                                                       \
    {FASCIA_OP_NONE, FASCIA_ALWAYS}}
// clang-format on

FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_us2066_rom_a[] = US2066_STEPS(0);
FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_us2066_rom_b[] = US2066_STEPS(1);
FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_us2066_rom_c[] = US2066_STEPS(2);
FASCIA_CHECK_GLOBAL_REACH(fascia_us2066_rom_a);
FASCIA_CHECK_GLOBAL_REACH(fascia_us2066_rom_b);
FASCIA_CHECK_GLOBAL_REACH(fascia_us2066_rom_c);

/* The contrast's 0 to 63 become 0 to 255. A change that comes meanwhile waits for the next round.
 */
fascia_op_t fascia_us2066_brightness(fascia_display_t *display) {
    enum { ENTER_RE, ENTER_SD, INSTRUCTION, LEVEL, LEAVE_SD, LEAVE_RE };
    fascia_extended_t *extended =
        fascia_state_at(display, fascia_config(display)->controller.extended_at);
    uint8_t level = extended->contrast_chosen
                        ? (uint8_t)(extended->contrast << 2 | extended->contrast >> 4)
                        : (uint8_t)US2066_USUAL_BRIGHTNESS;
    switch (display->progress++) {
    case ENTER_RE:
        return level != extended->sent_contrast || (display->flags & FASCIA_RESTORING)
                   ? US2066_ENTER_RE
                   : FASCIA_OP_NONE;
    case ENTER_SD:
        return US2066_ENTER_SD;
    case INSTRUCTION:
        return US2066_BRIGHTNESS;
    case LEVEL:
        extended->sent_contrast = level;
        return fascia_op(FASCIA_OP_COMMAND, level);
    case LEAVE_SD:
        return US2066_LEAVE_SD;
    case LEAVE_RE:
        fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
        return US2066_LEAVE_RE;
    default:
        return FASCIA_OP_NONE;
    }
}
