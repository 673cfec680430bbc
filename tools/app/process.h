/* The application's process. Whatever it does, it cannot harm the command. */
#ifndef TOOLS_APP_PROCESS_H
#define TOOLS_APP_PROCESS_H

#include "tools/app/child/protocol.h"
#include "tools/size/scratch.h"

#include <sys/types.h>

enum { PROCESS_PATIENCE_S = 5, PROCESS_FAILURE_BYTES = 500 };

typedef struct {
    FILE *out;                           /* gets what it prints; set it before the start */
    char failure[PROCESS_FAILURE_BYTES]; /* how it ended, such as "crashed in NAME"; else empty */
    uint32_t untold_us;                  /* how long it had slept by itself when it failed */

    /* The rest is private. */
    pid_t id; /* 0 while none runs */
    int calls[2], answers[2], printed[2];
    FILE *place;
    uint64_t waited_us, looked_us;
} process_t;

/* Its standard error goes to `out` too, unless that is standard output. */
void process_start(process_t *process, file_content_t executable);

/* Lets it leave by itself if it will. Does nothing if none runs. */
void process_stop(process_t *process);

/* A call gives it PROCESS_PATIENCE_S anew, and an answer does not. */
void process_send(process_t *process, const fascia_app_message_t *message, bool is_call);

/* False once it has failed. */
bool process_receive(process_t *process, fascia_app_message_t *message);

/* Ends it, for a reason that the caller has found. */
void process_fail(process_t *process, const char *how);

#endif
