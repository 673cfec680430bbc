/* Alerts have a frame of their own, so whatever lies under one, an edit too, is left as it was. */
#include <fascia/internal/flow.h>

typedef const FASCIA_FLASH fascia_alerts_t *alerts_ref_t;

static uint8_t *byte_of(fascia_ui_t *ui, alerts_ref_t alerts, uint16_t index) {
    return (uint8_t *)fascia_ui_state(ui, alerts->dismissed_offset) + index / 8;
}

static uint8_t bit_of(uint16_t index) {
    return (uint8_t)(1U << index % 8);
}

static bool is_dismissed(fascia_ui_t *ui, alerts_ref_t alerts, uint16_t index) {
    return (*byte_of(ui, alerts, index) & bit_of(index)) != 0;
}

void fascia_alerts_rearm(fascia_ui_t *ui, fascia_service_ref_t service) {
    const alerts_ref_t alerts = (alerts_ref_t)service;
    for (uint16_t i = 0; i < alerts->count; i++) {
        if (is_dismissed(ui, alerts, i) && !fascia_condition_eval(ui, alerts->alerts[i].when)) {
            *byte_of(ui, alerts, i) &= (uint8_t)~bit_of(i);
        }
    }
}

static fascia_page_ref_t most_urgent(fascia_ui_t *ui, alerts_ref_t alerts) {
    for (uint16_t i = 0; i < alerts->count; i++) {
        if (!is_dismissed(ui, alerts, i) && fascia_condition_eval(ui, alerts->alerts[i].when)) {
            return alerts->alerts[i].dialog;
        }
    }
    return FASCIA_NULL;
}

static void show(fascia_ui_t *ui, fascia_nav_entry_t *frame, fascia_page_ref_t dialog) {
    if (dialog != frame->page) {
        fascia_clock_t *clock = fascia_clock(ui);
        *frame = (fascia_nav_entry_t){.page = dialog};
        clock->attention = dialog != FASCIA_NULL;
        fascia_stamp(ui, &clock->page_ms); /* the page under it gets its whole time again */
    }
}

bool fascia_alerts_cover(fascia_ui_t *ui, fascia_service_ref_t service) {
    const alerts_ref_t alerts = (alerts_ref_t)service;
    fascia_nav_entry_t *frame = fascia_ui_state(ui, alerts->frame_offset);
    if (fascia_piece_due(ui)) { /* so that the choice holds for the whole frame */
        fascia_alerts_rearm(ui, service);
        show(ui, frame, most_urgent(ui, alerts));
    } else if (fascia_frame_is_paused(ui)) {
        return true; /* nothing is drawn before the choice is made */
    }
    if (frame->page != FASCIA_NULL) {
        fascia_dialog_draw(ui, frame);
    }
    return frame->page != FASCIA_NULL;
}

/* Events go to the alert that was last drawn: one that nobody has seen cannot be dismissed. */
bool fascia_alerts_handle(fascia_ui_t *ui, fascia_service_ref_t service, fascia_event_t event) {
    const alerts_ref_t alerts = (alerts_ref_t)service;
    fascia_nav_entry_t *frame = fascia_ui_state(ui, alerts->frame_offset);
    fascia_alerts_rearm(ui, service);
    if (frame->page == FASCIA_NULL) {
        return false;
    }
    const bool leaves = fascia_event_leaves(event);
    const FASCIA_FLASH fascia_button_t *button = FASCIA_NULL;
    if (!leaves) {
        button = fascia_dialog_press(ui, frame, event);
    }
    if (leaves || button != FASCIA_NULL) {
        uint16_t index = 0;
        while (alerts->alerts[index].dialog != frame->page) {
            index++;
        }
        *byte_of(ui, alerts, index) |= bit_of(index);
        show(ui, frame, FASCIA_NULL);
        fascia_alerts_rearm(ui, service);
    }
    if (button != FASCIA_NULL) {
        fascia_command_run(ui, &button->command);
    }
    return true;
}
