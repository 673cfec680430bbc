#include "tests/support/kernel.h"

#include "tests/support/test.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

enum { I2C_FD = 3, SPI_FD, CHIP_FD, CHIP_4_FD, LINES_FD };

kernel_t kernel;

static int fail_with(int cause) {
    errno = cause;
    return -1;
}

static int fake_open(const char *path) {
    static const char *const paths[] = {"/dev/i2c-1", "/dev/spidev0.0", "/dev/gpiochip0",
                                        "/dev/gpiochip4", NULL};
    int index = panel_word_index(paths, path);
    if (index < 0 || kernel.open_errno != 0) {
        return fail_with(index < 0 ? ENOENT : kernel.open_errno);
    }
    kernel.open_files++;
    return I2C_FD + index;
}

static int fake_close(int fd) {
    kernel.open_files--;
    return 0;
}

static int to_module(uint8_t target, const uint8_t *bytes, uint8_t count) {
    bool sent = kernel.sim->board.write(kernel.sim, target, bytes, count) == FASCIA_OK;
    return sent ? 0 : fail_with(EREMOTEIO);
}

static void set_levels(uint64_t mask, uint64_t bits) {
    uint32_t before = kernel.levels;
    for (unsigned i = 0; i < kernel.request.num_lines; i++) {
        if (mask >> i & 1) {
            kernel.levels &= ~(1U << kernel.request.offsets[i]);
            kernel.levels |= (bits >> i & 1) << kernel.request.offsets[i];
        }
    }
    emulator_t *emulator = &kernel.sim->emulator;
    if ((before ^ kernel.levels) >> RESET_LINE & 1) {
        emulator_reset_pin(emulator, kernel.sim->now_ns, kernel.levels >> RESET_LINE & 1);
    }
    if (emulator->panel.bus == BUS_PARALLEL4 || emulator->panel.bus == BUS_PARALLEL8) {
        emulator_pins(emulator, kernel.sim->now_ns,
                      (emulator_pins_t){.rs = kernel.levels >> RS_LINE & 1,
                                        .enable = kernel.levels >> E_LINE & 1,
                                        .data = kernel.levels & 0xFF});
    }
}

static int smbus_write(const struct i2c_smbus_ioctl_data *transfer) {
    uint8_t bytes[1 + I2C_SMBUS_BLOCK_MAX] = {transfer->command};
    uint8_t count = transfer->size == I2C_SMBUS_I2C_BLOCK_DATA ? transfer->data->block[0] : 0;
    assert_int_equal(transfer->read_write, I2C_SMBUS_WRITE);
    assert_true(transfer->size == I2C_SMBUS_BYTE || count > 0);
    memcpy(bytes + 1, transfer->data->block + 1, count);
    return to_module(kernel.i2c_address, bytes, 1 + count);
}

static int module_chip(void) {
    return kernel.on_chip_4 ? CHIP_4_FD : CHIP_FD;
}

// NOLINTBEGIN(performance-no-int-to-ptr)
static int fake_ioctl(int fd, unsigned long request, uintptr_t argument) {
    void *pointer = (void *)argument;
    if (request == kernel.failing_request) {
        return fail_with(kernel.request_errno);
    }
    if (fd == I2C_FD && request == I2C_FUNCS) {
        *(unsigned long *)pointer = kernel.i2c_functions;
    } else if (fd == I2C_FD && request == I2C_SLAVE) {
        kernel.i2c_address = argument;
    } else if (fd == I2C_FD && request == I2C_RDWR && (kernel.i2c_functions & I2C_FUNC_I2C)) {
        const struct i2c_msg *message = ((struct i2c_rdwr_ioctl_data *)pointer)->msgs;
        return to_module(message->addr, message->buf, message->len);
    } else if (fd == I2C_FD && request == I2C_SMBUS) {
        const struct i2c_smbus_ioctl_data *transfer = pointer;
        if (transfer->read_write == I2C_SMBUS_READ && transfer->size == I2C_SMBUS_BYTE_DATA) {
            return kernel.sim->board.read(kernel.sim, kernel.i2c_address, transfer->command,
                                          &transfer->data->byte) == FASCIA_OK
                       ? 0
                       : fail_with(EREMOTEIO);
        }
        return smbus_write(pointer);
    } else if (fd == SPI_FD && request == SPI_IOC_WR_MODE) {
        kernel.spi_mode = *(uint8_t *)pointer;
    } else if (fd == SPI_FD && request == SPI_IOC_MESSAGE(1)) {
        const struct spi_ioc_transfer *transfer = pointer;
        assert_int_equal(kernel.spi_mode, SPI_CPOL | SPI_CPHA);
        assert_int_equal(transfer->speed_hz, kernel.sim->emulator.panel.clock_hz);
        return to_module(kernel.levels >> RS_LINE & 1, (uint8_t *)(uintptr_t)transfer->tx_buf,
                         transfer->len);
    } else if ((fd == CHIP_FD || fd == CHIP_4_FD) && request == GPIO_GET_CHIPINFO_IOCTL) {
        struct gpiochip_info *info = pointer;
        snprintf(info->label, sizeof info->label, "%s",
                 fd == module_chip() ? kernel.label : "gpio-brcmstb@107d508500");
    } else if (fd == module_chip() && request == GPIO_V2_GET_LINE_IOCTL) {
        ((struct gpio_v2_line_request *)pointer)->fd = LINES_FD;
        kernel.request = *(struct gpio_v2_line_request *)pointer;
        kernel.open_files++;
        assert_int_equal(kernel.request.config.flags, GPIO_V2_LINE_FLAG_OUTPUT);
        set_levels(kernel.request.config.attrs[0].mask, kernel.request.config.attrs[0].attr.values);
    } else if (fd == LINES_FD && request == GPIO_V2_LINE_SET_VALUES_IOCTL) {
        const struct gpio_v2_line_values *values = pointer;
        set_levels(values->mask, values->bits);
    } else {
        return fail_with(ENOTTY);
    }
    return 0;
}
// NOLINTEND(performance-no-int-to-ptr)

const fascia_linux_system_t kernel_calls = {fake_open, fake_ioctl, fake_close};

void kernel_boot(sim_t *sim) {
    kernel = (kernel_t){.sim = sim,
                        .label = "pinctrl-bcm2711",
                        .i2c_functions = I2C_FUNC_I2C,
                        .levels = 1U << RESET_LINE};
}
