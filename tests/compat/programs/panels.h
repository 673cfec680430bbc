#ifndef PANELS_H
#define PANELS_H

#include <fascia/lcd.h>

#ifdef __cplusplus
extern "C" {
#endif

extern const FASCIA_FLASH fascia_display_config_t panel_parallel8, panel_straight, panel_spi,
    panel_i2c, panel_icons, panel_backpack, panel_inverted;

#ifdef __cplusplus
}
#endif

#endif
