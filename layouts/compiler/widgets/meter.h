/* What the compiler's bars and graphs share. */
#ifndef LAYOUTS_COMPILER_WIDGETS_METER_H
#define LAYOUTS_COMPILER_WIDGETS_METER_H

#include "layouts/compiler/widgets/widget.h"
#include "widgets/display/meter.h"

enum { FULL_BLOCK = 0x2588 };

typedef struct {
    int32_t min, max;
} scale_t;

/* Reads `value` into the widget, with `min` and `max`. */
scale_t meter_read(builder_t *b, widget_t *widget);

/* Fills all but the fascia_widget_t of a meter. */
void meter_lower(lower_t *l, const widget_t *widget, fascia_meter_t *meter, scale_t scale,
                 int steps);

/* A name for RAM that belongs to the service which is added next. */
const char *meter_member_name(lower_t *l, const char *what);

#endif
