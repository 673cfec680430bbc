/* The charger's firmware under simavr, worked through its one button, whose contact bounces. */
#include "drivers/emulator/glass_text.h"
#include "tests/support/seeded.h"
#include "tests/support/shell.h"
#include "tools/benchmark/avr_sim.h"

enum { BUTTON, DETECTOR }; /* bits of port C */
enum { MS = 1000, PORTB_ADDRESS = 0x25, RELAY = 1 << 5 };

static avr_sim_t sim;

static void pass_ms(uint32_t ms) {
    assert_true(avr_sim_run_us(&sim, (uint64_t)ms * MS));
    assert_string_equal(sim.emulator.violations.first.message, "");
}

/* A worn contact: it makes and breaks five times in up to 25 ms. */
static void move_contact(bool closed) {
    static uint64_t seed;
    for (int edge = 0; edge <= 10; edge++) {
        avr_sim_drive(&sim, 'C', BUTTON, closed == (edge % 2 != 0));
        assert_true(avr_sim_run_us(&sim, 5 + seeded_below(&seed, 2500)));
    }
}

static void press(uint32_t ms) {
    move_contact(true);
    pass_ms(ms);
    move_contact(false);
    pass_ms(60);
}

static void click(int times) {
    while (times-- > 0) {
        press(40);
    }
}

static void hold(void) {
    press(550);
}

static void assert_row(unsigned row, const char *wanted) {
    glass_t glass;
    char text[GLASS_ROW_TEXT_SIZE];
    assert_holds(glass_row_text(avr_sim_glass(&sim, &glass), &(glass_hints_t){0}, row, text),
                 wanted);
}

static bool relay_is_on(void) {
    return (avr_sim_memory(&sim)[PORTB_ADDRESS] & RELAY) != 0;
}

static int power_on(void **state) {
    const panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    assert_true(avr_sim_open(&sim, BUILD_DIR "/avr/charger_avr.elf", &panel));
    avr_sim_drive(&sim, 'C', BUTTON, true);
    avr_sim_drive(&sim, 'C', DETECTOR, true);
    pass_ms(250);
    return 0;
}

static int power_off(void **state) {
    avr_sim_close(&sim);
    return 0;
}

/* The tests follow one another on one chip, as simulated seconds are dear. */
static void quick_clicks_are_one_step_each(void **state) {
    assert_row(0, "No car   max 20A");
    hold();
    assert_row(0, "Stop after");
    assert_row(1, "Never");
    hold();
    click(5);
    hold();
    assert_row(1, "2:30");
}

/* The car comes five seconds after power-on. */
static void the_relay_is_open_while_the_electricians_menu_is(void **state) {
    click(3);
    pass_ms(2000);
    assert_true(relay_is_on());
    hold();
    assert_false(relay_is_on());
    click(1);
    hold();
    click(2);
    hold();
    click(2);
    assert_false(relay_is_on());
    hold();
    assert_true(relay_is_on());
    click(1);
    hold();
    assert_row(0, "Charging   22.0A");
}

static void a_click_pauses_and_another_resumes(void **state) {
    click(1);
    assert_row(0, "Paused");
    assert_false(relay_is_on());
    click(1);
    assert_true(relay_is_on());
}

static void a_short_leak_holds_the_relay_open_until_it_is_answered(void **state) {
    avr_sim_drive(&sim, 'C', DETECTOR, false);
    pass_ms(20);
    avr_sim_drive(&sim, 'C', DETECTOR, true);
    click(2);
    assert_row(0, "Leakage");
    assert_false(relay_is_on());
    hold();
    assert_row(0, "Charging");
    assert_true(relay_is_on());
}

static void the_limit_outlasts_a_power_cut(void **state) {
    avr_sim_power_cycle(&sim);
    pass_ms(250);
    assert_row(0, "No car   max 22A");
    print_message("flash %u, static RAM %u, stack %u\n", sim.flash_bytes, sim.static_ram_bytes,
                  sim.peak_stack_bytes);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(quick_clicks_are_one_step_each),
        cmocka_unit_test(the_relay_is_open_while_the_electricians_menu_is),
        cmocka_unit_test(a_click_pauses_and_another_resumes),
        cmocka_unit_test(a_short_leak_holds_the_relay_open_until_it_is_answered),
        cmocka_unit_test(the_limit_outlasts_a_power_cut),
    };
    return cmocka_run_group_tests(tests, power_on, power_off);
}
