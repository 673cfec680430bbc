/* The registry of a UI with `remote`: the values and actions that may be reached from outside. Each
 * has a number, from 0 to NAME_REMOTE_COUNT - 1, and so has each element of an array. The numbers
 * change with the YAML. The calls are in the UI's own header. */
#ifndef FASCIA_REMOTE_H
#define FASCIA_REMOTE_H

#include <fascia/internal/portable.h>

#include <stdbool.h>
#include <stdint.h>

/* The setting of an optional value that is unset. */
#define FASCIA_REMOTE_UNSET (-INT32_C(2147483647) - 1)

/* After anything but FASCIA_REMOTE_OK, nothing has changed. */
typedef FASCIA_BYTE_ENUM{
    FASCIA_REMOTE_OK,           FASCIA_REMOTE_UNKNOWN, /* nothing has that number */
    FASCIA_REMOTE_BAD_VALUE,    /* a text for a number, or the reverse; a character that it lacks */
    FASCIA_REMOTE_READ_ONLY,    /* it has `remote: read` */
    FASCIA_REMOTE_OUT_OF_RANGE, /* also a text that is too long */
    FASCIA_REMOTE_OFF_STEP,     FASCIA_REMOTE_DISABLED, /* by `enabled_if` */
    FASCIA_REMOTE_REFUSED,                              /* by `on_change` */
} fascia_remote_result_t;

/* A setting is the number that NAME_get_ID gives. */
typedef FASCIA_BYTE_ENUM{
    FASCIA_REMOTE_NUMBER,   FASCIA_REMOTE_TOGGLE, FASCIA_REMOTE_CHOICE,
    FASCIA_REMOTE_TEXT,     FASCIA_REMOTE_TIME,   FASCIA_REMOTE_DATE,
    FASCIA_REMOTE_DURATION, FASCIA_REMOTE_IPV4,   FASCIA_REMOTE_ACTION,
} fascia_remote_type_t;

typedef struct {
    int32_t min, max; /* of a text, its length in characters */
    uint32_t step;
    uint16_t first_register;
    uint8_t registers; /* 0 if it has no `register` */
    uint8_t decimals;
    fascia_remote_type_t type;
    bool writable, optional;
} fascia_remote_info_t;

#endif
