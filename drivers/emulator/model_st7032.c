#include "drivers/emulator/chip.h"

const chip_model_t st7032_model = {
    .instruction_ns = 28600, .clear_ns = 1180000, .has_reset_pin = true, .has_extended_set = true};
