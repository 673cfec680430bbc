/* The text console. A line is read into a buffer, and each line of its answer is written over it
 * with the UI's pen. Functions that read the line note the first error, and carry on harmlessly. */
#ifndef CORE_REMOTE_CONSOLE_H
#define CORE_REMOTE_CONSOLE_H

#include "core/remote/protocol.h"

/* A console's `messages`. The errors start with those of fascia_remote_result_t. */
enum {
    FASCIA_CONSOLE_UNKNOWN_COMMAND = FASCIA_REMOTE_REFUSED + 1,
    FASCIA_CONSOLE_BAD_LINE,
    FASCIA_MESSAGE_ERROR,
    FASCIA_MESSAGE_EQUALS,
    FASCIA_MESSAGE_UNSET, /* last, so it is also a list of one word */
    FASCIA_MESSAGE_COUNT,
};

/* A state's `job`. From FASCIA_JOB_SHOW on, these are in the order of a console's `commands`. */
enum {
    FASCIA_JOB_GATHER,
    FASCIA_JOB_OBEY,
    FASCIA_JOB_SHOW,
    FASCIA_JOB_KEY,
    FASCIA_JOB_LIST,
    FASCIA_JOB_GET,
    FASCIA_JOB_SET,
    FASCIA_JOB_DO,
};

#define FASCIA_NOT_LISTED ((fascia_index_t)-1)

typedef int32_t fascia_setting_reader_t(fascia_ui_t *ui, fascia_notation_ref_t notation);
typedef void fascia_setting_writer_t(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                     fascia_number_t number);

/* How a type's settings are written. */
FASCIA_TABLE(notation, (FUNCTION, fascia_setting_reader_t, reader), /* 0 if nothing writes it */
             (FUNCTION, fascia_setting_writer_t, writer), (NUMBER, uint8_t, decimals),
             (BYTES, uint8_t, options), (NUMBER, fascia_index_t, option_count))

/* Each of its bytes but the last two are words. */
FASCIA_TABLE(console, (OFFSET, uint16_t, state_offset), (OFFSET, uint16_t, line_offset),
             (OFFSET, uint16_t, next_offset), /* a fascia_index_t: the entry or row that is next */
             (NUMBER, uint8_t, line_bytes), (NUMBER, bool, reads_numbers),
             (NUMBER, bool, reads_hex), (NUMBER, bool, reads_lowest),
             /* of all 32-bit numbers */ (BYTES, uint8_t, messages), (BYTES, uint8_t, commands),
             (BYTES, uint8_t, units), (BYTES, uint8_t, halves), (BYTES, uint8_t, key_names),
             (BYTES, uint8_t, characters), /* beyond ASCII */
             (BYTES, uint8_t, key_events),
             (BYTES, uint8_t, codes)) /* of those characters' cells; then a space */

FASCIA_INLINE fascia_console_ref_t fascia_console(const fascia_ui_t *ui) {
    return fascia_registry_console(fascia_registry(ui));
}

FASCIA_INLINE fascia_console_state_t *fascia_console_state(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_console_state_offset(fascia_console(ui)));
}

FASCIA_INLINE uint8_t *fascia_console_line(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_console_line_offset(fascia_console(ui)));
}

FASCIA_INLINE fascia_index_t *fascia_console_next(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_console_next_offset(fascia_console(ui)));
}

/* console_line.c: the NAME_console_ calls, and the poll function. */
FASCIA_PRIVATE bool fascia_console_has_room(fascia_ui_t *ui);
FASCIA_PRIVATE void fascia_console_receive(fascia_ui_t *ui, uint8_t byte);
FASCIA_PRIVATE int16_t fascia_console_transmit(fascia_ui_t *ui);
FASCIA_PRIVATE uint16_t fascia_console_poll(fascia_ui_t *ui);

/* console_command.c: does the state's job, which may make a line to send, and sets the next. */
FASCIA_PRIVATE void fascia_console_work(fascia_ui_t *ui);

/* console_words.c */
FASCIA_PRIVATE void fascia_console_fail(fascia_ui_t *ui, uint8_t error);
FASCIA_PRIVATE uint8_t fascia_console_peek(fascia_ui_t *ui);
/* These two move on past what they find; after a word, also past spaces. */
FASCIA_PRIVATE bool fascia_console_take(fascia_ui_t *ui, uint8_t character);
enum { FASCIA_EXACTLY = 0xFF, FASCIA_IN_ANY_CASE = 0xFF & ~FASCIA_CASE_BIT };
FASCIA_PRIVATE fascia_index_t fascia_console_take_word(fascia_ui_t *ui, fascia_text_t words,
                                                       uint8_t manner);
/* Fails unless the line is at its end. Returns its error. */
FASCIA_PRIVATE uint8_t fascia_console_finish(fascia_ui_t *ui);

/* console_read.c */
FASCIA_PRIVATE fascia_setting_reader_t fascia_console_read_number, fascia_console_read_option,
    fascia_console_read_toggle, fascia_console_read_duration, fascia_console_read_time,
    fascia_console_read_date, fascia_console_read_address;
/* Takes the quotes and escapes out, in the line's own buffer. */
FASCIA_PRIVATE const char *fascia_console_read_text(fascia_ui_t *ui);

/* console_write.c */
FASCIA_PRIVATE void fascia_console_put(fascia_ui_t *ui, uint8_t byte);
FASCIA_PRIVATE void fascia_console_write_word(fascia_ui_t *ui, fascia_text_t words,
                                              fascia_index_t index);
FASCIA_PRIVATE fascia_setting_writer_t fascia_console_write_number, fascia_console_write_option,
    fascia_console_write_duration, fascia_console_write_time, fascia_console_write_date,
    fascia_console_write_address, fascia_console_write_text;
FASCIA_PRIVATE void fascia_console_write_row(fascia_ui_t *ui, uint8_t row);

#endif
