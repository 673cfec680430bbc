#include "widgets/services/control.h"

#include "core/values/scale.h"
#include "widgets/services/idle.h"

enum { FULL_BACKLIGHT = 255, FULL_CONTRAST = 63 };

static uint8_t control_level(fascia_ui_t *ui, fascia_service_ref_t control, uint8_t full) {
    const fascia_value_ref_t value = fascia_control_value(control);
    return value != 0 ? fascia_value_scaled(ui, value, full) : full;
}

void fascia_backlight_apply(fascia_ui_t *ui, fascia_service_ref_t service) {
    const bool dark = fascia_idle_is_dark(ui);
    fascia_set_backlight(&ui->display, dark ? 0 : control_level(ui, service, FULL_BACKLIGHT));
}

void fascia_contrast_apply(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_set_contrast(&ui->display, control_level(ui, service, FULL_CONTRAST));
}
