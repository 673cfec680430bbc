#include "tests/settings/oven.h"
#include "tests/support/test.h"

static memory_t *chip;

static void boot_on(uint32_t size, uint32_t page_size, uint8_t write_size) {
    memory_free(chip);
    chip = memory_new(size, page_size, write_size);
    assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_BLANK);
}

static void pass_ms(uint32_t ms) {
    for (uint32_t left_us = ms * 1000; left_us > 0;) {
        const unsigned long calls = chip->calls;
        const uint32_t sleep_us = fascia_ui_poll(&oven.ui);
        assert_in_range(chip->calls - calls, 0, 1);
        const uint32_t step_us = sleep_us < left_us ? sleep_us : left_us;
        oven.now_us += step_us;
        left_us -= step_us;
    }
}

static void assert_survives_a_restart(void) {
    const oven_values_t before = oven.values;
    assert_int_equal(oven_finish(), FASCIA_SAVE_DONE);
    assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_OK);
    assert_true(oven_holds(&before));
    assert_int_equal(chip->misuses, 0);
}

static void a_save_comes_a_little_after_the_last_change(void **state) {
    boot_on(1024, 0, 0);
    pass_ms(10000);
    for (int n = 1; n <= 3; n++) {
        oven_change(n);
        assert_int_equal(oven_status(), FASCIA_SAVE_PENDING);
        pass_ms(OVEN_DELAY_MS - 1);
    }
    assert_int_equal(chip->writes, 0);
    pass_ms(2);
    assert_int_equal(chip->writes, OVEN_RECORD_BYTES);
    assert_int_equal(oven_status(), FASCIA_SAVE_DONE);
    assert_survives_a_restart();
}

static void an_unchanged_state_is_not_written_again(void **state) {
    boot_on(1024, 0, 1);
    oven_change(2);
    assert_survives_a_restart();
    chip->writes = 0;
    oven_change(3); /* whose longer name leaves a tail */
    oven_change(2);
    oven_set(ZONE, 3);
    assert_int_equal(oven_finish(), FASCIA_SAVE_DONE);
    fascia_settings_save(&oven.ui);
    assert_int_equal(oven_finish(), FASCIA_SAVE_DONE);
    assert_int_equal(chip->writes, 0);
}

static void values_that_never_rest_are_saved_as_they_were_at_one_moment(void **state) {
    boot_on(1024, 0, 1);
    chip->busy_calls = 3;
    for (int n = 0; n < OVEN_LONGEST_DELAY_MS + 1000; n++) {
        oven_change(n % 3000);
        pass_ms(1);
    }
    assert_int_equal(chip->writes, OVEN_RECORD_BYTES);
    assert_int_equal(oven_status(), FASCIA_SAVE_PENDING);
    assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_OK);
    const oven_values_t loaded = oven.values;
    oven_change(oven_get(TARGET) + 100);
    assert_true(oven_holds(&loaded));
}

static void saving_and_drawing_take_turns(void **state) {
    boot_on(1024, 0, 1);
    fascia_settings_save(&oven.ui);
    for (int polls = 0; polls < 200; polls++) {
        const unsigned long jobs = chip->writes + oven.frames;
        fascia_ui_redraw(&oven.ui);
        fascia_ui_poll(&oven.ui);
        assert_in_range(chip->writes + oven.frames - jobs, 0, 1);
    }
    assert_in_range(oven.frames, 49, 51);
    assert_in_range(chip->writes, 48 - 7, 51 - 7); /* the CRC of 98 bytes takes seven turns */
}

static void a_live_edit_is_not_saved_until_it_ends(void **state) {
    boot_on(1024, 0, 1);
    fascia_edit_begin(&oven.ui, &oven_values[LOW]);
    fascia_edit_handle(&oven.ui, FASCIA_EVENT_UP);
    pass_ms(5 * OVEN_DELAY_MS);
    assert_int_equal(chip->writes, 0);
    fascia_edit_handle(&oven.ui, FASCIA_EVENT_SELECT);
    pass_ms(1);
    assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_OK);
    assert_int_equal(oven_get(LOW), 11);
}

static void a_factory_reset_restores_and_saves_the_defaults_at_once(void **state) {
    boot_on(1024, 256, 4);
    oven_change(7);
    assert_survives_a_restart();
    oven_set(ZONE, 4);
    fascia_edit_begin(&oven.ui, &oven_values[LOW]);
    fascia_run_factory_reset(&oven.ui, NULL);
    assert_null(oven.ui.editing);
    assert_int_equal(oven_get(ZONE), 4);
    pass_ms(1);
    assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_OK);
    assert_true(oven_holds(&oven_defaults));
}

static uint32_t most_wear(void) {
    uint32_t most = 0;
    for (uint32_t at = 0; at < chip->storage.size; at++) {
        most = chip->wear[at] > most ? chip->wear[at] : most;
    }
    return most;
}

static void wear_is_spread_across_restarts(void **state) {
    /* Each has room for eight records. */
    static const uint32_t chips[][3] = {{816, 0, 1}, {1024, 512, 8}, {896, 64, 16}};
    for (size_t i = 0; i < 3; i++) {
        boot_on(chips[i][0], chips[i][1], chips[i][2]);
        for (int n = 1; n <= 200; n++) {
            oven_change(n);
            assert_survives_a_restart();
        }
        assert_int_equal(most_wear(), 200 / 8);
    }
}

static void busy_storage_is_asked_once_a_millisecond(void **state) {
    boot_on(1024, 256, 8);
    chip->busy_calls = 20;
    oven_change(1);
    fascia_settings_save(&oven.ui);
    chip->calls = 0;
    for (int polls = 0; polls < 1000; polls++) {
        fascia_ui_poll(&oven.ui);
        oven.now_us += 10;
    }
    assert_in_range(chip->calls, 10, 12);
    assert_int_equal(oven_finish(), FASCIA_SAVE_DONE);
    chip->busy_left = 20;
    assert_survives_a_restart();
}

static void storage_that_stays_busy_is_a_failure(void **state) {
    boot_on(1024, 0, 1);
    chip->busy_left = UINT32_MAX;
    oven_change(1);
    assert_int_equal(oven_finish(), FASCIA_SAVE_FAILED);
    assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_FAILED);
}

static void worn_cells_are_stepped_over(void **state) {
    for (uint32_t page_size = 0; page_size <= 128; page_size += 128) {
        boot_on(1024, page_size, 4);
        chip->worn_from = 130;
        chip->worn_to = 140;
        for (int n = 1; n <= 20; n++) {
            oven_change(n);
            assert_survives_a_restart();
        }
    }
}

static void failed_saves_never_touch_the_last_good_record(void **state) {
    for (uint32_t page_size = 0; page_size <= 128; page_size += 128) {
        boot_on(256, page_size, 4);
        oven_change(1);
        const oven_values_t good = oven.values;
        assert_survives_a_restart();
        chip->worn_from = 128;
        chip->worn_to = 129;
        oven_change(2);
        assert_int_equal(oven_finish(), FASCIA_SAVE_FAILED);
        const unsigned long calls = chip->calls;
        pass_ms(100000);
        assert_int_equal(chip->calls, calls);
        assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_OK);
        assert_true(oven_holds(&good));
    }
}

static void a_failure_is_tried_again_when_asked(void **state) {
    boot_on(1024, 256, 4);
    chip->failing_calls = 3;
    oven_change(1);
    assert_int_equal(oven_finish(), FASCIA_SAVE_FAILED);
    fascia_run_save(&oven.ui, NULL);
    assert_survives_a_restart();
}

static void nothing_is_saved_over_storage_that_could_not_be_read(void **state) {
    boot_on(1024, 0, 1);
    oven_change(1);
    assert_survives_a_restart();
    chip->writes = 0;
    chip->failing_calls = 1;
    assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_FAILED);
    assert_true(oven_holds(&oven_defaults));
    oven_change(2);
    pass_ms(10000);
    assert_int_equal(oven_status(), FASCIA_SAVE_FAILED);
    assert_int_equal(chip->writes, 0);
}

static void unfit_storage_is_refused(void **state) {
    static const uint32_t chips[][3] = {{2 * OVEN_RECORD_BYTES - 1, 0, 1},
                                        {0, 0, 1},
                                        {1024, 1024, 4},
                                        {1024, 0, 3},
                                        {1024, 0, 64},
                                        {1024, 100, 8}};
    for (size_t i = 0; i < sizeof chips / sizeof *chips; i++) {
        memory_free(chip);
        chip = memory_new(chips[i][0], chips[i][1], chips[i][2]);
        assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_UNFIT);
        assert_int_equal(oven_status(), FASCIA_SAVE_FAILED);
    }
    assert_int_equal(oven_boot(NULL), FASCIA_LOAD_UNFIT);
}

static void any_flipped_bit_is_damage_which_a_save_repairs(void **state) {
    boot_on(256, 0, 1);
    oven_change(1);
    assert_survives_a_restart();
    for (int bit = 0; bit < 8 * OVEN_RECORD_BYTES; bit++) {
        chip->bytes[bit / 8] ^= 1 << bit % 8;
        assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_DAMAGED);
        assert_true(oven_holds(&oven_defaults));
        chip->bytes[bit / 8] ^= 1 << bit % 8;
    }
    chip->bytes[20]++;
    assert_int_equal(oven_boot(&chip->storage), FASCIA_LOAD_DAMAGED);
    fascia_settings_save(&oven.ui);
    assert_survives_a_restart();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_save_comes_a_little_after_the_last_change),
        cmocka_unit_test(an_unchanged_state_is_not_written_again),
        cmocka_unit_test(values_that_never_rest_are_saved_as_they_were_at_one_moment),
        cmocka_unit_test(saving_and_drawing_take_turns),
        cmocka_unit_test(a_live_edit_is_not_saved_until_it_ends),
        cmocka_unit_test(a_factory_reset_restores_and_saves_the_defaults_at_once),
        cmocka_unit_test(wear_is_spread_across_restarts),
        cmocka_unit_test(busy_storage_is_asked_once_a_millisecond),
        cmocka_unit_test(storage_that_stays_busy_is_a_failure),
        cmocka_unit_test(worn_cells_are_stepped_over),
        cmocka_unit_test(failed_saves_never_touch_the_last_good_record),
        cmocka_unit_test(a_failure_is_tried_again_when_asked),
        cmocka_unit_test(nothing_is_saved_over_storage_that_could_not_be_read),
        cmocka_unit_test(unfit_storage_is_refused),
        cmocka_unit_test(any_flipped_bit_is_damage_which_a_save_repairs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
