#include <fascia/internal/input.h>

uint8_t fascia_ladder_pins(const FASCIA_FLASH fascia_rung_t *rungs, uint16_t reading) {
    while (reading > rungs->up_to) {
        rungs++;
    }
    return rungs->pins;
}
