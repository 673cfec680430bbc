#include "core/input/ladder.h"

uint8_t fascia_ladder_pins(fascia_rung_ref_t rung, uint16_t reading) {
    while (reading > fascia_rung_up_to(rung)) {
        rung++;
    }
    return fascia_rung_pins(rung);
}
