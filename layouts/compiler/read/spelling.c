#include "layouts/compiler/read/spelling.h"

#include <ctype.h>
#include <stdbool.h>
#include <string.h>

enum { MAX_WORD_LENGTH = 64, MAX_EDITS = 3 };

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool same(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

/* A swap of neighbours is one edit. Gives up with `limit` once the distance cannot be less. */
static size_t edit_distance(const char *word, const char *name, size_t name_length, size_t limit,
                            size_t *steps) {
    size_t rows[3][MAX_WORD_LENGTH + 1];
    for (size_t j = 0; j <= name_length; j++) {
        rows[0][j] = j;
    }
    size_t i = 0;
    for (; word[i] != '\0'; i++) {
        const size_t *above = rows[i % 3];
        size_t *row = rows[(i + 1) % 3];
        size_t best = row[0] = i + 1;
        for (size_t j = 0; j < name_length; j++) {
            row[j + 1] = least(least(row[j], above[j + 1]) + 1, above[j] + !same(word[i], name[j]));
            if (i > 0 && j > 0 && same(word[i], name[j - 1]) && same(word[i - 1], name[j])) {
                row[j + 1] = least(row[j + 1], rows[(i + 2) % 3][j - 1] + 1);
            }
            best = least(best, row[j + 1]);
        }
        *steps += name_length;
        if (best >= limit) {
            return limit;
        }
    }
    return rows[i % 3][name_length];
}

const char *spelling_nearest(const char *word, const char *const *names, size_t count,
                             size_t *steps_left) {
    const size_t length = strnlen(word, MAX_WORD_LENGTH + 1);
    if (length == 0 || length > MAX_WORD_LENGTH) {
        return NULL;
    }
    const char *nearest = NULL;
    size_t limit = least(length == 1 ? 0 : (length + 2) / 3, MAX_EDITS) + 1;
    for (size_t i = 0; i<count && * steps_left> 0; i++) {
        const size_t name_length = strnlen(names[i], MAX_WORD_LENGTH + 1);
        size_t steps = 1;
        if (name_length <= MAX_WORD_LENGTH && name_length < length + limit &&
            length < name_length + limit) {
            const size_t distance = edit_distance(word, names[i], name_length, limit, &steps);
            if (distance < limit) {
                limit = distance;
                nearest = names[i];
            }
        }
        *steps_left -= least(steps, *steps_left);
    }
    return nearest;
}
