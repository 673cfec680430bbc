/* The backend on a terminal: the simulated clock keeps step with the real one. */
#include "drivers/terminal/backend.h"
#include <string.h>

/* An update is shown this long after it began, even if it has not ended. */
enum { FRAME_US = 60000, FOOTER_ROWS = 3, BLINK_US = GLASS_BLINK_MS * 1000 };

static uint64_t simulated_us(const fascia_terminal_t *terminal) {
    return terminal->sim.now_ns / 1000;
}

static uint64_t real_us(const fascia_terminal_t *terminal) {
    return tty_now_us() - terminal->live.power_on_us;
}

static void draw_caption(canvas_t *canvas, int x, const panel_t *panel) {
    char text[80];
    (void)snprintf(text, sizeof text, "%s %ux%u %s",
                   panel->name ? panel->name : panel_controller_names[panel->controller],
                   panel->rows, panel->columns, panel_bus_names[panel->bus]);
    canvas_text(canvas, x, 0, (canvas_pen_t){.effects = CANVAS_DIM}, text);
}

/* Returns the column after it. */
static int draw_key_help(fascia_terminal_t *terminal, int x, int y, canvas_pen_t pen) {
    canvas_t *canvas = &terminal->live.canvas;
    const panel_description_t *description = &terminal->description;
    if (description->key_count == 0) {
        const controls_t *controls = terminal->controls;
        return canvas_text(canvas, x, y, pen,
                           canvas->features.utf8 ? controls->help : controls->ascii_help);
    }
    x = canvas_text(canvas, x, y, pen, "Arrows  Enter  Esc");
    bool types = false;
    for (size_t i = 0; i < description->key_count; i++) {
        const described_key_t *key = &description->keys[i];
        if (key->event > FASCIA_EVENT_BACK && key->event <= FASCIA_EVENT_MINUS) {
            types = true;
        } else {
            x = canvas_text(canvas, x, y, pen,
                            (const char[]){' ', ' ', key->stand_in, ':', ' ', 0});
            x = canvas_text(canvas, x, y, pen, key->name);
        }
    }
    return types ? canvas_text(canvas, x, y, pen, "  0-9 . -: type") : x;
}

static void draw_footer(fascia_terminal_t *terminal, int x, int y) {
    const canvas_pen_t dim = {.effects = CANVAS_DIM};
    canvas_t *canvas = &terminal->live.canvas;
    int end = draw_key_help(terminal, x, y, dim);
    canvas_text(canvas, end, y, dim, "  v: view  q: quit");
    canvas_text(canvas, x, y + 1, (canvas_pen_t){0}, terminal->live.note);
    canvas_text(canvas, x, y + 2, (canvas_pen_t){CANVAS_RGB(0xE5484D), 0, CANVAS_BOLD},
                terminal->sim.emulator.violations.first.message);
}

static void draw(fascia_terminal_t *terminal) {
    canvas_t *canvas = &terminal->live.canvas;
    uint64_t now_us = simulated_us(terminal);
    glass_t glass;
    glass_read(&glass, &terminal->sim.emulator);
    tty_size_t size = tty_size();
    view_style_t style =
        view_choose(&(const glass_t *){&glass}, 1, terminal->live.largest_style, canvas->features,
                    (tty_size_t){size.columns, size.rows - FOOTER_ROWS});
    tty_size_t taken = view_size(&glass, style);
    int x = taken.columns < size.columns ? 1 : 0;

    canvas_begin(canvas, size);
    draw_caption(canvas, x, &glass.panel);
    view_draw(canvas, x, 1, &glass, &terminal->hints, style, now_us / 1000);
    draw_footer(terminal, x, 1 + taken.rows);
    canvas_flush(canvas, stdout);

    terminal->live.style = style;
    terminal->live.changed = false;
    terminal->live.drawn_transfers = terminal->sim.transfers;
    terminal->live.drawn_backlight = terminal->sim.emulator.backlight;
    memcpy(terminal->live.drawn_color, glass.color, sizeof glass.color);
    terminal->live.drawn_contrast = terminal->sim.emulator.contrast_line;
    terminal->live.draw_at_us = glass.blink ? (now_us / BLINK_US + 1) * BLINK_US : TTY_FOREVER;
}

static void draw_if_due(fascia_terminal_t *terminal, bool idle) {
    const sim_t *sim = &terminal->sim;
    uint64_t now_us = simulated_us(terminal);
    if (terminal->live.changed || sim->transfers != terminal->live.drawn_transfers ||
        sim->emulator.backlight != terminal->live.drawn_backlight ||
        memcmp(sim->emulator.color, terminal->live.drawn_color, sizeof sim->emulator.color) != 0 ||
        sim->emulator.contrast_line != terminal->live.drawn_contrast) {
        uint64_t due_us = now_us + (idle ? 0 : FRAME_US);
        if (due_us < terminal->live.draw_at_us) {
            terminal->live.draw_at_us = due_us;
        }
    }
    if (now_us >= terminal->live.draw_at_us) {
        draw(terminal);
    }
}

/* The bus runs ahead of real time by a transfer, and the next sleep makes up for that. */
static tty_wake_t sleep_until(fascia_terminal_t *terminal, uint64_t until_us, keypress_t *key) {
    uint64_t now_us = real_us(terminal);
    uint64_t sleep_us = until_us > now_us ? until_us - now_us : 0;
    tty_wake_t wake = tty_wait(until_us == TTY_FOREVER ? TTY_FOREVER : sleep_us, -1, key);
    now_us = real_us(terminal);
    if (now_us > simulated_us(terminal)) {
        sim_advance_us(&terminal->sim, now_us - simulated_us(terminal));
    }
    return wake;
}

static fascia_event_t event_of_key(const fascia_terminal_t *terminal, keypress_t key) {
    for (size_t i = 0; i < terminal->description.key_count; i++) {
        if ((keypress_t)terminal->description.keys[i].stand_in == key) {
            return (fascia_event_t)terminal->description.keys[i].event;
        }
    }
    return controls_event(terminal->controls, key);
}

bool live_wait(fascia_terminal_t *terminal, uint32_t timeout_us, fascia_event_t *event) {
    uint64_t end_us = timeout_us == UINT32_MAX ? TTY_FOREVER : simulated_us(terminal) + timeout_us;
    do {
        draw_if_due(terminal, timeout_us >= BACKEND_IDLE_US);
        uint64_t draw_at_us = terminal->live.draw_at_us;
        keypress_t key;
        tty_wake_t wake = sleep_until(terminal, draw_at_us < end_us ? draw_at_us : end_us, &key);
        if (wake == TTY_QUIT || key == 'q') {
            return false;
        }
        if (wake == TTY_REDRAW) {
            terminal->live.canvas.screen_known = false;
            draw(terminal);
        } else if (key == 'v') {
            terminal->live.largest_style = (terminal->live.style + 1) % VIEW_STYLE_COUNT;
            draw(terminal);
        }
        *event = event_of_key(terminal, key);
    } while (*event == FASCIA_EVENT_NONE && simulated_us(terminal) < end_us);
    return true;
}
