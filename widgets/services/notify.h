/* Tells the application of changes that it did not make. Such a value has a second copy, of what
 * the application knows. Comparing the two finds a change whichever way it came. */
#ifndef WIDGETS_SERVICES_NOTIFY_H
#define WIDGETS_SERVICES_NOTIFY_H

#include "core/ui/service.h"
#include "core/values/access.h"

typedef void fascia_changed_callback_t(fascia_ui_t *ui, uint16_t which);

/* `values` ends with 0, and `which` is a place in it. */
FASCIA_SUBTABLE(notifier, service, (LINK, link, values),
                (FUNCTION, fascia_changed_callback_t, callback))

FASCIA_PRIVATE fascia_service_hook_t fascia_notifier_tick;

#endif
