#include "core/values/value.h"

uint8_t fascia_value_last_element(fascia_value_ref_t value) {
    const fascia_value_ref_t index = fascia_value_index(value);
    return (uint8_t)(index != 0 ? fascia_value_max(index) - fascia_value_min(index) : 0);
}

uint8_t *fascia_value_locate(fascia_ui_t *ui, fascia_value_ref_t value) {
    uint8_t *bytes = fascia_ui_values(ui) + fascia_value_offset(value);
    const fascia_value_ref_t index = fascia_value_index(value);
    if (index != 0) {
        bytes += (size_t)*fascia_index_byte(ui, index) * fascia_value_size(value);
    }
    return bytes;
}

uint8_t fascia_value_swap_element(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t element) {
    const fascia_value_ref_t index = fascia_value_index(value);
    if (index == 0) {
        return 0;
    }
    uint8_t *current = fascia_index_byte(ui, index);
    const uint8_t before = *current;
    *current = element;
    return before;
}

fascia_number_t fascia_value_read(fascia_value_ref_t value, const uint8_t *bytes) {
    fascia_magnitude_t stored = 0;
    /* Reading a few bytes of a text is harmless, and spares those who print any value a test. */
    for (uint8_t left = fascia_value_size(value) % 8; left > 0;) {
        stored = (fascia_magnitude_t)(stored << 8 | bytes[--left]);
    }
    return (fascia_number_t)(stored + (fascia_magnitude_t)fascia_value_min(value));
}

bool fascia_value_write(fascia_value_ref_t value, uint8_t *bytes, fascia_number_t number) {
    fascia_magnitude_t stored = (fascia_magnitude_t)((fascia_magnitude_t)number -
                                                     (fascia_magnitude_t)fascia_value_min(value));
    uint8_t difference = 0;
    for (uint8_t left = (uint8_t)fascia_value_size(value); left > 0; left--, stored >>= 8) {
        difference |= (uint8_t)(*bytes ^ stored);
        *bytes++ = (uint8_t)stored;
    }
    return difference != 0;
}

fascia_number_t fascia_value_get(fascia_ui_t *ui, fascia_value_ref_t value) {
    return fascia_value_read(value, fascia_value_locate(ui, value));
}

fascia_number_t fascia_value_clamp(fascia_value_ref_t value, fascia_number_t number) {
    const fascia_number_t min = fascia_value_min(value);
    if (number < min) {
        return min;
    }
    const fascia_number_t max = fascia_value_max(value);
    if (number > max) {
        return max;
    }
    const fascia_rules_ref_t rules = fascia_value_rules(value);
    return fascia_rules_corrector(rules) != 0 ? FASCIA_CALL(rules_corrector, rules, number)
                                              : number;
}

static fascia_number_t keep_to_most(fascia_ui_t *ui, fascia_rules_ref_t rules,
                                    fascia_number_t number) {
    const fascia_value_ref_t at_most = fascia_rules_at_most(rules);
    if (at_most == 0) {
        return number;
    }
    const fascia_number_t most = fascia_value_get(ui, at_most);
    return number > most ? most : number;
}

FASCIA_NOINLINE fascia_number_t fascia_value_limit(fascia_ui_t *ui, fascia_value_ref_t value,
                                                   fascia_number_t number) {
    const fascia_rules_ref_t rules = fascia_value_rules(value);
    const fascia_value_ref_t at_least = fascia_rules_at_least(rules);
    const bool least_wins = fascia_rules_least_wins(rules);
    if (least_wins) {
        number = keep_to_most(ui, rules, number);
    }
    if (at_least != 0) {
        const fascia_number_t least = fascia_value_get(ui, at_least);
        number = number < least ? least : number;
    }
    if (!least_wins) {
        number = keep_to_most(ui, rules, number);
    }
    return fascia_value_clamp(value, number);
}

bool fascia_value_store(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number) {
    const fascia_rules_ref_t rules = fascia_value_rules(value);
    number = fascia_value_admit(ui, value, number);
    if (fascia_rules_before_move(rules) != 0 && number != fascia_value_get(ui, value)) {
        FASCIA_CALL(rules_before_move, rules, ui, value);
        number = fascia_value_limit(ui, value, number);
    }
    const bool changed = fascia_value_write(value, fascia_value_locate(ui, value), number);
    if (changed) {
        fascia_value_note_change(ui, value);
    }
    return changed;
}
