#include "tools/preview/links.h"

/* A pseudo-terminal has no baud rate, so a frame ends as it would at 9600. */
enum { FRAME_PAUSE_MS = 4, BATCH_BYTES = 1024 };

const char *links_prepare(links_t *links, const revision_t *revision) {
    static const char *const lacks[PROTOCOL_COUNT] = {
        [PROTOCOL_CONSOLE] = "'--console' needs a UI with 'remote: {console: true}'",
        [PROTOCOL_MODBUS] = "'--modbus' needs a UI with a station, as in 'remote: {modbus: 1}'",
    };
    const remote_t *remote = &revision_model(revision)->remote;
    const bool has[PROTOCOL_COUNT] = {remote->console, remote->modbus};
    for (protocol_t protocol = 0; protocol < PROTOCOL_COUNT; protocol++) {
        if (links->of[protocol].path != NULL && !has[protocol]) {
            return lacks[protocol];
        }
    }
    for (protocol_t protocol = 0; protocol < PROTOCOL_COUNT; protocol++) {
        serial_link_t *link = &links->of[protocol];
        if (link->path == NULL || link->is_open) {
            continue;
        }
        const char *cause = serial_link_open(link);
        if (cause == NULL && serial_link_is_replaced(&links->of[PROTOCOL_CONSOLE])) {
            cause = "it is also the console's";
        }
        if (cause != NULL) {
            links->failed = true;
            return arena_format(revision->arena, "cannot make the link '%s': %s", link->path,
                                cause);
        }
    }
    return NULL;
}

void links_close(links_t *links) {
    for (protocol_t protocol = 0; protocol < PROTOCOL_COUNT; protocol++) {
        serial_link_close(&links->of[protocol]);
    }
}

size_t links_descriptors(const links_t *links, int descriptors[PROTOCOL_COUNT]) {
    size_t count = 0;
    for (protocol_t protocol = 0; protocol < PROTOCOL_COUNT; protocol++) {
        if (links->of[protocol].is_open) {
            descriptors[count++] = links->of[protocol].master;
        }
    }
    return count;
}

/* A frame must be written whole. */
typedef struct {
    const serial_link_t *link; /* NULL to drop the bytes */
    uint8_t bytes[BATCH_BYTES];
    size_t count;
} answer_t;

static void send_answer(answer_t *answer) {
    if (answer->link != NULL) {
        serial_link_write(answer->link, answer->bytes, answer->count);
    }
    answer->count = 0;
}

static void add_to_answer(void *context, uint8_t byte) {
    answer_t *answer = context;
    answer->bytes[answer->count++] = byte;
    if (answer->count == sizeof answer->bytes) {
        send_answer(answer);
    }
}

/* Every size of display gets the bytes, and the first answers. */
static void serve(const serial_link_t *link, protocol_t protocol, revision_t *revision) {
    uint8_t bytes[BATCH_BYTES];
    const size_t count = serial_link_read(link, bytes, sizeof bytes,
                                          protocol == PROTOCOL_MODBUS ? FRAME_PAUSE_MS : 0);
    if (count > 0) {
        revision_wake(revision);
        (void)revision_poll(revision); /* which brings the clocks up to date */
        revision_wake(revision);
    }
    if (count > 0 && protocol == PROTOCOL_MODBUS) {
        serial_link_drop_unread(link);
    }
    for (size_t i = 0; i < revision->count; i++) {
        answer_t answer = {.link = i == 0 ? link : NULL};
        serial_port_exchange(&revision->instances[i]->rig, protocol, bytes, count, add_to_answer,
                             &answer);
        send_answer(&answer);
    }
}

uint64_t links_poll(const links_t *links, revision_t *revision) {
    uint64_t due_us = revision_poll(revision);
    for (protocol_t protocol = 0; protocol < PROTOCOL_COUNT; protocol++) {
        if (links->of[protocol].is_open) {
            serve(&links->of[protocol], protocol, revision);
            due_us = revision->instances[0]->due_us < due_us ? 0 : due_us;
        }
    }
    return due_us;
}
