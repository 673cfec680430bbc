/* From a file to checked tables: read, build the model, lower, check. */
#ifndef LAYOUTS_COMPILER_COMPILER_H
#define LAYOUTS_COMPILER_COMPILER_H

#include "layouts/compiler/lower/lower.h"

extern const value_type_t *const value_types[]; /* both end with NULL */
extern const widget_type_t *const widget_types[];

/* These return NULL after errors. Either way, every file that was read or looked for is added to
 * `paths`, which may be NULL. Everything is in the report's arena. */
lower_t *compile_file(report_t *report, const char *path, const model_options_t *options,
                      paths_t *paths);
lower_t *compile_source(report_t *report, const source_t *source, const model_options_t *options,
                        paths_t *paths);
lower_t *compile_unchecked(report_t *report, const source_t *source, model_options_t options,
                           paths_t *paths);

#endif
