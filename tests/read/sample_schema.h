/* A small schema with every construct that document.h allows. */
#ifndef TESTS_READ_SAMPLE_SCHEMA_H
#define TESTS_READ_SAMPLE_SCHEMA_H

#include "layouts/compiler/read/document.h"

typedef struct sample_item {
    location_t place;
    const char *label, *step, *go;
    const char **options;
    uint32_t options_count;
    struct sample_item *items;
    uint32_t items_count;
} sample_item_t;

typedef struct {
    location_t place;
    const char *size;
} sample_display_t;

typedef struct {
    location_t place;
    const char *name;
    sample_display_t *display;
    sample_item_t *items;
    uint32_t items_count;
} sample_t;

#define SAMPLE_TEXT(type, key, flags)                                                              \
    CYAML_FIELD_STRING_PTR(#key, flags, type, key, 0, CYAML_UNLIMITED)
#define SAMPLE_LIST(type, key, entry)                                                              \
    CYAML_FIELD_SEQUENCE(#key, CYAML_FLAG_POINTER | CYAML_FLAG_OPTIONAL, type, key, entry, 0,      \
                         CYAML_UNLIMITED)

static const cyaml_schema_value_t sample_item;
static const cyaml_schema_value_t sample_option = {
    CYAML_VALUE_STRING(CYAML_FLAG_POINTER, char, 0, CYAML_UNLIMITED)};

static const cyaml_schema_field_t sample_item_fields[] = {
    SAMPLE_TEXT(sample_item_t, label, CYAML_FLAG_DEFAULT),
    SAMPLE_TEXT(sample_item_t, step, CYAML_FLAG_OPTIONAL),
    SAMPLE_TEXT(sample_item_t, go, CYAML_FLAG_OPTIONAL),
    SAMPLE_LIST(sample_item_t, options, &sample_option),
    SAMPLE_LIST(sample_item_t, items, &sample_item),
    CYAML_FIELD_END,
};
static const cyaml_schema_value_t sample_item = {
    CYAML_VALUE_MAPPING(CYAML_FLAG_DEFAULT, sample_item_t, sample_item_fields)};

static const cyaml_schema_field_t sample_display_fields[] = {
    SAMPLE_TEXT(sample_display_t, size, CYAML_FLAG_DEFAULT),
    CYAML_FIELD_END,
};

static const cyaml_schema_field_t sample_fields[] = {
    SAMPLE_TEXT(sample_t, name, CYAML_FLAG_OPTIONAL),
    CYAML_FIELD_MAPPING_PTR("display", CYAML_FLAG_OPTIONAL, sample_t, display,
                            sample_display_fields),
    SAMPLE_LIST(sample_t, items, &sample_item),
    CYAML_FIELD_END,
};
static const cyaml_schema_value_t sample_schema = {
    CYAML_VALUE_MAPPING(CYAML_FLAG_POINTER, sample_t, sample_fields)};

#endif
