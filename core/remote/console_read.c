/* Settings as scripts write them, read from the console's line. */
#include "core/remote/console.h"

enum { MOST_UNIT_DECIMALS = 2 };
enum { MOST_DIGITS = 12 }; /* so that a line full of them takes no longer than a poll call may */

/* By adding, which shows an overflow. The number then stays at its highest. */
static FASCIA_NOINLINE void shift_in(fascia_ui_t *ui, uint8_t base, uint8_t digit) {
    fascia_console_state_t *state = fascia_console_state(ui);
    const uint32_t number = state->number;
    uint32_t sum = digit;
    do {
        sum += number;
        if (sum < number) {
            sum = UINT32_MAX;
        }
    } while (--base != 0);
    state->number = sum;
}

/* If one below `base` is next. */
static FASCIA_NOINLINE bool read_digit(fascia_ui_t *ui, uint8_t base) {
    fascia_console_state_t *state = fascia_console_state(ui);
    const uint8_t at = state->at;
    const uint8_t digit = (uint8_t)(fascia_console_line(ui)[at] - '0');
    if (digit >= base) {
        return false;
    }
    state->at = (uint8_t)(at + 1);
    shift_in(ui, base, digit);
    return true;
}

static FASCIA_NOINLINE void require_digit(fascia_ui_t *ui, uint8_t base) {
    if (!read_digit(ui, base)) {
        fascia_console_fail(ui, FASCIA_REMOTE_BAD_VALUE);
    }
}

FASCIA_INLINE void read_whole(fascia_ui_t *ui) {
    fascia_console_state(ui)->number = 0;
    require_digit(ui, 10);
    for (uint8_t left = MOST_DIGITS; read_digit(ui, 10);) {
        if (--left == 0) {
            fascia_console_fail(ui, FASCIA_REMOTE_OUT_OF_RANGE);
            return;
        }
    }
}

/* Scaled by ten to the power of `decimals`. */
static FASCIA_NOINLINE void read_decimal(fascia_ui_t *ui, uint8_t decimals) {
    read_whole(ui);
    (void)fascia_console_take(ui, '.');
    for (; decimals > 0; decimals--) {
        if (!read_digit(ui, 10)) {
            shift_in(ui, 10, 0);
        }
    }
    while (fascia_console_take(ui, '0')) {
    }
    if (read_digit(ui, 10)) {
        fascia_console_fail(ui, FASCIA_REMOTE_OFF_STEP);
    }
}

static bool read_hex(fascia_ui_t *ui) {
    fascia_console_state_t *state = fascia_console_state(ui);
    const uint8_t *start = fascia_console_line(ui) + state->at;
    if (start[0] != '0' || (start[1] | FASCIA_CASE_BIT) != 'x' || start[2] <= ' ') {
        return false;
    }
    state->number = 0;
    state->at = (uint8_t)(state->at + 2);
    for (uint8_t left = MOST_DIGITS; left > 0; left--, state->at++) {
        const uint8_t digit = (uint8_t)(fascia_console_peek(ui) - '0');
        const uint8_t letter = (uint8_t)((fascia_console_peek(ui) | FASCIA_CASE_BIT) - 'a');
        if (digit > 9 && letter > 5) {
            break;
        }
        shift_in(ui, 16, digit <= 9 ? digit : (uint8_t)(letter + 10));
    }
    return true;
}

int32_t fascia_console_read_number(fascia_ui_t *ui, fascia_notation_ref_t notation) {
    const bool negative = fascia_console_take(ui, '-');
    if (!negative) {
        (void)fascia_console_take(ui, '+');
    }
    const uint8_t decimals = fascia_notation_decimals(notation);
    if (!fascia_console_reads_hex(fascia_console(ui)) || decimals > 0 || !read_hex(ui)) {
        read_decimal(ui, decimals);
    }
    fascia_console_state_t *state = fascia_console_state(ui);
    const uint32_t magnitude = state->number;
    if ((int32_t)magnitude < 0 && !(fascia_console_reads_lowest(fascia_console(ui)) && negative &&
                                    magnitude == (uint32_t)INT32_MIN)) {
        state->error = FASCIA_REMOTE_OUT_OF_RANGE;
    }
    return (int32_t)(negative ? 0 - magnitude : magnitude);
}

int32_t fascia_console_read_option(fascia_ui_t *ui, fascia_notation_ref_t notation) {
    const fascia_index_t option =
        fascia_console_take_word(ui, fascia_notation_options(notation), FASCIA_IN_ANY_CASE);
    if (option >= fascia_notation_option_count(notation)) {
        fascia_console_fail(ui, FASCIA_REMOTE_BAD_VALUE);
    }
    return option;
}

/* Its options are pairs, for off and on. */
int32_t fascia_console_read_toggle(fascia_ui_t *ui, fascia_notation_ref_t notation) {
    return fascia_console_read_option(ui, notation) & 1;
}

/* If a colon follows: that, and two digits below 60. */
static FASCIA_NOINLINE bool read_sixtieths(fascia_ui_t *ui) {
    if (!fascia_console_take(ui, ':')) {
        return false;
    }
    require_digit(ui, 6);
    require_digit(ui, 10);
    return true;
}

/* A tenth of a minute is 6 s, and a hundredth of an hour is 6 times 6 s. So once the unit is known,
 * the number is read again with as many decimals. Only 0 needs no unit. */
int32_t fascia_console_read_duration(fascia_ui_t *ui, fascia_notation_ref_t notation) {
    (void)notation;
    fascia_console_state_t *state = fascia_console_state(ui);
    const uint8_t start = state->at;
    read_decimal(ui, MOST_UNIT_DECIMALS);
    fascia_index_t unit =
        fascia_console_take_word(ui, fascia_console_units(fascia_console(ui)), FASCIA_IN_ANY_CASE);
    const uint8_t end = state->at;
    state->at = start;
    if (unit != FASCIA_NOT_LISTED) {
        read_decimal(ui, (uint8_t)unit);
        for (state->at = end; unit > 0; unit--) {
            shift_in(ui, 6, 0);
        }
    } else if (read_decimal(ui, 0), read_sixtieths(ui)) {
        (void)read_sixtieths(ui);
    } else {
        state->at = start;
        require_digit(ui, 1);
    }
    return (int32_t)state->number;
}

int32_t fascia_console_read_time(fascia_ui_t *ui, fascia_notation_ref_t notation) {
    (void)notation;
    const uint32_t half_day = UINT32_C(12) * 3600;
    fascia_console_state_t *state = fascia_console_state(ui);
    read_whole(ui);
    const uint32_t hour = state->number;
    bool has_minutes = false;
    for (uint8_t left = 2; left > 0; left--) {
        if (read_sixtieths(ui)) {
            has_minutes = true;
        } else {
            shift_in(ui, 60, 0);
        }
    }
    const fascia_index_t half =
        fascia_console_take_word(ui, fascia_console_halves(fascia_console(ui)), FASCIA_IN_ANY_CASE);
    if (half == FASCIA_NOT_LISTED ? !has_minutes || hour > 23 : hour - 1 > 11) {
        fascia_console_fail(ui, FASCIA_REMOTE_BAD_VALUE);
    } else if (half != FASCIA_NOT_LISTED) {
        state->number += (half == 1 ? half_day : 0) - (hour == 12 ? half_day : 0);
    }
    return (int32_t)state->number;
}

/* Numbers between separators: the first up to `most`, and the others below `base`. */
static int32_t read_parts(fascia_ui_t *ui, uint8_t separator, uint8_t count, uint16_t most,
                          uint16_t base) {
    fascia_console_state_t *state = fascia_console_state(ui);
    uint32_t whole = 0;
    for (; count > 0; count--, most = (uint16_t)(base - 1)) {
        read_whole(ui);
        if (state->number > most || (count > 1 && !fascia_console_take(ui, separator))) {
            fascia_console_fail(ui, FASCIA_REMOTE_BAD_VALUE);
        }
        whole = whole * base + state->number;
    }
    return (int32_t)whole;
}

int32_t fascia_console_read_date(fascia_ui_t *ui, fascia_notation_ref_t notation) {
    (void)notation;
    return read_parts(ui, '-', 3, 9999, 100);
}

int32_t fascia_console_read_address(fascia_ui_t *ui, fascia_notation_ref_t notation) {
    (void)notation;
    return read_parts(ui, '.', 4, UINT8_MAX, 256);
}

/* The text goes to the start of the line, where it overtakes nothing that is still to be read. */
const char *fascia_console_read_text(fascia_ui_t *ui) {
    uint8_t *text = fascia_console_line(ui);
    const bool quoted = fascia_console_take(ui, '"');
    bool is_whole = !quoted && fascia_console_peek(ui) != '\0';
    for (;; fascia_console_state(ui)->at++) {
        if (quoted ? fascia_console_take(ui, '"') : fascia_console_peek(ui) == ' ') {
            is_whole = true;
            break;
        }
        if (quoted) {
            (void)fascia_console_take(ui, '\\');
        }
        if (fascia_console_peek(ui) == '\0') {
            break;
        }
        *text++ = fascia_console_peek(ui);
    }
    *text = '\0';
    if (!is_whole) {
        fascia_console_fail(ui, FASCIA_REMOTE_BAD_VALUE);
    }
    return (const char *)fascia_console_line(ui);
}
