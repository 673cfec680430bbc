/* The RAM of remote access. Each protocol also has a buffer, whose size depends on the UI. */
#ifndef FASCIA_INTERNAL_REMOTE_STATE_H
#define FASCIA_INTERNAL_REMOTE_STATE_H

#include <fascia/remote.h>

#define FASCIA_CONSOLE_QUEUE_LENGTH 32 /* a power of two */

typedef struct {
    const char *text; /* while on_change is asked about a text from outside */
} fascia_proposal_t;

typedef struct {
    uint32_t number;          /* what has been read of a setting */
    uint8_t job;              /* what the next poll call does */
    uint8_t length;           /* of the line so far */
    uint8_t at;               /* in the line: the next byte to read, or to send */
    uint8_t error;            /* the line's first */
    uint8_t waits;            /* for the frame */
    volatile uint8_t sending; /* the line is an answer, and belongs to the transmitter */
    volatile uint8_t received, taken;
    volatile uint8_t queue[FASCIA_CONSOLE_QUEUE_LENGTH];
} fascia_console_state_t;

typedef struct {
    /* The receiver's. */
    uint32_t last_byte_us;
    uint16_t longest_gap_us, silence_us;
    uint8_t frames;
    bool damaged;
    volatile uint8_t whole; /* not 0 while the bytes so far make a frame; differs between frames */
    volatile uint8_t address; /* of that frame */

    /* These, and the frame, belong to whoever `owner` names. */
    volatile uint8_t owner;
    uint8_t length, at;
    uint16_t crc;

    /* The polling loop's. */
    uint16_t noticed_us;
    uint8_t noticed;
    uint8_t registers_left, entries_done, result;
    uint16_t first_entry;
} fascia_modbus_state_t;

#endif
