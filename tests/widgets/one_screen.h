/* A UI of one screen, and its glass dot by dot. */
#ifndef TESTS_WIDGETS_ONE_SCREEN_H
#define TESTS_WIDGETS_ONE_SCREEN_H

#include "tests/support/ui.h"

#include <string.h>

/* After a head of four lines, `values` is line 5 and `widgets` starts line 7. */
#define SCREEN(values, widgets)                                                                    \
    "values: [" values "]\nscreens: [{id: main, layouts: [{size: 1x16, widgets: [\n" widgets       \
    "]}]}]\n"
#define NUMBER(min, max) "{id: v, type: number, min: " #min ", max: " #max "}"

static const char *const all_modules[] = {"MC11609A6W", "RC1602B5", "MCCOG21605B6W", "MC22005A6W",
                                          "WH2004G2"};
enum { MODULE_COUNT = sizeof all_modules / sizeof *all_modules };

/* Valid until the next call. */
__attribute__((format(printf, 1, 2))) static inline const char *formatted(const char *format, ...) {
    static char text[4096];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    return text;
}

static inline void set_v(int number) {
    play(formatted("set v %d", number));
}

static inline const glass_t *settled_glass(rig_t *rig) {
    static glass_t glass;
    assert_true(rig_settle(rig));
    return rig_glass(rig, &glass);
}

/* The first cells of one row of dots, counted from the top of the glass. */
static inline const char *dots_across(rig_t *rig, int y, int cells) {
    static char dots[GLASS_MAX_COLUMNS * FONT_COLUMNS + 1];
    const glass_t *glass = settled_glass(rig);
    int x = 0;
    for (; x < cells * FONT_COLUMNS; x++) {
        const uint8_t row = glass->cells[y / FONT_ROWS][x / FONT_COLUMNS].dots[y % FONT_ROWS];
        dots[x] = row << x % FONT_COLUMNS & 0x10 ? '#' : '.';
    }
    dots[x] = '\0';
    return dots;
}

/* One column of dots, from the bottom of the glass up. */
static inline const char *dots_up(rig_t *rig, int x) {
    static char dots[GLASS_MAX_ROWS * FONT_ROWS + 1];
    const int height = rig->lowered->model->panel.rows * FONT_ROWS;
    for (int y = 0; y < height; y++) {
        dots[height - 1 - y] = dots_across(rig, y, x / FONT_COLUMNS + 1)[x];
    }
    dots[height] = '\0';
    return dots;
}

static inline int slots_in_use(rig_t *rig) {
    assert_true(rig_settle(rig));
    return fascia_slots_in_use(&rig->ui->display);
}

#endif
