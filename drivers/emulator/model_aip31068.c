/* The AiP31068: the HD44780's instructions, behind I2C or nine bits of SPI. */
#include "drivers/emulator/rules.h"

enum { FRAME_BITS = 9 };

static void after_spi_bit(emulator_t *emulator, uint64_t at_ns) {
    uint32_t bits = emulator->spi.bits;
    if (emulator->spi.count % FRAME_BITS == 0) {
        rules_take_serial(emulator, at_ns, bits >> 8 & 1, (uint8_t)bits);
    }
}

const chip_model_t aip31068_model = {
    .instruction_ns = 56000,
    .data_ns = 62000,
    .clear_ns = 2180000,
    .max_spi_hz = {5000000, 5000000},
    .power_on_wait = {15000000, "15 ms with the supply up"},
    .after_spi_bit = after_spi_bit,
};
