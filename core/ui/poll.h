/* The UI's start and its poll call. */
#ifndef CORE_UI_POLL_H
#define CORE_UI_POLL_H

#include "core/ui/queue.h"
#include "core/ui/service.h"

FASCIA_PRIVATE void fascia_zero(void *block, uint16_t bytes);

/* `ui` starts a block of zeros in which, on the host, ui->root and the display's config are set. */
FASCIA_PRIVATE void fascia_ui_start(fascia_ui_t *ui, const fascia_board_t *board);

FASCIA_PRIVATE uint32_t fascia_ui_poll(fascia_ui_t *ui);

/* True once every event and change of value has reached the display. */
FASCIA_INLINE bool fascia_ui_settled(const fascia_ui_t *ui) {
    return !fascia_ui_has_events(ui) && (ui->effects & FASCIA_EFFECT_REDRAW) == 0 &&
           ui->turn != FASCIA_TURN_DRAWING && fascia_flush_done(&ui->display);
}

#endif
