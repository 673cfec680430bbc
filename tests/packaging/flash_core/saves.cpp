/* Saves through the Arduino port on the core that EEPROM.h stands in for. `big` and `small` are
 * two versions of a UI, of which the second has lost a text. */
#include <big_ui.h>
#include <small_ui.h>

#include <fascia/arduino_eeprom.h>

#include <assert.h>

static uint32_t now_us;
static fascia_board_t board;
static fascia_arduino_eeprom_t storage;
static big_t big;
static small_t small;

static void power_on() {
    flash.off = false;
    flash.steps_to_cut = 0;
    EEPROM = eeprom_t();
    storage = fascia_arduino_eeprom_t();
    big_init(&big, &board);
    small_init(&small, &board);
}

static void blank_chip() {
    flash = flash_t();
    memset(flash.bytes, 0xFF, sizeof flash.bytes);
    power_on();
}

static bool save_big(uint8_t level) {
    big_set_level(&big, level);
    while (big_save_status(&big) == FASCIA_SAVE_PENDING) {
        now_us += big_poll(&big);
    }
    return big_save_status(&big) == FASCIA_SAVE_DONE;
}

static bool save_small(uint8_t level) {
    small_set_level(&small, level);
    while (small_save_status(&small) == FASCIA_SAVE_PENDING) {
        now_us += small_poll(&small);
        EEPROM.read(0); /* as the sketch may, in the middle of a save */
    }
    return small_save_status(&small) == FASCIA_SAVE_DONE;
}

static uint8_t restart_small(uint16_t first, uint32_t size) {
    power_on();
    small_load(&small, size != 0 ? storage.begin(first, size) : storage.begin());
    return small_get_level(&small);
}

static void a_save_erases_once_and_spares_the_sketchs_own_data() {
    blank_chip();
    flash.bytes[15] = flash.bytes[16 + 128] = flash.bytes[999] = 42;
    flash.stored = 1000;
    restart_small(16, 128);
    for (uint8_t level = 1; level <= 20; level++) {
        flash.erases = 0;
        assert(save_small(level) && flash.erases <= 1);
        assert(restart_small(16, 128) == level);
    }
    assert(flash.bytes[15] == 42 && flash.bytes[16 + 128] == 42 && flash.bytes[999] == 42);
}

static void a_record_across_blocks_comes_back() {
    blank_chip();
    big_load(&big, storage.begin(EEPROM.length() == 1024 ? 300 : 900, BIG_STORAGE_BYTES));
    assert(save_big(7) && flash.erases <= 2);
    assert(restart_small(EEPROM.length() == 1024 ? 300 : 900, BIG_STORAGE_BYTES) == 7);
}

static void fill_with_big(uint8_t saves) {
    blank_chip();
    big_load(&big, storage.begin(0, BIG_STORAGE_BYTES));
    for (uint8_t level = 1; level <= saves; level++) {
        assert(save_big(level));
    }
}

static void a_storage_that_shrank_gives_its_newest_record() {
    for (uint8_t saves = 1; saves <= 4; saves++) {
        fill_with_big(saves);
        assert(restart_small(0, 0) == saves);
        assert(restart_small(0, SMALL_STORAGE_BYTES) == saves);
        const flash_t before = flash;
        for (uint8_t level = 50; level < 55; level++) {
            assert(save_small(level) && restart_small(0, SMALL_STORAGE_BYTES) == level);
        }
        assert(memcmp(flash.bytes + SMALL_STORAGE_BYTES, before.bytes + SMALL_STORAGE_BYTES,
                      sizeof flash.bytes - SMALL_STORAGE_BYTES) == 0);
        assert(restart_small(0, 0) == 54);
    }
}

static void a_neighbours_records_are_not_taken() {
    blank_chip();
    restart_small(SMALL_STORAGE_BYTES, SMALL_STORAGE_BYTES);
    assert(save_small(1) && save_small(2) && save_small(3));
    assert(restart_small(0, SMALL_STORAGE_BYTES) == 0);
    assert(save_small(9) && restart_small(0, SMALL_STORAGE_BYTES) == 9);
}

#if defined(ARDUINO_ARCH_AVR) || defined(ARDUINO_ARCH_RENESAS)
static void cut_at_every_step(uint32_t size, uint8_t old_level) {
    const flash_t before = flash;
    bool was_cut = true;
    for (int steps = 1; was_cut; steps++) {
        flash = before;
        restart_small(0, size);
        flash.steps_to_cut = steps;
        save_small(old_level + 1);
        was_cut = flash.off;
        const uint8_t level = restart_small(0, size);
        assert(level == old_level + 1 || (was_cut && level == old_level));
    }
}

static void a_cut_leaves_the_old_or_the_new() {
    blank_chip();
    for (uint8_t level = 0; level < 6; level++) {
        cut_at_every_step(0, level);
    }
#ifdef ARDUINO_ARCH_AVR
    fill_with_big(2);
    cut_at_every_step(SMALL_STORAGE_BYTES, 2);
#endif
}
#else
/* Everything is in the one page that is erased, so the most to ask is that nothing is made up. */
static void a_cut_leaves_the_old_or_the_new() {
    for (int steps = 1; steps <= 2; steps++) {
        blank_chip();
        restart_small(0, 0);
        assert(save_small(1));
        flash.steps_to_cut = steps;
        assert(!save_small(2));
        assert(restart_small(0, 0) == (steps == 1 ? 1 : 0));
    }
}
#endif

int main() {
    board.write = [](void *, uint8_t, const uint8_t *, uint8_t) -> fascia_status_t {
        return FASCIA_OK;
    };
    board.now_us = [](void *) { return now_us++; };
    board.delay_us = [](void *, uint16_t us) { now_us += us; };
    a_save_erases_once_and_spares_the_sketchs_own_data();
    a_record_across_blocks_comes_back();
    a_storage_that_shrank_gives_its_newest_record();
    a_neighbours_records_are_not_taken();
    a_cut_leaves_the_old_or_the_new();
}
