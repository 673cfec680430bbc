#include "tools/app/program.h"

#include "embedded/app_child_files.h"
#include "embedded/exported_files.h"
#include "layouts/compiler/emit/emit.h"
#include "layouts/compiler/read/source.h"
#include "tools/app/c_compiler.h"
#include "tools/app/glue.h"
#include "tools/output/memory_stream.h"

#include <string.h>

/* Only the first depends on the UI. */
static const char *const own_sources[APP_OWN_OBJECTS] = {"glue.c", "library.c",
                                                         "tools/app/child/main.c"};

typedef struct {
    app_build_t *build;
    app_program_t *program;
    arena_t *arena;
    scratch_t scratch;
    LIST_OF(const char *) link_arguments;
} job_t;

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

static bool put_written(job_t *job, const char *name, void (*write)(const lower_t *l, FILE *out)) {
    memory_stream_t stream;
    write(job->program->lowered, memory_stream_open(&stream));
    const char *text = memory_stream_close(&stream, job->arena);
    job->program->generated = arena_format(job->arena, "%s%s", job->program->generated, text);
    return scratch_put(&job->scratch, name, text, stream.length);
}

static bool put_sources(job_t *job) {
    const char *name = job->program->lowered->model->name;
    bool written = scratch_put_headers(&job->scratch);
    for (const embedded_file_t *file = app_child_files; written && file->name != NULL; file++) {
        written = scratch_put(&job->scratch, file->name, file->bytes, file->size);
    }
    return written && put_written(job, "library.c", write_library) &&
           put_written(job, arena_format(job->arena, "%s_ui.h", name), app_write_header) &&
           put_written(job, arena_format(job->arena, "%s_ui.c", name), emit_source) &&
           put_written(job, "glue.c", app_write_glue);
}

/* `source` is NULL for the link. The preview shows messages from the first error on, and a linker's
 * causes do not call themselves errors, so there ours comes first. */
static bool run_compiler(job_t *job, const char *const *arguments, const char *source) {
    app_build_t *build = job->build;
    const char *said;
    const c_compiler_result_t result =
        c_compiler_run(&job->scratch, arguments, source == NULL, &said);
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

static bool compile_users(job_t *job, size_t number) {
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
    const bool compiled = run_compiler(job, arguments, path);
    c_compiler_add_inputs(&job->scratch, scratch_get(&job->scratch, "inputs").bytes,
                          job->build->inputs);
    LIST_ADD(job->arena, job->link_arguments, object);
    return compiled;
}

/* The user's flags apply, as some change the shape of types, but not the warnings among them. -Og
 * is the quickest level for the runtime, most of which is dropped. */
static bool compile_own(job_t *job, size_t number) {
    const app_program_t *earlier = job->build->earlier;
    const char *name = arena_format(job->arena, "own%zu.o", number);
    const char *object = scratch_path(&job->scratch, name);
    const char *const arguments[] = {"-std=gnu11",
                                     "-Og",
                                     "-w",
                                     "-I",
                                     job->scratch.path,
                                     "-c",
                                     scratch_path(&job->scratch, own_sources[number]),
                                     "-o",
                                     object,
                                     NULL};
    const bool is_known =
        earlier != NULL && (number > 0 || strcmp(earlier->generated, job->program->generated) == 0);
    LIST_ADD(job->arena, job->link_arguments, object);
    const bool made = is_known
                          ? scratch_put(&job->scratch, name, earlier->own_objects[number].bytes,
                                        earlier->own_objects[number].size)
                          : run_compiler(job, arguments, own_sources[number]);
    job->program->own_objects[number] = scratch_get(&job->scratch, name);
    return made;
}

static bool compile_and_link(job_t *job) {
    bool going = true;
    for (size_t i = 0; going && i < job->build->sources.count; i++) {
        going = compile_users(job, i);
    }
    for (size_t i = 0; going && i < APP_OWN_OBJECTS; i++) {
        going = compile_own(job, i);
    }
    LIST_ADD(job->arena, job->link_arguments, "-o");
    /* Windows would add the ending if it were not there. */
    LIST_ADD(job->arena, job->link_arguments, scratch_path(&job->scratch, "app.exe"));
    LIST_ADD(job->arena, job->link_arguments, NULL);
    going = going && run_compiler(job, job->link_arguments.at, NULL);
    job->program->executable = scratch_get(&job->scratch, "app.exe");
    return going;
}

const app_program_t *app_build(app_build_t *build, const lower_t *l) {
    job_t job = {
        .build = build, .program = ARENA_NEW(l->arena, app_program_t, 1), .arena = l->arena};
    *job.program = (app_program_t){.lowered = l, .packing = packing_of(l->out), .generated = ""};
    if (!check_sources(build) || !scratch_open(&job.scratch, build->report)) {
        return NULL;
    }
    const bool built = put_sources(&job) && compile_and_link(&job);
    scratch_close(&job.scratch);
    return built ? job.program : NULL;
}

int32_t app_ref(const app_program_t *program, const void *row) {
    return (int32_t)program->packing.place[table_at(row)->number];
}
