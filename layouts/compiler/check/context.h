/* What the parts of the check share. */
#ifndef LAYOUTS_COMPILER_CHECK_CONTEXT_H
#define LAYOUTS_COMPILER_CHECK_CONTEXT_H

#include "layouts/compiler/check/solver.h"
#include "layouts/compiler/lower/lower.h"

typedef struct {
    lower_t *l;
    arena_t *arena;
    const model_t *model;
    report_t *report;
    solver_t *solver;
    struct simulation *simulation;
    size_t language;
    bool warns;
} check_t;

/* scene.c: one frame, drawn by the runtime on an emulated module. */
typedef struct {
    const page_t *page;   /* may be NULL under a toast */
    const toast_t *toast; /* may be NULL */
    claims_t claims;
    assignments_t wanted; /* each is used if the claims allow it; a text is filled */
    size_t cursor, top;   /* of the page's frame */
    uint32_t shown_ms;    /* for how long the page has shown */
    bool editing;
    bool is_empty;      /* a list, which otherwise holds its samples */
    bool is_locked_out; /* a PIN page, after a wrong try */
} scene_t;

enum { SELECTED_ROW = -1 };

void scene_require(check_t *c, scene_t *scene, const condition_t *condition);
/* Wants each value of the phrase at its widest. */
void scene_widen(check_t *c, scene_t *scene, const phrase_t *phrase, const condition_t *condition);
fascia_ui_t *scene_draw(check_t *c, const scene_t *scene);
/* Adds some rows of the scene to the last message, if that is shown. */
void scene_show(check_t *c, const scene_t *scene, int first_row, int rows);

/* widest.c: as value_widest, among the settings that the condition allows. */
widest_t widest_when(check_t *c, const placeholder_t *placeholder, const condition_t *condition);
/* Adds the claims under which the value shows in that unit, which is as in widest_t. */
void claim_unit(check_t *c, claims_t *claims, const value_t *value, size_t unit);
int part_width_when(check_t *c, const part_t *part, const condition_t *condition);
/* Of all its lines together. */
int phrase_width_when(check_t *c, const phrase_t *phrase, const condition_t *condition);

/* box.c: lines of text in a region, which cuts what is beyond it. */
typedef struct {
    const char *what; /* such as "title" */
    const phrase_t *phrase;
    int row, width, height;
    int shown_rows;    /* in the picture, if not `height` */
    bool is_bracketed; /* so the spaces at its end take room too */
    const condition_t *condition;
    scene_t scene;
} box_t;

void box_check(check_t *c, box_t box);
/* For text that moves: only that each number or choice can be seen whole. */
bool box_check_values(check_t *c, box_t box);
/* For text that wraps at run time. */
void box_check_flowing(check_t *c, box_t box);
void report_too_wide(check_t *c, location_t place, const value_t *value, widest_t widest,
                     const char *what, int room);
const char *plural(check_t *c, int count, const char *noun);

/* keys.c */
typedef LIST_OF(const command_t *) commands_t;
/* Of the entries of `keys` that can fire on that page. */
commands_t key_commands(check_t *c, const page_t *page);
/* Whether the panel sends the event, and the entries of `keys` ever leave it to the page. */
bool key_reaches_page(check_t *c, const page_t *page, fascia_event_t event);
/* The first entry that takes a press of that key on the page, or NULL. */
const binding_t *key_taking(check_t *c, const page_t *page, fascia_event_t event);

/* For the current language. */
void fit_check(check_t *c);
void texts_check(check_t *c);
void slots_check(check_t *c);
/* Raises each page's entry to its demand. */
void slots_measure(check_t *c, size_t *demands);

/* For any language. */
void overlaps_check(check_t *c);
void keys_check(check_t *c);
void reachability_check(check_t *c);

#endif
