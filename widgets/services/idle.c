#include "widgets/services/idle.h"

#include "widgets/services/alert.h"

enum { IDLE_HOME = 1, IDLE_DARK = 2, IDLE_SAVER = 4 };

/* A key that is waiting was meant for the page that shows, and a frame must be of one page. */
static bool timer_must_wait(fascia_ui_t *ui) {
    const bool wait = ui->turn == FASCIA_TURN_DRAWING || fascia_ui_has_events(ui);
    if (wait) {
        fascia_poll_again(ui);
    }
    return wait;
}

void fascia_timeouts_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_timeout_ref_t timeout = fascia_timeouts_list(service);
    const fascia_timeout_ref_t end =
        (fascia_timeout_ref_t)(timeout + fascia_timeouts_count(service));
    while (fascia_timeout_page(timeout) != ui->nav.page) {
        if (++timeout == end) {
            return;
        }
    }
    fascia_note_page(ui); /* idleness may have changed it */
    if (fascia_alert_shown(ui) == 0 &&
        fascia_has_passed(ui, fascia_page_time(ui), fascia_timeout_after_ms(timeout)) &&
        !timer_must_wait(ui)) {
        fascia_stamp_page(ui);
        fascia_poll_again(ui);
        fascia_command_run(ui, fascia_timeout_command(timeout));
    }
}

FASCIA_INLINE fascia_idle_state_t *idle_state(fascia_ui_t *ui, fascia_service_ref_t idle) {
    return fascia_ui_struct(ui, fascia_idle_state_offset(idle));
}

/* A modal page stays open, with those under it. */
static void go_home_idly(fascia_ui_t *ui, fascia_service_ref_t idle) {
    if (fascia_idle_keeps_edits(idle) && ui->editing != 0 && fascia_value_is_live(ui->editing)) {
        ui->editing = 0; /* each of its steps has been applied */
    }
    const fascia_page_ref_t modal = fascia_page_find_modal(ui);
    if (modal != 0) {
        fascia_page_go(ui, modal);
        fascia_edit_cancel(ui);
    } else {
        fascia_page_home(ui);
    }
}

static void enter_idle_stages(fascia_ui_t *ui, fascia_service_ref_t idle, uint8_t stages) {
    fascia_idle_state_t *state = idle_state(ui, idle);
    const uint8_t changed = state->stages ^ stages;
    if (changed == 0) {
        return;
    }
    state->stages = stages;
    fascia_ui_redraw(ui);
    if (fascia_idle_saver_ms(idle) != 0 && fascia_idle_saver(idle) == 0 &&
        (changed & IDLE_SAVER) != 0) {
        fascia_set_on(&ui->display, (stages & IDLE_SAVER) == 0);
    }
    if (fascia_idle_home_ms(idle) != 0 && (changed & stages & IDLE_HOME) != 0 &&
        (ui->depth > 0 || ui->editing != 0)) {
        go_home_idly(ui, idle);
    }
}

/* Returns whether it was asleep. */
static bool wake_up(fascia_ui_t *ui, fascia_service_ref_t idle) {
    fascia_idle_state_t *state = idle_state(ui, idle);
    const bool asleep = state->stages > IDLE_HOME;
    fascia_stamp(ui, &state->active_ms);
    enter_idle_stages(ui, idle, 0);
    return asleep;
}

FASCIA_INLINE uint8_t stage_if_due(fascia_ui_t *ui, const fascia_idle_state_t *state, uint32_t ms,
                                   fascia_value_ref_t value, uint8_t stage) {
    if (value != 0) {
        const fascia_number_t seconds = fascia_value_get(ui, value);
        ms = fascia_value_is_unset(value, seconds) ? 0 : ms * (uint32_t)seconds;
    }
    return ms != 0 && fascia_has_passed(ui, &state->active_ms, ms) ? stage : 0;
}

void fascia_idle_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_idle_state_t *state = idle_state(ui, service);
    if (ui->turn == FASCIA_TURN_DRAWING) {
        return;
    }
    const bool held = fascia_alert_shown(ui) != 0 || fascia_page_stays_awake(ui->nav.page) ||
                      (fascia_idle_awake_if(service) != 0 &&
                       fascia_tests_pass(ui, fascia_idle_awake_if(service)));
    /* The wait starts when the hold has ended, however long ago the last poll was. */
    if (held || state->held || (ui->effects & FASCIA_EFFECT_WAKE) != 0) {
        fascia_ui_clear_effects(ui, FASCIA_EFFECT_WAKE);
        (void)wake_up(ui, service);
    }
    state->held = held;
    if (held) {
        return;
    }
    uint8_t stages = state->stages; /* a stage stays, even when the clock wraps */
    stages |= stage_if_due(ui, state, fascia_idle_home_ms(service), fascia_idle_home_value(service),
                           IDLE_HOME);
    stages |= stage_if_due(ui, state, fascia_idle_dark_ms(service), fascia_idle_dark_value(service),
                           IDLE_DARK);
    stages |= stage_if_due(ui, state, fascia_idle_saver_ms(service),
                           fascia_idle_saver_value(service), IDLE_SAVER);
    if (stages != state->stages && !timer_must_wait(ui)) {
        enter_idle_stages(ui, service, stages);
    }
}

bool fascia_idle_is_dark(fascia_ui_t *ui) {
    const fascia_service_ref_t idle = fascia_root_idle(fascia_root(ui));
    return idle != 0 && (idle_state(ui, idle)->stages & IDLE_DARK) != 0;
}

bool fascia_idle_handle(fascia_ui_t *ui, fascia_service_ref_t service, fascia_event_t event) {
    (void)event;
    return wake_up(ui, service);
}

bool fascia_idle_cover(fascia_ui_t *ui, fascia_service_ref_t service) {
    if ((idle_state(ui, service)->stages & IDLE_SAVER) == 0) {
        return false;
    }
    if (fascia_idle_saver(service) != 0) {
        fascia_page_draw(ui, fascia_idle_saver(service));
    }
    return true;
}
