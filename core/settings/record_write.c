/* Puts a record in the storage. It goes after the last one while their half has room, and then at
 * the start of the other half, so the newest whole record is never written over or erased. */
#include "core/settings/geometry.h"
#include "core/settings/record.h"
#include "core/ui/poll.h"

FASCIA_NOINLINE void fascia_record_enter(fascia_settings_state_t *state, uint8_t step) {
    state->step = step;
    fascia_zero(&state->phase.saving.cursor, sizeof state->phase.saving.cursor);
}

static void place_record(fascia_settings_ref_t settings, fascia_settings_state_t *state,
                         size_t half) {
    const size_t half_end = state->in_second_half ? 2 * half : half;
    if (state->address > half_end - fascia_settings_record_bytes(settings)) {
        state->in_second_half = state->second_is_spare;
        state->address = state->second_is_spare ? half : 0;
    }
    fascia_record_enter(state, FASCIA_STEP_WRITE);
}

/* Halves and records start on whole writes, so a record that fits has room for its padding. */
void fascia_record_place_aligned(fascia_settings_ref_t settings, fascia_settings_state_t *state,
                                 size_t block) {
    const size_t mask = (size_t)fascia_storage_alignment(state->storage) - 1;
    state->address = (state->address + mask) & ~mask;
    place_record(settings, state, fascia_storage_half(state->storage, block));
}

/* Writes the next bytes of the record, or compares them with what the storage holds. */
static fascia_status_t transfer_bytes(fascia_settings_ref_t settings,
                                      fascia_settings_state_t *state, uint8_t unit) {
    const fascia_record_cursor_t before = state->phase.saving.cursor;
    const size_t address = state->address + before.position;
    _Alignas(uint32_t) uint8_t bytes[FASCIA_LARGEST_WRITE_SIZE];
    fascia_status_t status = FASCIA_OK;
    const bool verifies = state->step == FASCIA_STEP_VERIFY;
    if (verifies) {
        status = state->storage->read(state->storage->context, (uint32_t)address, bytes, unit);
    }
    for (uint8_t i = 0; i < unit && status == FASCIA_OK; i++) {
        const uint8_t byte = fascia_record_encode(settings, state);
        if (!verifies) {
            bytes[i] = byte;
        } else if (bytes[i] != byte) {
            status = FASCIA_ERROR;
        }
    }
    if (!verifies) {
        status = state->storage->write(state->storage->context, (uint32_t)address, bytes, unit);
    }
    if (status != FASCIA_OK) {
        state->phase.saving.cursor = before;
    }
    return status;
}

fascia_status_t fascia_record_transfer(fascia_settings_ref_t settings,
                                       fascia_settings_state_t *state, uint8_t unit) {
    if (state->step == FASCIA_STEP_SYNC) {
        const fascia_storage_t *storage = state->storage;
        const fascia_status_t status =
            storage->sync != FASCIA_NULL ? storage->sync(storage->context) : FASCIA_OK;
        if (status == FASCIA_OK) {
            fascia_record_enter(state, FASCIA_STEP_VERIFY);
        }
        return status;
    }
    const fascia_status_t status = transfer_bytes(settings, state, unit);
    const uint16_t position = state->phase.saving.cursor.position;
    if (position < fascia_settings_record_bytes(settings)) {
        return status;
    }
    if (state->step == FASCIA_STEP_VERIFY) {
        state->address += position;
        state->second_is_spare = !state->in_second_half;
        state->stored = true;
        state->step = FASCIA_STEP_NONE;
    } else {
        state->step = FASCIA_STEP_SYNC;
    }
    return status;
}

fascia_status_t fascia_record_step_in_bytes(const void *ui, fascia_settings_state_t *state) {
    if (state->step == FASCIA_STEP_PLACE) {
        place_record(fascia_settings(ui), state, fascia_storage_half(state->storage, 1));
    }
    return fascia_record_transfer(fascia_settings(ui), state, 1);
}

fascia_status_t fascia_record_step_in_words(const void *ui, fascia_settings_state_t *state) {
    if (state->step == FASCIA_STEP_PLACE) {
        fascia_record_place_aligned(fascia_settings(ui), state,
                                    fascia_storage_alignment(state->storage));
    }
    return fascia_record_transfer(fascia_settings(ui), state, fascia_storage_unit(state->storage));
}
