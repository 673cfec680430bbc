#include "layouts/compiler/compiler.h"

#include "layouts/compiler/check/check.h"
#include "layouts/compiler/read/source.h"

lower_t *compile_unchecked(report_t *report, const source_t *source, model_options_t options,
                           paths_t *paths) {
    options.value_types = value_types;
    options.widget_types = widget_types;
    model_t *model = model_build(report, source, &options, paths != NULL ? paths : &(paths_t){0});
    if (model == NULL) {
        return NULL;
    }
    model->widget_types = widget_types;
    return lower_model(report, model, (lower_checks_t){hysteresis_lower, check_frames_fit});
}

lower_t *compile_source(report_t *report, const source_t *source, const model_options_t *options,
                        paths_t *paths) {
    lower_t *l = compile_unchecked(report, source, *options, paths);
    return l != NULL && check_ui(l, options) ? l : NULL;
}

lower_t *compile_file(report_t *report, const char *path, const model_options_t *options,
                      paths_t *paths) {
    if (paths != NULL) {
        LIST_ADD(report_arena(report), *paths, path);
    }
    const source_t *source = source_read(report, path, (location_t){0});
    return source != NULL ? compile_source(report, source, options, paths) : NULL;
}
