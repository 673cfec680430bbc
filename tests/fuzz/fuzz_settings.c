/* The input is loaded twice: as all that a storage holds, and as the entries of a whole record. */
#include "tests/fuzz/fuzz.h"

#include "tests/settings/oven.h"
#include "tests/settings/written.h"

enum { STORAGE_BYTES = 768, LONGEST_ENTRIES = STORAGE_BYTES - 13 };

static void require_sound_values(void) {
    for (int value = 0; value < OVEN_VALUES; value++) {
        FUZZ_REQUIRE(value == NAME || (oven_get(value) >= oven_values[value].min &&
                                       oven_get(value) <= oven_values[value].max));
    }
    for (size_t i = 0; i < sizeof oven.values.power; i++) {
        FUZZ_REQUIRE(oven.values.power[i] <= 200 && oven.values.timer[i] <= 99);
    }
    FUZZ_REQUIRE(oven_get(LOW) <= oven_get(HIGH));
    FUZZ_REQUIRE(fascia_date_correct(oven_get(DUE)) == oven_get(DUE));
    FUZZ_REQUIRE(memchr(oven.values.name, '\0', sizeof oven.values.name) != NULL);
    const oven_values_t loaded = oven.values;
    fascia_text_set(&oven.ui, &oven_values[NAME], loaded.name);
    FUZZ_REQUIRE(oven_holds(&loaded));
}

static void load_and_save(memory_t *chip, bool is_one_record) {
    const fascia_load_t found = oven_boot(&chip->storage);
    FUZZ_REQUIRE(found == FASCIA_LOAD_OK || oven_holds(&oven_defaults));
    require_sound_values();
    oven_set(LIGHT, !oven_get(LIGHT));
    const oven_values_t saved = oven.values;
    FUZZ_REQUIRE(oven_finish() == FASCIA_SAVE_DONE);
    FUZZ_REQUIRE(oven_boot(&chip->storage) == FASCIA_LOAD_OK || !is_one_record);
    /* Records made up to be each later than the next have no newest. */
    FUZZ_REQUIRE(oven_holds(&saved) || !is_one_record);
    FUZZ_REQUIRE(chip->misuses == 0);
    memory_free(chip);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size > LONGEST_ENTRIES) {
        return -1;
    }
    const uint32_t page_size = size % 2 == 0 ? 0 : 128;
    memory_t *chip = memory_new(STORAGE_BYTES, page_size, 8);
    memcpy(chip->bytes + STORAGE_BYTES - size, data, size);
    load_and_save(chip, false);

    chip = memory_new(STORAGE_BYTES, page_size, 8);
    write_record(chip->bytes, (uint32_t)size, data, size);
    load_and_save(chip, true);
    return 0;
}
