/* Splits a PO file into keywords, each with the strings that follow it. */
#ifndef LAYOUTS_COMPILER_READ_PO_TOKEN_H
#define LAYOUTS_COMPILER_READ_PO_TOKEN_H

#include "layouts/compiler/read/report.h"

typedef enum {
    PO_END,
    PO_FAULT, /* reported, and the rest of its paragraph skipped */
    PO_CONTEXT,
    PO_ID,
    PO_PLURAL_ID,
    PO_TRANSLATION,
    PO_DOMAIN,
    PO_PLURAL_TRANSLATION,
} po_keyword_t;

typedef struct {
    po_keyword_t keyword;
    location_t keyword_location;
    bool is_fuzzy; /* by the comments before it */
    int32_t plural_form;
    const char *text; /* fit for location_of */
} po_token_t;

typedef struct {
    report_t *report;
    const source_t *source;
    const char *at;
    char *unescaped;     /* as long as the source, and one more */
    const char *charset; /* of the bytes that escapes stand for; NULL for UTF-8 */
} po_scanner_t;

po_token_t po_next_token(po_scanner_t *scanner);

#endif
