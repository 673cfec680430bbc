/* Printing a number, and editing it or a choice step by step. */
#include <fascia/internal/editor.h>

void fascia_number_print(fascia_pen_t *pen, fascia_value_ref_t value, int32_t number) {
    uint32_t magnitude = (uint32_t)number;
    if (number < 0) {
        fascia_pen_put(pen, '-');
        magnitude = 0 - magnitude;
    }
    const uint8_t decimals = value->decimals;
    fascia_pen_digits(pen, magnitude, (uint8_t)(decimals + 1), decimals);
    const fascia_text_t unit = value->format;
    if (unit != FASCIA_NULL) {
        (void)fascia_pen_text(pen, unit);
    }
}

static const FASCIA_FLASH int32_t *end_of(fascia_value_ref_t value, int8_t direction) {
    return direction > 0 ? &value->max : &value->min;
}

fascia_outcome_t fascia_step_edit(fascia_ui_t *ui, fascia_value_ref_t value, fascia_event_t event) {
    const int8_t direction = fascia_event_raise(event);
    if (direction == 0) {
        if (fascia_event_leaves(event)) {
            return FASCIA_EDIT_CANCELLED;
        }
        return event == FASCIA_EVENT_SELECT ? FASCIA_EDIT_CONFIRMED : FASCIA_EDIT_GOES_ON;
    }
    const uint8_t speed = ui->speed < value->fastest ? ui->speed : value->fastest;
    const uint32_t step = value->step << speed;
    /* Unsigned, so that a step beyond 32 bits is seen and not undefined. */
    int32_t next = (int32_t)((uint32_t)ui->draft + (direction > 0 ? step : 0 - step));
    if (next < ui->draft ? direction > 0 : direction < 0) {
        next = *end_of(value, direction);
    }
    ui->draft = fascia_value_limit(ui, value, next);
    return FASCIA_EDIT_GOES_ON;
}

fascia_outcome_t fascia_wrapping_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                      fascia_event_t event) {
    const int32_t before = ui->draft;
    const fascia_outcome_t outcome = fascia_step_edit(ui, value, event);
    const int8_t direction = fascia_event_raise(event);
    if (direction != 0 && ui->draft == before) {
        ui->draft = fascia_value_limit(ui, value, *end_of(value, (int8_t)-direction));
    }
    return outcome;
}
