/* Loads YAML into the structs that a libcyaml schema describes, and keeps every position.
 *
 * In such a schema each scalar is a string pointer, each sequence is a pointer with a
 * count, and each mapping is a struct whose first member is a location_t. What a file leaves out is
 * NULL; a list that it gives empty is not. Lengths have no bounds. Keys match in any letter case.
 */
#ifndef LAYOUTS_COMPILER_READ_DOCUMENT_H
#define LAYOUTS_COMPILER_READ_DOCUMENT_H

#include "layouts/compiler/read/report.h"

#include <cyaml/cyaml.h>

/* Returns the top struct, in the report's arena, with its scalars in NFC; NULL after errors. */
void *document_load(report_t *report, const source_t *source, const cyaml_schema_value_t *schema);

#endif
