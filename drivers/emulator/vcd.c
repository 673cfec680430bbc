#include "drivers/emulator/vcd.h"

#include <inttypes.h>

/* Fine enough for the fastest SPI, and coarse enough for a reader that expands it to samples. */
enum { TICK_NS = 100, TAIL_NS = 20000 };

typedef enum { SCL, SDA, SCK, MOSI, CS, RS, E, D0, WIRE_COUNT = D0 + 8 } wire_t;

static const char *const wire_names[WIRE_COUNT] = {
    "scl", "sda", "sck", "mosi", "cs", "rs", "e", "d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7"};

static unsigned wires_of(bus_t bus) {
    const bus_facts_t *facts = bus_facts(bus);
    switch (facts->link) {
    case LINK_SPI:
        return 1U << SCK | 1U << MOSI | 1U << CS | 1U << RS;
    case LINK_PARALLEL:
        return 1U << E | 1U << RS | (facts->data_lines == 4 ? 0xF0U : 0xFFU) << D0;
    default:
        return 1U << SCL | 1U << SDA;
    }
}

void vcd_begin(vcd_t *vcd, FILE *out, bus_t bus) {
    *vcd = (vcd_t){.out = out, .levels = 1U << SCL | 1U << SDA | 1U << SCK | 1U << CS};
    (void)fprintf(out, "$timescale %d ns $end\n$scope module display $end\n", TICK_NS);
    for (int wire = 0; wire < WIRE_COUNT; wire++) {
        if (wires_of(bus) >> wire & 1) {
            (void)fprintf(out, "$var wire 1 %c %s $end\n", 'A' + wire, wire_names[wire]);
        }
    }
    (void)fputs("$upscope $end\n$enddefinitions $end\n#0\n", out);
    for (int wire = 0; wire < WIRE_COUNT; wire++) {
        if (wires_of(bus) >> wire & 1) {
            (void)fprintf(out, "%d%c\n", vcd->levels >> wire & 1, 'A' + wire);
        }
    }
}

static void drive(vcd_t *vcd, uint64_t at_ns, unsigned wire, bool level) {
    if ((vcd->levels >> wire & 1) == level) {
        return;
    }
    vcd->levels ^= (uint16_t)(1U << wire);
    if (at_ns / TICK_NS > vcd->tick) {
        vcd->tick = at_ns / TICK_NS;
        (void)fprintf(vcd->out, "#%" PRIu64 "\n", vcd->tick);
    }
    (void)fprintf(vcd->out, "%d%c\n", level, (int)('A' + wire));
}

/* One period: the clock falls, the data changes, and half-way the clock rises. */
static void clock_bit(vcd_t *vcd, const transfer_t *transfer, unsigned period, bool level) {
    bool i2c = transfer_is_i2c(transfer);
    drive(vcd, transfer_quarter_ns(transfer, 4 * period), i2c ? SCL : SCK, false);
    drive(vcd, transfer_quarter_ns(transfer, 4 * period + 1), i2c ? SDA : MOSI, level);
    drive(vcd, transfer_quarter_ns(transfer, 4 * period + 2), i2c ? SCL : SCK, true);
}

static void clock_byte(vcd_t *vcd, const transfer_t *transfer, unsigned period, unsigned byte) {
    for (unsigned i = 0; i < 8; i++) {
        clock_bit(vcd, transfer, period + i, byte >> (7 - i) & 1);
    }
}

static void add_i2c(vcd_t *vcd, const transfer_t *transfer) {
    drive(vcd, transfer_quarter_ns(transfer, 2), SDA, false);
    unsigned period = 1;
    for (unsigned i = 0; i <= transfer->count; i++, period += 9) {
        clock_byte(vcd, transfer, period,
                   i == 0 ? transfer->target * 2U + transfer->is_read : transfer->bytes[i - 1]);
        clock_bit(vcd, transfer, period + 8,
                  transfer->unanswered || (transfer->is_read && i == transfer->count));
    }
    clock_bit(vcd, transfer, period, false);
    drive(vcd, transfer_quarter_ns(transfer, 4 * period + 4), SDA, true);
}

static void add_spi(vcd_t *vcd, const transfer_t *transfer) {
    drive(vcd, transfer->start_ns, CS, false);
    drive(vcd, transfer->start_ns, RS, transfer->target);
    for (unsigned i = 0; i < transfer->count; i++) {
        clock_byte(vcd, transfer, 8 * i, transfer->bytes[i]);
    }
    drive(vcd, transfer_end_ns(transfer) - SPI_IDLE_NS, CS, true);
}

static void add_strobes(vcd_t *vcd, const transfer_t *transfer) {
    unsigned lines = bus_facts(transfer->bus)->data_lines;
    for (unsigned i = 0; i < transfer->count; i++) {
        uint64_t at_ns = transfer->start_ns + (uint64_t)i * STROBE_NS;
        drive(vcd, at_ns, RS, transfer->target);
        for (unsigned line = 0; line < lines; line++) {
            drive(vcd, at_ns, WIRE_COUNT - lines + line, transfer->bytes[i] >> line & 1);
        }
        drive(vcd, at_ns + STROBE_RISE_NS, E, true);
        drive(vcd, at_ns + STROBE_FALL_NS, E, false);
    }
}

void vcd_add(vcd_t *vcd, const transfer_t *transfer) {
    if (transfer_is_i2c(transfer)) {
        add_i2c(vcd, transfer);
    } else if (transfer_is_spi(transfer)) {
        add_spi(vcd, transfer);
    } else {
        add_strobes(vcd, transfer);
    }
    vcd->end_ns = transfer_end_ns(transfer);
}

/* A reader drops the changes of the last time stamp, so one more follows them. */
void vcd_end(vcd_t *vcd) {
    (void)fprintf(vcd->out, "#%" PRIu64 "\n", (vcd->end_ns + TAIL_NS) / TICK_NS);
}
