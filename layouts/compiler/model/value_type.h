/* What the compiler knows of a type of value. Each has a file in values/. */
#ifndef LAYOUTS_COMPILER_MODEL_VALUE_TYPE_H
#define LAYOUTS_COMPILER_MODEL_VALUE_TYPE_H

#include "core/settings/settings.h"
#include "layouts/compiler/read/schema.h"

typedef struct value value_t;
typedef struct builder builder_t;
typedef struct lower lower_t;
typedef struct value_view value_view_t;

typedef struct {
    const char *name;
    schema_type_t keys;
    void (*read)(builder_t *b, value_t *value);       /* those keys, except `min` and `max` */
    void (*check)(builder_t *b, value_t *value);      /* once the range is known; may be NULL */
    void (*read_units)(builder_t *b, value_t *value); /* once every value is known; may be NULL */
    /* Reads a literal. A type sets `parse_for` in its place if that depends on the value's keys. */
    bool (*parse)(report_t *report, location_t place, const char *text, int32_t *number);
    bool (*parse_for)(report_t *report, const value_t *value, location_t place, const char *text,
                      int32_t *number);
    const char *(*spell)(arena_t *arena, const value_t *value, int32_t number);
    void (*lower)(lower_t *l, value_view_t *view); /* sets its printer, and perhaps an editor */
    uint8_t stored_as;                             /* its code in saved settings */
    /* The rest may be left out. */
    const char *c_type;          /* if not int32_t */
    const char *c_meaning;       /* ends the getter's comment */
    const char *any_setting;     /* what to say in place of a range that means nothing */
    LIST_OF(const int32_t) wide; /* where it is widest, if not at an end of its range */
    bool is_text;                /* it holds a string, and has no literals */
    bool is_flag;                /* a condition by itself, which `select` flips with no draft */
    bool is_enum;                /* its options are an enum in C, and are saved by name */
    bool is_decimal;             /* a plain number: it can have a unit, a sign, padding and steps */
    bool is_scalar;              /* every number in its range is a setting, so a bar can show it */
    bool is_stepped;             /* the knob steps it as a whole, and not part by part */
    bool is_unordered;           /* only == and != compare it */
    bool has_suffix;             /* which {id:bare} leaves out */
} value_type_t;

#endif
