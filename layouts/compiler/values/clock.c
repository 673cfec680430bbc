/* The types that count seconds: `time`, since midnight, and `duration`. */
#include "layouts/compiler/values/fields.h"
#include "widgets/editors/number.h"

enum { MINUTE = 60, HOUR = 3600, DAY = 24 * HOUR, MAX_DURATION = 9999 * HOUR };

static const char *const clock_hours[] = {"24", "12", NULL};

#define CLOCK_KEYS(KEY)                                                                            \
    KEY(FLAG, seconds, "Show and edit the seconds")                                                \
    KEY(SCALAR, step, "What one detent adds, or a value that holds it")

#define DURATION_KEYS(KEY)                                                                         \
    KEY(SCALAR, digits, "Pad with zeros to so many digits")                                        \
    CLOCK_KEYS(KEY)
SCHEMA_DEFINE(spec_duration, DURATION_KEYS)

#define TIME_KEYS(KEY)                                                                             \
    KEY(SCALAR, hours, "The hours of the clock face", .words = clock_hours)                        \
    KEY(SCALAR, twelve_hour_if, "A condition, under which it shows with am and pm")                \
    CLOCK_KEYS(KEY)
SCHEMA_DEFINE(spec_time, TIME_KEYS)

extern const value_type_t duration_type;

static void read_noon_labels(builder_t *b, value_t *value, location_t needed_at) {
    value->noon_labels[0] = text_stock(b, "am", needed_at);
    value->noon_labels[1] = text_stock(b, "pm", needed_at);
}

static void read_step(builder_t *b, value_t *value, const char *scalar) {
    value->step = value->has_seconds ? 1 : MINUTE;
    value->by_steps = scalar != NULL;
    int32_t step = 0;
    if (scalar == NULL || scalar_names_a_value(scalar) ||
        !scalar_duration(b->report, location_of(scalar), scalar, &step)) {
        return;
    }
    if (step <= 0) {
        report_error(b->report, location_of(scalar), "a step must be above zero");
    } else if (step % value->step != 0) {
        report_error(b->report, location_of(scalar),
                     "a step of %s would not show; make it whole minutes, or write 'seconds: on'",
                     scalar);
    } else {
        value->step = step;
    }
}

static void read_time(builder_t *b, value_t *value) {
    const spec_time_t *own = value->own_keys;
    value->max = DAY - 1;
    value->has_seconds = key_flag(b, own->seconds, false);
    value->to_the_minute = own->seconds == NULL;
    read_step(b, value, own->step);
    if (key_word(b, own->hours, "number of hours", clock_hours, 0) == 1) {
        read_noon_labels(b, value, location_of(own->hours));
    }
}

static void read_duration(builder_t *b, value_t *value) {
    const spec_duration_t *own = value->own_keys;
    value->max = DAY;
    value->has_seconds = key_flag(b, own->seconds, true);
    value->format.digits = (uint8_t)key_integer(b, own->digits, 1, 4, 0);
    read_step(b, value, own->step);
}

static void check_step(builder_t *b, value_t *value, const char *scalar) {
    if (scalar != NULL && scalar_names_a_value(scalar)) {
        step_value_read(b, value, scalar, &duration_type);
        if (value->step_value != NULL && !value->has_seconds &&
            value->step_value->min % MINUTE + value->step_value->step % MINUTE != 0) {
            report_error(b->report, location_of(scalar),
                         "'%s' can hold seconds, which '%s' does not show; keep its 'min' and "
                         "'step' to whole minutes",
                         scalar, value->id);
        }
    } else if (scalar != NULL && value->step > value->max - value->min) {
        report_error(b->report, location_of(scalar), "the step is larger than the range, %s to %s",
                     value_spelled(b->arena, value, value->min),
                     value_spelled(b->arena, value, value->max));
    }
}

static void check_time(builder_t *b, value_t *value) {
    check_step(b, value, ((const spec_time_t *)value->own_keys)->step);
}

static void check_duration(builder_t *b, value_t *value) {
    if (value->max > MAX_DURATION) {
        report_error(b->report, location_of(value->spec->max), "a duration is at most 9999h");
    }
    check_step(b, value, ((const spec_duration_t *)value->own_keys)->step);
}

/* The 12-hour clock is a unit that converts nothing. */
static void read_twelve_hours(builder_t *b, value_t *value) {
    const char *scalar = ((const spec_time_t *)value->own_keys)->twelve_hour_if;
    if (scalar == NULL) {
        return;
    }
    if (value->noon_labels[0] != NULL) {
        report_error(b->report, location_of_key(scalar),
                     "with 'hours: 12' it always has 12 hours; remove one of the two keys");
    }
    value_t *view = ARENA_NEW(b->arena, value_t, 1);
    *view = *value;
    read_noon_labels(b, view, location_of(scalar));
    const unit_t unit = {location_of(scalar), condition_build(b, scalar), view, 1, 1, 0};
    LIST_ADD(b->arena, value->units, unit);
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
    const bool hours = is_time(value) || value->max >= HOUR || !value->has_seconds;
    const uint8_t padded = is_time(value) && !twelve_hours ? 2 : value->format.digits;
    const uint8_t digits = padded > 0 ? padded : 1;
    field_list_t list = {.format.twelve_hours = twelve_hours};
    if (hours) {
        fields_add(&list,
                   (fascia_field_t){HOUR, 0, 0, (uint16_t)(value->max / HOUR), 0, digits, 0});
    }
    fields_add(&list, (fascia_field_t){MINUTE, 60, 0, 59, hours ? ':' : 0, hours ? 2 : digits, 0});
    if (value->has_seconds) {
        fields_add(&list, (fascia_field_t){1, 60, 0, 59, ':', 2, 0});
    }
    fields_lower(l, view, &list);
    if (view->editable && value->by_steps && is_time(value)) {
        view->table->editor = FUNCTION(l->out, fascia_time_step_edit);
    }
}

/* The ends of the range, then the hours that have two digits on a 12-hour clock. */
static const int32_t wide_times[] = {DAY - 1, 0, 10 * HOUR, 12 * HOUR, 22 * HOUR};

const value_type_t time_type = {
    .name = "time",
    .keys = {.shared = "per live context min max optional special", .own = spec_time_keys},
    .read = read_time,
    .check = check_time,
    .read_units = read_twelve_hours,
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
    .keys = {.shared = "per live context min max optional special", .own = spec_duration_keys},
    .read = read_duration,
    .check = check_duration,
    .parse = scalar_duration,
    .spell = spell,
    .lower = lower,
    .stored_as = FASCIA_STORED_DURATION,
    .c_meaning = ", in seconds",
    .is_scalar = true,
};
