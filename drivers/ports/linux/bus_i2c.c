/* I2C through i2c-dev, on a full adapter or one that speaks only SMBus. */
#include "drivers/ports/linux/bus_parts.h"

#include <errno.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <string.h>

bool fascia_linux_open_i2c(fascia_linux_bus_t *bus) {
    bus->fd = fascia_linux_open_device(
        bus, bus->path, "is I2C enabled (dtparam=i2c_arm=on), and the i2c-dev module loaded?",
        "i2c");
    if (bus->fd < 0) {
        return false;
    }
    unsigned long functions = 0;
    if (bus->system->ioctl(bus->fd, I2C_FUNCS, (uintptr_t)&functions) < 0) {
        return fascia_linux_fail(bus, bus->path,
                                 "%s; this display needs an I2C adapter, such as /dev/i2c-1",
                                 strerror(errno));
    }
    bus->smbus_only = !(functions & I2C_FUNC_I2C);
    if (bus->smbus_only && !(functions & I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)) {
        return fascia_linux_fail(bus, bus->path,
                                 "this adapter can make neither plain nor block writes");
    }
    return true;
}

static int write_plain(fascia_linux_bus_t *bus, uint8_t address, const uint8_t *bytes,
                       uint8_t count) {
    /* The kernel only reads the buffer of a write. */
    struct i2c_msg message = {.addr = address, .len = count, .buf = (uint8_t *)bytes};
    struct i2c_rdwr_ioctl_data transfer = {.msgs = &message, .nmsgs = 1};
    return bus->system->ioctl(bus->fd, I2C_RDWR, (uintptr_t)&transfer);
}

/* The first byte travels as the command, which is the same on the wire. */
static int write_smbus(fascia_linux_bus_t *bus, const uint8_t *bytes, uint8_t count) {
    if (count == 0 || count > 1 + I2C_SMBUS_BLOCK_MAX) {
        errno = EMSGSIZE;
        return -1;
    }
    union i2c_smbus_data data = {.block = {(uint8_t)(count - 1)}};
    memcpy(&data.block[1], bytes + 1, count - 1U);
    struct i2c_smbus_ioctl_data transfer = {
        .read_write = I2C_SMBUS_WRITE,
        .command = bytes[0],
        .size = count == 1 ? I2C_SMBUS_BYTE : I2C_SMBUS_I2C_BLOCK_DATA,
        .data = &data,
    };
    return bus->system->ioctl(bus->fd, I2C_SMBUS, (uintptr_t)&transfer);
}

static const char *write_hint(int cause) {
    switch (cause) {
    case EBUSY:
        return "a kernel driver holds that address";
    case ETIMEDOUT:
    case EAGAIN:
        return "is SDA or SCL held low, or a pull-up missing?";
    default:
        return "check the module's power and wiring, and its address with `i2cdetect`";
    }
}

/* A plain write needs no I2C_SLAVE, but only that notices a kernel driver at the address. */
static bool select_address(fascia_linux_bus_t *bus, uint8_t address) {
    if (bus->i2c_address != address && bus->system->ioctl(bus->fd, I2C_SLAVE, address) < 0) {
        return false;
    }
    bus->i2c_address = address;
    return true;
}

static bool fail_at(fascia_linux_bus_t *bus, const char *verb, uint8_t address) {
    int cause = errno;
    return fascia_linux_fail(bus, bus->path, "cannot %s address 0x%02X: %s; %s", verb, address,
                             strerror(cause), write_hint(cause));
}

bool fascia_linux_write_i2c(fascia_linux_bus_t *bus, uint8_t address, const uint8_t *bytes,
                            uint8_t count) {
    return (select_address(bus, address) &&
            (bus->smbus_only ? write_smbus(bus, bytes, count)
                             : write_plain(bus, address, bytes, count)) >= 0) ||
           fail_at(bus, "write to", address);
}

/* The kernel makes an SMBus read on a full adapter too. */
bool fascia_linux_read_i2c(fascia_linux_bus_t *bus, uint8_t address, uint8_t number,
                           uint8_t *value) {
    union i2c_smbus_data data = {0};
    struct i2c_smbus_ioctl_data transfer = {.read_write = I2C_SMBUS_READ,
                                            .command = number,
                                            .size = I2C_SMBUS_BYTE_DATA,
                                            .data = &data};
    if (!select_address(bus, address) ||
        bus->system->ioctl(bus->fd, I2C_SMBUS, (uintptr_t)&transfer) < 0) {
        return fail_at(bus, "read from", address);
    }
    *value = data.byte;
    return true;
}
