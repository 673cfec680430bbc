/* The readers of scalar.h for times and dates. */
#include "layouts/compiler/read/scalar.h"

#include "core/values/date.h"
#include "layouts/compiler/read/numeral.h"

#include <string.h>
#include <strings.h>

enum {
    SECOND_MS = 1000,
    MINUTE_S = 60,
    HOUR_S = 60 * MINUTE_S,
    MAX_TIME_DAYS = 24,
    MAX_TIME_MS = MAX_TIME_DAYS * 24 * HOUR_S * SECOND_MS,
    TIME_DECIMALS = 3,
};

typedef struct {
    const char *example, *grain_name;
    int64_t grain_ms;
} time_form_t;

static int64_t unit_ms(const char *unit) {
    static const struct {
        const char *name;
        int32_t ms;
    } units[] = {
        {"ms", 1}, {"s", SECOND_MS}, {"min", MINUTE_S * SECOND_MS}, {"h", HOUR_S * SECOND_MS}};
    for (size_t i = 0; i < sizeof units / sizeof *units; i++) {
        if (strcasecmp(unit, units[i].name) == 0) {
            return units[i].ms;
        }
    }
    return 0;
}

/* A number with a unit, as a count of the form's grains. A huge one comes out as INT64_MAX. */
static bool read_span(report_t *report, location_t location, const char *text,
                      const time_form_t *form, int64_t *grains) {
    const numeral_t numeral = numeral_read(text, TIME_DECIMALS);
    if (numeral_refuse_comma(report, location, text, &numeral)) {
        return false;
    }
    const bool is_bare = numeral.has_digits && *numeral.rest == '\0';
    const int64_t unit = is_bare && numeral.scaled == 0 ? 1 : unit_ms(numeral.rest);
    if (!numeral.has_digits || unit == 0 || numeral.scaled < 0) {
        report_error(report, location, "'%s' %s; write it like %s", text,
                     is_bare ? "has no unit" : "is not a time", form->example);
        return false;
    }
    int64_t us = 0;
    if (__builtin_mul_overflow(numeral.scaled, unit, &us)) {
        *grains = INT64_MAX;
        return true;
    }
    if (numeral.decimals > TIME_DECIMALS || us % (form->grain_ms * 1000) != 0) {
        report_error(report, location, "'%s' is too fine; round it to whole %s", text,
                     form->grain_name);
        return false;
    }
    *grains = us / (form->grain_ms * 1000);
    return true;
}

bool scalar_time_ms(report_t *report, location_t location, const char *text, uint32_t *ms) {
    static const time_form_t form = {"250ms, 1.5s, 5min or 2h", "milliseconds", 1};
    int64_t count = 0;
    if (!read_span(report, location, text, &form, &count)) {
        return false;
    }
    if (count > MAX_TIME_MS) {
        report_error(report, location, "'%s' is longer than the limit of %d days", text,
                     MAX_TIME_DAYS);
        return false;
    }
    *ms = (uint32_t)count;
    return true;
}

/* A colon and two digits below 60, added as the next base-60 digit of *total. */
static bool read_sixtieths(const char **at, int64_t *total) {
    const char *digits = *at + 1;
    int32_t part = 0;
    if (**at != ':' || !numeral_field(&digits, 2, &part) || digits != *at + 3 || part >= 60) {
        return false;
    }
    *at = digits;
    *total = *total * 60 + part;
    return true;
}

static bool read_clock_span(const char *at, int64_t *seconds) {
    int32_t first = 0;
    if (!numeral_field(&at, 9, &first)) {
        return false;
    }
    *seconds = first;
    return read_sixtieths(&at, seconds) && (*at == '\0' || read_sixtieths(&at, seconds)) &&
           *at == '\0';
}

bool scalar_duration(report_t *report, location_t location, const char *text, int32_t *seconds) {
    static const time_form_t form = {"90s, 5min, 2h, m:ss or h:mm:ss", "seconds", SECOND_MS};
    int64_t count = 0;
    if (!read_clock_span(text, &count) && !read_span(report, location, text, &form, &count)) {
        return false;
    }
    if (count > INT32_MAX) {
        report_error(report, location, "'%s' is longer than the limit of %d seconds", text,
                     INT32_MAX);
        return false;
    }
    *seconds = (int32_t)count;
    return true;
}

static bool read_time_of_day(const char *at, int32_t *seconds) {
    int32_t hour = 0;
    int64_t past_hour = 0;
    if (!numeral_field(&at, 2, &hour)) {
        return false;
    }
    const bool has_minutes = read_sixtieths(&at, &past_hour);
    if (!read_sixtieths(&at, &past_hour)) {
        past_hour *= MINUTE_S;
    }
    const bool is_pm = numeral_word(&at, "pm");
    const bool has_half = is_pm || numeral_word(&at, "am");
    if (*at != '\0' || (has_half ? hour < 1 || hour > 12 : hour > 23 || !has_minutes)) {
        return false;
    }
    hour = has_half ? hour % 12 + (is_pm ? 12 : 0) : hour;
    *seconds = hour * HOUR_S + (int32_t)past_hour;
    return true;
}

bool scalar_time_of_day(report_t *report, location_t location, const char *text, int32_t *seconds) {
    if (!read_time_of_day(text, seconds)) {
        report_error(report, location,
                     "'%s' is not a time of day; write it like 07:30, 07:30:15 or 7:30pm", text);
        return false;
    }
    return true;
}

bool scalar_date(report_t *report, location_t location, const char *text, int32_t *date) {
    const char *at = text;
    int32_t year = 0;
    int32_t month = 0;
    int32_t day = 0;
    if (!(numeral_field(&at, 4, &year) && at == text + 4 && numeral_word(&at, "-") &&
          numeral_field(&at, 2, &month) && numeral_word(&at, "-") && numeral_field(&at, 2, &day) &&
          *at == '\0')) {
        report_error(report, location,
                     "'%s' is not a date; write year-month-day, such as 2031-02-28", text);
        return false;
    }
    if (month < 1 || month > 12 || day < 1 ||
        day > fascia_days_in_month((uint16_t)year, (uint8_t)month)) {
        report_error(report, location, "there is no such day as '%s'; the order is year-month-day",
                     text);
        return false;
    }
    *date = year * 10000 + month * 100 + day;
    return true;
}
