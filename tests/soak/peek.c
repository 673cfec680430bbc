#include "tests/soak/peek.h"

#include "tests/soak/limits.h"
#include "widgets/pages/pin.h"
#include "widgets/services/alert.h"

const page_t *peek_page(void) {
    size_t i = 0;
    while (run.model->pages.at[i]->lowered != run.rig->ui->nav.page) {
        i++;
    }
    return run.model->pages.at[i];
}

bool peek_pin_is_locked(void) {
    if (peek_page()->kind != PAGE_PIN) {
        return false;
    }
    const fascia_pin_t *pin = peek_page()->lowered;
    return ((const fascia_pin_state_t *)fascia_ui_state(run.rig->ui, pin->state_offset))->delay_s >
           0;
}

unsigned peek_depth(void) {
    return run.rig->ui->depth;
}

bool peek_stack_is_full(void) {
    return peek_depth() >= run.rig->lowered->root->deepest;
}

static const fascia_clock_t *ui_clock(void) {
    static const fascia_clock_t none;
    return run.rig->ui->root->clock_offset != 0 ? fascia_clock(run.rig->ui) : &none;
}

bool peek_alert_shows(void) {
    return fascia_alert_shown(run.rig->ui) != NULL;
}

bool peek_frame_is_paused(void) {
    return run.rig->ui->turn == FASCIA_TURN_DRAWING;
}

uint32_t peek_clock_ms(void) {
    return ui_clock()->now_ms;
}

uint8_t peek_events_taken(void) {
    return run.rig->ui->handled;
}

value_ref_t peek_edited(void) {
    fascia_ui_t *ui = run.rig->ui;
    for (size_t i = 0; ui->editing != NULL && i < run.model->values.count; i++) {
        value_t *value = run.model->values.at[i];
        const size_t offset = (size_t)(fascia_value_locate(ui, ui->editing) - fascia_ui_values(ui));
        if (offset >= value->offset &&
            (offset - value->offset) / value->size < value_elements(value)) {
            return element_of(value, (offset - value->offset) / value->size);
        }
    }
    return (value_ref_t){0};
}
