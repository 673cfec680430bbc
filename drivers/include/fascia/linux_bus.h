/* A board for Linux: i2c-dev, spidev, or GPIO lines through the character device (kernel 5.10). */
#ifndef FASCIA_LINUX_BUS_H
#define FASCIA_LINUX_BUS_H

#include <fascia/board.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    FASCIA_LINUX_PARALLEL4,
    FASCIA_LINUX_PARALLEL8,
    FASCIA_LINUX_I2C, /* to the controller, or to a backpack */
    FASCIA_LINUX_SPI,
    FASCIA_LINUX_SPI_NO_RS, /* to a 74HC595 (chip select latches), AiP31068, US2066 or WS0010 */
} fascia_linux_bus_kind_t;

/* The caller owns it, and must not move it while it is open. */
typedef struct {
    fascia_board_t board;
    char error[320]; /* the last failure: the device, what went wrong, and the likely cause */

    /* The rest is private. */
    const struct fascia_linux_system *system;
    char path[96], gpio_path[96];
    int fd, lines_fd;
    fascia_linux_bus_kind_t kind;
    uint32_t spi_hz;
    uint16_t wired, levels, colors_off;
    int i2c_address;
    bool smbus_only, dark, color_on_low;
} fascia_linux_bus_t;

/* `device` is a path, then any GPIO lines by their numbers on the chip, all joined by commas:
 *
 *     /dev/i2c-1
 *     /dev/spidev0.0,rs=25
 *     /dev/gpiochip0,rs=25,e=24,db4=23,db5=17,db6=18,db7=22     (with db0 to db3 for 8 bits)
 *
 * Any may add `reset=`, `backlight=` (high is on) and `rw=` (held low); and for a colour
 * backlight `red=`, `green=` and `blue=`, with `color_on=low` for a common anode. Beside I2C and
 * SPI, the lines are on the chip that `gpio=` names; if absent, on a Raspberry Pi 5's header, or
 * else on /dev/gpiochip0. A chip's label, such as `pinctrl-rp1`, may stand for its path. `spi_hz`
 * is for SPI alone. On failure it returns false with `error` set, and there is nothing to close. */
bool fascia_linux_bus_open(fascia_linux_bus_t *bus, fascia_linux_bus_kind_t kind,
                           const char *device, uint32_t spi_hz);

void fascia_linux_bus_close(fascia_linux_bus_t *bus);

#ifdef __cplusplus
}
#endif

#endif
