#include "tools/benchmark/min_bytes.h"

enum { NO_COUNTER = -1 };

/* The counter runs from the last address of either RAM to its first. */
static unsigned min_for_ram(const uint8_t *before, const uint8_t *after, int size, int counter) {
    unsigned bytes = 0;
    for (int at = 0; at < size; at++) {
        const int previous = (at + size - 1) % size;
        if (before[at] != after[at]) {
            const bool starts_a_run = before[previous] == after[previous];
            bytes += starts_a_run && at != counter ? 2 : 1;
        }
    }
    return bytes;
}

static int ddram_counter(const chip_t *chip) {
    return chip->ram == CHIP_DDRAM ? chip_ddram_index(chip, chip->counter) : NO_COUNTER;
}

static bool counter_ends_at_cursor(const chip_t *before, const chip_t *after, bool written) {
    const int cursor = ddram_counter(after);
    const int previous = (cursor + CHIP_DDRAM_SIZE - 1) % CHIP_DDRAM_SIZE;
    return written ? before->ddram[previous] != after->ddram[previous]
                   : ddram_counter(before) == cursor;
}

unsigned min_bytes(const chip_t *before, const chip_t *after) {
    const unsigned glyphs = min_for_ram(before->cgram, after->cgram, CHIP_CGRAM_SIZE,
                                        before->ram == CHIP_CGRAM ? before->counter : NO_COUNTER);
    const unsigned written =
        glyphs + min_for_ram(before->ddram, after->ddram, CHIP_DDRAM_SIZE, ddram_counter(before));
    const bool switched = before->display_on != after->display_on ||
                          before->cursor != after->cursor || before->blink != after->blink;
    const bool placed =
        (after->cursor || after->blink) && !counter_ends_at_cursor(before, after, written > 0);
    return written + switched + placed;
}
