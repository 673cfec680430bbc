/* The shapes of big digits, for one module. */
#ifndef LAYOUTS_COMPILER_WIDGETS_BIG_FONT_H
#define LAYOUTS_COMPILER_WIDGETS_BIG_FONT_H

#include "layouts/compiler/widgets/widget.h"
#include "widgets/display/big_digits.h"

/* Sets `shapes` and `pieces`, for the widget's height of 2 or 4. */
void big_font_lower(lower_t *l, fascia_big_digits_t *big);

void big_font_demand(lower_t *l, glyph_demand_t *demand, int rows);

#endif
