/* Goes before the bath's firmware, with -include, and marks the start and end of each poll call. */
#include "bath_ui.h"

#include "tools/benchmark/marks.h"

#include <avr/io.h>

static uint32_t marked_poll(bath_t *ui) {
    GPIOR0 = MARK_POLL;
    __asm__ volatile("" ::: "memory");
    const uint32_t sleep_us = bath_poll(ui);
    __asm__ volatile("" ::"r"(sleep_us) : "memory");
    GPIOR0 = MARK_BUSY;
    return sleep_us;
}

#define bath_poll marked_poll
