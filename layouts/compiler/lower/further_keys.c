/* Named keys and the keypad: their constants and their decoders. */
#include "core/input/keypad.h"
#include "core/input/named_keys.h"
#include "layouts/compiler/lower/lower.h"

void key_constants_declare(lower_t *l) {
    const input_t *input = &l->model->input;
    for (size_t i = 0; i < input->keys.count; i++) {
        const panel_key_t *key = &input->keys.at[i];
        if (key->event >= FASCIA_FIRST_NAMED_EVENT) {
            api_declare(
                l->api, API_TYPES, arena_format(l->arena, "The event of the key '%s'.", key->name),
                arena_format(l->arena, "#define %s ((fascia_event_t)%d)",
                             api_constant(l->api, key->place, "KEY_%s", key->name), key->event));
        }
        if ((key->pin & input->named_pins) != 0) {
            api_declare(l->api, API_TYPES,
                        arena_format(l->arena, "The bit of the key '%s' among the closed contacts.",
                                     key->name),
                        arena_format(l->arena, "#define %s 0x%02X",
                                     api_constant(l->api, key->place, "PIN_%s", key->name),
                                     key->pin));
        }
    }
}

static void lower_named_keys(lower_t *l, fascia_input_t *table) {
    const input_t *input = &l->model->input;
    fascia_named_keys_t *keys = TABLE(l->out, named_keys);
    fascia_named_key_t *list =
        ARRAY(l->out, named_key, (size_t)__builtin_popcount(input->named_pins));
    for (size_t i = 0; i < input->keys.count; i++) {
        const panel_key_t *key = &input->keys.at[i];
        if ((key->pin & input->named_pins) != 0) {
            list[keys->count++] = (fascia_named_key_t){key->pin, key->event};
        }
    }
    keys->list = list;
    keys->pins = input->named_pins;
    keys->starter = table->starter;
    keys->decoder = table->decoder;
    keys->state_offset = MEMBER(l->out, fascia_named_keys_state_t, "named_keys");
    table->starter = FUNCTION(l->out, fascia_named_keys_start);
    table->decoder = FUNCTION(l->out, fascia_named_keys_decode);
    table->pins |= input->named_pins;
    table->named_keys = keys;
}

static fascia_keypad_ref_t lower_keypad(lower_t *l) {
    const input_t *input = &l->model->input;
    fascia_keypad_t *keypad = TABLE(l->out, keypad);
    fascia_keypad_key_t *keys =
        ARRAY(l->out, keypad_key, (size_t)input->keypad_rows * input->keypad_columns);
    for (size_t i = 0; i < input->keys.count; i++) {
        const panel_key_t *key = &input->keys.at[i];
        if (key->row != 0) {
            keys[(key->row - 1) * input->keypad_columns + key->column] =
                (fascia_keypad_key_t){key->pin, key->pin != 0 ? FASCIA_EVENT_NONE : key->event};
        }
    }
    keypad->keys = keys;
    keypad->rows = input->keypad_rows;
    keypad->columns = input->keypad_columns;
    keypad->state_offset = MEMBER(l->out, fascia_keypad_state_t, "keypad");
    keypad->rows_offset =
        MEMBER_ARRAY(l->out, uint8_t, "keypad_rows", (size_t)2 * input->keypad_rows);
    api_function(l->api, API_RUNNING,
                 "Takes the closed columns, from bit 0, of the row that the last call returned. "
                 "Returns the row\n"
                 "to drive until the next call, from 0. Call it at least every 2 ms, from the same "
                 "place as the\n"
                 "other calls that give input.",
                 "uint8_t", api_name(l->api, NO_LOCATION, "scan_keypad"), ", uint8_t columns",
                 "return fascia_keypad_scan(&ui->core, columns);");
    return keypad;
}

void further_keys_lower(lower_t *l, fascia_input_t *table) {
    if (l->model->input.named_pins != 0) {
        lower_named_keys(l, table);
    }
    if (l->model->input.keypad_rows > 0) {
        table->keypad = lower_keypad(l);
    }
}
