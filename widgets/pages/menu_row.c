/* One row of a menu: the label on the left, and a value, a draft or an arrow on the right. */
#include "widgets/pages/menu.h"

#include "core/values/scale.h"
#include "widgets/editors/draft.h"

enum {
    MIN_LABEL = 3, /* with fewer cells left, the label takes turns with the value */
    TURN_MS = 1500,
    WIDER_THAN_ANY_ROW = 100,
};

FASCIA_INLINE bool rows_overflow(const fascia_ui_t *ui) {
    return fascia_list_style_overflows(fascia_list_style(ui->nav.page));
}

FASCIA_INLINE uint8_t cut_to(const fascia_ui_t *ui, int16_t cells, uint8_t most) {
    return (uint8_t)(rows_overflow(ui) && cells > most ? most : cells);
}

FASCIA_INLINE uint8_t cut_value_to(const fascia_ui_t *ui, int16_t cells, uint8_t most) {
    const bool may_cut =
        rows_overflow(ui) || fascia_list_style_cuts_texts(fascia_list_style(ui->nav.page));
    return (uint8_t)(may_cut && cells > most ? most : cells);
}

/* `pace` is 0 for a row that stands still. */
static void scroll_row_part(fascia_ui_t *ui, fascia_pace_ref_t pace, int16_t length) {
    if (pace != 0 && ui->pen.width > 0) {
        fascia_pen_bounce(ui, pace, length);
    }
}

/* Draws a value of that length at the end of so many cells. Returns what is left for the label. */
static uint8_t draw_value(fascia_ui_t *ui, uint8_t row, fascia_value_ref_t value, uint8_t width,
                          uint8_t label, fascia_pace_ref_t pace) {
    const int16_t length = ui->pen.column;
    uint8_t most = width;
    if (!rows_overflow(ui) ||
        fascia_value_is_text(value)) { /* a text has no natural limit, so it leaves up to half */
        most = (uint8_t)(width -
                         cut_to(ui, (uint8_t)(label + (label > 0)), (uint8_t)(width - width / 2)));
    }
    const uint8_t cells = cut_value_to(ui, length, most);
    uint8_t left = (uint8_t)(width - cells);
    fascia_pen_aim(ui, row, (uint8_t)(1 + left), cells);
    if (cells > 0 && left > 0) {
        left--;
    }
    if (rows_overflow(ui) && pace != 0 && left < label && left < MIN_LABEL &&
        fascia_animation_tick(ui, &fascia_clock(ui)->scroll_ms, TURN_MS) % 2 != 0) {
        return width;
    }
    scroll_row_part(ui, pace, length);
    fascia_pen_value(ui, value);
    return left;
}

static void draw_caption(fascia_ui_t *ui, fascia_text_t caption, uint8_t row) {
    const fascia_pace_ref_t pace = fascia_list_style_pace(fascia_list_style(ui->nav.page));
    const int16_t length = (int16_t)(pace != 0 ? fascia_line_width(ui, caption) : 0);
    fascia_pen_aim(ui, row, 0, fascia_ui_columns(ui));
    scroll_row_part(ui, pace, length);
    (void)fascia_pen_line(ui, caption);
}

static void draw_slider(fascia_ui_t *ui, fascia_slider_ref_t slider, uint8_t row) {
    const uint8_t width = fascia_slider_width(slider);
    uint8_t halves = fascia_scaled(ui->draft, fascia_value_min(ui->editing),
                                   fascia_value_max(ui->editing), (uint8_t)(2 * width));
    fascia_pen_aim(ui, row, fascia_slider_column(slider), width);
    while (fascia_pen_inside(ui)) {
        const uint8_t here = halves < 2 ? halves : 2;
        fascia_pen_listed(ui, fascia_slider_cells(slider), here);
        halves = (uint8_t)(halves - here);
    }
}

/* Inlined in the poll call, it leaves an AVR no register for the UI's address. */
FASCIA_NOINLINE bool fascia_menu_draw_row(fascia_ui_t *ui, fascia_index_t index, uint8_t row) {
    const fascia_item_ref_t item = fascia_menu_item(ui, index);
    const bool selected = index == ui->nav.cursor;
    const bool editing = selected && ui->editing != 0;
    const fascia_pace_ref_t pace = (selected && !editing) || fascia_item_is_heading(item)
                                       ? fascia_list_style_pace(fascia_list_style(ui->nav.page))
                                       : 0;
    const fascia_value_ref_t value = fascia_item_value(item);
    uint8_t room = (uint8_t)(fascia_ui_columns(ui) - 1);
    uint8_t start = 1;
    bool last_is_free = false;
    if (fascia_item_caption(item) != FASCIA_NULL) {
        draw_caption(ui, fascia_item_caption(item), (uint8_t)(row - 1));
    }
    /* A label that may be cut is only measured for now. */
    fascia_pen_aim(ui, row, start, rows_overflow(ui) ? 0 : room);
    (void)fascia_pen_line(ui, fascia_item_label(item));
    const int16_t length = ui->pen.column;
    const uint8_t label = cut_to(ui, length, WIDER_THAN_ANY_ROW);
    if (editing) { /* it has no use for the cursor's column, and takes that if it must */
        FASCIA_ASSERT(ui->editing == value);
        room = fascia_draft_draw(ui, row, 0, fascia_ui_columns(ui), rows_overflow(ui),
                                 fascia_list_own_marks(ui->nav.page));
        if (fascia_item_slider(item) != 0) {
            draw_slider(ui, fascia_item_slider(item), row);
            room = fascia_slider_column(fascia_item_slider(item));
        }
        start = label < room;
        room = (uint8_t)(room - start);
    } else if (value != 0) {
        fascia_pen_lift(ui);
        fascia_pen_value(ui, value);
        last_is_free =
            (uint8_t)(label + 1 + cut_value_to(ui, ui->pen.column, WIDER_THAN_ANY_ROW)) < room;
        room = draw_value(ui, row, value, (uint8_t)(room - last_is_free), label, pace);
    } else if (label < room) {
        const uint8_t arrow = fascia_item_arrow(item);
        last_is_free = label + 1 < room || arrow == 0;
        if (arrow != 0) {
            fascia_mark_draw(ui, &ui->pen.cells[(uint8_t)(room - 1 - last_is_free)],
                             fascia_list_own_marks(ui->nav.page), FASCIA_MARK_SUBMENU, arrow);
        }
    }
    if (rows_overflow(ui)) {
        fascia_pen_aim(ui, row, start, room);
        scroll_row_part(ui, pace, length);
        (void)fascia_pen_line(ui, fascia_item_label(item));
    }
    return last_is_free;
}
