/* The tables and functions of remote access. */
#ifndef LAYOUTS_COMPILER_LOWER_REMOTE_H
#define LAYOUTS_COMPILER_LOWER_REMOTE_H

#include "core/remote/serving.h"
#include "layouts/compiler/lower/lower.h"

/* What a row of the registry was made from. */
typedef struct {
    const remote_entry_t *entry;
    uint8_t element;
    const char *name;
    fascia_exposed_t *row;
} exposed_t;

typedef LIST_OF(exposed_t) exposures_t;

/* remote.c, once every text is lowered. Does nothing for a UI that exposes nothing. */
void remote_lower(lower_t *l);

/* remote_words.c: as fascia_word_at reads them. */
fascia_text_t lower_words(lower_t *l, const char *const *words, size_t count);

/* remote_console.c, remote_modbus.c */
const fascia_console_t *console_lower(lower_t *l, const exposures_t *all);
const fascia_modbus_t *modbus_lower(lower_t *l, const exposures_t *all);

#endif
