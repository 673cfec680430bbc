/* Noise, resets and a bus that fails. */
#include "tests/display/rig.h"

static rig_t rig;

enum { HEAL_MS = 1000 };

static void start_healing(const panel_t *panel, uint64_t seed) {
    setup_wants_t wants = rig_everything;
    wants.heal_ms = HEAL_MS;
    rig_init(&rig, panel, &wants, seed);
    fascia_display_set_contrast(&rig.display, 21);
    rig_settle(&rig);
}

static void draw_everything(uint64_t *seed) {
    fascia_display_t *display = &rig.display;
    fascia_screen_begin(display);
    rig_scribble(&rig, seed, 20);
    for (unsigned i = 0; i < 3; i++) {
        fascia_screen_row(display, 0)[i] = fascia_screen_glyph(display, rig_bitmap(i), '?', 0);
    }
    fascia_screen_cursor(display, 0, 4, FASCIA_CURSOR_UNDERLINE);
    fascia_screen_icon(display, 9, 0x10);
    fascia_screen_commit(display);
}

static bool glass_is_right(void) {
    if (!rig_glass_equals_screen(&rig)) {
        return false;
    }
    const glass_t *glass = rig_glass(&rig);
    for (unsigned i = 0; i < 3; i++) {
        if (memcmp(glass->cells[0][i].shape, rig_bitmap(i), FASCIA_GLYPH_ROWS) != 0) {
            return false;
        }
    }
    for (size_t i = 0; i < glass->icon_count; i++) {
        if (glass->icons[i].lit != (strcmp(glass->icons[i].name, "lock") == 0)) {
            return false;
        }
    }
    bool own_contrast = panel_has(&glass->panel, FASCIA_HAS_CONTRAST);
    return glass->cursor && !glass->blink && glass->cursor_row == 0 && glass->cursor_column == 4 &&
           glass->shift == 0 && !glass->double_height && glass->analogue_sane &&
           (!own_contrast || glass->contrast == 21) &&
           glass->panel.rom == rig.sim.emulator.panel.rom && glass->backlight != 0 &&
           (!glass->has_color || (glass->color[0] & glass->color[1] & glass->color[2]) == 255);
}

/* A later heal may be under way at the end, with the cursor on its travels: so this looks for a
 * settled display with the right glass at any time up to then. */
static bool comes_right_within_ms(uint32_t ms) {
    uint64_t end_ns = rig.sim.now_ns + ms * UINT64_C(1000000);
    while (rig.sim.now_ns <= end_ns) {
        uint32_t sleep_us = rig_poll(&rig);
        if (fascia_display_settled(&rig.display) && glass_is_right()) {
            return true;
        }
        sim_advance_us(&rig.sim, sleep_us);
    }
    return false;
}

static bool pick_panel(size_t wiring, uint64_t *seed, panel_t *panel) {
    if (!rig_wiring(wiring, panel)) {
        return false;
    }
    while (!rig_geometry(seeded_below(seed, 13), panel)) {
    }
    do {
        panel->rom = seeded_below(seed, ROM_COUNT);
    } while (setup_rom_number(panel) < 0);
    panel->volts = seeded_below(seed, 2) ? 3 : 5;
    if (panel->clock_hz > setup_max_clock_hz(panel)) {
        panel->volts = 5;
    }
    if (panel->controller == CONTROLLER_AIP31068 && panel->bus == BUS_I2C) {
        static unsigned turn;
        backpack_use_color_chip(&panel->backpack,
                                turn++ % (FASCIA_LIGHT_END - FASCIA_LIGHT_BEFORE_CHIPS));
    }
    if (panel_has(panel, FASCIA_HAS_ICONS)) {
        panel_use_glass(panel, "sb1602b");
    }
    return true;
}

static void poll_once(void) {
    uint32_t sleep_us = rig_poll(&rig);
    sim_advance_us(&rig.sim, sleep_us < 100000 ? sleep_us : 100000);
}

/* Strikes at any point of an update, a heal or a rest. */
static void strike(uint64_t *seed) {
    draw_everything(seed);
    if (seeded_below(seed, 4) == 0) {
        fascia_display_heal(&rig.display);
    }
    for (unsigned polls = seeded_below(seed, 12); polls > 0; polls--) {
        poll_once();
    }
    sim_fault_t fault = seeded_below(seed, SIM_UNPLUG + 1);
    sim_inject(&rig.sim, fault);
    if (fault == SIM_UNPLUG) {
        draw_everything(seed);
        rig_run_ms(&rig, seeded_below(seed, 1500));
        sim_inject(&rig.sim, SIM_REPLUG);
    }
    /* Some faults wait for a transfer to spoil. */
    while (rig.sim.lose_next || rig.sim.flip_next || rig.sim.refusals != 0) {
        draw_everything(seed);
        poll_once();
    }
}

enum { FAULTS = 10000, FAULTS_IN_A_RUN = 20, MAX_PARTS = 16 };

static void assert_faults_heal(const panel_t *panel, uint64_t *seed) {
    start_healing(panel, *seed);
    for (unsigned trial = 0; trial < FAULTS_IN_A_RUN; trial++) {
        for (unsigned burst = 1 + seeded_below(seed, 5) / 4; burst > 0; burst--) {
            strike(seed);
        }
        if (!comes_right_within_ms(2 * HEAL_MS)) {
            fail_msg("a fault did not heal, on the %s with %s",
                     panel_controller_names[panel->controller], panel_bus_names[panel->bus]);
        }
    }
}

/* For each controller, and for each backpack. */
static void ten_thousand_faults_each_heal_within_two_periods(void **state) {
    unsigned on_controller[MAX_PARTS] = {0}, on_bus[MAX_PARTS] = {0};
    uint64_t seed = 3;
    for (bool more = true; more;) {
        more = false;
        panel_t panel;
        for (size_t wiring = 0; pick_panel(wiring, &seed, &panel); wiring++) {
            assert_true((int)panel.controller < MAX_PARTS && (int)panel.bus < MAX_PARTS);
            if (on_controller[panel.controller] < FAULTS ||
                (bus_facts(panel.bus)->chip != NULL && on_bus[panel.bus] < FAULTS)) {
                assert_faults_heal(&panel, &seed);
                on_controller[panel.controller] += FAULTS_IN_A_RUN;
                on_bus[panel.bus] += FAULTS_IN_A_RUN;
                more = true;
            }
        }
    }
}

static void garbage_goes_within_one_period_and_with_no_clear(void **state) {
    uint64_t seed = 4;
    panel_t panel;
    for (size_t wiring = 0; pick_panel(wiring, &seed, &panel); wiring++) {
        start_healing(&panel, seed);
        draw_everything(&seed);
        rig_settle(&rig);
        for (unsigned trial = 0; trial < 8; trial++) {
            rig_run_ms(&rig, seeded_below(&seed, HEAL_MS));
            rig_settle(&rig);
            sim_inject(&rig.sim, SIM_CORRUPT);
            assert_false(glass_is_right());
            assert_true(comes_right_within_ms(HEAL_MS));
        }
        assert_int_equal(rig.sim.emulator.counters.clears, 1);
        assert_in_range(rig.longest_poll_ns / 1000, 0,
                        rig_allowed_us(&rig, FASCIA_DEFAULT_BUDGET_US));
    }
}

static void check_nothing_moves(void *context, const emulator_t *emulator,
                                instruction_t instruction, uint64_t at_ns) {
    const glass_t *before = context;
    const glass_t *glass = rig_glass(&rig);
    assert_memory_equal(glass->cells, before->cells, sizeof glass->cells);
    assert_int_equal(glass->contrast, before->contrast);
    assert_true(glass_icon_named(glass, "lock")->lit);
}

static void healing_a_sound_display_does_not_show(void **state) {
    static glass_t before;
    panel_t panel = *panel_named("MCCOG21605B6W");
    panel_use_glass(&panel, "sb1602b");
    for (uint64_t tall = 0; tall < 2; tall++) {
        uint64_t seed = tall;
        start_healing(&panel, seed);
        draw_everything(&seed);
        if (tall) {
            fascia_screen_double_height(&rig.display);
        }
        rig_settle(&rig);
        before = *rig_glass(&rig);
        rig.sim.emulator.on_instruction = check_nothing_moves;
        rig.sim.emulator.context = &before;
        rig_run_ms(&rig, 3 * HEAL_MS);
        assert_in_range(rig.sim.emulator.counters.homes, 3, 4);
        assert_no_violation(&rig);
    }
}

static void check_lines_stay(void *context, const emulator_t *emulator, instruction_t instruction,
                             uint64_t at_ns) {
    assert_int_equal(emulator->chip.two_lines, emulator->panel.rows > 1 || emulator->panel.split);
}

/* On 8 bits, each wake-up strobe is a whole function set, with N in it. */
static void a_heal_on_8_bits_keeps_the_number_of_lines(void **state) {
    for (controller_t controller = 0; panel_controller_names[controller]; controller++) {
        panel_t panel = panel_plain(2, 16, controller, BUS_PARALLEL8);
        for (size_t geometry = 0;
             panel_bus_fits(controller, panel.bus) && rig_geometry(geometry, &panel); geometry++) {
            rig_start(&rig, &panel, &rig_plain);
            rig.sim.emulator.on_instruction = check_lines_stay;
            fascia_display_heal(&rig.display);
            assert_true(rig_settle_bytes(&rig) > panel.columns);
        }
    }
}

static void a_call_heals_at_once_with_no_period_set(void **state) {
    static const uint8_t preset[FASCIA_GLYPH_ROWS] = {1, 2, 3, 4, 5, 6, 7, 8};
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        rig_init(&rig, &panel, &rig_plain, wiring);
        rig.config.presets = preset;
        rig.config.preset_count = 1;
        rig_show(&rig, "Relay", "clicks");
        fascia_screen_row(&rig.display, 0)[9] = 0;
        rig_settle(&rig);
        assert_memory_equal(rig_glass(&rig)->cells[0][9].shape, preset, sizeof preset);
        sim_inject(&rig.sim, SIM_CORRUPT);
        fascia_display_heal(&rig.display);
        rig_settle(&rig);
        assert_true(rig_glass_equals_screen(&rig));
        assert_memory_equal(rig_glass(&rig)->cells[0][9].shape, preset, sizeof preset);
        assert_true(rig_glass(&rig)->analogue_sane);
    }
}

static void asking_to_heal_at_every_poll_still_draws(void **state) {
    rig_init(&rig, panel_named("WH2004G2"), &rig_plain, 0);
    rig_show(&rig, "Chatter", "");
    for (unsigned poll = 0; poll < 200; poll++) {
        fascia_display_heal(&rig.display);
        sim_advance_us(&rig.sim, rig_poll(&rig));
    }
    assert_true(rig_glass_equals_screen(&rig));
    assert_no_violation(&rig);
}

static void assert_unplugging_is_reported_and_survived(const panel_t *panel) {
    rig_start(&rig, panel, &rig_plain);
    assert_int_equal(fascia_display_status(&rig.display), FASCIA_OK);
    sim_inject(&rig.sim, SIM_UNPLUG);
    rig_show(&rig, "Unplugged", "");
    rig_run_ms(&rig, 30);
    assert_int_equal(fascia_display_status(&rig.display), FASCIA_ERROR);

    rig.sim.transfers = 0;
    rig_run_ms(&rig, 10000);
    rig_show(&rig, "Drawn meanwhile", "");
    assert_in_range(rig.sim.transfers, 0, 50);
    assert_int_equal(fascia_display_status(&rig.display), FASCIA_ERROR);
    assert_in_range(rig.longest_poll_ns / 1000, 0, FASCIA_DEFAULT_BUDGET_US);

    sim_inject(&rig.sim, SIM_REPLUG);
    rig_run_ms(&rig, 800);
    assert_int_equal(fascia_display_status(&rig.display), FASCIA_OK);
    assert_true(rig_glass_equals_screen(&rig));
    assert_int_equal(rig.sim.emulator.counters.clears, 2);
}

static void an_unplugged_module_is_reported_retried_and_restarted(void **state) {
    panel_t polled = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    polled.busy_flag = true;
    assert_unplugging_is_reported_and_survived(panel_named("RC1602B5"));
    assert_unplugging_is_reported_and_survived(panel_named("MCCOG21605B6W"));
    for (bus_t bus = BUS_PCF8574; bus <= BUS_MCP23017; bus++) {
        panel_t backpack = panel_plain(4, 20, CONTROLLER_HD44780, bus);
        assert_unplugging_is_reported_and_survived(&backpack);
    }
    assert_unplugging_is_reported_and_survived(&polled);
}

static void retries_come_further_apart(void **state) {
    rig_start(&rig, panel_named("MC22005A6W"), &rig_plain);
    rig_show(&rig, "x", "");
    uint64_t tried_ms[4];
    for (size_t i = 0; i < COUNT(tried_ms); i++) {
        sim_inject(&rig.sim, SIM_REFUSE_TRANSFER);
        for (uint32_t sleep_us = 0; rig.sim.refusals != 0; sleep_us = rig_poll(&rig)) {
            sim_advance_us(&rig.sim, sleep_us);
        }
        tried_ms[i] = rig.sim.now_ns / 1000000;
    }
    assert_in_range(tried_ms[1] - tried_ms[0], 180, 200);
    assert_in_range(tried_ms[2] - tried_ms[1], 310, 330);
    assert_in_range(tried_ms[3] - tried_ms[2], 310, 330);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ten_thousand_faults_each_heal_within_two_periods),
        cmocka_unit_test(garbage_goes_within_one_period_and_with_no_clear),
        cmocka_unit_test(healing_a_sound_display_does_not_show),
        cmocka_unit_test(a_heal_on_8_bits_keeps_the_number_of_lines),
        cmocka_unit_test(a_call_heals_at_once_with_no_period_set),
        cmocka_unit_test(asking_to_heal_at_every_poll_still_draws),
        cmocka_unit_test(an_unplugged_module_is_reported_retried_and_restarted),
        cmocka_unit_test(retries_come_further_apart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
