/* Reads gettext PO files, and writes their templates. */
#ifndef LAYOUTS_COMPILER_READ_PO_H
#define LAYOUTS_COMPILER_READ_PO_H

#include "layouts/compiler/read/report.h"

typedef struct po po_t;

/* NULL after errors. */
const po_t *po_read(report_t *report, const char *path, location_t wanted_at);

/* The same for bytes in memory. */
const po_t *po_decode(report_t *report, const char *path, const void *bytes, size_t length);

/* The translation, in NFC and fit for location_of; NULL if it is missing, empty, fuzzy or obsolete.
 * An entry with that context, which may be NULL, wins over one with none, even if it is
 * empty or fuzzy: the other is of another meaning. */
const char *po_lookup(const po_t *po, const char *context, const char *source_text);

typedef struct {
    const char *path;
    uint32_t line;
} po_reference_t;

typedef struct {
    const char *context; /* or NULL */
    const char *text;
    const char *comment; /* for the translator, or NULL; it may have several lines */
    const po_reference_t *references;
    size_t reference_count;
} po_template_entry_t;

/* A template is a header, then each pair of context and text once. It holds no date, so the same
 * UI gives the same bytes. An empty text is left out. */
void po_write_header(FILE *out, const char *project);
void po_write_entry(FILE *out, const po_template_entry_t *entry);

#endif
