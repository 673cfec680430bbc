#include "tools/preview/serial_link.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <termios.h>
#include <unistd.h>

static bool make_raw(int terminal) {
    struct termios modes;
    if (tcgetattr(terminal, &modes) != 0) {
        return false;
    }
    modes.c_iflag = 0;
    modes.c_oflag = 0;
    modes.c_lflag = 0;
    modes.c_cflag = (modes.c_cflag & ~(tcflag_t)(CSIZE | PARENB)) | CS8 | CREAD | CLOCAL;
    modes.c_cc[VMIN] = 1;
    modes.c_cc[VTIME] = 0;
    return tcsetattr(terminal, TCSANOW, &modes) == 0;
}

/* The far end stays open here too, or the terminal would hang up between two clients. */
static bool open_terminal(serial_link_t *link) {
    link->slave = -1;
    link->master = posix_openpt(O_RDWR | O_NOCTTY);
    if (link->master < 0 || grantpt(link->master) != 0 || unlockpt(link->master) != 0) {
        return false;
    }
    const char *device = ptsname(link->master);
    if (device == NULL) {
        return false;
    }
    (void)snprintf(link->device, sizeof link->device, "%s", device);
    link->slave = open(link->device, O_RDWR | O_NOCTTY | O_CLOEXEC);
    return link->slave >= 0 && make_raw(link->slave) &&
           fcntl(link->master, F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(link->master, F_SETFL, O_NONBLOCK) == 0;
}

/* Empty if it is no link. */
static const char *target_of(const char *path, char target[SERIAL_LINK_NAME_BYTES]) {
    const ssize_t length = readlink(path, target, SERIAL_LINK_NAME_BYTES - 1);
    target[length > 0 ? length : 0] = '\0';
    return target;
}

/* Pseudo-terminals have one name but for a number. */
static bool leads_to_a_pseudo_terminal(const serial_link_t *link) {
    static const char digits[] = "0123456789";
    char target[SERIAL_LINK_NAME_BYTES];
    const size_t stem = strcspn(link->device, digits);
    return strncmp(target_of(link->path, target), link->device, stem) == 0 &&
           strspn(target + stem, digits) == strlen(target + stem);
}

static void close_terminal(const serial_link_t *link) {
    if (link->slave >= 0) {
        (void)close(link->slave);
    }
    if (link->master >= 0) {
        (void)close(link->master);
    }
}

const char *serial_link_open(serial_link_t *link) {
    const bool has_terminal = open_terminal(link);
    if (has_terminal && leads_to_a_pseudo_terminal(link)) {
        (void)unlink(link->path);
    }
    link->is_open = has_terminal && symlink(link->device, link->path) == 0;
    if (link->is_open) {
        return NULL;
    }
    const char *cause = errno == EEXIST ? "something else has that name" : strerror(errno);
    close_terminal(link);
    return cause;
}

bool serial_link_is_replaced(const serial_link_t *link) {
    char target[SERIAL_LINK_NAME_BYTES];
    return link->is_open && strcmp(target_of(link->path, target), link->device) != 0;
}

void serial_link_close(serial_link_t *link) {
    if (link->is_open) {
        if (!serial_link_is_replaced(link)) {
            (void)unlink(link->path);
        }
        close_terminal(link);
        link->is_open = false;
    }
}

static bool more_comes(int descriptor, int within_ms) {
    fd_set ready;
    FD_ZERO(&ready);
    FD_SET(descriptor, &ready);
    struct timeval timeout = {.tv_usec = (suseconds_t)within_ms * 1000};
    return select(descriptor + 1, &ready, NULL, NULL, &timeout) > 0;
}

size_t serial_link_read(const serial_link_t *link, uint8_t *bytes, size_t room, int pause_ms) {
    size_t count = 0;
    ssize_t got;
    do {
        got = read(link->master, bytes + count, room - count);
        count += got > 0 ? (size_t)got : 0;
    } while (got > 0 && count < room && more_comes(link->master, pause_ms));
    return count;
}

void serial_link_write(const serial_link_t *link, const uint8_t *bytes, size_t count) {
    for (ssize_t put; count > 0 && (put = write(link->master, bytes, count)) > 0;) {
        bytes += put;
        count -= (size_t)put;
    }
}

void serial_link_drop_unread(const serial_link_t *link) {
    (void)tcflush(link->slave, TCIFLUSH);
}
