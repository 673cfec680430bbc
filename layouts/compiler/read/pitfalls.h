/* Where YAML reads something other than its writer meant. A function that returns bool tells
 * whether it reported an error. */
#ifndef LAYOUTS_COMPILER_READ_PITFALLS_H
#define LAYOUTS_COMPILER_READ_PITFALLS_H

#include "layouts/compiler/read/node.h"
#include "layouts/compiler/read/unquoted.h"

/* Says why the text at `location` needs quotes, and shows it with them. */
void pitfall_report_unquoted(report_t *report, location_t location, unquoted_cause_t cause);

/* These locations include the node's anchor and tag. */
bool pitfall_in_tag(report_t *report, location_t location, const char *tag);
bool pitfall_in_scalar(report_t *report, location_t location, const node_t *scalar, size_t length);
void pitfall_in_unused_anchor(report_t *report, location_t location, node_t *node);

/* Given the start of a line. */
bool pitfall_in_line(report_t *report, location_t line);

/* `Item #1`. */
bool pitfall_in_comment(report_t *report, const source_t *source, const node_t *scalar);

/* A collection where text belongs. */
bool pitfall_in_collection(report_t *report, const source_t *source, const node_t *collection);

/* Given a value in braces, returns the value of the last key that a comma split from it, or NULL if
 * there is none. */
const node_t *pitfall_in_braces(report_t *report, const source_t *source, const node_t *value);

/* `[0,5, 1,5]`. */
void pitfall_in_brackets(report_t *report, const source_t *source, const node_t *list);

#endif
