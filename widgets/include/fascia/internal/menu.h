/* Lists: of a menu's items, or of what the application supplies. */
#ifndef FASCIA_INTERNAL_MENU_H
#define FASCIA_INTERNAL_MENU_H

#include <fascia/internal/widget.h>

typedef FASCIA_BYTE_ENUM{
    FASCIA_ITEM_ENABLED,
    FASCIA_ITEM_DISABLED,
    FASCIA_ITEM_HIDDEN,
} fascia_item_state_t;

typedef struct fascia_guard fascia_guard_t;

struct fascia_guard {
    fascia_item_state_t (*state)(fascia_ui_t *ui, const FASCIA_FLASH fascia_guard_t *guard);
    fascia_condition_t visible_if, enabled_if;
};

typedef struct {
    fascia_text_t label;
    fascia_value_ref_t value; /* shown on the right */
    fascia_command_t command;
    const FASCIA_FLASH fascia_guard_t *guard;
    uint8_t arrow; /* the ROM code on the right of an item that opens a page */
} fascia_item_t;

typedef const FASCIA_FLASH fascia_item_t *fascia_item_ref_t;
typedef struct fascia_list_style fascia_list_style_t;
typedef const FASCIA_FLASH fascia_list_style_t *fascia_list_style_ref_t;

/* `pen` runs from after the cursor to the edge. Returns whether it left the last column free. */
typedef bool fascia_row_drawer_t(fascia_pen_t *pen, fascia_item_ref_t item, bool selected,
                                 fascia_list_style_ref_t style);

enum { FASCIA_MORE_ABOVE = 1, FASCIA_MORE_BELOW = 2 };

/* Lists that look alike share one. */
struct fascia_list_style {
    fascia_row_drawer_t *draw_row;
    fascia_text_t marks[3]; /* by FASCIA_MORE_ bits, less one */
    fascia_pace_t pace;
    uint8_t first_row;
    bool wrap;
};

typedef struct {
    fascia_page_t page;
    fascia_list_style_ref_t style;
    fascia_item_ref_t items;
    uint16_t count;
} fascia_menu_t;

typedef struct {
    fascia_menu_t menu;
    fascia_text_t title;
} fascia_titled_menu_t;

fascia_page_handler_t fascia_menu_handle;
fascia_page_drawer_t fascia_menu_draw;
fascia_page_drawer_t fascia_titled_menu_draw;

/* A menu in which every item can vanish. With none left it says so, and select leads back. */
typedef struct {
    fascia_menu_t menu;
    fascia_text_t title; /* may be NULL */
    fascia_text_t empty;
} fascia_emptiable_menu_t;

fascia_page_handler_t fascia_emptiable_menu_handle;
fascia_page_drawer_t fascia_emptiable_menu_draw;

/* For a menu of 1 to FASCIA_MAX_PLAIN_ITEMS items with no guard, whose rows all fit. */
#define FASCIA_MAX_PLAIN_ITEMS 254
fascia_page_handler_t fascia_plain_menu_handle;
fascia_page_drawer_t fascia_plain_menu_draw;
fascia_page_drawer_t fascia_titled_plain_menu_draw;

/* An event that does not move the cursor, on an item that is enabled. */
void fascia_item_press(fascia_ui_t *ui, fascia_item_ref_t item, fascia_event_t event);

fascia_item_state_t fascia_guard_state(fascia_ui_t *ui, const FASCIA_FLASH fascia_guard_t *guard);

fascia_row_drawer_t fascia_row_draw;          /* where the compiler saw that all rows fit */
fascia_row_drawer_t fascia_row_draw_overflow; /* any row */

/* Sets `pen` to a row, less the cursor's column. */
void fascia_list_row(fascia_pen_t *pen, uint8_t row);

/* Marks the row that `pen` drew with FASCIA_MORE_ bits: in the last column, or else the first. */
void fascia_list_mark(fascia_pen_t *pen, fascia_list_style_ref_t style, uint8_t more,
                      bool last_is_free);

void fascia_title_draw(fascia_ui_t *ui, fascia_text_t title);

typedef struct {
    fascia_page_t page;
    fascia_list_style_ref_t style;
    fascia_text_t title, empty, back;
    const FASCIA_FLASH fascia_charset_t *charset;
    uint16_t (*count)(fascia_ui_t *ui, uint16_t list);
    const char *(*name)(fascia_ui_t *ui, uint16_t list, uint16_t index);
    void (*pick)(fascia_ui_t *ui, uint16_t list, uint16_t index);
    fascia_value_ref_t into; /* a text that takes the name that was picked */
    fascia_command_t command;
    uint16_t callback;
    uint8_t back_rows; /* 1 if the first row leads back */
} fascia_picker_t;

fascia_page_handler_t fascia_picker_handle;
fascia_page_drawer_t fascia_picker_draw;

#endif
