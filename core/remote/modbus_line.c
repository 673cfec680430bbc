/* Frames on the line: their timing, their address and their CRC.
 *
 * The receiver and the transmitter may be interrupts, so the frame has one owner at a time. To take
 * it, the polling loop sets `owner` and then looks at `whole`, while the receiver clears `whole`
 * and then looks at `owner`. So at least one of them sees the other, and neither ever waits. */
#include "core/remote/modbus.h"

enum { OWNED_BY_RECEIVER, OWNED_BY_POLL, OWNED_BY_TRANSMITTER };
enum { BROADCAST_ADDRESS = 0, SHORTEST_FRAME = 4 };
enum { FASTEST_TIMED_BAUD = 19200, FIXED_GAP_US = 750, FIXED_SILENCE_US = 1750 };
enum { SLOWEST_BAUD = 600 }; /* whose silence still fits 16 bits */

#define HALF_CHARACTER_BAUD_US UINT32_C(5500000) /* a character has 11 bits */
#define MODBUS_CRC_START UINT16_C(0xFFFF)
#define MODBUS_CRC_POLYNOMIAL UINT16_C(0xA001)

void fascia_modbus_start(fascia_ui_t *ui, uint32_t baud) {
    fascia_modbus_state_t *state = fascia_modbus_state(ui);
    const uint16_t half_us =
        (uint16_t)(HALF_CHARACTER_BAUD_US / (baud > SLOWEST_BAUD ? baud : SLOWEST_BAUD) + 1);
    const bool is_fast = baud > FASTEST_TIMED_BAUD;
    /* A byte arrives at its end, so the time between two includes one character. */
    state->longest_gap_us = (uint16_t)(2U * half_us + (is_fast ? FIXED_GAP_US : 3U * half_us));
    state->silence_us = (uint16_t)(is_fast ? FIXED_SILENCE_US : 7U * half_us);
    state->last_byte_us = fascia_now_us(&ui->display);
    state->damaged = true; /* a frame may be under way */
}

/* Over a frame and its CRC, this gives 0. */
static FASCIA_NOINLINE void add_to_modbus_crc(fascia_modbus_state_t *state, uint8_t byte) {
    uint16_t crc = state->crc ^ byte;
    for (uint8_t bits = 8; bits > 0; bits--) {
        const bool carry = (crc & 1) != 0;
        crc >>= 1;
        if (carry) {
            crc ^= MODBUS_CRC_POLYNOMIAL;
        }
    }
    state->crc = crc;
}

void fascia_modbus_receive(fascia_ui_t *ui, uint8_t byte) {
    fascia_modbus_state_t *state = fascia_modbus_state(ui);
    uint8_t *frame = fascia_modbus_frame(ui);
    const uint32_t now_us = fascia_now_us(&ui->display);
    const uint32_t gap_us = now_us - state->last_byte_us;
    state->last_byte_us = now_us;
    fascia_shared_store(&state->whole, 0);
    if (fascia_shared_load(&state->owner) != OWNED_BY_RECEIVER) {
        state->damaged = true;
        return;
    }
    if (gap_us >= state->silence_us) {
        fascia_shared_store(&state->address, byte);
        state->damaged = false;
        state->length = 0;
        state->crc = MODBUS_CRC_START;
    } else if ((uint16_t)gap_us > state->longest_gap_us || state->length == UINT8_MAX) {
        state->damaged = true;
    }
    const uint8_t at = state->length++;
    if (at < fascia_modbus_frame_bytes(fascia_modbus(ui))) {
        frame[at] = byte;
    }
    add_to_modbus_crc(state, byte);
    if (!state->damaged && state->crc == 0 && state->length >= SHORTEST_FRAME) {
        state->frames = (uint8_t)((state->frames + 1) | 0x80);
        fascia_shared_store(&state->whole, state->frames);
    }
}

/* Adding the CRC's low byte to the CRC leaves its high byte in that place. */
int16_t fascia_modbus_transmit(fascia_ui_t *ui) {
    fascia_modbus_state_t *state = fascia_modbus_state(ui);
    if (fascia_shared_load(&state->owner) != OWNED_BY_TRANSMITTER) {
        return FASCIA_NO_BYTE;
    }
    const uint8_t at = state->at++;
    const uint8_t byte = at < state->length ? fascia_modbus_frame(ui)[at] : (uint8_t)state->crc;
    add_to_modbus_crc(state, byte);
    if (at > state->length) {
        fascia_shared_store(&state->owner, OWNED_BY_RECEIVER);
    }
    return byte;
}

FASCIA_INLINE bool is_for_this_station(fascia_ui_t *ui, uint8_t address) {
    const fascia_modbus_ref_t modbus = fascia_modbus(ui);
    const fascia_value_ref_t holder = fascia_modbus_station_value(modbus);
    return address == BROADCAST_ADDRESS ||
           address == (holder != 0 ? (uint8_t)fascia_value_get(ui, holder)
                                   : fascia_modbus_station(modbus));
}

/* Returns 0 once the frame is the loop's. The silence is timed from when the loop saw it. */
FASCIA_INLINE uint16_t take_frame(fascia_ui_t *ui, fascia_modbus_state_t *state) {
    const uint8_t whole = fascia_shared_load(&state->whole);
    if (whole == 0 || !is_for_this_station(ui, fascia_shared_load(&state->address))) {
        return FASCIA_NOTHING_DUE;
    }
    const uint16_t now_us = (uint16_t)fascia_now_us(&ui->display);
    if (whole != state->noticed) {
        state->noticed = whole;
        state->noticed_us = now_us;
    }
    const uint16_t silent_us = (uint16_t)(now_us - state->noticed_us);
    if (silent_us < state->silence_us) {
        return (uint16_t)(state->silence_us - silent_us);
    }
    state->noticed = 0;
    fascia_shared_store(&state->owner, OWNED_BY_POLL);
    if (fascia_shared_load(&state->whole) != whole) {
        fascia_shared_store(&state->owner, OWNED_BY_RECEIVER);
        return 1;
    }
    fascia_shared_store(&state->whole, 0);
    return 0;
}

uint16_t fascia_modbus_poll(fascia_ui_t *ui) {
    fascia_modbus_state_t *state = fascia_modbus_state(ui);
    const bool is_new = !fascia_modbus_is_sliced(fascia_modbus(ui)) ||
                        fascia_shared_load(&state->owner) != OWNED_BY_POLL;
    const uint16_t due_us = is_new ? take_frame(ui, state) : 0;
    if (due_us == 0 && fascia_modbus_answer(ui, is_new)) {
        state->at = 0;
        state->crc = MODBUS_CRC_START;
        fascia_shared_store(&state->owner, fascia_modbus_frame(ui)[0] == BROADCAST_ADDRESS
                                               ? OWNED_BY_RECEIVER
                                               : OWNED_BY_TRANSMITTER);
    }
    return due_us;
}
