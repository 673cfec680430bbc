/* What a `custom` widget draws on. A canvas starts blank, is valid only during the draw callback,
 * and clips whatever falls outside it. Rows and columns count from 0 at its top left. */
#ifndef FASCIA_CANVAS_H
#define FASCIA_CANVAS_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct fascia_canvas fascia_canvas_t;

uint8_t fascia_canvas_rows(const fascia_canvas_t *canvas);
uint8_t fascia_canvas_columns(const fascia_canvas_t *canvas);

/* Writes UTF-8 within the widget's charset. */
void fascia_canvas_text(fascia_canvas_t *canvas, uint8_t row, uint8_t column, const char *text);

/* Draws 8 rows of 5 dots, bit 4 on the left, or the ASCII `fallback` if no slot is left. */
void fascia_canvas_glyph(fascia_canvas_t *canvas, uint8_t row, uint8_t column,
                         const uint8_t dots[8], char fallback);

/* For animation: counts periods of that length, and has the widget drawn again at the next. */
uint32_t fascia_canvas_beat(fascia_canvas_t *canvas, uint16_t period_ms);

#ifdef __cplusplus
}
#endif

#endif
