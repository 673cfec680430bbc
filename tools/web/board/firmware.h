/* What the board asks of a UI and its application. tools/web/glue.c writes these functions. A UI's
 * name starts its own names, so none here may start with anything but `fascia`. */
#ifndef TOOLS_WEB_BOARD_FIRMWARE_H
#define TOOLS_WEB_BOARD_FIRMWARE_H

#include <fascia/board.h>
#include <fascia/storage.h>

#include <stdbool.h>

/* The page's script calls it. */
#define FASCIA_WEB_EXPORT __attribute__((visibility("default")))

extern const char fascia_web_display[];         /* NAME_DISPLAY */
extern const uint32_t fascia_web_storage_bytes; /* at least 1 */

/* NAME_init, NAME_load and NAME_app_start. */
void fascia_web_start(const fascia_board_t *board, const fascia_storage_t *storage);
void fascia_web_step(uint32_t now_ms);
uint32_t fascia_web_poll(void);

/* Each does nothing in a UI that lacks the call. */
uint8_t fascia_web_scan_keypad(uint8_t columns);
FASCIA_WEB_EXPORT void fascia_web_input(uint8_t pins);
FASCIA_WEB_EXPORT void fascia_web_post(uint8_t event);
FASCIA_WEB_EXPORT bool fascia_web_is_saving(void);

/* `value` is a place among the UI's values, and `index` counts only for an array. */
FASCIA_WEB_EXPORT int32_t fascia_web_get(uint32_t value, int32_t index);
FASCIA_WEB_EXPORT void fascia_web_set(uint32_t value, int32_t index, int32_t number);
FASCIA_WEB_EXPORT const char *fascia_web_get_text(uint32_t value, int32_t index);
FASCIA_WEB_EXPORT void fascia_web_set_text(uint32_t value, int32_t index, const char *text);

#endif
