#include "fonts/generate/font_data.h"

enum { MAX_FALLBACKS = 8 };

static entry_t *find(font_data_t *data, uint32_t code_point) {
    for (size_t i = 0; i < data->count; i++) {
        if (data->entries[i].character.code_point == code_point) {
            return &data->entries[i];
        }
    }
    return NULL;
}

entry_t *font_data_glyph(font_data_t *data, uint32_t code_point, location_t place) {
    entry_t *entry = find(data, code_point);
    if (!entry || !entry->shape) {
        fail_at(place, "U+%04X has no glyph", code_point);
    }
    return entry;
}

static uint8_t fallback_for(font_data_t *data, const entry_t *entry, rom_t rom) {
    const entry_t *link = entry;
    for (size_t step = 0; step < MAX_FALLBACKS; step++) {
        if (link->character.codes[rom]) {
            return link->character.codes[rom];
        }
        link = font_data_glyph(data, link->fallback, link->place);
    }
    fail_at(entry->place, "U+%04X needs a fallback that leads to a character in every ROM",
            entry->character.code_point);
}

void font_data_find_fallbacks(font_data_t *data) {
    for (size_t i = 0; i < data->count; i++) {
        entry_t *entry = &data->entries[i];
        for (rom_t rom = 0; entry->shape && rom < ROM_COUNT; rom++) {
            entry->character.fallbacks[rom] = fallback_for(data, entry, rom);
        }
    }
}
