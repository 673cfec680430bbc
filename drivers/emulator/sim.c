#include "drivers/emulator/sim.h"

#include <inttypes.h>
#include <string.h>

static void deliver_byte(sim_t *sim, unsigned index, uint8_t byte) {
    const transfer_t *transfer = &sim->transfer;
    uint64_t at_ns = transfer_latch_ns(transfer, index);
    if (transfer_is_i2c(transfer)) {
        emulator_i2c_byte(&sim->emulator, at_ns, byte);
    } else if (transfer_is_spi(transfer)) {
        emulator_spi_byte(&sim->emulator, at_ns, transfer->clock_hz, transfer->target, byte);
    } else {
        emulator_strobe(&sim->emulator, at_ns, transfer->target, byte);
    }
}

/* Picks the byte that a waiting fault strikes, or none. */
static unsigned pick_faulty_byte(sim_t *sim, bool *waiting) {
    if (!*waiting || sim->transfer.count == 0) {
        return UINT8_MAX;
    }
    *waiting = false;
    return chip_noise(&sim->seed, sim->transfer.count);
}

static void deliver(sim_t *sim) {
    const transfer_t *transfer = &sim->transfer;
    unsigned lost = pick_faulty_byte(sim, &sim->lose_next);
    unsigned flipped = pick_faulty_byte(sim, &sim->flip_next);
    for (unsigned i = 0; i < transfer->count && !sim->unplugged; i++) {
        uint8_t byte = transfer->bytes[i];
        if (i == flipped) {
            byte ^= (uint8_t)(1U << chip_noise(&sim->seed, transfer->bus == BUS_PARALLEL4 ? 4 : 8));
        }
        if (i != lost) {
            deliver_byte(sim, i, byte);
        }
    }
    if (transfer_is_spi(transfer) && !sim->unplugged) {
        emulator_spi_end(&sim->emulator, transfer_end_ns(transfer) - SPI_IDLE_NS);
    }
}

static void advance_to(sim_t *sim, uint64_t ns) {
    sim->now_ns = ns;
    if (sim->in_flight && ns >= transfer_end_ns(&sim->transfer)) {
        sim->in_flight = false;
        deliver(sim);
    }
}

void sim_advance_us(sim_t *sim, uint64_t us) {
    advance_to(sim, sim->now_ns + us * 1000);
}

void sim_finish_transfer(sim_t *sim) {
    if (sim->in_flight) {
        advance_to(sim, transfer_end_ns(&sim->transfer));
    }
}

static void record(sim_t *sim) {
    sim->transfers++;
    sim->bus_ns += transfer_end_ns(&sim->transfer) - sim->transfer.start_ns;
    if (sim->trace) {
        transfer_trace(&sim->transfer, sim->trace);
    }
    if (sim->vcd) {
        vcd_add(sim->vcd, &sim->transfer);
    }
    if (sim->on_transfer) {
        sim->on_transfer(sim->context, &sim->transfer);
    }
}

static fascia_status_t board_write(void *context, uint8_t target, const uint8_t *bytes,
                                   uint8_t count) {
    sim_t *sim = context;
    if (sim->in_flight) {
        return FASCIA_BUSY;
    }
    if (sim->refusals > 0) {
        sim->refusals--;
        return FASCIA_ERROR;
    }
    transfer_t *transfer = &sim->transfer;
    transfer->start_ns = sim->now_ns;
    transfer->target = target;
    transfer->unanswered = transfer_is_i2c(transfer) &&
                           (sim->unplugged || !emulator_i2c_start(&sim->emulator, sim->now_ns,
                                                                  transfer->clock_hz, target));
    transfer->count = transfer->unanswered ? 0 : count;
    if (transfer->count > 0) {
        memcpy(transfer->bytes, bytes, transfer->count);
    }
    record(sim);
    sim->in_flight = true;
    if (!sim->background || transfer->unanswered) {
        sim_finish_transfer(sim);
    }
    return transfer->unanswered ? FASCIA_ERROR : FASCIA_OK;
}

/* Two transfers, and the call returns at the end of the second. */
static fascia_status_t board_read(void *context, uint8_t address, uint8_t number, uint8_t *value) {
    sim_t *sim = context;
    fascia_status_t status = board_write(sim, address, &number, 1);
    if (status != FASCIA_OK) {
        return status;
    }
    sim_finish_transfer(sim);
    transfer_t *transfer = &sim->transfer;
    (void)emulator_i2c_start(&sim->emulator, sim->now_ns, transfer->clock_hz, address);
    transfer->start_ns = sim->now_ns;
    transfer->bytes[0] = *value = emulator_i2c_read(&sim->emulator);
    transfer->is_read = true;
    record(sim);
    transfer->is_read = false;
    sim->now_ns = transfer_end_ns(transfer);
    return FASCIA_OK;
}

static uint32_t board_now_us(void *context) {
    sim_t *sim = context;
    sim_advance_us(sim, sim->work_us);
    return sim->clock_start_us + (uint32_t)(sim->now_ns / 1000);
}

static void board_delay_us(void *context, uint16_t us) {
    sim_t *sim = context;
    if (us > sim->longest_delay_us) {
        sim->longest_delay_us = us;
    }
    sim_advance_us(sim, us);
}

static void board_set_line(void *context, fascia_line_t line, uint8_t level) {
    sim_t *sim = context;
    if (line == FASCIA_LINE_RESET) {
        emulator_reset_pin(&sim->emulator, sim->now_ns, level);
    } else if (line == FASCIA_LINE_CONTRAST) {
        sim->emulator.contrast_line = level;
    } else if (line >= FASCIA_LINE_RED) {
        sim->emulator.has_color = true;
        sim->emulator.color[line - FASCIA_LINE_RED] = level;
    } else if (sim->emulator.expander.model == NULL) {
        sim->emulator.backlight = level;
    }
}

static bool board_read_busy(void *context) {
    sim_t *sim = context;
    bool busy = sim->in_flight || sim->unplugged ||
                emulator_read_busy(&sim->emulator, sim->now_ns + STROBE_FALL_NS);
    uint64_t strobes = sim->emulator.panel.bus == BUS_PARALLEL4 ? 2 : 1;
    advance_to(sim, sim->now_ns + strobes * STROBE_NS);
    return busy;
}

void sim_init(sim_t *sim, const panel_t *panel, uint64_t seed) {
    *sim = (sim_t){
        .board = {.write = board_write,
                  .now_us = board_now_us,
                  .delay_us = board_delay_us,
                  .context = sim,
                  .set_line = board_set_line,
                  .read_busy = panel->busy_flag ? board_read_busy : NULL,
                  .read = bus_facts(panel->bus)->link == LINK_I2C ? board_read : NULL},
        .transfer = {.bus = panel->bus, .clock_hz = panel->clock_hz},
        .seed = ~seed,
    };
    emulator_init(&sim->emulator, panel, seed);
}

/* A fault that strikes now waits for the end of a transfer in the background, so that the
 * emulator's time never goes back. */
void sim_inject(sim_t *sim, sim_fault_t fault) {
    sim_finish_transfer(sim);
    switch (fault) {
    case SIM_LOSE_STROBE:
        sim->lose_next = true;
        break;
    case SIM_EXTRA_STROBE:
        emulator_stray_write(&sim->emulator, sim->now_ns);
        break;
    case SIM_FLIP_BIT:
        sim->flip_next = true;
        break;
    case SIM_RESET_CONTROLLER:
        emulator_glitch_reset(&sim->emulator);
        break;
    case SIM_REFUSE_TRANSFER:
        sim->refusals++;
        break;
    case SIM_POWER_CYCLE:
        emulator_power_on(&sim->emulator, sim->now_ns);
        break;
    case SIM_CORRUPT:
        emulator_corrupt(&sim->emulator);
        break;
    case SIM_UNPLUG:
        sim->unplugged = true;
        emulator_glitch_reset(&sim->emulator);
        break;
    case SIM_REPLUG:
        if (sim->unplugged) {
            sim->unplugged = false;
            emulator_power_on(&sim->emulator, sim->now_ns);
        }
        break;
    }
}

void sim_trace_mark(sim_t *sim, const char *word) {
    if (sim->trace) {
        (void)fprintf(sim->trace, "%" PRIu64 " %s\n", sim->now_ns / 1000, word);
    }
}
