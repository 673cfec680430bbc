#include "drivers/emulator/transfer.h"

#include <inttypes.h>

bool transfer_is_i2c(const transfer_t *transfer) {
    return bus_facts(transfer->bus)->link == LINK_I2C;
}

bool transfer_is_spi(const transfer_t *transfer) {
    return bus_facts(transfer->bus)->link == LINK_SPI;
}

uint64_t transfer_quarter_ns(const transfer_t *transfer, unsigned quarters) {
    uint64_t lead_ns = transfer_is_spi(transfer) ? SPI_SET_UP_NS : 0;
    return transfer->start_ns + lead_ns + quarters * UINT64_C(250000000) / transfer->clock_hz;
}

uint64_t transfer_latch_ns(const transfer_t *transfer, unsigned index) {
    if (transfer_is_i2c(transfer)) {
        return transfer_quarter_ns(transfer, 4 * (1 + 9 * (index + 2)) - 2);
    }
    if (transfer_is_spi(transfer)) {
        return transfer_quarter_ns(transfer, 4 * 8 * (index + 1) - 2);
    }
    return transfer->start_ns + (uint64_t)index * STROBE_NS + STROBE_FALL_NS;
}

uint64_t transfer_end_ns(const transfer_t *transfer) {
    unsigned count = transfer->count;
    if (transfer_is_i2c(transfer)) {
        return transfer_quarter_ns(transfer, 4 * (2 + 9 * (count + 1)));
    }
    if (transfer_is_spi(transfer)) {
        return transfer_quarter_ns(transfer, 4 * 8 * count) + SPI_HOLD_NS + SPI_IDLE_NS;
    }
    return transfer->start_ns + (uint64_t)count * STROBE_NS;
}

static void trace_strobes(const transfer_t *transfer, FILE *out) {
    bool narrow = bus_facts(transfer->bus)->data_lines == 4;
    for (unsigned i = 0; i < transfer->count; i++) {
        (void)fprintf(out, "%" PRIu64 " par %d %0*X\n",
                      (transfer->start_ns + (uint64_t)i * STROBE_NS) / 1000, transfer->target != 0,
                      narrow ? 1 : 2, transfer->bytes[i] & (narrow ? 0x0FU : 0xFFU));
    }
}

void transfer_trace(const transfer_t *transfer, FILE *out) {
    uint64_t start_us = transfer->start_ns / 1000;
    if (transfer_is_i2c(transfer)) {
        (void)fprintf(out, "%" PRIu64 " %s %" PRIu32 " %02X", start_us,
                      transfer->is_read ? "i2c-read" : "i2c", transfer->clock_hz, transfer->target);
    } else if (transfer_is_spi(transfer)) {
        (void)fprintf(out, "%" PRIu64 " spi %" PRIu32 " %d", start_us, transfer->clock_hz,
                      transfer->target != 0);
    } else {
        trace_strobes(transfer, out);
        return;
    }
    for (unsigned i = 0; i < transfer->count; i++) {
        (void)fprintf(out, " %02X", transfer->bytes[i]);
    }
    (void)fputc('\n', out);
}
