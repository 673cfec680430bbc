#include <fascia/internal/value.h>

/* An index has at most 256 settings, so it is stored as the element's number in one byte. */
static uint8_t *element_of(fascia_ui_t *ui, fascia_value_ref_t value) {
    return fascia_value_locate(ui, value->rules->index);
}

uint8_t *fascia_array_locate(fascia_ui_t *ui, fascia_value_ref_t value) {
    return fascia_value_locate(ui, value) + (size_t)*element_of(ui, value) * value->size;
}

uint8_t fascia_array_aim(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index) {
    const fascia_value_ref_t picker = value->rules->index;
    const uint8_t wanted = (uint8_t)(fascia_value_clamp(ui, picker, index) - picker->min);
    uint8_t *element = element_of(ui, value);
    const uint8_t before = *element;
    *element = wanted;
    return before;
}

/* Or else the draft of one element would be confirmed into another. */
void fascia_index_store(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    const fascia_value_ref_t edited = ui->editing;
    if (edited != FASCIA_NULL && edited->rules != FASCIA_NULL && edited->rules->index == value &&
        fascia_value_limit(ui, value, number) != fascia_value_get(ui, value)) {
        fascia_edit_handle(ui, FASCIA_EVENT_BACK);
    }
    fascia_value_store(ui, value, number);
}

void fascia_array_restore(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t element) {
    *element_of(ui, value) = element;
}
