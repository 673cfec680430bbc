/* Lists of names and words for remote access. */
#include "layouts/compiler/lower/remote.h"

#include <string.h>

fascia_text_t lower_words(lower_t *l, const char *const *words, size_t count) {
    LIST_OF(char) bytes = {0};
    for (size_t i = 0; i < count; i++) {
        for (size_t at = 0, length = strlen(words[i]); at <= length; at++) {
            LIST_ADD(l->arena, bytes, words[i][at]);
        }
    }
    LIST_ADD(l->arena, bytes, '\0');
    return table_bytes(l->out, bytes.at, bytes.count, "words");
}
