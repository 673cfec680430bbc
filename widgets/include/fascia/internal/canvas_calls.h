/* How the calls of <fascia/canvas.h>, which serve every UI, reach the runtime of one. */
#ifndef FASCIA_INTERNAL_CANVAS_CALLS_H
#define FASCIA_INTERNAL_CANVAS_CALLS_H

#include <fascia/canvas.h>

struct fascia_canvas {
    void (*text)(fascia_canvas_t *canvas, uint8_t row, uint8_t column, const char *text);
    void (*glyph)(fascia_canvas_t *canvas, uint8_t row, uint8_t column, const uint8_t *dots,
                  uint8_t fallback);
    uint32_t (*tick)(fascia_canvas_t *canvas, uint16_t period_ms);
    uint8_t rows, columns;
};

#endif
