/* The console's commands, and their answers. Their words are in the compiler's
 * lower/remote_console.c, in the order of the jobs. */
#include "core/remote/console.h"

#include "core/ui/service.h"

static FASCIA_NOINLINE void write_message(fascia_ui_t *ui, uint8_t message) {
    fascia_console_write_word(ui, fascia_console_messages(fascia_console(ui)), message);
}

FASCIA_INLINE void write_entry(fascia_ui_t *ui, fascia_index_t number) {
    const fascia_exposed_ref_t entry = fascia_registry_entry(ui, number);
    fascia_console_write_word(ui, fascia_registry_name_list(ui, number),
                              fascia_registry_name_place(ui, number));
    write_message(ui, FASCIA_MESSAGE_EQUALS);
    const fascia_number_t setting = fascia_value_get(ui, fascia_exposed_value(entry));
    if (fascia_exposed_is_optional(entry) && setting == fascia_exposed_unset(entry)) {
        write_message(ui, FASCIA_MESSAGE_UNSET);
    } else {
        FASCIA_CALL(notation_writer, fascia_exposed_notation(entry), ui, entry, setting);
    }
}

/* The queue of events has one writer, which may be an interrupt, so this event goes round it. */
FASCIA_INLINE uint8_t send_key(fascia_ui_t *ui) {
    const fascia_console_ref_t console = fascia_console(ui);
    if (fascia_console_key_names(console) == FASCIA_NULL) {
        return FASCIA_REMOTE_DISABLED;
    }
    const fascia_index_t key =
        fascia_console_take_word(ui, fascia_console_key_names(console), FASCIA_IN_ANY_CASE);
    const uint8_t error =
        key == FASCIA_NOT_LISTED ? (uint8_t)FASCIA_REMOTE_UNKNOWN : fascia_console_finish(ui);
    if (error == FASCIA_REMOTE_OK) {
        if (fascia_has_clock(ui)) {
            fascia_note_page(ui);
            fascia_clock_advance(ui);
        }
        ui->speed = 0;
        fascia_ui_redraw(ui);
        fascia_services_handle(ui, (fascia_event_t)fascia_console_key_events(console)[key]);
    }
    return error;
}

FASCIA_INLINE int32_t read_setting(fascia_ui_t *ui, fascia_exposed_ref_t entry) {
    const fascia_notation_ref_t notation = fascia_exposed_notation(entry);
    if (fascia_exposed_takes_unset(ui, entry) &&
        fascia_console_take_word(
            ui, fascia_word_at(fascia_console_messages(fascia_console(ui)), FASCIA_MESSAGE_UNSET),
            FASCIA_IN_ANY_CASE) == 0) {
        return FASCIA_REMOTE_UNSET;
    }
    const int32_t setting = FASCIA_CALL(notation_reader, notation, ui, notation);
    if (fascia_exposed_takes_unset(ui, entry) && setting == FASCIA_REMOTE_UNSET) {
        fascia_console_fail(ui, FASCIA_REMOTE_OUT_OF_RANGE);
    }
    return setting;
}

/* A `set` or a `do`. */
FASCIA_INLINE uint8_t change_entry(fascia_ui_t *ui, fascia_exposed_ref_t entry) {
    if (!fascia_exposed_writable(entry)) {
        return FASCIA_REMOTE_READ_ONLY;
    }
    const bool is_text = fascia_registry_has_text(fascia_registry(ui)) &&
                         fascia_exposed_type(entry) == FASCIA_REMOTE_TEXT;
    const char *text = is_text ? fascia_console_read_text(ui) : NULL;
    int32_t setting = 1;
    if (fascia_console_reads_numbers(fascia_console(ui)) && !is_text &&
        !fascia_exposed_is_action(ui, entry)) {
        setting = read_setting(ui, entry);
    }
    const uint8_t error = fascia_console_finish(ui);
    if (error != FASCIA_REMOTE_OK) {
        return error;
    }
    return is_text ? fascia_exposed_write_text(ui, entry, text)
                   : fascia_exposed_write(ui, entry, setting);
}

/* Sets the next job, and returns the error. Each call searches one list of names. */
static FASCIA_NOINLINE uint8_t obey_line(fascia_ui_t *ui) {
    fascia_console_state_t *state = fascia_console_state(ui);
    const fascia_index_t command = fascia_console_take_word(
        ui, fascia_console_commands(fascia_console(ui)), FASCIA_IN_ANY_CASE);
    if (command == FASCIA_NOT_LISTED) {
        return FASCIA_CONSOLE_UNKNOWN_COMMAND;
    }
    const uint8_t job = state->job = (uint8_t)(FASCIA_JOB_SHOW + command);
    if (job == FASCIA_JOB_KEY) {
        return send_key(ui);
    }
    if (job >= FASCIA_JOB_GET) {
        const fascia_index_t first =
            fascia_registry_has_many_names(ui) ? *fascia_console_next(ui) : 0;
        const fascia_index_t place =
            fascia_console_take_word(ui, fascia_registry_name_list(ui, first), FASCIA_EXACTLY);
        if (place == FASCIA_NOT_LISTED) {
            if (fascia_registry_count(fascia_registry(ui)) - first <= FASCIA_NAMES_A_LIST) {
                return FASCIA_REMOTE_UNKNOWN;
            }
            *fascia_console_next(ui) = (fascia_index_t)(first + FASCIA_NAMES_A_LIST);
            state->job = FASCIA_JOB_OBEY;
            return FASCIA_REMOTE_OK;
        }
        const fascia_index_t number = *fascia_console_next(ui) = (fascia_index_t)(first + place);
        const fascia_exposed_ref_t entry = fascia_registry_entry(ui, number);
        if (fascia_exposed_is_action(ui, entry) ? job != FASCIA_JOB_DO : job == FASCIA_JOB_DO) {
            return FASCIA_REMOTE_UNKNOWN;
        }
        if (job != FASCIA_JOB_GET) {
            return change_entry(ui, entry);
        }
    }
    return fascia_console_finish(ui);
}

void fascia_console_work(fascia_ui_t *ui) {
    fascia_console_state_t *state = fascia_console_state(ui);
    uint8_t error = state->error;
    if (error == FASCIA_REMOTE_OK && state->job == FASCIA_JOB_OBEY) {
        state->at = 0;
        error = obey_line(ui);
        if (fascia_registry_has_many_names(ui) && error == FASCIA_REMOTE_OK &&
            state->job == FASCIA_JOB_OBEY) {
            return;
        }
    }
    ui->pen.cells = fascia_console_line(ui);
    ui->pen.column = 0;
    ui->pen.width = fascia_console_line_bytes(fascia_console(ui));
    const fascia_index_t next = (*fascia_console_next(ui))++;
    uint8_t job = state->job;
    if (error != FASCIA_REMOTE_OK) {
        write_message(ui, FASCIA_MESSAGE_ERROR);
        job = FASCIA_JOB_GATHER;
    }
    if (job == FASCIA_JOB_SHOW && next != fascia_ui_rows(ui)) {
        fascia_console_write_row(ui, (uint8_t)next);
    } else if ((job == FASCIA_JOB_LIST || job == FASCIA_JOB_GET) &&
               next != fascia_registry_count(fascia_registry(ui))) {
        if (fascia_exposed_is_action(ui, fascia_registry_entry(ui, next))) {
            return;
        }
        write_entry(ui, next);
        job = job == FASCIA_JOB_GET ? FASCIA_JOB_GATHER : job;
    } else {
        write_message(ui, error);
        job = FASCIA_JOB_GATHER;
    }
    fascia_console_put(ui, '\r');
    fascia_console_put(ui, '\n');
    state->job = job;
    state->error = FASCIA_REMOTE_OK;
    state->at = 0;
    fascia_shared_release(&state->sending, true);
}
