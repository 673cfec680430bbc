/* Reads the files in roms/, whose format docs/fonts.md gives. */
#include <stdlib.h>
#include <string.h>

#include "fonts/generate/font_data.h"

enum { ROW_CODES = 16 };

typedef struct {
    font_data_t *data;
    lines_t lines;
    entry_t *own[ROM_CODES];
    entry_t *served[ROM_CODES];
    bool avoided[ROM_CODES];
} map_t;

static size_t read_code(const map_t *map, const char *word) {
    if (!word || strlen(word) != 2 || strspn(word, "0123456789ABCDEF") != 2) {
        fail_at(map->lines.place, "expected a code of two hex digits, found '%s'",
                word ? word : "");
    }
    return strtoul(word, NULL, 16);
}

static entry_t *read_glyph(const map_t *map, const char *word) {
    return font_data_glyph(map->data, lines_character(&map->lines, word), map->lines.place);
}

static void read_row(map_t *map, size_t first) {
    size_t count = 0;
    for (const char *word; (word = lines_word(&map->lines)); count++) {
        if (count < ROW_CODES && first % ROW_CODES == 0 && strcmp(word, "--") != 0) {
            if (map->own[first + count]) {
                fail_at(map->lines.place, "code %02zX already has a character", first + count);
            }
            map->own[first + count] = read_glyph(map, word);
        }
    }
    if (count != ROW_CODES || first % ROW_CODES != 0) {
        fail_at(map->lines.place, "a row starts at a multiple of 10 hex and has 16 cells");
    }
}

static void read_served(map_t *map) {
    const size_t code = read_code(map, lines_word(&map->lines));
    if (!map->own[code] || map->served[code]) {
        fail_at(map->lines.place, "code %02zX is empty, or already serves a character", code);
    }
    map->served[code] = read_glyph(map, lines_word(&map->lines));
    if (lines_word(&map->lines)) {
        fail_at(map->lines.place, "a code serves one character, and its look-alikes");
    }
}

static void read_avoided(map_t *map) {
    for (const char *word; (word = lines_word(&map->lines));) {
        map->avoided[read_code(map, word)] = true;
    }
}

static void offer(entry_t *entry, rom_t rom, size_t code) {
    if (!entry->character.codes[rom]) {
        entry->character.codes[rom] = (uint8_t)code;
    }
}

/* Gives each code to its character, and then to the look-alikes, unless they have one. */
static void offer_codes(const map_t *map, rom_t rom, entry_t *const characters[ROM_CODES]) {
    for (size_t code = ROM_FIRST_CODE; code < ROM_CODES; code++) {
        if (characters[code] && !map->avoided[code]) {
            offer(characters[code], rom, code);
        }
    }
    for (size_t code = ROM_FIRST_CODE; code < ROM_CODES; code++) {
        if (!characters[code] || map->avoided[code]) {
            continue;
        }
        for (size_t i = 0; i < map->data->count; i++) {
            if (map->data->entries[i].shape == characters[code]->shape) {
                offer(&map->data->entries[i], rom, code);
            }
        }
    }
}

void font_data_read_rom(font_data_t *data, rom_t rom, const char *path) {
    map_t map = {.data = data};
    lines_open(&map.lines, path);
    for (const char *word; (word = lines_next_entry(&map.lines));) {
        if (strcmp(word, "avoid") == 0) {
            read_avoided(&map);
        } else if (strcmp(word, "serves") == 0) {
            read_served(&map);
        } else {
            read_row(&map, read_code(&map, word));
        }
    }
    lines_close(&map.lines);
    offer_codes(&map, rom, map.own);
    offer_codes(&map, rom, map.served);
    for (size_t code = 0; code < ROM_CODES; code++) {
        data->cells[rom][code] = map.own[code];
    }
}
