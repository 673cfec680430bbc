/* `type: date`, held as the number YYYYMMDD. */
#include "core/values/date.h"
#include "layouts/compiler/values/fields.h"

enum { DATE_YMD, DATE_DMY, DATE_MDY };

static const char *const orders[] = {"ymd", "dmy", "mdy", NULL};

#define KEYS(KEY) KEY(SCALAR, order, "Of a date's year, month and day", .words = orders)
SCHEMA_DEFINE(spec_date, KEYS)

static void read_keys(builder_t *b, value_t *value) {
    const spec_date_t *own = value->own_keys;
    value->min = 20000101;
    value->max = 20991231;
    value->order = (uint8_t)key_word(b, own->order, "order", orders, DATE_YMD);
}

static const char *spell(arena_t *arena, const value_t *value, int32_t number) {
    (void)value;
    const unsigned date = (uint32_t)number;
    return arena_format(arena, "%04u-%02u-%02u", date / 10000, date / 100 % 100, date % 100);
}

/* However it is written, an edit goes from the year to the day, as each limits the next. */
static void lower(lower_t *l, value_view_t *view) {
    const value_t *value = view->value;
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
    field_list_t list = {.format.first = place[0]};
    for (; list.format.count < 3; list.format.count++, place++) {
        fascia_field_t *field = &list.at[*place];
        *field = fields[list.format.count];
        field->before = *place > 0 ? separators[value->order] : 0;
        field->next = place[1];
    }
    view->rules->corrector = FUNCTION(l->out, fascia_date_correct);
    fields_lower(l, view, &list);
}

const value_type_t date_type = {
    .name = "date",
    .keys = {.shared = "per live context min max optional special", .own = spec_date_keys},
    .read = read_keys,
    .parse = scalar_date,
    .spell = spell,
    .lower = lower,
    .stored_as = FASCIA_STORED_DATE,
    .c_meaning = ", as the number YYYYMMDD",
};
