/* Keys on one analogue pin. */
#ifndef CORE_INPUT_LADDER_H
#define CORE_INPUT_LADDER_H

#include "core/tables/table.h"

/* The readings that stand for a key. They rise, and end at UINT16_MAX. */
FASCIA_TABLE(rung, (NUMBER, uint16_t, up_to), (NUMBER, uint8_t, pins))

FASCIA_PRIVATE uint8_t fascia_ladder_pins(fascia_rung_ref_t rung, uint16_t reading);

#endif
