/* The order in which a model is built, and the keys that only the main file has. */
#include "layouts/compiler/model/builder.h"

#include <string.h>
#include <strings.h>

enum { FORMAT_VERSION = 1, MAX_NAME_LENGTH = 40 };

static bool require(builder_t *b, const void *given, const char *key, const char *example) {
    if (given == NULL) {
        report_error(b->report, b->model->spec->place, "the UI needs '%s', such as '%s: %s'", key,
                     key, example);
    }
    return given != NULL;
}

static void check_version(builder_t *b, const char *version) {
    if (version != NULL &&
        key_integer(b, version, 0, INT32_MAX, FORMAT_VERSION) != FORMAT_VERSION) {
        report_error(b->report, location_of(version),
                     "this is format version %s, and this release of Fascia reads version %d",
                     version, FORMAT_VERSION);
    }
}

/* NAME_t is the UI's type. */
static bool names_a_standard_type(const char *name) {
    static const char *const taken[] = {
        "size",  "ssize",     "ptrdiff", "wchar",  "wint",   "time",   "clock", "timer",
        "div",   "ldiv",      "fpos",    "mode",   "dev",    "off",    "pid",   "key",
        "id",    "max_align", "float",   "double", "locale", "sigset", "stack", "register",
        "error", "nullptr",   "uid",     "gid",    "pthread"};
    for (size_t i = 0; i < sizeof taken / sizeof *taken; i++) {
        if (strcmp(name, taken[i]) == 0) {
            return true;
        }
    }
    const char *rest = name + (name[0] == 'u');
    return strncmp(rest, "int", 3) == 0 &&
           (strspn(rest + 3, "0123456789") > 0 || strcmp(rest + 3, "ptr") == 0 ||
            strcmp(rest + 3, "max") == 0 || rest[3] == '_');
}

static void read_name(builder_t *b, const char *name) {
    b->model->name = name;
    if (!scalar_identifier(b->report, location_of(name), name)) {
        return;
    }
    if (strcasecmp(name, "fascia") == 0 || strncasecmp(name, "fascia_", 7) == 0 || name[0] == '_') {
        report_error(b->report, location_of(name),
                     "the name '%s' is not free: C names that start so belong to %s", name,
                     name[0] == '_' ? "the C library" : "Fascia");
    } else if (names_a_standard_type(name)) {
        report_error(b->report, location_of(name),
                     "the name '%s' is not free: the C library has a type %s_t", name, name);
    } else if (strlen(name) > MAX_NAME_LENGTH) {
        report_error(b->report, location_of(name), "the name is longer than %d characters",
                     MAX_NAME_LENGTH);
    }
}

static void in_each_file(builder_t *b, void (*build)(builder_t *b)) {
    for (size_t i = 0; i < b->files.count; i++) {
        b->scope = b->files.at[i];
        build(b);
    }
    b->scope = b->files.at[0];
}

static void read_head(builder_t *b) {
    const spec_file_t *spec = b->model->spec;
    require(b, spec->fascia, "fascia", "1");
    for (size_t i = 0; i < b->files.count; i++) {
        check_version(b, b->files.at[i]->spec->fascia);
    }
    if (require(b, spec->name, "name", "oven")) {
        read_name(b, spec->name);
    }
    if (b->options->module != NULL || require(b, spec->display, "display", "{module: WH2004G2}")) {
        display_build(b, spec->display);
    }
    input_build(b, spec->input);
    languages_build(b);
}

static void read_first_pages(builder_t *b) {
    model_t *model = b->model;
    if (require(b, model->spec->home, "home", "main")) {
        model->home = page_find(b, model->spec->home);
    }
    if (model->home != NULL && model->home->kind == PAGE_DIALOG) {
        report_error(b->report, location_of(model->spec->home),
                     "'%s' is a dialog, which closes; home must be a screen, a menu or a list",
                     model->home->id);
    }
    if (model->spec->start != NULL) {
        model->start = page_find(b, model->spec->start);
    }
    model->page_depth = (size_t)key_integer(b, model->spec->page_depth, 1, MAX_PAGE_DEPTH, 0);
}

model_t *model_build(report_t *report, const source_t *source, const model_options_t *options,
                     paths_t *paths) {
    const size_t errors = report_errors(report);
    builder_t builder = {
        .arena = report_arena(report), .report = report, .options = options, .paths = paths};
    builder_t *b = &builder;
    b->model = ARENA_NEW(b->arena, model_t, 1);
    b->schema = spec_schema(report, options->value_types, options->widget_types);
    files_load(b, source);
    if (report_errors(report) > errors) {
        return NULL;
    }
    b->scope = b->files.at[0];
    b->model->spec = b->scope->spec;
    read_head(b);
    in_each_file(b, glyphs_build);
    values_build(b);
    settings_build(b, b->model->spec->settings);
    in_each_file(b, pages_declare);
    in_each_file(b, indicators_build);
    in_each_file(b, toasts_build);
    read_first_pages(b);
    b->model->menu_style = menu_style_build(b, b->model->spec->menu_style, &(menu_style_t){0});
    in_each_file(b, screens_build);
    in_each_file(b, menus_build);
    in_each_file(b, dialogs_build);
    in_each_file(b, lists_build);
    colors_build(b);
    keys_build(b, NULL, b->model->spec->keys, b->model->spec->keys_count);
    idle_build(b, b->model->spec->idle);
    remote_build(b);
    for (size_t i = 0; i < b->files.count; i++) {
        binds_check(b, b->files.at[i]);
    }
    return report_errors(report) > errors ? NULL : b->model;
}
