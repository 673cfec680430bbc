/* SPI with no RS pin: RS is part of each frame. A board sends whole bytes, so zeros fill up a frame
 * of nine or ten bits, and the controller drops them when chip select rises. */
#include <fascia/internal/buses.h>

uint16_t fascia_spi_send_frame(fascia_display_t *display, const uint8_t *bytes, uint8_t count) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    uint32_t start_us = fascia_now_us(display);
    fascia_status_t status = display->board->write(display->board->context, 0, bytes, count);
    if (status != FASCIA_OK) {
        return fascia_bus_refusal(status);
    }
    uint8_t hold_us = fascia_op_is(display->op, FASCIA_OP_DATA) ? config->controller.data_us
                                                                : config->controller.command_us;
    display->op = FASCIA_OP_NONE;
    return (uint16_t)(hold_us + fascia_wire_left_us(display, start_us, config->bus.transfer_us));
}

static uint16_t spi_send_after_header(fascia_display_t *display, uint8_t header_bits) {
    uint8_t byte = (uint8_t)display->op;
    uint8_t rs = fascia_op_is(display->op, FASCIA_OP_DATA) ? 0x80 : 0;
    uint8_t frame[] = {(uint8_t)(rs | byte >> header_bits), (uint8_t)(byte << (8 - header_bits))};
    return fascia_spi_send_frame(display, frame, sizeof frame);
}

/* RS, then the byte. */
uint16_t fascia_bus_spi_9_bit(fascia_display_t *display, uint16_t deadline_us) {
    (void)deadline_us;
    return spi_send_after_header(display, 1);
}

/* RS, R/W, then the byte. */
uint16_t fascia_bus_spi_10_bit(fascia_display_t *display, uint16_t deadline_us) {
    (void)deadline_us;
    return spi_send_after_header(display, 2);
}
