/* A board and a storage that add all they are sent, and when, to a checksum. Its clock moves only
 * when it is used, so a UI does the same on every processor. */
#ifndef TESTS_FIRMWARE_PROBE_H
#define TESTS_FIRMWARE_PROBE_H

#include <fascia/board.h>
#include <fascia/storage.h>

#include <string.h>

static struct {
    uint32_t now_us, sum, bytes_sent;
    uint8_t changes, events, keypad_row;
    uint8_t stored[1024];
} probe;

static void probe_add(uint32_t number) {
    probe.sum += (probe.sum << 8 | probe.sum >> 24) ^ number;
}

static void probe_add_bytes(const void *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        probe_add(((const uint8_t *)bytes)[i]);
    }
}

static void probe_add_text(const char *text) {
    probe_add_bytes(text, strlen(text));
}

static fascia_status_t probe_write(void *context, uint8_t target, const uint8_t *bytes,
                                   uint8_t count) {
    probe_add(probe.now_us + target);
    probe_add_bytes(bytes, count);
    probe.bytes_sent += count;
    return FASCIA_OK;
}

static uint32_t probe_now_us(void *context) {
    return probe.now_us += 20;
}

static void probe_delay_us(void *context, uint16_t us) {
    probe.now_us += us;
}

static void probe_set_line(void *context, fascia_line_t line, uint8_t level) {
    probe_add(256U * line + level);
}

static fascia_status_t probe_read(void *context, uint32_t address, uint8_t *bytes, uint8_t count) {
    memcpy(bytes, probe.stored + address, count);
    return FASCIA_OK;
}

static fascia_status_t probe_store(void *context, uint32_t address, const uint8_t *bytes,
                                   uint8_t count) {
    memcpy(probe.stored + address, bytes, count);
    return probe_write(context, (uint8_t)address, bytes, count);
}

static const fascia_board_t probe_board = {.write = probe_write,
                                           .now_us = probe_now_us,
                                           .delay_us = probe_delay_us,
                                           .set_line = probe_set_line};
static const fascia_storage_t probe_storage = {
    .read = probe_read, .write = probe_store, .size = sizeof probe.stored, .write_size = 4};

/* The clock wraps after three seconds. */
static void probe_start(void) {
    memset(&probe, 0, sizeof probe);
    probe.now_us = UINT32_MAX - 3000000;
}

static bool probe_accepts_change(void) {
    return ++probe.changes % 4 != 0;
}

static bool probe_passes_event(void) {
    return ++probe.events % 16 != 0;
}

static void probe_run_ms(uint32_t (*poll)(void), uint16_t ms) {
    const uint32_t end_us = probe.now_us + UINT32_C(1000) * ms;
    do {
        const uint32_t sleep_us = poll();
        const int32_t left_us = (int32_t)(end_us - probe.now_us);
        probe.now_us += 1 + ((int32_t)sleep_us < left_us ? sleep_us
                             : left_us > 0               ? (uint32_t)left_us
                                                         : 0);
    } while ((int32_t)(end_us - probe.now_us) > 0);
}

/* For longer than it takes to debounce. `down_row` is from 1, or 0 for none. */
static void probe_scan_keypad(uint8_t (*scan)(uint8_t), uint32_t (*poll)(void), uint8_t down_row,
                              uint8_t columns) {
    for (uint8_t ms = 0; ms < 30; ms++) {
        probe.keypad_row = scan(probe.keypad_row + 1 == down_row ? columns : 0);
        probe_add(probe.keypad_row);
        probe_run_ms(poll, 1);
    }
}

#endif
