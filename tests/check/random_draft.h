/* Writes one draft of a random UI. A seed always gives the same parts, whatever is cut from them.
 */
#ifndef TESTS_CHECK_RANDOM_DRAFT_H
#define TESTS_CHECK_RANDOM_DRAFT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { MAX_PARTS = 400, MAX_LINES = 4 * MAX_PARTS };

typedef enum {
    ROLE_PAGE,    /* stays */
    ROLE_ELEMENT, /* is left out once `cuts` reaches `size`; a widget moves right until then */
    ROLE_TEXT,    /* loses a piece for each cut, down to one */
} role_t;

typedef struct {
    role_t role;
    size_t parent, end; /* its own parts follow it, up to `end` */
    uint32_t size, cuts;
} draft_part_t;

typedef struct {
    uint64_t seed;
    draft_part_t parts[MAX_PARTS];
    size_t yaml_parts[MAX_LINES], po_parts[MAX_LINES]; /* by line */
} draft_t;

/* As ui.yaml and xx.po. */
void draft_save(draft_t *draft);

#endif
