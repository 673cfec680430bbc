/* The poll call of a UI that serves a protocol. */
#ifndef CORE_REMOTE_SERVING_H
#define CORE_REMOTE_SERVING_H

#include "core/remote/console.h"
#include "core/remote/modbus.h"

/* As fascia_input_poll, which it is for any other UI. */
FASCIA_PRIVATE uint32_t fascia_serving_poll(fascia_ui_t *ui);

#endif
