#include "widgets/services/alert.h"

FASCIA_INLINE uint8_t *alert_states(fascia_ui_t *ui, fascia_service_ref_t alerts) {
    return fascia_ui_state(ui, fascia_alerts_states_offset(alerts));
}

FASCIA_INLINE fascia_nav_entry_t *alert_entry(fascia_ui_t *ui, fascia_service_ref_t alerts) {
    return fascia_ui_state(ui, fascia_alerts_entry_offset(alerts));
}

FASCIA_INLINE fascia_alert_ref_t end_of_alerts(fascia_service_ref_t alerts) {
    return (fascia_alert_ref_t)(fascia_alerts_list(alerts) + fascia_alerts_count(alerts));
}

FASCIA_INLINE bool is_latched(fascia_alert_ref_t alert, uint8_t state) {
    return fascia_alert_latches(alert) && state == FASCIA_ALERT_LATCHED;
}

void fascia_alerts_rearm(fascia_ui_t *ui) {
    const fascia_service_ref_t alerts = fascia_root_alerts(fascia_root(ui));
    uint8_t *state = alert_states(ui, alerts);
    for (fascia_alert_ref_t alert = fascia_alerts_list(alerts); alert != end_of_alerts(alerts);
         alert++, state++) {
        /* Before the first frame, the values are only defaults, and latch nothing. */
        const bool may_latch = fascia_alert_latches(alert) && *state == FASCIA_ALERT_ARMED &&
                               *fascia_noted_page(ui) != 0;
        if (may_latch || (*state != FASCIA_ALERT_ARMED && !is_latched(alert, *state))) {
            const uint8_t if_true = may_latch ? FASCIA_ALERT_LATCHED : FASCIA_ALERT_DISMISSED;
            *state =
                fascia_condition_eval(ui, fascia_alert_when(alert)) ? if_true : FASCIA_ALERT_ARMED;
        }
    }
}

static fascia_page_ref_t most_urgent(fascia_ui_t *ui, fascia_service_ref_t alerts) {
    const uint8_t *states = alert_states(ui, alerts);
    for (fascia_alert_ref_t alert = fascia_alerts_list(alerts); alert != end_of_alerts(alerts);
         alert++) {
        const uint8_t state = *states++;
        if (is_latched(alert, state) ||
            (state == FASCIA_ALERT_ARMED && fascia_condition_eval(ui, fascia_alert_when(alert)))) {
            return fascia_alert_dialog(alert);
        }
    }
    return 0;
}

static void show_alert(fascia_ui_t *ui, fascia_nav_entry_t *entry, fascia_page_ref_t dialog) {
    if (dialog != entry->page) {
        entry->page = dialog;
        entry->cursor = entry->top = 0;
        fascia_stamp_page(ui); /* the page under it gets its whole time again */
    }
}

bool fascia_alerts_cover(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_nav_entry_t *entry = alert_entry(ui, service);
    if (fascia_piece_due(ui)) { /* so that the choice holds for the whole frame */
        fascia_alerts_rearm(ui);
        show_alert(ui, entry, most_urgent(ui, service));
    }
    if (entry->page == 0) {
        return false;
    }
    fascia_dialog_show(ui, entry);
    return true;
}

/* Events go to the alert that was last drawn: one that nobody has seen cannot be dismissed. */
bool fascia_alerts_handle(fascia_ui_t *ui, fascia_service_ref_t service, fascia_event_t event) {
    fascia_nav_entry_t *entry = alert_entry(ui, service);
    const bool showing = entry->page != 0;
    fascia_button_ref_t button = 0;
    if (showing &&
        (fascia_event_leaves(event) ? !fascia_page_is_modal(entry->page)
                                    : (button = fascia_dialog_press(ui, entry, event)) != 0)) {
        uint8_t *state = alert_states(ui, service);
        for (fascia_alert_ref_t alert = fascia_alerts_list(service);
             fascia_alert_dialog(alert) != entry->page; alert++) {
            state++;
        }
        *state = FASCIA_ALERT_DISMISSED;
        show_alert(ui, entry, 0);
    }
    fascia_alerts_rearm(ui);
    if (button != 0) {
        fascia_command_run(ui, fascia_button_command(button));
    }
    return showing;
}
