/* Services run beside the pages: time-outs, alerts, saving. A UI that has any has a clock. */
#ifndef FASCIA_INTERNAL_SERVICE_H
#define FASCIA_INTERNAL_SERVICE_H

#include <fascia/internal/page.h>

typedef struct fascia_service fascia_service_t;
typedef const FASCIA_FLASH fascia_service_t *fascia_service_ref_t;

/* Called on every poll. It may do a long job only while ui->turn is FASCIA_TURN_FREE, and then sets
 * FASCIA_TURN_SPENT. */
typedef void fascia_service_tick_t(fascia_ui_t *ui, fascia_service_ref_t service);
/* True keeps the event from later services and from the page. */
typedef bool fascia_service_handle_t(fascia_ui_t *ui, fascia_service_ref_t service,
                                     fascia_event_t event);
/* True if it drew in place of the page. */
typedef bool fascia_service_cover_t(fascia_ui_t *ui, fascia_service_ref_t service);
/* Draws over the page. */
typedef void fascia_service_draw_t(fascia_ui_t *ui, fascia_service_ref_t service);

/* The first member of each kind of service. Any may be NULL. */
struct fascia_service {
    fascia_service_tick_t *tick;
    fascia_service_handle_t *handle;
    fascia_service_cover_t *cover;
    fascia_service_draw_t *draw;
};

struct fascia_services {
    const FASCIA_FLASH fascia_service_ref_t *list; /* ends with NULL */
    uint16_t clock_offset;
};

/* The tables' tick, handle and draw. */
uint32_t fascia_services_tick(fascia_ui_t *ui);
void fascia_services_handle(fascia_ui_t *ui, fascia_event_t event);
void fascia_services_draw(fascia_ui_t *ui);

fascia_clock_t *fascia_clock(fascia_ui_t *ui);

/* Starts the page's time, if it is a new one. */
void fascia_clock_note_page(fascia_ui_t *ui);

/* Notes the present time. */
void fascia_stamp(fascia_ui_t *ui, uint32_t *ms);

/* While ticking: asks for a poll after so long at the latest. */
void fascia_poll_in(fascia_ui_t *ui, uint32_t ms);

/* While ticking: whether so long has passed. If not, asks for a poll when it has. The times are
 * passed by address, which is far less code on an 8-bit chip. */
bool fascia_has_passed(fascia_ui_t *ui, const uint32_t *since_ms,
                       const FASCIA_FLASH uint32_t *duration_ms);

/* While drawing: this frame is out of date after so long. */
void fascia_redraw_in(fascia_ui_t *ui, uint32_t ms);

/* While drawing: how many periods have passed since `since_ms`. Asks for a redraw at the next. */
uint32_t fascia_animation_tick(fascia_ui_t *ui, uint32_t since_ms, uint16_t period_ms);

/* While drawing: whether something that blinks is showing now. */
bool fascia_blink_on(fascia_ui_t *ui);

#endif
