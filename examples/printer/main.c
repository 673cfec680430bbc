/* The printer's panel in a terminal, on a printer that heats in seconds and prints in a minute. */
#include "printer_ui.h"

#include <fascia/terminal.h>

enum { TICK_US = 500000, ROOM_DEGREES = 22, DEGREES_A_TICK = 15, SECONDS_A_PERCENT = 90 };

static fascia_terminal_t *terminal;

void printer_on_preheat(printer_t *ui) {
    const printer_material_t material = printer_get_material(ui);
    printer_set_nozzle_target(ui, printer_get_preset_nozzle(ui, material));
    printer_set_bed_target(ui, printer_get_preset_bed(ui, material));
    printer_set_fan(ui, printer_get_preset_fan(ui, material));
}

void printer_on_cool_down(printer_t *ui) {
    printer_set_nozzle_target(ui, 0);
    printer_set_bed_target(ui, 0);
}

void printer_on_home_axes(printer_t *ui) {
    for (printer_axis_t axis = PRINTER_AXIS_X; axis <= PRINTER_AXIS_Z; axis++) {
        printer_set_position(ui, axis, 0);
    }
    printer_set_homed(ui, true);
}

/* The nozzle must be off the bed before it moves sideways. */
bool printer_on_change_position(printer_t *ui, printer_axis_t index, int32_t value) {
    (void)value;
    return index == PRINTER_AXIS_Z || printer_get_position(ui, PRINTER_AXIS_Z) > 0;
}

void printer_on_start(printer_t *ui) {
    printer_on_preheat(ui);
    printer_on_home_axes(ui);
    printer_set_state(ui, PRINTER_STATE_PRINTING);
}

void printer_on_pause(printer_t *ui) {
    printer_set_state(ui, PRINTER_STATE_PAUSED);
}

void printer_on_resume(printer_t *ui) {
    printer_set_state(ui, PRINTER_STATE_PRINTING);
}

void printer_on_stop(printer_t *ui) {
    printer_on_cool_down(ui);
    printer_set_state(ui, PRINTER_STATE_IDLE);
}

void printer_on_load_filament(printer_t *ui) {
    printer_set_runout(ui, false);
}

void printer_on_unload_filament(printer_t *ui) {
    printer_set_runout(ui, true);
}

void printer_on_level_bed(printer_t *ui) {
    (void)ui;
    fascia_terminal_note(terminal, "A printer would now probe its bed.");
}

void printer_on_autotune(printer_t *ui) {
    (void)ui;
    fascia_terminal_note(terminal, "A printer would now find its gains.");
}

static int32_t approach(int32_t degrees, int32_t target) {
    const int32_t gap = (target > ROOM_DEGREES ? target : ROOM_DEGREES) - degrees;
    if (gap < 0) {
        return degrees - 1;
    }
    return degrees + (gap < DEGREES_A_TICK ? gap : DEGREES_A_TICK);
}

static void tick(printer_t *ui) {
    printer_set_nozzle(ui, approach(printer_get_nozzle(ui), printer_get_nozzle_target(ui)));
    printer_set_bed(ui, approach(printer_get_bed(ui), printer_get_bed_target(ui)));
    if (printer_get_state(ui) != PRINTER_STATE_PRINTING ||
        printer_get_nozzle(ui) < printer_get_nozzle_target(ui)) {
        return;
    }
    const int32_t progress = printer_get_progress(ui) + 1;
    printer_set_progress(ui, progress);
    printer_set_remaining(ui, (100 - progress) * SECONDS_A_PERCENT);
    printer_set_printed_time(ui, printer_get_printed_time(ui) + SECONDS_A_PERCENT);
    if (progress == 100) {
        printer_set_prints(ui, printer_get_prints(ui) + 1);
        printer_on_stop(ui);
    } else if (printer_get_runout(ui) && printer_get_runout_sensor(ui)) {
        printer_on_pause(ui);
    }
}

int main(void) {
    static printer_t ui;
    terminal = fascia_terminal_open(PRINTER_DISPLAY);
    const fascia_board_t *board = fascia_terminal_board(terminal);
    printer_init(&ui, board);
    uint32_t tick_us = board->now_us(board->context);
    fascia_event_t event = FASCIA_EVENT_NONE;
    uint32_t sleep_us;
    do {
        if (event != FASCIA_EVENT_NONE) {
            printer_post(&ui, event);
        }
        const uint32_t now_us = board->now_us(board->context);
        for (; now_us - tick_us >= TICK_US; tick_us += TICK_US) {
            tick(&ui);
        }
        const uint32_t left_us = tick_us + TICK_US - now_us;
        sleep_us = printer_poll(&ui);
        sleep_us = sleep_us < left_us ? sleep_us : left_us;
    } while (fascia_terminal_wait(terminal, sleep_us, &event));
    return fascia_terminal_close(terminal) ? 0 : 1;
}
