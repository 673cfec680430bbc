/* Limits that follow other values. */
#include <fascia/internal/value.h>

int32_t fascia_follower_clamp(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    const FASCIA_FLASH fascia_rules_t *rules = value->rules;
    const int32_t least = rules->at_least ? fascia_value_get(ui, rules->at_least) : INT32_MIN;
    const int32_t most = rules->at_most ? fascia_value_get(ui, rules->at_most) : INT32_MAX;
    if (least > most) {
        number = rules->least_wins ? least : most;
    } else if (number < least) {
        number = least;
    } else if (number > most) {
        number = most;
    }
    return fascia_value_clamp(ui, value, number);
}

static bool settle_element(fascia_ui_t *ui, fascia_value_ref_t value) {
    const int32_t before = fascia_value_get(ui, value);
    value->rules->store(ui, value, before);
    return fascia_value_get(ui, value) != before;
}

static bool settle(fascia_ui_t *ui, fascia_value_ref_t value) {
    const fascia_value_ref_t index = value->rules->index;
    if (index == FASCIA_NULL) {
        return settle_element(ui, value);
    }
    uint8_t *element = fascia_value_locate(ui, index);
    const uint8_t current = *element;
    bool moved = false;
    *element = (uint8_t)(index->max - index->min);
    do {
        moved |= settle_element(ui, value);
    } while ((*element)-- > 0);
    *element = current;
    return moved;
}

void fascia_followers_settle(fascia_ui_t *ui, const FASCIA_FLASH fascia_value_ref_t *followers) {
    /* A chain is no longer than the list, so that many rounds reach its end. */
    bool moved = true;
    for (const FASCIA_FLASH fascia_value_ref_t *round = followers; moved && *round; round++) {
        moved = false;
        for (const FASCIA_FLASH fascia_value_ref_t *each = followers; *each != FASCIA_NULL;
             each++) {
            moved |= settle(ui, *each);
        }
    }
}

void fascia_leader_store(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    const int32_t before = fascia_value_get(ui, value);
    value->rules->store(ui, value, number);
    if (fascia_value_get(ui, value) != before) {
        fascia_followers_settle(ui, value->rules->followers);
    }
}
