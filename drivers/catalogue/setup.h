/* Makes a display's config for a panel at run time, from the macros that FASCIA_MODULE uses. */
#ifndef DRIVERS_CATALOGUE_SETUP_H
#define DRIVERS_CATALOGUE_SETUP_H

#include "drivers/catalogue/panel.h"

/* What a UI uses. Whatever the panel lacks is left out.  */
typedef struct {
    bool slots;            /* the slot manager; not together with presets */
    bool every_frame_fits; /* so the slots need no arbiter */
    bool icons, cursor, double_height, contrast;
    uint32_t heal_ms;
} setup_wants_t;

/* Adds zeroed state after the fascia_display_t, and returns its distance in bytes from that. */
typedef uint16_t setup_add_state_t(void *context, const char *type, const char *name, size_t size);

uint32_t setup_min_clock_hz(const panel_t *panel);
uint32_t setup_max_clock_hz(const panel_t *panel);

/* Whether the panel is on an SPI port with a pin for RS, and not one with RS in each frame. */
bool setup_has_rs_pin(const panel_t *panel);

/* The number by which its controller selects its ROM on its bus, or -1 if it cannot. */
int setup_rom_number(const panel_t *panel);

/* The panel's size, bus and clock must be ones that it can have. The caller adds the cells. */
fascia_display_config_t setup_display(const panel_t *panel, const setup_wants_t *wants,
                                      setup_add_state_t *add_state, void *context);

#endif
