/* Writes a libcyaml schema, of the kind that document.h takes, as a JSON Schema for editors. */
#ifndef LAYOUTS_COMPILER_READ_JSON_SCHEMA_H
#define LAYOUTS_COMPILER_READ_JSON_SCHEMA_H

#include <cyaml/cyaml.h>
#include <stdio.h>

typedef struct {
    const char *description;   /* or NULL */
    const char *const *values; /* offered, and not enforced */
    size_t value_count;
} json_schema_hint_t;

typedef json_schema_hint_t json_schema_describer_t(void *context,
                                                   const cyaml_schema_field_t *field);

void json_schema_write(FILE *out, const char *title, const cyaml_schema_value_t *schema,
                       json_schema_describer_t *describe, void *context);

#endif
