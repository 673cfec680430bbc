/* Random steps, by a careless user and a careless application: over every example on every module,
 * and over random small UIs. Every other run has a slow processor.
 *
 * In the environment, SOAK_STEPS is the number of steps for each of the two, SOAK_SEED picks other
 * steps, and SOAK_RUN makes only the run that a failure names. */
#include "tests/soak/application.h"
#include "tests/soak/frames.h"
#include "tests/soak/ledger.h"
#include "tests/soak/limits.h"
#include "tests/soak/peek.h"
#include "tests/soak/small_ui.h"
#include "tests/soak/user.h"
#include "tests/soak/visits.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_STEPS = 500000, STEPS_IN_A_SMALL_UI = 1000, FIRST_SMALL_RUN = 1000, EVERY_RUN = -1 };

static long all_steps, first_seed, only_run;
static long runs; /* those that SOAK_RUN leaves out too */

static long from_environment(const char *name, long usual) {
    const char *text = getenv(name);
    char *end = NULL;
    const long number = text != NULL ? strtol(text, &end, 10) : usual;
    if (text != NULL && (end == text || *end != '\0' || number < 0)) {
        fprintf(stderr, "%s must be a whole number, not '%s'\n", name, text);
        exit(EXIT_FAILURE);
    }
    return number;
}

/* Each run has its own seed, so that it can be made alone. False if it is left out. */
static bool begin_run(void) {
    run = (run_t){.number = runs++};
    run.seed = ((uint64_t)first_seed << 32 | (uint64_t)run.number) * 0x9E3779B97F4A7C15U;
    return only_run == EVERY_RUN || only_run == run.number;
}

static void power_on(const lower_t *lowered) {
    if (lowered == NULL) {
        printf("%s\n%s", run.source, ui_messages());
        fail();
        return;
    }
    run.model = lowered->model;
    /* The first poll call may make callbacks, so it waits until all is set up. */
    const host_hooks_t *hooks = application_start();
    run.rig = ui_start(&(host_hooks_t){0});
    run.rig->hooks = *hooks;
    rig_restart(run.rig);
    visits_open();
    if (run.number % 2 != 0) {
        ui_slow_down();
        run.rig->sim.work_us /= 1 + below(3); /* so that frames pause at other places */
    }
    ledger_open(true);
    frames_open();
    run.rig->on_poll = user_watch;
}

/* Perhaps in the middle of a save. */
static void restart(void) {
    note("%s", "restart", 0, 0);
    rig_restart(run.rig);
    visits_open();
    ledger_open(false);
    frames_open();
}

static void end_run(void) {
    user_go_home();
    run.rig = NULL;
}

/* A failure ends only its own test. */
static int describe_failure(void **state) {
    if (run.rig != NULL) {
        run_describe();
    }
    reached = (reached_t){0};
    return 0;
}

static uint32_t board_us(void) {
    return run.rig->board->now_us(run.rig->board->context);
}

/* Leaps to just before a clock wraps, and takes steps until it has. */
static void cross_wrap(uint32_t (*now)(void), uint32_t per_ms) {
    const uint32_t margin = (50 + below(500)) * per_ms;
    user_settle();
    while (0 - now() > margin + per_ms) {
        const uint32_t left_ms = (0 - now() - margin) / per_ms;
        user_leap_ms(left_ms < 25 * MINUTE_MS ? left_ms : 25 * MINUTE_MS);
    }
    for (const uint32_t before = now(); now() >= before;) {
        user_take_steps(1);
    }
}

static void soak_example(const char *path, const char *module, long steps) {
    run.source = path;
    power_on(ui_compile_file(path, &(model_options_t){.module = module}));
    note("on %s", module, 0, 0);
    const size_t languages = run.model->languages.count;
    for (size_t language = 0; language < languages; language++) {
        if (run.model->language != NULL) {
            application_set(element_of(run.model->language, 0), (int32_t)language);
        }
        user_take_steps(steps / 2 / (long)languages);
        restart();
    }
    cross_wrap(board_us, US_PER_MS);
    user_take_steps(steps / 4);
    if (peek_clock_ms() != 0) {
        cross_wrap(peek_clock_ms, 1);
    }
    user_take_steps(steps - run.step);
    end_run();
}

/* A file that is only there to be included has no home. */
static bool is_whole_ui(const char *path) {
    char line[256];
    bool found = false;
    FILE *file = fopen(path, "r");
    while (!found && fgets(line, sizeof line, file) != NULL) {
        found = strncmp(line, "home:", strlen("home:")) == 0;
    }
    fclose(file);
    return found;
}

/* Only a whole soak is sure to reach everything. */
static void assert_reached(const char *what, long count, long steps_for_each) {
    print_message("%9ld %s\n", count, what);
    assert_true(only_run != EVERY_RUN || all_steps < USUAL_STEPS ||
                count > all_steps / steps_for_each);
}

static void assert_all_reached(void) {
    assert_reached("steps", reached.steps, 2);
    assert_reached("in an edit", reached.editing, 50);
    assert_reached("under an alert", reached.alerted, 500);
    assert_reached("poll calls that left a frame paused", reached.paused, 50);
    assert_reached("changes refused", reached.refusals, 10000);
    assert_reached("picks from a list", reached.picks, 50000);
    assert_reached("ways home", reached.ways_home, 1000);
}

static void every_example_bears_any_use(void **state) {
    glob_t files;
    assert_int_equal(
        glob(SOURCE_DIR "/{examples/*,tests/examples}/*.yaml", GLOB_BRACE, NULL, &files), 0);
    long count = 0;
    for (size_t i = 0; i < files.gl_pathc; i++) {
        for (size_t module = 0; panel_at(module) != NULL; module++) {
            count += is_whole_ui(files.gl_pathv[i]);
        }
    }
    const long steps_a_run = count > 0 ? all_steps / count + 1 : 0;
    for (size_t i = 0; i < files.gl_pathc; i++) {
        for (size_t module = 0; panel_at(module) && is_whole_ui(files.gl_pathv[i]); module++) {
            if (begin_run()) {
                soak_example(files.gl_pathv[i], panel_at(module)->name, steps_a_run);
            }
        }
    }
    globfree(&files);
    assert_all_reached();
}

static void every_small_ui_bears_any_use(void **state) {
    runs = FIRST_SMALL_RUN;
    for (long steps = 0; steps < all_steps; steps += STEPS_IN_A_SMALL_UI) {
        if (begin_run()) {
            run.is_small = true;
            run.is_calm = one_in(4);
            run.source = small_ui();
            power_on(ui_compile(run.source, NULL));
            user_take_steps(STEPS_IN_A_SMALL_UI / 2);
            restart();
            user_take_steps(STEPS_IN_A_SMALL_UI / 2);
            end_run();
        }
    }
    assert_all_reached();
    assert_reached("steps with a full page stack", reached.full, 1000);
    assert_reached("values set within their on_change", reached.overruled, 1000);
    assert_reached("presses on an item that had gone", reached.vanished, 2000);
    assert_reached("alerts that had to show", reached.alerts_due, 2000);
    assert_reached("pages left", reached.pages_left, 100);
    assert_reached("steps back that a modal page refused", reached.modal_backs, 5000);
    assert_reached("edits begun after a question or a PIN", reached.confirmed, 2000);
}

int main(void) {
    all_steps = from_environment("SOAK_STEPS", USUAL_STEPS);
    first_seed = from_environment("SOAK_SEED", 1);
    only_run = from_environment("SOAK_RUN", EVERY_RUN);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(every_example_bears_any_use, describe_failure),
        cmocka_unit_test_teardown(every_small_ui_bears_any_use, describe_failure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
