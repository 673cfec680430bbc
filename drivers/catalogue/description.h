/* A module and an input scheme as one line of text, which a generated header carries for the
 * terminal backend: `size=2x16 controller=st7032 bus=i2c ... icon=lock:09:10:0`. */
#ifndef DRIVERS_CATALOGUE_DESCRIPTION_H
#define DRIVERS_CATALOGUE_DESCRIPTION_H

#include "drivers/catalogue/panel.h"

/* A key beyond the scheme's, written `key=start:S:21`. */
typedef struct {
    const char *name;
    char stand_in;
    uint8_t event;
} described_key_t;

/* Owns everything that its members point at. */
typedef struct {
    panel_t panel;
    const char *scheme;
    char *words;
    panel_icon_t *icons;
    described_key_t *keys;
    size_t key_count;
} panel_description_t;

/* Printable ASCII with no quote or backslash, given that the icons' names are identifiers. The
 * caller frees it; NULL if memory ran out. */
char *panel_describe(const panel_t *panel, const char *scheme);

/* Returns NULL, or the cause of a refusal. Either way, the description is to be freed. Keys that
 * are left out have their usual values, so `module=RC1602B5` is a whole description. */
const char *panel_description_read(panel_description_t *description, const char *text);
void panel_description_free(panel_description_t *description);

#endif
