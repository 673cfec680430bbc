/* A model of a terminal's screen, for the control sequences that Fascia sends. Every character
 * takes one cell. */
#ifndef TESTS_SUPPORT_VT_H
#define TESTS_SUPPORT_VT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { VT_MAX_COLUMNS = 200, VT_MAX_ROWS = 100 };

/* A colour is 0xRRGGBB, an index with VT_INDEXED, or VT_DEFAULT. */
enum { VT_DEFAULT = -1, VT_INDEXED = 0x1000000 };

typedef struct {
    uint32_t code_point; /* 0 where nothing was written */
    int32_t ink, paper;
} vt_cell_t;

typedef struct {
    int columns, rows, x, y;
    int32_t ink, paper;
    bool alternate_screen, cursor_hidden, mouse, no_wrap;
    size_t bytes_seen, cells_written; /* the caller may zero them */
    vt_cell_t cells[VT_MAX_ROWS][VT_MAX_COLUMNS];
    char pending[64];
    size_t pending_count;
} vt_t;

void vt_init(vt_t *vt, int columns, int rows);
void vt_feed(vt_t *vt, const char *bytes, size_t count);

/* The screen in UTF-8, each row ended by a newline with no spaces before it. Valid until the next
 * call. */
const char *vt_text(const vt_t *vt);

#endif
