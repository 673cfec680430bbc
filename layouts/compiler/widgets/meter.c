#include "layouts/compiler/widgets/meter.h"

static int32_t read_end(builder_t *b, const value_t *value, const char *scalar, int32_t otherwise) {
    int32_t end = otherwise;
    return scalar != NULL && value_literal(b->report, value, location_of(scalar), scalar, &end)
               ? end
               : otherwise;
}

scale_t meter_read(builder_t *b, widget_t *widget) {
    const spec_widget_t *spec = widget->spec;
    if (widget_needs(b, widget, spec->value, "value")) {
        widget->value = value_find_scalar(b, spec->value);
    }
    const value_t *value = widget->value.value;
    if (value == NULL || value->broken) {
        return (scale_t){-1, 1};
    }
    const scale_t scale = {read_end(b, value, spec->min, value->min),
                           read_end(b, value, spec->max, value->max)};
    if (scale.min >= scale.max) {
        const char *end = spec->max != NULL ? spec->max : spec->min;
        report_error(b->report, location_of(end != NULL ? end : spec->value),
                     "this '%s' would run from %s to %s; its 'min' must be below its 'max'",
                     widget->type->name, value_spelled(b->arena, value, scale.min),
                     value_spelled(b->arena, value, scale.max));
        return (scale_t){-1, 1};
    }
    return scale;
}

void meter_lower(lower_t *l, const widget_t *widget, fascia_meter_t *meter, scale_t scale,
                 int steps) {
    const used_glyph_t block = widget_cell(l, (part_t){.character = FULL_BLOCK}, 0);
    l->wants.slots = true;
    meter->value = lower_value(l, widget->value);
    meter->min = scale.min;
    meter->max = scale.max;
    meter->steps = (uint8_t)steps;
    meter->block = block.fallback;
    meter->has_block = block.glyph == NULL;
}

const char *meter_member_name(lower_t *l, const char *what) {
    return arena_format(l->arena, "%s_%zu", what, l->services.count);
}
