/* What happens when nobody touches the panel. */
#ifndef WIDGETS_SERVICES_IDLE_H
#define WIDGETS_SERVICES_IDLE_H

#include "core/ui/command.h"
#include "core/ui/queue.h"
#include "core/ui/service.h"

/* A page that moves on by itself. */
FASCIA_TABLE(timeout, (LINK, page, page), (NUMBER, uint32_t, after_ms), (LINK, command, command))

FASCIA_SUBTABLE(timeouts, service, (LINK, timeout, list), (NUMBER, uint16_t, count))

FASCIA_PRIVATE fascia_service_hook_t fascia_timeouts_tick;

/* A time of 0 is never. One that has a value is multiplied by it. */
FASCIA_SUBTABLE(idle, service, (NUMBER, uint32_t, home_ms), (NUMBER, uint32_t, dark_ms),
                (NUMBER, uint32_t, saver_ms), (LINK, page, saver), /* 0 switches the display off */
                (LINK, value, home_value), (LINK, value, dark_value), (LINK, value, saver_value),
                (LINK, test, awake_if), (NUMBER, bool, keeps_edits),
                (OFFSET, uint16_t, state_offset))

/* Whether the backlight has timed out. */
FASCIA_PRIVATE bool fascia_idle_is_dark(fascia_ui_t *ui);

FASCIA_PRIVATE fascia_service_hook_t fascia_idle_tick;
FASCIA_PRIVATE fascia_service_handler_t fascia_idle_handle;
FASCIA_PRIVATE fascia_service_cover_t fascia_idle_cover;

#endif
