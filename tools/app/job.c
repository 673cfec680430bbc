#include "tools/app/job.h"

#include "embedded/exported_files.h"
#include "layouts/compiler/emit/emit.h"
#include "layouts/compiler/read/source.h"
#include "tools/app/c_compiler.h"
#include "tools/app/glue.h"
#include "tools/output/memory_stream.h"

#include <string.h>

static bool is_c_file(const char *path) {
    const char *dot = strrchr(path, '.');
    return dot != NULL && strcmp(dot, ".c") == 0;
}

static bool check_sources(app_build_t *build) {
    bool fine = true;
    for (size_t i = 0; i < build->sources.count; i++) {
        const char *path = build->sources.at[i];
        LIST_ADD(report_arena(build->report), *build->inputs, path);
        if (!is_c_file(path)) {
            report_error(build->report, (location_t){0},
                         "'--app' takes a file that ends in .c, not '%s'; name a library in LDLIBS",
                         path);
        }
        fine &= is_c_file(path) && source_read_bytes(build->report, path, (location_t){0}) != NULL;
    }
    return fine;
}

/* One file for all of the library is much quicker to compile than each by itself. */
static void write_library(const lower_t *l, FILE *out) {
    (void)l;
    for (const embedded_file_t *file = exported_files; file->name != NULL; file++) {
        if (is_c_file(file->name)) {
            fwrite(file->bytes, 1, file->size, out);
        }
    }
}

bool app_job_open(app_job_t *job, app_build_t *build, const lower_t *l) {
    *job = (app_job_t){.build = build, .lowered = l, .arena = l->arena, .generated = ""};
    return check_sources(build) && scratch_open(&job->scratch, build->report);
}

bool app_job_put_written(app_job_t *job, const char *name,
                         void (*write)(const lower_t *l, FILE *out)) {
    memory_stream_t stream;
    write(job->lowered, memory_stream_open(&stream));
    const char *text = memory_stream_close(&stream, job->arena);
    job->generated = arena_format(job->arena, "%s%s", job->generated, text);
    return scratch_put(&job->scratch, name, text, stream.length);
}

bool app_job_put_ui(app_job_t *job) {
    const char *name = job->lowered->model->name;
    return scratch_put_headers(&job->scratch) &&
           app_job_put_written(job, "library.c", write_library) &&
           app_job_put_written(job, arena_format(job->arena, "%s_ui.h", name), app_write_header) &&
           app_job_put_written(job, arena_format(job->arena, "%s_ui.c", name), emit_source);
}

/* The preview shows messages from the first error on, and a linker's
 * causes do not call themselves errors, so there ours comes first. */
bool app_job_run_compiler(app_job_t *job, const char *const *arguments, const char *source) {
    app_build_t *build = job->build;
    const char *said;
    const c_compiler_result_t result =
        c_compiler_run(&job->scratch, build->compiler, arguments, source == NULL, &said);
    if (result == C_COMPILER_MISSING) {
        report_error(build->report, (location_t){0},
                     "'--app' needs a C compiler: install gcc, or name one in CC");
    } else if (result == C_COMPILER_FAILED && source == NULL) {
        report_error(build->report, (location_t){0},
                     "the application does not link; it must define every callback, and no 'main'");
    }
    fputs(said, build->messages);
    if (result == C_COMPILER_FAILED && source != NULL) {
        report_error(build->report, (location_t){0}, "'%s' does not compile", source);
    }
    build->has_warnings |= result == C_COMPILER_OK && *said != '\0';
    return result == C_COMPILER_OK;
}

static bool compile_source(app_job_t *job, size_t number) {
    const char *path = job->build->sources.at[number];
    const char *object = scratch_path(&job->scratch, arena_format(job->arena, "app%zu.o", number));
    const char *const arguments[] = {
        "-g",
        "-I",
        job->scratch.path,
        "-MMD",
        "-MF",
        scratch_path(&job->scratch, "inputs"),
        "-c",
        arena_format(job->arena, "%s%s", *path == '-' ? "./" : "", path),
        "-o",
        object,
        NULL};
    const bool compiled = app_job_run_compiler(job, arguments, path);
    c_compiler_add_inputs(&job->scratch, scratch_get(&job->scratch, "inputs").bytes,
                          job->build->inputs);
    LIST_ADD(job->arena, job->link_arguments, object);
    return compiled;
}

bool app_job_compile_sources(app_job_t *job) {
    bool going = true;
    for (size_t i = 0; going && i < job->build->sources.count; i++) {
        going = compile_source(job, i);
    }
    return going;
}
