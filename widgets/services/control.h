/* Values that set the backlight and the contrast. */
#ifndef WIDGETS_SERVICES_CONTROL_H
#define WIDGETS_SERVICES_CONTROL_H

#include "core/ui/service.h"

/* The backlight needs no value, if it only times out. */
FASCIA_SUBTABLE(control, service, (LINK, value, value))

FASCIA_PRIVATE fascia_service_hook_t fascia_backlight_apply;
FASCIA_PRIVATE fascia_service_hook_t fascia_contrast_apply;

#endif
