/* GPIO lines, through version 2 of the character device's ioctls, and the parallel bus on them. */
#include "drivers/ports/linux/bus_parts.h"

#include <errno.h>
#include <linux/gpio.h>
#include <stdio.h>
#include <string.h>

enum { CHIPS_SEARCHED = 64 };

/* The kernel numbers the lines of a request from 0, with no gaps. */
static uint64_t as_requested(uint16_t wired, uint16_t pins) {
    uint64_t bits = 0;
    for (unsigned pin = PIN_COUNT; pin-- > 0;) {
        if (wired & PIN_BIT(pin)) {
            bits = bits << 1 | ((pins & PIN_BIT(pin)) != 0);
        }
    }
    return bits;
}

static const char *claim_hint(int cause) {
    switch (cause) {
    case EBUSY:
        return "another program or a device-tree overlay holds one of them";
    case ENOTTY:
        return "this is not a GPIO chip";
    default:
        return "has this chip those lines, and is the kernel 5.10 or later?";
    }
}

/* Sets `gpio_path` to the chip with that label, if there is one. The numbers may have gaps. */
static void find_chip(fascia_linux_bus_t *bus, const char *label) {
    for (unsigned number = 0; number < CHIPS_SEARCHED; number++) {
        char path[sizeof bus->gpio_path];
        snprintf(path, sizeof path, "/dev/gpiochip%u", number);
        int chip = bus->system->open(path);
        if (chip < 0) {
            continue;
        }
        struct gpiochip_info info = {0};
        bool found = bus->system->ioctl(chip, GPIO_GET_CHIPINFO_IOCTL, (uintptr_t)&info) == 0 &&
                     strncmp(info.label, label, sizeof info.label) == 0;
        bus->system->close(chip);
        if (found) {
            memcpy(bus->gpio_path, path, sizeof path);
            return;
        }
    }
}

static int open_chip(fascia_linux_bus_t *bus) {
    if (bus->gpio_path[0] == '\0') {
        /* On a Raspberry Pi 5 before kernel 6.6.45, chip 0 is not the header's. */
        snprintf(bus->gpio_path, sizeof bus->gpio_path, "/dev/gpiochip0");
        find_chip(bus, "pinctrl-rp1");
    } else if (strchr(bus->gpio_path, '/') == NULL) {
        find_chip(bus, bus->gpio_path);
    }
    return fascia_linux_open_device(bus, bus->gpio_path,
                                    "`gpiodetect` lists the chips that this user may open", "gpio");
}

uint16_t fascia_linux_color_levels(const fascia_linux_bus_t *bus) {
    const uint16_t off = bus->dark ? COLOR_PINS : bus->colors_off;
    return bus->color_on_low ? off : off ^ COLOR_PINS;
}

bool fascia_linux_claim_lines(fascia_linux_bus_t *bus, const uint32_t lines[PIN_COUNT]) {
    int chip = open_chip(bus);
    if (chip < 0) {
        return false;
    }
    bus->levels = PIN_BIT(PIN_RESET) | PIN_BIT(PIN_BACKLIGHT) | fascia_linux_color_levels(bus);
    struct gpio_v2_line_request request = {
        .consumer = "fascia",
        .config = {.flags = GPIO_V2_LINE_FLAG_OUTPUT, .num_attrs = 1},
    };
    request.config.attrs[0].attr.id = GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES;
    request.config.attrs[0].attr.values = as_requested(bus->wired, bus->levels);
    request.config.attrs[0].mask = as_requested(bus->wired, bus->wired);
    for (unsigned pin = 0; pin < PIN_COUNT; pin++) {
        if (bus->wired & PIN_BIT(pin)) {
            request.offsets[request.num_lines++] = lines[pin];
        }
    }
    int result = bus->system->ioctl(chip, GPIO_V2_GET_LINE_IOCTL, (uintptr_t)&request);
    int cause = errno;
    bus->system->close(chip);
    if (result < 0) {
        return fascia_linux_fail(bus, bus->gpio_path, "cannot claim the lines: %s; %s",
                                 strerror(cause), claim_hint(cause));
    }
    bus->lines_fd = request.fd;
    return true;
}

bool fascia_linux_set_pins(fascia_linux_bus_t *bus, uint16_t mask, uint16_t levels) {
    uint16_t changed = (bus->levels ^ levels) & mask & bus->wired;
    if (changed == 0) {
        return true;
    }
    struct gpio_v2_line_values values = {.bits = as_requested(bus->wired, levels),
                                         .mask = as_requested(bus->wired, changed)};
    if (bus->system->ioctl(bus->lines_fd, GPIO_V2_LINE_SET_VALUES_IOCTL, (uintptr_t)&values) < 0) {
        return fascia_linux_fail(bus, bus->gpio_path,
                                 "cannot set the lines: %s; has the chip gone?", strerror(errno));
    }
    bus->levels ^= changed;
    return true;
}

/* A microsecond covers every set-up, pulse and hold time, at 3 V too. */
static bool set_and_hold(fascia_linux_bus_t *bus, uint16_t mask, uint16_t levels) {
    bool set = fascia_linux_set_pins(bus, mask, levels);
    bus->board.delay_us(bus->board.context, 1);
    return set;
}

bool fascia_linux_strobe(fascia_linux_bus_t *bus, bool rs, uint8_t bits) {
    uint16_t data = (uint8_t)(bus->kind == FASCIA_LINUX_PARALLEL4 ? bits << PIN_DB4 : bits);
    return set_and_hold(bus, PIN_BIT(PIN_RS) | 0xFF, rs ? data | PIN_BIT(PIN_RS) : data) &&
           set_and_hold(bus, PIN_BIT(PIN_E), PIN_BIT(PIN_E)) &&
           set_and_hold(bus, PIN_BIT(PIN_E), 0);
}
