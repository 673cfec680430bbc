#include "tools/app/program.h"

#include "embedded/app_child_files.h"
#include "tools/app/glue.h"

#include <string.h>

/* Only the first depends on the UI. */
static const char *const own_sources[APP_OWN_OBJECTS] = {"glue.c", "library.c",
                                                         "tools/app/child/main.c"};

static bool put_sources(app_job_t *job) {
    bool written = app_job_put_ui(job);
    for (const embedded_file_t *file = app_child_files; written && file->name != NULL; file++) {
        written = scratch_put(&job->scratch, file->name, file->bytes, file->size);
    }
    return written && app_job_put_written(job, "glue.c", app_write_glue);
}

/* The user's flags apply, as some change the shape of types, but not the warnings among them. -Og
 * is the quickest level for the runtime, most of which is dropped. */
static bool compile_own(app_job_t *job, app_program_t *program, size_t number) {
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
        earlier != NULL && (number > 0 || strcmp(earlier->generated, job->generated) == 0);
    LIST_ADD(job->arena, job->link_arguments, object);
    const bool made = is_known
                          ? scratch_put(&job->scratch, name, earlier->own_objects[number].bytes,
                                        earlier->own_objects[number].size)
                          : app_job_run_compiler(job, arguments, own_sources[number]);
    program->own_objects[number] = scratch_get(&job->scratch, name);
    return made;
}

static bool compile_and_link(app_job_t *job, app_program_t *program) {
    bool going = app_job_compile_sources(job);
    for (size_t i = 0; going && i < APP_OWN_OBJECTS; i++) {
        going = compile_own(job, program, i);
    }
    LIST_ADD(job->arena, job->link_arguments, "-o");
    /* Windows would add the ending if it were not there. */
    LIST_ADD(job->arena, job->link_arguments, scratch_path(&job->scratch, "app.exe"));
    LIST_ADD(job->arena, job->link_arguments, NULL);
    going = going && app_job_run_compiler(job, job->link_arguments.at, NULL);
    program->executable = scratch_get(&job->scratch, "app.exe");
    return going;
}

const app_program_t *app_build(app_build_t *build, const lower_t *l) {
    app_job_t job;
    if (!app_job_open(&job, build, l)) {
        return NULL;
    }
    app_program_t *program = ARENA_NEW(l->arena, app_program_t, 1);
    *program = (app_program_t){.lowered = l, .packing = packing_of(l->out)};
    const bool built = put_sources(&job) && compile_and_link(&job, program);
    program->generated = job.generated;
    scratch_close(&job.scratch);
    return built ? program : NULL;
}

int32_t app_ref(const app_program_t *program, const void *row) {
    return (int32_t)program->packing.place[table_at(row)->number];
}
