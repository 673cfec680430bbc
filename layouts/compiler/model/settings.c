/* The `settings` key, and what would keep a saved value from coming back. */
#include "layouts/compiler/model/builder.h"

enum { DEFAULT_DELAY_MS = 2000, DEFAULT_LONGEST_DELAY_MS = 600000 };

/* At a start, a value that is not saved has its default, and takes its followers along. */
static void check_limit(builder_t *b, const value_t *value, const value_t *leader, bool is_max) {
    if (leader == NULL || leader->persist || leader->broken ||
        (is_max ? leader->initial >= value->max : leader->initial <= value->min)) {
        return;
    }
    report_warning(b->report, location_of(is_max ? value->spec->max : value->spec->min),
                   "'%s' is saved but its limit '%s' is not, so loading can change it; give '%s' "
                   "'persist: true', or its %s value as its default",
                   value->id, leader->id, leader->id, is_max ? "highest" : "lowest");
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
