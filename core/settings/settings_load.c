#include "core/settings/record.h"
#include <fascia/internal/extended_storage.h>

/* What kind of storage it is. */
typedef struct {
    uint32_t readable_size;
    uint16_t alignment;
    uint8_t unit;
    bool flash;
} fascia_storage_traits_t;

static fascia_storage_traits_t traits_of(const fascia_storage_t *storage) {
    const bool flash = storage->erase != FASCIA_NULL;
    if (storage->write_size == FASCIA_EXTENDED_STORAGE && storage->context == storage) {
        const fascia_extended_storage_t *extended = storage->context;
        return (fascia_storage_traits_t){extended->readable_size, extended->alignment,
                                         extended->write_size, flash};
    }
    const uint8_t unit = storage->write_size != 0 ? storage->write_size : 1;
    return (fascia_storage_traits_t){storage->size, unit, unit, flash};
}

static fascia_load_t read_values(fascia_ui_t *ui, fascia_settings_ref_t settings,
                                 const fascia_storage_t *storage, fascia_storage_traits_t traits,
                                 fascia_record_t *newest) {
    if (storage == FASCIA_NULL || storage->read == FASCIA_NULL ||
        traits.readable_size > FASCIA_LARGEST_STORAGE) {
        return FASCIA_LOAD_UNFIT;
    }
    fascia_record_reader_t reader = {
        .storage = storage, .board = ui->display.board, .size = (size_t)traits.readable_size};
    fascia_torn_flash_t flash;
    if (traits.flash && storage->page_size != 0) {
        reader.storage = fascia_torn_flash_init(&flash, storage, traits.unit);
    }
    const fascia_load_t found = fascia_record_find(&reader, newest);
    if (traits.flash) { /* values come only from true bytes, and the word after them may be torn */
        reader.storage = storage;
        reader.size = newest->end;
        reader.window_bytes = 0;
    }
    if (found != FASCIA_LOAD_OK ||
        (fascia_record_decode(ui, settings, &reader, newest) && !reader.failed)) {
        return found;
    }
    fascia_settings_default(ui, settings);
    return reader.failed ? FASCIA_LOAD_FAILED : FASCIA_LOAD_DAMAGED;
}

/* False if the description breaks a rule, or no record fits. */
static bool prepare_to_save(fascia_settings_ref_t settings, fascia_settings_state_t *state,
                            const fascia_storage_t *storage, fascia_storage_traits_t traits,
                            const fascia_record_t *newest) {
    const uint32_t block = traits.flash ? storage->page_size : traits.alignment;
    if (storage->write == FASCIA_NULL || traits.unit > FASCIA_LARGEST_WRITE_SIZE ||
        (traits.alignment & (traits.alignment - 1U)) != 0 || block == 0 || block > storage->size ||
        (block & (traits.alignment - 1U)) != 0) {
        return false;
    }
    size_t half = (size_t)storage->size / 2;
    half -= half % (size_t)block;
    if (half < fascia_settings_record_bytes(settings)) {
        return false;
    }
    state->storage = storage;
    state->stepper = traits.flash ? fascia_record_step_on_flash : fascia_record_step;
    state->unit = traits.unit;
    state->alignment = traits.alignment;
    state->block = (size_t)block;
    state->half_size = half;
    state->sequence = newest->sequence;
    state->half_end = newest->end > half ? 2 * half : half;
    state->kept_end = newest->end != 0 ? state->half_end : 0;
    state->address = newest->end;
    return true;
}

fascia_load_t fascia_settings_load(fascia_ui_t *ui, const fascia_storage_t *storage) {
    const fascia_settings_ref_t settings = fascia_settings(ui);
    /* With link-time optimisation and a const storage, an EEPROM links no code for flash. */
    const fascia_storage_traits_t traits =
        storage != FASCIA_NULL ? traits_of(storage) : (fascia_storage_traits_t){0};
    fascia_settings_state_t *state = fascia_ui_state(ui, fascia_settings_state_offset(settings));
    fascia_record_t newest = {0};
    fascia_settings_default(ui, settings);
    const fascia_load_t found = read_values(ui, settings, storage, traits, &newest);
    fascia_settings_settle(ui, settings);
    (void)fascia_settings_snapshot(ui, settings);
    ui->effects &= (uint8_t)~FASCIA_EFFECT_SAVE;
    *state = (fascia_settings_state_t){.stored = found == FASCIA_LOAD_OK};
    if (found == FASCIA_LOAD_FAILED || found == FASCIA_LOAD_UNFIT) {
        return found;
    }
    return prepare_to_save(settings, state, storage, traits, &newest) ? found : FASCIA_LOAD_UNFIT;
}
