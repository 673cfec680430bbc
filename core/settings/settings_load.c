/* Loads the newest record, and prepares to save. All that tells one kind of storage from another is
 * inlined here, so that with link-time optimisation a const storage rules the others out. */
#include "core/settings/geometry.h"
#include "core/settings/record.h"
#include "core/ui/poll.h"

FASCIA_INLINE fascia_load_t read_values(fascia_ui_t *ui, fascia_settings_state_t *state,
                                        const fascia_storage_t *storage) {
    if (storage == FASCIA_NULL || storage->read == FASCIA_NULL ||
        fascia_storage_readable_size(storage) - 1 >= FASCIA_LARGEST_STORAGE) {
        return FASCIA_LOAD_UNFIT;
    }
    fascia_record_reader_t reader;
    reader.storage = storage;
    reader.board = ui->display.board;
    reader.size = (size_t)fascia_storage_readable_size(storage);
    reader.window_address = FASCIA_NO_WINDOW;
    const bool may_be_torn = storage->erase != FASCIA_NULL && storage->page_size != 0;
    fascia_torn_flash_t flash;
    if (may_be_torn) {
        reader.storage = fascia_torn_flash_init(&flash, storage, fascia_storage_unit(storage));
    }
    fascia_load_t found = fascia_record_find(&reader, state);
    if (found == FASCIA_LOAD_OK && reader.size != 0) {
        if (may_be_torn) { /* values come only from true bytes, and the next word may be torn */
            reader.storage = storage;
            reader.size = state->address;
            reader.window_address = FASCIA_NO_WINDOW;
        }
        if (fascia_record_decode(ui, &reader, state->address - FASCIA_RECORD_CRC_BYTES) &&
            reader.size != 0) {
            state->stored = true;
        } else {
            fascia_settings_default(ui, fascia_settings_value_bytes(fascia_settings(ui)));
            found = FASCIA_LOAD_DAMAGED;
        }
    }
    return reader.size != 0 ? found : FASCIA_LOAD_FAILED;
}

/* False if the description breaks a rule, or no record fits. */
FASCIA_INLINE bool prepare_to_save(fascia_settings_ref_t settings, fascia_settings_state_t *state,
                                   const fascia_storage_t *storage) {
    const bool is_flash = storage->erase != FASCIA_NULL;
    const uint16_t alignment = fascia_storage_alignment(storage);
    const uint32_t block = is_flash ? storage->page_size : alignment;
    if (storage->write == FASCIA_NULL || fascia_storage_unit(storage) > FASCIA_LARGEST_WRITE_SIZE ||
        (alignment & (alignment - 1U)) != 0 || block == 0 || block > storage->size ||
        (block & (alignment - 1U)) != 0) {
        return false;
    }
    const size_t half = fascia_storage_half(storage, (size_t)block);
    if (half < fascia_settings_record_bytes(settings)) {
        return false;
    }
    state->storage = storage;
    if (is_flash) {
        state->stepper = fascia_record_step_on_flash;
    } else {
        state->stepper = alignment == 1 ? fascia_record_step_in_bytes : fascia_record_step_in_words;
    }
    if (state->address > half) {
        state->in_second_half = true;
    } else if (state->address != 0) {
        state->second_is_spare = true;
    }
    return true;
}

fascia_load_t fascia_settings_load(fascia_ui_t *ui, const fascia_storage_t *storage) {
    fascia_settings_state_t *state = fascia_settings_state(ui);
    fascia_settings_default(ui, fascia_settings_value_bytes(fascia_settings(ui)));
    fascia_zero(state, sizeof *state);
    fascia_load_t found = read_values(ui, state, storage);
    if (found != FASCIA_LOAD_FAILED && found != FASCIA_LOAD_UNFIT &&
        !prepare_to_save(fascia_settings(ui), state, storage)) {
        found = FASCIA_LOAD_UNFIT;
    }
    fascia_settings_settle(ui);
    (void)fascia_settings_snapshot(ui);
    fascia_ui_clear_effects(ui, FASCIA_EFFECT_SAVE);
    return found;
}
