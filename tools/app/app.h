/* A UI that runs as generated C with the user's application, on a board in this process. */
#ifndef TOOLS_APP_APP_H
#define TOOLS_APP_APP_H

#include "layouts/compiler/lower/host.h"
#include "tools/app/process.h"
#include "tools/app/program.h"

#include <fascia/storage.h>

typedef struct {
    const fascia_board_t *board;
    const fascia_storage_t *storage; /* may be NULL */
    /* Lets time pass that the process has slept by itself. */
    void (*sleep_us)(void *context, uint64_t us);
    void *context;
    /* From host_start. It never runs: each call leaves the values and the open pages in it, to be
     * read. Its hooks hear of the callbacks before the application does. */
    fascia_ui_t *mirror;
} app_setup_t;

typedef struct {
    const app_program_t *program;
    app_setup_t setup;
    process_t process;
    bool *is_scripted; /* each list whose entries are the hooks', and not the application's */
    bool is_settled, is_fed, display_failed; /* after the last call */
    fascia_app_message_t sent, received;
} app_t;

/* Set `process.out` before the boot. */
app_t *app_new(const app_program_t *program);

/* Starts a new process, so the application's variables start again too. */
void app_boot(app_t *app, const app_setup_t *setup);
void app_stop(app_t *app);

/* Such as "crashed in NAME_on_start (Aborted)", or NULL. Until the next boot, calls do nothing. */
const char *app_failure(const app_t *app);

/* A call of tools/app/child/protocol.h that takes a number at most. Returns its result. */
int32_t app_call(app_t *app, fascia_app_kind_t kind, int32_t number);

/* Runs the steps that are due, and polls. While nothing happens it goes on, for less than
 * `ahead_us`. Returns how long to sleep. */
uint32_t app_poll(app_t *app, uint32_t ahead_us, bool holds_steps);

/* `text` is NULL unless the value is one. */
void app_set_value(app_t *app, value_ref_t element, int32_t number, const char *text);

/* Gives the process the values and the open pages that the mirror has been given. */
void app_restore(app_t *app);

#endif
