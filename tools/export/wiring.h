/* Gives each wire of a starter sketch a pin of its own, on an Uno as far as it has them. */
#ifndef TOOLS_EXPORT_WIRING_H
#define TOOLS_EXPORT_WIRING_H

#include "layouts/compiler/model/model.h"

enum { WIRING_MAX_CONTACTS = 8, WIRING_FIRST_PIN_OF_A_MEGA = 22 };

/* The Arduino port for a bus: the ends of its header's and its type's names, and its pins. */
typedef struct {
    const char *header, *type, *arguments, *comment;
} port_t;

typedef struct {
    const char *name, *pin, *bit;
} contact_t;

/* Pins and lists of pins are C, and NULL where there are none. */
typedef struct {
    port_t port;
    contact_t contacts[WIRING_MAX_CONTACTS];
    size_t contact_count;
    const char *keypad_rows, *keypad_columns;
    const char *colors; /* red, green and blue */
    bool reads_shield;  /* its keys */
    bool needs_a_mega;
} wiring_t;

wiring_t wiring_plan(arena_t *arena, const model_t *model);

#endif
