/* The `backlight_colors` key. */
#include "layouts/compiler/model/builder.h"

#include <stdlib.h>
#include <string.h>

enum { WHITE = 0xFFFFFF, HEX_DIGITS = 6 };

static const char *const color_names[] = {"white", "red",     "green",  "blue", "yellow",
                                          "cyan",  "magenta", "orange", NULL};
static const uint32_t named_colors[] = {WHITE,    0xFF0000, 0x00FF00, 0x0000FF,
                                        0xFFFF00, 0x00FFFF, 0xFF00FF, 0xFF8000};

static uint32_t read_color(builder_t *b, const char *scalar) {
    if (scalar[0] != '#') {
        return named_colors[key_word(b, scalar, "color", color_names, 0)];
    }
    const char *digits = scalar + 1;
    if (strlen(digits) != HEX_DIGITS || strspn(digits, "0123456789abcdefABCDEF") != HEX_DIGITS) {
        report_error(b->report, location_of(scalar),
                     "'%s' is not a color; write six hex digits, such as \"#FF8000\"", scalar);
        return WHITE;
    }
    return (uint32_t)strtoul(digits, NULL, 16);
}

void colors_build(builder_t *b) {
    model_t *model = b->model;
    const spec_color_t *specs = model->spec->backlight_colors;
    const size_t count = model->spec->backlight_colors_count;
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && specs[i - 1].when == NULL) {
            report_error(b->report, specs[i].place,
                         "this color is never lit, because the one before it has no 'when'");
        }
        const condition_t *when = condition_build(b, specs[i].when);
        LIST_ADD(b->arena, model->colors, (backlight_color_t){when, read_color(b, specs[i].color)});
    }
    if (count > 0 && model->colors.at[count - 1].when != NULL) {
        LIST_ADD(b->arena, model->colors, (backlight_color_t){NULL, WHITE});
    }
}
