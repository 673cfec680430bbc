/* Makes a `fascia` whose --device leads to an emulated module, which keeps the real time and is the
 * one that STAND_IN names. It is unplugged while there is a file `unplugged`. When the program
 * ends, its glass and its first breach go to the file `glass`. */
#include "drivers/emulator/glass_text.h"
#include "drivers/terminal/tty.h"
#include "tests/support/kernel.h"

#include <stdlib.h>
#include <unistd.h>

static sim_t module;
static uint64_t power_on_us;

static void keep_time(void) {
    while (tty_now_us() - power_on_us <= module.now_ns / 1000) {
    }
    sim_advance_us(&module, tty_now_us() - power_on_us - module.now_ns / 1000);
}

/* Like the kernel's, it returns once the bytes have left. */
static int timed_ioctl(int fd, unsigned long request, uintptr_t argument) {
    keep_time();
    sim_inject(&module, access("unplugged", F_OK) == 0 ? SIM_UNPLUG : SIM_REPLUG);
    const int result = kernel_calls.ioctl(fd, request, argument);
    keep_time();
    return result;
}

static void write_glass(void) {
    glass_t glass;
    FILE *out = fopen("glass", "w");
    glass_read(&glass, &module.emulator);
    glass_print(&glass, NULL, out);
    fprintf(out, "%s%s", module.emulator.violations.first.message,
            kernel.open_files != 0 ? "a device was left open" : "");
    fclose(out);
}

// NOLINTBEGIN(bugprone-reserved-identifier): the linker's name
bool __wrap_fascia_linux_bus_open(fascia_linux_bus_t *bus, fascia_linux_bus_kind_t kind,
                                  const char *device, uint32_t spi_hz) {
    static fascia_linux_system_t calls;
    calls = kernel_calls;
    calls.ioctl = timed_ioctl;
    sim_init(&module, panel_named(getenv("STAND_IN")), 2);
    kernel_boot(&module);
    power_on_us = tty_now_us();
    (void)atexit(write_glass);
    return fascia_linux_bus_open_on(bus, &calls, kind, device, spi_hz);
}
// NOLINTEND(bugprone-reserved-identifier)
