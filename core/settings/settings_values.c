/* The persistent values, taken together. */
#include "core/settings/record.h"

bool fascia_settings_snapshot(fascia_ui_t *ui) {
    const fascia_settings_ref_t settings = fascia_settings(ui);
    if (fascia_settings_has_text(settings)) {
        fascia_settings_trim_texts(ui);
    }
    uint8_t *copy = fascia_ui_state(ui, fascia_settings_snapshot_offset(settings));
    const uint8_t *live = fascia_ui_values(ui);
    bool differs = false;
    for (uint16_t left = fascia_settings_value_bytes(settings); left > 0; left--, copy++, live++) {
        if (*copy != *live) {
            *copy = *live;
            differs = true;
        }
    }
    return differs;
}

/* An element counts, as its index may be a setting. */
static bool touches_settings(fascia_value_ref_t edited) {
    const fascia_value_ref_t index = fascia_value_index(edited);
    return fascia_rules_persists(fascia_value_rules(edited)) ||
           (index != 0 && fascia_rules_persists(fascia_value_rules(index)));
}

void fascia_settings_default(fascia_ui_t *ui, uint16_t bytes) {
    fascia_access_begin(ui);
    /* Or else confirming or cancelling it later would bring an old value back. */
    if (ui->editing != 0 && touches_settings(ui->editing)) {
        fascia_edit_cancel(ui);
    }
    volatile uint8_t *byte = fascia_ui_values(ui); /* or a small chip would link memcpy */
    const FASCIA_FLASH uint8_t *initial = fascia_root_defaults(fascia_root(ui));
    for (; bytes > 0; bytes--) {
        *byte++ = *initial++;
    }
}

void fascia_settings_settle(fascia_ui_t *ui) {
    const fascia_settings_ref_t settings = fascia_settings(ui);
    if (fascia_settings_followers(settings) != 0) {
        fascia_followers_limit(ui, fascia_settings_followers(settings));
    }
    ui->effects |= FASCIA_EFFECT_REDRAW | FASCIA_EFFECT_NEW_TEXT;
}
