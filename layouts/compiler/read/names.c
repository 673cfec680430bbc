#include "layouts/compiler/read/names.h"

#include <stdint.h>
#include <string.h>

static name_slot_t *slot_for(const names_t *names, const char *name) {
    uint64_t hash = UINT64_C(14695981039346656037); /* FNV-1a */
    for (const char *c = name; *c != '\0'; c++) {
        hash = (hash ^ (uint8_t)*c) * UINT64_C(1099511628211);
    }
    /* Without this, names that differ only at their end would crowd into neighbouring slots. */
    hash = (hash ^ hash >> 32) * UINT64_C(0x9E3779B97F4A7C15);
    for (size_t index = (size_t)(hash >> 32);; index++) {
        name_slot_t *slot = &names->slots[index & (names->capacity - 1)];
        if (slot->name == NULL || strcmp(slot->name, name) == 0) {
            return slot;
        }
    }
}

static void enlarge(arena_t *arena, names_t *names) {
    const names_t old = *names;
    names->capacity = old.capacity == 0 ? 8 : 2 * old.capacity;
    names->slots = ARENA_NEW(arena, name_slot_t, names->capacity);
    for (size_t i = 0; i < old.capacity; i++) {
        if (old.slots[i].name != NULL) {
            *slot_for(names, old.slots[i].name) = old.slots[i];
        }
    }
}

void *names_find(const names_t *names, const char *name) {
    return names->capacity == 0 ? NULL : slot_for(names, name)->thing;
}

void *names_add(arena_t *arena, names_t *names, const char *name, void *thing) {
    if (2 * names->all.count >= names->capacity) {
        enlarge(arena, names);
    }
    name_slot_t *slot = slot_for(names, name);
    if (slot->name != NULL) {
        return slot->thing;
    }
    *slot = (name_slot_t){name, thing};
    LIST_ADD(arena, names->all, name);
    return NULL;
}
