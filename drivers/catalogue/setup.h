/* Makes a display's config for a panel: as a struct to run at once, and as text to emit. */
#ifndef DRIVERS_CATALOGUE_SETUP_H
#define DRIVERS_CATALOGUE_SETUP_H

#include "drivers/catalogue/panel.h"

#include <fascia/internal/drivers.h>

/* What emitted code must include. */
#define SETUP_HEADER "fascia/internal/drivers.h"

/* What a UI uses. Whatever the panel lacks is left out.  */
typedef struct {
    bool slots; /* the slot manager; not together with presets */
    bool icons, cursor, double_height, contrast;
    uint32_t heal_ms;
} setup_wants_t;

/* `.designator = expression`, as in `.bus = fascia_bus_i2c`. */
typedef struct {
    const char *designator;
    char expression[32];
} setup_field_t;

/* A member that the display's owner must hold, zeroed, after the fascia_display_t. Its distance in
 * bytes from that goes in the config's uint16_t `designator`; see setup_offset_field. */
typedef struct {
    const char *type;
    const char *member;
    size_t size; /* on the host */
    const char *designator;
    size_t field_offset; /* of that uint16_t within the config */
} setup_state_t;

enum { SETUP_MAX_FIELDS = 48, SETUP_MAX_STATES = 8 };

/* It may be copied. `config` and `fields` lack only the states' offsets and the presets. */
typedef struct {
    fascia_display_config_t config;
    setup_field_t fields[SETUP_MAX_FIELDS];
    size_t field_count;
    setup_state_t states[SETUP_MAX_STATES];
    size_t state_count;
} setup_t;

/* Why a bus clock cannot be used, as the end of a sentence that starts with the clock; or NULL. */
const char *setup_clock_problem(const panel_t *panel);

/* The panel's size, bus and clock must be ones that it can have. */
void setup_display(setup_t *setup, const panel_t *panel, const setup_wants_t *wants);

uint16_t *setup_offset_field(fascia_display_config_t *config, const setup_state_t *state);

/* For a display laid out at run time: puts the states one after another from `offset`, counted from
 * the fascia_display_t, writes their offsets in `setup->config`, and returns where they end. */
size_t setup_lay_out(setup_t *setup, size_t offset);

#endif
