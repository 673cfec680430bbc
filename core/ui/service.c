#include "core/ui/service.h"

FASCIA_INLINE fascia_link_ref_t first_service(fascia_ui_t *ui) {
    return fascia_root_services(fascia_root(ui));
}

FASCIA_INLINE fascia_link_ref_t end_of_services(fascia_ui_t *ui) {
    const uint16_t count = fascia_root_service_count(fascia_root(ui));
    return count != 0 ? (fascia_link_ref_t)(first_service(ui) + count) : 0;
}

void fascia_services_tick(fascia_ui_t *ui) {
    fascia_clock_t *clock = fascia_clock(ui);
    fascia_clock_advance(ui);
    *fascia_sleep_ms(ui) = FASCIA_LONGEST_SLEEP_US / FASCIA_US_PER_MS;
    if (fascia_root_animates(fascia_root(ui))) {
        if (clock->redraw_in_ms == 0) {
            fascia_ui_redraw(ui);
        }
        fascia_poll_in(ui, clock->redraw_in_ms);
    }
    for (fascia_link_ref_t each = first_service(ui); each != end_of_services(ui); each++) {
        const fascia_service_ref_t service = (fascia_service_ref_t)fascia_link_target(each);
        if (fascia_service_ticker(service) != 0) {
            FASCIA_CALL(service_ticker, service, ui, service);
        }
    }
}

static bool is_taken_by_a_service(fascia_ui_t *ui, fascia_event_t event) {
    for (fascia_link_ref_t each = first_service(ui); each != end_of_services(ui); each++) {
        const fascia_service_ref_t service = (fascia_service_ref_t)fascia_link_target(each);
        if (fascia_service_handler(service) != 0 &&
            FASCIA_CALL(service_handler, service, ui, service, event)) {
            return true;
        }
    }
    return false;
}

static void tell_of_event(fascia_ui_t *ui) {
    for (fascia_link_ref_t each = first_service(ui); each != end_of_services(ui); each++) {
        const fascia_service_ref_t service = (fascia_service_ref_t)fascia_link_target(each);
        if (fascia_service_after_event(service) != 0) {
            FASCIA_CALL(service_after_event, service, ui, service);
        }
    }
}

void fascia_services_handle(fascia_ui_t *ui, fascia_event_t event) {
    if (!is_taken_by_a_service(ui, event)) {
        const fascia_page_ref_t page = ui->nav.page;
        FASCIA_CALL(page_handler, page, ui, page, event);
    }
    tell_of_event(ui);
    if (fascia_has_clock(ui)) { /* times start when the event's callbacks have ended */
        fascia_clock_restart_page(ui);
        ui->effects |= FASCIA_EFFECT_WAKE | FASCIA_EFFECT_NEW_TEXT;
    }
}

static bool is_covered_by_a_service(fascia_ui_t *ui) {
    for (fascia_link_ref_t each = first_service(ui); each != end_of_services(ui); each++) {
        const fascia_service_ref_t service = (fascia_service_ref_t)fascia_link_target(each);
        if (fascia_service_cover(service) != 0 &&
            FASCIA_CALL(service_cover, service, ui, service)) {
            return true;
        }
    }
    return false;
}

static void begin_animation(fascia_ui_t *ui) {
    fascia_clock_t *clock = fascia_clock(ui);
    if ((ui->effects & FASCIA_EFFECT_NEW_TEXT) != 0) {
        fascia_ui_clear_effects(ui, FASCIA_EFFECT_NEW_TEXT);
        fascia_stamp(ui, &clock->scroll_ms);
        if (fascia_root_restarts_offset(fascia_root(ui)) != 0) {
            ++*fascia_scroll_restarts(ui);
        }
    }
    clock->redraw_in_ms = FASCIA_STILL;
}

void fascia_services_draw(fascia_ui_t *ui) {
    if (fascia_root_animates(fascia_root(ui)) && fascia_pacing(ui)->pieces_drawn == 0) {
        begin_animation(ui);
    }
    if (!is_covered_by_a_service(ui)) {
        fascia_page_draw(ui, ui->nav.page);
    }
    if (first_service(ui) == 0 || !fascia_piece_due(ui)) {
        return;
    }
    for (fascia_link_ref_t each = first_service(ui); each != end_of_services(ui); each++) {
        const fascia_service_ref_t service = (fascia_service_ref_t)fascia_link_target(each);
        if (fascia_service_overlay(service) != 0) {
            FASCIA_CALL(service_overlay, service, ui, service);
        }
    }
}
