/* Where each value is stored, and its table. */
#include "layouts/compiler/lower/host.h"
#include "layouts/compiler/read/min_max.h"
#include "widgets/editors/number.h"

#include <string.h>

enum { MAX_VALUE_BYTES = 60000 };

static size_t longest_utf8(const characters_t *set) {
    char bytes[4];
    return set->count > 0 ? fascia_utf8_encode(bytes, set->at[set->count - 1]) : 1;
}

static uint16_t size_of(const lower_t *l, const value_t *value) {
    if (value->type->is_text) {
        const size_t bytes =
            MAX(longest_utf8(&l->model->characters), longest_utf8(&value->charset));
        return (uint16_t)(value->length * bytes + 1);
    }
    uint16_t size = 1;
    for (uint32_t span = (uint32_t)value_highest(value) - (uint32_t)value->min; span > UINT8_MAX;
         span >>= 8) {
        size++;
    }
    return size;
}

static size_t bytes_of(const value_t *value) {
    return value->size * value_elements(value);
}

static void write_default(uint8_t *image, const value_t *value) {
    uint8_t *bytes = image + value->offset;
    for (size_t element = 0; element < value_elements(value); element++, bytes += value->size) {
        const uint32_t stored = (uint32_t)value_initial(value, element) - (uint32_t)value->min;
        if (value->type->is_text) {
            const char *text = value_initial_text(value, element);
            memcpy(bytes, text, strlen(text) + 1);
        }
        for (size_t i = 0; !value->type->is_text && i < value->size; i++) {
            bytes[i] = (uint8_t)(stored >> 8 * i);
        }
    }
    if (value->notify) {
        memcpy(image + value->known_offset, image + value->offset, bytes_of(value));
    }
}

/* A UI starts as zeros, so the image can end early. But a factory reset copies all the settings. */
static size_t default_bytes(const lower_t *l, const uint8_t *image) {
    size_t least = 1;
    for (size_t i = 0; i < l->model->values.count; i++) {
        const value_t *value = l->model->values.at[i];
        if (value->persist && value->offset + bytes_of(value) > least) {
            least = value->offset + bytes_of(value);
        }
    }
    size_t bytes = l->value_bytes;
    while (bytes > least && image[bytes - 1] == 0) {
        bytes--;
    }
    return bytes;
}

void values_place(lower_t *l) {
    const model_t *model = l->model;
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        value->lowered = NULL;
        value->size = size_of(l, value);
        value->callback = value->on_change ? l->change_callbacks++ : 0;
        l->value_bytes += bytes_of(value) * (value->notify ? 2 : 1);
        if (l->value_bytes > MAX_VALUE_BYTES) {
            report_error(l->report, value->place,
                         "with '%s', the values need more than %d bytes of RAM", value->id,
                         MAX_VALUE_BYTES);
            return;
        }
    }
    settings_place(l);
    l->out->state_bytes = sizeof(fascia_ui_t) + l->value_bytes;
    if (l->value_bytes > 0) {
        uint8_t *image = ARENA_NEW(l->arena, uint8_t, l->value_bytes);
        size_t known_offset = l->value_bytes; /* the copies for `notify` come last */
        for (size_t i = 0; i < model->values.count; i++) {
            value_t *value = model->values.at[i];
            known_offset -= value->notify ? bytes_of(value) : 0;
            value->known_offset = (uint16_t)known_offset;
            write_default(image, value);
        }
        const size_t bytes = default_bytes(l, image);
        l->root->defaults = table_bytes(l->out, image, bytes, "the defaults");
        l->root->default_bytes = (uint16_t)bytes;
    }
}

static const fascia_value_t *lower_leader(lower_t *l, value_t *leader, value_ref_t follower) {
    const bool fixed = leader != NULL && leader->index != NULL && follower.fixed;
    return lower_value(l, (value_ref_t){leader, fixed, fixed ? follower.element : 0});
}

typedef LIST_OF(const value_t *) values_t;

static bool is_among(const values_t *values, const value_t *value) {
    for (size_t i = 0; i < values->count; i++) {
        if (values->at[i] == value) {
            return true;
        }
    }
    return false;
}

/* The other values that a change of `leader` can take along, at first hand or not. */
static values_t followers_of(lower_t *l, const value_t *leader) {
    values_t found = {0};
    LIST_ADD(l->arena, found, leader);
    for (size_t next = 0; next < found.count; next++) {
        for (size_t i = 0; found.at[next]->leads && i < l->model->values.count; i++) {
            const value_t *value = l->model->values.at[i];
            if ((value->at_least == found.at[next] || value->at_most == found.at[next]) &&
                !is_among(&found, value)) {
                LIST_ADD(l->arena, found, value);
            }
        }
    }
    return (values_t){found.at + 1, found.count - 1};
}

static fascia_link_ref_t lower_followers(lower_t *l, values_t followers) {
    fascia_link_t *list = ARRAY(l->out, link, followers.count + 1);
    for (size_t i = 0; i < followers.count; i++) {
        list[i].target = followers.at[i]->lowered;
    }
    return table_share(l->out, list);
}

static uint16_t followed_copies(lower_t *l, const value_t *leader, values_t followers) {
    size_t bytes = 0;
    for (size_t i = 0; i < followers.count; i++) {
        bytes += 2 * value_elements(followers.at[i]) * followers.at[i]->size;
    }
    return MEMBER_ARRAY(l->out, uint8_t, arena_format(l->arena, "followers_of_%s", leader->id),
                        bytes > 0 ? bytes : 1);
}

static void lower_limits(lower_t *l, fascia_rules_t *rules, value_ref_t ref) {
    const value_t *value = ref.value;
    rules->at_least = lower_leader(l, value->at_least, ref);
    rules->at_most = lower_leader(l, value->at_most, ref);
    /* Of two limits that cross, the one that can give way must. */
    rules->least_wins = value->at_most != NULL && value->at_most->at_least == value;
    if (value->leads) {
        const values_t followers = followers_of(l, value);
        rules->followers = lower_followers(l, followers);
        if (rules->original_offset != 0) {
            rules->followed_offset = followed_copies(l, value, followers);
        }
    }
}

uint16_t lower_edit_bytes(lower_t *l) {
    size_t size = 0;
    for (size_t i = 0; l->edit_bytes_offset == 0 && i < l->model->values.count; i++) {
        const value_t *value = l->model->values.at[i];
        if ((value->type->is_text ? value->edited : value->live) && value->size > size) {
            size = value->size;
        }
    }
    return l->edit_bytes_offset = MEMBER_ARRAY(l->out, char, "edit_bytes", size);
}

static void lower_rules(lower_t *l, fascia_rules_t *rules, value_ref_t ref, bool editable) {
    const value_t *value = ref.value;
    rules->persists = value->persist;
    rules->is_optional = value->optional;
    rules->is_text = value->type->is_text;
    if (editable && value->live) {
        rules->original_offset = lower_edit_bytes(l);
    }
    if (value->on_change) {
        rules->on_change = FUNCTION_AS(l->out, host_accept, "fascia_dispatch_change");
        rules->callback = value->callback;
        rules->change_offset = MEMBER(l->out, fascia_change_state_t, "change");
    }
    if (!ref.fixed) {
        rules->index = lower_value(l, (value_ref_t){.value = value->index});
    } else if (value->on_change) {
        rules->fixed_index = value->index->min + ref.element;
    }
    if (value->picks_an_edit) {
        rules->before_move = FUNCTION(l->out, fascia_edit_cancel_element);
    }
    lower_limits(l, rules, ref);
}

static void fill_value(lower_t *l, fascia_value_t *table, value_ref_t ref, format_t format,
                       bool editable) {
    const value_t *value = ref.value;
    fascia_rules_t *rules = TABLE(l->out, rules);
    table->rules = rules;
    table->offset = (uint16_t)(value->offset + ref.element * value->size);
    table->size = value->size;
    table->known_distance = (uint16_t)(value->notify ? value->known_offset - value->offset : 0);
    l->fill_view(l, &(value_view_t){value, format, editable, table, rules});
    if (!editable) {
        table->editor = NULL;
    } else if (table->editor == NULL) {
        table->editor = value->wrap ? FUNCTION(l->out, fascia_wrapping_edit)
                                    : FUNCTION(l->out, fascia_step_edit);
    }
    lower_rules(l, rules, ref, editable);
    table->rules = table_share(l->out, rules);
}

/* A fixed element, or another format, is a table of its own over the same bytes. */
static const fascia_value_t *variant(lower_t *l, value_ref_t ref, format_t format, bool editable) {
    const char *key =
        arena_format(l->arena, "%s %d %d %d %d %d %d %d", ref.value->id, ref.fixed, ref.element,
                     format.digits, format.bare, format.hex, format.sign, format.numeral);
    fascia_value_t *table = names_find(&l->variants, key);
    if (table == NULL) {
        table = TABLE(l->out, value);
        (void)names_add(l->arena, &l->variants, key, table);
        fill_value(l, table, ref, format, editable);
    }
    return table;
}

const fascia_value_t *lower_value(lower_t *l, value_ref_t ref) {
    if (ref.value == NULL) {
        return NULL;
    }
    return ref.fixed ? variant(l, ref, ref.value->format, ref.value->edited) : ref.value->lowered;
}

const fascia_value_t *lower_placeholder(lower_t *l, const placeholder_t *placeholder) {
    const format_t own = placeholder->ref.value->format;
    format_t format = placeholder->format;
    format.digits = format.digits > 0 ? format.digits : own.digits;
    format.hex |= own.hex;
    format.sign |= own.sign;
    if (!format.bare && !format.numeral && format.digits == own.digits && format.hex == own.hex &&
        format.sign == own.sign) {
        return lower_value(l, placeholder->ref);
    }
    return variant(l, placeholder->ref, format, false);
}

static void lower_every_follower(lower_t *l) {
    values_t followers = {0};
    for (size_t i = 0; i < l->model->values.count; i++) {
        if (l->model->values.at[i]->at_least != NULL || l->model->values.at[i]->at_most != NULL) {
            LIST_ADD(l->arena, followers, l->model->values.at[i]);
        }
    }
    if (followers.count > 0) {
        l->followers = lower_followers(l, followers);
    }
}

void values_lower(lower_t *l) {
    const model_t *model = l->model;
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        value->lowered = TABLE(l->out, value);
    }
    lower_every_follower(l);
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        fill_value(l, value->lowered, (value_ref_t){.value = value}, value->format, value->edited);
    }
}
