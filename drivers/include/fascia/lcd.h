/* A display with every feature of its module, for a program with no YAML.
 *
 *     static fascia_lcd_t lcd;
 *     fascia_display_t *display = fascia_lcd_init(&lcd, &fascia_wh2004g2, &board);
 *     fascia_screen_print(display, 0, 0, "Hello");
 *     fascia_screen_commit(display);
 *     for (;;) fascia_display_poll(display);
 */
#ifndef FASCIA_LCD_H
#define FASCIA_LCD_H

#include <fascia/internal/lcd_config.h>

#ifdef __cplusplus
extern "C" {
#endif

/* The caller owns it; the fields are private. */
typedef struct fascia_lcd fascia_lcd_t;

/* Returns the display, for the calls of <fascia/display.h> and <fascia/screen.h>. Sends nothing. */
fascia_display_t *fascia_lcd_init(fascia_lcd_t *lcd,
                                  const FASCIA_FLASH fascia_display_config_t *module,
                                  const fascia_board_t *board);

/* The five reference modules at 5 V, with I2C at 100 kHz, SPI at 1 MHz, and 4 parallel bits. */
extern const FASCIA_FLASH fascia_display_config_t fascia_mc11609a6w;
extern const FASCIA_FLASH fascia_display_config_t fascia_rc1602b5;
extern const FASCIA_FLASH fascia_display_config_t fascia_mccog21605b6w;
extern const FASCIA_FLASH fascia_display_config_t fascia_mc22005a6w;
extern const FASCIA_FLASH fascia_display_config_t fascia_wh2004g2;

/* Defines any other module, at file scope in C. A `heal_ms` of 0 heals only when asked. A size,
 * bus, clock or supply that cannot be is an error from the compiler.
 *
 *     FASCIA_MODULE(panel, FASCIA_HD44780, FASCIA_SIZE(2, 16), FASCIA_PARALLEL4, 0);
 */
#define FASCIA_MODULE(name, controller, size, bus, heal_ms)                                        \
    const FASCIA_FLASH fascia_display_config_t name =                                              \
        FASCIA_LCD_APPLY(FASCIA_LCD_CONFIG, heal_ms, FASCIA_LCD_OPEN controller,                   \
                         FASCIA_LCD_OPEN size, FASCIA_LCD_OPEN bus);                               \
    FASCIA_LCD_APPLY(FASCIA_LCD_CHECK, FASCIA_LCD_OPEN controller, FASCIA_LCD_OPEN size,           \
                     FASCIA_LCD_OPEN bus);                                                         \
    FASCIA_CHECK_GLOBAL_REACH(name)

/* Controllers. `volts` is 3 or 5.
 *   FASCIA_HD44780, FASCIA_SPLC780, FASCIA_RW1063, FASCIA_AIP31068
 *   FASCIA_ST7032(volts, slots)   `slots` is 8, 6 or 0, as the glass is wired
 *   FASCIA_ST7036(volts)
 *   FASCIA_US2066(volts, rom)     `rom` is 'A', 'B' or 'C'
 *   FASCIA_WS0010(rom)            0 is Japanese, 2 Cyrillic, 3 European (not on four data lines) */

/* Sizes: any that the controller can drive, which for most is 1, 2 or 4 rows and 80 cells at most.
 * A 1x16 is taken to be wired as two halves, and any other single row straight. If the right half
 * stays blank, yours has the other wiring. */
#define FASCIA_SIZE(rows, columns) (rows, columns, (rows) == 1 && (columns) == 16)
#define FASCIA_SIZE_SPLIT(columns) (1, columns, 1)
#define FASCIA_SIZE_1X16_STRAIGHT (1, 16, 0)

/* Buses. The parallel ones use the busy flag if the board has `read_busy`. I2C goes up to 400 kHz,
 * and `hz` must be no lower than the real clock. */
#define FASCIA_PARALLEL4 FASCIA_LCD_BUS(FASCIA_BUS_PARALLEL4, 100000, 0x27)
#define FASCIA_PARALLEL8 FASCIA_LCD_BUS(FASCIA_BUS_PARALLEL8, 100000, 0x27)
#define FASCIA_SPI(hz) FASCIA_LCD_BUS(FASCIA_BUS_SPI, hz, 0x27)
#define FASCIA_I2C(address, hz) FASCIA_LCD_BUS(FASCIA_BUS_I2C, hz, address)
#define FASCIA_PCF8574(address, hz) FASCIA_LCD_BUS(FASCIA_BUS_PCF8574, hz, address)

/* I2C with a chip for a colour backlight: GROVE, GROVE_V5, DFROBOT or DFROBOT_V2. */
#define FASCIA_I2C_COLOR(address, hz, color_chip)                                                  \
    (FASCIA_BUS_I2C, FASCIA_MAX_I2C_HZ, 8, hz, address, 0, 1, 2, 4, 5, 6, 7, 3,                    \
     FASCIA_LIGHT_##color_chip)

/* Adafruit's backpack on I2C and on SPI, and its RGB shield. The 74HC595 follows 4 MHz. */
#define FASCIA_MCP23008(address, hz) FASCIA_MCP23008_MAP(address, hz, (FASCIA_BUS_MCP23008_MAP))
#define FASCIA_74HC595(hz) FASCIA_74HC595_MAP(hz, (FASCIA_BUS_74HC595_MAP))
#define FASCIA_MCP23017(address, hz) FASCIA_MCP23017_MAP(address, hz, (FASCIA_BUS_MCP23017_MAP))

/* A backpack with any pin map, which FASCIA_PINS gives. An MCP23017's port B is pins 8 to 15. `rw`
 * and `backlight` may be FASCIA_NO_PIN. */
#define FASCIA_PINS(rs, rw, e, d4, d5, d6, d7, backlight, backlight_active_low)                    \
    (rs, rw, e, d4, d5, d6, d7, backlight, ((backlight_active_low) != 0))
#define FASCIA_PCF8574_MAP(address, hz, pins)                                                      \
    (FASCIA_BUS_PCF8574, FASCIA_MAX_I2C_HZ, 8, hz, address, FASCIA_LCD_PINS pins)
#define FASCIA_MCP23008_MAP(address, hz, pins)                                                     \
    (FASCIA_BUS_MCP23008, FASCIA_MAX_I2C_HZ, 8, hz, address, FASCIA_LCD_PINS pins)
#define FASCIA_MCP23017_MAP(address, hz, pins)                                                     \
    (FASCIA_BUS_MCP23017, FASCIA_MAX_I2C_HZ, 16, hz, address, FASCIA_LCD_PINS pins)
#define FASCIA_74HC595_MAP(hz, pins)                                                               \
    (FASCIA_BUS_74HC595, FASCIA_MAX_74HC595_HZ, 8, hz, 0x27, FASCIA_LCD_PINS pins)

/* A shorter way for a PCF8574 on which DB5-DB7 follow DB4. */
#define FASCIA_PCF8574_PINS(address, hz, rs, enable, backlight, db4, backlight_active_low)         \
    FASCIA_PCF8574_MAP(address, hz,                                                                \
                       FASCIA_PINS(rs, FASCIA_NO_PIN, enable, db4, (db4) + 1, (db4) + 2,           \
                                   (db4) + 3, backlight, backlight_active_low))

#ifdef __cplusplus
}
#endif

#endif
