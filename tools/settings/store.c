#include "tools/settings/store.h"

#include "core/settings/record.h"
#include "core/ui/poll.h"
#include "drivers/emulator/memory.h"

#include <fascia/paged_storage.h>

#include <string.h>

/* The display is never flushed, and the chip is never busy. */
static const fascia_board_t no_board = {0};

fascia_ui_t *store_start(const lower_t *l) {
    fascia_ui_t *ui = host_start(l->arena, l, &no_board, NULL);
    host_reset(ui, l, &no_board);
    return ui;
}

static memory_t *blank_chip(const lower_t *l, uint32_t size, uint32_t erase_size, uint8_t unit) {
    return memory_place(arena_take(l->arena, memory_footprint(size)), size, erase_size, unit);
}

/* The chip may be larger than the image, so that a short one is not unfit. */
static const fascia_storage_t *storage_holding(const lower_t *l, image_t image) {
    const uint32_t least = (uint32_t)l->storage_bytes;
    memory_t *chip = blank_chip(l, image.size > least ? image.size : least, 0, 1);
    if (image.size > 0) {
        memcpy(chip->bytes, image.bytes, image.size);
    }
    return &chip->storage;
}

loaded_t store_load(const lower_t *l, image_t image) {
    fascia_ui_t *ui = store_start(l);
    const fascia_load_t found = fascia_settings_load(ui, storage_holding(l, image));
    return (loaded_t){ui, found, (uint32_t)fascia_settings_state(ui)->address};
}

static const uint8_t *decoded_over(const lower_t *l, const fascia_storage_t *storage, int filler) {
    fascia_ui_t *ui = store_start(l);
    fascia_settings_state_t state = {0};
    fascia_record_reader_t reader = {
        .storage = storage, .size = storage->size, .window_address = FASCIA_NO_WINDOW};
    memset(fascia_ui_values(ui), filler, l->settings->value_bytes);
    if (fascia_record_find(&reader, &state) == FASCIA_LOAD_OK) {
        (void)fascia_record_decode(ui, &reader, state.address - FASCIA_RECORD_CRC_BYTES);
    }
    return fascia_ui_values(ui);
}

coverage_t store_coverage(const lower_t *l, image_t image) {
    const fascia_storage_t *storage = storage_holding(l, image);
    return (coverage_t){decoded_over(l, storage, 0), decoded_over(l, storage, 1)};
}

bool store_covers(coverage_t coverage, value_ref_t element) {
    const uint16_t at = fascia_element_offset(element.value->lowered, element.element);
    return coverage.over_zeros[at] == coverage.over_ones[at];
}

static uint32_t rounded_up(uint32_t bytes, uint32_t block) {
    return (bytes + block - 1) / block * block;
}

uint32_t store_least_size(const lower_t *l, geometry_t geometry) {
    const uint32_t block = geometry.erase_size != 0 ? geometry.erase_size : geometry.write_size;
    return 2 * rounded_up(l->settings->record_bytes, block);
}

static const fascia_storage_t *paged(const lower_t *l, memory_t *memory, uint16_t program_size) {
    fascia_paged_chip_t *chip = ARENA_NEW(l->arena, fascia_paged_chip_t, 1);
    *chip = (fascia_paged_chip_t){.read = memory->storage.read,
                                  .program = memory_program,
                                  .erase = memory->storage.erase,
                                  .context = memory,
                                  .buffer = ARENA_NEW(l->arena, uint8_t, program_size),
                                  .size = memory->storage.size,
                                  .erase_size = memory->storage.page_size,
                                  .program_size = program_size};
    return fascia_paged_storage_init(ARENA_NEW(l->arena, fascia_paged_storage_t, 1), chip);
}

image_t store_save(const lower_t *l, fascia_ui_t *from, geometry_t geometry) {
    const bool is_paged = geometry.write_size > FASCIA_LARGEST_WRITE_SIZE;
    memory_t *chip = blank_chip(l, geometry.size, geometry.erase_size,
                                is_paged ? 1 : (uint8_t)geometry.write_size);
    fascia_ui_t *ui = store_start(l);
    (void)fascia_settings_load(ui, is_paged ? paged(l, chip, geometry.write_size) : &chip->storage);
    memcpy(fascia_ui_values(ui), fascia_ui_values(from), l->settings->value_bytes);
    fascia_settings_save(ui);
    /* Not by polls, in which a page's hook or timer could change a value. */
    const fascia_settings_state_t *state = fascia_settings_state(ui);
    while (fascia_settings_status(ui) == FASCIA_SAVE_PENDING && state->failures == 0) {
        ui->turn = FASCIA_TURN_FREE;
        fascia_settings_tick(ui, fascia_settings(ui));
    }
    if (fascia_settings_status(ui) != FASCIA_SAVE_DONE) {
        return (image_t){0};
    }
    const uint32_t written = rounded_up((uint32_t)state->address, geometry.write_size);
    return (image_t){0, chip->bytes, geometry.erase_size != 0 ? written : geometry.size};
}

elements_t store_elements(const lower_t *l) {
    const elements_t all = elements_of(l->arena, l->model);
    elements_t saved = {0};
    for (size_t i = 0; i < all.count; i++) {
        if (all.at[i].value->persist) {
            LIST_ADD(l->arena, saved, all.at[i]);
        }
    }
    return saved;
}
