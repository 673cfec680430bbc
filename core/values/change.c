/* A change by the user, of which the application is told first. Its callback may set values, move
 * an index and change the page, so nothing that was read before the callback is trusted after it.
 */
#include <fascia/internal/value.h>

typedef FASCIA_BYTE_ENUM{FINAL, LIVE_STEP, LIVE_CANCEL} change_t;

/* On the stack while the callback runs. */
struct fascia_question {
    const uint8_t *element;    /* NULL once the application has set it */
    fascia_value_ref_t undone; /* a live edit that the callback has cancelled */
    int32_t undone_index;
};

static fascia_question_t **open_question(fascia_ui_t *ui, fascia_value_ref_t value) {
    fascia_change_state_t *state = fascia_ui_state(ui, value->rules->question_offset);
    return &state->question;
}

void fascia_value_overrule(fascia_ui_t *ui, fascia_value_ref_t value) {
    fascia_question_t *question = *open_question(ui, value);
    if (question != NULL && question->element == value->kind->locate(ui, value)) {
        question->element = NULL;
    }
}

static int32_t current_index(fascia_ui_t *ui, fascia_value_ref_t value) {
    const FASCIA_FLASH fascia_rules_t *rules = value->rules;
    return rules->index != FASCIA_NULL ? fascia_value_get(ui, rules->index) : rules->fixed_index;
}

static uint8_t aim(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index) {
    return value->rules->index != FASCIA_NULL ? fascia_array_aim(ui, value, index) : 0;
}

static void restore(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t element) {
    if (value->rules->index != FASCIA_NULL) {
        fascia_array_restore(ui, value, element);
    }
}

static void track(fascia_ui_t *ui, fascia_value_ref_t value, fascia_live_moment_t moment) {
    if (value->rules->track != FASCIA_NULL) {
        value->rules->track(ui, value->rules, moment);
    }
}

/* So that the last that the application has heard is the setting that the value has. */
static void report_undone(fascia_ui_t *ui, fascia_value_ref_t value, int32_t index) {
    const uint8_t element = aim(ui, value, index);
    const int32_t number = fascia_value_get(ui, value);
    restore(ui, value, element);
    (void)value->rules->accept(ui, value->rules->callback, index, number);
}

/* Returns false if the application refuses it. It cannot refuse a cancel. */
static bool change(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number, change_t kind) {
    const FASCIA_FLASH fascia_rules_t *rules = value->rules;
    const int32_t index = current_index(ui, value);
    fascia_question_t question = {.element = value->kind->locate(ui, value)};
    bool accepted = true;
    number = fascia_value_limit(ui, value, number);
    if (rules->accept != FASCIA_NULL) {
        fascia_question_t **open = open_question(ui, value);
        if (*open == NULL) {
            *open = &question;
            accepted = rules->accept(ui, rules->callback, index, number) || kind == LIVE_CANCEL;
            *open = NULL;
        } else { /* no callback is made from within another */
            FASCIA_ASSERT(kind == LIVE_CANCEL);
            (*open)->undone = value;
            (*open)->undone_index = index;
        }
    }
    if (kind == LIVE_STEP && ui->editing == FASCIA_NULL) {
        question = (fascia_question_t){.undone = value, .undone_index = index};
    }
    if (kind != FINAL) {
        track(ui, value, FASCIA_LIVE_BEFORE_STEP);
    }
    if (accepted && question.element != NULL) {
        const uint8_t element = aim(ui, value, index);
        fascia_value_set(ui, value, number);
        restore(ui, value, element);
    }
    if (kind != FINAL) {
        track(ui, value, FASCIA_LIVE_AFTER_STEP);
    }
    if (question.undone != FASCIA_NULL) {
        report_undone(ui, question.undone, question.undone_index);
    }
    return accepted;
}

bool fascia_value_change(fascia_ui_t *ui, fascia_value_ref_t value, int32_t number) {
    if (value->rules == FASCIA_NULL) {
        fascia_value_set(ui, value, number);
        return true;
    }
    return change(ui, value, number, FINAL);
}

static fascia_outcome_t edit_live(fascia_ui_t *ui, fascia_value_ref_t value, fascia_event_t event) {
    int32_t *original = fascia_ui_state(ui, value->rules->original_offset);
    const int32_t before = ui->draft;
    if (event == FASCIA_EVENT_NONE) {
        *original = before;
        track(ui, value, FASCIA_LIVE_START);
    }
    const fascia_outcome_t outcome = value->rules->edit(ui, value, event);
    const int32_t after = ui->draft;
    if (outcome == FASCIA_EDIT_GOES_ON) {
        ui->draft = before;
        if (after == before || change(ui, value, after, LIVE_STEP)) {
            ui->draft = after;
        }
        return outcome;
    }
    ui->editing = FASCIA_NULL;
    if (outcome == FASCIA_EDIT_CANCELLED) {
        if (before != *original) {
            (void)change(ui, value, *original, LIVE_CANCEL);
        }
        track(ui, value, FASCIA_LIVE_CANCEL);
    } else if (fascia_value_limit(ui, value, after) != fascia_value_get(ui, value)) {
        (void)change(ui, value, after, FINAL);
    }
    return FASCIA_EDIT_CLOSED;
}

fascia_outcome_t fascia_ruled_edit(fascia_ui_t *ui, fascia_value_ref_t value,
                                   fascia_event_t event) {
    if (value->rules->original_offset != 0) {
        return edit_live(ui, value, event);
    }
    const fascia_outcome_t outcome = value->rules->edit(ui, value, event);
    if (outcome != FASCIA_EDIT_CONFIRMED) {
        return outcome;
    }
    ui->editing = FASCIA_NULL;
    (void)change(ui, value, ui->draft, FINAL);
    return FASCIA_EDIT_CLOSED;
}
