/* `on_enter` and `on_leave`. The service keeps a copy of the page stack, and brings it up to date
 * one page at a time. So the two always pair up, whatever changed the stack. */
#ifndef WIDGETS_SERVICES_PAGE_HOOKS_H
#define WIDGETS_SERVICES_PAGE_HOOKS_H

#include "core/ui/command.h"
#include "core/ui/service.h"

/* Two commands, as the action must run whatever becomes of the `set`. */
FASCIA_TABLE(page_hook, (LINK, command, set), (LINK, command, action))

FASCIA_SUBTABLE(page_hooks, service,
                (OFFSET, uint16_t, entered_offset), /* a fascia_page_ref_t for each, from home on */
                (OFFSET, uint16_t, count_offset))   /* a uint8_t */

FASCIA_PRIVATE fascia_service_hook_t fascia_page_hooks_run;

#endif
