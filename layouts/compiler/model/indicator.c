/* The `indicators` key. */
#include "layouts/compiler/model/builder.h"

#include <string.h>

enum { MAX_LEVELS = 16 };

/* The font's battery, or the user's own NAME_0, NAME_1 and so on. */
static void find_levels(builder_t *b, indicator_t *indicator, const char *scalar) {
    static const char *const battery[] = {"battery_empty", "battery_low", "battery_half", "battery",
                                          "battery_full"};
    while (indicator->levels.count < MAX_LEVELS) {
        const font_glyph_t *glyph = glyph_named(
            b, arena_format(b->arena, "%s_%zu", indicator->icon, indicator->levels.count));
        if (glyph == NULL) {
            break;
        }
        LIST_ADD(b->arena, indicator->levels, glyph);
    }
    const bool stock = indicator->levels.count == 0 && strcmp(indicator->icon, "battery") == 0;
    for (size_t i = 0; stock && i < sizeof battery / sizeof *battery; i++) {
        LIST_ADD(b->arena, indicator->levels, glyph_named(b, battery[i]));
    }
    if (indicator->levels.count == 0 && !indicator->on_glass) {
        report_error(
            b->report, location_of_key(scalar),
            "the icon '%s' has no levels; use 'battery', or add glyphs '%s_0', '%s_1' and so on",
            indicator->icon, indicator->icon, indicator->icon);
    }
}

void indicators_build(builder_t *b) {
    model_t *model = b->model;
    for (uint32_t i = 0; i < b->scope->spec->indicators_count; i++) {
        const spec_indicator_t *spec = &b->scope->spec->indicators[i];
        indicator_t *indicator = ARENA_NEW(b->arena, indicator_t, 1);
        *indicator = (indicator_t){.place = location_of(spec->id), .icon = spec->icon};
        indicator->id = name_declare(b, &model->indicator_names, spec->id, "indicator", indicator);
        indicator->glyph = glyph_named(b, spec->icon);
        for (size_t icon = 0; icon < model->panel.icon_count; icon++) {
            indicator->on_glass |= strcmp(model->panel.icons[icon].name, spec->icon) == 0;
        }
        if (indicator->glyph == NULL && !indicator->on_glass && spec->value == NULL &&
            b->panel_known) {
            report_error(b->report, location_of(spec->icon),
                         "there is no icon '%s' in the fonts, under 'glyphs' or on the display%s",
                         spec->icon, glyph_suggestion(b, spec->icon));
        }
        indicator->visible_if = condition_build(b, spec->visible_if);
        indicator->blink = key_flag(b, spec->blink, false);
        if (spec->value != NULL) {
            indicator->level = value_find_scalar(b, spec->value);
            find_levels(b, indicator, spec->value);
        }
        LIST_ADD(b->arena, model->indicators, indicator);
    }
}
