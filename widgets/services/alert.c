#include "widgets/services/alert.h"

FASCIA_INLINE bool *dismissed_flags(fascia_ui_t *ui, fascia_service_ref_t alerts) {
    return fascia_ui_state(ui, fascia_alerts_dismissed_offset(alerts));
}

FASCIA_INLINE fascia_nav_entry_t *alert_entry(fascia_ui_t *ui, fascia_service_ref_t alerts) {
    return fascia_ui_state(ui, fascia_alerts_entry_offset(alerts));
}

FASCIA_INLINE fascia_alert_ref_t end_of_alerts(fascia_service_ref_t alerts) {
    return (fascia_alert_ref_t)(fascia_alerts_list(alerts) + fascia_alerts_count(alerts));
}

void fascia_alerts_rearm(fascia_ui_t *ui) {
    const fascia_service_ref_t alerts = fascia_root_alerts(fascia_root(ui));
    bool *dismissed = dismissed_flags(ui, alerts);
    for (fascia_alert_ref_t alert = fascia_alerts_list(alerts); alert != end_of_alerts(alerts);
         alert++, dismissed++) {
        if (*dismissed) {
            *dismissed = fascia_condition_eval(ui, fascia_alert_when(alert));
        }
    }
}

static fascia_page_ref_t most_urgent(fascia_ui_t *ui, fascia_service_ref_t alerts) {
    const bool *dismissed = dismissed_flags(ui, alerts);
    for (fascia_alert_ref_t alert = fascia_alerts_list(alerts); alert != end_of_alerts(alerts);
         alert++) {
        if (!*dismissed++ && fascia_condition_eval(ui, fascia_alert_when(alert))) {
            return fascia_alert_dialog(alert);
        }
    }
    return 0;
}

static void show_alert(fascia_ui_t *ui, fascia_nav_entry_t *entry, fascia_page_ref_t dialog) {
    if (dialog != entry->page) {
        fascia_clock_t *clock = fascia_clock(ui);
        entry->page = dialog;
        entry->cursor = entry->top = 0;
        clock->attention = dialog != 0;
        fascia_stamp(ui, &clock->page_ms); /* the page under it gets its whole time again */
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
        (fascia_event_leaves(event) || (button = fascia_dialog_press(ui, entry, event)) != 0)) {
        bool *dismissed = dismissed_flags(ui, service);
        for (fascia_alert_ref_t alert = fascia_alerts_list(service);
             fascia_alert_dialog(alert) != entry->page; alert++) {
            dismissed++;
        }
        *dismissed = true;
        show_alert(ui, entry, 0);
    }
    fascia_alerts_rearm(ui);
    if (button != 0) {
        fascia_command_run(ui, fascia_button_command(button));
    }
    return showing;
}
