/* The last widget of a screen that can run out of slots. It takes no cell. */
#ifndef FASCIA_INTERNAL_HYSTERESIS_H
#define FASCIA_INTERNAL_HYSTERESIS_H

#include <fascia/internal/hysteresis_state.h>
#include <fascia/internal/widget.h>

typedef struct {
    fascia_widget_t widget;
    uint16_t state_offset;
} fascia_hysteresis_t;

fascia_widget_drawer_t fascia_hysteresis_draw;

#endif
