/* What is behind <fascia/terminal.h>: live on a terminal, or else fed from a pipe. */
#ifndef DRIVERS_TERMINAL_BACKEND_H
#define DRIVERS_TERMINAL_BACKEND_H

#include "drivers/catalogue/description.h"
#include "drivers/emulator/sim.h"
#include "drivers/terminal/controls.h"
#include "drivers/terminal/view.h"

#include <fascia/terminal.h>

/* A poll that asks for less sleep than this is taken to be in the middle of an update. */
enum { BACKEND_IDLE_US = 5000 };

struct fascia_terminal {
    panel_description_t description;
    const controls_t *controls;
    glass_hints_t hints;
    sim_t sim;
    fascia_board_t board; /* the simulated one, with a clock that cannot stand still for ever */
    uint64_t last_read_ns;
    unsigned equal_reads;
    bool is_live, has_ended, input_was_wrong;
    struct {
        canvas_t canvas;
        view_style_t largest_style, style;
        uint64_t power_on_us; /* on the real clock */
        uint64_t draw_at_us;  /* on the simulated one */
        bool changed;
        unsigned long drawn_transfers;
        uint8_t drawn_backlight, drawn_contrast, drawn_color[3];
        char note[256];
    } live;
    uint64_t next_step_us;
};

bool live_wait(fascia_terminal_t *terminal, uint32_t timeout_us, fascia_event_t *event);
bool piped_wait(fascia_terminal_t *terminal, uint32_t timeout_us, fascia_event_t *event);

#endif
