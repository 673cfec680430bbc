/* Editing one part at a time. A part rolls over without carrying, so one key reaches everything. */
#include <fascia/internal/editor.h>

typedef const FASCIA_FLASH fascia_field_t *field_ref_t;

enum { WIDE_FIELD = 50, FASTEST = 2 };

/* Changes one part of the draft, as far as the value's limits allow. False if they allow none. */
static bool change_part(fascia_ui_t *ui, fascia_value_ref_t value, field_ref_t field, uint16_t from,
                        uint16_t to) {
    uint32_t wanted = fascia_fields_magnitude(value, ui->draft);
    wanted += (uint32_t)(int16_t)(to - from) * field->unit;
    const bool is_address = field->modulus == UINT8_MAX + 1;
    if (wanted > INT32_MAX && !is_address) {
        wanted = INT32_MAX;
    }
    if ((ui->field & FASCIA_FIELD_MINUS) != 0) {
        wanted = 0 - wanted;
    }
    const int32_t next = fascia_value_limit(ui, value, (int32_t)wanted);
    if (fascia_field_of(field, fascia_fields_magnitude(value, next)) == from) {
        return false;
    }
    ui->draft = next;
    return true;
}

/* Moves the part on, or round to its other end: at 180 of at most 250 the hundreds go to 2 and pull
 * the rest down, and the tens then skip from 5 to 0. A fast turn stops at the end first. */
static void roll(fascia_ui_t *ui, fascia_value_ref_t value, field_ref_t field, bool up) {
    const uint16_t part = fascia_field_of(field, fascia_fields_magnitude(value, ui->draft));
    const uint16_t low = field->low;
    const uint16_t high = field->high;
    uint16_t steps = (uint16_t)(up ? high - part : part - low);
    uint8_t leap = 1;
    if (high - low > WIDE_FIELD) {
        leap = (uint8_t)(1U << (ui->speed < FASTEST ? ui->speed : FASTEST));
    }
    if (steps > leap) {
        steps = leap;
    }
    if (steps == 0 ||
        !change_part(ui, value, field, part, (uint16_t)(up ? part + steps : part - steps))) {
        (void)change_part(ui, value, field, part, up ? low : high);
    }
}

static void flip_sign(fascia_ui_t *ui, fascia_value_ref_t value) {
    if (value->min >= 0 || value->max < 0) {
        return;
    }
    ui->field ^= FASCIA_FIELD_MINUS;
    ui->draft = fascia_value_limit(ui, value, ui->draft == INT32_MIN ? INT32_MAX : -ui->draft);
}

fascia_outcome_t fascia_fields_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                    fascia_event_t event) {
    const FASCIA_FLASH fascia_fields_t *format = value->format;
    if (event == FASCIA_EVENT_NONE) {
        ui->field = format->first;
        if (value->step > 1) { /* seconds that are not shown start again from zero */
            ui->draft = fascia_value_limit(ui, value, ui->draft - ui->draft % (int32_t)value->step);
        }
    }
    const uint8_t place = ui->field & (uint8_t)~FASCIA_FIELD_MINUS;
    const uint8_t minus =
        fascia_fields_are_signed(value) && fascia_fields_have_minus(ui->draft, ui->field)
            ? FASCIA_FIELD_MINUS
            : 0;
    ui->field = place | minus;
    const field_ref_t field = &format->fields[place];
    const int8_t direction = fascia_event_raise(event);
    if (direction != 0 && field->unit == 0) {
        flip_sign(ui, value);
    } else if (direction != 0) {
        roll(ui, value, field, direction > 0);
    } else if (event == FASCIA_EVENT_LEFT && place > 0) {
        ui->field--;
    } else if (fascia_event_leaves(event)) {
        return FASCIA_EDIT_CANCELLED;
    } else if (event == FASCIA_EVENT_RIGHT && place + 1 < format->count) {
        ui->field++;
    } else if (event == FASCIA_EVENT_SELECT) {
        if (field->next == FASCIA_NO_FIELD) {
            return FASCIA_EDIT_CONFIRMED;
        }
        ui->field = field->next | minus;
    }
    return FASCIA_EDIT_GOES_ON;
}
