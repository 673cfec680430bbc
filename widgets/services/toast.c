#include "widgets/services/toast.h"

#include "widgets/services/alert.h"

FASCIA_INLINE fascia_toast_ref_t *shown_toast(fascia_ui_t *ui, fascia_service_ref_t toaster) {
    return fascia_ui_state(ui, fascia_toaster_shown_offset(toaster));
}

FASCIA_INLINE fascia_toast_state_t *toast_state(fascia_ui_t *ui, fascia_service_ref_t toaster) {
    return fascia_ui_state(ui, fascia_toaster_state_offset(toaster));
}

void fascia_toast_show(fascia_ui_t *ui, fascia_toast_ref_t toast) {
    *shown_toast(ui, fascia_toast_toaster(toast)) = toast;
    toast_state(ui, fascia_toast_toaster(toast))->timed = false;
    fascia_ui_redraw(ui);
}

/* A toast that the command's own callback has just shown knows more, and stays. */
void fascia_run_toast(fascia_ui_t *ui, fascia_command_ref_t command) {
    const fascia_toast_ref_t toast = (fascia_toast_ref_t)fascia_command_target(command);
    const fascia_service_ref_t toaster = fascia_toast_toaster(toast);
    if (*shown_toast(ui, toaster) == 0 || toast_state(ui, toaster)->timed) {
        fascia_toast_show(ui, toast);
    }
}

void fascia_toaster_tick(fascia_ui_t *ui, fascia_service_ref_t service) {
    const fascia_toast_ref_t toast = *shown_toast(ui, service);
    fascia_toast_state_t *state = toast_state(ui, service);
    if (toast == 0) {
        return;
    }
    if (!state->timed) { /* between polls the clock may be long out of date */
        state->timed = true;
        fascia_stamp(ui, &state->shown_ms);
    }
    if (fascia_has_passed(ui, &state->shown_ms, fascia_toast_duration_ms(toast))) {
        *shown_toast(ui, service) = 0;
        fascia_ui_redraw(ui);
    }
}

bool fascia_toaster_handle(fascia_ui_t *ui, fascia_service_ref_t service, fascia_event_t event) {
    (void)event;
    *shown_toast(ui, service) = 0;
    return false;
}

/* NULL while no toast is to be seen. */
static fascia_text_t toast_lines(fascia_ui_t *ui, fascia_service_ref_t toaster) {
    const fascia_toast_ref_t toast = *shown_toast(ui, toaster);
    if (toast == 0 || fascia_alert_shown(ui) != 0) {
        return FASCIA_NULL;
    }
    return fascia_text_localised(ui, fascia_toast_text(toast));
}

static uint8_t toast_rows(fascia_ui_t *ui, fascia_service_ref_t toaster, fascia_text_t text) {
    const fascia_index_t lines =
        fascia_toast_max_lines(*shown_toast(ui, toaster)) > 1 ? fascia_text_count_lines(text) : 1;
    return lines < fascia_ui_rows(ui) ? (uint8_t)lines : fascia_ui_rows(ui);
}

bool fascia_toaster_reserve(fascia_ui_t *ui, fascia_service_ref_t service) {
    const fascia_text_t text = toast_lines(ui, service);
    fascia_frame_cover(&ui->display, text != FASCIA_NULL ? toast_rows(ui, service, text) : 0);
    return false;
}

void fascia_toaster_draw(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_text_t line = toast_lines(ui, service);
    if (line == FASCIA_NULL) {
        return;
    }
    const uint8_t rows = fascia_ui_rows(ui);
    const uint8_t first = (uint8_t)(rows - toast_rows(ui, service, line));
    fascia_frame_cover(&ui->display, 0);
    for (uint8_t row = first; row < rows; row++) { /* so that what it covers gives up its slots */
        fascia_pen_clear_row(ui, row);
    }
    for (uint8_t row = first; row < rows; row++) {
        line = fascia_line_centred(ui, line, row);
    }
    fascia_frame_hide_cursor(&ui->display);
}
