/* Optional keys with a usual value. */
#include "layouts/compiler/model/builder.h"

bool key_flag(builder_t *b, const char *scalar, bool otherwise) {
    bool flag = otherwise;
    return scalar != NULL && scalar_flag(b->report, location_of(scalar), scalar, &flag) ? flag
                                                                                        : otherwise;
}

int32_t key_integer(builder_t *b, const char *scalar, int32_t min, int32_t max, int32_t otherwise) {
    int32_t number = otherwise;
    return scalar != NULL &&
                   scalar_integer(b->report, location_of(scalar), scalar, min, max, &number)
               ? number
               : otherwise;
}

uint32_t key_time_ms(builder_t *b, const char *scalar, uint32_t min_ms, uint32_t max_ms,
                     uint32_t otherwise) {
    uint32_t ms = otherwise;
    if (scalar == NULL || !scalar_time_ms(b->report, location_of(scalar), scalar, &ms)) {
        return otherwise;
    }
    if (ms < min_ms || ms > max_ms) {
        report_error(b->report, location_of(scalar), "'%s' is too %s; the %s is %lums", scalar,
                     ms < min_ms ? "short" : "long", ms < min_ms ? "least" : "most",
                     (unsigned long)(ms < min_ms ? min_ms : max_ms));
        return otherwise;
    }
    return ms;
}

size_t key_word(builder_t *b, const char *scalar, const char *what, const char *const *words,
                size_t otherwise) {
    size_t index = otherwise;
    return scalar != NULL &&
                   scalar_keyword(b->report, location_of(scalar), scalar, what, words, &index)
               ? index
               : otherwise;
}
