/* A pseudo-terminal that other programs open as a serial port, through a symbolic link. */
#ifndef TOOLS_PREVIEW_SERIAL_LINK_H
#define TOOLS_PREVIEW_SERIAL_LINK_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SERIAL_LINK_NAME_BYTES = 128 };

/* Starts as zeroes, but for `path`. */
typedef struct {
    const char *path; /* of the link; NULL if none was asked for */
    bool is_open;
    int master, slave;
    char device[SERIAL_LINK_NAME_BYTES];
} serial_link_t;

/* Returns NULL, or why it failed. Of what is at that path, it replaces only a link that an earlier
 * preview may have left. */
const char *serial_link_open(serial_link_t *link);
bool serial_link_is_replaced(const serial_link_t *link);
void serial_link_close(serial_link_t *link);

/* Takes what has come, and then what follows with no pause of `pause_ms`. Returns the count. */
size_t serial_link_read(const serial_link_t *link, uint8_t *bytes, size_t room, int pause_ms);

/* As on a wire, what nobody reads is lost in the end. */
void serial_link_write(const serial_link_t *link, const uint8_t *bytes, size_t count);
void serial_link_drop_unread(const serial_link_t *link);

#endif
