#include "core/values/division.h"

/* Long division. The quotient's bits enter `dividend` as its own leave. */
FASCIA_NOINLINE uint32_t fascia_quotient(uint32_t dividend, uint16_t divisor) {
    uint16_t rest = (uint16_t)(dividend >> 16);
    uint8_t bits = 16;
    if (rest < divisor) {
        dividend <<= 16;
    } else {
        rest = 0;
        bits = 32;
    }
    do {
        const uint16_t before = rest;
        rest = (uint16_t)(rest << 1);
        if ((int32_t)dividend < 0) {
            rest |= 1;
        }
        dividend <<= 1;
        if ((int16_t)before < 0 || rest >= divisor) {
            rest = (uint16_t)(rest - divisor);
            dividend |= 1;
        }
    } while (--bits != 0);
    return dividend;
}
