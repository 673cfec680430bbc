/* What a Modbus request means. Its answer is written over it. */
#include "core/remote/modbus.h"

enum {
    READ_HOLDING_REGISTERS = 3,
    READ_INPUT_REGISTERS = 4,
    WRITE_ONE_REGISTER = 6,
    WRITE_REGISTERS = 16,
    EXCEPTION_BIT = 0x80,
};

enum {
    NO_EXCEPTION,
    ILLEGAL_FUNCTION, /* also, for a server in the wrong state */
    ILLEGAL_ADDRESS,
    ILLEGAL_VALUE,
    DEVICE_FAILURE,
    NOT_YET_ANSWERED = 0xFF,
};

/* Places in a frame. */
enum {
    FUNCTION_AT = 1,
    REGISTER_AT = 2,
    ANSWER_COUNT_AT = 2, /* or the exception */
    QUANTITY_AT = 4,     /* or the one value */
    BYTE_COUNT_AT = 6,
    PLAIN_REQUEST_BYTES = 6, /* and those of the answer to a write */
};

#define UNSET_REGISTER UINT16_C(0x8000)

FASCIA_INLINE uint16_t register_at(const uint8_t *bytes) {
    return (uint16_t)((uint16_t)bytes[0] << 8 | bytes[1]);
}

FASCIA_INLINE uint8_t check_request(fascia_modbus_state_t *state, const uint8_t *frame) {
    const uint8_t function = frame[FUNCTION_AT];
    uint16_t quantity = register_at(frame + QUANTITY_AT);
    uint8_t length = PLAIN_REQUEST_BYTES + FASCIA_MODBUS_CRC_BYTES;
    state->at = FASCIA_MODBUS_READ_DATA_AT;
    if (function == WRITE_ONE_REGISTER) {
        state->at = QUANTITY_AT;
        quantity = 1;
    } else if (function == WRITE_REGISTERS) {
        state->at = FASCIA_MODBUS_WRITE_DATA_AT;
        length =
            (uint8_t)(frame[BYTE_COUNT_AT] + FASCIA_MODBUS_WRITE_DATA_AT + FASCIA_MODBUS_CRC_BYTES);
        if (frame[BYTE_COUNT_AT] != (uint8_t)(2 * quantity) ||
            (uint8_t)quantity > FASCIA_MODBUS_LONGEST_WRITE) {
            return ILLEGAL_VALUE;
        }
    } else if (function != READ_HOLDING_REGISTERS && function != READ_INPUT_REGISTERS) {
        return ILLEGAL_FUNCTION;
    }
    state->registers_left = (uint8_t)quantity;
    return state->length != length || (uint16_t)(quantity - 1) >= FASCIA_MODBUS_LONGEST_READ
               ? ILLEGAL_VALUE
               : NO_EXCEPTION;
}

FASCIA_INLINE uint8_t find_register(fascia_ui_t *ui, fascia_modbus_state_t *state,
                                    uint16_t wanted) {
    for (fascia_index_t number = 0; number != fascia_modbus_count(fascia_modbus(ui)); number++) {
        if (fascia_exposed_first_register(fascia_registry_entry(ui, number)) == wanted) {
            state->first_entry = number;
            return NO_EXCEPTION;
        }
    }
    return ILLEGAL_ADDRESS;
}

static void read_registers(fascia_ui_t *ui, fascia_exposed_ref_t entry, uint8_t *bytes) {
    const int32_t setting = fascia_exposed_get(ui, entry);
    const uint16_t high = (uint16_t)((uint32_t)setting >> 16);
    uint16_t low = (uint16_t)setting;
    if (fascia_exposed_registers(entry) == 2) {
        *bytes++ = (uint8_t)(high >> 8);
        *bytes++ = (uint8_t)high;
    } else if (high == UNSET_REGISTER) {
        low = high;
    }
    bytes[0] = (uint8_t)(low >> 8);
    bytes[1] = (uint8_t)low;
}

static int32_t setting_in_registers(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                    const uint8_t *bytes) {
    const uint16_t first = register_at(bytes);
    if (fascia_exposed_registers(entry) == 2) {
        return (int32_t)((uint32_t)first << 16 | register_at(bytes + 2));
    }
    if (fascia_exposed_takes_unset(ui, entry) && first == UNSET_REGISTER) {
        return FASCIA_REMOTE_UNSET;
    }
    return fascia_exposed_is_signed(entry) ? (int32_t)(int16_t)first : (int32_t)first;
}

FASCIA_INLINE fascia_number_t *staged_settings(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_modbus_staged_offset(fascia_modbus(ui)));
}

/* Reads or stages one entry after the other. A wrong address counts before a wrong value. */
FASCIA_INLINE uint8_t walk_registers(fascia_ui_t *ui, fascia_modbus_state_t *state, uint8_t *frame,
                                     bool writes) {
    for (;;) {
        const fascia_exposed_ref_t entry =
            fascia_registry_entry(ui, (fascia_index_t)(state->first_entry + state->entries_done));
        const uint8_t registers = fascia_exposed_registers(entry);
        if (registers > state->registers_left || (writes && !fascia_exposed_writable(entry))) {
            return ILLEGAL_ADDRESS;
        }
        if (!writes) {
            read_registers(ui, entry, frame + state->at);
        } else {
            state->result |=
                fascia_exposed_stage(ui, entry, setting_in_registers(ui, entry, frame + state->at),
                                     staged_settings(ui) + state->entries_done);
        }
        state->entries_done++;
        state->at = (uint8_t)(state->at + 2 * registers);
        state->registers_left = (uint8_t)(state->registers_left - registers);
        if (state->registers_left == 0) {
            return state->result != FASCIA_REMOTE_OK ? ILLEGAL_VALUE : NO_EXCEPTION;
        }
        if (!fascia_exposed_joins_next(entry)) {
            return ILLEGAL_ADDRESS;
        }
        if (fascia_modbus_is_sliced(fascia_modbus(ui)) &&
            state->entries_done % FASCIA_MODBUS_SLICE == 0) {
            return NOT_YET_ANSWERED;
        }
    }
}

FASCIA_INLINE uint8_t commit_registers(fascia_ui_t *ui, const fascia_modbus_state_t *state) {
    const fascia_remote_result_t result =
        fascia_exposed_commit(ui, fascia_registry_entry(ui, (fascia_index_t)state->first_entry),
                              state->entries_done, staged_settings(ui));
    if (result == FASCIA_REMOTE_OK) {
        return NO_EXCEPTION;
    }
    if (result == FASCIA_REMOTE_DISABLED) {
        return ILLEGAL_FUNCTION;
    }
    return result == FASCIA_REMOTE_REFUSED ? DEVICE_FAILURE : ILLEGAL_VALUE;
}

bool fascia_modbus_answer(fascia_ui_t *ui, bool is_new) {
    fascia_modbus_state_t *state = fascia_modbus_state(ui);
    uint8_t *frame = fascia_modbus_frame(ui);
    const bool writes = frame[FUNCTION_AT] >= WRITE_ONE_REGISTER;
    uint8_t exception = NO_EXCEPTION;
    if (is_new) {
        state->entries_done = 0;
        state->result = FASCIA_REMOTE_OK;
        exception = check_request(state, frame);
        if (exception == NO_EXCEPTION) {
            exception = find_register(ui, state, register_at(frame + REGISTER_AT));
        }
    }
    if (exception == NO_EXCEPTION) {
        exception = walk_registers(ui, state, frame, writes);
    }
    if (exception == NOT_YET_ANSWERED) {
        return false;
    }
    if (exception == NO_EXCEPTION && writes) {
        exception = commit_registers(ui, state);
    }
    state->length = PLAIN_REQUEST_BYTES;
    if (exception != NO_EXCEPTION) {
        frame[FUNCTION_AT] |= EXCEPTION_BIT;
        frame[ANSWER_COUNT_AT] = exception;
        state->length = ANSWER_COUNT_AT + 1;
    } else if (!writes) {
        frame[ANSWER_COUNT_AT] = (uint8_t)(state->at - FASCIA_MODBUS_READ_DATA_AT);
        state->length = state->at;
    }
    return true;
}
