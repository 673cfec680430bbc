/* A module on SPI, which other devices may share:
 *
 *     static fascia_arduino_spi_t bus(10, 9);
 *     dimmer_init(&ui, bus.begin(1000000));
 */
#ifndef FASCIA_ARDUINO_SPI_H
#define FASCIA_ARDUINO_SPI_H

#include <fascia/arduino_board.h>

#include <SPI.h>

/* With no RS, for an AiP31068, US2066 or WS0010, or a 74HC595, whose latch is on chip select. */
class fascia_arduino_spi_no_rs_t : public fascia_arduino_board_t {
  public:
    explicit fascia_arduino_spi_no_rs_t(uint8_t chip_select, SPIClass &bus = SPI)
        : spi(bus), select_pin(chip_select) {}

    /* Starts the bus. `clock_hz` is the UI's `clock`. */
    const fascia_board_t *begin(uint32_t clock_hz) {
        prepare(clock_hz);
        spi.begin();
        return start(send);
    }

  protected:
    void prepare(uint32_t clock_hz) {
        settings = SPISettings(clock_hz, MSBFIRST, SPI_MODE3);
        pinMode(select_pin, OUTPUT);
        digitalWrite(select_pin, HIGH);
    }

    static fascia_status_t send(void *context, uint8_t /* rs */, const uint8_t *bytes,
                                uint8_t count) {
        const fascia_arduino_spi_no_rs_t &port = port_of<fascia_arduino_spi_no_rs_t>(context);
        port.spi.beginTransaction(port.settings);
        digitalWrite(port.select_pin, LOW);
        delayMicroseconds(1); /* the set-up and hold times, on a fast core */
        for (uint8_t i = 0; i < count; i++) {
            port.spi.transfer(bytes[i]);
        }
        delayMicroseconds(1);
        digitalWrite(port.select_pin, HIGH);
        port.spi.endTransaction();
        return FASCIA_OK;
    }

    SPIClass &spi;

  private:
    SPISettings settings;
    uint8_t select_pin;
};

class fascia_arduino_spi_t : public fascia_arduino_spi_no_rs_t {
  public:
    fascia_arduino_spi_t(uint8_t chip_select, uint8_t rs, SPIClass &bus = SPI)
        : fascia_arduino_spi_no_rs_t(chip_select, bus), rs_pin(rs) {}

    /* Starts the bus. `clock_hz` is the UI's `clock`. */
    const fascia_board_t *begin(uint32_t clock_hz) {
        prepare(clock_hz);
        pinMode(rs_pin, OUTPUT);
        spi.begin();
        return start(write);
    }

  private:
    static fascia_status_t write(void *context, uint8_t rs, const uint8_t *bytes, uint8_t count) {
        digitalWrite(port_of<fascia_arduino_spi_t>(context).rs_pin, rs != 0 ? HIGH : LOW);
        return send(context, rs, bytes, count);
    }

    uint8_t rs_pin;
};

#endif
