/* Memory that lives as long as one compilation, and is freed in one go. */
#ifndef LAYOUTS_COMPILER_READ_ARENA_H
#define LAYOUTS_COMPILER_READ_ARENA_H

#include <stdarg.h>
#include <stddef.h>

typedef struct arena arena_t;

/* No call here returns NULL: with no memory left, the program says so and exits. */
arena_t *arena_new(void);
void arena_free(arena_t *arena);

/* One that goes with `outer`, and can give its memory back sooner. */
arena_t *arena_within(arena_t *outer);
void arena_empty(arena_t *arena);

/* Zeroed, and aligned for any type. */
void *arena_take(arena_t *arena, size_t size) __attribute__((returns_nonnull));
#define ARENA_NEW(arena, type, count) ((type *)arena_take(arena, sizeof(type) * (count)))

/* Adds a NUL. */
char *arena_copy(arena_t *arena, const char *bytes, size_t length) __attribute__((returns_nonnull));
char *arena_format(arena_t *arena, const char *format, ...)
    __attribute__((format(printf, 2, 3), returns_nonnull));
char *arena_vformat(arena_t *arena, const char *format, va_list arguments)
    __attribute__((format(printf, 2, 0), returns_nonnull));

/* Copies, with their ASCII letters in one case. */
char *arena_upper_case(arena_t *arena, const char *text) __attribute__((returns_nonnull));
char *arena_lower_case(arena_t *arena, const char *text) __attribute__((returns_nonnull));

/* Returns `items`, or a copy with room for one more than `count`. */
void *arena_grow(arena_t *arena, void *items, size_t count, size_t item_size)
    __attribute__((returns_nonnull));

/* A growing array, empty when zeroed. Items move as it grows. */
#define LIST_OF(type)                                                                              \
    struct {                                                                                       \
        type *at; /* NOLINT(bugprone-macro-parentheses) */                                         \
        size_t count;                                                                              \
    }
#define LIST_ADD(arena, list, ...)                                                                 \
    ((list).at = arena_grow(arena, (list).at, (list).count, sizeof(__typeof__(*(list).at))),       \
     (list).at[(list).count] = (__VA_ARGS__), (void)(list).count++)

#endif
