#include "core/values/access.h"

bool fascia_value_make_known(fascia_ui_t *ui, fascia_value_ref_t value) {
    uint8_t *byte = fascia_value_locate(ui, value);
    uint8_t *known = byte + fascia_value_known_distance(value);
    uint8_t difference = 0;
    for (uint16_t left = fascia_value_size(value); left > 0; left--) {
        difference |= (uint8_t)(*known ^ *byte);
        *known++ = *byte;
        if (*byte++ == '\0' && fascia_value_is_text(value)) {
            break;
        }
    }
    return difference != 0;
}

void fascia_access_begin(fascia_ui_t *ui) {
    const fascia_root_ref_t root = fascia_root(ui);
    if (fascia_root_before_set(root) != 0) {
        FASCIA_CALL(root_before_set, root, ui);
    }
}

FASCIA_INLINE void note_own_change(fascia_ui_t *ui, fascia_value_ref_t value) {
    if (fascia_value_known_distance(value) != 0) {
        (void)fascia_value_make_known(ui, value);
    }
}

static void set_number(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    fascia_value_overrule(ui, value);
    if (fascia_value_is_optional(value) &&
        (number < fascia_value_min(value) || number > fascia_value_max(value))) {
        number = fascia_value_unset(value);
    }
    fascia_value_set(ui, value, fascia_narrowed(number));
    note_own_change(ui, value);
}

static void set_text(fascia_ui_t *ui, fascia_value_ref_t value, const char *text) {
    fascia_value_overrule(ui, value);
    fascia_text_set(ui, value, text);
    note_own_change(ui, value);
}

void fascia_access_set(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    fascia_access_begin(ui);
    set_number(ui, value, number);
}

void fascia_access_set_text(fascia_ui_t *ui, fascia_value_ref_t value, const char *text) {
    fascia_access_begin(ui);
    set_text(ui, value, text);
}

/* Returns the element that was current. */
static uint8_t aim_at_index(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index) {
    const fascia_value_ref_t picker = fascia_value_index(value);
    const fascia_number_t nearest = fascia_value_clamp(picker, fascia_narrowed(index));
    return fascia_value_swap_element(ui, value, (uint8_t)(nearest - fascia_value_min(picker)));
}

static const uint8_t *element_at(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index) {
    const uint8_t current = aim_at_index(ui, value, index);
    const uint8_t *bytes = fascia_value_locate(ui, value);
    (void)fascia_value_swap_element(ui, value, current);
    return bytes;
}

fascia_number_t fascia_access_get_at(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index) {
    return fascia_value_read(value, element_at(ui, value, index));
}

const char *fascia_access_get_text_at(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index) {
    return (const char *)element_at(ui, value, index);
}

void fascia_access_set_at(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index,
                          int32_t number) {
    fascia_access_begin(ui);
    const uint8_t current = aim_at_index(ui, value, index);
    set_number(ui, value, number);
    (void)fascia_value_swap_element(ui, value, current);
}

void fascia_access_set_text_at(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index,
                               const char *text) {
    fascia_access_begin(ui);
    const uint8_t current = aim_at_index(ui, value, index);
    set_text(ui, value, text);
    (void)fascia_value_swap_element(ui, value, current);
}
