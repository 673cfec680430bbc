/* What happens when nobody touches the panel. */
#include <fascia/internal/flow.h>

typedef const FASCIA_FLASH fascia_idle_t *idle_ref_t;

enum { ASLEEP = 1 << FASCIA_IDLE_DARK | 1 << FASCIA_IDLE_SAVER };

/* A key that is waiting was meant for the page that shows, and a frame must be of one page. */
static bool must_wait(fascia_ui_t *ui) {
    const bool wait = ui->turn == FASCIA_TURN_DRAWING || fascia_ui_has_events(ui);
    if (wait) {
        fascia_poll_in(ui, 0);
    }
    return wait;
}

void fascia_timeouts_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const FASCIA_FLASH fascia_timeout_t *timeout =
        ((const FASCIA_FLASH fascia_timeouts_t *)service)->timeouts;
    for (; timeout->page != ui->frame->page; timeout++) {
        if (timeout->page == FASCIA_NULL) {
            return;
        }
    }
    fascia_clock_t *clock = fascia_clock(ui);
    fascia_clock_note_page(ui); /* idleness may have changed it */
    if (!clock->attention && fascia_has_passed(ui, &clock->page_ms, &timeout->after_ms) &&
        !must_wait(ui)) {
        fascia_stamp(ui, &clock->page_ms);
        fascia_poll_in(ui, 0);
        fascia_command_run(ui, &timeout->command);
    }
}

static void enter_stages(fascia_ui_t *ui, idle_ref_t idle, uint8_t stages) {
    fascia_idle_state_t *state = fascia_ui_state(ui, idle->state_offset);
    const uint8_t changed = state->stages ^ stages;
    state->stages = stages;
    fascia_clock(ui)->dark = (stages & 1 << FASCIA_IDLE_DARK) != 0;
    if ((changed & stages & 1 << FASCIA_IDLE_HOME) != 0 &&
        (ui->depth > 0 || ui->editing != FASCIA_NULL)) {
        fascia_page_home(ui);
    }
    if ((changed & 1 << FASCIA_IDLE_SAVER) != 0 && idle->saver == FASCIA_NULL) {
        fascia_display_set_on(&ui->display, (stages & 1 << FASCIA_IDLE_SAVER) == 0);
    }
    if (changed != 0) {
        fascia_ui_redraw(ui);
    }
}

/* Returns whether it was asleep. */
static bool wake(fascia_ui_t *ui, idle_ref_t idle) {
    fascia_idle_state_t *state = fascia_ui_state(ui, idle->state_offset);
    const bool asleep = (state->stages & ASLEEP) != 0;
    fascia_stamp(ui, &state->active_ms);
    enter_stages(ui, idle, 0);
    return asleep;
}

void fascia_idle_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const idle_ref_t idle = (idle_ref_t)service;
    fascia_idle_state_t *state = fascia_ui_state(ui, idle->state_offset);
    if (ui->turn == FASCIA_TURN_DRAWING) {
        return;
    }
    const bool held = fascia_clock(ui)->attention;
    /* The wait starts when the alert has gone, however long ago the last poll was. */
    if (held || state->held || (ui->effects & FASCIA_EFFECT_WAKE) != 0) {
        ui->effects &= (uint8_t)~FASCIA_EFFECT_WAKE;
        (void)wake(ui, idle);
    }
    state->held = held;
    if (held) {
        return;
    }
    uint8_t stages = state->stages; /* a stage stays, even when the clock wraps */
    const FASCIA_FLASH uint32_t *after_ms = &idle->after_ms[0];
    for (uint8_t stage = 1; stage != 1 << FASCIA_IDLE_STAGES;
         stage = (uint8_t)(stage << 1), after_ms++) {
        if (*after_ms != 0 && fascia_has_passed(ui, &state->active_ms, after_ms)) {
            stages |= stage;
        }
    }
    if (stages != state->stages && !must_wait(ui)) {
        enter_stages(ui, idle, stages);
    }
}

bool fascia_idle_handle(fascia_ui_t *ui, fascia_service_ref_t service, fascia_event_t event) {
    (void)event;
    return wake(ui, (idle_ref_t)service);
}

bool fascia_idle_cover(fascia_ui_t *ui, fascia_service_ref_t service) {
    const idle_ref_t idle = (idle_ref_t)service;
    const fascia_idle_state_t *state = fascia_ui_state(ui, idle->state_offset);
    if ((state->stages & 1 << FASCIA_IDLE_SAVER) == 0) {
        return false;
    }
    if (idle->saver != FASCIA_NULL) {
        fascia_nav_entry_t frame = {.page = idle->saver};
        idle->saver->draw(ui, &frame);
    }
    return true;
}
