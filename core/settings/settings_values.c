/* The persistent values, taken together. */
#include <fascia/internal/record.h>

bool fascia_settings_snapshot(fascia_ui_t *ui, fascia_settings_ref_t settings) {
    uint8_t *copy = fascia_ui_state(ui, settings->snapshot_offset);
    uint8_t difference = 0;
    fascia_setting_ref_t setting = settings->list;
    for (uint16_t left = settings->count; left > 0; left--, setting++) {
        const uint8_t *live = fascia_ui_values(ui) + setting->value->offset;
        const uint16_t size = setting->value->size;
        const bool is_text = fascia_shape_type(setting->shape) == FASCIA_STORED_TEXT;
        for (uint16_t elements = setting->elements; elements > 0; elements--) {
            uint8_t mask = 0xFF;
            for (uint16_t bytes = size; bytes > 0; bytes--) {
                const uint8_t byte = *live++ & mask;
                if (byte == 0 && is_text) { /* the tail of an older, longer text is not kept */
                    mask = 0;
                }
                difference |= *copy ^ byte;
                *copy++ = byte;
            }
        }
    }
    return difference != 0;
}

/* An element counts, as its index may be a setting. */
static bool touches_settings(fascia_value_ref_t edited) {
    uint8_t effects = edited->effects;
    if (edited->rules != FASCIA_NULL && edited->rules->index != FASCIA_NULL) {
        effects |= edited->rules->index->effects;
    }
    return (effects & FASCIA_EFFECT_SAVE) != 0;
}

void fascia_settings_default(fascia_ui_t *ui, fascia_settings_ref_t settings) {
    /* Or else confirming or cancelling it later would bring an old value back. */
    if (ui->editing != FASCIA_NULL && touches_settings(ui->editing)) {
        fascia_edit_handle(ui, FASCIA_EVENT_BACK);
    }
    fascia_setting_ref_t setting = settings->list;
    for (uint16_t left = settings->count; left > 0; left--, setting++) {
        const uint16_t start = setting->value->offset;
        uint8_t *byte = fascia_ui_values(ui) + start;
        const FASCIA_FLASH uint8_t *initial = ui->tables->defaults + start;
        for (uint16_t bytes = (uint16_t)(setting->elements * setting->value->size); bytes > 0;
             bytes--) {
            *byte++ = *initial++;
        }
    }
}

void fascia_settings_settle(fascia_ui_t *ui, fascia_settings_ref_t settings) {
    if (settings->settle != FASCIA_NULL) {
        settings->settle(ui, settings->followers);
    }
    ui->effects |= FASCIA_EFFECT_REDRAW | FASCIA_EFFECT_NEW_TEXT;
}
