/* The console's and the Modbus server's bytes, on a rig whose UI has them. */
#ifndef TOOLS_PLAY_SERIAL_PORT_H
#define TOOLS_PLAY_SERIAL_PORT_H

#include "tools/play/rig.h"

typedef enum { PROTOCOL_CONSOLE, PROTOCOL_MODBUS, PROTOCOL_COUNT } protocol_t;

typedef void serial_sink_t(void *context, uint8_t byte);

/* Gives the UI those bytes, runs it until it has answered, and passes the answer to `sink`. For
 * Modbus they are one frame; for the console, any part of any lines. With no bytes, it only passes
 * on what is waiting. */
void serial_port_exchange(rig_t *rig, protocol_t protocol, const uint8_t *bytes, size_t count,
                          serial_sink_t *sink, void *context);

#endif
