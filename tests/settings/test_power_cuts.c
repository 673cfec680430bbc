#include "tests/settings/chips.h"
#include "tests/settings/oven.h"
#include "tests/settings/written.h"
#include "tests/support/seeded.h"
#include "tests/support/test.h"

static const geometry_t geometries[] = {
    {.size = 2 * OVEN_RECORD_BYTES, .write_size = 1},
    {.size = 448, .write_size = 16},
    {.size = 256, .page_size = 128, .write_size = 1},
    {.size = 512, .page_size = 256, .write_size = 8},
    {.size = 448, .page_size = 32, .write_size = 32},
    /* With smaller pages than the real ones, so that a few saves go round. */
    {.size = 512, .page_size = 256, .write_size = 8, .ecc = true},          /* STM32G0 */
    {.size = 512, .page_size = 64, .write_size = 32, .ecc = true},          /* STM32H7 */
    {.size = 512, .page_size = 128, .write_size = 4, .erases_to_00 = true}, /* STM32L0 */
    {.size = 512, .program_size = 64},                                      /* 24LC128 */
    {.size = 1024, .page_size = 512, .program_size = 256},                  /* RP2040 */
};

enum { GEOMETRIES = sizeof geometries / sizeof *geometries, MANNERS = 3 };

/* Saves setting `n` with a cut after so many bytes, and restarts. Returns whether the cut came. */
static bool save_with_cut(const geometry_t *geometry, memory_t *chip, int n, unsigned long bytes,
                          uint64_t seed) {
    const fascia_load_t found = oven_boot(storage_of(geometry, chip));
    const oven_values_t old = oven.values;
    oven_change(n);
    const oven_values_t new = oven.values;
    memory_cut_after(chip, bytes, seed);
    const fascia_save_t status = oven_finish();
    const bool cut = chip->off;
    assert_int_equal(status, cut ? FASCIA_SAVE_FAILED : FASCIA_SAVE_DONE);
    memory_power_on(chip);
    assert_true(oven_boot(storage_of(geometry, chip)) == FASCIA_LOAD_OK || found != FASCIA_LOAD_OK);
    assert_true(oven_holds(&new) || (cut && oven_holds(&old)));
    assert_int_equal(chip->misuses, 0);
    return cut;
}

/* Leaves `chip` as the save without a cut does. Returns how many places there were to cut at. */
static unsigned long cut_at_every_byte(const geometry_t *geometry, memory_t *chip, int n) {
    memory_t *trial = chip_of(geometry);
    unsigned long bytes = 0;
    for (bool cut = true; cut; bytes++) {
        for (uint64_t manner = 0; manner < MANNERS; manner++) {
            memory_copy(trial, chip);
            cut = save_with_cut(geometry, trial, n, bytes, MANNERS * bytes + manner);
        }
        assert_false(save_with_cut(geometry, trial, n + 1000, UINT32_MAX, 0));
    }
    memory_free(trial);
    assert_false(save_with_cut(geometry, chip, n, UINT32_MAX, 0));
    return bytes - 1;
}

static void a_cut_at_any_byte_of_a_save_or_an_erase_leaves_the_old_or_the_new(void **state) {
    for (const geometry_t *geometry = geometries; geometry < geometries + GEOMETRIES; geometry++) {
        memory_t *chip = chip_of(geometry);
        for (int n = 1; n <= 5; n++) { /* once round the storage, and on */
            const unsigned long erases = chip->erases;
            const unsigned long places = cut_at_every_byte(geometry, chip, n);
            assert_true(places >=
                        OVEN_RECORD_BYTES + (chip->erases - erases) * geometry->page_size);
        }
        assert_true(geometry->page_size == 0 || chip->erases >= 3);
        memory_free(chip);
    }
}

static void cut_after_cut_still_leaves_the_old_or_the_new(void **state) {
    uint64_t seed = 4;
    for (const geometry_t *geometry = geometries; geometry < geometries + GEOMETRIES; geometry++) {
        memory_t *chip = chip_of(geometry);
        const uint32_t most = OVEN_RECORD_BYTES + geometry->size;
        int cuts = 0;
        for (int n = 1; n <= 500; n++) {
            cuts += save_with_cut(geometry, chip, n, seeded_below(&seed, most), n);
        }
        assert_in_range(cuts, 100, 499);
        memory_free(chip);
    }
}

static void the_first_save_after_an_upgrade_spares_the_only_record(void **state) {
    /* A target of 25 and a removed text, which makes the record shorter or longer than today's. */
    uint8_t entries[128] = {KEY_TARGET, 0x01, 0x00, 25, KEY_GONE, 0, 0x1C};
    static const struct {
        uint32_t address;
        uint8_t text_bytes;
    } older[] = {{0, 0}, {24, 0}, {104, 0}, {128, 0}, {232, 0}, {0, 104}, {128, 104}};
    for (uint32_t page_size = 0; page_size <= 128; page_size += 128) {
        const geometry_t geometry = {.size = 256, .page_size = page_size, .write_size = 8};
        for (size_t i = 0; i < sizeof older / sizeof *older; i++) {
            memory_t *chip = chip_of(&geometry);
            entries[9] = older[i].text_bytes;
            write_record(chip->bytes + older[i].address, UINT32_MAX, entries, 11 + entries[9]);
            assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_OK);
            assert_int_equal(oven_get(TARGET), 250);
            cut_at_every_byte(&geometry, chip, 1);
            memory_free(chip);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cut_at_any_byte_of_a_save_or_an_erase_leaves_the_old_or_the_new),
        cmocka_unit_test(cut_after_cut_still_leaves_the_old_or_the_new),
        cmocka_unit_test(the_first_save_after_an_upgrade_spares_the_only_record),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
