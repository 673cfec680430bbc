/* The persistent values, taken together. */
#include "core/settings/record.h"

bool fascia_settings_snapshot(fascia_ui_t *ui, fascia_settings_ref_t settings) {
    uint8_t *copy = fascia_ui_state(ui, fascia_settings_snapshot_offset(settings));
    uint8_t difference = 0;
    fascia_setting_ref_t setting = fascia_settings_list(settings);
    for (uint16_t left = fascia_settings_count(settings); left > 0; left--, setting++) {
        const uint8_t *live =
            fascia_ui_values(ui) + fascia_value_offset(fascia_setting_value(setting));
        const uint16_t size = fascia_value_size(fascia_setting_value(setting));
        const bool is_text = fascia_value_is_text(fascia_setting_value(setting));
        for (uint16_t elements = fascia_setting_elements(setting); elements > 0; elements--) {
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
    const fascia_value_ref_t index = fascia_value_index(edited);
    return fascia_rules_persists(fascia_value_rules(edited)) ||
           (index != 0 && fascia_rules_persists(fascia_value_rules(index)));
}

void fascia_settings_default(fascia_ui_t *ui, fascia_settings_ref_t settings) {
    fascia_access_begin(ui);
    /* Or else confirming or cancelling it later would bring an old value back. */
    if (ui->editing != 0 && touches_settings(ui->editing)) {
        fascia_edit_cancel(ui);
    }
    fascia_setting_ref_t setting = fascia_settings_list(settings);
    for (uint16_t left = fascia_settings_count(settings); left > 0; left--, setting++) {
        const uint16_t start = fascia_value_offset(fascia_setting_value(setting));
        uint8_t *byte = fascia_ui_values(ui) + start;
        const FASCIA_FLASH uint8_t *initial = fascia_root_defaults(fascia_root(ui)) + start;
        for (uint16_t bytes = (uint16_t)(fascia_setting_elements(setting) *
                                         fascia_value_size(fascia_setting_value(setting)));
             bytes > 0; bytes--) {
            *byte++ = *initial++;
        }
    }
}

void fascia_settings_settle(fascia_ui_t *ui, fascia_settings_ref_t settings) {
    if (fascia_settings_followers(settings) != 0) {
        fascia_followers_limit(ui, fascia_settings_followers(settings));
    }
    ui->effects |= FASCIA_EFFECT_REDRAW | FASCIA_EFFECT_NEW_TEXT;
}
