/* Start-up on a slow supply, and with a first write that never arrives as it was sent. */
#include "tests/display/rig.h"

static rig_t rig;

enum { SEEDS = 16 };

static void assert_first_light(void) {
    rig_show(&rig, "First", "light");
    rig_settle(&rig);
    assert_true(rig_glass_equals_screen(&rig));
    assert_true(rig.sim.emulator.chip.display_on);
}

static void assert_survives(const panel_t *panel, uint64_t seed, int byte) {
    rig_init(&rig, panel, &rig_plain, seed);
    rig.sim.board.set_line = NULL;
    rig_spoil_first_write(&rig, byte);
    assert_first_light();
}

static void every_wiring_waits_for_a_slow_supply_with_a_reset_pin_or_none(void **state) {
    panel_t panel;
    for (size_t i = 0; rig_wiring(i / 2, &panel); i++) {
        rig_init(&rig, &panel, &rig_plain, i);
        assert_int_equal(rig.sim.emulator.supply_rise_ns, 80000000);
        if (i % 2 == 0) {
            rig.sim.board.set_line = NULL;
        }
        assert_first_light();
        assert_no_violation(&rig);
    }
}

static void every_wiring_survives_a_lost_first_write(void **state) {
    panel_t panel;
    for (size_t i = 0; rig_wiring(i / SEEDS, &panel); i++) {
        assert_survives(&panel, i, RIG_LOST);
        assert_no_violation(&rig);
    }
}

static void the_first_spi_byte_may_turn_into_any_other(void **state) {
    const panel_t panels[] = {panel_plain(2, 16, CONTROLLER_RW1063, BUS_SPI),
                              panel_plain(2, 16, CONTROLLER_ST7032, BUS_SPI),
                              panel_plain(2, 16, CONTROLLER_ST7036, BUS_SPI)};
    for (size_t i = 0; i < COUNT(panels); i++) {
        for (int byte = 0; byte <= UINT8_MAX; byte++) {
            assert_survives(&panels[i], byte, byte);
            assert_int_equal(rig.sim.emulator.violations.count_of[VIOLATION_BUSY], 0);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_wiring_waits_for_a_slow_supply_with_a_reset_pin_or_none),
        cmocka_unit_test(every_wiring_survives_a_lost_first_write),
        cmocka_unit_test(the_first_spi_byte_may_turn_into_any_other),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
