/* Keys that a screen cannot see to by itself: those of other pages and of the top level, held
 * ones, and those beyond the scheme. A UI that has any gives all its entries to this service. */
#ifndef WIDGETS_SERVICES_KEYS_H
#define WIDGETS_SERVICES_KEYS_H

#include "core/input/keypad.h"
#include "core/ui/service.h"
#include "widgets/editors/typing.h"
#include "widgets/pages/key.h"

FASCIA_TABLE(binding, (LINK, key, key), (LINK, page, page), /* 0 for the top level */
             (NUMBER, bool, asks),                          /* it opens a prompt */
             /* Only for a hold: its contact, and how long after the event it counts. */
             (NUMBER, uint8_t, row), /* of the keypad, from 1; 0 for the pins */
             (NUMBER, uint8_t, contact), (NUMBER, uint16_t, hold_ms))

/* A page that `confirm`, `pin` or `edit` opens. */
FASCIA_TABLE(prompt, (LINK, page, page), (NUMBER, bool, is_pin))

FASCIA_SUBTABLE(keys, service, (LINK, binding, bindings), /* those of the top level last */
                (NUMBER, uint16_t, count), (LINK, prompt, prompts),
                (NUMBER, uint16_t, prompt_count), (LINK, typing, typing), /* 0 with no digits */
                (OFFSET, uint16_t, hold_offset), /* a fascia_hold_state_t; 0 with no holds */
                (OFFSET, uint16_t, page_offset), /* a fascia_page_ref_t: where the hold began */
                (NUMBER, uint8_t, debounce_ms))

FASCIA_PRIVATE fascia_service_handler_t fascia_keys_handle;
FASCIA_PRIVATE fascia_service_hook_t fascia_keys_tick;

typedef bool fascia_event_callback_t(fascia_ui_t *ui, fascia_event_t event);

/* The first service: it asks the application, and keeps from an alert the keys that it lacks. */
FASCIA_SUBTABLE(event_filter, service, (FUNCTION, fascia_event_callback_t, callback))

FASCIA_PRIVATE fascia_service_handler_t fascia_event_filter_handle;

/* Its target is a live value. An edit of that ends, with nothing undone. */
FASCIA_PRIVATE fascia_runner_t fascia_run_end_live_edit;

#endif
