/* The UI loop, and the table that everything else hangs from. */
#ifndef FASCIA_INTERNAL_UI_H
#define FASCIA_INTERNAL_UI_H

#include <fascia/internal/shared.h>
#include <fascia/internal/state.h>
#include <fascia/screen.h>

#include <stddef.h>

enum {
    FASCIA_EFFECT_REDRAW = 1,
    FASCIA_EFFECT_SAVE = 2,     /* a persistent value changed */
    FASCIA_EFFECT_NEW_TEXT = 4, /* scrolling starts again */
    FASCIA_EFFECT_WAKE = 8,     /* the application wants to be seen */
    FASCIA_EFFECT_REFUSED = 16, /* it barred a `set`, so the rest of that command is dropped */
};

/* A poll call does one long job at most, and the display gets a call after each. A frame is one
 * job, even if it takes several calls. */
enum { FASCIA_TURN_FREE, FASCIA_TURN_SPENT, FASCIA_TURN_DISPLAY, FASCIA_TURN_DRAWING };

/* A queued event carries a speed above this many bits: it may count for 2^speed steps. */
#define FASCIA_SPEED_SHIFT 4
#define FASCIA_TOP_SPEED (0xFF >> FASCIA_SPEED_SHIFT)

typedef struct fascia_escape fascia_escape_t;
typedef struct fascia_services fascia_services_t;

struct fascia_tables {
    const FASCIA_FLASH fascia_display_config_t *display;
    const FASCIA_FLASH fascia_page_t *home;
    const FASCIA_FLASH uint8_t *defaults; /* an image of the values */
    const FASCIA_FLASH fascia_escape_t *escapes;
    const FASCIA_FLASH fascia_services_t *services;
    uint32_t (*poll)(fascia_ui_t *ui);
    uint32_t (*tick)(fascia_ui_t *ui); /* optional; returns microseconds until it is next due */
    void (*handle)(fascia_ui_t *ui, fascia_event_t event);
    void (*draw)(fascia_ui_t *ui);
    void (*act)(fascia_ui_t *ui, uint16_t action);
    uint16_t state_bytes;
    uint16_t value_bytes;
    uint16_t frames_offset;
    uint16_t pacing_offset;
    uint8_t deepest; /* the number of frames, less one, and less the spare one */
};

/* `ui` starts a block of tables->state_bytes. */
void fascia_ui_init(fascia_ui_t *ui, const FASCIA_FLASH fascia_tables_t *tables,
                    const fascia_board_t *board);
uint32_t fascia_ui_poll(fascia_ui_t *ui);

/* The tables' poll. The plain one is for plain menus with no services, on a display with no
 * `poll`, `begin` or `commit`; it needs no `tick`, `handle`, `draw` or `pacing_offset`. */
uint32_t fascia_plain_poll(fascia_ui_t *ui);
uint32_t fascia_paced_poll(fascia_ui_t *ui);

/* While drawing, before each piece of a frame that takes a while: whether to draw it in this call.
 * Once a call's time is up, the next call draws again, and skips the pieces that are done. */
bool fascia_piece_due(fascia_ui_t *ui);
bool fascia_frame_is_paused(fascia_ui_t *ui);

/* Takes the oldest event from the queue, which must hold one. */
fascia_event_t fascia_ui_take_event(fascia_ui_t *ui);

static inline bool fascia_ui_has_events(const fascia_ui_t *ui) {
    return fascia_shared_acquire(&ui->posted) != ui->handled;
}

/* For one caller at a time, which may overlap a poll. False if the queue is full. */
bool fascia_ui_post(fascia_ui_t *ui, uint8_t event_and_speed);

/* True once every event and change of value has reached the glass. */
bool fascia_ui_settled(const fascia_ui_t *ui);

static inline void fascia_ui_redraw(fascia_ui_t *ui) {
    ui->effects |= FASCIA_EFFECT_REDRAW;
}

static inline void *fascia_ui_state(fascia_ui_t *ui, uint16_t offset) {
    return (uint8_t *)ui + offset;
}

static inline uint8_t *fascia_ui_values(fascia_ui_t *ui) {
    return (uint8_t *)(ui + 1);
}

/* +1 down a list, -1 up it, 0 for any other event. */
int8_t fascia_event_along(fascia_event_t event);

/* +1 to raise a value, -1 to lower it, 0 for any other event. */
int8_t fascia_event_raise(fascia_event_t event);

static inline bool fascia_event_leaves(fascia_event_t event) {
    return event == FASCIA_EVENT_BACK || event == FASCIA_EVENT_LEFT;
}

#endif
