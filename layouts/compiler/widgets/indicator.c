/* Indicators: in icon RAM where the glass has the icon, otherwise in a widget's cell. */
#include "layouts/compiler/widgets/widget.h"

#include <string.h>

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, indicator, "The indicator that it draws where the glass has no such icon")
SCHEMA_DEFINE(spec_indicator_widget, KEYS)

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_indicator_widget_t *own = widget->own_keys;
    const char *id = own->indicator;
    if (!widget_needs(b, widget, id, "indicator")) {
        return;
    }
    const indicator_t *indicator = name_find(b->report, &b->model->indicator_names, location_of(id),
                                             scope_resolve(b, NAME_INDICATOR, id), "indicator");
    if (indicator != NULL) {
        widget->indicator = indicator;
        widget->blink |= indicator->blink;
        widget->visible_if = condition_both(b, widget->visible_if, indicator->visible_if);
    }
}

static fascia_text_t lower_icon(lower_t *l, const font_glyph_t *glyph) {
    return lower_part(l, (part_t){.kind = PART_GLYPH, .glyph = glyph}, FASCIA_IMPORTANCE_ICON);
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    const indicator_t *indicator = widget->indicator;
    if (indicator->on_glass) {
        return NULL;
    }
    if (indicator->levels.count == 0) {
        fascia_label_t *label = TABLE_BASED(l->out, fascia_label_t, widget, indicator->id);
        WIDGET_BASE(l, widget, label, widget, fascia_label_draw);
        SET_TABLE(l->out, label, text, lower_icon(l, indicator->glyph));
        return &label->widget;
    }
    fascia_text_t *icons = POINTERS(l->out, fascia_text_t, "levels", indicator->levels.count);
    for (size_t i = 0; i < indicator->levels.count; i++) {
        SET_POINTER(l->out, icons, i, lower_icon(l, indicator->levels.at[i]));
    }
    fascia_level_t *level = TABLE_BASED(l->out, fascia_level_t, widget, indicator->id);
    WIDGET_BASE(l, widget, level, widget, fascia_level_draw);
    SET_TABLE(l->out, level, value, lower_value(l, indicator->level));
    SET_TABLE(l->out, level, levels, table_share(l->out, icons));
    SET(l->out, level, highest, indicator->levels.count - 1);
    return &level->widget;
}

typedef struct {
    const indicator_t *indicator;
    const panel_icon_t *icon;
} segment_use_t;

static void lower_segment(lower_t *l, fascia_segment_t *segment, segment_use_t lit) {
    const panel_t *panel = &l->model->panel;
    SET_TABLE(l->out, segment, visible_if, lower_condition(l, lit.indicator->visible_if));
    SET(l->out, segment, address, lit.icon->address);
    SET(l->out, segment, mask, lit.icon->mask);
    SET(l->out, segment, blink, lit.indicator->blink);
    if (lit.icon->level == 0 || lit.indicator->level.value == NULL) {
        return;
    }
    uint8_t highest = 0;
    for (size_t i = 0; i < panel->icon_count; i++) {
        if (strcmp(panel->icons[i].name, lit.icon->name) == 0 && panel->icons[i].level > highest) {
            highest = panel->icons[i].level;
        }
    }
    SET_TABLE(l->out, segment, value, lower_value(l, lit.indicator->level));
    SET(l->out, segment, level, lit.icon->level);
    SET(l->out, segment, highest, highest);
}

static void indicators_lower(lower_t *l) {
    const model_t *model = l->model;
    LIST_OF(segment_use_t) lit = {0};
    for (size_t i = 0; i < model->indicators.count; i++) {
        for (size_t icon = 0; icon < model->panel.icon_count && lit.count < UINT16_MAX; icon++) {
            if (strcmp(model->panel.icons[icon].name, model->indicators.at[i]->icon) == 0) {
                LIST_ADD(l->arena, lit,
                         (segment_use_t){model->indicators.at[i], &model->panel.icons[icon]});
            }
        }
    }
    l->wants.icons = lit.count > 0;
    if (lit.count == 0) {
        return;
    }
    fascia_segment_t *segments = ARRAY(l->out, fascia_segment_t, "segments", lit.count);
    for (size_t i = 0; i < lit.count; i++) {
        lower_segment(l, &segments[i], lit.at[i]);
    }
    fascia_indicators_t *indicators =
        TABLE_BASED(l->out, fascia_indicators_t, service, "indicators");
    SET_SYMBOL(l->out, indicators, service.draw, fascia_indicators_draw);
    SET_TABLE(l->out, indicators, segments, segments);
    SET(l->out, indicators, count, lit.count);
    LIST_ADD(l->arena, l->services, &indicators->service);
}

const widget_type_t indicator_widget = {
    .name = "indicator",
    .keys = {.own = spec_indicator_widget_keys},
    .read = read_keys,
    .size = {.width = 1, .height = 1},
    .lower = lower,
    .add_service = indicators_lower,
};
