/* The ST7032: its start-up, icon RAM, contrast and double height. While the extended
 * instructions are selected, a CGRAM address would wreck the analogue settings; so the stage for
 * contrast, which follows that for icons, always leaves them. */
#include <fascia/internal/controllers/st7032.h>

#define ST7032_CLEAR_US 1180U

enum {
    ST7032_DOUBLE_HEIGHT = 0x04,

    ST7032_OSCILLATOR = FASCIA_OP_COMMAND | 0x14, /* 1/5 bias, 183 Hz */
    ST7032_ICON_ADDRESS = FASCIA_OP_COMMAND | 0x40,
    ST7032_RATIO_3V = 7,
    ST7032_RATIO_5V = 4,

    ST7032_MODE_EXTENDED = FASCIA_ST7032_EXTENDED << FASCIA_MODES_FUNCTION_SHIFT,
    ST7032_MODE_TALL = (ST7032_DOUBLE_HEIGHT | FASCIA_FUNCTION_TWO_LINES)
                       << FASCIA_MODES_FUNCTION_SHIFT,
};

FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_st7032_steps[] = {
    {FASCIA_PAUSE_US(FASCIA_POWER_ON_US), FASCIA_AT_START},
    FASCIA_WAKE_STEPS,
    /* Nothing needs this byte, which some hosts corrupt, at worst into a home. */
    {FASCIA_OP_FUNCTION, FASCIA_AT_START},
    {FASCIA_PAUSE_US(ST7032_CLEAR_US), FASCIA_AT_START},
    {FASCIA_OP_FUNCTION | FASCIA_ST7032_EXTENDED, FASCIA_ALWAYS},
    {ST7032_OSCILLATOR, FASCIA_ALWAYS},
    {FASCIA_ST7032_CONTRAST | FASCIA_ST7032_CONTRAST_3V, FASCIA_AT_3_VOLTS | FASCIA_AS_DEFAULT},
    {FASCIA_ST7032_POWER | FASCIA_ST7032_BOOSTER, FASCIA_AT_3_VOLTS | FASCIA_AS_DEFAULT},
    {FASCIA_ST7032_FOLLOWER_ON | ST7032_RATIO_3V, FASCIA_AT_3_VOLTS},
    {FASCIA_ST7032_CONTRAST | FASCIA_ST7032_CONTRAST_5V, FASCIA_AT_5_VOLTS | FASCIA_AS_DEFAULT},
    {FASCIA_ST7032_POWER, FASCIA_AT_5_VOLTS | FASCIA_AS_DEFAULT},
    {FASCIA_ST7032_FOLLOWER_ON | ST7032_RATIO_5V, FASCIA_AT_5_VOLTS},
    FASCIA_ST7032_SETTLE_STEPS,
    {FASCIA_OP_FUNCTION, FASCIA_ALWAYS},
    {FASCIA_CLEAR, FASCIA_AT_START},
    {FASCIA_HOME, FASCIA_AT_HEAL},
    {FASCIA_PAUSE_US(ST7032_CLEAR_US), FASCIA_ALWAYS},
    {FASCIA_ENTRY_INCREMENT, FASCIA_ALWAYS},
    {FASCIA_OP_NONE, FASCIA_ALWAYS},
};
FASCIA_CHECK_GLOBAL_REACH(fascia_st7032_steps);

static fascia_op_t st7032_select_extended(fascia_display_t *display) {
    display->modes |= ST7032_MODE_EXTENDED;
    return fascia_function_set(display);
}

/* `progress` is the address that the pass has reached. A reset does not clear icon RAM. */
fascia_op_t fascia_st7032_icons(fascia_display_t *display) {
    fascia_icons_t *icons = fascia_state_at(display, fascia_config(display)->controller.icons_at);
    uint8_t address = display->progress;
    while (address < FASCIA_ICON_ADDRESSES && !(display->flags & FASCIA_RESTORING) &&
           icons->wanted[address] == icons->sent[address]) {
        address++;
    }
    display->progress = address;
    if (address == FASCIA_ICON_ADDRESSES) {
        return FASCIA_OP_NONE;
    }
    if (!(display->modes & ST7032_MODE_EXTENDED)) {
        icons->counter = FASCIA_ICON_ADDRESSES;
        return st7032_select_extended(display);
    }
    if (icons->counter != address) {
        icons->counter = address;
        fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
        return fascia_op(ST7032_ICON_ADDRESS, address);
    }
    icons->counter++;
    display->progress++;
    icons->sent[address] = icons->wanted[address];
    return fascia_op(FASCIA_OP_DATA, icons->sent[address]);
}

enum { ST7032_SEND_CONTRAST, ST7032_SEND_POWER, ST7032_SEND_FUNCTION, ST7032_DONE };

static fascia_op_t st7032_send_contrast(fascia_display_t *display, fascia_extended_t *extended) {
    uint8_t contrast =
        extended->contrast_chosen
            ? extended->contrast
            : fascia_config(display)->controller.options[FASCIA_ST7032_USUAL_CONTRAST];
    uint8_t changed =
        display->flags & FASCIA_RESTORING ? UINT8_MAX : contrast ^ extended->sent_contrast;
    if (changed == 0) {
        display->progress = ST7032_SEND_FUNCTION;
        return FASCIA_OP_NONE;
    }
    if (!(display->modes & ST7032_MODE_EXTENDED)) {
        return st7032_select_extended(display);
    }
    extended->sent_contrast = contrast;
    display->progress = changed >> 4 != 0 ? ST7032_SEND_POWER : ST7032_SEND_FUNCTION;
    return fascia_op(FASCIA_ST7032_CONTRAST, contrast & 0x0F);
}

/* Double height puts the second line out of reach. What is left there would show again afterwards,
 * with whichever glyphs its slots hold by then. */
static bool second_line_needs_blanking(fascia_display_t *display) {
    uint8_t count = fascia_cell_count(display);
    uint8_t reachable = fascia_reachable_cells(display);
    for (uint8_t cell = fascia_config(display)->line_cells; cell < reachable; cell++) {
        if (fascia_cells(display)[cell] == ' ' && fascia_cells(display)[count + cell] != ' ') {
            return true;
        }
    }
    return false;
}

static fascia_op_t st7032_send_function(fascia_display_t *display,
                                        const fascia_extended_t *extended) {
    uint8_t modes = display->modes & FASCIA_MODES_CONTROL;
    if (extended->tall && second_line_needs_blanking(display)) {
        display->flags |= FASCIA_ROUND_WANTED;
    } else if (extended->tall) {
        modes |= ST7032_MODE_TALL;
    }
    uint8_t changed = modes ^ display->modes;
    display->modes = modes;
    if (changed & ST7032_MODE_TALL) {
        fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
        if (!extended->tall) {
            /* Nothing could reach the second line meanwhile, not even a heal. */
            display->flags |= FASCIA_REFRESHING;
        }
    }
    return changed != 0 ? fascia_function_set(display) : FASCIA_OP_NONE;
}

fascia_op_t fascia_st7032_extended(fascia_display_t *display) {
    fascia_extended_t *extended =
        fascia_state_at(display, fascia_config(display)->controller.extended_at);
    if (display->progress == ST7032_SEND_CONTRAST) {
        fascia_op_t op = st7032_send_contrast(display, extended);
        if (op != FASCIA_OP_NONE) {
            return op;
        }
    }
    if (display->progress == ST7032_SEND_POWER) {
        display->progress = ST7032_SEND_FUNCTION;
        return fascia_op(
            FASCIA_ST7032_POWER,
            (uint8_t)(fascia_config(display)->controller.options[FASCIA_ST7032_POWER_BITS] |
                      extended->sent_contrast >> 4));
    }
    if (display->progress == ST7032_SEND_FUNCTION) {
        display->progress = ST7032_DONE;
        return st7032_send_function(display, extended);
    }
    return FASCIA_OP_NONE;
}
