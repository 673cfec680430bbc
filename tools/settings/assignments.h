/* The settings that `--set ID=VALUE` asks for. */
#ifndef TOOLS_SETTINGS_ASSIGNMENTS_H
#define TOOLS_SETTINGS_ASSIGNMENTS_H

#include "layouts/compiler/lower/host.h"

typedef struct {
    location_t place; /* of the VALUE */
    value_ref_t element;
    int32_t number;
    const char *text;
} assignment_t;

typedef LIST_OF(assignment_t) assignments_t;

/* Adds one, or reports why not. */
void assignments_read(const lower_t *l, const char *argument, assignments_t *assignments);

/* Their order does not matter, even if one is the limit of another. Warns of each other saved
 * value that they move. */
void assignments_apply(const lower_t *l, assignments_t assignments, fascia_ui_t *ui);

/* Reports each that the UI does not hold exactly, since the runtime clamps and cuts in silence. */
void assignments_check(const lower_t *l, assignments_t assignments, fascia_ui_t *ui);

#endif
