/* A report whose messages are kept as text, to be shown later. */
#ifndef TOOLS_PREVIEW_TRANSCRIPT_H
#define TOOLS_PREVIEW_TRANSCRIPT_H

#include "layouts/compiler/read/report.h"

/* It must not move while it is open. */
typedef struct {
    report_t *report;
    FILE *stream;
    char *text;
    size_t length;
} transcript_t;

report_t *transcript_open(transcript_t *transcript, arena_t *arena);

/* Returns the messages, in the arena. The report must not be told anything more. */
const char *transcript_close(transcript_t *transcript);

#endif
