/* What interrupts the user, guards an item, or happens when nobody is there. */
#ifndef FASCIA_INTERNAL_FLOW_H
#define FASCIA_INTERNAL_FLOW_H

#include <fascia/internal/widget.h>

typedef struct {
    fascia_text_t label;
    fascia_command_t command;
} fascia_button_t;

typedef struct {
    fascia_page_t page;
    fascia_text_t text; /* broken into lines by the compiler */
    fascia_text_t more; /* the mark on every page but the last */
    const FASCIA_FLASH fascia_button_t *buttons;
    uint8_t count;
    bool wrap;
} fascia_dialog_t;

fascia_page_handler_t fascia_dialog_handle;
fascia_page_drawer_t fascia_dialog_draw;

/* Returns the button that the event pressed, or NULL. */
const FASCIA_FLASH fascia_button_t *fascia_dialog_press(fascia_ui_t *ui, fascia_nav_entry_t *frame,
                                                        fascia_event_t event);
uint16_t fascia_count_lines(fascia_text_t localised);

/* What a confirmation or a PIN lets through: its item may have been disabled in the meantime. */
typedef struct {
    fascia_condition_t condition;
    fascia_command_t command;
} fascia_guarded_command_t;

fascia_runner_t fascia_run_guarded;

typedef struct {
    fascia_condition_t when;
    fascia_page_ref_t dialog;
} fascia_alert_t;

typedef struct {
    fascia_service_t service;
    const FASCIA_FLASH fascia_alert_t *alerts; /* the most urgent first */
    uint16_t count;
    uint16_t frame_offset;
    uint16_t dismissed_offset; /* of one bit for each */
} fascia_alerts_t;

/* A dismissed alert may show again once its condition has been false, however briefly. So this
 * comes before anything that could make a condition true. */
void fascia_alerts_rearm(fascia_ui_t *ui, fascia_service_ref_t service);

fascia_service_handle_t fascia_alerts_handle;
fascia_service_cover_t fascia_alerts_cover;

struct fascia_toast {
    fascia_text_t text; /* broken into lines by the compiler */
    uint32_t duration_ms;
    uint16_t state_offset;
};

typedef struct {
    fascia_service_t service;
    uint16_t state_offset;
} fascia_toaster_t;

void fascia_toast_show(fascia_ui_t *ui, const FASCIA_FLASH fascia_toast_t *toast);
fascia_runner_t fascia_run_toast;
fascia_service_tick_t fascia_toaster_tick;
fascia_service_handle_t fascia_toaster_handle;
fascia_service_draw_t fascia_toaster_draw;

typedef struct {
    fascia_page_t page;
    fascia_text_t prompt, wrong;
    fascia_value_ref_t value; /* the code; if NULL, `code` is */
    int32_t code;
    fascia_command_t command;
    uint16_t state_offset;
    uint8_t digits;
} fascia_pin_t;

fascia_page_handler_t fascia_pin_handle;
fascia_page_drawer_t fascia_pin_draw;

/* A page that moves on by itself. */
typedef struct {
    fascia_page_ref_t page; /* NULL ends a list */
    uint32_t after_ms;
    fascia_command_t command;
} fascia_timeout_t;

typedef struct {
    fascia_service_t service;
    const FASCIA_FLASH fascia_timeout_t *timeouts;
} fascia_timeouts_t;

fascia_service_tick_t fascia_timeouts_tick;

enum { FASCIA_IDLE_HOME, FASCIA_IDLE_DARK, FASCIA_IDLE_SAVER, FASCIA_IDLE_STAGES };

typedef struct {
    fascia_service_t service;
    uint32_t after_ms[FASCIA_IDLE_STAGES]; /* 0 is never */
    fascia_page_ref_t saver;               /* NULL switches the display off */
    uint16_t state_offset;
} fascia_idle_t;

fascia_service_tick_t fascia_idle_tick;
fascia_service_handle_t fascia_idle_handle;
fascia_service_cover_t fascia_idle_cover;

/* Ties a line of the display to a value. The backlight needs none, if it only times out. */
typedef struct {
    fascia_service_t service;
    fascia_value_ref_t value;
} fascia_control_t;

fascia_service_draw_t fascia_backlight_apply;
fascia_service_draw_t fascia_contrast_apply;

#endif
