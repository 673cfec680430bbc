#include <fascia/internal/display.h>
#include <fascia/internal/page.h>

void fascia_ui_init(fascia_ui_t *ui, const FASCIA_FLASH fascia_tables_t *tables,
                    const fascia_board_t *board) {
    uint8_t *byte = (uint8_t *)ui;
    for (uint16_t left = tables->state_bytes; left > 0; left--) {
        *byte++ = 0;
    }
    byte = fascia_ui_values(ui);
    const FASCIA_FLASH uint8_t *initial = tables->defaults;
    for (uint16_t left = tables->value_bytes; left > 0; left--) {
        *byte++ = *initial++;
    }
    ui->tables = tables;
    ui->frame = fascia_ui_state(ui, tables->frames_offset);
    ui->frame->page = tables->home;
    ui->frame->cursor = FASCIA_NOWHERE;
    ui->effects = FASCIA_EFFECT_REDRAW;
    fascia_lcd_start(&ui->display, tables->display, board);
}

/* Each side writes only its own counter, and a byte is written whole, so no lock is needed. */
bool fascia_ui_post(fascia_ui_t *ui, uint8_t event_and_speed) {
    const uint8_t posted = ui->posted;
    if ((uint8_t)(posted - fascia_shared_acquire(&ui->handled)) == FASCIA_QUEUE_LENGTH) {
        return false;
    }
    ui->queue[posted % FASCIA_QUEUE_LENGTH] = event_and_speed;
    fascia_shared_release(&ui->posted, (uint8_t)(posted + 1));
    return true;
}

fascia_event_t fascia_ui_take_event(fascia_ui_t *ui) {
    const uint8_t next = ui->handled;
    const uint8_t queued = ui->queue[next % FASCIA_QUEUE_LENGTH];
    const fascia_event_t event = (fascia_event_t)(queued % (1U << FASCIA_SPEED_SHIFT));
    fascia_shared_release(&ui->handled, (uint8_t)(next + 1));
    ui->speed = queued >> FASCIA_SPEED_SHIFT;
    if (event != FASCIA_EVENT_NONE) {
        fascia_ui_redraw(ui);
    }
    return event;
}

uint32_t fascia_ui_poll(fascia_ui_t *ui) {
    return ui->tables->poll(ui);
}

bool fascia_ui_settled(const fascia_ui_t *ui) {
    return !fascia_ui_has_events(ui) && (ui->effects & FASCIA_EFFECT_REDRAW) == 0 &&
           ui->turn != FASCIA_TURN_DRAWING && fascia_display_settled(&ui->display);
}

int8_t fascia_event_along(fascia_event_t event) {
    if (event == FASCIA_EVENT_CW || event == FASCIA_EVENT_DOWN) {
        return 1;
    }
    return (int8_t)(event == FASCIA_EVENT_CCW || event == FASCIA_EVENT_UP ? -1 : 0);
}

int8_t fascia_event_raise(fascia_event_t event) {
    const int8_t along = fascia_event_along(event);
    return (int8_t)(event >= FASCIA_EVENT_UP ? -along : along);
}
