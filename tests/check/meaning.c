#include "tests/check/meaning.h"

#include "core/values/condition.h"

#include <stdlib.h>

const char *meaning_append(const meaning_t *m, const char *text, uint32_t character) {
    return character == ' '
               ? text
               : arena_format(m->arena, "%s%s", text, character_utf8(m->arena, character));
}

const char *meaning_of_text(const meaning_t *m, const text_t *text) {
    const value_ref_t language = {.value = m->model->language};
    const char *whole = "";
    const phrase_t *phrase =
        text != NULL ? &text->phrases[language.value != NULL ? host_get(m->ui, language) : 0]
                     : NULL;
    for (size_t i = 0; phrase != NULL && i < phrase->parts.count; i++) {
        const part_t *part = &phrase->parts.at[i];
        if (part->kind == PART_VALUE) {
            whole = arena_format(m->arena, "%s%s", whole, meaning_of_value(m, part->placeholder));
        } else if (part->kind != PART_NEWLINE) {
            whole = meaning_append(
                m, whole, part->kind == PART_GLYPH ? part->glyph->code_point : part->character);
        }
    }
    return whole;
}

static long scale_of(const value_t *value) {
    static const long scales[] = {1, 10, 100, 1000, 10000};
    return scales[value->decimals];
}

static const char *number_text(const meaning_t *m, const value_t *value, format_t format,
                               long number) {
    const char *sign = number < 0 ? "-" : format.sign || value->format.sign ? "+" : "";
    const char *fraction = value->decimals > 0 ? arena_format(m->arena, ".%0*ld", value->decimals,
                                                              labs(number) % scale_of(value))
                                               : "";
    return arena_format(m->arena, "%s%0*ld%s%s", sign,
                        format.digits > 0 ? format.digits : value->format.digits,
                        labs(number) / scale_of(value), fraction,
                        format.bare ? "" : meaning_of_text(m, value->unit));
}

static const char *clock_text(const meaning_t *m, const value_t *value, int seconds) {
    const int hours = seconds / 3600;
    const char *rest = value->step == 1
                           ? arena_format(m->arena, "%02d:%02d", seconds / 60 % 60, seconds % 60)
                           : arena_format(m->arena, "%02d", seconds / 60 % 60);
    if (value->noon_labels[0] != NULL) {
        return arena_format(m->arena, "%d:%s%s", hours % 12 == 0 ? 12 : hours % 12, rest,
                            meaning_of_text(m, value->noon_labels[hours >= 12]));
    }
    if (value->type->stored_as == FASCIA_STORED_DURATION && value->max < 3600) {
        return rest + (*rest == '0');
    }
    return arena_format(m->arena, "%0*d:%s", value->type->stored_as == FASCIA_STORED_TIME ? 2 : 1,
                        hours, rest);
}

const char *meaning_of_value(const meaning_t *m, const placeholder_t *placeholder) {
    const value_t *value = placeholder->ref.value;
    if (value->type->is_text) {
        const char *whole = "";
        for (const char *at = host_get_text(m->ui, placeholder->ref); *at != '\0';) {
            whole = meaning_append(m, whole, fascia_utf8_next(&at));
        }
        return whole;
    }
    const int32_t number = host_get(m->ui, placeholder->ref);
    switch (value->type->stored_as) {
    case FASCIA_STORED_NUMBER:
        return number_text(m, value, placeholder->format, number);
    case FASCIA_STORED_TOGGLE:
    case FASCIA_STORED_CHOICE:
        return meaning_of_text(m, value->labels.at[number]);
    case FASCIA_STORED_TIME:
    case FASCIA_STORED_DURATION:
        return clock_text(m, value, number);
    default:
        return value_spelled(m->arena, value, number);
    }
}

bool meaning_holds(const meaning_t *m, const condition_t *condition) {
    uint8_t next = condition == NULL ? FASCIA_TRUE : condition->tests.count > 0 ? 0 : FASCIA_FALSE;
    while (next < FASCIA_FALSE) {
        const test_t *test = &condition->tests.at[next];
        const int64_t left = host_get(m->ui, test->left);
        const int64_t right =
            (int64_t)test->number * (test->kind == TEST_VALUE ? host_get(m->ui, test->right) : 1);
        const unsigned order = left < right   ? FASCIA_LESS
                               : left > right ? FASCIA_GREATER
                                              : FASCIA_EQUAL;
        next = (test->passes & order) != 0 ? test->if_passed : test->if_failed;
    }
    return next == FASCIA_TRUE;
}
