/* A short message over the bottom rows. It leaves by itself, or at the next event. */
#ifndef WIDGETS_SERVICES_TOAST_H
#define WIDGETS_SERVICES_TOAST_H

#include "core/ui/command.h"
#include "core/ui/service.h"
#include "core/values/line.h"

FASCIA_SUBTABLE(toaster, service, (OFFSET, uint16_t, shown_offset), /* a fascia_toast_ref_t */
                (OFFSET, uint16_t, state_offset))

FASCIA_TABLE(toast, (BYTES, uint8_t, text),       /* broken into lines by the compiler */
             (NUMBER, fascia_index_t, max_lines), /* in any language */
             (NUMBER, uint32_t, duration_ms), (LINK, service, toaster))

FASCIA_PRIVATE void fascia_toast_show(fascia_ui_t *ui, fascia_toast_ref_t toast);
FASCIA_PRIVATE fascia_runner_t fascia_run_toast; /* its target is a toast */

FASCIA_PRIVATE fascia_service_hook_t fascia_toaster_tick;
FASCIA_PRIVATE fascia_service_handler_t fascia_toaster_handle;
FASCIA_PRIVATE fascia_service_hook_t fascia_toaster_draw;

/* Keeps the slots for the toast's glyphs, where the page's under it would leave too few. */
FASCIA_PRIVATE fascia_service_cover_t fascia_toaster_reserve;

#endif
