#include "tests/support/bare_ui.h"

#include "tests/support/test.h"

#include <fascia/internal/display.h>

bare_ui_t bare;

static uint32_t read_clock(void *context) {
    void (*const interrupt)(void) = bare.interrupt;
    bare.interrupt = NULL;
    if (interrupt != NULL) {
        interrupt();
    }
    return bare.now_us;
}

static void note(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event) {
    assert_in_range(bare.count, 0, BARE_MAX_EVENTS - 1);
    bare.speeds[bare.count] = ui->speed;
    bare.events[bare.count++] = " ><UDLRSB"[event];
}

static void draw_nothing(fascia_ui_t *ui, fascia_page_ref_t page) {}

static uint32_t send_nothing(fascia_display_t *display) {
    return FASCIA_LONGEST_SLEEP_US;
}

static const fascia_display_config_t no_glass = {
    .rows = 1, .columns = 1, .cells_at = offsetof(bare_ui_t, cells), .poll = send_nothing};

static const fascia_page_t home = {.handler = note, .drawer = draw_nothing};

void bare_start(fascia_input_ref_t input, uint32_t now_us) {
    bare = (bare_ui_t){.board.now_us = read_clock,
                       .now_us = now_us,
                       .ui.root = &bare.root,
                       .root = {.home = &home,
                                .input = input,
                                .pacing_offset = offsetof(bare_ui_t, pacing),
                                .noted_page_offset = offsetof(bare_ui_t, noted_page)}};
    bare.ui.display.config = &no_glass;
    fascia_ui_start(&bare.ui, &bare.board);
    bare_poll();
}

void bare_feed(uint8_t pins) {
    fascia_input_feed(&bare.ui, pins);
}

uint32_t bare_poll(void) {
    for (int polls = 0;; polls++) {
        assert_in_range(polls, 0, 5);
        const uint32_t sleep_us = fascia_input_poll(&bare.ui);
        if (sleep_us != 0) {
            bare.wake_us = bare.now_us + sleep_us;
            return sleep_us;
        }
    }
}

void bare_sleep_us(uint32_t us) {
    const uint32_t end_us = bare.now_us + us;
    while (bare.wake_us - bare.now_us <= end_us - bare.now_us) {
        bare.now_us = bare.wake_us;
        bare_poll();
    }
    bare.now_us = end_us;
}
