#include "tools/play/serial_port.h"

#include "core/remote/serving.h"

/* The first is the silence after a frame at 9600 baud. The second ends a wait for the console, if
 * an application keeps the display busy. */
enum { FRAME_SILENCE_US = 4100, LONGEST_WAIT_MS = 200 };

static int32_t transmit(rig_t *rig, protocol_t protocol) {
    if (rig->app != NULL) {
        const int32_t byte = app_call(rig->app,
                                      protocol == PROTOCOL_CONSOLE ? FASCIA_APP_CONSOLE_TRANSMIT
                                                                   : FASCIA_APP_MODBUS_TRANSMIT,
                                      0);
        return rig_failure(rig) == NULL ? byte : FASCIA_NO_BYTE;
    }
    return protocol == PROTOCOL_CONSOLE ? fascia_console_transmit(rig->ui)
                                        : fascia_modbus_transmit(rig->ui);
}

static bool pass_on(rig_t *rig, protocol_t protocol, serial_sink_t *sink, void *context) {
    bool any = false;
    for (int32_t byte; (byte = transmit(rig, protocol)) != FASCIA_NO_BYTE; any = true) {
        sink(context, (uint8_t)byte);
    }
    return any;
}

static bool offer_to_console(rig_t *rig, uint8_t byte) {
    if (rig->app != NULL) {
        return app_call(rig->app, FASCIA_APP_CONSOLE_RECEIVE, byte) != 0;
    }
    const bool has_room = fascia_console_has_room(rig->ui);
    if (has_room) {
        fascia_console_receive(rig->ui, byte);
    }
    return has_room;
}

/* While the console has work, no poll call lets its caller sleep for more than a microsecond. */
static void run_console(rig_t *rig, serial_sink_t *sink, void *context) {
    uint64_t heard_ms = rig_now_ms(rig);
    while (rig_now_ms(rig) - heard_ms < LONGEST_WAIT_MS) {
        const uint32_t sleep_us = rig_poll(rig);
        if (pass_on(rig, PROTOCOL_CONSOLE, sink, context)) {
            heard_ms = rig_now_ms(rig);
        } else if (sleep_us > 1) {
            return;
        }
        rig_sleep_us(rig, 1);
    }
}

void serial_port_exchange(rig_t *rig, protocol_t protocol, const uint8_t *bytes, size_t count,
                          serial_sink_t *sink, void *context) {
    for (size_t at = 0; protocol == PROTOCOL_CONSOLE && at < count && rig_failure(rig) == NULL;) {
        while (at < count && offer_to_console(rig, bytes[at])) {
            at++;
        }
        run_console(rig, sink, context);
    }
    for (size_t at = 0; protocol == PROTOCOL_MODBUS && at < count; at++) {
        if (rig->app != NULL) {
            (void)app_call(rig->app, FASCIA_APP_MODBUS_RECEIVE, bytes[at]);
        } else {
            fascia_modbus_receive(rig->ui, bytes[at]);
        }
    }
    if (protocol == PROTOCOL_MODBUS && count > 0) {
        rig_run_us(rig, FRAME_SILENCE_US);
    }
    (void)pass_on(rig, protocol, sink, context);
}
