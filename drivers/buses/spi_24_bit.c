/* The US2066's SPI: a start byte with RS in it, then the low nibble and the high one. */
#include <fascia/internal/buses.h>

enum { SPI_START_INSTRUCTION = 0xF8, SPI_START_DATA = 0xFA };

/* A nibble goes lowest bit first, and four zeros follow it. */
static uint8_t spi_reversed_nibble(uint8_t bits) {
    return (uint8_t)((bits & 1) << 7 | (bits & 2) << 5 | (bits & 4) << 3 | (bits & 8) << 1);
}

uint16_t fascia_bus_spi_24_bit(fascia_display_t *display, uint16_t deadline_us) {
    (void)deadline_us;
    uint8_t byte = (uint8_t)display->op;
    uint8_t frame[] = {fascia_op_is(display->op, FASCIA_OP_DATA) ? SPI_START_DATA
                                                                 : SPI_START_INSTRUCTION,
                       spi_reversed_nibble(byte), spi_reversed_nibble(byte >> 4)};
    return fascia_spi_send_frame(display, frame, sizeof frame);
}
