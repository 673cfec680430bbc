#include "widgets/display/indicator.h"

#include "core/values/scale.h"

void fascia_level_draw(fascia_ui_t *ui, fascia_widget_ref_t widget) {
    fascia_pen_listed(
        ui, fascia_level_levels(widget),
        fascia_value_scaled(ui, fascia_level_value(widget), fascia_level_highest(widget)));
}

static bool is_lit(fascia_ui_t *ui, fascia_segment_ref_t segment) {
    const fascia_value_ref_t value = fascia_segment_value(segment);
    return fascia_condition_eval(ui, fascia_segment_visible_if(segment)) &&
           (!fascia_segment_blink(segment) || fascia_blink_on(ui)) &&
           (value == 0 || fascia_value_scaled(ui, value, fascia_segment_highest(segment)) >=
                              fascia_segment_level(segment));
}

void fascia_indicators_draw(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_segment_ref_t segment = fascia_indicators_segments(service);
    for (uint16_t left = fascia_indicators_count(service); left > 0; left--, segment++) {
        if (is_lit(ui, segment)) {
            fascia_frame_icon(&ui->display, fascia_segment_address(segment),
                              fascia_segment_mask(segment));
        }
    }
}
