#include "tools/preview/device.h"

#include <time.h>

enum { US_PER_S = 1000000, NS_PER_US = 1000 };

static uint32_t real_us(const device_t *device) {
    return device->bus.board.now_us(device->bus.board.context);
}

/* The mirror's clock counts real time between transfers, and its own time for each of them. So the
 * pauses that the driver measures are real ones, however fast the real bus is. */
static void advance_to_real_time(device_t *device) {
    const uint32_t now_us = real_us(device);
    sim_advance_us(device->mirror, now_us - device->synced_us);
    device->synced_us = now_us;
}

static fascia_status_t board_write(void *context, uint8_t target, const uint8_t *bytes,
                                   uint8_t count) {
    device_t *device = context;
    advance_to_real_time(device);
    const fascia_status_t status =
        device->bus.board.write(device->bus.board.context, target, bytes, count);
    if (status == FASCIA_OK) {
        (void)device->mirror->board.write(device->mirror, target, bytes, count);
        device->synced_us = real_us(device);
    }
    return status;
}

static uint32_t board_now_us(void *context) {
    device_t *device = context;
    advance_to_real_time(device);
    return device->mirror->board.now_us(device->mirror);
}

static void board_delay_us(void *context, uint16_t us) {
    const device_t *device = context;
    device->bus.board.delay_us(device->bus.board.context, us);
}

static void board_set_line(void *context, fascia_line_t line, uint8_t level) {
    device_t *device = context;
    advance_to_real_time(device);
    device->bus.board.set_line(device->bus.board.context, line, level);
    device->mirror->board.set_line(device->mirror, line, level);
    device->synced_us = real_us(device);
}

static void sleep_us(void *context, uint64_t us) {
    const struct timespec time = {(time_t)(us / US_PER_S), (long)(us % US_PER_S) * NS_PER_US};
    (void)nanosleep(&time, NULL);
    advance_to_real_time(context);
}

static fascia_linux_bus_kind_t kind_of(const panel_t *panel) {
    const bus_facts_t *bus = bus_facts(panel->bus);
    switch (bus->link) {
    case LINK_I2C:
        return FASCIA_LINUX_I2C;
    case LINK_SPI:
        return setup_has_rs_pin(panel) ? FASCIA_LINUX_SPI : FASCIA_LINUX_SPI_NO_RS;
    default:
        return bus->data_lines == 4 ? FASCIA_LINUX_PARALLEL4 : FASCIA_LINUX_PARALLEL8;
    }
}

#ifdef FASCIA_LINUX_PORT
bool device_open(device_t *device, const char *wiring, const panel_t *panel) {
    device->panel = *panel;
    return fascia_linux_bus_open(&device->bus, kind_of(panel), wiring, panel->clock_hz);
}

void device_close(device_t *device) {
    fascia_linux_bus_close(&device->bus);
}
#else /* there is no flag that leads here */
bool device_open(device_t *device, const char *wiring, const panel_t *panel) {
    (void)device;
    (void)wiring;
    (void)panel;
    return false;
}

void device_close(device_t *device) {
    (void)device;
}
#endif

bool device_is_compatible(const device_t *device, const panel_t *panel) {
    return panel->bus == device->panel.bus && kind_of(panel) == kind_of(&device->panel) &&
           (bus_facts(panel->bus)->link != LINK_SPI || panel->clock_hz == device->panel.clock_hz);
}

void device_attach(device_t *device, rig_t *rig) {
    device->board = (fascia_board_t){.write = board_write,
                                     .now_us = board_now_us,
                                     .delay_us = board_delay_us,
                                     .context = device,
                                     .set_line = board_set_line};
    device->mirror = &rig->sim;
    device->synced_us = real_us(device);
    rig->board = &device->board;
    rig->sleep_us = sleep_us;
}
