/* A backlight whose colour is chosen by conditions. */
#ifndef WIDGETS_SERVICES_COLORS_H
#define WIDGETS_SERVICES_COLORS_H

#include "core/ui/service.h"
#include "core/values/condition.h"

/* The last of the rows has no condition. */
FASCIA_TABLE(color, (LINK, test, when), (NUMBER, uint8_t, red), (NUMBER, uint8_t, green),
             (NUMBER, uint8_t, blue))

/* The driver's. `rgb` is red, green and blue, from 0 to 255. */
typedef void fascia_color_setter_t(fascia_display_t *display, const uint8_t *rgb);

FASCIA_SUBTABLE(palette, service, (LINK, color, colors), (FUNCTION, fascia_color_setter_t, setter))

FASCIA_PRIVATE fascia_service_hook_t fascia_colors_apply;

#endif
