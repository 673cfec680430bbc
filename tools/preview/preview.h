/* A UI live in the terminal, which follows its files as they are saved. */
#ifndef TOOLS_PREVIEW_PREVIEW_H
#define TOOLS_PREVIEW_PREVIEW_H

#include "drivers/terminal/view.h"
#include "tools/play/elements.h"
#include "tools/preview/links.h"
#include "tools/preview/recorder.h"
#include "tools/preview/revision.h"
#include "tools/preview/watch.h"

enum { PREVIEW_NOTES = 6, PREVIEW_LINE_SIZE = 400 };

typedef enum { FOCUS_PANEL, FOCUS_VALUES } focus_t;

typedef struct {
    char text[PREVIEW_LINE_SIZE];
    unsigned times;
} preview_note_t;

typedef struct {
    /* What the command line asked for. The keys change the module. */
    revision_request_t request;
    const char *wiring; /* of a real module, or NULL */
    links_t links;
    recorder_t recorder;

    revision_t *revision; /* the last good revision, or NULL */
    revision_t *broken;   /* a later one that failed, or NULL */
    elements_t elements;
    device_t device;
    bool device_is_open, device_failed;
    bool corrupted; /* so the module's rules cannot be kept */
    watch_t watch;
    uint64_t stepped_us; /* the real time of the last step */

    canvas_t canvas;
    view_style_t largest_style, style;
    focus_t focus;
    size_t chosen; /* among the elements */
    bool shows_warnings, is_building;
    bool prompting;
    char prompt[PREVIEW_LINE_SIZE];
    const char *step_error;              /* why the last step failed; in the revision's arena */
    preview_note_t notes[PREVIEW_NOTES]; /* the latest first */
    FILE *actions;
} preview_t;

/* preview.c */
/* Reads the files and, if they are good, runs that in place of what ran before. */
bool preview_load(preview_t *preview);
/* Plays and records one line of a script. */
void preview_step(preview_t *preview, const char *text);
/* Records a step with the pause before it; NULL ends the recording. */
void preview_record(preview_t *preview, const script_line_t *line);
void preview_note(preview_t *preview, const char *format, ...)
    __attribute__((format(printf, 2, 3)));
/* Prints lines, with nothing in them that a terminal would obey. */
void preview_print_safely(arena_t *arena, const char *text, FILE *out);
void preview_free(preview_t *preview);

/* keys.c: false to leave. */
bool preview_handle_key(preview_t *preview, keypress_t key);

/* draw.c: returns the real time at which the picture next changes by itself. */
uint64_t preview_draw(preview_t *preview);

/* draw.c: preview_load, which first says that it builds, if there is C to build. */
bool preview_load_visibly(preview_t *preview);

/* main_loop.c: runs on the open terminal until the user leaves, or the device cannot be opened. */
void preview_run(preview_t *preview);

/* headless.c: serves the links with no terminal, until a signal comes. False after an error. */
bool preview_run_headless(preview_t *preview);

#endif
