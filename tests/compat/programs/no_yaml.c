/* Every module of <fascia/lcd.h> on the terminal's emulator, in a program with no UI. With no
 * input, it prints no_yaml.txt. */
#include "check.h"
#include "panels.h"

#include <fascia/screen.h>
#include <fascia/terminal.h>

#include <stdio.h>

static void show(const fascia_display_config_t *module, const char *description, bool tall) {
    static fascia_lcd_t lcd;
    puts(description);
    fascia_terminal_t *terminal = fascia_terminal_open(description);
    fascia_display_t *display = fascia_lcd_init(&lcd, module, fascia_terminal_board(terminal));
    fascia_screen_begin(display);
    fascia_screen_print(display, 0, 0, "Top");
    fascia_screen_print(display, display->rows - 1, display->columns - 3, "End");
    if (tall) {
        fascia_screen_double_height(display);
    }
    fascia_screen_commit(display);
    fascia_event_t event;
    while (fascia_terminal_wait(terminal, fascia_display_poll(display), &event)) {
    }
    CHECK(fascia_terminal_close(terminal));
}

int main(void) {
    show(&fascia_mc11609a6w, "module=MC11609A6W", false);
    show(&fascia_rc1602b5, "module=RC1602B5", false);
    show(&fascia_mccog21605b6w, "module=MCCOG21605B6W", true);
    show(&fascia_mc22005a6w, "module=MC22005A6W", false);
    show(&fascia_wh2004g2, "module=WH2004G2", false);
    show(&panel_parallel8, "size=2x16 controller=hd44780 bus=parallel8", false);
    show(&panel_spi, "size=2x40 controller=rw1063 bus=spi", false);
    show(&panel_i2c, "size=2x8 controller=st7032 bus=i2c", false);
    show(&panel_backpack, "size=4x16 controller=hd44780 bus=pcf8574", false);
    show(&panel_inverted, "size=2x24 controller=hd44780 bus=pcf8574", false);
    return 0;
}
