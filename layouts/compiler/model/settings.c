/* The `settings` key, and what would keep a saved value from coming back. */
#include "layouts/compiler/model/builder.h"

enum { DEFAULT_DELAY_MS = 2000, DEFAULT_LONGEST_DELAY_MS = 600000 };

/* A value that is not saved has its default at a start, and one that is not kept has it after a
 * factory reset. It then takes its followers along. */
static void check_limit(builder_t *b, const value_t *value, const value_t *leader, bool is_max) {
    if (leader == NULL || leader->broken ||
        (is_max ? leader->initial >= value->max : leader->initial <= value->min)) {
        return;
    }
    const location_t place = location_of(is_max ? value->spec->max : value->spec->min);
    const char *end = is_max ? "highest" : "lowest";
    if (!leader->persist) {
        report_warning(
            b->report, place,
            "'%s' is saved but its limit '%s' is not, so loading can change it; give '%s' "
            "'persist: true', or its %s value as its default",
            value->id, leader->id, leader->id, end);
    } else if (value->keep_on_reset && !leader->keep_on_reset) {
        report_warning(
            b->report, place,
            "'%s' is kept on a reset but its limit '%s' is not, so a reset can change it; "
            "give '%s' 'keep_on_reset: true', or its %s value as its default",
            value->id, leader->id, leader->id, end);
    }
}

static void read_keep_on_reset(builder_t *b, value_t *value) {
    const bool kept = !value->broken && key_flag(b, value->spec->keep_on_reset, false);
    if (kept && !value->persist) {
        report_error(b->report, location_of(value->spec->keep_on_reset),
                     "'keep_on_reset' needs 'persist: true'; a factory reset leaves other values "
                     "alone anyway");
    }
    value->keep_on_reset = kept && value->persist;
}

void settings_build(builder_t *b, const spec_settings_t *written) {
    static const spec_settings_t absent;
    const spec_settings_t *spec = written != NULL ? written : &absent;
    model_t *model = b->model;
    const uint32_t delay_ms = key_time_ms(b, spec->delay, 0, MAX_TIME_MS, DEFAULT_DELAY_MS);
    model->settings.delay_ms = delay_ms;
    model->settings.longest_delay_ms =
        key_time_ms(b, spec->longest_delay, delay_ms, MAX_TIME_MS,
                    delay_ms > DEFAULT_LONGEST_DELAY_MS ? delay_ms : DEFAULT_LONGEST_DELAY_MS);
    for (size_t i = 0; i < model->values.count; i++) {
        read_keep_on_reset(b, model->values.at[i]);
    }
    bool any_persists = false;
    for (size_t i = 0; i < model->values.count; i++) {
        const value_t *value = model->values.at[i];
        any_persists |= value->persist || value->broken;
        if (value->persist && !value->broken) {
            check_limit(b, value, value->at_least, false);
            check_limit(b, value, value->at_most, true);
        }
    }
    if (written != NULL && !any_persists) {
        report_warning(b->report, written->place,
                       "'settings' has no effect, as no value has 'persist: true'");
    }
}
