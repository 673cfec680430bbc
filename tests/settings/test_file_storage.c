#include "tests/settings/oven.h"
#include "tests/support/test.h"

#include <fascia/file_storage.h>

#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

static char folder[64], path[80];
static fascia_file_storage_t file;

static int make_folder(void **state) {
    snprintf(folder, sizeof folder, "/tmp/fascia-settings-XXXXXX");
    assert_non_null(mkdtemp(folder));
    snprintf(path, sizeof path, "%s/settings", folder);
    assert_int_equal(fascia_file_storage_open(&file, path), FASCIA_OK);
    return 0;
}

static int remove_folder(void **state) {
    fascia_file_storage_close(&file);
    unlink(path);
    return rmdir(folder);
}

/* Sleeps in earnest, because the disk takes real time. */
static fascia_save_t save(void) {
    fascia_settings_save(&oven.ui);
    while (oven_status() == FASCIA_SAVE_PENDING) {
        const uint32_t sleep_us = fascia_ui_poll(&oven.ui);
        if (oven_status() == FASCIA_SAVE_PENDING) {
            usleep(sleep_us);
            oven.now_us += sleep_us;
        }
    }
    return oven_status();
}

static fascia_load_t restart(void) {
    fascia_file_storage_close(&file);
    assert_int_equal(fascia_file_storage_open(&file, path), FASCIA_OK);
    return oven_boot(&file.storage);
}

static void a_file_keeps_the_settings_and_a_torn_one_the_last_but_one(void **state) {
    assert_int_equal(restart(), FASCIA_LOAD_BLANK);
    oven_values_t saved[2];
    for (int n = 0; n < 2; n++) {
        oven_change(n);
        saved[n] = oven.values;
        assert_int_equal(save(), FASCIA_SAVE_DONE);
        assert_int_equal(restart(), FASCIA_LOAD_OK);
        assert_true(oven_holds(&saved[n]));
    }
    assert_int_equal(truncate(path, 200), 0);
    assert_int_equal(restart(), FASCIA_LOAD_OK);
    assert_true(oven_holds(&saved[0]));
    assert_int_equal(truncate(path, 50), 0);
    assert_int_equal(restart(), FASCIA_LOAD_DAMAGED);
}

static void a_file_that_cannot_grow_is_a_failed_save_with_its_cause(void **state) {
    struct rlimit usual;
    assert_int_equal(restart(), FASCIA_LOAD_BLANK);
    signal(SIGXFSZ, SIG_IGN);
    getrlimit(RLIMIT_FSIZE, &usual);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){40, usual.rlim_max});
    const fascia_save_t status = save();
    setrlimit(RLIMIT_FSIZE, &usual);
    assert_int_equal(status, FASCIA_SAVE_FAILED);
    assert_int_equal(file.error, EFBIG);
}

static void assert_refused(const char *refused_path, int error) {
    fascia_file_storage_t other;
    assert_int_equal(fascia_file_storage_open(&other, refused_path), FASCIA_ERROR);
    assert_int_equal(other.error, error);
    assert_int_equal(oven_boot(&other.storage), FASCIA_LOAD_FAILED);
}

static void a_file_that_is_in_use_or_is_something_else_is_refused(void **state) {
    assert_refused(path, EWOULDBLOCK);
    assert_refused(folder, EISDIR);
    fascia_file_storage_close(&file);
    assert_int_equal(truncate(path, 100000), 0);
    assert_refused(path, EFBIG);
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, make_folder, remove_folder)

int main(void) {
    const struct CMUnitTest tests[] = {
        IN_FOLDER(a_file_keeps_the_settings_and_a_torn_one_the_last_but_one),
        IN_FOLDER(a_file_that_cannot_grow_is_a_failed_save_with_its_cause),
        IN_FOLDER(a_file_that_is_in_use_or_is_something_else_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
