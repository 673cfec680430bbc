/* `type: number`. */
#include "widgets/editors/number.h"
#include "layouts/compiler/read/min_max.h"
#include "layouts/compiler/values/fields.h"
#include "layouts/compiler/values/unit.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DIGITS = 10, DIGITS_A_GROUP = 3 };

static const char *const editors[] = {"steps", "digits", "slider", NULL};

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, decimals, "The digits after the point", .offers = "0 1 2 3 4")                     \
    KEY(SCALAR, step, "What one detent adds, or a value that holds it")                            \
    KEY(SCALAR, unit, "A text that follows the digits")                                            \
    KEY(SCALAR, editor, "How it is edited", .words = editors)                                      \
    KEY(FLAG, hex, "Show it in hex")                                                               \
    KEY(SCALAR, digits, "Pad with zeros to so many digits")                                        \
    KEY(SCALAR, group, "A character between each three digits")                                    \
    KEY(LIST, units, spec_unit, "Other units to show and edit it in")                              \
    KEY(FLAG, sign, "Show + too")
SCHEMA_DEFINE(spec_number, KEYS)

static void read_group(builder_t *b, value_t *value, const char *scalar) {
    if (scalar == NULL) {
        return;
    }
    if (strlen(scalar) != 1 || strchr(",.' _", scalar[0]) == NULL) {
        report_error(b->report, location_of(scalar),
                     "'group' is one of , . ' _ and a space; put it in quotes");
    } else if (value->format.hex) {
        report_error(b->report, location_of_key(scalar),
                     "a hex number has no groups; remove 'group'");
    } else if (scalar[0] == '.' && value->decimals > 0) {
        report_error(b->report, location_of(scalar),
                     "'.' is this number's decimal point; group it with a comma or a space");
    } else {
        value->group = scalar[0];
    }
}

static void read_keys(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    const spec_number_t *own = value->own_keys;
    const size_t errors = report_errors(b->report);
    value->decimals = (uint8_t)key_integer(b, own->decimals, 0, 4, 0);
    value->broken = report_errors(b->report) > errors;
    value->unit = text_build(b, own->unit, spec->context, TEXT_UNIT);
    const size_t editor = key_word(b, own->editor, "editor", editors, 0);
    value->by_digit = editor == 1;
    value->slides = editor == 2;
    value->format.hex = key_flag(b, own->hex, false);
    value->format.sign = key_flag(b, own->sign, false);
    value->format.digits =
        (uint8_t)key_integer(b, own->digits, 1, value->format.hex ? 8 : 10 - value->decimals, 0);
    if (spec->max == NULL) {
        report_error(b->report, spec->place, "a number needs 'max'");
        value->broken = true;
    }
    if (value->format.hex && value->decimals > 0) {
        report_error(b->report, location_of_key(own->hex), "a hex number cannot have decimals");
    }
    read_group(b, value, own->group);
    const bool is_named = own->step != NULL && scalar_names_a_value(own->step);
    value->step = value->broken || is_named ? 1 : step_read(b, value, own->step);
    if (value->by_digit && (value->step != 1 || is_named)) {
        report_error(b->report, location_of_key(own->step),
                     "'step' does not apply with 'editor: digits', which reaches every number");
    }
}

static void read_units(builder_t *b, value_t *value) {
    const spec_number_t *own = value->own_keys;
    if (own->units_count > 0 && (value->by_digit || value->format.hex)) {
        report_error(b->report, location_of_collection(own->units),
                     "a number with 'units' is decimal, and is edited by steps; remove '%s'",
                     value->by_digit ? "editor: digits" : "hex");
    } else if (own->units_count > MAX_UNITS) {
        report_error(b->report, location_of_collection(own->units), "a value has at most %d units",
                     MAX_UNITS);
    } else {
        for (size_t i = 0; i < own->units_count; i++) {
            unit_read(b, value, &own->units[i]);
        }
    }
}

static void check_range(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    const spec_number_t *own = value->own_keys;
    const int64_t span = (int64_t)value->max - value->min;
    const char *min = value_spelled(b->arena, value, value->min);
    const char *max = value_spelled(b->arena, value, value->max);
    if (value->format.hex && value->min < 0) {
        report_error(b->report, location_of(spec->min), "a hex number cannot be negative");
    } else if (own->step != NULL && scalar_names_a_value(own->step)) {
        step_value_read(b, value, own->step, value->type);
    } else if (own->step != NULL && value->step > span) {
        report_error(b->report, location_of(own->step),
                     "the step is larger than the range, %s to %s", min, max);
    } else if (own->step != NULL && span % value->step != 0) {
        report_warning(b->report, location_of(own->step),
                       "steps of %s from the min, %s, do not land on the max, %s", own->step, min,
                       max);
    }
}

static bool parse(report_t *report, const value_t *value, location_t place, const char *text,
                  int32_t *number) {
    return scalar_number(report, place, text, value->decimals, number);
}

static const char *spell(arena_t *arena, const value_t *value, int32_t number) {
    const char *digits =
        arena_format(arena, "%s%0*lld", number < 0 ? "-" : "", value->decimals + 1, llabs(number));
    const int whole = (int)strlen(digits) - value->decimals;
    return value->decimals == 0 ? digits
                                : arena_format(arena, "%.*s.%s", whole, digits, digits + whole);
}

static void add_digits(field_list_t *list, const value_t *value, format_t format) {
    const uint16_t base = format.hex ? 16 : 10;
    const int64_t largest = -(int64_t)value->min > value->max ? -(int64_t)value->min : value->max;
    const int wanted = (format.digits > 0 ? format.digits : 1) + value->decimals;
    const int least = MIN(wanted, format.hex ? 8 : MAX_DIGITS);
    list->format.has_sign = value->min < 0 || format.sign;
    list->format.shows_plus = format.sign;
    list->format.is_hex = format.hex;
    list->format.is_grouped = value->group != 0 && !format.hex && !format.numeral;
    if (list->format.has_sign) {
        fields_add(list, (fascia_field_t){.unit = 0});
    }
    int64_t unit = 1;
    int digits = 1;
    for (; digits < least || unit * base <= largest; digits++) {
        unit *= base;
    }
    for (; digits > 0; digits--, unit /= base) {
        const uint16_t high = (uint16_t)(largest / unit < base ? largest / unit : base - 1);
        const int whole = digits - value->decimals;
        uint8_t before = whole == 0 ? '.' : 0;
        if (list->format.is_grouped && whole > 0 && whole % DIGITS_A_GROUP == 0 &&
            list->format.count > list->format.has_sign) {
            before = (uint8_t)value->group;
        }
        fields_add(list, (fascia_field_t){(uint32_t)unit, base, 0, high, before, 1, 0});
    }
    const uint8_t optional = (uint8_t)(list->format.count - least);
    list->format.optional = optional > list->format.has_sign ? optional : 0;
}

static void lower(lower_t *l, value_view_t *view) {
    const format_t format = view->format;
    if (view->value->by_digit || format.digits > 0 || format.hex || format.sign ||
        view->value->group != 0) {
        field_list_t list = {0};
        add_digits(&list, view->value, format);
        fields_lower(l, view, &list);
    } else {
        view->table->printer = FUNCTION(l->out, fascia_number_print);
        fascia_number_format_t *plain = TABLE(l->out, number_format);
        plain->unit = format.bare ? NULL : lower_text(l, view->value->unit);
        plain->decimals = view->value->decimals;
        view->table->format = table_share(l->out, plain);
    }
}

const value_type_t number_type = {
    .name = "number",
    .keys = {.shared = "per live controls context min max wrap optional special",
             .own = spec_number_keys},
    .read = read_keys,
    .check = check_range,
    .read_units = read_units,
    .parse_for = parse,
    .spell = spell,
    .lower = lower,
    .stored_as = FASCIA_STORED_NUMBER,
    .is_decimal = true,
    .is_scalar = true,
    .is_stepped = true,
    .has_suffix = true,
};
