#include "board.h"
#include "fan_ui.h"

#include <stddef.h>

enum { PACE_US = 50000, START_US = 200000 };

/* In place of buttons: the keys of fan.script. */
static const fascia_event_t keys[] = {
    FASCIA_EVENT_SELECT, FASCIA_EVENT_UP,     FASCIA_EVENT_UP,     FASCIA_EVENT_SELECT,
    FASCIA_EVENT_DOWN,   FASCIA_EVENT_SELECT, FASCIA_EVENT_DOWN,   FASCIA_EVENT_BACK,
    FASCIA_EVENT_DOWN,   FASCIA_EVENT_SELECT, FASCIA_EVENT_SELECT, FASCIA_EVENT_DOWN,
    FASCIA_EVENT_DOWN,   FASCIA_EVENT_DOWN,   FASCIA_EVENT_SELECT, FASCIA_EVENT_BACK,
};

static fan_t ui;

static void run_for(uint32_t us) {
    const uint32_t start_us = board.now_us(NULL);
    while (board.now_us(NULL) - start_us < us) {
        fan_poll(&ui);
    }
}

int main(void) {
    fan_init(&ui, &board);
    run_for(START_US);
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++) {
        fan_post(&ui, keys[i]);
        run_for(PACE_US);
    }
    return 0;
}
