/* For a type that is shown and edited in parts, such as hours and minutes, or digit by digit. */
#ifndef LAYOUTS_COMPILER_VALUES_FIELDS_H
#define LAYOUTS_COMPILER_VALUES_FIELDS_H

#include "layouts/compiler/lower/lower.h"
#include "layouts/compiler/model/builder.h"

enum { MAX_FIELDS = 11 };

/* As in fascia_fields_t. A `least` of 0 shows every field. */
typedef struct {
    fascia_field_t at[MAX_FIELDS];
    uint8_t count, first, least, flags;
} field_list_t;

/* `select` leads from each field to the one that is added after it. */
void fields_add(field_list_t *list, fascia_field_t field);
void fields_lower(lower_t *l, value_view_t *view, const field_list_t *list);

#endif
