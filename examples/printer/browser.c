/* The list of files, on a card with folders. Leaving a folder puts the cursor back on it. */
#include "printer_ui.h"

#include <stddef.h>

typedef struct card_entry {
    const char *name;
    const struct card_entry *entries; /* NULL for a file */
    uint16_t count;
} card_entry_t;

#define FOLDER(name, entries)                                                                      \
    { name, entries, sizeof(entries) / sizeof *(entries) }

/* A printer would read these from its card. */
static const card_entry_t gears[] = {{.name = "gear_12.gcode"}, {.name = "gear_36.gcode"}};
static const card_entry_t parts[] = {{.name = "hook.gcode"}, FOLDER("gears/", gears)};
static const card_entry_t top[] = {{.name = "benchy.gcode"},
                                   {.name = "calibration_cube_20mm.gcode"},
                                   {.name = "gehäuse.gcode"},
                                   FOLDER("parts/", parts)};
static const card_entry_t card = FOLDER("", top);

enum { MAX_FOLDER_DEPTH = 4 };

/* The entry that was picked in each folder on the way down. */
static uint16_t path[MAX_FOLDER_DEPTH];
static uint8_t depth;

static const card_entry_t *open_folder(void) {
    const card_entry_t *folder = &card;
    for (uint8_t level = 0; level < depth; level++) {
        folder = &folder->entries[path[level]];
    }
    return folder;
}

void printer_on_read_card(printer_t *ui) {
    (void)ui;
    depth = 0;
}

uint16_t printer_on_count_files(printer_t *ui) {
    return printer_get_card(ui) ? open_folder()->count : 0;
}

const char *printer_on_name_files(printer_t *ui, uint16_t index) {
    (void)ui;
    return open_folder()->entries[index].name;
}

void printer_on_pick_files(printer_t *ui, uint16_t index) {
    if (open_folder()->entries[index].entries == NULL) {
        printer_set_progress(ui, 0); /* `into` has put the file's name in `job` */
        return;
    }
    if (depth < MAX_FOLDER_DEPTH) {
        path[depth++] = index;
        index = 0;
    }
    printer_move_cursor_files(ui, index); /* which also drops the list's `then` */
}

bool printer_on_back_files(printer_t *ui) {
    if (depth == 0 || !printer_get_card(ui)) {
        return false;
    }
    printer_move_cursor_files(ui, path[--depth]);
    return true;
}
