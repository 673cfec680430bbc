/* The tables by which text that arrives at run time is shown. */
#include "layouts/compiler/lower/lower.h"

#include <string.h>

enum { FIRST_OF_2_BYTES = 0x80, FIRST_OF_3_BYTES = 0x800, LONGEST_LETTER_RUN_BITS = 3 };

static void add_all(lower_t *l, characters_t *all, const characters_t *more) {
    for (size_t i = 0; i < more->count; i++) {
        characters_add(l->arena, all, more->at[i]);
        characters_add(l->arena, &l->shown, more->at[i]);
    }
}

static void add_unusual_ascii(lower_t *l, characters_t *all) {
    for (uint32_t character = ' '; character <= '~'; character++) {
        const font_cell_t cell = spell_part(l, &(part_t){.character = character}).cells[0];
        if (cell.glyph != NULL || cell.code != character) {
            characters_add(l->arena, all, character);
        }
    }
}

/* Those marks that look unlike their ASCII. They never make a UI need the code that manages slots,
 * and a text that is declared as plain ASCII gets no drawings for them. */
static void add_punctuation(lower_t *l, characters_t *all, bool with_glyphs) {
    for (const uint32_t *mark = font_punctuation; *mark != 0; mark++) {
        const font_cell_t cell = spell_part(l, &(part_t){.character = *mark}).cells[0];
        if (cell.glyph != NULL ? with_glyphs : cell.code != font_plain(*mark)) {
            characters_add(l->arena, all, *mark);
        }
    }
}

static fascia_text_t lower_punctuation(lower_t *l) {
    LIST_OF(uint8_t) bytes = {0};
    for (const uint32_t *mark = font_punctuation; *mark != 0; mark++) {
        LIST_ADD(l->arena, bytes, (uint8_t)*mark);
        LIST_ADD(l->arena, bytes, (uint8_t)(*mark >> 8));
        LIST_ADD(l->arena, bytes, font_plain(*mark));
    }
    return table_string(l->out, bytes.at, bytes.count, "plain punctuation");
}

/* The table holds only letters, so an apostrophe of a glottal stop, say, becomes an x. */
static uint8_t base_letter(uint32_t character) {
    const uint8_t plain = font_plain(character);
    const uint8_t small = plain | FASCIA_CASE_BIT;
    return small >= 'a' && small <= 'z' ? plain : 'x';
}

static bool alternates(uint32_t first, uint32_t count) {
    for (uint32_t i = 1; i < count; i++) {
        if (base_letter(first + i) != (base_letter(first + i - 1) ^ FASCIA_CASE_BIT)) {
            return false;
        }
    }
    return true;
}

static fascia_text_t lower_base_letters(lower_t *l) {
    static const uint32_t blocks[][2] = {
        {FASCIA_FIRST_ADDITIONAL, FASCIA_FIRST_ADDITIONAL + FASCIA_ADDITIONAL_COUNT},
        {FASCIA_FIRST_LATIN, FASCIA_LAST_LATIN + 1},
    };
    LIST_OF(uint8_t) bytes = {0};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
        for (uint32_t at = blocks[i][0]; at < blocks[i][1];) {
            unsigned bits = LONGEST_LETTER_RUN_BITS;
            while (at + (1U << bits) > blocks[i][1] || !alternates(at, 1U << bits)) {
                bits--;
            }
            LIST_ADD(
                l->arena, bytes,
                (uint8_t)(bits << FASCIA_LETTERS_SHIFT | (base_letter(at) & FASCIA_LETTER_BITS)));
            at += 1U << bits;
        }
    }
    return table_string(l->out, bytes.at, bytes.count, "base letters");
}

static size_t run_length(const characters_t *all, size_t first) {
    size_t length = 1;
    while (length < FASCIA_LONGEST_RUN && first + length < all->count &&
           all->at[first + length] == all->at[first] + length) {
        length++;
    }
    return length;
}

static void lower_runs(lower_t *l, fascia_charset_t *charset, const characters_t *all) {
    size_t count = 0;
    for (size_t i = 0; i < all->count; i += run_length(all, i)) {
        count++;
    }
    fascia_character_t *runs = ARRAY(l->out, character, count);
    fascia_character_t *run = runs;
    for (size_t i = 0; i < all->count; i += run_length(all, i), run++) {
        run->code_point = all->at[i];
        run->further = (uint8_t)(run_length(all, i) - 1);
        run->text = lower_characters(l, &all->at[i], run_length(all, i));
    }
    charset->characters = table_share(l->out, runs);
    charset->count = (uint16_t)count;
}

/* A value has the bytes for its length in the widest character that the YAML names. */
static uint16_t first_too_wide(const characters_t *declared) {
    const uint32_t last = declared->count > 0 ? declared->at[declared->count - 1] : 0;
    return last < FIRST_OF_2_BYTES   ? FIRST_OF_2_BYTES
           : last < FIRST_OF_3_BYTES ? FIRST_OF_3_BYTES
                                     : 0;
}

static const fascia_charset_t *charset_of(lower_t *l, const characters_t *extra, uint16_t room) {
    char *key = ARENA_NEW(l->arena, char, 4 * extra->count + 1);
    for (size_t i = 0, length = 0; i < extra->count; i++) {
        length += fascia_utf8_encode(key + length, extra->at[i]);
    }
    key = arena_format(l->arena, "%d %s", room, key);
    fascia_charset_t *charset = names_find(&l->charsets, key);
    if (charset != NULL) {
        return charset;
    }
    charset = TABLE(l->out, charset);
    (void)names_add(l->arena, &l->charsets, key, charset);
    characters_t all = {0};
    add_all(l, &all, &l->model->characters);
    add_all(l, &all, extra);
    const uint16_t too_wide = first_too_wide(&all);
    charset->letters = lower_base_letters(l);
    charset->punctuation = lower_punctuation(l);
    add_unusual_ascii(l, &all);
    add_punctuation(l, &all, !l->presets && extra->count > 0);
    charset->has_plain_letters = true;
    for (size_t i = 0; i < all.count && all.at[i] < FIRST_OF_2_BYTES; i++) {
        charset->has_plain_letters &= !fascia_is_basic_ascii((uint8_t)all.at[i]);
    }
    if (too_wide != 0 && all.count > 0 && all.at[all.count - 1] >= too_wide) {
        charset->too_wide = too_wide;
        charset->room = room;
    }
    if (all.count > UINT16_MAX) {
        report_error(l->report, location_of(l->model->name),
                     "the UI has more than %d different characters", UINT16_MAX);
    } else if (all.count > 0) {
        lower_runs(l, charset, &all);
    }
    return charset;
}

const fascia_charset_t *lower_charset(lower_t *l, const characters_t *extra) {
    return charset_of(l, extra, 0);
}

/* The editor and the settings count on every character's fitting its share of the bytes. */
const fascia_charset_t *lower_value_charset(lower_t *l, const value_t *value) {
    return charset_of(l, &value->charset, value->edited || value->persist ? 0 : value->size);
}
