/* Reading the console's line, a character or a word at a time. */
#include "core/remote/console.h"

FASCIA_NOINLINE void fascia_console_fail(fascia_ui_t *ui, uint8_t error) {
    fascia_console_state_t *state = fascia_console_state(ui);
    if (state->error == FASCIA_REMOTE_OK) {
        state->error = error;
    }
}

FASCIA_NOINLINE uint8_t fascia_console_peek(fascia_ui_t *ui) {
    return fascia_console_line(ui)[fascia_console_state(ui)->at];
}

FASCIA_NOINLINE bool fascia_console_take(fascia_ui_t *ui, uint8_t character) {
    fascia_console_state_t *state = fascia_console_state(ui);
    const uint8_t at = state->at;
    if (fascia_console_line(ui)[at] != character) {
        return false;
    }
    state->at = (uint8_t)(at + 1);
    return true;
}

static FASCIA_NOINLINE void skip_spaces(fascia_ui_t *ui) {
    while (fascia_console_take(ui, ' ')) {
    }
}

/* No word has a space, so the line's end never matches. */
FASCIA_NOINLINE fascia_index_t fascia_console_take_word(fascia_ui_t *ui, fascia_text_t words,
                                                        uint8_t manner) {
    fascia_console_state_t *state = fascia_console_state(ui);
    const uint8_t *start = fascia_console_line(ui) + state->at;
    const uint8_t *line = start;
    for (fascia_index_t index = 0;;) {
        const uint8_t wanted = *words++;
        if (wanted != '\0') {
            line = line != NULL && ((wanted ^ *line) & manner) == 0 ? line + 1 : NULL;
        } else if (line == start) {
            return FASCIA_NOT_LISTED; /* the empty word */
        } else if (line != NULL && *line <= ' ') {
            state->at = (uint8_t)(line - fascia_console_line(ui));
            skip_spaces(ui);
            return index;
        } else {
            line = start;
            index++;
        }
    }
}

FASCIA_NOINLINE uint8_t fascia_console_finish(fascia_ui_t *ui) {
    skip_spaces(ui);
    if (fascia_console_line(ui)[fascia_console_state(ui)->at] != '\0') {
        fascia_console_fail(ui, FASCIA_REMOTE_BAD_VALUE);
    }
    return fascia_console_state(ui)->error;
}
