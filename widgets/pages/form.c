#include "widgets/pages/form.h"

#include "widgets/editors/draft.h"

static fascia_widget_ref_t form_field(fascia_page_ref_t form, fascia_index_t number) {
    return (fascia_widget_ref_t)fascia_link_target(
        (fascia_link_ref_t)(fascia_form_fields(form) + number));
}

static bool field_shows(fascia_ui_t *ui, fascia_page_ref_t form, fascia_index_t number) {
    return number < fascia_form_count(form) &&
           fascia_condition_eval(ui, fascia_widget_visible_if(form_field(form, number)));
}

/* Returns false, and leaves the cursor, if no field shows that way from `number`. */
static bool seek_field(fascia_ui_t *ui, fascia_page_ref_t form, fascia_index_t number,
                       int8_t direction) {
    do {
        number = (fascia_index_t)(number + (fascia_index_t)direction);
        if (field_shows(ui, form, number)) {
            ui->nav.cursor = number;
            return true;
        }
    } while (number < fascia_form_count(form));
    return false;
}

/* Returns whether an event may go to the field under the cursor: not if it was meant for one that
 * has vanished. The application hears of an edit that this cancels, and may change the page. */
static bool place_field_cursor(fascia_ui_t *ui, fascia_page_ref_t form) {
    const fascia_index_t cursor = ui->nav.cursor;
    if (field_shows(ui, form, cursor)) {
        return true;
    }
    const bool found = seek_field(ui, form, cursor, 1) || seek_field(ui, form, cursor, -1);
    fascia_edit_cancel(ui);
    return found && cursor == FASCIA_NOWHERE;
}

void fascia_form_handle(fascia_ui_t *ui, fascia_page_ref_t page, fascia_event_t event) {
    const bool usable = place_field_cursor(ui, page);
    const int8_t direction = fascia_event_along(event);
    if (ui->nav.page != page) {
        return;
    }
    if (ui->editing != 0) {
        fascia_edit_handle(ui, event);
    } else if (fascia_screen_page_takes(ui, page, event)) {
        return;
    } else if (direction != 0) {
        if (!seek_field(ui, page, ui->nav.cursor, direction) && fascia_form_wraps(page)) {
            (void)seek_field(ui, page, direction > 0 ? FASCIA_NOWHERE : fascia_form_count(page),
                             direction);
        }
    } else if (event == FASCIA_EVENT_SELECT && usable) {
        fascia_edit_begin(ui, fascia_form_field_value(form_field(page, ui->nav.cursor)));
    }
}

void fascia_form_draw(fascia_ui_t *ui, fascia_page_ref_t page) {
    if (ui->nav.page == page && fascia_piece_due(ui)) { /* else it is the screen saver */
        (void)place_field_cursor(ui, page);
    }
    fascia_screen_page_draw(ui, page);
}

void fascia_form_draw_field(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const fascia_value_ref_t value = fascia_form_field_value(widget);
    const fascia_text_list_ref_t marks = fascia_form_field_marks(widget);
    const uint8_t width = fascia_widget_width(widget);
    if (ui->nav.page == fascia_form_field_form(widget) &&
        ui->nav.cursor == fascia_form_field_number(widget)) {
        if (ui->editing != 0) {
            (void)fascia_draft_draw(ui, fascia_widget_row(widget), fascia_widget_column(widget),
                                    width, fascia_value_is_text(value), marks);
            return;
        }
        fascia_mark_draw(ui, ui->pen.cells, marks, FASCIA_MARK_CURSOR, '>');
    }
    fascia_pen_lift(ui);
    fascia_pen_value(ui, value);
    const int16_t start = (int16_t)(width - 1 - ui->pen.column);
    ui->pen.width = (uint8_t)(width - 1);
    ui->pen.column = (int16_t)(start > 1 ? start : 1);
    fascia_pen_value(ui, value);
}
