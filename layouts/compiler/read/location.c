#include "layouts/compiler/read/location.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

/* No script stacks more marks than this, and sorting a longer run takes quadratic time. */
enum { MAX_STACKED_MARKS = 30 };

typedef struct {
    location_t location, key;
    max_align_t bytes[];
} header_t;

static const header_t *header_of(const void *located) {
    return (const header_t *)((const char *)located - offsetof(header_t, bytes));
}

void *located_take(arena_t *arena, size_t size, location_t location, location_t key) {
    header_t *header = arena_take(arena, sizeof(header_t) + size);
    header->location = location;
    header->key = key;
    return header->bytes;
}

static bool is_worth_normalising(const uint8_t *text) {
    bool beyond_ascii = false;
    for (size_t marks = 0; *text != '\0';) {
        int32_t code = *text;
        const utf8proc_ssize_t taken = code < 0x80 ? 1 : utf8proc_iterate(text, -1, &code);
        const bool is_mark = code >= 0x80 && (utf8proc_category(code) == UTF8PROC_CATEGORY_MN ||
                                              utf8proc_category(code) == UTF8PROC_CATEGORY_MC);
        marks = is_mark ? marks + 1 : 0;
        if (taken < 0 || marks > MAX_STACKED_MARKS) {
            return false;
        }
        beyond_ascii |= taken > 1;
        text += taken;
    }
    return beyond_ascii;
}

const char *located_text(arena_t *arena, const char *text, location_t location, location_t key) {
    const uint8_t *bytes = (const uint8_t *)text;
    char *composed = is_worth_normalising(bytes) ? (char *)utf8proc_NFC(bytes) : NULL;
    text = composed != NULL ? composed : text;
    const size_t size = strlen(text) + 1;
    const char *copy = memcpy(located_take(arena, size, location, key), text, size);
    free(composed);
    return copy;
}

const char *located_copy(arena_t *arena, const char *text, location_t location) {
    return located_text(arena, text, location, location);
}

location_t location_of(const char *scalar) {
    return header_of(scalar)->location;
}

location_t location_of_key(const char *scalar) {
    return header_of(scalar)->key;
}

location_t location_of_collection(const void *loaded) {
    return header_of(loaded)->key;
}

location_t location_within(const char *scalar, size_t offset, size_t length) {
    const location_t whole = location_of(scalar);
    if (whole.source == NULL || whole.length == 0) {
        return whole;
    }
    const char *written = whole.source->text + whole.offset;
    const size_t quote = (*written == '"' || *written == '\'') && *written != *scalar;
    if (quote + offset + length > whole.length ||
        strncmp(written + quote, scalar, offset + length) != 0) {
        return whole;
    }
    return (location_t){whole.source, whole.offset + (uint32_t)(quote + offset), (uint32_t)length};
}
