/* Values that set the backlight and the contrast. */
#include <fascia/internal/flow.h>

enum { FULL_BACKLIGHT = 255, FULL_CONTRAST = 63 };

static uint8_t level_of(fascia_ui_t *ui, fascia_service_ref_t service, uint8_t full) {
    const fascia_value_ref_t value = ((const FASCIA_FLASH fascia_control_t *)service)->value;
    if (value == FASCIA_NULL) {
        return full;
    }
    return (uint8_t)fascia_value_scaled(value, fascia_value_get(ui, value), full);
}

void fascia_backlight_apply(fascia_ui_t *ui, fascia_service_ref_t service) {
    const bool dark = fascia_clock(ui)->dark;
    fascia_display_set_backlight(&ui->display, dark ? 0 : level_of(ui, service, FULL_BACKLIGHT));
}

void fascia_contrast_apply(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_display_set_contrast(&ui->display, level_of(ui, service, FULL_CONTRAST));
}
