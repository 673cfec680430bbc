#include "drivers/emulator/chip.h"

const chip_model_t hd44780_model = {
    .instruction_ns = 53000, .clear_ns = 2160000, .counter_ns = 7900, .needs_waking = true};
const chip_model_t splc780_model = {
    .instruction_ns = 100000, .clear_ns = 4100000, .needs_waking = true};
