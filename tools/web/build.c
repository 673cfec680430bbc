/* Has clang build the UI, the application and the board as WebAssembly. */
#include "embedded/font_table_files.h"
#include "embedded/web_board_files.h"
#include "tools/app/c_compiler.h"
#include "tools/app/job.h"
#include "tools/web/web.h"

#include <string.h>

static const char compiler[] = "clang --target=wasm32-wasi -Os";

/* With the stack first, an overflow is a crash and overwrites nothing. Two functions of one name
 * would otherwise be only a warning. */
static const char link_flags[] = "-Wl,--export-dynamic,--export=malloc,--export=free,--strip-all,"
                                 "--stack-first,-z,stack-size=1048576,--fatal-warnings";

/* So that a missing package is not taken for an error in the application. */
static bool has_tools(app_job_t *job) {
    static const char probe[] = "#include <stdio.h>\nint main(void) { return puts(\"\"); }\n";
    const scratch_t *scratch = &job->scratch;
    const char *const arguments[] = {"-w", scratch_path(scratch, "probe.c"), "-o",
                                     scratch_path(scratch, "probe.wasm"), NULL};
    const char *said = "";
    if (!scratch_put(scratch, "probe.c", probe, strlen(probe))) {
        return false;
    }
    if (c_compiler_run(scratch, compiler, arguments, true, &said) == C_COMPILER_OK) {
        return true;
    }
    fputs(said, job->build->messages);
    report_error(scratch->report, (location_t){0},
                 "a web page needs a clang that builds WebAssembly; on Debian, install clang lld "
                 "wasi-libc libclang-rt-dev-wasm32");
    return false;
}

static void add_source(app_job_t *job, const char *name) {
    LIST_ADD(job->arena, job->link_arguments, scratch_path(&job->scratch, name));
}

static bool add_embedded(app_job_t *job, const embedded_file_t *files) {
    bool written = true;
    for (const embedded_file_t *file = files; written && file->name != NULL; file++) {
        written = scratch_put(&job->scratch, file->name, file->bytes, file->size);
        if (strcmp(strrchr(file->name, '.'), ".c") == 0) {
            add_source(job, file->name);
        }
    }
    return written;
}

static bool add_written(app_job_t *job, const char *name,
                        void (*write)(const lower_t *l, FILE *out)) {
    add_source(job, name);
    return app_job_put_written(job, name, write);
}

static bool compile_and_link(app_job_t *job) {
    const char *const flags[] = {"-std=gnu11",
                                 "-w",
                                 "-I",
                                 job->scratch.path,
                                 "-mexec-model=reactor",
                                 link_flags,
                                 "-o",
                                 scratch_path(&job->scratch, "panel.wasm"),
                                 NULL};
    add_source(job, "library.c");
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++) {
        LIST_ADD(job->arena, job->link_arguments, flags[i]);
    }
    return app_job_run_compiler(job, job->link_arguments.at, NULL);
}

file_content_t web_build(const lower_t *l, paths_t app, paths_t *inputs) {
    app_build_t build = {.report = l->report,
                         .sources = app,
                         .compiler = compiler,
                         .messages = stderr,
                         .inputs = inputs};
    app_job_t job;
    file_content_t wasm = {0};
    if (!app_job_open(&job, &build, l)) {
        return wasm;
    }
    if (has_tools(&job) && app_job_put_ui(&job) && app_job_compile_sources(&job) &&
        add_written(&job, "glue.c", app.count > 0 ? web_write_glue : web_write_glue_without_app) &&
        add_written(&job, "hints.c", web_write_hints) && add_embedded(&job, web_board_files) &&
        add_embedded(&job, font_table_files) && compile_and_link(&job)) {
        wasm = scratch_get(&job.scratch, "panel.wasm");
    }
    scratch_close(&job.scratch);
    return wasm;
}
