/* Alerts have a place of their own, so whatever lies under one, an edit too, is left as it was. */
#ifndef WIDGETS_SERVICES_ALERT_H
#define WIDGETS_SERVICES_ALERT_H

#include "core/ui/service.h"
#include "widgets/pages/dialog.h"

FASCIA_TABLE(alert, (LINK, test, when), (LINK, page, dialog))

FASCIA_SUBTABLE(alerts, service, (LINK, alert, list), /* the most urgent first */
                (NUMBER, uint16_t, count),
                (OFFSET, uint16_t, entry_offset),     /* a fascia_nav_entry_t */
                (OFFSET, uint16_t, dismissed_offset)) /* a bool for each */

/* A dismissed alert may show again once its condition has been false, however briefly. So this
 * comes before anything that could make a condition true. */
FASCIA_PRIVATE fascia_hook_t fascia_alerts_rearm;

FASCIA_PRIVATE fascia_service_handler_t fascia_alerts_handle;
FASCIA_PRIVATE fascia_service_cover_t fascia_alerts_cover;

#endif
