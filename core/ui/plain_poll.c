/* The poll call of a UI in which a frame is always quick, and nothing happens by itself. */
#include <fascia/internal/display.h>
#include <fascia/internal/page.h>

uint32_t fascia_plain_poll(fascia_ui_t *ui) {
    for (const uint8_t posted = fascia_shared_acquire(&ui->posted); ui->handled != posted;) {
        const fascia_event_t event = fascia_ui_take_event(ui);
        if (event != FASCIA_EVENT_NONE) {
            fascia_page_handle(ui, event);
        }
    }
    fascia_display_t *display = &ui->display;
    if ((ui->effects & FASCIA_EFFECT_REDRAW) != 0 && ui->turn == FASCIA_TURN_FREE) {
        ui->effects &= (uint8_t)~FASCIA_EFFECT_REDRAW;
        ui->turn = FASCIA_TURN_DISPLAY;
        display->flags |= FASCIA_ROUND_WANTED;
        fascia_blank(fascia_cells(display), fascia_cell_count(display));
        fascia_page_draw(ui);
        return 0;
    }
    ui->turn = FASCIA_TURN_FREE;
    const uint32_t sleep_us =
        fascia_display_settled(display) ? FASCIA_LONGEST_SLEEP_US : fascia_flush_run(display);
    return (ui->effects & FASCIA_EFFECT_REDRAW) != 0 ? 0 : sleep_us;
}
