/* The addresses of a controller whose lines are not the HD44780's. Its counter is only trusted to
 * count up. */
#include <fascia/internal/drivers.h>

uint8_t fascia_strided_address(const fascia_display_t *display, uint8_t cell) {
    const FASCIA_FLASH fascia_display_config_t *config = fascia_config(display);
    uint8_t line_address = 0;
    while (cell >= config->line_cells) {
        cell = (uint8_t)(cell - config->line_cells);
        line_address = (uint8_t)(line_address + config->controller.line_stride);
    }
    return (uint8_t)(line_address + cell);
}

bool fascia_strided_runs(const fascia_display_t *display, uint8_t from, uint8_t to) {
    return from < to && (uint8_t)(fascia_strided_address(display, to) - to) ==
                            (uint8_t)(fascia_strided_address(display, from) - from);
}
