/* Puts a record in the storage. It goes after the last one while their half has room, and then at
 * the start of the other half, so the newest whole record is never written over or erased. */
#include "core/settings/record.h"

size_t fascia_rest_of_block(const fascia_settings_state_t *state, size_t address) {
    const size_t used = address % state->block;
    return used == 0 ? 0 : state->block - used;
}

void fascia_record_enter(fascia_settings_state_t *state, uint8_t step) {
    state->step = step;
    state->cursor = (fascia_record_cursor_t){0};
    state->erased = false;
}

/* Halves and records start on whole writes, so a record that fits has room for its padding. */
void fascia_record_place(fascia_settings_ref_t settings, fascia_settings_state_t *state) {
    state->address = (state->address + state->alignment - 1) & ~(state->alignment - 1);
    if (state->address > state->half_end - fascia_settings_record_bytes(settings)) {
        state->address = state->kept_end == state->half_size ? state->half_size : 0;
        state->half_end = state->address + state->half_size;
    }
    fascia_record_enter(state, FASCIA_STEP_CHECK);
}

void fascia_record_begin(fascia_settings_ref_t settings, fascia_settings_state_t *state) {
    state->sequence++;
    state->stored = false;
    fascia_record_place(settings, state);
}

/* The next try avoids the cells that failed. */
void fascia_record_abandon(fascia_settings_ref_t settings, fascia_settings_state_t *state) {
    fascia_record_enter(state, FASCIA_STEP_NONE);
    state->address += fascia_settings_record_bytes(settings);
    state->address += fascia_rest_of_block(state, state->address);
}

/* Writes the next bytes of the record, or compares them with what the storage holds. */
static fascia_status_t transfer(fascia_ui_t *ui, fascia_settings_ref_t settings,
                                fascia_settings_state_t *state) {
    const size_t address = state->address + state->cursor.position;
    _Alignas(uint32_t) uint8_t bytes[FASCIA_LARGEST_WRITE_SIZE];
    if (state->step != FASCIA_STEP_VERIFY) {
        for (uint8_t i = 0; i < state->unit; i++) {
            bytes[i] = fascia_record_encode(ui, settings, state);
        }
        return state->storage->write(state->storage->context, (uint32_t)address, bytes,
                                     state->unit);
    }
    fascia_status_t status =
        state->storage->read(state->storage->context, (uint32_t)address, bytes, state->unit);
    for (uint8_t i = 0; status == FASCIA_OK && i < state->unit; i++) {
        if (bytes[i] != fascia_record_encode(ui, settings, state)) {
            status = FASCIA_ERROR;
        }
    }
    return status;
}

fascia_status_t fascia_record_step(void *any_ui) {
    fascia_ui_t *ui = any_ui;
    const fascia_settings_ref_t settings = fascia_settings(ui);
    fascia_settings_state_t *state = fascia_ui_state(ui, fascia_settings_state_offset(settings));
    const fascia_storage_t *storage = state->storage;
    if (state->step == FASCIA_STEP_SYNC) {
        const fascia_status_t status =
            storage->sync != FASCIA_NULL ? storage->sync(storage->context) : FASCIA_OK;
        if (status == FASCIA_OK) {
            state->step = FASCIA_STEP_VERIFY;
        }
        return status;
    }
    const fascia_record_cursor_t before = state->cursor;
    const fascia_status_t status = transfer(ui, settings, state);
    if (status != FASCIA_OK) {
        state->cursor = before;
        return status;
    }
    state->erased = false;
    if (state->cursor.position >= fascia_settings_record_bytes(settings)) {
        uint8_t next = FASCIA_STEP_SYNC;
        if (state->step == FASCIA_STEP_VERIFY) {
            state->address += state->cursor.position;
            state->kept_end = state->half_end;
            state->stored = true;
            next = FASCIA_STEP_NONE;
        }
        fascia_record_enter(state, next);
    }
    return FASCIA_OK;
}
