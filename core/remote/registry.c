#include "core/remote/registry.h"

#include "core/values/division.h"
#include "core/values/edit.h"

fascia_text_t fascia_word_at(fascia_text_t words, fascia_index_t index) {
    while (index > 0) {
        if (*words++ == '\0') {
            index--;
        }
    }
    return words;
}

int32_t fascia_exposed_get(fascia_ui_t *ui, fascia_exposed_ref_t entry) {
    if (fascia_exposed_is_action(ui, entry)) {
        return 0;
    }
    const fascia_number_t number = fascia_value_get(ui, fascia_exposed_value(entry));
    return fascia_exposed_is_optional(entry) && number == fascia_exposed_unset(entry)
               ? FASCIA_REMOTE_UNSET
               : number;
}

FASCIA_INLINE fascia_magnitude_t beyond_a_step(const fascia_ui_t *ui, fascia_magnitude_t distance,
                                               fascia_magnitude_t step) {
    if (fascia_registry_has_wide_steps(fascia_registry(ui))) {
        return distance % step;
    }
    return fascia_remainder((uint16_t)distance, (uint16_t)step,
                            (uint16_t)fascia_quotient(distance, (uint16_t)step));
}

/* The present setting always passes, so that what was read can be written back: an edit in another
 * unit may have left it between two steps. */
FASCIA_INLINE fascia_remote_result_t check_step(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                                fascia_number_t number) {
    const fascia_value_ref_t value = fascia_exposed_value(entry);
    const fascia_magnitude_t step = fascia_exposed_step(entry);
    const fascia_magnitude_t distance =
        (fascia_magnitude_t)((fascia_magnitude_t)number -
                             (fascia_magnitude_t)fascia_exposed_origin(entry));
    if (step == 0 || beyond_a_step(ui, distance, step) == 0 ||
        (fascia_exposed_max_is_off_step(entry) && number == fascia_value_max(value)) ||
        number == fascia_value_get(ui, value)) {
        return FASCIA_REMOTE_OK;
    }
    return FASCIA_REMOTE_OFF_STEP;
}

fascia_remote_result_t fascia_exposed_stage(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                            int32_t setting, fascia_number_t *staged) {
    const fascia_number_t number = *staged = fascia_narrowed(setting);
    if (fascia_exposed_is_action(ui, entry)) {
        return FASCIA_REMOTE_OK;
    }
    if (fascia_exposed_takes_unset(ui, entry) && setting == FASCIA_REMOTE_UNSET) {
        *staged = fascia_exposed_unset(entry);
        return FASCIA_REMOTE_OK;
    }
    if (fascia_value_clamp(fascia_exposed_value(entry), number) != setting) {
        return FASCIA_REMOTE_OUT_OF_RANGE;
    }
    return check_step(ui, entry, number);
}

/* Swaps the staged settings with the stored ones, with no other effect. */
static void exchange_staged(fascia_ui_t *ui, fascia_exposed_ref_t entry, uint8_t count,
                            fascia_number_t *staged) {
    for (; count > 0; count--, entry++, staged++) {
        const fascia_value_ref_t value = fascia_exposed_value(entry);
        if (value != 0) {
            const fascia_number_t stored = fascia_value_get(ui, value);
            (void)fascia_value_write(value, fascia_value_locate(ui, value), *staged);
            *staged = stored;
        }
    }
}

/* Limits are judged with all the settings in place, so that a pair can move past where it was. */
static bool staged_keep_limits(fascia_ui_t *ui, fascia_exposed_ref_t first, uint8_t count,
                               fascia_number_t *staged) {
    bool kept = true;
    exchange_staged(ui, first, count, staged);
    for (uint8_t i = 0; i < count; i++) {
        const fascia_value_ref_t value = fascia_exposed_value((fascia_exposed_ref_t)(first + i));
        if (value != 0) {
            const fascia_number_t number = fascia_value_get(ui, value);
            kept = kept && fascia_value_admit(ui, value, number) == number;
        }
    }
    exchange_staged(ui, first, count, staged);
    return kept;
}

/* After a refusal, the callbacks that had agreed hear the settings that their values still have. */
static bool staged_are_accepted(fascia_ui_t *ui, fascia_exposed_ref_t first, uint8_t count,
                                fascia_number_t *staged) {
    uint8_t asked = 0;
    for (; asked < count; asked++) {
        const fascia_value_ref_t value =
            fascia_exposed_value((fascia_exposed_ref_t)(first + asked));
        const fascia_answer_t answer =
            value != 0 ? fascia_value_ask(ui, value, staged[asked]) : FASCIA_ANSWER_YES;
        if (answer == FASCIA_ANSWER_NO) {
            break;
        }
        if (answer == FASCIA_ANSWER_OVERRULED) {
            staged[asked] = fascia_value_get(ui, value);
        }
    }
    for (uint8_t i = 0; asked < count && i < asked; i++) {
        const fascia_value_ref_t value = fascia_exposed_value((fascia_exposed_ref_t)(first + i));
        if (value != 0) {
            (void)fascia_value_ask(ui, value, fascia_value_get(ui, value));
        }
    }
    return asked == count;
}

/* Or else cancelling that edit would undo the write. */
static void restart_live_edit(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number) {
    const fascia_value_ref_t edited = ui->editing;
    if (edited != 0 && fascia_value_is_live(edited) &&
        fascia_value_locate(ui, edited) == fascia_value_locate(ui, value) &&
        number != fascia_value_get(ui, value)) {
        (void)fascia_value_write(edited, fascia_edit_original(ui, edited), number);
        const fascia_typing_state_t *typing = fascia_typing_state(ui);
        if (typing == NULL || !typing->under_way) { /* half a typed setting is not mixed with it */
            ui->draft =
                fascia_value_limit(ui, value, fascia_value_is_unset(value, number) ? 0 : number);
        }
    }
}

/* Returns whether a limit that has yet to move has held one of them back. */
static bool store_staged(fascia_ui_t *ui, fascia_exposed_ref_t entry, uint8_t count,
                         const fascia_number_t *staged) {
    const fascia_registry_ref_t registry = fascia_registry(ui);
    bool held_back = false;
    for (; count > 0; count--, entry++, staged++) {
        const fascia_value_ref_t value = fascia_exposed_value(entry);
        if (!fascia_exposed_is_action(ui, entry)) {
            if (fascia_registry_has_live(registry)) {
                restart_live_edit(ui, value, *staged);
            }
            fascia_value_set(ui, value, *staged);
            held_back = held_back || (fascia_registry_has_limits(registry) &&
                                      fascia_value_get(ui, value) != *staged);
        }
    }
    return held_back;
}

fascia_remote_result_t fascia_exposed_commit(fascia_ui_t *ui, fascia_exposed_ref_t first,
                                             uint8_t count, fascia_number_t *staged) {
    const fascia_registry_ref_t registry = fascia_registry(ui);
    if (!fascia_condition_eval(ui, fascia_registry_enabled_if(registry))) {
        return FASCIA_REMOTE_DISABLED;
    }
    if (fascia_registry_has_limits(registry) && !staged_keep_limits(ui, first, count, staged)) {
        return FASCIA_REMOTE_OUT_OF_RANGE;
    }
    fascia_access_begin(ui);
    if (fascia_registry_has_callbacks(registry) && !staged_are_accepted(ui, first, count, staged)) {
        return FASCIA_REMOTE_REFUSED;
    }
    for (uint8_t rounds = count; store_staged(ui, first, count, staged) && --rounds > 0;) {
    }
    for (; count > 0; count--, first++, staged++) {
        if (fascia_exposed_is_action(ui, first) && *staged != 0) {
            fascia_ui_redraw(ui);
            FASCIA_CALL(registry_runner, registry, ui, fascia_exposed_action(first));
        }
    }
    return FASCIA_REMOTE_OK;
}

fascia_remote_result_t fascia_exposed_write(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                            int32_t setting) {
    fascia_number_t staged = 0;
    const fascia_remote_result_t result = fascia_exposed_stage(ui, entry, setting, &staged);
    return result != FASCIA_REMOTE_OK ? result : fascia_exposed_commit(ui, entry, 1, &staged);
}
