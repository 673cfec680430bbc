/* A Modbus RTU server, after "Modbus over Serial Line" V1.02 and "Modbus Application Protocol"
 * V1.1b3. */
#ifndef CORE_REMOTE_MODBUS_H
#define CORE_REMOTE_MODBUS_H

#include "core/remote/protocol.h"

enum {
    FASCIA_MODBUS_LONGEST_READ = 125, /* in registers */
    FASCIA_MODBUS_LONGEST_WRITE = 123,
    FASCIA_MODBUS_READ_DATA_AT = 3, /* in a frame */
    FASCIA_MODBUS_WRITE_DATA_AT = 7,
    FASCIA_MODBUS_CRC_BYTES = 2,
    FASCIA_MODBUS_SLICE = 8, /* the entries that one poll call reads or checks */
};

/* The frame's buffer holds the longest request or answer that can succeed, without its CRC. */
FASCIA_TABLE(modbus, (OFFSET, uint16_t, state_offset), (OFFSET, uint16_t, frame_offset),
             (NUMBER, uint8_t, frame_bytes),
             (OFFSET, uint16_t, staged_offset), /* a number for each entry of the longest write */
             (NUMBER, fascia_index_t, count),   /* of the entries that have registers */
             (NUMBER, bool, is_sliced),         /* some request takes more than one slice */
             (NUMBER, uint8_t, station), (LINK, value, station_value))

FASCIA_INLINE fascia_modbus_ref_t fascia_modbus(const fascia_ui_t *ui) {
    return fascia_registry_modbus(fascia_registry(ui));
}

FASCIA_INLINE fascia_modbus_state_t *fascia_modbus_state(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_modbus_state_offset(fascia_modbus(ui)));
}

FASCIA_INLINE uint8_t *fascia_modbus_frame(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_modbus_frame_offset(fascia_modbus(ui)));
}

/* modbus_line.c: the NAME_modbus_ calls, and the poll function. */
FASCIA_PRIVATE void fascia_modbus_start(fascia_ui_t *ui, uint32_t baud);
FASCIA_PRIVATE void fascia_modbus_receive(fascia_ui_t *ui, uint8_t byte);
FASCIA_PRIVATE int16_t fascia_modbus_transmit(fascia_ui_t *ui);
FASCIA_PRIVATE uint16_t fascia_modbus_poll(fascia_ui_t *ui);

/* modbus_request.c: turns the frame from a request into its answer. The state's `length` counts the
 * CRC before, and not after. False if it must be called again, with `is_new` false. */
FASCIA_PRIVATE bool fascia_modbus_answer(fascia_ui_t *ui, bool is_new);

#endif
