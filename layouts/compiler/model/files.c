/* Loads the main file and all that it includes. */
#include "layouts/compiler/model/builder.h"
#include "layouts/compiler/model/stock.h"
#include "layouts/compiler/read/source.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { MAX_INCLUDE_DEPTH = 16, MAX_FILES = 1000, MAX_INCLUDED_MB = 32 };

const char *file_beside(builder_t *b, const char *scalar) {
    const char *holder = location_of(scalar).source->path;
    const char *slash = strrchr(holder, '/');
    if (scalar[0] == '/' || slash == NULL) {
        return strcmp(scalar, "-") == 0 ? "./-" : scalar;
    }
    return arena_format(b->arena, "%.*s/%s", (int)(slash - holder), holder, scalar);
}

static const char *identity_of(builder_t *b, const char *path) {
    char resolved[PATH_MAX];
    return realpath(path, resolved) != NULL ? arena_format(b->arena, "%s", resolved) : path;
}

static const source_t *find_stock(builder_t *b, const char *name, const char *tried) {
    LIST_OF(const char *) names = {0};
    for (stock_layout_t stock; (stock = stock_layout_at(names.count)).name != NULL;) {
        if (strcmp(name, stock.name) == 0 ||
            strcmp(arena_format(b->arena, "%s.yaml", name), stock.name) == 0) {
            return source_decode(b->report, arena_format(b->arena, STOCK_FOLDER "%s", stock.name),
                                 stock.text, stock.length);
        }
        LIST_ADD(b->arena, names, stock.name);
    }
    LIST_ADD(b->arena, *b->paths, tried);
    report_error(b->report, location_of(name), "there is no file '%s', and no stock layout '%s'%s",
                 tried, name, report_suggestion(b->report, name, names.at, names.count));
    return NULL;
}

static const source_t *find(builder_t *b, const char *name) {
    const char *path = file_beside(b, name);
    if (b->options->alone || access(path, F_OK) != 0) {
        return find_stock(b, name, path);
    }
    LIST_ADD(b->arena, *b->paths, path);
    return source_read(b->report, path, location_of(name));
}

static bool within_limits(builder_t *b, const scope_t *parent, const char *name) {
    size_t depth = 0;
    for (const scope_t *outer = parent; outer != NULL; outer = outer->parent) {
        depth++;
    }
    if (depth > MAX_INCLUDE_DEPTH) {
        report_error(b->report, location_of(name), "includes nest more than %d deep",
                     MAX_INCLUDE_DEPTH);
    } else if (b->files.count > MAX_FILES) {
        report_error(b->report, location_of(name), "more than %d files are included", MAX_FILES);
    } else if (b->included_bytes > (size_t)MAX_INCLUDED_MB << 20) {
        report_error(b->report, location_of(name), "the included files come to more than %d MB",
                     MAX_INCLUDED_MB);
    } else {
        return true;
    }
    return false;
}

static bool closes_a_cycle(builder_t *b, const scope_t *parent, const char *identity,
                           const char *name) {
    for (const scope_t *outer = parent; outer != NULL; outer = outer->parent) {
        if (strcmp(outer->identity, identity) == 0) {
            report_error(b->report, location_of(name),
                         "including '%s' makes a cycle: it includes this file, or is this file",
                         name);
            return true;
        }
    }
    return false;
}

/* Two files may well include the same third. */
static bool already_there(const builder_t *b, const scope_t *scope, const spec_include_t *include) {
    for (size_t i = 0; i < b->files.count && include->bind == NULL; i++) {
        if (strcmp(b->files.at[i]->identity, scope->identity) == 0 &&
            strcmp(b->files.at[i]->prefix, scope->prefix) == 0) {
            return true;
        }
    }
    return false;
}

/* Returns false past a limit, where going on would only take time. */
static bool load(builder_t *b, const source_t *source, const scope_t *parent,
                 const spec_include_t *include) {
    scope_t *scope = ARENA_NEW(b->arena, scope_t, 1);
    *scope = (scope_t){.parent = parent, .identity = identity_of(b, source->path), .prefix = ""};
    if (parent != NULL) {
        const char *prefix = include->prefix != NULL ? include->prefix : "";
        if (include->prefix != NULL && !scalar_identifier(b->report, location_of(prefix), prefix)) {
            return true;
        }
        scope->prefix = arena_format(b->arena, "%s%s", parent->prefix, prefix);
        b->included_bytes += source->length;
        if (closes_a_cycle(b, parent, scope->identity, include->file) ||
            already_there(b, scope, include)) {
            return true;
        }
    }
    scope->spec = document_load(b->report, source, schema_for_cyaml(b->schema, spec_file_keys));
    if (scope->spec == NULL) {
        return true;
    }
    if (parent != NULL) {
        (void)schema_apply_type(b->schema, spec_file_keys, scope->spec, "included",
                                "an included file; it belongs in the main one");
    }
    scope_declare(b, scope, include);
    LIST_ADD(b->arena, b->files, scope);
    for (uint32_t i = 0; i < scope->spec->include_count; i++) {
        const spec_include_t *inner = &scope->spec->include[i];
        if (!within_limits(b, scope, inner->file)) {
            return false;
        }
        const source_t *found = find(b, inner->file);
        if ((found != NULL && !load(b, found, scope, inner)) ||
            report_errors(b->report) > REPORT_MAX_SHOWN) {
            return false;
        }
    }
    return true;
}

void files_load(builder_t *b, const source_t *main_source) {
    (void)load(b, main_source, NULL, NULL);
}
