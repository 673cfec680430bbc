/* Services run beside the pages: time-outs, alerts, saving. A UI that has any has a clock. */
#ifndef CORE_UI_SERVICE_H
#define CORE_UI_SERVICE_H

#include "core/ui/clock.h"
#include "core/ui/page.h"

FASCIA_DECLARE_TABLE(service)

typedef void fascia_service_hook_t(fascia_ui_t *ui, fascia_service_ref_t service);
typedef bool fascia_service_handler_t(fascia_ui_t *ui, fascia_service_ref_t service,
                                      fascia_event_t event);
typedef bool fascia_service_cover_t(fascia_ui_t *ui, fascia_service_ref_t service);

/* The base of each kind of service. Any may be 0. */
FASCIA_TABLE(service,
             /* Is called by each poll that is not idle. It may do a long job only while ui->turn is
              * FASCIA_TURN_FREE, and then sets FASCIA_TURN_SPENT. */
             (FUNCTION, fascia_service_hook_t, ticker),
             (FUNCTION, fascia_service_handler_t, handler), /* true keeps the event from the page */
             (FUNCTION, fascia_service_hook_t, after_event),
             (FUNCTION, fascia_service_cover_t, cover),  /* true if it drew in place of the page */
             (FUNCTION, fascia_service_hook_t, overlay)) /* draws over the page */

/* Each calls every service, and the last two also the page. */
FASCIA_PRIVATE void fascia_services_tick(fascia_ui_t *ui);
FASCIA_PRIVATE void fascia_services_handle(fascia_ui_t *ui, fascia_event_t event);
FASCIA_PRIVATE void fascia_services_draw(fascia_ui_t *ui);

#endif
