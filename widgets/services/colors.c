#include "widgets/services/colors.h"

void fascia_colors_apply(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_color_ref_t color = fascia_palette_colors(service);
    while (!fascia_condition_eval(ui, fascia_color_when(color))) {
        color++;
    }
    const uint8_t rgb[] = {fascia_color_red(color), fascia_color_green(color),
                           fascia_color_blue(color)};
    FASCIA_CALL(palette_setter, service, &ui->display, rgb);
}
