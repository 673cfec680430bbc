/* The poll call of any UI. Where the processor is too slow to handle an event, draw its frame and
 * commit it within the budget, the work is spread over several calls. */
#include <fascia/internal/display.h>
#include <fascia/internal/page.h>

/* How much of the budget may have gone when each kind of work begins, as a shift of the budget. */
enum { BEFORE_EVENT = 0, BEFORE_PIECE = 1, BEFORE_LONG_JOB = 3 };

static fascia_pacing_t *pacing_of(fascia_ui_t *ui) {
    return fascia_ui_state(ui, ui->tables->pacing_offset);
}

/* Never true until the call has done something, so that every call gets on. */
static bool is_late(fascia_ui_t *ui, const fascia_pacing_t *pacing, uint8_t share) {
    return pacing->worked && (uint16_t)((uint16_t)fascia_now_us(&ui->display) - pacing->began_us) >
                                 ui->display.budget_us >> share;
}

bool fascia_piece_due(fascia_ui_t *ui) {
    fascia_pacing_t *pacing = pacing_of(ui);
    if (pacing->pieces_to_skip != 0) {
        pacing->pieces_to_skip--;
        return false;
    }
    if (pacing->paused || is_late(ui, pacing, BEFORE_PIECE)) {
        pacing->paused = true;
        return false;
    }
    pacing->worked = true;
    pacing->pieces_drawn++;
    return true;
}

bool fascia_frame_is_paused(fascia_ui_t *ui) {
    return pacing_of(ui)->paused;
}

static void handle_events(fascia_ui_t *ui, fascia_pacing_t *pacing) {
    const uint8_t posted = fascia_shared_acquire(&ui->posted);
    while (ui->handled != posted && !is_late(ui, pacing, BEFORE_EVENT)) {
        const fascia_event_t event = fascia_ui_take_event(ui);
        if (event != FASCIA_EVENT_NONE) {
            pacing->worked = true;
            ui->tables->handle(ui, event);
        }
    }
}

/* A frame that goes out of date while it is drawn is begun again, but only once: a value that never
 * rests must not keep the glass from changing. A new page always begins a new frame. */
static void draw_some(fascia_ui_t *ui, fascia_pacing_t *pacing) {
    const bool under_way = ui->turn == FASCIA_TURN_DRAWING;
    if (!under_way || pacing->page != ui->frame->page ||
        ((ui->effects & FASCIA_EFFECT_REDRAW) != 0 && !pacing->begun_again)) {
        pacing->page = ui->frame->page;
        ui->effects &= (uint8_t)~FASCIA_EFFECT_REDRAW;
        ui->turn = FASCIA_TURN_DRAWING;
        pacing->begun_again = under_way;
        pacing->pieces_drawn = 0;
        pacing->paused = true;
        fascia_screen_begin(&ui->display);
    }
    if (pacing->paused) {
        pacing->paused = false;
        pacing->pieces_to_skip = pacing->pieces_drawn;
        ui->tables->draw(ui);
    }
    if (pacing->paused || pacing->page != ui->frame->page ||
        (ui->display.config->commit != NULL && is_late(ui, pacing, BEFORE_LONG_JOB))) {
        return;
    }
    fascia_screen_commit(&ui->display);
    ui->turn = FASCIA_TURN_DISPLAY;
}

uint32_t fascia_paced_poll(fascia_ui_t *ui) {
    fascia_pacing_t *pacing = pacing_of(ui);
    pacing->began_us = (uint16_t)fascia_now_us(&ui->display);
    pacing->worked = false;
    uint32_t (*const tick)(fascia_ui_t *) = ui->tables->tick;
    const uint32_t tick_us = tick != FASCIA_NULL ? tick(ui) : FASCIA_LONGEST_SLEEP_US;
    if (ui->turn != FASCIA_TURN_DRAWING) {
        handle_events(ui, pacing);
    }
    /* Slow events get a call to themselves, but not two in a row. */
    pacing->put_off = !pacing->put_off && is_late(ui, pacing, BEFORE_LONG_JOB);
    if (pacing->put_off) {
        return 0;
    }
    pacing->worked = false;
    if (ui->turn == FASCIA_TURN_DRAWING ||
        (ui->turn == FASCIA_TURN_FREE && (ui->effects & FASCIA_EFFECT_REDRAW) != 0)) {
        draw_some(ui, pacing);
        return 0;
    }
    if (ui->turn == FASCIA_TURN_SPENT) {
        ui->turn = FASCIA_TURN_DISPLAY;
        return 0;
    }
    ui->turn = FASCIA_TURN_FREE;
    const uint32_t display_us = fascia_display_poll(&ui->display);
    if ((ui->effects & FASCIA_EFFECT_REDRAW) != 0) {
        return 0;
    }
    return display_us < tick_us ? display_us : tick_us;
}
