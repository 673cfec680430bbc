/* Indicators in icon RAM, and level icons in a cell. A plain icon in a cell is a label. */
#include <fascia/internal/widget.h>

static uint8_t level_of(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t highest) {
    return (uint8_t)fascia_value_scaled(value, fascia_value_get(ui, value), highest);
}

void fascia_level_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    const FASCIA_FLASH fascia_level_t *level = (const FASCIA_FLASH fascia_level_t *)widget;
    fascia_pen_t pen;
    fascia_pen_on_widget(&pen, ui, widget, 0);
    (void)fascia_pen_text(&pen, level->levels[level_of(ui, level->value, level->highest)]);
}

void fascia_indicators_draw(fascia_ui_t *ui, fascia_service_ref_t service) {
    const FASCIA_FLASH fascia_indicators_t *all = (const FASCIA_FLASH fascia_indicators_t *)service;
    for (uint16_t i = 0; i < all->count; i++) {
        const FASCIA_FLASH fascia_segment_t *segment = &all->segments[i];
        if (fascia_condition_eval(ui, segment->visible_if) &&
            (!segment->blink || fascia_blink_on(ui)) &&
            (segment->value == FASCIA_NULL ||
             level_of(ui, segment->value, segment->highest) >= segment->level)) {
            fascia_screen_icon(&ui->display, segment->address, segment->mask);
        }
    }
}
