/* A short message over the bottom rows. It leaves by itself, or at the next event. */
#include <fascia/internal/flow.h>

static fascia_toast_state_t *state_of(fascia_ui_t *ui, fascia_service_ref_t service) {
    return fascia_ui_state(ui, ((const FASCIA_FLASH fascia_toaster_t *)service)->state_offset);
}

void fascia_toast_show(fascia_ui_t *ui, const FASCIA_FLASH fascia_toast_t *toast) {
    fascia_toast_state_t *state = fascia_ui_state(ui, toast->state_offset);
    state->toast = toast;
    state->timed = false;
    fascia_ui_redraw(ui);
}

/* A toast that the command's own callback has just shown knows more, and stays. */
void fascia_run_toast(fascia_ui_t *ui, fascia_command_ref_t command) {
    const FASCIA_FLASH fascia_toast_t *toast = command->target.table;
    const fascia_toast_state_t *state = fascia_ui_state(ui, toast->state_offset);
    if (state->toast == FASCIA_NULL || state->timed) {
        fascia_toast_show(ui, toast);
    }
}

void fascia_toaster_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_toast_state_t *state = state_of(ui, service);
    if (state->toast == FASCIA_NULL) {
        return;
    }
    if (!state->timed) { /* between polls the clock may be long out of date */
        state->timed = true;
        fascia_stamp(ui, &state->shown_ms);
    }
    if (fascia_has_passed(ui, &state->shown_ms, &state->toast->duration_ms)) {
        state->toast = FASCIA_NULL;
        fascia_ui_redraw(ui);
    }
}

bool fascia_toaster_handle(fascia_ui_t *ui, fascia_service_ref_t service, fascia_event_t event) {
    (void)event;
    state_of(ui, service)->toast = FASCIA_NULL;
    return false;
}

void fascia_toaster_draw(fascia_ui_t *ui, fascia_service_ref_t service) {
    const FASCIA_FLASH fascia_toast_t *toast = state_of(ui, service)->toast;
    if (toast == FASCIA_NULL || fascia_clock(ui)->attention) {
        return;
    }
    fascia_text_t line = fascia_text_localised(ui, toast->text);
    const uint16_t lines = fascia_count_lines(line);
    const uint8_t rows = ui->display.rows;
    fascia_pen_t pen;
    const uint8_t first = (uint8_t)(lines < rows ? rows - lines : 0);
    for (uint8_t row = first; row < rows; row++) { /* so that what it covers gives up its slots */
        fascia_pen_on_row(&pen, ui, row);
    }
    for (uint8_t row = first; row < rows && line; row++) {
        fascia_pen_on_row(&pen, ui, row);
        line = fascia_pen_aligned(&pen, line, FASCIA_ALIGN_CENTRE);
    }
    fascia_screen_cursor(&ui->display, 0, 0, FASCIA_CURSOR_NONE);
}
