#include "widgets/pages/picker.h"

fascia_index_t fascia_picker_count(fascia_ui_t *ui) {
    const fascia_page_ref_t picker = ui->nav.page;
    const uint16_t count = FASCIA_CALL(picker_on_count, picker, ui, fascia_picker_callback(picker));
    return (fascia_index_t)(count < UINT16_MAX ? count + fascia_list_empty_count(picker) : count);
}

static const char *entry_name(fascia_ui_t *ui, fascia_page_ref_t picker, uint16_t entry) {
    return FASCIA_CALL(picker_on_name, picker, ui, fascia_picker_callback(picker), entry);
}

bool fascia_picker_takes_back(fascia_ui_t *ui) {
    const fascia_page_ref_t picker = ui->nav.page;
    return FASCIA_CALL(picker_on_back, picker, ui, fascia_picker_callback(picker)) ||
           ui->nav.page != picker;
}

void fascia_picker_move_cursor(fascia_ui_t *ui, fascia_page_ref_t picker, uint16_t index) {
    fascia_nav_entry_t *entry = fascia_page_entry(ui, picker);
    if (entry != NULL) {
        const uint16_t last = UINT16_MAX - 2; /* so that no sum is FASCIA_NOWHERE */
        entry->cursor =
            (fascia_index_t)((index < last ? index : last) + fascia_list_empty_count(picker));
        ui->effects |= FASCIA_EFFECT_REDRAW | FASCIA_EFFECT_NEW_TEXT;
        if (entry == &ui->nav && fascia_picker_on_back(picker) != 0) {
            ui->effects |= FASCIA_EFFECT_REFUSED; /* a pick has opened a folder */
        }
    }
}

void fascia_picker_press(fascia_ui_t *ui, fascia_event_t event) {
    const fascia_page_ref_t picker = ui->nav.page;
    uint16_t entry = ui->nav.cursor;
    if (event != FASCIA_EVENT_SELECT) {
        return;
    }
    if (fascia_list_empty_count(picker) > 0 && entry-- == 0) {
        if (!fascia_page_back_is_taken(ui)) {
            fascia_page_close(ui);
        }
        return;
    }
    if (fascia_picker_into(picker) != 0) {
        fascia_text_set(ui, fascia_picker_into(picker), entry_name(ui, picker, entry));
    }
    const bool has_folders = fascia_picker_on_back(picker) != 0;
    if (has_folders) {
        fascia_ui_clear_effects(ui, FASCIA_EFFECT_REFUSED);
    }
    FASCIA_CALL(picker_on_pick, picker, ui, fascia_picker_callback(picker), entry);
    /* Else the application has something else to show. */
    if (ui->nav.page == picker && !(has_folders && (ui->effects & FASCIA_EFFECT_REFUSED) != 0)) {
        fascia_command_run(ui, fascia_picker_command(picker));
    }
}

bool fascia_picker_draw_row(fascia_ui_t *ui, fascia_index_t index, uint8_t row) {
    const fascia_page_ref_t picker = ui->nav.page;
    const fascia_charset_ref_t charset = fascia_picker_charset(picker);
    const uint8_t width = (uint8_t)(fascia_ui_columns(ui) - 2);
    uint16_t entry = index;
    fascia_pen_aim(ui, row, 1, width);
    if (fascia_list_empty_count(picker) > 0 && entry-- == 0) {
        (void)fascia_pen_line(ui, fascia_picker_back(picker));
        return true;
    }
    const char *name = entry_name(ui, picker, entry);
    if (name == NULL) {
        return true;
    }
    if (index == ui->nav.cursor) {
        fascia_pen_lift(ui);
        (void)fascia_pen_utf8(ui, charset, name, UINT8_MAX);
        const int16_t length = ui->pen.column;
        fascia_pen_aim(ui, row, 1, width);
        fascia_pen_bounce(ui, fascia_list_style_pace(fascia_list_style(picker)), length);
    }
    while (*name != '\0' && ui->pen.column < width) {
        name = fascia_pen_utf8(ui, charset, name, 1);
    }
    return true;
}
