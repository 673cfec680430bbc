#ifndef _GNU_SOURCE
#define _GNU_SOURCE
#endif

#include <fascia/evdev.h>

#include <errno.h>
#include <fcntl.h>
#include <linux/input.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

typedef fascia_evdev_device_t device_t;

enum {
    US_PER_S = 1000000,
    MAX_STEPS = 100, /* in one event */
    /* A backlog is caught up on in pauses longer than these, which no gesture can tell apart. */
    LONGEST_PRESS_US = 2100000,
    LONGEST_PAUSE_US = 300000,
    PROMPT_US = 4000, /* an event that is read so late is not yet a backlog */
};

static const fascia_evdev_key_t usual_keys[] = {
    {KEY_UP, FASCIA_PIN_UP},        {KEY_DOWN, FASCIA_PIN_DOWN},
    {KEY_LEFT, FASCIA_PIN_LEFT},    {KEY_RIGHT, FASCIA_PIN_RIGHT},
    {KEY_ENTER, FASCIA_PIN_SELECT}, {KEY_KPENTER, FASCIA_PIN_SELECT},
    {KEY_OK, FASCIA_PIN_SELECT},    {KEY_SELECT, FASCIA_PIN_SELECT},
    {BTN_0, FASCIA_PIN_SELECT},     {KEY_ESC, FASCIA_PIN_BACK},
    {KEY_BACK, FASCIA_PIN_BACK},    {0, 0},
};

enum { LONG_BITS = 8 * sizeof(unsigned long) };

static bool has_bit(const unsigned long *bits, unsigned bit) {
    return (bits[bit / LONG_BITS] >> bit % LONG_BITS & 1) != 0;
}

static uint8_t ask_keys(const fascia_evdev_t *evdev, const device_t *device) {
    unsigned long down[KEY_CNT / LONG_BITS + 1] = {0};
    uint8_t pins = 0;
    (void)ioctl(device->descriptor, EVIOCGKEY(sizeof down), down);
    for (const fascia_evdev_key_t *key = evdev->keys; key->pin != 0; key++) {
        if (key->code < KEY_CNT && has_bit(down, key->code)) {
            pins |= key->pin;
        }
    }
    return pins;
}

static void ask_axis(device_t *device) {
    unsigned long axes[ABS_CNT / LONG_BITS + 1] = {0};
    (void)ioctl(device->descriptor, EVIOCGBIT(EV_ABS, sizeof axes), axes);
    device->axis = -1;
    for (unsigned axis = 0; axis < ABS_CNT && device->axis < 0; axis++) {
        struct input_absinfo info = {0};
        if (has_bit(axes, axis) && ioctl(device->descriptor, EVIOCGABS(axis), &info) == 0) {
            device->axis = (int32_t)axis;
            device->position = info.value;
            device->span = (int32_t)((uint32_t)info.maximum - (uint32_t)info.minimum);
        }
    }
}

static int add_device(fascia_evdev_t *evdev, const char *path) {
    if (evdev->count == FASCIA_EVDEV_DEVICES) {
        return E2BIG;
    }
    device_t *device = &evdev->devices[evdev->count];
    device->descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC | O_NOCTTY);
    if (device->descriptor < 0) {
        return errno;
    }
    evdev->count++;
    int clock = CLOCK_MONOTONIC;
    if (ioctl(device->descriptor, EVIOCSCLOCKID, &clock) != 0) {
        return errno;
    }
    device->keys = ask_keys(evdev, device);
    ask_axis(device);
    return 0;
}

fascia_status_t fascia_evdev_open(fascia_evdev_t *evdev, const char *const *paths,
                                  const fascia_evdev_key_t *keys) {
    *evdev = (fascia_evdev_t){.keys = keys != NULL ? keys : usual_keys};
    for (; *paths != NULL; paths++) {
        evdev->error = add_device(evdev, *paths);
        if (evdev->error != 0) {
            fascia_evdev_close(evdev);
            return FASCIA_ERROR;
        }
    }
    return FASCIA_OK;
}

void fascia_evdev_close(fascia_evdev_t *evdev) {
    while (evdev->count > 0) {
        (void)close(evdev->devices[--evdev->count].descriptor);
    }
}

/* The rotary-encoder driver rolls over one short of its maximum; others reach it. */
static int64_t steps_to(device_t *device, int32_t position) {
    const int64_t steps = (int64_t)position - device->position;
    device->position = position;
    if (device->span <= 2 || llabs(steps) * 2 <= device->span) {
        return steps;
    }
    const int64_t around = llabs(steps) < device->span ? device->span - llabs(steps) : 1;
    return steps > 0 ? -around : around;
}

static bool is_fine_wheel(uint16_t code) {
    return code > REL_MISC; /* these repeat a wheel's steps in small parts */
}

static void translate(const fascia_evdev_t *evdev, device_t *device,
                      const struct input_event *event) {
    uint8_t keys = device->keys;
    int64_t steps = 0;
    if (event->type == EV_SYN && event->code == SYN_DROPPED) {
        device->dropping = true;
    } else if (device->dropping) {
        if (event->type == EV_SYN && event->code == SYN_REPORT) {
            device->dropping = false;
            keys = ask_keys(evdev, device);
            ask_axis(device);
        }
    } else if (event->type == EV_REL && !is_fine_wheel(event->code)) {
        steps = event->value;
    } else if (event->type == EV_ABS && event->code == device->axis) {
        steps = steps_to(device, event->value);
    } else if (event->type == EV_KEY) {
        for (const fascia_evdev_key_t *key = evdev->keys; key->pin != 0; key++) {
            if (key->code == event->code) {
                keys = (uint8_t)(event->value != 0 ? keys | key->pin : keys & ~key->pin);
            }
        }
    }
    device->next_us = (int64_t)event->input_event_sec * US_PER_S + (int64_t)event->input_event_usec;
    device->next_keys = keys;
    device->next_steps = llabs(steps) <= MAX_STEPS ? (int32_t)steps
                         : steps > 0               ? MAX_STEPS
                                                   : -MAX_STEPS;
    device->waiting = keys != device->keys || steps != 0;
}

/* Reads each device up to its next change, and returns the one whose change came first, or NULL. */
static device_t *earliest(fascia_evdev_t *evdev) {
    device_t *first = NULL;
    for (device_t *device = evdev->devices; device < evdev->devices + evdev->count; device++) {
        while (!device->waiting) {
            struct input_event event;
            const ssize_t got = read(device->descriptor, &event, sizeof event);
            if (got != (ssize_t)sizeof event) {
                if (got >= 0 || (errno != EAGAIN && errno != EINTR)) {
                    evdev->error = got >= 0 ? ENODEV : errno;
                }
                break;
            }
            translate(evdev, device, &event);
        }
        if (device->waiting && (first == NULL || device->next_us < first->next_us)) {
            first = device;
        }
    }
    return first;
}

static uint8_t keys_down(const fascia_evdev_t *evdev) {
    uint8_t keys = 0;
    for (uint8_t i = 0; i < evdev->count; i++) {
        keys |= evdev->devices[i].keys;
    }
    return keys;
}

/* Takes the device's change if its time has come. Otherwise returns the microseconds until then. */
static int64_t take(fascia_evdev_t *evdev, device_t *device) {
    struct timespec now;
    (void)clock_gettime(CLOCK_MONOTONIC, &now);
    const int64_t age_us = (int64_t)now.tv_sec * US_PER_S + now.tv_nsec / 1000 - device->next_us;
    const int64_t spare_us = device->next_us - evdev->last_us -
                             (keys_down(evdev) != 0 ? LONGEST_PRESS_US : LONGEST_PAUSE_US);
    const int64_t lag_us = evdev->lag_us - (spare_us > 0 ? spare_us : 0);
    if (age_us < lag_us) {
        return lag_us - age_us;
    }
    evdev->lag_us = age_us - PROMPT_US > lag_us ? age_us - PROMPT_US : lag_us;
    evdev->last_us = device->next_us;
    evdev->transitions = 4 * device->next_steps;
    device->keys = device->next_keys;
    device->waiting = false;
    return 0;
}

static bool take_any(fascia_evdev_t *evdev, int64_t *wait_us) {
    device_t *device = earliest(evdev);
    if (device == NULL) {
        return false;
    }
    const int64_t due_us = take(evdev, device);
    *wait_us = due_us < *wait_us ? due_us : *wait_us;
    return due_us == 0;
}

static void sleep_on_devices(const fascia_evdev_t *evdev, int64_t wait_us) {
    struct pollfd watched[FASCIA_EVDEV_DEVICES];
    for (uint8_t i = 0; i < evdev->count; i++) {
        const device_t *device = &evdev->devices[i];
        watched[i] = (struct pollfd){device->waiting ? -1 : device->descriptor, POLLIN, 0};
    }
    const struct timespec timeout = {(time_t)(wait_us / US_PER_S),
                                     (long)(wait_us % US_PER_S * 1000)};
    (void)ppoll(watched, evdev->count, &timeout, NULL);
}

fascia_status_t fascia_evdev_wait(fascia_evdev_t *evdev, uint32_t timeout_us, uint8_t *pins) {
    static const uint8_t cycle[] = {0, FASCIA_PIN_A, FASCIA_PIN_A | FASCIA_PIN_B, FASCIA_PIN_B};
    int64_t wait_us = timeout_us;
    evdev->error = evdev->count == 0 ? EBADF : 0;
    if (evdev->started && evdev->transitions == 0 && !take_any(evdev, &wait_us) &&
        evdev->error == 0) {
        sleep_on_devices(evdev, wait_us);
        (void)take_any(evdev, &wait_us);
    }
    evdev->started = true;
    if (evdev->transitions != 0) {
        const int step = evdev->transitions > 0 ? 1 : -1;
        evdev->transitions -= step;
        evdev->position = (uint8_t)((evdev->position + step) & 3);
    }
    *pins = keys_down(evdev) | cycle[evdev->position];
    return evdev->error == 0 ? FASCIA_OK : FASCIA_ERROR;
}
