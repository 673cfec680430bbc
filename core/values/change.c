/* The callback may set values, move an index and change the page, so nothing that was read before
 * it is trusted after it. */
#include "core/values/change.h"

/* On the stack while the callback runs. */
struct fascia_question {
    const uint8_t *element;    /* NULL once the application has set it */
    fascia_value_ref_t undone; /* a live edit that the callback has cancelled */
    uint8_t undone_element;
};

static fascia_change_state_t *change_state(fascia_ui_t *ui, fascia_rules_ref_t rules) {
    return fascia_ui_state(ui, fascia_rules_change_offset(rules));
}

void fascia_value_overrule(fascia_ui_t *ui, fascia_value_ref_t value) {
    const fascia_rules_ref_t rules = fascia_value_rules(value);
    if (fascia_rules_on_change(rules) != 0) {
        struct fascia_question *question = change_state(ui, rules)->question;
        if (question != NULL && question->element == fascia_value_locate(ui, value)) {
            question->element = NULL;
        }
    }
}

void fascia_value_set(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number) {
    const fascia_link_ref_t followers = fascia_rules_followers(fascia_value_rules(value));
    if (fascia_value_store(ui, value, number) && followers != 0) {
        fascia_followers_limit(ui, followers);
    }
}

static void apply_change(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number,
                         fascia_change_t kind) {
    const fascia_rules_ref_t rules = fascia_value_rules(value);
    if (fascia_rules_confirmer(rules) != 0) {
        FASCIA_CALL(rules_confirmer, rules, ui, value);
        return;
    }
    if (kind != FASCIA_CHANGE_FINAL) {
        fascia_followers_track(ui, value, FASCIA_LIVE_BEFORE_STEP);
    }
    fascia_value_set(ui, value, number);
    if (kind != FASCIA_CHANGE_FINAL) {
        fascia_followers_track(ui, value, FASCIA_LIVE_AFTER_STEP);
    }
}

static bool tell_application(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t element,
                             fascia_number_t number) {
    const fascia_rules_ref_t rules = fascia_value_rules(value);
    const fascia_value_ref_t index = fascia_rules_index(rules);
    const fascia_number_t first =
        index != 0 ? fascia_value_min(index) : fascia_rules_fixed_index(rules);
    return FASCIA_CALL(rules_on_change, rules, ui, fascia_rules_callback(rules),
                       (fascia_number_t)(first + element), number);
}

/* So that the last that the application has heard is the setting that the value has. */
static void report_undone(fascia_ui_t *ui, fascia_value_ref_t value, uint8_t element) {
    const uint8_t current = fascia_value_swap_element(ui, value, element);
    const fascia_number_t number = fascia_value_get(ui, value);
    (void)fascia_value_swap_element(ui, value, current);
    (void)tell_application(ui, value, element, number);
}

static bool ask_and_change(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number,
                           fascia_change_t kind) {
    fascia_change_state_t *state = change_state(ui, fascia_value_rules(value));
    const fascia_value_ref_t index = fascia_value_index(value);
    const uint8_t element = index != 0 ? *fascia_index_byte(ui, index) : 0;
    struct fascia_question question = {.element = fascia_value_locate(ui, value)};
    bool accepted = true;
    number = fascia_value_admit(ui, value, number);
    if (state->question == NULL) {
        state->question = &question;
        accepted =
            tell_application(ui, value, element, number) || kind == FASCIA_CHANGE_LIVE_CANCEL;
        state->question = NULL;
    } else { /* no callback is made from within another */
        FASCIA_ASSERT(kind == FASCIA_CHANGE_LIVE_CANCEL);
        state->question->undone = value;
        state->question->undone_element = element;
    }
    if (kind == FASCIA_CHANGE_LIVE_STEP && ui->editing == 0) {
        question.undone = value;
        question.undone_element = element;
    } else if (accepted && question.element != NULL) {
        const uint8_t current = fascia_value_swap_element(ui, value, element);
        apply_change(ui, value, number, kind);
        (void)fascia_value_swap_element(ui, value, current);
    }
    if (question.undone != 0) {
        report_undone(ui, question.undone, question.undone_element);
    }
    return accepted;
}

bool fascia_value_change(fascia_ui_t *ui, fascia_value_ref_t value, fascia_number_t number,
                         fascia_change_t kind) {
    if (fascia_rules_on_change(fascia_value_rules(value)) != 0) {
        return ask_and_change(ui, value, number, kind);
    }
    apply_change(ui, value, number, kind);
    return true;
}

fascia_answer_t fascia_value_ask(fascia_ui_t *ui, fascia_value_ref_t value,
                                 fascia_number_t number) {
    const fascia_rules_ref_t rules = fascia_value_rules(value);
    if (fascia_rules_on_change(rules) == 0) {
        return FASCIA_ANSWER_YES;
    }
    fascia_change_state_t *state = change_state(ui, rules);
    if (state->question != NULL) {
        return FASCIA_ANSWER_NO;
    }
    struct fascia_question question = {.element = fascia_value_locate(ui, value)};
    state->question = &question;
    const bool accepted = tell_application(ui, value, 0, number);
    state->question = NULL;
    if (question.undone != 0) {
        report_undone(ui, question.undone, question.undone_element);
    }
    if (!accepted) {
        return FASCIA_ANSWER_NO;
    }
    return question.element != NULL ? FASCIA_ANSWER_YES : FASCIA_ANSWER_OVERRULED;
}
