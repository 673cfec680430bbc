/* What the console and Modbus have in common. */
#ifndef CORE_REMOTE_PROTOCOL_H
#define CORE_REMOTE_PROTOCOL_H

#include "core/remote/registry.h"
#include "core/ui/shared.h"

/* A protocol's poll function returns 0 if it has worked. Otherwise it returns the microseconds
 * until it may have work, or this. */
#define FASCIA_NOTHING_DUE UINT16_MAX

/* From a transmit function. */
#define FASCIA_NO_BYTE (-1)

#endif
