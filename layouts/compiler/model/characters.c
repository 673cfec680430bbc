/* Sets of characters, and the `charset` key. */
#include "core/text/charset.h"
#include "layouts/compiler/model/builder.h"

#include <string.h>
#include <strings.h>

const char *character_utf8(arena_t *arena, uint32_t character) {
    char bytes[4];
    return arena_copy(arena, bytes, fascia_utf8_encode(bytes, character));
}

void characters_add(arena_t *arena, characters_t *characters, uint32_t character) {
    size_t low = 0;
    for (size_t high = characters->count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (characters->at[middle] == character) {
            return;
        }
        if (characters->at[middle] < character) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    LIST_ADD(arena, *characters, character);
    memmove(&characters->at[low + 1], &characters->at[low],
            (characters->count - 1 - low) * sizeof character);
    characters->at[low] = character;
}

/* ASCII is always there, so a word of it that is like the name of a set must be meant as one. */
static bool add_named(builder_t *b, characters_t *charset, const char *scalar, const char *at,
                      size_t length) {
    const char *word = arena_copy(b->arena, at, length);
    size_t count = 0;
    for (; font_charset_names[count] != NULL; count++) {
        const char *name = font_charset_names[count];
        if (strcasecmp(word, name) == 0) {
            for (size_t i = 0; font_charset_character(name, i) != 0; i++) {
                characters_add(b->arena, charset, font_charset_character(name, i));
            }
            return true;
        }
    }
    const char *suggestion = report_suggestion(b->report, word, font_charset_names, count);
    if (suggestion[0] != '\0') {
        report_error(b->report, location_within(scalar, (size_t)(at - scalar), length),
                     "unknown charset '%s'%s", word, suggestion);
    }
    return suggestion[0] != '\0';
}

characters_t charset_build(builder_t *b, const char *scalar) {
    characters_t charset = {0};
    for (const char *at = scalar; at != NULL && *at != '\0';) {
        const size_t length = strcspn(at, " ,\n");
        const char *end = at + length;
        if (add_named(b, &charset, scalar, at, length)) {
            at = end;
        }
        while (at < end) {
            const uint32_t character = fascia_utf8_next(&at);
            if (character > '~') {
                characters_add(b->arena, &charset, character);
            }
        }
        at += *at != '\0';
    }
    return charset;
}
