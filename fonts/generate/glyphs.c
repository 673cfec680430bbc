/* Reads the files in glyphs/, whose format docs/fonts.md gives. */
#include <string.h>

#include "fonts/generate/catalogue.h"

static bool is(const char *word, const char *keyword) {
    return word && strcmp(word, keyword) == 0;
}

/* A single letter is a character. */
static bool is_name(const char *word) {
    return word && strlen(word) > 1 &&
           !word[strspn(word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")];
}

static const entry_t *find_named(const catalogue_t *catalogue, const char *name) {
    for (size_t i = 0; i < catalogue->count; i++) {
        if (is(name, catalogue->entries[i].name)) {
            return &catalogue->entries[i];
        }
    }
    return NULL;
}

static void set_name(const catalogue_t *catalogue, entry_t *entry, const char *name) {
    if (!is_name(name) || strlen(name) > LONGEST_NAME) {
        fail_at(entry->place, "expected a name of 2 to %d letters, digits and _", LONGEST_NAME);
    }
    const entry_t *other = find_named(catalogue, name);
    if (other) {
        fail_at(entry->place, "the name '%s' is taken at %s:%zu", name, other->place.path,
                other->place.line);
    }
    snprintf(entry->name, sizeof entry->name, "%s", name);
}

/* The glass is read back to text by its dots, so two shapes may be equal only on purpose. */
static void refuse_clash(const entry_t *entry, const entry_t *other) {
    const uint32_t code_point = entry->character.code_point;
    if (code_point && code_point == other->character.code_point) {
        fail_at(entry->place, "U+%04X is already defined at %s:%zu", code_point, other->place.path,
                other->place.line);
    }
    if (entry->kind == ENTRY_DRAWN && other->kind == ENTRY_DRAWN &&
        memcmp(entry->rows, other->rows, FONT_ROWS) == 0) {
        fail_at(entry->place, "U+%04X has the dots of U+%04X: redraw it, or declare it 'same'",
                code_point, other->character.code_point);
    }
}

static void add(catalogue_t *catalogue, const entry_t *entry) {
    if (catalogue->count == MAX_ENTRIES) {
        fail_at(entry->place, "there are more than %d entries", MAX_ENTRIES);
    }
    for (size_t i = 0; i < catalogue->count; i++) {
        refuse_clash(entry, &catalogue->entries[i]);
    }
    entry_t *added = &catalogue->entries[catalogue->count++];
    *added = *entry;
    if (added->kind == ENTRY_DRAWN) {
        added->shape = added;
    }
}

/* The rows run from the next line to a blank one. */
static void read_drawing(lines_t *lines, entry_t *entry) {
    char art[(FONT_ROWS + 1) * LONGEST_LINE] = "";
    size_t length = 0;
    for (size_t row = 0; row <= FONT_ROWS && lines_next(lines); row++) {
        if (!lines->text[strspn(lines->text, " \t\r\n")]) {
            break;
        }
        length += (size_t)snprintf(art + length, sizeof art - length, "%s", lines->text);
    }
    size_t offset = 0;
    const char *cause = font_read_art(art, entry->rows, &offset);
    if (cause) {
        location_t place = {entry->place.path, entry->place.line + 1};
        for (size_t i = 0; i < offset; i++) {
            place.line += art[i] == '\n';
        }
        fail_at(place, "%s", cause);
    }
}

static void read_layers(catalogue_t *catalogue, lines_t *lines, entry_t *entry) {
    const char *word = lines_word(lines);
    do {
        const entry_t *layer =
            is_name(word) ? find_named(catalogue, word)
                          : catalogue_glyph(catalogue, lines_character(lines, word), lines->place);
        if (!layer) {
            fail_at(lines->place, "no part called '%s' is drawn before this line", word);
        }
        for (size_t row = 0; row < FONT_ROWS; row++) {
            if (entry->rows[row] & layer->rows[row]) {
                fail_at(lines->place, "'%s' overlaps another part in row %zu", word, row + 1);
            }
            entry->rows[row] |= layer->rows[row];
        }
    } while ((word = lines_word(lines)));
}

static void read_look_alike(catalogue_t *catalogue, lines_t *lines, entry_t *entry) {
    const entry_t *model =
        catalogue_glyph(catalogue, lines_character(lines, lines_word(lines)), lines->place);
    entry->kind = ENTRY_LOOK_ALIKE;
    entry->shape = model->shape;
    memcpy(entry->rows, model->rows, FONT_ROWS);
    if (entry->fallback == entry->character.code_point) {
        entry->fallback = model->fallback;
    }
}

static void read_spelling(catalogue_t *catalogue, lines_t *lines, entry_t *entry) {
    if (entry->name[0] || entry->fallback != entry->character.code_point) {
        fail_at(lines->place, "only a glyph can have a name or a fallback");
    }
    entry->kind = ENTRY_SPELLED;
    const char *word = lines_word(lines);
    size_t count = 0;
    do {
        if (count == FONT_LONGEST_SPELLING) {
            fail_at(lines->place, "a spelling has at most %d characters", FONT_LONGEST_SPELLING);
        }
        const entry_t *piece =
            catalogue_glyph(catalogue, lines_character(lines, word), lines->place);
        entry->character.spelling[count++] = piece->character.code_point;
    } while ((word = lines_word(lines)));
}

static void expect_end(const lines_t *lines, const char *word) {
    if (word) {
        fail_at(lines->place, "unexpected '%s'", word);
    }
}

static void read_character(catalogue_t *catalogue, lines_t *lines, const char *word) {
    entry_t entry = {.kind = ENTRY_DRAWN, .place = lines->place};
    if (is_name(word)) {
        set_name(catalogue, &entry, word);
        word = lines_word(lines);
    }
    entry.fallback = entry.character.code_point = lines_character(lines, word);
    word = lines_word(lines);
    if (is(word, "fallback")) {
        entry.fallback = lines_character(lines, lines_word(lines));
        word = lines_word(lines);
    }
    entry.character.faithful = !is(word, "roughly");
    if (is(word, "from")) {
        read_layers(catalogue, lines, &entry);
    } else if (is(word, "same")) {
        read_look_alike(catalogue, lines, &entry);
        expect_end(lines, lines_word(lines));
    } else if (is(word, "spelled") || is(word, "roughly")) {
        read_spelling(catalogue, lines, &entry);
    } else {
        expect_end(lines, word);
        read_drawing(lines, &entry);
    }
    add(catalogue, &entry);
}

static void read_part(catalogue_t *catalogue, lines_t *lines) {
    entry_t entry = {.kind = ENTRY_PART, .place = lines->place};
    set_name(catalogue, &entry, lines_word(lines));
    expect_end(lines, lines_word(lines));
    read_drawing(lines, &entry);
    add(catalogue, &entry);
}

static void read_base(catalogue_t *catalogue, lines_t *lines) {
    entry_t entry = {.kind = ENTRY_SPELLED, .place = lines->place};
    const char *plain = lines_word(lines);
    if (!plain || strlen(plain) > FONT_LONGEST_SPELLING) {
        fail_at(lines->place, "a base has 1 to %d ASCII characters", FONT_LONGEST_SPELLING);
    }
    for (size_t i = 0; plain[i]; i++) {
        entry.character.spelling[i] =
            catalogue_glyph(catalogue, (uint8_t)plain[i], lines->place)->character.code_point;
    }
    for (const char *word; (word = lines_word(lines));) {
        entry.fallback = entry.character.code_point = lines_character(lines, word);
        add(catalogue, &entry);
    }
}

void catalogue_read_glyphs(catalogue_t *catalogue, const char *path) {
    lines_t lines;
    lines_open(&lines, path);
    for (const char *word; (word = lines_next_entry(&lines));) {
        if (is(word, "part")) {
            read_part(catalogue, &lines);
        } else if (is(word, "base")) {
            read_base(catalogue, &lines);
        } else {
            read_character(catalogue, &lines, word);
        }
    }
    lines_close(&lines);
}
