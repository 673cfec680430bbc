#include "layouts/compiler/read/arena.h"

#include <ctype.h>
#include <stdalign.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* gcc and clang tell of AddressSanitizer in different ways. */
#if defined(__SANITIZE_ADDRESS__)
#define ADDRESSES_ARE_CHECKED
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define ADDRESSES_ARE_CHECKED
#endif
#endif

enum { BLOCK_BYTES = 64 * 1024, FIRST_CAPACITY = 4, BRIEF_BYTES = 512 };

typedef struct block {
    struct block *previous;
    max_align_t bytes[];
} block_t;

struct arena {
    block_t *last;
    char *next;
    size_t left;
    arena_t *inner, *sibling; /* the latest that was made within it, and the one before this */
};

static void *allocate(size_t size) {
    void *memory = calloc(1, size);
    if (memory == NULL) {
        fputs("fascia: error: out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return memory;
}

static char *add_block(arena_t *arena, size_t size) {
    block_t *block = allocate(sizeof(block_t) + size);
    block->previous = arena->last;
    arena->last = block;
    return (char *)block->bytes;
}

arena_t *arena_new(void) {
    return allocate(sizeof(arena_t));
}

arena_t *arena_within(arena_t *outer) {
    arena_t *arena = ARENA_NEW(outer, arena_t, 1);
    arena->sibling = outer->inner;
    return outer->inner = arena;
}

void arena_empty(arena_t *arena) {
    for (arena_t *inner = arena->inner; inner != NULL; inner = inner->sibling) {
        arena_empty(inner);
    }
    while (arena->last != NULL) {
        block_t *block = arena->last;
        arena->last = block->previous;
        free(block);
    }
    *arena = (arena_t){.sibling = arena->sibling};
}

void arena_free(arena_t *arena) {
    if (arena != NULL) {
        arena_empty(arena);
    }
    free(arena);
}

void *arena_take(arena_t *arena, size_t size) {
#ifdef ADDRESSES_ARE_CHECKED
    /* A block for each, so that the sanitizer sees an overrun. */
    return add_block(arena, size);
#else
    size = (size + (size == 0) + alignof(max_align_t) - 1) & ~(alignof(max_align_t) - 1);
    if (size > BLOCK_BYTES / 4) {
        return add_block(arena, size);
    }
    if (size > arena->left || arena->next == NULL) {
        arena->next = add_block(arena, BLOCK_BYTES);
        arena->left = BLOCK_BYTES;
    }
    char *memory = arena->next;
    arena->next += size;
    arena->left -= size;
    return memory;
#endif
}

char *arena_copy(arena_t *arena, const char *bytes, size_t length) {
    char *copy = arena_take(arena, length + 1);
    if (length > 0) {
        memcpy(copy, bytes, length);
    }
    return copy;
}

char *arena_vformat(arena_t *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    char brief[BRIEF_BYTES]; /* which saves most texts from being formatted twice */
    const size_t size = (size_t)vsnprintf(brief, sizeof brief, format, arguments) + 1;
    char *text = arena_take(arena, size);
    if (size <= sizeof brief) {
        memcpy(text, brief, size);
    } else {
        vsnprintf(text, size, format, again);
    }
    va_end(again);
    return text;
}

char *arena_format(arena_t *arena, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    char *text = arena_vformat(arena, format, arguments);
    va_end(arguments);
    return text;
}

static char *change_case(arena_t *arena, const char *text, int (*recase)(int)) {
    char *copy = arena_copy(arena, text, strlen(text));
    for (char *c = copy; *c != '\0'; c++) {
        *c = (char)recase((unsigned char)*c);
    }
    return copy;
}

char *arena_upper_case(arena_t *arena, const char *text) {
    return change_case(arena, text, toupper);
}

char *arena_lower_case(arena_t *arena, const char *text) {
    return change_case(arena, text, tolower);
}

/* The capacity is not stored: it is the next power of two. */
void *arena_grow(arena_t *arena, void *items, size_t count, size_t item_size) {
    if (items == NULL || count == 0) {
        return arena_take(arena, FIRST_CAPACITY * item_size);
    }
    if (count < FIRST_CAPACITY || (count & (count - 1)) != 0) {
        return items;
    }
    return memcpy(arena_take(arena, 2 * count * item_size), items, count * item_size);
}
