/* What is particular to each kind of chip. test_power_cuts.c cuts the power to them all. */
#include "tests/settings/chips.h"
#include "tests/settings/oven.h"
#include "tests/support/test.h"

static const geometry_t stm32g0 = {.size = 4096, .page_size = 2048, .write_size = 8, .ecc = true};

static geometry_t geometry;
static memory_t *chip;

static void use(geometry_t wanted) {
    memory_free(chip);
    geometry = wanted;
    chip = chip_of(&geometry);
}

static fascia_load_t boot(void) {
    return oven_boot(storage_of(&geometry, chip));
}

/* Restarts after each. */
static void save_times(int times) {
    boot();
    for (int n = 1; n <= times; n++) {
        oven_change(n);
        const oven_values_t saved = oven.values;
        assert_int_equal(oven_finish(), FASCIA_SAVE_DONE);
        assert_int_equal(boot(), FASCIA_LOAD_OK);
        assert_true(oven_holds(&saved));
    }
    assert_int_equal(chip->misuses, 0);
}

static void flash_is_erased_only_when_a_page_is_full(void **state) {
    for (int zeros = 0; zeros <= 1; zeros++) {
        use((geometry_t){.size = 2048, .page_size = 1024, .write_size = 4, .erases_to_00 = zeros});
        save_times(90);
        assert_int_equal(chip->erases, 10); /* a page holds nine records of 104 bytes */
    }
}

static void a_torn_word_costs_the_rest_of_its_page_and_no_try(void **state) {
    use(stm32g0);
    save_times(1);
    oven_change(2);
    memory_cut_after(chip, 0, 0);
    assert_int_equal(oven_finish(), FASCIA_SAVE_FAILED);
    memory_power_on(chip);
    assert_int_equal(boot(), FASCIA_LOAD_OK);
    assert_int_equal(oven_get(TARGET), 1 - 100);
    oven_change(3);
    assert_int_equal(oven_finish(), FASCIA_SAVE_DONE);
    assert_int_equal(chip->bytes[2048], 0xFA);
    assert_int_equal(chip->bytes[2048 + 5], 2); /* the sequence number counts tries */
}

static unsigned long reads_to_outage, outage_reads;

static fascia_status_t read_with_outage(void *context, uint32_t address, uint8_t *bytes,
                                        uint8_t count) {
    if (reads_to_outage > 0) {
        reads_to_outage--;
    } else if (outage_reads > 0) {
        outage_reads--;
        return FASCIA_ERROR;
    }
    return chip->storage.read(context, address, bytes, count);
}

static void flash_that_stops_answering_is_never_taken_for_torn(void **state) {
    static const unsigned long lengths[] = {1, 2, 3, 4, 5, 8, 50, UINT32_MAX};
    use((geometry_t){.size = 512, .page_size = 256, .write_size = 8, .ecc = true});
    save_times(3);
    const oven_values_t newest = oven.values;
    fascia_storage_t loose = chip->storage;
    loose.read = read_with_outage;
    int failures = 0;
    for (unsigned long start = 0; start < 60; start++) {
        for (size_t i = 0; i < sizeof lengths / sizeof *lengths; i++) {
            reads_to_outage = start;
            outage_reads = lengths[i];
            if (oven_boot(&loose) != FASCIA_LOAD_FAILED) {
                assert_true(oven_holds(&newest));
                continue;
            }
            failures++;
            assert_true(oven_holds(&oven_defaults));
            outage_reads = chip->changed_bytes = 0;
            oven_change(9);
            assert_int_equal(oven_finish(), FASCIA_SAVE_FAILED);
            assert_int_equal(chip->changed_bytes, 0);
        }
    }
    assert_true(failures >= 512 / 16); /* at least each read of the search, when it is for good */
}

static void each_page_of_a_record_is_programmed_once(void **state) {
    use((geometry_t){.size = 1024, .program_size = 64});
    chip->busy_calls = 5;
    save_times(80);
    assert_int_equal(chip->writes, 80 * 2);
    for (uint32_t at = 0; at < geometry.size; at++) {
        assert_int_equal(chip->wear[at], 80 / 8);
    }
    use((geometry_t){.size = 8192, .page_size = 4096, .program_size = 256});
    save_times(48);
    assert_int_equal(chip->writes, 48);
    assert_int_equal(chip->erases, 48 / 16);
}

static void whole_pages_take_over_from_single_bytes(void **state) {
    use((geometry_t){.size = 1024, .write_size = 1});
    save_times(2);
    const oven_values_t older = oven.values;
    geometry.program_size = 64;
    assert_int_equal(boot(), FASCIA_LOAD_OK);
    assert_true(oven_holds(&older));
    save_times(1);
    assert_int_equal(chip->wear[2 * OVEN_RECORD_BYTES - 1], 1);
    assert_int_equal(chip->bytes[256], 0xFA);
}

static void a_paged_chip_that_breaks_a_rule_is_refused(void **state) {
    static const geometry_t unfit[] = {
        {.size = 1024, .program_size = 4},  {.size = 1024, .program_size = 48},
        {.size = 256, .program_size = 256}, {.size = 1024, .page_size = 128, .program_size = 256},
        {.size = 1024, .write_size = 255},
    };
    for (size_t i = 0; i < sizeof unfit / sizeof *unfit; i++) {
        use(unfit[i]);
        assert_int_equal(boot(), FASCIA_LOAD_UNFIT);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flash_is_erased_only_when_a_page_is_full),
        cmocka_unit_test(a_torn_word_costs_the_rest_of_its_page_and_no_try),
        cmocka_unit_test(flash_that_stops_answering_is_never_taken_for_torn),
        cmocka_unit_test(each_page_of_a_record_is_programmed_once),
        cmocka_unit_test(whole_pages_take_over_from_single_bytes),
        cmocka_unit_test(a_paged_chip_that_breaks_a_rule_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
