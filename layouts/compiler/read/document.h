/* Loads YAML into the structs that a libcyaml schema describes, and keeps every position.
 *
 * In such a schema each scalar is a string pointer, each sequence is a pointer with a uint32_t
 * count, and each mapping is a struct whose first member is a location_t. What a file leaves out is
 * NULL; a list that it gives empty is not. Keys match in any letter case. */
#ifndef LAYOUTS_COMPILER_READ_DOCUMENT_H
#define LAYOUTS_COMPILER_READ_DOCUMENT_H

#include "layouts/compiler/read/report.h"

#include <cyaml/cyaml.h>

/* Returns the top struct, in the report's arena, with its scalars in NFC; NULL after errors. */
void *document_load(report_t *report, const source_t *source, const cyaml_schema_value_t *schema);

/* Where a loaded scalar stands, and where its key does. The pointer must be the loaded one. */
location_t location_of(const char *scalar);
location_t location_of_key(const char *scalar);

/* Where some bytes of a loaded scalar stand; the whole of it, if quoting hides that. */
location_t location_within(const char *scalar, size_t offset, size_t length);

/* Where the key of a loaded list stands, or that of a mapping loaded through a pointer. */
location_t location_of_collection(const void *loaded);

/* Makes a string that the calls above accept, in NFC, for text that comes from elsewhere. */
const char *placed_copy(arena_t *arena, const char *text, location_t place);

#endif
