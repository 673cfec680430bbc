/* The wall box in a terminal. */
#include "app.h"

#include <fascia/terminal.h>

enum { STEP_US = 1000 * CHARGER_APP_STEP_MS };

static charger_t ui;

int main(void) {
    fascia_terminal_t *terminal = fascia_terminal_open(CHARGER_DISPLAY);
    const fascia_board_t *board = fascia_terminal_board(terminal);
    charger_init(&ui, board);
    charger_app_start(&ui);
    uint32_t stepped_us = board->now_us(board->context);
    for (uint32_t now_ms = 0;;) {
        uint32_t since_us = board->now_us(board->context) - stepped_us;
        for (; since_us >= STEP_US; since_us -= STEP_US) {
            stepped_us += STEP_US;
            now_ms += CHARGER_APP_STEP_MS;
            charger_app_step(&ui, now_ms);
        }
        const uint32_t ui_us = charger_poll(&ui);
        const uint32_t app_us = STEP_US - since_us;
        fascia_event_t event;
        if (!fascia_terminal_wait(terminal, ui_us < app_us ? ui_us : app_us, &event)) {
            return fascia_terminal_close(terminal) ? 0 : 1;
        }
        if (event != FASCIA_EVENT_NONE) {
            charger_post(&ui, event);
        }
    }
}
