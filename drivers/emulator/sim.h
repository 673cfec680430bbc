/* A simulated board with an emulated module on its bus. Its clock moves only by sim_advance_us, by
 * the board's delay, by the time that a transfer takes on the wire, and by `work_us`. */
#ifndef DRIVERS_EMULATOR_SIM_H
#define DRIVERS_EMULATOR_SIM_H

#include "drivers/emulator/emulator.h"
#include "drivers/emulator/transfer.h"
#include "drivers/emulator/vcd.h"

#include <fascia/board.h>

#include <stdio.h>

typedef enum {
    SIM_LOSE_STROBE,  /* one strobe or byte of the next transfer never arrives */
    SIM_EXTRA_STROBE, /* a random strobe or byte arrives now */
    SIM_FLIP_BIT,     /* in one byte of the next transfer */
    SIM_RESET_CONTROLLER,
    SIM_REFUSE_TRANSFER, /* one more write fails, having sent nothing */
    SIM_POWER_CYCLE,
    SIM_CORRUPT, /* all RAM, the modes and the nibble phase */
    SIM_UNPLUG,  /* I2C gets no acknowledge, the busy flag reads high, other writes go nowhere */
    SIM_REPLUG,  /* powers the module on, if it was unplugged */
} sim_fault_t;

typedef struct {
    fascia_board_t board; /* has read_busy if the panel has `busy_flag` */
    emulator_t emulator;

    /* Settings, which are zero after sim_init. */
    uint32_t clock_start_us; /* what now_us reads at power-on */
    bool background;         /* as with DMA: a write returns at once, and is busy until it ends */
    FILE *trace;             /* gets a line for each transfer */
    vcd_t *vcd;
    void (*on_transfer)(void *context, const transfer_t *transfer);
    void *context;
    /* A slow processor: so much time passes before each reading of the clock, for the work that was
     * done since the last. Near the poll call's budget, it spreads a frame over several calls. */
    uint16_t work_us;

    /* To read. The caller may zero the counts. */
    uint64_t now_ns; /* since sim_init */
    uint64_t bus_ns; /* the time for which the bus was in use */
    unsigned long transfers;
    uint16_t longest_delay_us;
    bool in_flight; /* a transfer in the background has not ended */
    bool unplugged;

    /* The rest is private. */
    transfer_t transfer;
    uint64_t seed;
    unsigned refusals;
    bool lose_next, flip_next;
} sim_t;

/* Powers on. The board points at the sim, which must not move. The seed picks the module's state
 * at power-on, and the details of each fault. */
void sim_init(sim_t *sim, const panel_t *panel, uint64_t seed);

void sim_advance_us(sim_t *sim, uint64_t us);

/* Lets time pass until a transfer in the background has ended. */
void sim_finish_transfer(sim_t *sim);

void sim_inject(sim_t *sim, sim_fault_t fault);

/* Adds the line `T word` to the trace, if there is one. */
void sim_trace_mark(sim_t *sim, const char *word);

#endif
