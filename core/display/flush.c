/* The poll call: when to send, within the budget, and what to do when the bus fails. */
#include <fascia/internal/display.h>

enum {
    FLUSH_MAX_DELAY_US = 400,
    FLUSH_RETRY_US = 50,
    FLUSH_MAX_BACK_OFF = 3, /* in the longest pauses, of 65 ms */
    FLUSH_PENDING = FASCIA_ROUND_WANTED | FASCIA_HEAL_WANTED | FASCIA_WORKING,
};

FASCIA_NOINLINE uint32_t fascia_now_us(const fascia_display_t *display) {
    FASCIA_HOLD_IN_REGISTER(display); /* or each caller fetches the board */
    return display->board->now_us(display->board->context);
}

void fascia_lcd_start(fascia_display_t *display, const FASCIA_FLASH fascia_display_config_t *config,
                      const fascia_board_t *board) {
    display->config = config;
    fascia_flush_start(display, board);
}

void fascia_flush_start(fascia_display_t *display, const fascia_board_t *board) {
    display->board = board;
    display->rows = fascia_rows(display);
    display->columns = fascia_columns(display);
    display->budget_us = FASCIA_DEFAULT_BUDGET_US - FASCIA_FLUSH_OVERHEAD_US;
    display->modes = FASCIA_MODE_ON;
    display->flags = FASCIA_ROUND_WANTED | FASCIA_RESTORING;
    fascia_blank(fascia_cells(display), (uint8_t)(2 * fascia_cell_count(display)));
}

/* Each stage has a call of its own, which is direct when the config is a constant. */
#define RUN_STAGE(name)                                                                            \
    (fascia_config(display)->name != NULL ? fascia_config(display)->name(display) : FASCIA_OP_NONE)

static fascia_op_t run_current_stage(fascia_display_t *display) {
    switch (display->stage) {
    case FASCIA_STAGE_BACK_OFF:
        return display->progress++ < display->back_off ? fascia_op(FASCIA_OP_PAUSE, UINT8_MAX)
                                                       : FASCIA_OP_NONE;
    case FASCIA_STAGE_RESET:
        return RUN_STAGE(controller.reset_stage);
    case FASCIA_STAGE_MODES:
        return RUN_STAGE(modes_stage);
    case FASCIA_STAGE_LINES:
        return RUN_STAGE(bus.lines_stage);
    case FASCIA_STAGE_ICONS:
        return RUN_STAGE(controller.icons_stage);
    case FASCIA_STAGE_EXTENDED:
        return RUN_STAGE(controller.extended_stage);
    case FASCIA_STAGE_GLYPHS:
        return RUN_STAGE(glyphs_stage);
    case FASCIA_STAGE_TEXT:
        return RUN_STAGE(text_stage);
    default:
        return RUN_STAGE(cursor_stage);
    }
}

fascia_op_t fascia_flush_next_op(fascia_display_t *display) {
    while (display->op == FASCIA_OP_NONE) {
        if (display->stage < FASCIA_STAGE_COUNT) {
            if ((display->op = run_current_stage(display)) != FASCIA_OP_NONE) {
                break;
            }
            display->stage++;
            display->progress = 0;
            continue;
        }
        uint8_t flags = display->flags;
        fascia_clear_flags(display, FASCIA_ROUND_WANTED | FASCIA_HEAL_WANTED | FASCIA_RESTORING |
                                        FASCIA_REFRESHING);
        if (flags & FASCIA_HEAL_WANTED) {
            display->flags |= FASCIA_RESTORING | FASCIA_REFRESHING;
        } else if (!(flags & FASCIA_ROUND_WANTED)) {
            break;
        }
        display->stage = 0;
    }
    return display->op;
}

/* Goes back to the start-up sequence, whose clear leaves the glass blank. */
static void restart_module(fascia_display_t *display, uint8_t back_off) {
    display->back_off = back_off;
    fascia_blank(fascia_glass(display), fascia_cell_count(display));
    display->op = FASCIA_OP_NONE;
    display->flags = FASCIA_WORKING | FASCIA_RESTORING;
    display->stage = 0;
    display->progress = 0;
    display->modes &= FASCIA_MODES_CONTROL;
}

/* Waits until `ready_us`, which is at most `wait_us` ahead, and sends the planned operation. Then
 * sets `ready_us` to now, and returns how long to wait from there, or FASCIA_BUS_BUSY. The clock is
 * read close to the transfer on both sides, since any work in between lengthens every byte. */
static FASCIA_NOINLINE uint16_t send_planned_op(fascia_display_t *display, uint16_t wait_us,
                                                uint16_t deadline_us) {
    if (wait_us != 0) {
        const uint16_t now_us = (uint16_t)fascia_now_us(display);
        const uint16_t left_us = (uint16_t)((uint16_t)display->ready_us - now_us);
        if ((uint16_t)(left_us - 1) < wait_us) {
            display->board->delay_us(display->board->context, left_us);
        }
    }
    const bool pauses = fascia_op_is(display->op, FASCIA_OP_PAUSE);
    uint16_t hold_us = pauses ? (uint16_t)((uint8_t)display->op * FASCIA_PAUSE_UNIT_US)
                              : fascia_config(display)->bus.send(display, deadline_us);
    display->ready_us = fascia_now_us(display);
    if (pauses) {
        display->op = FASCIA_OP_NONE;
        return hold_us;
    }
    uint8_t back_off = 0;
    if (hold_us > FASCIA_BUS_BUSY) {
        back_off = (uint8_t)((display->back_off * 2 + 1) & FLUSH_MAX_BACK_OFF);
        hold_us = 0;
    } else if (hold_us == FASCIA_BUS_BUSY || display->back_off == 0) {
        return hold_us;
    }
    /* A module that answers again may have had power for only a moment: it restarts too. */
    restart_module(display, back_off);
    return hold_us;
}

/* How long until `ready_us`, which is moved up to now if it is past. A time that seems further
 * ahead than any pause is past, however late the poll call. */
static FASCIA_NOINLINE uint16_t time_until_ready(fascia_display_t *display) {
    uint32_t now_us = fascia_now_us(display);
    uint32_t wait_us = display->ready_us - now_us;
    if ((uint16_t)(wait_us >> 16) != 0 || !(display->flags & FASCIA_WORKING)) {
        display->ready_us = now_us;
        return 0;
    }
    return (uint16_t)wait_us;
}

FASCIA_NOINLINE uint32_t fascia_flush_run(fascia_display_t *display) {
    FASCIA_HOLD_IN_REGISTER(display);
    uint16_t wait_us = time_until_ready(display);
    uint16_t deadline_us = (uint16_t)((uint16_t)display->ready_us - wait_us + display->budget_us);
    display->flags |= FASCIA_WORKING;
    for (bool first = true;; first = false) {
        /* Planning comes before the wait, so that it overlaps the controller's work. */
        bool done = fascia_flush_next_op(display) == FASCIA_OP_NONE;
        wait_us = time_until_ready(display);
        if (wait_us != 0) {
            if (done || wait_us > FLUSH_MAX_DELAY_US) {
                break;
            }
            first = false;
        } else if (done) {
            fascia_clear_flags(display, FASCIA_WORKING);
            return FASCIA_LONGEST_SLEEP_US;
        }
        /* Past the deadline, this wraps to more than any budget. */
        uint16_t spare_us = (uint16_t)(deadline_us - fascia_config(display)->bus.transfer_us -
                                       (uint16_t)display->ready_us);
        if (!first && spare_us >= display->budget_us) {
            break;
        }
        wait_us = send_planned_op(display, wait_us, deadline_us);
        bool refused = wait_us == FASCIA_BUS_BUSY;
        if (refused) {
            wait_us = FLUSH_RETRY_US;
        }
        /* One more, as the clock may be just about to tick. */
        display->ready_us += (uint16_t)(wait_us + 1);
        if (refused) {
            break;
        }
    }
    return wait_us;
}

uint32_t fascia_flush_poll(fascia_display_t *display) {
    if (fascia_config(display)->poll != NULL) {
        return fascia_config(display)->poll(display);
    }
    return fascia_flush_done(display) ? FASCIA_LONGEST_SLEEP_US : fascia_flush_run(display);
}

bool fascia_flush_done(const fascia_display_t *display) {
    return !(display->flags & FLUSH_PENDING);
}
