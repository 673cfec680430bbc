/* A value that is shown only while a condition holds may never be seen at its widest. */
#include "layouts/compiler/check/context.h"

static bool can_compare(check_t *c, const condition_t *condition, value_ref_t ref, uint8_t passes,
                        int64_t number) {
    return solver_allows(c->solver, condition_comparing(c->arena, ref, passes, (int32_t)number),
                         condition);
}

/* The setting nearest to `end` that the condition allows, by halving the way from `start`. */
static int32_t furthest(check_t *c, const condition_t *condition, value_ref_t ref, int64_t start,
                        int64_t end) {
    const int direction = end > start ? 1 : -1;
    const uint8_t passes = FASCIA_EQUAL | (end > start ? FASCIA_GREATER : FASCIA_LESS);
    while (start != end) {
        const int64_t middle = start + (end - start + direction) / 2;
        if (can_compare(c, condition, ref, passes, middle)) {
            start = middle;
        } else {
            end = middle - direction;
        }
    }
    return (int32_t)start;
}

static void keep_if_wider(check_t *c, widest_t *widest, const placeholder_t *placeholder,
                          int32_t number) {
    const int cells = value_width(c->l, placeholder, c->language, widest->unit, number);
    if (cells > widest->cells) {
        widest->cells = cells;
        widest->number = number;
    }
}

static void try_setting(check_t *c, widest_t *widest, const placeholder_t *placeholder,
                        const condition_t *condition, int32_t number) {
    if (can_compare(c, condition, placeholder->ref, FASCIA_EQUAL, number)) {
        keep_if_wider(c, widest, placeholder, number);
    }
}

static widest_t widest_in_unit(check_t *c, const placeholder_t *placeholder,
                               const condition_t *condition, size_t unit) {
    const value_ref_t ref = placeholder->ref;
    const value_t *value = ref.value;
    widest_t widest = {0, value->initial, unit};
    if (value == c->model->language) { /* which is only ever seen in its own language */
        keep_if_wider(c, &widest, placeholder, (int32_t)c->language);
    } else if (!condition_mentions(condition, value) || !value->type->is_stepped) {
        return value_widest_in_unit(c->l, placeholder, c->language, unit);
    } else if (value->type->is_decimal) {
        const int32_t most = furthest(c, condition, ref, value->min, value->max);
        const int32_t least = furthest(c, condition, ref, value->max, value->min);
        keep_if_wider(c, &widest, placeholder, value_nearest_plain(value, most, least));
        keep_if_wider(c, &widest, placeholder, value_nearest_plain(value, least, most));
        for (size_t i = 0; i < value->specials.count; i++) {
            try_setting(c, &widest, placeholder, condition, value->specials.at[i].number);
        }
        if (value->optional) {
            try_setting(c, &widest, placeholder, condition, value_highest(value));
        }
    } else {
        for (int32_t option = value->min; option <= value->max; option++) {
            try_setting(c, &widest, placeholder, condition, option);
        }
    }
    return widest;
}

void claim_unit(check_t *c, claims_t *claims, const value_t *value, size_t unit) {
    for (size_t i = 0; i < (unit > 0 ? unit : value->units.count); i++) {
        LIST_ADD(c->arena, *claims, (claim_t){value->units.at[i].when, i + 1 != unit});
    }
}

static bool can_be_in_unit(check_t *c, const value_t *value, const condition_t *condition,
                           size_t unit) {
    if (value->units.count == 0) {
        return true;
    }
    claims_t claims = {0};
    LIST_ADD(c->arena, claims, (claim_t){condition, false});
    claim_unit(c, &claims, value, unit);
    return solver_ask(c->solver, claims.at, claims.count, NULL) != ANSWER_NEVER;
}

widest_t widest_when(check_t *c, const placeholder_t *placeholder, const condition_t *condition) {
    const value_t *value = placeholder->ref.value;
    widest_t widest = {0, value->initial, 0};
    for (size_t unit = 0; unit <= value->units.count; unit++) {
        if (can_be_in_unit(c, value, condition, unit)) {
            const widest_t each = widest_in_unit(c, placeholder, condition, unit);
            widest = each.cells > widest.cells ? each : widest;
        }
    }
    return widest;
}

int phrase_width_when(check_t *c, const phrase_t *phrase, const condition_t *condition) {
    int cells = 0;
    for (size_t i = 0; i < phrase->parts.count; i++) {
        cells += part_width_when(c, &phrase->parts.at[i], condition);
    }
    return cells;
}

int part_width_when(check_t *c, const part_t *part, const condition_t *condition) {
    return part->kind == PART_VALUE ? widest_when(c, part->placeholder, condition).cells
                                    : part_width(c->l, part, c->language);
}
