/* What paged flash adds to the saving of a record: it must be blank before it is written. */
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

/* A save that was cut short may have left its bytes in the page of the last record. Later pages
 * are erased as they are entered. */
static fascia_status_t check(fascia_settings_ref_t settings, fascia_settings_state_t *state,
                             size_t address) {
    const size_t rest = fascia_rest_of_block(state, address);
    if (rest == 0 || state->cursor.position >= fascia_settings_record_bytes(settings)) {
        fascia_record_enter(state, FASCIA_STEP_WRITE);
        return FASCIA_OK;
    }
    _Alignas(uint32_t) uint8_t bytes[FASCIA_LARGEST_WRITE_SIZE];
    const fascia_status_t status =
        state->storage->read(state->storage->context, (uint32_t)address, bytes, state->unit);
    if (status == FASCIA_BUSY) {
        return status;
    }
    if (status == FASCIA_OK && is_blank(bytes, state->unit)) {
        state->cursor.position = (uint16_t)(state->cursor.position + state->unit);
    } else { /* a torn word of flash with ECC cannot even be read */
        state->address = address + rest;
        fascia_record_place(settings, state);
    }
    return FASCIA_OK;
}

fascia_status_t fascia_record_step_on_flash(void *any_ui) {
    fascia_ui_t *ui = any_ui;
    const fascia_settings_ref_t settings = fascia_settings(ui);
    fascia_settings_state_t *state = fascia_ui_state(ui, fascia_settings_state_offset(settings));
    const size_t address = state->address + state->cursor.position;
    if (state->step == FASCIA_STEP_CHECK) {
        return check(settings, state, address);
    }
    if (state->step == FASCIA_STEP_WRITE && !state->erased &&
        fascia_rest_of_block(state, address) == 0) {
        const fascia_status_t status =
            state->storage->erase(state->storage->context, (uint32_t)address);
        state->erased = status == FASCIA_OK;
        return status;
    }
    return fascia_record_step(ui);
}
