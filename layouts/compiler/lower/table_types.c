#include "layouts/compiler/lower/table_types.h"

#include <stdlib.h>
#include <string.h>

static table_type_t *first_type;

static void add_type(table_type_t *type) {
    table_type_t **place = &first_type;
    while (*place != NULL && strcmp((*place)->name, type->name) < 0) {
        place = &(*place)->next;
    }
    type->next = *place;
    *place = type;
}

/* Each table adds itself before main, so that a new one needs no line in a list. */
#define DESCRIBE_FIELD(table, kind, type, name)                                                    \
    {#type,                                                                                        \
     #name,                                                                                        \
     offsetof(fascia_##table##_t, name),                                                           \
     sizeof(FASCIA_##kind##_TYPE(type)),                                                           \
     FIELD_##kind,                                                                                 \
     _Generic(((fascia_##table##_t *)0)->name, int8_t : 1, int16_t : 1, int32_t : 1,               \
              default : 0)},
#define FASCIA_DESCRIBE_TABLE(table, base, ...)                                                    \
    __attribute__((constructor)) static void add_##table##_type(void) {                            \
        static const table_field_t fields[] = {                                                    \
            FASCIA_EACH(DESCRIBE_FIELD, table, __VA_ARGS__){0}};                                   \
        static table_type_t type = {#table, base, sizeof(fascia_##table##_t), fields, NULL};       \
        add_type(&type);                                                                           \
    }

#include "embedded/runtime_headers.h"

const table_type_t *table_types(void) {
    return first_type;
}

const table_type_t *table_type_named(const char *name) {
    for (const table_type_t *type = first_type; type != NULL; type = type->next) {
        if (strcmp(type->name, name) == 0) {
            return type;
        }
    }
    abort(); /* the C compiler has seen its struct */
}

const table_type_t *table_type_base(const table_type_t *type) {
    return type->base_name != NULL ? table_type_named(type->base_name) : NULL;
}

int64_t field_number(const table_field_t *field, const uint8_t *row) {
    const void *at = row + field->offset;
    const int64_t bits = field->size == 1   ? *(const uint8_t *)at
                         : field->size == 2 ? *(const uint16_t *)at
                                            : *(const uint32_t *)at;
    const int64_t sign = field->is_signed ? INT64_C(1) << (8 * field->size - 1) : 0;
    return (bits ^ sign) - sign;
}

const void *field_pointer(const table_field_t *field, const uint8_t *row) {
    const void *pointer;
    memcpy(&pointer, row + field->offset, sizeof pointer);
    return pointer;
}
