/* A real module on a Linux bus. The emulator is told all that the module accepted, so the terminal
 * still shows what the glass should. */
#ifndef TOOLS_PREVIEW_DEVICE_H
#define TOOLS_PREVIEW_DEVICE_H

#include "tools/play/rig.h"

#include <fascia/linux_bus.h>

typedef struct {
    fascia_linux_bus_t bus;
    panel_t panel; /* that it was opened for */
    fascia_board_t board;
    sim_t *mirror;
    uint32_t synced_us;
} device_t;

/* `wiring` is as <fascia/linux_bus.h> has it. On failure, bus.error says why. */
bool device_open(device_t *device, const char *wiring, const panel_t *panel);
void device_close(device_t *device);

/* Whether a module so described can be driven through the device as it was opened. */
bool device_is_compatible(const device_t *device, const panel_t *panel);

/* Between rig_init and rig_start. The rig then runs in real time. */
void device_attach(device_t *device, rig_t *rig);

#endif
