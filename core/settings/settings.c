/* Decides when to save, and shares the polls between saving and drawing. */
#include "core/settings/record.h"

enum { NOT_ASKED, AFTER_DELAY, AT_ONCE };
enum { SAVE_TRIES = 3, RETRY_MS = 100, LONGEST_BUSY_MS = 10000 };

static void note_change(fascia_ui_t *ui, fascia_settings_state_t *state) {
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
    return editing != 0 && fascia_value_is_live(editing) &&
           fascia_rules_persists(fascia_value_rules(editing));
}

static bool is_retrying(const fascia_settings_state_t *state) {
    return state->failures > 0 && state->failures < SAVE_TRIES;
}

static bool is_due(fascia_ui_t *ui, fascia_settings_ref_t settings,
                   const fascia_settings_state_t *state, uint16_t now_ms) {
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
    return fascia_has_passed(ui, &state->first_change_ms,
                             fascia_settings_longest_delay_ms(settings)) ||
           (!is_provisional(ui->editing) &&
            fascia_has_passed(ui, &state->last_change_ms, fascia_settings_delay_ms(settings)));
}

static void start(fascia_ui_t *ui, fascia_settings_ref_t settings, fascia_settings_state_t *state) {
    state->request = NOT_ASKED;
    if (!is_retrying(state)) {
        state->failures = 0;
    }
    if (fascia_settings_snapshot(ui, settings) || !state->stored) {
        fascia_record_begin(settings, state);
    }
}

static void work(fascia_ui_t *ui, fascia_settings_ref_t settings, fascia_settings_state_t *state,
                 uint16_t now_ms) {
    state->asked_ms = now_ms;
    if (!state->busy) {
        state->progress_ms = now_ms;
    }
    if (state->step == FASCIA_STEP_NONE) {
        start(ui, settings, state);
        return;
    }
    const fascia_status_t status = state->stepper(ui);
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
    const fascia_settings_ref_t settings = service;
    fascia_settings_state_t *state = fascia_ui_state(ui, fascia_settings_state_offset(settings));
    if (state->storage == FASCIA_NULL) {
        return;
    }
    const uint16_t now_ms = (uint16_t)fascia_clock(ui)->now_ms;
    note_change(ui, state);
    if (!is_due(ui, settings, state, now_ms)) {
        return;
    }
    fascia_poll_again(ui);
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

static fascia_settings_state_t *settings_state(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_settings_state_offset(fascia_settings(ui)));
}

fascia_save_t fascia_settings_status(fascia_ui_t *ui) {
    const fascia_settings_state_t *state = settings_state(ui);
    if (state->storage == FASCIA_NULL) {
        return FASCIA_SAVE_FAILED;
    }
    if ((ui->effects & FASCIA_EFFECT_SAVE) != 0 || state->request != NOT_ASKED ||
        state->step != FASCIA_STEP_NONE || is_retrying(state)) {
        return FASCIA_SAVE_PENDING;
    }
    return state->failures == 0 ? FASCIA_SAVE_DONE : FASCIA_SAVE_FAILED;
}

void fascia_settings_save(fascia_ui_t *ui) {
    settings_state(ui)->request = AT_ONCE;
    fascia_ui_redraw(ui);
}

void fascia_settings_reset(fascia_ui_t *ui) {
    fascia_settings_default(ui, fascia_settings(ui));
    fascia_settings_settle(ui, fascia_settings(ui));
    /* Written even if nothing changed: the record may hold values of another version of the UI. */
    settings_state(ui)->stored = false;
    fascia_settings_save(ui);
}

void fascia_run_save(fascia_ui_t *ui, fascia_command_ref_t command) {
    (void)command;
    fascia_settings_save(ui);
}

void fascia_run_factory_reset(fascia_ui_t *ui, fascia_command_ref_t command) {
    (void)command;
    fascia_settings_reset(ui);
}
