/* Screens, and what the widgets on them share. */
#ifndef FASCIA_INTERNAL_WIDGET_H
#define FASCIA_INTERNAL_WIDGET_H

#include <fascia/internal/condition.h>
#include <fascia/internal/service.h>

typedef struct fascia_widget fascia_widget_t;
typedef const FASCIA_FLASH fascia_widget_t *fascia_widget_ref_t;

/* Draws its whole region, which starts blank, from the values and the time. */
typedef void fascia_widget_drawer_t(fascia_ui_t *ui, fascia_widget_ref_t widget);

/* The first member of each kind of widget. The region is inside the display. */
struct fascia_widget {
    fascia_widget_drawer_t *draw;
    fascia_condition_t visible_if;
    bool (*blink)(fascia_ui_t *ui);
    uint8_t row, column, width, height;
};

typedef struct {
    fascia_command_t command;
    fascia_event_t event; /* FASCIA_EVENT_NONE ends a list */
} fascia_key_t;

typedef struct {
    fascia_page_t page;
    const FASCIA_FLASH fascia_widget_ref_t *widgets; /* ends with NULL */
    const FASCIA_FLASH fascia_key_t *keys;
} fascia_screen_page_t;

fascia_page_handler_t fascia_screen_page_handle;
fascia_page_drawer_t fascia_screen_page_draw;
fascia_page_drawer_t fascia_screen_page_draw_tall; /* in double height */

/* Sets a pen to the start of one of the widget's rows. */
void fascia_pen_on_widget(fascia_pen_t *pen, fascia_ui_t *ui, fascia_widget_ref_t widget,
                          uint8_t row);

/* Sets a pen to a whole row of the display, which it blanks. */
void fascia_pen_on_row(fascia_pen_t *pen, fascia_ui_t *ui, uint8_t row);

/* In halves of the spare cells that go before the text. */
enum { FASCIA_ALIGN_LEFT, FASCIA_ALIGN_CENTRE, FASCIA_ALIGN_RIGHT };

/* As fascia_pen_line, from where the alignment puts it. */
fascia_text_t fascia_pen_aligned(fascia_pen_t *pen, fascia_text_t text, uint8_t align);

typedef struct {
    fascia_widget_t widget;
    fascia_text_t text;
    uint8_t align;
} fascia_label_t;

fascia_widget_drawer_t fascia_label_draw;
fascia_widget_drawer_t fascia_label_draw_wrapped;

typedef struct {
    uint16_t step_ms;
    uint16_t state_offset; /* of a fascia_scroll_state_t; 0 if it starts again with its page */
    uint8_t pause_steps;
} fascia_pace_t;

/* How far a text that is `excess` cells too long has moved, going to and fro. */
int16_t fascia_bounce(fascia_ui_t *ui, const FASCIA_FLASH fascia_pace_t *pace, int16_t excess);

typedef struct {
    fascia_label_t label;
    fascia_pace_t pace;
    bool loop;
} fascia_scroll_t;

fascia_widget_drawer_t fascia_scroll_draw;

/* One of several texts, by how full a value is. */
typedef struct {
    fascia_widget_t widget;
    fascia_value_ref_t value;
    const FASCIA_FLASH fascia_text_t *levels;
    uint8_t highest;
} fascia_level_t;

fascia_widget_drawer_t fascia_level_draw;

typedef struct {
    fascia_widget_t widget;
    const FASCIA_FLASH fascia_text_t *frames;
    uint16_t step_ms;
    uint8_t count;
} fascia_spinner_t;

fascia_widget_drawer_t fascia_spinner_draw;

typedef struct fascia_canvas fascia_canvas_t;

typedef struct {
    fascia_widget_t widget;
    void (*draw)(fascia_ui_t *ui, uint16_t callback, fascia_canvas_t *canvas);
    const FASCIA_FLASH fascia_charset_t *charset;
    uint16_t callback;
} fascia_custom_t;

fascia_widget_drawer_t fascia_custom_draw;

/* One segment of icon RAM. With a value, it is lit from that level of `highest` on. */
typedef struct {
    fascia_condition_t visible_if;
    fascia_value_ref_t value;
    uint8_t address, mask;
    uint8_t level, highest;
    bool blink;
} fascia_segment_t;

typedef struct {
    fascia_service_t service;
    const FASCIA_FLASH fascia_segment_t *segments;
    uint16_t count;
} fascia_indicators_t;

fascia_service_draw_t fascia_indicators_draw;

#endif
