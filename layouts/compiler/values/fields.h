/* For a type that is shown and edited in parts, such as hours and minutes, or digit by digit. */
#ifndef LAYOUTS_COMPILER_VALUES_FIELDS_H
#define LAYOUTS_COMPILER_VALUES_FIELDS_H

#include "layouts/compiler/lower/lower.h"
#include "layouts/compiler/model/builder.h"
#include "widgets/editors/fields.h"

enum { MAX_FIELDS = 11 };

typedef struct {
    fascia_field_t at[MAX_FIELDS];
    fascia_fields_t format; /* all but its parts and suffixes */
} field_list_t;

/* `select` leads from each field to the one that is added after it. */
void fields_add(field_list_t *list, fascia_field_t field);
void fields_lower(lower_t *l, value_view_t *view, const field_list_t *list);

#endif
