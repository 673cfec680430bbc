/* The poll call of a UI that serves a protocol. */
#ifndef CORE_REMOTE_SERVING_H
#define CORE_REMOTE_SERVING_H

#include "core/remote/console.h"
#include "core/remote/modbus.h"

/* Of the usual budget, this much more is kept back: for looking after the protocols, and for the
 * serial port's interrupts. */
enum { FASCIA_SERVING_OVERHEAD_US = 250 };

/* After fascia_ui_start. */
FASCIA_INLINE void fascia_serving_start(fascia_ui_t *ui) {
    ui->display.budget_us =
        FASCIA_DEFAULT_BUDGET_US - FASCIA_FLUSH_OVERHEAD_US - FASCIA_SERVING_OVERHEAD_US;
}

/* As fascia_input_poll, which it is for any other UI. */
FASCIA_PRIVATE uint32_t fascia_serving_poll(fascia_ui_t *ui);

#endif
