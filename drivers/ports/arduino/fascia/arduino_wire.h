/* A module on I2C, or behind a backpack, through Arduino's Wire:
 *
 *     static fascia_arduino_wire_t bus;
 *     dimmer_init(&ui, bus.begin(100000));
 */
#ifndef FASCIA_ARDUINO_WIRE_H
#define FASCIA_ARDUINO_WIRE_H

#include <fascia/arduino_board.h>

#include <Wire.h>

class fascia_arduino_wire_t : public fascia_arduino_board_t {
  public:
    explicit fascia_arduino_wire_t(TwoWire &bus = Wire) : wire(bus) {}

    /* Starts the bus. `clock_hz` must be the UI's `clock`, and must stay so; only 100000 and
     * 400000 are safe on every core. Where the core has setWireTimeout, a stuck bus is given up
     * after 25 ms. */
    const fascia_board_t *begin(uint32_t clock_hz) {
        wire.begin();
        wire.setClock(clock_hz);
        limit_waits(wire, 0);
        return start(write);
    }

    /* For the RGB shield's keys. */
    void use_keys() {
        board.read = read;
    }

  private:
    template <typename wire_t>
    static auto limit_waits(wire_t &bus, int /* preferred */)
        -> decltype(bus.setWireTimeout(0, true)) {
        return bus.setWireTimeout(25000, true);
    }

    template <typename wire_t> static void limit_waits(wire_t & /* bus */, long /* otherwise */) {}

    static fascia_status_t write(void *context, uint8_t address, const uint8_t *bytes,
                                 uint8_t count) {
        TwoWire &bus = port_of<fascia_arduino_wire_t>(context).wire;
        bus.beginTransmission(address);
        bus.write(bytes, count);
        return bus.endTransmission() == 0 ? FASCIA_OK : FASCIA_ERROR;
    }

    static fascia_status_t read(void *context, uint8_t address, uint8_t number, uint8_t *value) {
        TwoWire &bus = port_of<fascia_arduino_wire_t>(context).wire;
        if (write(context, address, &number, 1) != FASCIA_OK ||
            bus.requestFrom(address, static_cast<uint8_t>(1)) != 1) {
            return FASCIA_ERROR;
        }
        *value = static_cast<uint8_t>(bus.read());
        return FASCIA_OK;
    }

    TwoWire &wire;
};

#endif
