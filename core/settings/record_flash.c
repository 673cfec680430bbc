/* What paged flash adds to the saving of a record: it must be blank before it is written. */
#include "core/settings/geometry.h"
#include "core/settings/record.h"

/* Flash erases to FF or to 00. The first byte of a record is neither, and a write that is cut
 * leaves it between its own value and the erased one. */
static bool is_blank(const uint8_t *bytes, uint8_t count) {
    for (uint8_t i = 1; i < count; i++) {
        if (bytes[i] != bytes[0]) {
            return false;
        }
    }
    return bytes[0] == FASCIA_ERASED || bytes[0] == 0;
}

/* The bytes from `address` to the start of a page, which is 0 if it is at one. */
static size_t rest_of_flash_page(const fascia_storage_t *storage, size_t address) {
    const size_t used = address % (size_t)storage->page_size;
    return used == 0 ? 0 : (size_t)storage->page_size - used;
}

/* A save that was cut short may have left its bytes in the page of the last record. Later pages
 * are erased as they are entered. */
static fascia_status_t check_blank(fascia_settings_state_t *state, size_t address, uint8_t unit) {
    _Alignas(uint32_t) uint8_t bytes[FASCIA_LARGEST_WRITE_SIZE];
    const fascia_status_t status =
        state->storage->read(state->storage->context, (uint32_t)address, bytes, unit);
    if (status == FASCIA_BUSY) {
        return status;
    }
    if (status == FASCIA_OK && is_blank(bytes, unit)) {
        state->phase.saving.cursor.position = (uint16_t)(address + unit - state->address);
    } else { /* a torn word of flash with ECC cannot even be read */
        state->address = address;
        state->abandoned = true;
        state->step = FASCIA_STEP_PLACE;
    }
    return FASCIA_OK;
}

fascia_status_t fascia_record_step_on_flash(const void *ui, fascia_settings_state_t *state) {
    const fascia_settings_ref_t settings = fascia_settings(ui);
    const fascia_storage_t *storage = state->storage;
    if (state->step == FASCIA_STEP_PLACE) {
        if (state->abandoned) {
            state->address += rest_of_flash_page(storage, state->address);
        }
        state->abandoned = false;
        state->erased = false;
        fascia_record_place_aligned(settings, state, (size_t)storage->page_size);
        state->step = FASCIA_STEP_CHECK;
    }
    const uint8_t unit = fascia_storage_unit(storage);
    const uint16_t position = state->phase.saving.cursor.position;
    const size_t address = state->address + position;
    const bool starts_page = rest_of_flash_page(storage, address) == 0;
    if (state->step == FASCIA_STEP_CHECK) {
        if (!starts_page && position < fascia_settings_record_bytes(settings)) {
            return check_blank(state, address, unit);
        }
        fascia_record_enter(state, FASCIA_STEP_WRITE);
        return FASCIA_OK;
    }
    const bool erases = state->step == FASCIA_STEP_WRITE && starts_page && !state->erased;
    const fascia_status_t status = erases ? storage->erase(storage->context, (uint32_t)address)
                                          : fascia_record_transfer(settings, state, unit);
    if (status == FASCIA_OK) {
        state->erased = erases;
    }
    return status;
}
