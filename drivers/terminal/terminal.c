#include "drivers/terminal/backend.h"
#include "drivers/terminal/characters.h"

#include <stdlib.h>
#include <time.h>

enum { BUSY_WAIT_READS = 1000, BUSY_WAIT_STEP_US = 1000 };

/* Where a ROM code stands for several characters, these are the likelier on an appliance. */
static const uint32_t likely_characters[] = {0x00B0, 0x00B5, 0x03A9};

static fascia_terminal_t the_terminal;
static bool is_open;

static _Noreturn void fail_to_open(const char *display, const char *cause) {
    tty_close();
    (void)fputs("fascia: error: cannot open the display \"", stderr);
    character_print_safely(stderr, display);
    (void)fputs("\": ", stderr);
    character_print_safely(stderr, cause);
    (void)fputc('\n', stderr);
    exit(EXIT_FAILURE);
}

/* A program may poll without waiting, as when it saves before it ends. The time that it then waits
 * for must come, and no sooner than it really does, as a file may be what it is waiting on. */
static uint32_t now_us(void *context) {
    fascia_terminal_t *terminal = &the_terminal;
    if (terminal->sim.now_ns != terminal->last_read_ns) {
        terminal->last_read_ns = terminal->sim.now_ns;
        terminal->equal_reads = 0;
    } else if (++terminal->equal_reads == BUSY_WAIT_READS) {
        (void)nanosleep(&(struct timespec){.tv_nsec = BUSY_WAIT_STEP_US * 1000L}, NULL);
        sim_advance_us(&terminal->sim, BUSY_WAIT_STEP_US);
    }
    return terminal->sim.board.now_us(context);
}

fascia_terminal_t *fascia_terminal_open(const char *display) {
    fascia_terminal_t *terminal = &the_terminal;
    if (is_open) {
        fail_to_open(display, "the terminal is open already");
    }
    *terminal = (fascia_terminal_t){
        .hints = {.characters = likely_characters,
                  .character_count = sizeof likely_characters / sizeof likely_characters[0]},
        .live = {.canvas.features = tty_features(), .power_on_us = tty_now_us()},
    };
    const char *cause = panel_description_read(&terminal->description, display);
    if (cause) {
        fail_to_open(display, cause);
    }
    terminal->controls = controls_of(terminal->description.scheme);
    if (!terminal->controls) {
        fail_to_open(display, "there is no such input scheme");
    }
    sim_init(&terminal->sim, &terminal->description.panel, 0);
    /* A program may write to the board itself, after only the datasheet's 40 ms. */
    terminal->sim.emulator.supply_rise_ns = 0;
    terminal->board = terminal->sim.board;
    terminal->board.now_us = now_us;
    /* The power-on garbage is hidden until the driver switches the display on. */
    terminal->sim.emulator.chip.display_on = false;
    terminal->is_live = tty_open();
    is_open = true;
    return terminal;
}

const fascia_board_t *fascia_terminal_board(fascia_terminal_t *terminal) {
    return &terminal->board;
}

bool fascia_terminal_wait(fascia_terminal_t *terminal, uint32_t timeout_us, fascia_event_t *event) {
    *event = FASCIA_EVENT_NONE;
    if (!terminal->has_ended) {
        terminal->has_ended = terminal->is_live ? !live_wait(terminal, timeout_us, event)
                                                : !piped_wait(terminal, timeout_us, event);
    }
    return !terminal->has_ended;
}

void fascia_terminal_note(fascia_terminal_t *terminal, const char *text) {
    if (terminal->is_live) {
        (void)snprintf(terminal->live.note, sizeof terminal->live.note, "%s", text);
        terminal->live.changed = true;
    } else {
        (void)puts(text);
    }
}

bool fascia_terminal_close(fascia_terminal_t *terminal) {
    const violation_log_t *violations = &terminal->sim.emulator.violations;
    tty_close();
    if (violations->count > 0) {
        (void)fprintf(stderr, "fascia: error: %s\n", violations->first.message);
    }
    canvas_free(&terminal->live.canvas);
    panel_description_free(&terminal->description);
    is_open = false;
    return violations->count == 0 && !terminal->input_was_wrong;
}
