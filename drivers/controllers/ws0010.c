/* The WS0010 OLED. The HD44780's wake-up works only from cold, and could set a test bit. A function
 * set may be ignored unless the bus width has just changed, so a heal changes it and back. */
#include <fascia/internal/controllers/ws0010.h>

/* The slowest times are unknown. A typical clear takes 6.2 ms, and one driver gives the mode 0.5.
 */
#define WS0010_CLEAR_US 9300U
#define WS0010_MODE_US 3000U
#define WS0010_POWER_ON_US (FASCIA_SUPPLY_RISE_US + 500000UL)

enum { WS0010_CHARACTERS_AND_SUPPLY_ON = FASCIA_OP_COMMAND | 0x17 };

FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_ws0010_steps[] = {
    {FASCIA_DISPLAY_CONTROL, FASCIA_AT_START},
    {WS0010_CHARACTERS_AND_SUPPLY_ON, FASCIA_ALWAYS},
    {FASCIA_PAUSE_US(WS0010_MODE_US), FASCIA_ALWAYS},
    {FASCIA_CLEAR, FASCIA_AT_START},
    {FASCIA_PAUSE_US(WS0010_CLEAR_US), FASCIA_AT_START},
    {FASCIA_HOME, FASCIA_ALWAYS},
    {FASCIA_PAUSE_US(WS0010_CLEAR_US), FASCIA_ALWAYS},
    {FASCIA_ENTRY_INCREMENT, FASCIA_ALWAYS},
    {FASCIA_OP_NONE, FASCIA_ALWAYS},
};
FASCIA_CHECK_GLOBAL_REACH(fascia_ws0010_steps);

/* The steps of one wake-up. */
enum {
    WS0010_NARROW = 5, /* after five zeros */
    WS0010_NARROW_HIGH,
    WS0010_NARROW_LOW,
    WS0010_WIDE_HIGH,
    WS0010_WIDE_LOW,
    WS0010_FUNCTION,
    WS0010_WAKE_STEPS,
};

/* FASCIA_OP_NONE for a step that this bus does not need. The datasheet's recovery is five strobes
 * of 0, then 2, 2 and 8. On eight lines, 3 and 8 then widen the bus again. */
static fascia_op_t ws0010_wake_step(const fascia_display_t *display, uint8_t step) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    bool wide = config->function_set & FASCIA_FUNCTION_8_BIT;
    uint8_t lines = config->function_set & FASCIA_FUNCTION_TWO_LINES;
    if (step == WS0010_FUNCTION) {
        return fascia_op(FASCIA_FUNCTION_SET, config->function_set | config->controller.options[0]);
    }
    if (config->skip_at_start & FASCIA_ON_PARALLEL) {
        bool narrows = step == WS0010_NARROW && (display->flags & FASCIA_REFRESHING);
        return narrows ? fascia_op(FASCIA_FUNCTION_SET, lines) : (fascia_op_t)FASCIA_OP_NONE;
    }
    if (step == WS0010_NARROW) {
        return fascia_op(FASCIA_OP_NIBBLE | 0x20, lines);
    }
    if (step > WS0010_NARROW && !wide) {
        return FASCIA_OP_NONE;
    }
    uint8_t nibble = step < WS0010_NARROW         ? 0
                     : step == WS0010_NARROW_HIGH ? 2
                     : step == WS0010_WIDE_HIGH   ? 3
                                                  : lines;
    return fascia_op(FASCIA_OP_NIBBLE, (uint8_t)(nibble << 4));
}

/* Everything up to the function set, which carries the number of the ROM. Start-up has a wake-up to
 * spare, as a host may lose its first write, or corrupt it into a home. One pause is at most 65 ms.
 */
fascia_op_t fascia_ws0010_wake(fascia_display_t *display) {
    enum {
        PAUSES = 9,
        SPARE_ZERO = PAUSES,
        AFTER_SPARE_ZERO,
        SPARE,
        AFTER_SPARE = SPARE + WS0010_WAKE_STEPS,
        WAKE,
        END = WAKE + WS0010_WAKE_STEPS
    };
    if (display->progress == 0) {
        /* A module that answers a retry is started again, and gets its long wait then. */
        display->progress = !(display->flags & FASCIA_RESTORING)                             ? END
                            : (display->flags & FASCIA_REFRESHING) || display->back_off != 0 ? WAKE
                                                                                             : 0;
    }
    fascia_op_t op = FASCIA_OP_NONE;
    while (op == FASCIA_OP_NONE && display->progress != END) {
        uint8_t at = display->progress++;
        if (at < PAUSES) {
            op = FASCIA_PAUSE_US(WS0010_POWER_ON_US / PAUSES);
        } else if (at == SPARE_ZERO) {
            op = ws0010_wake_step(display, 0);
        } else if (at == AFTER_SPARE_ZERO) {
            op = FASCIA_OP_PAUSE; /* which ends a backpack's transfer */
        } else if (at == AFTER_SPARE) {
            op = FASCIA_PAUSE_US(WS0010_CLEAR_US);
        } else {
            op = ws0010_wake_step(display, (uint8_t)(at - (at < WAKE ? SPARE : WAKE)));
        }
    }
    return op;
}
