/* Tells the application of changes that it did not make. Such a value has a second copy, of what
 * the application knows. Comparing the two finds a change whichever way it came. */
#ifndef CORE_VALUES_NOTIFY_H
#define CORE_VALUES_NOTIFY_H

#include "core/ui/service.h"
#include "core/values/value.h"

typedef void fascia_changed_callback_t(fascia_ui_t *ui, uint16_t which);

/* `values` ends with 0, and `which` is a place in it. */
FASCIA_SUBTABLE(notifier, service, (LINK, link, values),
                (FUNCTION, fascia_changed_callback_t, callback))

/* The application knows the current element from now on. True if it did not before. */
FASCIA_PRIVATE bool fascia_value_make_known(fascia_ui_t *ui, fascia_value_ref_t value);

FASCIA_PRIVATE fascia_service_hook_t fascia_notifier_tick;

#endif
