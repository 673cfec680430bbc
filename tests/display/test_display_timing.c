/* The drivers against the slowest chips. */
#include "tests/display/rig.h"

static rig_t rig;

/* Start-up, text, a glyph, every other feature, and a heal that follows half a home. */
static void exercise(void) {
    fascia_display_t *display = &rig.display;
    rig_settle(&rig);
    rig_show(&rig, "The quick brown", "f o x");
    rig_settle(&rig);
    fascia_screen_row(display, 0)[3] = fascia_screen_glyph(display, rig_bitmap(1), '?', 0);
    fascia_screen_cursor(display, 0, 1, FASCIA_CURSOR_BOTH);
    fascia_screen_icon(display, 9, 0x10);
    fascia_display_set_contrast(display, 40);
    fascia_screen_commit(display);
    rig_settle(&rig);
    fascia_display_heal(display);
    rig_settle(&rig);
}

static void assert_clean_run(const panel_t *panel, bool background, uint16_t budget_us) {
    for (uint64_t seed = 0; seed < 4; seed++) {
        rig_init(&rig, panel, seed % 2 ? &rig_everything : &rig_plain, seed);
        rig.sim.background = background;
        fascia_display_set_budget(&rig.display, budget_us);
        exercise();
        assert_no_violation(&rig);
        assert_true(rig_glass_equals_screen(&rig));
        assert_int_equal(rig.sim.emulator.counters.clears, 1);
    }
}

static void no_wiring_breaches_at_any_budget(void **state) {
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        assert_clean_run(&panel, false, 0);
        assert_clean_run(&panel, false, FASCIA_DEFAULT_BUDGET_US);
        assert_clean_run(&panel, false, UINT16_MAX);
    }
}

static void no_module_of_the_catalogue_breaches(void **state) {
    for (size_t i = 0; panel_listed_at(i) != NULL; i++) {
        assert_clean_run(panel_listed_at(i), false, FASCIA_DEFAULT_BUDGET_US);
    }
}

static void a_bus_that_sends_in_the_background_does_not_breach(void **state) {
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        if (panel.clock_hz != 0) {
            assert_clean_run(&panel, true, FASCIA_DEFAULT_BUDGET_US);
        }
    }
}

static fascia_board_t simulated;

static fascia_status_t write_to_a_free_bus(void *context, uint8_t target, const uint8_t *bytes,
                                           uint8_t count) {
    assert_false(rig.sim.in_flight);
    return simulated.write(context, target, bytes, count);
}

static void a_transfers_time_on_the_wire_is_slept_through(void **state) {
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        rig_init(&rig, &panel, &rig_everything, 0);
        rig.sim.background = panel.clock_hz != 0;
        simulated = rig.sim.board;
        rig.sim.board.write = write_to_a_free_bus;
        exercise();
    }
}

static fascia_status_t answer_busy(void *context, uint8_t target, const uint8_t *bytes,
                                   uint8_t count) {
    return FASCIA_BUSY;
}

static void a_busy_board_is_no_error_and_is_not_spun_on(void **state) {
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        rig_start(&rig, &panel, &rig_plain);
        simulated = rig.sim.board;
        rig.sim.board.write = answer_busy;
        fascia_display_set_budget(&rig.display, 2000);
        rig_show(&rig, "Held up", "");
        for (unsigned poll = 0; poll < 1000; poll++) {
            uint32_t sleep_us = rig_poll(&rig);
            assert_in_range(sleep_us, 50, 1000);
            sim_advance_us(&rig.sim, sleep_us);
        }
        assert_int_equal(fascia_display_status(&rig.display), FASCIA_OK);
        rig.sim.board = simulated;
        rig_settle(&rig);
        assert_true(rig_glass_equals_screen(&rig));
        assert_int_equal(rig.sim.emulator.counters.clears, 1);
    }
}

static void no_serial_clock_outruns_the_chip(void **state) {
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        if (panel.clock_hz == 100000) {
            for (panel.clock_hz = setup_min_clock_hz(&panel);
                 panel.clock_hz < 400000 && panel.clock_hz <= setup_max_clock_hz(&panel);
                 panel.clock_hz += 15000) {
                assert_clean_run(&panel, panel.clock_hz % 2000 == 0, 5000);
            }
        }
    }
}

/* A transfer then ends later than the driver reckons, and a wait that follows it has already begun.
 * The heal that is asked for in mid-update follows text with no gap. */
static void a_background_bus_may_run_at_a_quarter_of_the_stated_clock(void **state) {
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        for (unsigned cells = 1; cells < 16 && panel.clock_hz >= 400000; cells++) {
            uint64_t seed = cells;
            const setup_wants_t *wants = cells % 2 ? &rig_everything : &rig_plain;
            rig_init(&rig, &panel, wants, seed);
            fascia_display_config_t stated = rig.config;
            panel_t real = panel;
            real.clock_hz /= 4;
            rig_init(&rig, &real, wants, seed);
            rig.config = stated;
            rig.sim.background = true;
            exercise();
            rig_scribble(&rig, &seed, cells);
            rig_poll(&rig);
            fascia_display_heal(&rig.display);
            rig_settle(&rig);
            assert_no_violation(&rig);
            assert_true(rig_glass_equals_screen(&rig));
        }
    }
}

/* Whether the config, as the caller has spoilt it, leads to a violation with any state at power-on.
 */
static bool violations(const panel_t *panel, const fascia_display_config_t *spoilt) {
    for (uint64_t seed = 0; seed < 4; seed++) {
        rig_init(&rig, panel, &rig_everything, seed);
        rig.config = *spoilt;
        fascia_display_set_budget(&rig.display, UINT16_MAX);
        exercise();
        if (rig.sim.emulator.violations.count != 0) {
            return true;
        }
    }
    return false;
}

/* The first write is lost, or on SPI turns into a home. */
static bool is_early_after_a_bad_start(const panel_t *panel,
                                       const fascia_display_config_t *config) {
    const unsigned long *count_of = rig.sim.emulator.violations.count_of;
    for (int as_home = 0; as_home <= (panel->bus == BUS_SPI); as_home++) {
        rig_init(&rig, panel, &rig_everything, 0);
        rig.config = *config;
        rig_spoil_first_write(&rig, as_home ? 0x02 : RIG_LOST);
        rig_settle(&rig);
        if (count_of[VIOLATION_BUSY] + count_of[VIOLATION_START_WAIT] != 0) {
            return true;
        }
    }
    return false;
}

/* Halves each pause in turn. A pause counts in units of 256 us, so a short one goes altogether.
 * Where two controllers share their steps, it is enough that one needs the pause. */
static void assert_each_pause_is_needed(controller_t controller, controller_t sibling, bus_t bus) {
    panel_t panel = panel_plain(2, 16, controller, bus);
    panel_t other = panel_plain(2, 16, sibling, bus);
    rig_init(&rig, &other, &rig_everything, 0);
    fascia_display_config_t other_config = rig.config;
    rig_init(&rig, &panel, &rig_everything, 0);
    fascia_display_config_t config = rig.config;
    const fascia_step_t *steps = config.controller.steps;
    size_t count = 1;
    while (steps[count - 1].op != FASCIA_OP_NONE) {
        count++;
    }
    assert_false(violations(&panel, &config) || is_early_after_a_bad_start(&panel, &config));
    for (size_t i = 0; i < count; i++) {
        bool runs =
            !(steps[i].only & config.skip_at_start) || !(steps[i].only & config.skip_at_heal);
        if (runs && fascia_op_is(steps[i].op, FASCIA_OP_PAUSE)) {
            fascia_step_t shortened[32];
            memcpy(shortened, steps, count * sizeof *steps);
            shortened[i].op = FASCIA_OP_PAUSE | (steps[i].op & 0xFF) / 2;
            config.controller.steps = other_config.controller.steps = shortened;
            if (!violations(&panel, &config) && !violations(&other, &other_config) &&
                !is_early_after_a_bad_start(&panel, &config)) {
                fail_msg("%s: step %zu can be halved", panel_controller_names[controller], i);
            }
        }
    }
}

static void halving_any_pause_breaches(void **state) {
    assert_each_pause_is_needed(CONTROLLER_HD44780, CONTROLLER_SPLC780, BUS_PARALLEL4);
    assert_each_pause_is_needed(CONTROLLER_RW1063, CONTROLLER_RW1063, BUS_SPI);
    assert_each_pause_is_needed(CONTROLLER_ST7032, CONTROLLER_ST7032, BUS_SPI);
}

/* A wait has a microsecond in hand for the clock's tick, and a strobe takes another. */
static void three_microseconds_less_for_an_instruction_breaches(void **state) {
    for (controller_t controller = 0; panel_controller_names[controller]; controller++) {
        panel_t panel = panel_plain(2, 16, controller, BUS_PARALLEL8);
        if (!panel_bus_fits(controller, BUS_PARALLEL8)) {
            continue;
        }
        rig_init(&rig, &panel, &rig_everything, 0);
        fascia_display_config_t short_command = rig.config, short_data = rig.config;
        short_command.controller.command_us -= 3;
        short_data.controller.data_us -= 3;
        assert_true(violations(&panel, &short_command));
        assert_true(violations(&panel, &short_data));
    }
}

static void pacing_for_100_khz_breaches_at_400(void **state) {
    panel_t panels[] = {panel_plain(2, 16, CONTROLLER_RW1063, BUS_I2C),
                        panel_plain(2, 16, CONTROLLER_ST7032, BUS_I2C),
                        panel_plain(2, 16, CONTROLLER_HD44780, BUS_PCF8574)};
    for (size_t i = 0; i < COUNT(panels); i++) {
        rig_init(&rig, &panels[i], &rig_everything, 0);
        fascia_display_config_t config = rig.config;
        panels[i].clock_hz = 400000;
        assert_true(violations(&panels[i], &config));
    }
}

static void not_waiting_for_the_counter_after_the_busy_flag_breaches(void **state) {
    panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL8);
    panel.busy_flag = true;
    rig_init(&rig, &panel, &rig_everything, 0);
    fascia_display_config_t config = rig.config;
    config.controller.data_us = config.controller.command_us;
    assert_true(violations(&panel, &config));
}

static void the_busy_flag_and_not_a_timed_wait_paces_the_text(void **state) {
    panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL8);
    panel.busy_flag = true;
    rig_start(&rig, &panel, &rig_plain);
    rig.config.controller.command_us = 242;
    rig.config.controller.data_us = 250;
    uint64_t before_ns = rig.sim.now_ns;
    rig_show(&rig, "0123456789", "");
    rig_settle(&rig);
    assert_no_violation(&rig);
    assert_in_range(rig.sim.now_ns - before_ns, 10 * 53000, 10 * 80000);
}

static void no_poll_call_outlasts_its_budget(void **state) {
    static const uint16_t budgets_us[] = {700, 1000, 2500};
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        for (size_t i = 0; i < COUNT(budgets_us); i++) {
            rig_init(&rig, &panel, &rig_everything, i);
            if (budgets_us[i] != FASCIA_DEFAULT_BUDGET_US) {
                fascia_display_set_budget(&rig.display, budgets_us[i]);
            }
            exercise();
            assert_in_range(rig.longest_poll_ns / 1000, budgets_us[i] / 4,
                            rig_allowed_us(&rig, budgets_us[i]));
            assert_in_range(rig.sim.longest_delay_us, 0, 400);
        }
    }
}

static void with_no_budget_a_call_makes_one_transfer_and_never_delays(void **state) {
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        rig_init(&rig, &panel, &rig_plain, 0);
        fascia_display_set_budget(&rig.display, 0);
        rig_show(&rig, "One at a time", "");
        while (!fascia_display_settled(&rig.display)) {
            rig.sim.transfers = 0;
            sim_advance_us(&rig.sim, rig_poll(&rig));
            assert_in_range(rig.sim.transfers, 0, 1);
        }
        assert_int_equal(rig.sim.longest_delay_us, 0);
        assert_true(rig_glass_equals_screen(&rig));
    }
}

static void the_clock_may_wrap_at_any_point(void **state) {
    for (uint32_t until_wrap_us = 0; until_wrap_us < 150000; until_wrap_us += 311) {
        rig_init(&rig, panel_at(until_wrap_us % 5), &rig_plain, 0);
        rig.sim.clock_start_us = -until_wrap_us;
        exercise();
        assert_no_violation(&rig);
        assert_true(rig_glass_equals_screen(&rig));
        assert_in_range(rig.sim.now_ns / 1000000, 120, 380);
    }
}

static void an_update_after_any_time_idle_starts_at_once(void **state) {
    rig_start(&rig, panel_named("MC22005A6W"), &rig_plain);
    for (unsigned minutes = 10; minutes < 100; minutes += 10) {
        sim_advance_us(&rig.sim, minutes * UINT64_C(60000000));
        rig_show(&rig, minutes % 20 ? "a" : "b", "");
        rig_poll(&rig);
        assert_true(rig_glass_equals_screen(&rig));
        rig_settle(&rig);
    }
}

static void a_poll_call_that_comes_very_late_goes_on_at_once(void **state) {
    rig_init(&rig, panel_named("MC22005A6W"), &rig_plain, 0);
    for (unsigned polls = 0; polls < 12; polls++) {
        rig_poll(&rig);
        sim_advance_us(&rig.sim, 50 * UINT64_C(60000000));
    }
    assert_true(fascia_display_settled(&rig.display));
}

static void an_idle_display_does_not_touch_its_board(void **state) {
    rig_start(&rig, panel_named("WH2004G2"), &rig_everything);
    rig.sim.board = (fascia_board_t){0};
    assert_int_equal(fascia_display_poll(&rig.display), FASCIA_LONGEST_SLEEP_US);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_wiring_breaches_at_any_budget),
        cmocka_unit_test(no_module_of_the_catalogue_breaches),
        cmocka_unit_test(a_bus_that_sends_in_the_background_does_not_breach),
        cmocka_unit_test(a_transfers_time_on_the_wire_is_slept_through),
        cmocka_unit_test(a_busy_board_is_no_error_and_is_not_spun_on),
        cmocka_unit_test(no_serial_clock_outruns_the_chip),
        cmocka_unit_test(a_background_bus_may_run_at_a_quarter_of_the_stated_clock),
        cmocka_unit_test(halving_any_pause_breaches),
        cmocka_unit_test(three_microseconds_less_for_an_instruction_breaches),
        cmocka_unit_test(pacing_for_100_khz_breaches_at_400),
        cmocka_unit_test(not_waiting_for_the_counter_after_the_busy_flag_breaches),
        cmocka_unit_test(the_busy_flag_and_not_a_timed_wait_paces_the_text),
        cmocka_unit_test(no_poll_call_outlasts_its_budget),
        cmocka_unit_test(with_no_budget_a_call_makes_one_transfer_and_never_delays),
        cmocka_unit_test(the_clock_may_wrap_at_any_point),
        cmocka_unit_test(an_update_after_any_time_idle_starts_at_once),
        cmocka_unit_test(a_poll_call_that_comes_very_late_goes_on_at_once),
        cmocka_unit_test(an_idle_display_does_not_touch_its_board),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
