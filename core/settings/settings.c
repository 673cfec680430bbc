/* Decides when to save, and shares the polls between saving and drawing. */
#include <fascia/internal/record.h>

typedef fascia_settings_state_t state_t;

enum { NOT_ASKED, AFTER_DELAY, AT_ONCE };
enum { TRIES = 3, RETRY_MS = 100, LONGEST_BUSY_MS = 10000 };

static void note_change(fascia_ui_t *ui, state_t *state) {
    if ((ui->effects & FASCIA_EFFECT_SAVE) == 0) {
        return;
    }
    ui->effects &= (uint8_t)~FASCIA_EFFECT_SAVE;
    fascia_stamp(ui, &state->last_change_ms);
    if (state->request == NOT_ASKED) {
        state->request = AFTER_DELAY;
        fascia_stamp(ui, &state->first_change_ms);
    }
}

/* The steps of a live edit may yet be cancelled. */
static bool is_provisional(fascia_value_ref_t editing) {
    if (editing == FASCIA_NULL || editing->rules == FASCIA_NULL) {
        return false;
    }
    /* Volatile, because avr-gcc 5 crashes when it tests a word of flash for zero in halves. */
    const volatile uint16_t original_offset = editing->rules->original_offset;
    return original_offset != 0 && (editing->effects & FASCIA_EFFECT_SAVE) != 0;
}

static bool is_retrying(const state_t *state) {
    return state->failures > 0 && state->failures < TRIES;
}

static bool is_due(fascia_ui_t *ui, fascia_settings_ref_t settings, const state_t *state,
                   uint16_t now_ms) {
    if (state->step != FASCIA_STEP_NONE || is_retrying(state)) {
        const uint8_t pause_ms = state->step != FASCIA_STEP_NONE ? state->busy : RETRY_MS;
        const uint16_t passed_ms = (uint16_t)(now_ms - state->asked_ms);
        if (passed_ms >= pause_ms) {
            return true;
        }
        fascia_poll_in(ui, (uint8_t)(pause_ms - passed_ms));
        return false;
    }
    if (state->request != AFTER_DELAY) {
        return state->request == AT_ONCE;
    }
    return fascia_has_passed(ui, &state->first_change_ms, &settings->longest_delay_ms) ||
           (!is_provisional(ui->editing) &&
            fascia_has_passed(ui, &state->last_change_ms, &settings->delay_ms));
}

static void start(fascia_ui_t *ui, fascia_settings_ref_t settings, state_t *state) {
    state->request = NOT_ASKED;
    if (!is_retrying(state)) {
        state->failures = 0;
    }
    if (fascia_settings_snapshot(ui, settings) || !state->stored) {
        fascia_record_begin(settings, state);
    }
}

static void work(fascia_ui_t *ui, fascia_settings_ref_t settings, state_t *state, uint16_t now_ms) {
    state->asked_ms = now_ms;
    if (!state->busy) {
        state->progress_ms = now_ms;
    }
    if (state->step == FASCIA_STEP_NONE) {
        start(ui, settings, state);
        return;
    }
    const fascia_status_t status = state->stepper(ui, settings, state);
    state->busy =
        status == FASCIA_BUSY && (uint16_t)(now_ms - state->progress_ms) < LONGEST_BUSY_MS;
    if (status != FASCIA_OK && !state->busy) {
        fascia_record_abandon(settings, state);
        state->failures++;
    } else if (state->stored) {
        state->failures = 0;
    }
}

void fascia_settings_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const fascia_settings_ref_t settings = (fascia_settings_ref_t)service;
    state_t *state = fascia_ui_state(ui, settings->state_offset);
    if (state->storage == FASCIA_NULL) {
        return;
    }
    const uint16_t now_ms = (uint16_t)fascia_clock(ui)->now_ms;
    note_change(ui, state);
    if (!is_due(ui, settings, state, now_ms)) {
        return;
    }
    fascia_poll_in(ui, 0);
    if (ui->turn != FASCIA_TURN_FREE) {
        return;
    }
    /* While both have work, saving and drawing take turns. */
    const bool drawing = (ui->effects & FASCIA_EFFECT_REDRAW) != 0 || fascia_ui_has_events(ui);
    state->yielded = drawing && !state->yielded;
    if (!state->yielded) {
        ui->turn = FASCIA_TURN_SPENT;
        work(ui, settings, state, now_ms);
    }
}

fascia_save_t fascia_settings_status(const fascia_ui_t *ui, fascia_settings_ref_t settings) {
    const state_t *state = (const void *)((const uint8_t *)ui + settings->state_offset);
    if (state->storage == FASCIA_NULL) {
        return FASCIA_SAVE_FAILED;
    }
    if ((ui->effects & FASCIA_EFFECT_SAVE) != 0 || state->request != NOT_ASKED ||
        state->step != FASCIA_STEP_NONE || is_retrying(state)) {
        return FASCIA_SAVE_PENDING;
    }
    return state->failures == 0 ? FASCIA_SAVE_DONE : FASCIA_SAVE_FAILED;
}

void fascia_settings_save(fascia_ui_t *ui, fascia_settings_ref_t settings) {
    state_t *state = fascia_ui_state(ui, settings->state_offset);
    state->request = AT_ONCE;
}

void fascia_settings_reset(fascia_ui_t *ui, fascia_settings_ref_t settings) {
    state_t *state = fascia_ui_state(ui, settings->state_offset);
    fascia_settings_default(ui, settings);
    fascia_settings_settle(ui, settings);
    /* Written even if nothing changed: the record may hold values of another version of the UI. */
    state->stored = false;
    fascia_settings_save(ui, settings);
}

void fascia_run_save(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_settings_save(ui, command->target.table);
}

void fascia_run_factory_reset(fascia_ui_t *ui, fascia_command_ref_t command) {
    fascia_settings_reset(ui, command->target.table);
}
