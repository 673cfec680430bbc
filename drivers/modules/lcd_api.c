#include <fascia/lcd.h>

fascia_display_t *fascia_lcd_init(fascia_lcd_t *lcd,
                                  const FASCIA_FLASH fascia_display_config_t *module,
                                  const fascia_board_t *board) {
    uint8_t *bytes = (uint8_t *)lcd;
    for (size_t i = 0; i < sizeof *lcd; i++) {
        bytes[i] = 0;
    }
    fascia_lcd_start(&lcd->display, module, board);
    return &lcd->display;
}
