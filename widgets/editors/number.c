#include "widgets/editors/number.h"

void fascia_number_print(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number) {
    const fascia_number_format_ref_t format =
        (fascia_number_format_ref_t)fascia_value_format(value);
    fascia_magnitude_t magnitude = (fascia_magnitude_t)number;
    if (number < 0) {
        fascia_pen_put(ui, '-');
        magnitude = (fascia_magnitude_t)(0U - magnitude);
    }
    const uint8_t decimals = fascia_number_format_decimals(format);
    fascia_pen_digits(ui, magnitude, (uint8_t)(decimals + 1), decimals);
    const fascia_text_t unit = fascia_number_format_unit(format);
    if (unit != FASCIA_NULL) {
        (void)fascia_pen_text(ui, unit);
    }
}

FASCIA_INLINE fascia_magnitude_t step_of(fascia_ui_t *ui, fascia_value_ref_t value) {
    const fascia_value_ref_t holder = fascia_rules_step_value(fascia_value_rules(value));
    return holder != 0 ? (fascia_magnitude_t)fascia_value_get(ui, holder)
                       : fascia_value_step(value);
}

/* The draft stays in the value's own unit, so it shows just as the value will. */
fascia_outcome_t fascia_step_edit(fascia_ui_t *ui, fascia_value_ref_t value, fascia_event_t event) {
    const int8_t direction = fascia_event_raise(event);
    if (direction == 0) {
        if (fascia_event_leaves(event)) {
            return FASCIA_EDIT_CANCELLED;
        }
        return event == FASCIA_EVENT_SELECT ? FASCIA_EDIT_CONFIRMED : FASCIA_EDIT_GOES_ON;
    }
    const fascia_unit_ref_t unit = fascia_value_unit(ui, value);
    const fascia_value_ref_t view = fascia_value_in_unit(value, unit);
    const uint8_t fastest = fascia_value_fastest(view);
    const fascia_magnitude_t step =
        (fascia_magnitude_t)(step_of(ui, view) << (ui->speed < fastest ? ui->speed : fastest));
    /* Unsigned, so that a step beyond the widest number is seen and not undefined. */
    const fascia_number_t draft = fascia_unit_convert(unit, value, ui->draft);
    fascia_number_t next;
    if (direction > 0) {
        next = (fascia_number_t)((fascia_magnitude_t)draft + step);
        next = next < draft ? FASCIA_NUMBER_MAX : next;
    } else {
        next = (fascia_number_t)((fascia_magnitude_t)draft - step);
        next = next > draft ? FASCIA_NUMBER_MIN : next;
    }
    ui->draft = fascia_value_limit(ui, value, fascia_unit_revert(unit, value, next));
    return FASCIA_EDIT_GOES_ON;
}

fascia_outcome_t fascia_wrapping_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                      fascia_event_t event) {
    const fascia_number_t before = ui->draft;
    const fascia_outcome_t outcome = fascia_step_edit(ui, value, event);
    const int8_t direction = fascia_event_raise(event);
    if (direction != 0 && ui->draft == before) {
        ui->draft =
            fascia_value_limit(ui, value, direction > 0 ? FASCIA_NUMBER_MIN : FASCIA_NUMBER_MAX);
    }
    return outcome;
}

static fascia_number_t on_a_whole_step(fascia_ui_t *ui, fascia_value_ref_t value,
                                       fascia_number_t number, bool round_up) {
    const uint32_t step = step_of(ui, value);
    const uint32_t seconds = (uint32_t)number + (round_up ? step - 1 : 0);
    return fascia_value_limit(ui, value, fascia_narrowed((int32_t)(seconds - seconds % step)));
}

fascia_outcome_t fascia_time_step_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                       fascia_event_t event) {
    const fascia_number_t before = ui->draft;
    const fascia_outcome_t outcome = fascia_step_edit(ui, value, event);
    const int8_t direction = fascia_event_raise(event);
    if (direction != 0) {
        ui->draft = on_a_whole_step(ui, value, ui->draft, direction < 0);
        if (direction > 0 ? ui->draft <= before : ui->draft >= before) {
            const fascia_number_t end =
                fascia_value_limit(ui, value, direction > 0 ? 0 : FASCIA_NUMBER_MAX);
            ui->draft = on_a_whole_step(ui, value, end, direction > 0);
        }
    }
    return outcome;
}
