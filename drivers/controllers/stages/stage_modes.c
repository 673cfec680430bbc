/* The stage that runs the controller's steps, sends the preset glyphs and switches the display. */
#include <fascia/internal/drivers.h>

/* Below this, `progress` is the index of a step. */
enum { FIRST_PRESET_ROW = 0x80 };

fascia_op_t fascia_function_set(const fascia_display_t *display) {
    uint8_t changed =
        fascia_lines_can_change(display) ? display->modes >> FASCIA_MODES_FUNCTION_SHIFT : 0;
    return fascia_op(FASCIA_FUNCTION_SET, fascia_config(display)->function_set ^ changed);
}

static fascia_op_t next_start_step(fascia_display_t *display) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    uint8_t skip =
        display->flags & FASCIA_REFRESHING ? config->skip_at_heal : config->skip_at_start;
    uint8_t passed = display->progress;
    const FASCIA_FLASH fascia_step_t *step = &config->controller.steps[passed];
    for (; step->only & skip; step++) {
        passed++;
    }
    display->progress = (uint8_t)(passed + 1);
    return step->op;
}

fascia_op_t fascia_stage_modes(fascia_display_t *display) {
    if (display->flags & FASCIA_RESTORING) {
        uint8_t preset_rows = (uint8_t)(fascia_config(display)->preset_count * FASCIA_GLYPH_ROWS);
        if (display->progress < FIRST_PRESET_ROW) {
            fascia_op_t op = next_start_step(display);
            if (fascia_op_is(op, FASCIA_OP_FUNCTION)) {
                return fascia_function_set(display) | (uint8_t)op;
            }
            if (fascia_op_is(op, FASCIA_OP_NIBBLE)) {
                /* On 8 bits it is a whole function set, which must keep the number of lines. */
                return fascia_op(op, (uint8_t)fascia_function_set(display));
            }
            if (op != FASCIA_OP_NONE) {
                return op;
            }
            fascia_clear_flags(display, FASCIA_COUNTER_AT_SCAN);
            display->flags |= FASCIA_CONTROL_STALE;
            display->progress = FIRST_PRESET_ROW;
            if (preset_rows != 0) {
                return FASCIA_CGRAM_ADDRESS;
            }
        }
        uint8_t row = (uint8_t)(display->progress - FIRST_PRESET_ROW);
        if (row < preset_rows) {
            display->progress++;
            return fascia_op(FASCIA_OP_DATA, fascia_config(display)->presets[row]);
        }
    }
    if (!(display->flags & FASCIA_CONTROL_STALE)) {
        return FASCIA_OP_NONE;
    }
    fascia_clear_flags(display, FASCIA_CONTROL_STALE);
    return fascia_control_op(display);
}
