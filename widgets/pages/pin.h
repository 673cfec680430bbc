/* The page that asks for a PIN. */
#ifndef WIDGETS_PAGES_PIN_H
#define WIDGETS_PAGES_PIN_H

#include "core/ui/clock.h"
#include "core/ui/command.h"
#include "core/values/line.h"

FASCIA_SUBTABLE(pin, page, (BYTES, uint8_t, prompt), (BYTES, uint8_t, wrong),
                (LINK, value, value), /* the code; if 0, `code` is */
                (NUMBER, int32_t, code), (LINK, command, command), (OFFSET, uint16_t, state_offset),
                (NUMBER, uint8_t, digits))

FASCIA_PRIVATE fascia_page_handler_t fascia_pin_handle;
FASCIA_PRIVATE fascia_page_drawer_t fascia_pin_draw;

/* For a keypad. Returns the event that the page is to get in its place, which may be none. */
FASCIA_PRIVATE fascia_event_t fascia_type_into_pin(fascia_ui_t *ui, fascia_event_t event);

#endif
