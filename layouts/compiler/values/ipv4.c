/* `type: ipv4`, such as 192.0.2.1, with its first part in the top byte. */
#include "layouts/compiler/read/numeral.h"
#include "layouts/compiler/values/fields.h"

static void read_keys(builder_t *b, value_t *value) {
    (void)b;
    value->min = INT32_MIN;
    value->max = INT32_MAX;
}

static bool parse(report_t *report, location_t place, const char *text, int32_t *address) {
    const char *at = text;
    uint32_t bits = 0;
    for (int i = 0; i < 4; i++) {
        int32_t part = 0;
        if (!numeral_field(&at, 3, &part) || part > UINT8_MAX || *at++ != (i < 3 ? '.' : '\0')) {
            report_error(report, place,
                         "'%s' is not an IPv4 address; write four numbers from 0 to 255, such as "
                         "192.0.2.1",
                         text);
            return false;
        }
        bits = bits << 8 | (uint32_t)part;
    }
    *address = (int32_t)bits;
    return true;
}

static const char *spell(arena_t *arena, const value_t *value, int32_t number) {
    (void)value;
    const unsigned bits = (uint32_t)number;
    return arena_format(arena, "%u.%u.%u.%u", bits >> 24, bits >> 16 & 0xFF, bits >> 8 & 0xFF,
                        bits & 0xFF);
}

static void lower(lower_t *l, value_view_t *view) {
    field_list_t list = {.format.is_address = true};
    for (int shift = 24; shift >= 0; shift -= 8) {
        fields_add(&list, (fascia_field_t){1U << shift, 256, 0, 255, shift < 24 ? '.' : 0, 1, 0});
    }
    fields_lower(l, view, &list);
}

const value_type_t ipv4_type = {
    .name = "ipv4",
    .keys = {.shared = "per live"},
    .read = read_keys,
    .parse = parse,
    .spell = spell,
    .lower = lower,
    .stored_as = FASCIA_STORED_IPV4,
    .c_type = "uint32_t",
    .c_meaning = "the first part is the top byte",
    .any_setting = "any address",
    .wide = {(const int32_t[]){-1}, 1},
    .is_unordered = true,
};
