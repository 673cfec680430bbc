/* A folder that is written again and again. A list in it, `.fascia-export`, holds the checksum of
 * each file as it was written, so that a file that has dropped out can be removed, and one that a
 * person has changed is never lost. */
#ifndef TOOLS_EXPORT_FOLDER_H
#define TOOLS_EXPORT_FOLDER_H

#include "layouts/compiler/read/names.h"
#include "tools/output/batch.h"

/* What to do with a file that is not as it was left. */
typedef enum { CHANGED_IS_ERROR, CHANGED_IS_KEPT, CHANGED_IS_REPLACED } if_changed_t;

typedef struct {
    const char *path;
    batch_t batch;
    names_t listed, put; /* by name within the folder; `listed` holds checksums as text */
    FILE *list;
} folder_t;

void folder_open(folder_t *folder, report_t *report, const char *path);
void folder_put(folder_t *folder, const char *name, const char *bytes, size_t size,
                if_changed_t if_changed);

/* Writes everything, or after an error nothing. */
bool folder_commit(folder_t *folder);

#endif
