/* Reads the files in glyphs/, whose format docs/fonts.md gives. */
#include <string.h>

#include "fonts/generate/font_data.h"

static bool is(const char *word, const char *keyword) {
    return word && strcmp(word, keyword) == 0;
}

/* A single letter is a character. */
static bool is_name(const char *word) {
    return word && strlen(word) > 1 &&
           !word[strspn(word, "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_")];
}

static const entry_t *find_named(const font_data_t *data, const char *name) {
    for (size_t i = 0; i < data->count; i++) {
        if (is(name, data->entries[i].name)) {
            return &data->entries[i];
        }
    }
    return NULL;
}

static void set_name(const font_data_t *data, entry_t *entry, const char *name) {
    if (!is_name(name) || strlen(name) > MAX_NAME_LENGTH) {
        fail_at(entry->place, "expected a name of 2 to %d letters, digits and _", MAX_NAME_LENGTH);
    }
    const entry_t *other = find_named(data, name);
    if (other) {
        fail_at(entry->place, "the name '%s' is taken at %s:%zu", name, other->place.path,
                other->place.line);
    }
    snprintf(entry->name, sizeof entry->name, "%s", name);
}

/* The glass is read back to text by its dots, so two shapes may be equal only on purpose. */
static void check_clash(const entry_t *entry, const entry_t *other) {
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

static void add(font_data_t *data, const entry_t *entry) {
    if (data->count == MAX_ENTRIES) {
        fail_at(entry->place, "there are more than %d entries", MAX_ENTRIES);
    }
    for (size_t i = 0; i < data->count; i++) {
        check_clash(entry, &data->entries[i]);
    }
    entry_t *added = &data->entries[data->count++];
    *added = *entry;
    if (added->kind == ENTRY_DRAWN) {
        added->shape = added;
    }
}

/* The rows run from the next line to a blank one. */
static void read_drawing(lines_t *lines, entry_t *entry) {
    char art[(FONT_ROWS + 1) * LINE_SIZE] = "";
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

static void read_layers(font_data_t *data, lines_t *lines, entry_t *entry) {
    const char *word = lines_word(lines);
    do {
        const entry_t *layer =
            is_name(word) ? find_named(data, word)
                          : font_data_glyph(data, lines_character(lines, word), lines->place);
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

static void read_look_alike(font_data_t *data, lines_t *lines, entry_t *entry) {
    const entry_t *model =
        font_data_glyph(data, lines_character(lines, lines_word(lines)), lines->place);
    entry->kind = ENTRY_LOOK_ALIKE;
    entry->shape = model->shape;
    memcpy(entry->rows, model->rows, FONT_ROWS);
    if (entry->fallback == entry->character.code_point) {
        entry->fallback = model->fallback;
    }
}

static void read_spelling(font_data_t *data, lines_t *lines, entry_t *entry) {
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
        const entry_t *piece = font_data_glyph(data, lines_character(lines, word), lines->place);
        entry->character.spelling[count++] = piece->character.code_point;
    } while ((word = lines_word(lines)));
}

static void expect_end(const lines_t *lines, const char *word) {
    if (word) {
        fail_at(lines->place, "unexpected '%s'", word);
    }
}

static void read_character(font_data_t *data, lines_t *lines, const char *word) {
    entry_t entry = {.kind = ENTRY_DRAWN, .place = lines->place};
    if (is_name(word)) {
        set_name(data, &entry, word);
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
        read_layers(data, lines, &entry);
    } else if (is(word, "same")) {
        read_look_alike(data, lines, &entry);
        expect_end(lines, lines_word(lines));
    } else if (is(word, "spelled") || is(word, "roughly")) {
        read_spelling(data, lines, &entry);
    } else {
        expect_end(lines, word);
        read_drawing(lines, &entry);
    }
    add(data, &entry);
}

static void read_part(font_data_t *data, lines_t *lines) {
    entry_t entry = {.kind = ENTRY_PART, .place = lines->place};
    set_name(data, &entry, lines_word(lines));
    expect_end(lines, lines_word(lines));
    read_drawing(lines, &entry);
    add(data, &entry);
}

static void read_base(font_data_t *data, lines_t *lines) {
    entry_t entry = {.kind = ENTRY_SPELLED, .place = lines->place};
    const char *plain = lines_word(lines);
    if (!plain || strlen(plain) > FONT_LONGEST_SPELLING) {
        fail_at(lines->place, "a base has 1 to %d ASCII characters", FONT_LONGEST_SPELLING);
    }
    for (size_t i = 0; plain[i]; i++) {
        entry.character.spelling[i] =
            font_data_glyph(data, (uint8_t)plain[i], lines->place)->character.code_point;
    }
    for (const char *word; (word = lines_word(lines));) {
        entry.fallback = entry.character.code_point = lines_character(lines, word);
        add(data, &entry);
    }
}

void font_data_read_glyphs(font_data_t *data, const char *path) {
    lines_t lines;
    lines_open(&lines, path);
    for (const char *word; (word = lines_next_entry(&lines));) {
        if (is(word, "part")) {
            read_part(data, &lines);
        } else if (is(word, "base")) {
            read_base(data, &lines);
        } else {
            read_character(data, &lines, word);
        }
    }
    lines_close(&lines);
}
