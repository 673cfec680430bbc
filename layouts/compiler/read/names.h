/* A hash table from strings to pointers. */
#ifndef LAYOUTS_COMPILER_READ_NAMES_H
#define LAYOUTS_COMPILER_READ_NAMES_H

#include "layouts/compiler/read/arena.h"

typedef struct {
    const char *name;
    void *thing;
} name_slot_t;

/* Empty when zeroed. */
typedef struct {
    name_slot_t *slots;
    size_t capacity;
    LIST_OF(const char *) all; /* in the order of adding */
} names_t;

void *names_find(const names_t *names, const char *name);

/* Keeps `name` without copying it. If it is there already, returns what it stands for and changes
 * nothing; otherwise returns NULL. */
void *names_add(arena_t *arena, names_t *names, const char *name, void *thing);

#endif
