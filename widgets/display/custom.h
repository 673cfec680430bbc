/* A widget that the application draws. */
#ifndef WIDGETS_DISPLAY_CUSTOM_H
#define WIDGETS_DISPLAY_CUSTOM_H

#include "core/text/charset.h"
#include "widgets/display/widget.h"

#include <fascia/internal/canvas_calls.h>

typedef void fascia_draw_callback_t(fascia_ui_t *ui, uint16_t which, fascia_canvas_t *canvas);

FASCIA_SUBTABLE(custom, widget, (FUNCTION, fascia_draw_callback_t, on_draw),
                (NUMBER, uint16_t, callback), (LINK, charset, charset))

FASCIA_PRIVATE fascia_widget_drawer_t fascia_custom_draw;

#endif
