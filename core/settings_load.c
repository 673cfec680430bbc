#include <fascia/internal/extended_storage.h>
#include <fascia/internal/record.h>

/* NULL for a plain storage. */
static const fascia_extended_storage_t *extension_of(const fascia_storage_t *storage) {
    return storage->write_size == FASCIA_EXTENDED_STORAGE && storage->context == storage
               ? storage->context
               : FASCIA_NULL;
}

static uint8_t unit_of(const fascia_storage_t *storage) {
    const fascia_extended_storage_t *extended = extension_of(storage);
    if (extended != FASCIA_NULL) {
        return extended->write_size;
    }
    return storage->write_size != 0 ? storage->write_size : 1;
}

static fascia_load_t read_values(fascia_ui_t *ui, fascia_settings_ref_t settings,
                                 const fascia_storage_t *storage, fascia_record_t *newest) {
    if (storage == FASCIA_NULL || storage->read == FASCIA_NULL ||
        storage->size > FASCIA_LARGEST_STORAGE) {
        return FASCIA_LOAD_UNFIT;
    }
    const fascia_extended_storage_t *extended = extension_of(storage);
    fascia_record_reader_t reader = {
        .storage = storage,
        .board = ui->display.board,
        .size = (size_t)(extended != FASCIA_NULL ? extended->readable_size : storage->size)};
    const fascia_load_t found = storage->erase != FASCIA_NULL && storage->page_size != 0
                                    ? fascia_record_find_on_flash(&reader, newest, unit_of(storage))
                                    : fascia_record_find(&reader, newest);
    reader.size = newest->end; /* the word after it may be torn */
    if (found != FASCIA_LOAD_OK ||
        (fascia_record_decode(ui, settings, &reader, newest) && !reader.failed)) {
        return found;
    }
    fascia_settings_default(ui, settings);
    return reader.failed ? FASCIA_LOAD_FAILED : FASCIA_LOAD_DAMAGED;
}

/* False if the description breaks a rule, or no record fits. */
static bool prepare_to_save(fascia_settings_ref_t settings, fascia_settings_state_t *state,
                            const fascia_storage_t *storage, const fascia_record_t *newest) {
    const bool flash = storage->erase != FASCIA_NULL;
    const fascia_extended_storage_t *extended = extension_of(storage);
    const uint8_t unit = unit_of(storage);
    const uint16_t alignment = extended != FASCIA_NULL ? extended->alignment : unit;
    const uint32_t block = flash ? storage->page_size : alignment;
    if (storage->write == FASCIA_NULL || unit > FASCIA_LARGEST_WRITE_SIZE ||
        (alignment & (alignment - 1U)) != 0 || block == 0 || block > storage->size ||
        (block & (alignment - 1U)) != 0) {
        return false;
    }
    size_t half = (size_t)storage->size / 2;
    half -= half % (size_t)block;
    if (half < settings->record_bytes) {
        return false;
    }
    state->storage = storage;
    /* With link-time optimisation and a const storage, an EEPROM links no code for flash. */
    state->stepper = flash ? fascia_record_step_on_flash : fascia_record_step;
    state->unit = unit;
    state->alignment = alignment;
    state->block = (size_t)block;
    state->half_size = half;
    state->sequence = newest->sequence;
    state->half_end = newest->end > half ? 2 * half : half;
    state->kept_end = newest->end != 0 ? state->half_end : 0;
    state->address = newest->end;
    return true;
}

fascia_load_t fascia_settings_load(fascia_ui_t *ui, fascia_settings_ref_t settings,
                                   const fascia_storage_t *storage) {
    fascia_settings_state_t *state = fascia_ui_state(ui, settings->state_offset);
    fascia_record_t newest = {0};
    fascia_settings_default(ui, settings);
    const fascia_load_t found = read_values(ui, settings, storage, &newest);
    fascia_settings_settle(ui, settings);
    (void)fascia_settings_snapshot(ui, settings);
    ui->effects &= (uint8_t)~FASCIA_EFFECT_SAVE;
    *state = (fascia_settings_state_t){.stored = found == FASCIA_LOAD_OK};
    if (found == FASCIA_LOAD_FAILED || found == FASCIA_LOAD_UNFIT) {
        return found;
    }
    return prepare_to_save(settings, state, storage, &newest) ? found : FASCIA_LOAD_UNFIT;
}
