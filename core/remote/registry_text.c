/* A text from outside is stored as it is, or not at all. */
#include "core/remote/registry.h"

static fascia_remote_result_t check_text(fascia_value_ref_t value, const char *text) {
    const fascia_text_format_ref_t format = fascia_text_format_of(value);
    for (uint8_t left = fascia_text_format_length(format); *text != '\0'; left--) {
        const fascia_code_point_t character = fascia_utf8_next(&text);
        if (left == 0) {
            return FASCIA_REMOTE_OUT_OF_RANGE;
        }
        if (character == FASCIA_REPLACEMENT ||
            fascia_charset_nearest(fascia_text_format_charset(format), character, false) !=
                character) {
            return FASCIA_REMOTE_BAD_VALUE;
        }
    }
    return FASCIA_REMOTE_OK;
}

static fascia_answer_t propose_text(fascia_ui_t *ui, fascia_value_ref_t value, const char *text) {
    const uint16_t offset = fascia_registry_proposal_offset(fascia_registry(ui));
    if (offset == 0) {
        return FASCIA_ANSWER_YES;
    }
    fascia_proposal_t *proposal = fascia_ui_state(ui, offset);
    const char *outer = proposal->text;
    proposal->text = text;
    const fascia_answer_t answer = fascia_value_ask(ui, value, 0);
    proposal->text = outer;
    return answer;
}

fascia_remote_result_t fascia_exposed_write_text(fascia_ui_t *ui, fascia_exposed_ref_t entry,
                                                 const char *text) {
    const fascia_value_ref_t value = fascia_exposed_value(entry);
    const fascia_remote_result_t result = check_text(value, text);
    if (result != FASCIA_REMOTE_OK) {
        return result;
    }
    if (!fascia_condition_eval(ui, fascia_registry_enabled_if(fascia_registry(ui)))) {
        return FASCIA_REMOTE_DISABLED;
    }
    fascia_access_begin(ui);
    const fascia_answer_t answer = propose_text(ui, value, text);
    if (answer == FASCIA_ANSWER_YES) {
        fascia_text_set(ui, value, text);
    }
    return answer == FASCIA_ANSWER_NO ? FASCIA_REMOTE_REFUSED : FASCIA_REMOTE_OK;
}
