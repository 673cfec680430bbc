/* <fascia/display.h> on a UI's display and on one with no YAML, and <fascia/screen.h>. */
#include "check.h"
#include "lamp_ui.h"
#include "module.h"
#include "panels.h"

#include <fascia/display.h>
#include <fascia/lcd.h>
#include <fascia/screen.h>

#include <stddef.h>

static module_t glass;
static fascia_display_t *display;
static lamp_t *ui;

static uint32_t poll_once(void) {
    return ui != NULL ? lamp_poll(ui) : fascia_display_poll(display);
}

static void settle(void) {
    RUN_MS(&glass, poll_once(), 1000)
}

static void check_display(const char *text, uint8_t columns) {
    CHECK(display->rows == 2 && display->columns == columns);
    CHECK(glass.writes == 0 && !fascia_display_settled(display));
    settle();
    CHECK(fascia_display_settled(display) && fascia_display_status(display) == FASCIA_OK);
    CHECK(module_shows(&glass, 0, 0, text) && (glass.control & MODULE_ON) != 0);

    fascia_display_set_on(display, false);
    fascia_display_set_backlight(display, 77);
    fascia_display_set_contrast(display, 63);
    settle();
    CHECK((glass.control & MODULE_ON) == 0 && glass.lines[FASCIA_LINE_BACKLIGHT] == 77);
    CHECK(glass.lines[FASCIA_LINE_CONTRAST] >= 252 && FASCIA_LINE_RESET == 2);
    fascia_display_set_on(display, true);
    settle();
    CHECK((glass.control & MODULE_ON) != 0);

    glass.ddram[1] = '#';
    glass.writes = 0;
    fascia_display_heal(display);
    fascia_display_set_budget(display, 0);
    (void)fascia_display_poll(display);
    CHECK(glass.writes <= 2); /* one byte, in nibbles */
    fascia_display_set_budget(display, FASCIA_DEFAULT_BUDGET_US);
    glass.answer = FASCIA_BUSY;
    RUN_MS(&glass, poll_once(), 5)
    glass.answer = FASCIA_OK;
    settle();
    CHECK(module_shows(&glass, 0, 0, text));

    glass.answer = FASCIA_ERROR;
    fascia_display_heal(display);
    settle();
    CHECK(fascia_display_status(display) == FASCIA_ERROR);
    glass.answer = FASCIA_OK;
    settle();
    CHECK(fascia_display_status(display) == FASCIA_OK && module_shows(&glass, 0, 0, text));
}

static void check_cursor(fascia_cursor_t style, uint8_t control) {
    fascia_screen_cursor(display, 1, 4, style);
    fascia_screen_commit(display);
    settle();
    CHECK(glass.control == (MODULE_ON | control) && (control == 0 || glass.address == 0x44));
}

static void check_screen(void) {
    static const uint8_t bell[FASCIA_GLYPH_ROWS] = {4, 14, 14, 14, 31, 0, 4, 0};
    fascia_screen_begin(display);
    fascia_screen_print(display, 0, 13, "Edges");
    uint8_t *cells = fascia_screen_row(display, 1);
    cells[0] = 'A';
    cells[1] = fascia_screen_glyph(display, bell, '!', 5 | FASCIA_GLYPH_ANIMATED);
    check_cursor(FASCIA_CURSOR_BLINK, MODULE_BLINK);
    check_cursor(FASCIA_CURSOR_UNDERLINE, MODULE_UNDERLINE);
    check_cursor(FASCIA_CURSOR_BOTH, MODULE_BLINK | MODULE_UNDERLINE);
    check_cursor(FASCIA_CURSOR_NONE, 0);
    CHECK(module_shows(&glass, 0, 0, "             Edg") && module_shows(&glass, 1, 0, "A"));
    CHECK(module_shows_glyph(&glass, 1, 1, bell));
}

void check_display_calls(void) {
    static lamp_t lamp;
    static fascia_lcd_t lcd;
    ui = &lamp;
    lamp_init(ui, module_start(&glass, 4));
    display = lamp_display(ui);
    check_display(">Level", 20);

    ui = NULL;
    display = fascia_lcd_init(&lcd, &panel_parallel8, module_start(&glass, 8));
    fascia_screen_print(display, 0, 0, "Hello");
    fascia_screen_commit(display);
    check_display("Hello", 16);
    CHECK(glass.busy_reads > 0);
    check_screen();

    display = fascia_lcd_init(&lcd, &panel_straight, module_start(&glass, 4));
    fascia_screen_print(display, 0, 6, "Middle");
    fascia_screen_commit(display);
    settle();
    glass.ddram[7] = '#';
    RUN_MS(&glass, poll_once(), 2000) /* its heal period */
    CHECK(module_shows(&glass, 0, 6, "Middle"));

    /* An icon's address has the opcode of a CGRAM address, so this model keeps it there. */
    display = fascia_lcd_init(&lcd, &panel_icons, module_start(&glass, 8));
    fascia_screen_icon(display, 0x09, 0x10);
    fascia_screen_commit(display);
    settle();
    CHECK(glass.cgram[0x09] == 0x10);
}
