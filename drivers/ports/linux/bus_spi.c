/* SPI through spidev, with any RS on a GPIO line. */
#include "drivers/ports/linux/bus_parts.h"

#include <errno.h>
#include <linux/spi/spidev.h>
#include <string.h>
#include <sys/ioctl.h>

bool fascia_linux_open_spi(fascia_linux_bus_t *bus) {
    bus->fd = fascia_linux_open_device(bus, bus->path, "is SPI enabled (dtparam=spi=on)?", "spi");
    if (bus->fd < 0) {
        return false;
    }
    uint8_t mode = SPI_MODE_3;
    if (bus->system->ioctl(bus->fd, SPI_IOC_WR_MODE, (uintptr_t)&mode) < 0) {
        int cause = errno;
        return fascia_linux_fail(bus, bus->path, "%s; %s", strerror(cause),
                                 cause == ENOTTY
                                     ? "this display needs an SPI device, such as /dev/spidev0.0"
                                     : "this SPI controller may lack mode 3");
    }
    return true;
}

bool fascia_linux_write_spi(fascia_linux_bus_t *bus, bool rs, const uint8_t *bytes, uint8_t count) {
    if (!fascia_linux_set_pins(bus, PIN_BIT(PIN_RS), rs ? PIN_BIT(PIN_RS) : 0)) {
        return false;
    }
    struct spi_ioc_transfer transfer = {
        .tx_buf = (uintptr_t)bytes, .len = count, .speed_hz = bus->spi_hz, .bits_per_word = 8};
    if (bus->system->ioctl(bus->fd, SPI_IOC_MESSAGE(1), (uintptr_t)&transfer) < 0) {
        return fascia_linux_fail(bus, bus->path, "cannot write: %s; can it run at %lu Hz?",
                                 strerror(errno), (unsigned long)bus->spi_hz);
    }
    return true;
}
