/* Alerts have a place of their own, so whatever lies under one, an edit too, is left as it was. */
#ifndef WIDGETS_SERVICES_ALERT_H
#define WIDGETS_SERVICES_ALERT_H

#include "core/ui/service.h"
#include "widgets/pages/dialog.h"

FASCIA_TABLE(alert, (LINK, test, when), (LINK, page, dialog), (NUMBER, bool, latches))

enum { FASCIA_ALERT_ARMED, FASCIA_ALERT_DISMISSED, FASCIA_ALERT_LATCHED };

FASCIA_SUBTABLE(alerts, service, (LINK, alert, list), /* the most urgent first */
                (NUMBER, uint16_t, count),
                (OFFSET, uint16_t, entry_offset),  /* a fascia_nav_entry_t */
                (OFFSET, uint16_t, states_offset)) /* a uint8_t for each */

/* A dismissed alert may show again once its condition has been false, however briefly. A latch
 * is as quick. So this comes before anything that could change a condition. */
FASCIA_PRIVATE fascia_hook_t fascia_alerts_rearm;

FASCIA_PRIVATE fascia_service_handler_t fascia_alerts_handle;
FASCIA_PRIVATE fascia_service_cover_t fascia_alerts_cover;

/* The dialog of the alert that shows, or 0. */
FASCIA_INLINE fascia_page_ref_t fascia_alert_shown(fascia_ui_t *ui) {
    const fascia_service_ref_t alerts = fascia_root_alerts(fascia_root(ui));
    if (alerts == 0) {
        return 0;
    }
    const fascia_nav_entry_t *entry = fascia_ui_state(ui, fascia_alerts_entry_offset(alerts));
    return entry->page;
}

#endif
