/* Indicators: in icon RAM where the glass has the icon, otherwise in a widget's cell. */
#include "widgets/display/indicator.h"
#include "layouts/compiler/widgets/widget.h"

#include <string.h>

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, indicator, "The indicator that it draws where the display has no such icon")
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
        fascia_label_t *label = TABLE(l->out, label);
        widget_lower_base(l, widget, &label->widget, FUNCTION(l->out, fascia_label_draw));
        label->text = lower_icon(l, indicator->glyph);
        return &label->widget;
    }
    fascia_text_list_t *icons = ARRAY(l->out, text_list, indicator->levels.count);
    for (size_t i = 0; i < indicator->levels.count; i++) {
        icons[i].text = lower_icon(l, indicator->levels.at[i]);
    }
    fascia_level_t *level = TABLE(l->out, level);
    widget_lower_base(l, widget, &level->widget, FUNCTION(l->out, fascia_level_draw));
    level->value = lower_value(l, indicator->level);
    level->levels = table_share(l->out, icons);
    level->highest = (uint8_t)(indicator->levels.count - 1);
    return &level->widget;
}

typedef struct {
    const indicator_t *indicator;
    const panel_icon_t *icon;
} segment_use_t;

static void lower_segment(lower_t *l, fascia_segment_t *segment, segment_use_t lit) {
    const panel_t *panel = &l->model->panel;
    segment->visible_if = lower_condition(l, lit.indicator->visible_if);
    segment->address = lit.icon->address;
    segment->mask = lit.icon->mask;
    segment->blink = lit.indicator->blink;
    l->animates |= segment->blink;
    if (lit.icon->level == 0 || lit.indicator->level.value == NULL) {
        return;
    }
    uint8_t highest = 0;
    for (size_t i = 0; i < panel->icon_count; i++) {
        if (strcmp(panel->icons[i].name, lit.icon->name) == 0 && panel->icons[i].level > highest) {
            highest = panel->icons[i].level;
        }
    }
    segment->value = lower_value(l, lit.indicator->level);
    segment->level = lit.icon->level;
    segment->highest = highest;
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
    fascia_segment_t *segments = ARRAY(l->out, segment, lit.count);
    for (size_t i = 0; i < lit.count; i++) {
        lower_segment(l, &segments[i], lit.at[i]);
    }
    fascia_indicators_t *indicators = TABLE(l->out, indicators);
    indicators->service.overlay = FUNCTION(l->out, fascia_indicators_draw);
    indicators->segments = segments;
    indicators->count = (uint16_t)lit.count;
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
