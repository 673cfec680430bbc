#include "drivers/ports/linux/bus_parts.h"

#include <fcntl.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

static fascia_status_t board_write(void *context, uint8_t target, const uint8_t *bytes,
                                   uint8_t count) {
    fascia_linux_bus_t *bus = context;
    if (bus->kind == FASCIA_LINUX_I2C) {
        return fascia_linux_write_i2c(bus, target, bytes, count) ? FASCIA_OK : FASCIA_ERROR;
    }
    if (bus->kind == FASCIA_LINUX_SPI_NO_RS) {
        /* The bytes are one frame, so chip select must stay low between them. */
        return fascia_linux_write_spi(bus, false, bytes, count) ? FASCIA_OK : FASCIA_ERROR;
    }
    for (uint8_t i = 0; i < count; i++) {
        if (!(bus->kind == FASCIA_LINUX_SPI ? fascia_linux_write_spi(bus, target, &bytes[i], 1)
                                            : fascia_linux_strobe(bus, target, bytes[i]))) {
            return FASCIA_ERROR;
        }
    }
    return FASCIA_OK;
}

static uint32_t board_now_us(void *context) {
    (void)context;
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint32_t)now.tv_sec * UINT32_C(1000000) + (uint32_t)(now.tv_nsec / 1000);
}

/* A sleep this short would overshoot by more than its length. */
static void board_delay_us(void *context, uint16_t us) {
    uint32_t start_us = board_now_us(context);
    while (board_now_us(context) - start_us <= us) {
    }
}

/* A GPIO line only switches: a colour is on from half of full. */
static void board_set_line(void *context, fascia_line_t line, uint8_t level) {
    fascia_linux_bus_t *bus = context;
    if (line >= FASCIA_LINE_RED) {
        uint16_t pin = PIN_BIT(PIN_RED + line - FASCIA_LINE_RED);
        bus->colors_off =
            (uint16_t)(level > UINT8_MAX / 2 ? bus->colors_off & ~pin : bus->colors_off | pin);
    } else if (line != FASCIA_LINE_CONTRAST) {
        uint16_t pin = PIN_BIT(line == FASCIA_LINE_RESET ? PIN_RESET : PIN_BACKLIGHT);
        fascia_linux_set_pins(bus, pin, level != 0 ? pin : 0);
        bus->dark = line == FASCIA_LINE_BACKLIGHT ? level == 0 : bus->dark;
    }
    fascia_linux_set_pins(bus, COLOR_PINS, fascia_linux_color_levels(bus));
}

static fascia_status_t board_read(void *context, uint8_t address, uint8_t number, uint8_t *value) {
    return fascia_linux_read_i2c(context, address, number, value) ? FASCIA_OK : FASCIA_ERROR;
}

bool fascia_linux_bus_open_on(fascia_linux_bus_t *bus, const fascia_linux_system_t *system,
                              fascia_linux_bus_kind_t kind, const char *device, uint32_t spi_hz) {
    *bus = (fascia_linux_bus_t){
        .board = {.write = board_write,
                  .now_us = board_now_us,
                  .delay_us = board_delay_us,
                  .context = bus,
                  .set_line = board_set_line,
                  .read = kind == FASCIA_LINUX_I2C ? board_read : NULL},
        .system = system,
        .fd = -1,
        .lines_fd = -1,
        .kind = kind,
        .spi_hz = spi_hz,
        .i2c_address = -1,
    };
    uint32_t lines[PIN_COUNT] = {0};
    bool opened = fascia_linux_parse_device(bus, device, lines) &&
                  (kind != FASCIA_LINUX_I2C || fascia_linux_open_i2c(bus)) &&
                  (!fascia_linux_is_spi(bus) || fascia_linux_open_spi(bus)) &&
                  (bus->wired == 0 || fascia_linux_claim_lines(bus, lines));
    if (!opened) {
        fascia_linux_bus_close(bus);
    }
    return opened;
}

static int system_open(const char *path) {
    return open(path, O_RDWR | O_CLOEXEC | O_NOCTTY);
}

static int system_ioctl(int fd, unsigned long request, uintptr_t argument) {
    return ioctl(fd, request, argument);
}

bool fascia_linux_bus_open(fascia_linux_bus_t *bus, fascia_linux_bus_kind_t kind,
                           const char *device, uint32_t spi_hz) {
    static const fascia_linux_system_t system = {system_open, system_ioctl, close};
    return fascia_linux_bus_open_on(bus, &system, kind, device, spi_hz);
}

void fascia_linux_bus_close(fascia_linux_bus_t *bus) {
    if (bus->fd >= 0) {
        bus->system->close(bus->fd);
    }
    if (bus->lines_fd >= 0) {
        bus->system->close(bus->lines_fd);
    }
    bus->fd = bus->lines_fd = -1;
}
