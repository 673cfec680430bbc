#include "fonts/generate/catalogue.h"

enum { MAX_FALLBACKS = 8 };

static entry_t *find(catalogue_t *catalogue, uint32_t code_point) {
    for (size_t i = 0; i < catalogue->count; i++) {
        if (catalogue->entries[i].character.code_point == code_point) {
            return &catalogue->entries[i];
        }
    }
    return NULL;
}

entry_t *catalogue_glyph(catalogue_t *catalogue, uint32_t code_point, location_t place) {
    entry_t *entry = find(catalogue, code_point);
    if (!entry || !entry->shape) {
        fail_at(place, "U+%04X has no glyph", code_point);
    }
    return entry;
}

static uint8_t fallback_for(catalogue_t *catalogue, const entry_t *entry, rom_t rom) {
    const entry_t *link = entry;
    for (size_t step = 0; step < MAX_FALLBACKS; step++) {
        if (link->character.codes[rom]) {
            return link->character.codes[rom];
        }
        link = catalogue_glyph(catalogue, link->fallback, link->place);
    }
    fail_at(entry->place, "U+%04X needs a fallback that leads to a character in every ROM",
            entry->character.code_point);
}

void catalogue_find_fallbacks(catalogue_t *catalogue) {
    for (size_t i = 0; i < catalogue->count; i++) {
        entry_t *entry = &catalogue->entries[i];
        for (rom_t rom = 0; entry->shape && rom < ROM_COUNT; rom++) {
            entry->character.fallbacks[rom] = fallback_for(catalogue, entry, rom);
        }
    }
}
