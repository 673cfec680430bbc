/* What must hold of every value at all times, worked out from the model and not by the runtime. */
#ifndef TESTS_SOAK_LIMITS_H
#define TESTS_SOAK_LIMITS_H

#include "tools/play/rig.h"

#include <time.h>
#include <utf8proc.h>

/* An index beyond an array's end, or any index of a lone value, is kept to what there is. */
static inline value_ref_t element_of(value_t *value, size_t element) {
    return (value_ref_t){value, value->index != NULL, (uint8_t)(element % value_elements(value))};
}

static inline bool is_true_date(int32_t date) {
    struct tm day = {
        .tm_year = date / 10000 - 1900, .tm_mon = date / 100 % 100 - 1, .tm_mday = date % 100};
    (void)timegm(&day); /* which carries a day that does not exist into the next month */
    return day.tm_mon + 1 == date / 100 % 100 && day.tm_mday == date % 100;
}

static inline bool is_among(const characters_t *characters, uint32_t character) {
    for (size_t i = 0; i < characters->count; i++) {
        if (characters->at[i] == character) {
            return true;
        }
    }
    return false;
}

/* Unicode's categories from the first of punctuation to spaces, with symbols between, but no emoji.
 */
static inline bool is_punctuation(utf8proc_int32_t character) {
    const utf8proc_category_t category = utf8proc_category(character);
    return category >= UTF8PROC_CATEGORY_PC && category <= UTF8PROC_CATEGORY_ZS &&
           category != UTF8PROC_CATEGORY_SO;
}

/* Each returns what is wrong, or NULL. */
static inline const char *text_fault(const rig_t *rig, value_ref_t ref) {
    const uint8_t *text = (const uint8_t *)host_get_text(rig->ui, ref);
    for (int length = 1; *text != '\0'; length++) {
        utf8proc_int32_t character;
        const utf8proc_ssize_t bytes = utf8proc_iterate(text, -1, &character);
        if (bytes <= 0 || length > ref.value->length) {
            return bytes <= 0 ? "is not UTF-8" : "is too long";
        }
        if ((character < ' ' || character > '~') && character != FASCIA_REPLACEMENT &&
            !is_punctuation(character) && !is_among(&ref.value->charset, character) &&
            !is_among(&rig->lowered->model->characters, character)) {
            return "holds a character outside its charset";
        }
        text += bytes;
    }
    return NULL;
}

static inline const char *number_fault(const rig_t *rig, value_ref_t ref) {
    const value_t *value = ref.value;
    const int32_t number = host_get(rig->ui, ref);
    if (value->optional && number == value_highest(value)) {
        return NULL;
    }
    if (number < value->min || number > value->max) {
        return "is out of range";
    }
    if (value->type->stored_as == FASCIA_STORED_DATE && !is_true_date(number)) {
        return "is no date";
    }
    const int32_t least =
        value->at_least ? host_get(rig->ui, element_of(value->at_least, ref.element)) : value->min;
    const int32_t most =
        value->at_most ? host_get(rig->ui, element_of(value->at_most, ref.element)) : value->max;
    const bool within = least <= most ? number >= least && number <= most
                                      : number == least || number == most; /* they have crossed */
    return within ? NULL : "is beyond a limit that it follows";
}

static inline const char *value_fault(const rig_t *rig, value_ref_t ref) {
    return ref.value->type->is_text ? text_fault(rig, ref) : number_fault(rig, ref);
}

#endif
