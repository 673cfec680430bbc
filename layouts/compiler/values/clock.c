/* The types that count seconds: `time`, since midnight, and `duration`. */
#include "layouts/compiler/values/fields.h"

enum { MINUTE = 60, HOUR = 3600, DAY = 24 * HOUR, MAX_DURATION = 9999 * HOUR };

static const char *const clock_hours[] = {"24", "12", NULL};

#define DURATION_KEYS(KEY) KEY(FLAG, seconds, "Show and edit the seconds")
SCHEMA_DEFINE(spec_duration, DURATION_KEYS)

#define TIME_KEYS(KEY)                                                                             \
    KEY(SCALAR, hours, "The hours of the clock face", .words = clock_hours)                        \
    DURATION_KEYS(KEY)
SCHEMA_DEFINE(spec_time, TIME_KEYS)

static void read_time(builder_t *b, value_t *value) {
    const spec_time_t *own = value->own_keys;
    value->max = DAY - 1;
    value->step = key_flag(b, own->seconds, false) ? 1 : MINUTE;
    value->to_the_minute = own->seconds == NULL;
    if (key_word(b, own->hours, "number of hours", clock_hours, 0) == 1) {
        value->noon_labels[0] = text_stock(b, "am", location_of(own->hours));
        value->noon_labels[1] = text_stock(b, "pm", location_of(own->hours));
    }
}

static void read_duration(builder_t *b, value_t *value) {
    const spec_duration_t *own = value->own_keys;
    value->max = DAY;
    value->step = key_flag(b, own->seconds, true) ? 1 : MINUTE;
}

static void check_duration(builder_t *b, value_t *value) {
    if (value->max > MAX_DURATION) {
        report_error(b->report, location_of(value->spec->max), "a duration is at most 9999h");
    }
}

static bool is_time(const value_t *value) {
    return value->type->read == read_time;
}

static const char *spell(arena_t *arena, const value_t *value, int32_t number) {
    const unsigned all = (uint32_t)number;
    const char *start =
        arena_format(arena, "%0*u:%02u", is_time(value) ? 2 : 1, all / HOUR, all / MINUTE % 60);
    return is_time(value) && number % MINUTE == 0
               ? start
               : arena_format(arena, "%s:%02u", start, all % MINUTE);
}

static void lower(lower_t *l, value_view_t *view) {
    const value_t *value = view->value;
    const bool twelve_hours = value->noon_labels[0] != NULL;
    const bool hours = is_time(value) || value->max >= HOUR || value->step > 1;
    field_list_t list = {.format.twelve_hours = twelve_hours};
    if (hours) {
        const uint8_t digits = is_time(value) && !twelve_hours ? 2 : 1;
        fields_add(&list,
                   (fascia_field_t){HOUR, 0, 0, (uint16_t)(value->max / HOUR), 0, digits, 0});
    }
    fields_add(&list, (fascia_field_t){MINUTE, 60, 0, 59, hours ? ':' : 0, hours ? 2 : 1, 0});
    if (value->step == 1) {
        fields_add(&list, (fascia_field_t){1, 60, 0, 59, ':', 2, 0});
    }
    fields_lower(l, view, &list);
}

/* The ends of the range, then the hours that have two digits on a 12-hour clock. */
static const int32_t wide_times[] = {DAY - 1, 0, 10 * HOUR, 12 * HOUR, 22 * HOUR};

const value_type_t time_type = {
    .name = "time",
    .keys = {.shared = "per live min max", .own = spec_time_keys},
    .read = read_time,
    .parse = scalar_time_of_day,
    .spell = spell,
    .lower = lower,
    .stored_as = FASCIA_STORED_TIME,
    .c_meaning = ", in seconds since midnight",
    .wide = {wide_times, sizeof wide_times / sizeof *wide_times},
    .is_scalar = true,
    .has_suffix = true,
};

const value_type_t duration_type = {
    .name = "duration",
    .keys = {.shared = "per live min max", .own = spec_duration_keys},
    .read = read_duration,
    .check = check_duration,
    .parse = scalar_duration,
    .spell = spell,
    .lower = lower,
    .stored_as = FASCIA_STORED_DURATION,
    .c_meaning = ", in seconds",
    .is_scalar = true,
};
