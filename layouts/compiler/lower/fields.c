/* The parts of times, dates, durations, addresses and numbers that go by digit. */
#include "layouts/compiler/lower/lower.h"

enum { MAX_FIELDS = 11, MINUTE = 60, HOUR = 3600 };

typedef struct {
    fascia_field_t at[MAX_FIELDS];
    uint8_t count, first, least, flags;
} parts_t;

bool value_edits_fields(const value_t *value) {
    return value->type > VALUE_TEXT || value->by_digit;
}

bool value_has_fields(const value_t *value, format_t format) {
    return value_edits_fields(value) || format.digits > 0 || format.hex || format.sign;
}

/* select leads from each part to the one that is added after it. */
static void add(parts_t *parts, fascia_field_t field) {
    if (parts->count > 0) {
        parts->at[parts->count - 1].next = parts->count;
    }
    field.next = FASCIA_NO_FIELD;
    parts->at[parts->count++] = field;
}

static void add_digits(parts_t *parts, const value_t *value, format_t format) {
    const uint16_t base = format.hex ? 16 : 10;
    const int64_t largest = -(int64_t)value->min > value->max ? -(int64_t)value->min : value->max;
    parts->least = (uint8_t)((format.digits > 0 ? format.digits : 1) + value->decimals);
    if (format.hex && parts->least > 8) {
        parts->least = 8;
    }
    parts->flags =
        (uint8_t)((value->min < 0 ? FASCIA_FIELDS_SIGNED : 0) |
                  (format.sign ? FASCIA_FIELDS_PLUS : 0) | (format.hex ? FASCIA_FIELDS_HEX : 0));
    if (value->min < 0 || format.sign) {
        add(parts, (fascia_field_t){.unit = 0});
    }
    int64_t unit = 1;
    int digits = 1;
    for (; digits < parts->least || unit * base <= largest; digits++) {
        unit *= base;
    }
    for (; digits > 0; digits--, unit /= base) {
        const uint16_t high = (uint16_t)(largest / unit < base ? largest / unit : base - 1);
        add(parts, (fascia_field_t){(uint32_t)unit, base, 0, high,
                                    digits == value->decimals ? '.' : 0, 1, 0});
    }
}

static void add_clock(parts_t *parts, const value_t *value) {
    const bool time = value->type == VALUE_TIME;
    const bool hours = time || value->max >= HOUR || value->step > 1;
    if (hours) {
        const uint8_t digits = time && value->noon_labels[0] == NULL ? 2 : 1;
        add(parts, (fascia_field_t){HOUR, 0, 0, (uint16_t)(value->max / HOUR), 0, digits, 0});
    }
    add(parts, (fascia_field_t){MINUTE, 60, 0, 59, hours ? ':' : 0, hours ? 2 : 1, 0});
    if (value->step == 1) {
        add(parts, (fascia_field_t){1, 60, 0, 59, ':', 2, 0});
    }
    parts->flags = value->noon_labels[0] != NULL ? FASCIA_FIELDS_TWELVE_HOURS : 0;
}

/* However it is written, an edit goes from the year to the day, as each limits the next. */
static void add_date(parts_t *parts, const value_t *value) {
    static const uint8_t places[][4] = {[DATE_YMD] = {0, 1, 2, FASCIA_NO_FIELD},
                                        [DATE_DMY] = {2, 1, 0, FASCIA_NO_FIELD},
                                        [DATE_MDY] = {2, 0, 1, FASCIA_NO_FIELD}};
    static const uint8_t separators[] = {[DATE_YMD] = '-', [DATE_DMY] = '.', [DATE_MDY] = '/'};
    const fascia_field_t fields[] = {
        {10000, 0, (uint16_t)(value->min / 10000), (uint16_t)(value->max / 10000), 0, 4, 0},
        {100, 100, 1, 12, 0, 2, 0},
        {1, 100, 1, 31, 0, 2, 0},
    };
    const uint8_t *place = places[value->order];
    parts->first = place[0];
    for (; parts->count < 3; parts->count++, place++) {
        fascia_field_t *field = &parts->at[*place];
        *field = fields[parts->count];
        field->before = *place > 0 ? separators[value->order] : 0;
        field->next = place[1];
    }
}

static const fascia_field_t *lower_parts(lower_t *l, const parts_t *parts) {
    fascia_field_t *fields = ARRAY(l->out, fascia_field_t, "field_list", parts->count);
    for (size_t i = 0; i < parts->count; i++) {
        SET(l->out, &fields[i], unit, parts->at[i].unit);
        SET(l->out, &fields[i], modulus, parts->at[i].modulus);
        SET(l->out, &fields[i], low, parts->at[i].low);
        SET(l->out, &fields[i], high, parts->at[i].high);
        SET(l->out, &fields[i], before, parts->at[i].before);
        SET(l->out, &fields[i], digits, parts->at[i].digits);
        SET(l->out, &fields[i], next, parts->at[i].next);
    }
    return table_share(l->out, fields);
}

const fascia_fields_t *lower_fields(lower_t *l, const value_t *value, format_t format) {
    parts_t parts = {.least = MAX_FIELDS};
    if (value->type == VALUE_NUMBER) {
        add_digits(&parts, value, format);
    } else if (value->type == VALUE_DATE) {
        add_date(&parts, value);
    } else if (value->type == VALUE_IPV4) {
        for (int shift = 24; shift >= 0; shift -= 8) {
            add(&parts, (fascia_field_t){1U << shift, 256, 0, 255, shift < 24 ? '.' : 0, 1, 0});
        }
    } else {
        add_clock(&parts, value);
    }
    fascia_fields_t *fields = TABLE(l->out, fascia_fields_t, "fields");
    SET_TABLE(l->out, fields, fields, lower_parts(l, &parts));
    if (!format.bare) {
        SET_TABLE(l->out, fields, suffix[0],
                  lower_text(l, value->unit != NULL ? value->unit : value->noon_labels[0]));
        SET_TABLE(l->out, fields, suffix[1], lower_text(l, value->noon_labels[1]));
    }
    SET(l->out, fields, count, parts.count);
    SET(l->out, fields, first, parts.first);
    SET(l->out, fields, least, parts.least);
    SET(l->out, fields, flags, parts.flags);
    return table_share(l->out, fields);
}
