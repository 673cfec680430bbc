/* Editing one part at a time. A part rolls over without carrying, so one key reaches everything. */
#include "widgets/editors/fields.h"

enum { WIDE_FIELD = 50, FASTEST_IN_A_FIELD = 2 };

/* Changes one part of the draft, as far as the value's limits allow. False if they allow none. */
static bool change_part(fascia_ui_t *ui, fascia_field_ref_t field, uint16_t from, uint16_t to) {
    const fascia_value_ref_t value = ui->editing;
    const fascia_fields_ref_t format = fascia_fields_of(value);
    uint32_t wanted = fascia_fields_magnitude(format, ui->draft);
    wanted += (uint32_t)(int16_t)(to - from) * fascia_field_unit(field);
    if (wanted > INT32_MAX && !fascia_fields_is_address(format)) {
        wanted = INT32_MAX;
    }
    if (fascia_fields_has_sign(format) && (*fascia_edited_field(ui) & FASCIA_FIELD_MINUS) != 0) {
        wanted = 0 - wanted;
    }
    const fascia_number_t next = fascia_value_limit(ui, value, fascia_narrowed((int32_t)wanted));
    if (fascia_fields_part(format, field, next) == from) {
        return false;
    }
    ui->draft = next;
    return true;
}

/* Moves the part on, or round to its other end: at 180 of at most 250 the hundreds go to 2 and pull
 * the rest down, and the tens then skip from 5 to 0. A fast turn stops at the end first. */
static void roll_part(fascia_ui_t *ui, fascia_field_ref_t field, bool up) {
    const uint16_t part = fascia_fields_part(fascia_fields_of(ui->editing), field, ui->draft);
    const uint16_t low = fascia_field_low(field);
    const uint16_t high = fascia_field_high(field);
    uint16_t steps = (uint16_t)(up ? high - part : part - low);
    uint8_t leap = 1;
    if (high - low > WIDE_FIELD) {
        leap = (uint8_t)(ui->speed < FASTEST_IN_A_FIELD ? ui->speed + 1 : 1 << FASTEST_IN_A_FIELD);
    }
    if (steps > leap) {
        steps = leap;
    }
    if (steps == 0 || !change_part(ui, field, part, (uint16_t)(up ? part + steps : part - steps))) {
        (void)change_part(ui, field, part, up ? low : high);
    }
}

static void flip_sign(fascia_ui_t *ui, fascia_value_ref_t value) {
    if (fascia_value_min(value) < 0 && fascia_value_max(value) >= 0) {
        const fascia_number_t draft = ui->draft;
        *fascia_edited_field(ui) ^= FASCIA_FIELD_MINUS;
        ui->draft = fascia_value_limit(
            ui, value, (fascia_number_t)(draft == FASCIA_NUMBER_MIN ? FASCIA_NUMBER_MAX : -draft));
    }
}

fascia_outcome_t fascia_fields_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                    fascia_event_t event) {
    const fascia_fields_ref_t format = fascia_fields_of(value);
    if (event == FASCIA_EVENT_NONE) {
        const fascia_magnitude_t step = fascia_value_step(value);
        *fascia_edited_field(ui) = fascia_fields_first(format);
        if (step > 1 && !fascia_fields_has_sign(format)) {
            /* Seconds that are not shown start again from zero. */
            const fascia_magnitude_t draft = (fascia_magnitude_t)ui->draft;
            ui->draft = fascia_value_limit(ui, value, (fascia_number_t)(draft - draft % step));
        }
    }
    const uint8_t place = *fascia_edited_field(ui) & (uint8_t)~FASCIA_FIELD_MINUS;
    const uint8_t minus = fascia_fields_have_minus(format, ui->draft, *fascia_edited_field(ui))
                              ? FASCIA_FIELD_MINUS
                              : 0;
    *fascia_edited_field(ui) = place | minus;
    const fascia_field_ref_t field = (fascia_field_ref_t)(fascia_fields_parts(format) + place);
    const int8_t direction = fascia_event_raise(event);
    if (direction != 0 && fascia_fields_has_sign(format) && place == 0) {
        flip_sign(ui, value);
    } else if (direction != 0) {
        roll_part(ui, field, direction > 0);
    } else if (event == FASCIA_EVENT_LEFT && place > 0) {
        (*fascia_edited_field(ui))--;
    } else if (fascia_event_leaves(event)) {
        return FASCIA_EDIT_CANCELLED;
    } else if (event == FASCIA_EVENT_RIGHT && place + 1 < fascia_fields_count(format)) {
        (*fascia_edited_field(ui))++;
    } else if (event == FASCIA_EVENT_SELECT) {
        if (fascia_field_next(field) == FASCIA_NO_FIELD) {
            return FASCIA_EDIT_CONFIRMED;
        }
        *fascia_edited_field(ui) = fascia_field_next(field) | minus;
    }
    return FASCIA_EDIT_GOES_ON;
}
