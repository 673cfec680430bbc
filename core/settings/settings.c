/* Decides when to save, and shares the polls between saving and drawing. */
#include "core/settings/record.h"

enum { SAVE_TRIES = 3, RETRY_MS = 100, LONGEST_BUSY_MS = 10000 };

/* The steps of a live edit may yet be cancelled. */
static bool is_provisional(fascia_value_ref_t editing) {
    return editing != 0 && fascia_value_is_live(editing) &&
           fascia_rules_persists(fascia_value_rules(editing));
}

/* A change during a save is noted when that has ended, since the two share their RAM. */
static bool may_start_save(fascia_ui_t *ui, fascia_settings_state_t *state) {
    const fascia_settings_ref_t settings = fascia_settings(ui);
    uint32_t *first_ms = &state->phase.waiting.first_change_ms;
    uint32_t *last_ms = &state->phase.waiting.last_change_ms;
    if (state->asked) {
        return true;
    }
    if ((ui->effects & FASCIA_EFFECT_SAVE) != 0) {
        fascia_ui_clear_effects(ui, FASCIA_EFFECT_SAVE);
        fascia_stamp(ui, last_ms);
        if (state->step == FASCIA_STEP_NONE) {
            state->step = FASCIA_STEP_WAIT;
            fascia_stamp(ui, first_ms);
        }
    }
    return state->step == FASCIA_STEP_WAIT &&
           (fascia_has_passed(ui, first_ms, fascia_settings_longest_delay_ms(settings)) ||
            (!is_provisional(ui->editing) &&
             fascia_has_passed(ui, last_ms, fascia_settings_delay_ms(settings))));
}

static bool may_continue_save(fascia_ui_t *ui, const fascia_settings_state_t *state,
                              uint16_t now_ms) {
    const uint8_t pause_ms = state->step == FASCIA_STEP_RETRY ? RETRY_MS : state->busy;
    const uint16_t passed_ms = (uint16_t)(now_ms - state->phase.saving.asked_ms);
    if (passed_ms >= pause_ms) {
        return true;
    }
    fascia_poll_in(ui, (uint8_t)(pause_ms - passed_ms));
    return false;
}

static void start_save(fascia_ui_t *ui, fascia_settings_state_t *state) {
    if (state->step != FASCIA_STEP_RETRY) {
        state->failures = 0;
    }
    state->asked = false;
    state->step = FASCIA_STEP_NONE;
    fascia_ui_clear_effects(ui, FASCIA_EFFECT_SAVE);
    if (fascia_settings_snapshot(ui) || !state->stored) {
        state->sequence++;
        state->stored = false;
        state->phase.saving.crc = 0;
        fascia_record_enter(state, FASCIA_STEP_SUM);
    }
}

static void continue_save(fascia_ui_t *ui, fascia_settings_state_t *state, uint16_t now_ms) {
    state->phase.saving.asked_ms = now_ms;
    if (!state->busy) {
        state->phase.saving.progress_ms = now_ms;
    }
    const fascia_status_t status = state->stepper(ui, state);
    state->busy = false;
    if (status == FASCIA_BUSY &&
        (uint16_t)(now_ms - state->phase.saving.progress_ms) < LONGEST_BUSY_MS) {
        state->busy = true;
    } else if (status != FASCIA_OK) { /* the next try avoids the cells that failed */
        state->address += fascia_settings_record_bytes(fascia_settings(ui));
        state->abandoned = true;
        state->step = ++state->failures < SAVE_TRIES ? FASCIA_STEP_RETRY : FASCIA_STEP_NONE;
    }
}

FASCIA_NOINLINE void fascia_settings_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    (void)service;
    fascia_settings_state_t *state = fascia_settings_state(ui);
    if (state->storage == FASCIA_NULL) {
        return;
    }
    const uint16_t now_ms = (uint16_t)fascia_clock(ui)->now_ms;
    if (state->step < FASCIA_STEP_RETRY ? !may_start_save(ui, state)
                                        : !may_continue_save(ui, state, now_ms)) {
        return;
    }
    fascia_poll_again(ui);
    if (ui->turn != FASCIA_TURN_FREE) {
        return;
    }
    /* While both have work, saving and drawing take turns. */
    if (!state->yielded &&
        ((ui->effects & FASCIA_EFFECT_REDRAW) != 0 || fascia_ui_has_events(ui))) {
        state->yielded = true;
        return;
    }
    state->yielded = false;
    ui->turn = FASCIA_TURN_SPENT;
    if (state->step < FASCIA_STEP_SUM) {
        start_save(ui, state);
    } else if (state->step == FASCIA_STEP_SUM) {
        fascia_record_sum(fascia_settings(ui), state);
    } else {
        continue_save(ui, state, now_ms);
    }
}

fascia_save_t fascia_settings_status(fascia_ui_t *ui) {
    const fascia_settings_state_t *state = fascia_settings_state(ui);
    if (state->storage == FASCIA_NULL) {
        return FASCIA_SAVE_FAILED;
    }
    if ((ui->effects & FASCIA_EFFECT_SAVE) != 0 || state->asked ||
        state->step != FASCIA_STEP_NONE) {
        return FASCIA_SAVE_PENDING;
    }
    return state->failures < SAVE_TRIES ? FASCIA_SAVE_DONE : FASCIA_SAVE_FAILED;
}

void fascia_settings_save(fascia_ui_t *ui) {
    fascia_settings_state(ui)->asked = true;
    fascia_ui_redraw(ui);
}

void fascia_settings_reset(fascia_ui_t *ui) {
    fascia_settings_default(ui, fascia_settings_reset_bytes(fascia_settings(ui)));
    fascia_settings_settle(ui);
    /* Written even if nothing changed: the record may hold values of another version of the UI. */
    fascia_settings_state(ui)->stored = false;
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
