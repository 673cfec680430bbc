/* The console's bytes: the queue that receives them, the line that they make, and the answer. */
#include "core/remote/console.h"

#include "core/ui/pacing.h"

enum { BACKSPACE_KEY = 0x08, DELETE_KEY = 0x7F, LOST_BYTES = 0 };
enum { WHILE_SENDING_US = 1000, LONGEST_WAIT_IN_POLLS = 16 };

FASCIA_INLINE uint8_t queued_bytes(fascia_console_state_t *state) {
    return (uint8_t)(state->received - fascia_shared_acquire(&state->taken));
}

bool fascia_console_has_room(fascia_ui_t *ui) {
    return queued_bytes(fascia_console_state(ui)) < FASCIA_CONSOLE_QUEUE_LENGTH - 1;
}

/* The last place is kept for a mark, so that a line which has lost bytes is never obeyed. */
void fascia_console_receive(fascia_ui_t *ui, uint8_t byte) {
    fascia_console_state_t *state = fascia_console_state(ui);
    const uint8_t queued = queued_bytes(state);
    if (queued < FASCIA_CONSOLE_QUEUE_LENGTH) {
        const uint8_t received = state->received;
        state->queue[received % FASCIA_CONSOLE_QUEUE_LENGTH] =
            queued == FASCIA_CONSOLE_QUEUE_LENGTH - 1 ? LOST_BYTES : byte;
        fascia_shared_release(&state->received, (uint8_t)(received + 1));
    }
}

int16_t fascia_console_transmit(fascia_ui_t *ui) {
    fascia_console_state_t *state = fascia_console_state(ui);
    if (!fascia_shared_acquire(&state->sending)) {
        return FASCIA_NO_BYTE;
    }
    const uint8_t byte = fascia_console_line(ui)[state->at++];
    if (byte == '\n') {
        fascia_shared_release(&state->sending, false);
    }
    return byte;
}

FASCIA_INLINE void erase_character(fascia_ui_t *ui, fascia_console_state_t *state) {
    while (state->length > 0) {
        state->length--;
        if (!fascia_registry_has_text(fascia_registry(ui)) ||
            (fascia_console_line(ui)[state->length] & 0xC0) != 0x80) {
            return;
        }
    }
}

/* An empty line gets no answer, so a line may end in CR, LF or both. */
FASCIA_INLINE void gather_byte(fascia_ui_t *ui, fascia_console_state_t *state, uint8_t byte) {
    const uint8_t length = state->length;
    uint8_t *end = fascia_console_line(ui) + length;
    if (byte == '\r' || byte == '\n') {
        *end = '\0';
        state->length = 0;
        *fascia_console_next(ui) = 0;
        state->job = (length | state->error) != 0 ? FASCIA_JOB_OBEY : FASCIA_JOB_GATHER;
    } else if (byte == BACKSPACE_KEY || byte == DELETE_KEY) {
        erase_character(ui, state);
    } else if (byte < ' ' || length == fascia_console_line_bytes(fascia_console(ui)) - 1) {
        state->error = FASCIA_CONSOLE_BAD_LINE;
    } else if (length > 0 || byte != ' ') {
        *end = byte;
        state->length = (uint8_t)(length + 1);
    }
}

uint16_t fascia_console_poll(fascia_ui_t *ui) {
    fascia_console_state_t *state = fascia_console_state(ui);
    if (fascia_shared_acquire(&state->sending)) {
        return WHILE_SENDING_US;
    }
    if (state->job == FASCIA_JOB_GATHER) {
        const uint8_t received = fascia_shared_acquire(&state->received);
        uint8_t taken = state->taken;
        if (taken == received) {
            return FASCIA_NOTHING_DUE;
        }
        do {
            gather_byte(ui, state, state->queue[taken++ % FASCIA_CONSOLE_QUEUE_LENGTH]);
        } while (taken != received && state->job == FASCIA_JOB_GATHER);
        fascia_shared_release(&state->taken, taken);
        return 0;
    }
    /* A line must see what those before it did, but a value that never rests must not hold it up.
     */
    if (ui->turn == FASCIA_TURN_DRAWING ||
        ((ui->effects & FASCIA_EFFECT_REDRAW) != 0 && ++state->waits < LONGEST_WAIT_IN_POLLS)) {
        return 1;
    }
    state->waits = 0;
    fascia_console_work(ui);
    return 0;
}
