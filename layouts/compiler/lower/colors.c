/* The `backlight_colors` key. */
#include "widgets/services/colors.h"

#include "layouts/compiler/lower/lower.h"

#include <fascia/internal/color.h>

void colors_lower(lower_t *l) {
    const model_t *model = l->model;
    if (model->colors.count == 0) {
        return;
    }
    fascia_color_t *colors = ARRAY(l->out, color, model->colors.count);
    for (size_t i = 0; i < model->colors.count; i++) {
        const backlight_color_t *color = &model->colors.at[i];
        colors[i].when = lower_condition(l, color->when);
        colors[i].red = (uint8_t)(color->rgb >> 16);
        colors[i].green = (uint8_t)(color->rgb >> 8);
        colors[i].blue = (uint8_t)color->rgb;
    }
    fascia_palette_t *palette = TABLE(l->out, palette);
    palette->colors = colors;
    palette->setter = FUNCTION(l->out, fascia_set_color);
    palette->service.overlay = FUNCTION(l->out, fascia_colors_apply);
    LIST_ADD(l->arena, l->services, &palette->service);
}
