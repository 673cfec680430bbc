/* `--console` and `--modbus`: a UI's protocols on pseudo-terminals. */
#ifndef TOOLS_PREVIEW_LINKS_H
#define TOOLS_PREVIEW_LINKS_H

#include "tools/play/serial_port.h"
#include "tools/preview/revision.h"
#include "tools/preview/serial_link.h"

/* Starts as zeroes, but for the paths. */
typedef struct {
    serial_link_t of[PROTOCOL_COUNT];
    bool failed; /* for a reason that no change to the UI can mend */
} links_t;

static inline bool links_are_wanted(const links_t *links) {
    return links->of[PROTOCOL_CONSOLE].path != NULL || links->of[PROTOCOL_MODBUS].path != NULL;
}

/* For each revision, before it runs. Opens what is not yet open. Returns NULL, or the error. */
const char *links_prepare(links_t *links, const revision_t *revision);
void links_close(links_t *links);

/* Those to wait on. Returns the count. */
size_t links_descriptors(const links_t *links, int descriptors[PROTOCOL_COUNT]);

/* As revision_poll, and answers what has come. */
uint64_t links_poll(const links_t *links, revision_t *revision);

#endif
