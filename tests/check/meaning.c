#include "tests/check/meaning.h"

#include "core/values/condition.h"

#include <stdlib.h>
#include <string.h>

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

static const char *grouped(const meaning_t *m, const char *digits, char mark) {
    const int before = (int)strlen(digits) - 3;
    if (mark == 0 || before <= 0) {
        return digits;
    }
    return arena_format(m->arena, "%s%c%s", grouped(m, arena_copy(m->arena, digits, before), mark),
                        mark, digits + before);
}

static const char *numeral_text(const meaning_t *m, const value_t *value, format_t format,
                                long number) {
    const char *sign = number < 0 ? "-" : format.sign || value->format.sign ? "+" : "";
    const char *fraction = value->decimals > 0 ? arena_format(m->arena, ".%0*ld", value->decimals,
                                                              labs(number) % scale_of(value))
                                               : "";
    const char *whole =
        arena_format(m->arena, "%0*ld", format.digits > 0 ? format.digits : value->format.digits,
                     labs(number) / scale_of(value));
    return arena_format(m->arena, "%s%s%s", sign, grouped(m, whole, value->group), fraction);
}

static const char *clock_text(const meaning_t *m, const value_t *value, int seconds) {
    const int hours = seconds / 3600;
    const char *rest = value->has_seconds
                           ? arena_format(m->arena, "%02d:%02d", seconds / 60 % 60, seconds % 60)
                           : arena_format(m->arena, "%02d", seconds / 60 % 60);
    if (value->noon_labels[0] != NULL) {
        return arena_format(m->arena, "%d:%s", hours % 12 == 0 ? 12 : hours % 12, rest);
    }
    if (value->type->stored_as == FASCIA_STORED_DURATION && value->max < 3600) {
        return rest + (*rest == '0' && value->format.digits == 0);
    }
    return arena_format(m->arena, "%0*d:%s",
                        value->type->stored_as == FASCIA_STORED_TIME ? 2 : value->format.digits,
                        hours, rest);
}

static const char *dashed(const meaning_t *m, const char *text) {
    char *dashes = arena_format(m->arena, "%s", text);
    for (char *at = dashes; (at = strpbrk(at, "+0123456789")) != NULL;) {
        *at = '-';
    }
    return dashes;
}

/* A number, a time or a duration, in the first unit that holds. */
static const char *quantity_text(const meaning_t *m, const value_t *value, format_t format,
                                 int32_t number) {
    if (value_special_label(value, number) != NULL) {
        return meaning_of_text(m, value_special_label(value, number));
    }
    const bool is_unset = number > value->max;
    const value_t *view = value;
    long shown = is_unset ? value->max : number;
    for (size_t i = 0; i < value->units.count && view == value; i++) {
        const unit_t *unit = &value->units.at[i];
        if (meaning_holds(m, unit->when)) {
            view = unit->view;
            shown = view->min +
                    ((shown - value->min) * unit->numerator + unit->bias) / unit->denominator;
        }
    }
    const char *digits = value->type->is_decimal ? numeral_text(m, view, format, shown)
                                                 : clock_text(m, view, (int)shown);
    const text_t *suffix =
        view->unit != NULL || is_unset ? view->unit : view->noon_labels[shown >= 12L * 3600];
    return arena_format(m->arena, "%s%s", is_unset ? dashed(m, digits) : digits,
                        format.bare ? "" : meaning_of_text(m, suffix));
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
    case FASCIA_STORED_TIME:
    case FASCIA_STORED_DURATION:
        return quantity_text(m, value, placeholder->format, number);
    case FASCIA_STORED_TOGGLE:
    case FASCIA_STORED_CHOICE:
        return meaning_of_text(m, value->labels.at[number]);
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
