#include "drivers/emulator/chip.h"

const chip_model_t rw1063_model = {
    .instruction_ns = 26300,
    .clear_ns = 1080000,
    .max_spi_hz = {1000000000 / 640, 1000000000 / 480},
    .serial_needs_8_bit = true,
    .first_waits = {[INSTRUCTION_FUNCTION_SET] = {100000, "100 us after function set"},
                    [INSTRUCTION_DISPLAY_CONTROL] = {100000, "100 us after display control"},
                    [INSTRUCTION_CLEAR] = {10000000, "10 ms after clear"},
                    [INSTRUCTION_ENTRY_MODE] = {100000, "100 us after entry mode"}},
};
