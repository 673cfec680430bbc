#include "core/ui/poll.h"

/* Here and below, volatile keeps a small chip from linking memset and memcpy. */
void fascia_zero(void *block, uint16_t bytes) {
    for (volatile uint8_t *byte = block; bytes > 0; bytes--) {
        FASCIA_HOLD_IN_REGISTER(byte);
        *byte++ = 0;
    }
}

void fascia_ui_start(fascia_ui_t *ui, const fascia_board_t *board) {
    const fascia_root_ref_t root = fascia_root(ui);
    volatile uint8_t *byte = fascia_ui_values(ui);
    const FASCIA_FLASH uint8_t *initial = fascia_root_defaults(root);
    for (uint16_t left = fascia_root_default_bytes(root); left > 0; left--) {
        FASCIA_HOLD_IN_REGISTER(byte);
        *byte++ = *initial++;
    }
    ui->nav.page = fascia_root_home(root);
    ui->nav.cursor = FASCIA_NOWHERE;
    ui->effects = FASCIA_EFFECT_REDRAW;
    fascia_flush_start(&ui->display, board);
}

FASCIA_INLINE void note_work(fascia_ui_t *ui, bool worked) {
    if (fascia_is_paced(ui)) {
        fascia_pacing(ui)->worked = worked;
    }
}

static void handle_events(fascia_ui_t *ui) {
    const uint8_t posted = fascia_shared_acquire(&ui->posted);
    while (ui->handled != posted && !fascia_is_late(ui, FASCIA_BEFORE_EVENT)) {
        const fascia_event_t event = fascia_ui_take_event(ui);
        if (event != FASCIA_EVENT_NONE) {
            fascia_ui_redraw(ui);
            note_work(ui, true);
            fascia_services_handle(ui, event);
        }
    }
}

/* Slow events get a call to themselves, but not two in a row. */
static bool is_put_off(fascia_ui_t *ui) {
    if (!fascia_is_paced(ui)) {
        return false;
    }
    fascia_pacing_t *pacing = fascia_pacing(ui);
    pacing->put_off = !pacing->put_off && fascia_is_late(ui, FASCIA_BEFORE_LONG_JOB);
    pacing->worked = false;
    return pacing->put_off;
}

/* A frame that goes out of date while it is drawn is begun again, but only once: a value that never
 * rests must not keep the display from changing. A new page always begins a new frame. */
static bool frame_must_begin(fascia_ui_t *ui) {
    if (!fascia_is_paced(ui)) {
        return true;
    }
    fascia_pacing_t *pacing = fascia_pacing(ui);
    fascia_note_page(ui);
    const bool under_way = ui->turn == FASCIA_TURN_DRAWING;
    if (!under_way || ((ui->effects & FASCIA_EFFECT_REDRAW) != 0 && !pacing->begun_again)) {
        pacing->begun_again = under_way;
        pacing->pieces_drawn = 0;
    }
    return pacing->pieces_drawn == 0;
}

static void draw_some(fascia_ui_t *ui) {
    const bool begins = frame_must_begin(ui);
    if (begins) {
        fascia_ui_clear_effects(ui, FASCIA_EFFECT_REDRAW);
        fascia_frame_begin(&ui->display);
        fascia_frame_cover(&ui->display, 0);
    }
    if (begins || fascia_frame_is_paused(ui)) {
        if (fascia_is_paced(ui)) {
            ui->turn = FASCIA_TURN_DRAWING;
            fascia_pacing(ui)->pieces_passed = 0;
        }
        fascia_services_draw(ui);
    }
    if (fascia_is_paced(ui) &&
        (fascia_frame_is_paused(ui) || *fascia_noted_page(ui) != ui->nav.page ||
         (fascia_frame_commit_is_slow(&ui->display) &&
          fascia_is_late(ui, FASCIA_BEFORE_LONG_JOB)))) {
        return;
    }
    fascia_frame_commit(&ui->display);
    ui->turn = FASCIA_TURN_DISPLAY;
}

/* Returns the microseconds until the display has more to do. */
static uint32_t work_a_turn(fascia_ui_t *ui) {
    const bool drawing = fascia_is_paced(ui) && ui->turn == FASCIA_TURN_DRAWING;
    if (!drawing) {
        handle_events(ui);
    }
    if (is_put_off(ui)) {
        return 0;
    }
    if (drawing || (ui->turn == FASCIA_TURN_FREE && (ui->effects & FASCIA_EFFECT_REDRAW) != 0)) {
        draw_some(ui);
        return 0;
    }
    if (fascia_root_service_count(fascia_root(ui)) != 0 && ui->turn == FASCIA_TURN_SPENT) {
        ui->turn = FASCIA_TURN_DISPLAY;
        return 0;
    }
    ui->turn = FASCIA_TURN_FREE;
    const uint32_t sleep_us = fascia_flush_poll(&ui->display);
    return (ui->effects & FASCIA_EFFECT_REDRAW) != 0 ? 0 : sleep_us;
}

/* The last microsecond in which an idle UI has no work. */
FASCIA_INLINE uint32_t *wake_time(fascia_ui_t *ui) {
    return fascia_ui_struct(ui, fascia_root_wake_offset(fascia_root(ui)));
}

FASCIA_INLINE bool wakes_by_itself(fascia_ui_t *ui) {
    return fascia_root_wake_offset(fascia_root(ui)) != 0;
}

/* Apart from the idle call, which then saves no registers. */
static FASCIA_NOINLINE uint32_t poll_in_full(fascia_ui_t *ui) {
    if (fascia_is_paced(ui)) {
        fascia_pacing(ui)->time.call.began_us = (uint16_t)fascia_now_us(&ui->display);
    }
    note_work(ui, false);
    if (fascia_has_clock(ui)) {
        fascia_note_page(ui);
        fascia_services_tick(ui);
    }
    uint32_t sleep_us = work_a_turn(ui);
    if (wakes_by_itself(ui)) {
        const uint32_t now_us = fascia_now_us(&ui->display);
        if (fascia_has_clock(ui)) {
            const fascia_clock_t *clock = fascia_clock(ui);
            uint32_t tick_us =
                *fascia_sleep_ms(ui) * (uint32_t)FASCIA_US_PER_MS + clock->now_us - now_us;
            tick_us = (int32_t)tick_us < 0 ? 0 : tick_us;
            sleep_us = tick_us < sleep_us ? tick_us : sleep_us;
        }
        *wake_time(ui) = now_us + sleep_us - 1;
    }
    return sleep_us;
}

uint32_t fascia_ui_poll(fascia_ui_t *ui) {
    if (fascia_ui_settled(ui) && ui->turn == FASCIA_TURN_FREE) {
        if (!wakes_by_itself(ui)) {
            return FASCIA_LONGEST_SLEEP_US;
        }
        const uint32_t now_us = fascia_now_us(&ui->display);
        const uint32_t left_us = *wake_time(ui) - now_us;
        if ((uint8_t)(left_us >> 24) <= FASCIA_LONGEST_SLEEP_US >> 24) {
            return left_us + 1;
        }
    }
    return poll_in_full(ui);
}
