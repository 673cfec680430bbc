#include "tests/support/contacts.h"
#include "tests/support/test.h"
#include "tests/support/ui.h"

enum {
    SELECT = FASCIA_PIN_SELECT,
    UP = FASCIA_PIN_UP,
    DOWN = FASCIA_PIN_DOWN,
    LEFT = FASCIA_PIN_LEFT,
    RIGHT = FASCIA_PIN_RIGHT,
    BACK = FASCIA_PIN_BACK,
};

/* As the compiler makes it. */
static fascia_input_ref_t keypad(const char *scheme) {
    static fascia_buttons_t table;
    char yaml[200];
    snprintf(yaml, sizeof yaml,
             ON_2X16 "input: {scheme: %s}\n"
                     "menus: [{id: main, items: [{label: Go, action: go}]}]\n",
             scheme);
    table = *(const fascia_buttons_t *)ui_compile(yaml, NULL)->root->input;
    table.input.state_offset = offsetof(bare_ui_t, feed);
    return &table.input;
}

static void tap_every_key(void) {
    for (int round = 0; round < 3; round++) {
        for (int key = SELECT; key <= BACK; key <<= 1) {
            contacts_press(key, 15, 15);
            contacts_spike(key);
            contacts_set(0, 5);
        }
    }
    assert_string_equal(contacts_events(), "SUDLRBSUDLRBSUDLRB");
    assert_int_equal(bare_poll(), FASCIA_LONGEST_SLEEP_US);
}

static void each_bouncing_tap_is_one_event_and_a_spike_is_none(void **state) {
    contacts_try(keypad("5-button"), 0, tap_every_key);
}

static void hold_the_keys_that_do_not_repeat(void) {
    contacts_press(LEFT, 2000, 50);
    contacts_press(SELECT, 2000, 50);
    contacts_press(BACK, 2000, 50);
    assert_string_equal(contacts_events(), "LSB");
}

static void keys_that_leave_or_select_do_not_repeat(void **state) {
    contacts_try(keypad("5-button"), 0, hold_the_keys_that_do_not_repeat);
}

static void tap_and_hold_select(void) {
    contacts_press(SELECT, 490, 50);
    contacts_press(SELECT, 510, 50);
    contacts_set(SELECT, 300);
    contacts_spike(SELECT);
    contacts_press(SELECT, 300, 50);
    contacts_press(SELECT, 20000, 50);
    assert_string_equal(contacts_events(), "SBBB");
}

static void holding_select_goes_back_with_two_or_three_buttons(void **state) {
    contacts_try(keypad("2-button"), 0, tap_and_hold_select);
    contacts_try(keypad("3-button"), 0, tap_and_hold_select);
}

static void roll_over(void) {
    contacts_set(DOWN, 50);
    contacts_set(DOWN | SELECT, 50);
    contacts_set(SELECT, 50);
    contacts_set(SELECT | UP, 50);
    contacts_set(UP, 50);
    contacts_set(0, 50);
    assert_string_equal(contacts_events(), "DSU");
}

static void overlapping_presses_keep_their_order(void **state) {
    contacts_try(keypad("3-button"), 0, roll_over);
    contacts_try(keypad("5-button"), 0, roll_over);
}

static void a_held_key_repeats_faster_and_then_further(void **state) {
    contacts_start(keypad("2-button"), FED_ON_CHANGE, 0, 700, 1);
    contacts_set(FASCIA_PIN_NEXT, 490);
    assert_string_equal(bare.events, ">");
    contacts_set(FASCIA_PIN_NEXT, 400); /* at 500, 620, 740 and 860 ms */
    assert_string_equal(bare.events, ">>>>>");
    assert_memory_equal(bare.speeds, (uint8_t[5]){0}, 5);
    contacts_set(FASCIA_PIN_NEXT, 3000);
    const size_t before = bare.count;
    contacts_set(FASCIA_PIN_NEXT, 600);
    assert_in_range(bare.count - before, 10, 11);
    assert_in_range(bare.speeds[bare.count - 1], 2, 4);
    contacts_press(FASCIA_PIN_NEXT, 30000, 50);
    assert_int_equal(bare.speeds[bare.count - 1], 15);
    contacts_events();
    contacts_press(FASCIA_PIN_NEXT, 50, 50);
    assert_string_equal(contacts_events(), ">");
    assert_int_equal(bare.speeds[bare.count - 1], 0);
}

static void work_round_a_stuck_key(void) {
    contacts_set(UP, 2000);
    contacts_press(DOWN, 50, 50);
    contacts_set(0, 50);
    contacts_press(UP, 50, 50);
    assert_string_equal(contacts_events(), "DU");
}

static void let_go_of_select(void) {
    contacts_press(SELECT, 100, 100);
    assert_string_equal(contacts_events(), "");
}

static void a_key_held_at_power_on_is_ignored_until_pressed_again(void **state) {
    contacts_try(keypad("3-button"), UP, work_round_a_stuck_key);
    contacts_try(keypad("3-button"), SELECT, let_go_of_select);
    contacts_try(keypad("1-button"), SELECT, let_go_of_select);
}

static void use_one_button(void) {
    contacts_press(SELECT, 80, 300);
    contacts_press(SELECT, 80, 300);
    assert_string_equal(contacts_events(), ">>");
    contacts_press(SELECT, 3000, 50);
    assert_string_equal(contacts_events(), "S");
    contacts_press(SELECT, 80, 240);
    contacts_press(SELECT, 80, 100);
    assert_string_equal(contacts_events(), "B");
    contacts_press(SELECT, 80, 100);
    contacts_press(SELECT, 600, 100);
    assert_string_equal(contacts_events(), ">S");
}

static void one_button_clicks_holds_and_double_clicks(void **state) {
    contacts_try(keypad("1-button"), 0, use_one_button);
}

static void presses_while_the_loop_is_stalled_are_all_kept(void **state) {
    static const struct {
        uint8_t pins;
        uint32_t ms;
    } timeline[] = {{0, 1}, {DOWN, 50}, {0, 50}, {SELECT, 900}, {0, 50}, {SELECT, 50}, {0, 5000}};
    bare_start(keypad("3-button"), UINT32_MAX - 500000);
    for (size_t i = 0; i < sizeof timeline / sizeof *timeline; i++) {
        bare_feed(timeline[i].pins);
        bare.now_us += timeline[i].ms * 1000;
    }
    bare_poll();
    assert_string_equal(bare.events, "DBS");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_bouncing_tap_is_one_event_and_a_spike_is_none),
        cmocka_unit_test(keys_that_leave_or_select_do_not_repeat),
        cmocka_unit_test(holding_select_goes_back_with_two_or_three_buttons),
        cmocka_unit_test(overlapping_presses_keep_their_order),
        cmocka_unit_test(a_held_key_repeats_faster_and_then_further),
        cmocka_unit_test(a_key_held_at_power_on_is_ignored_until_pressed_again),
        cmocka_unit_test(one_button_clicks_holds_and_double_clicks),
        cmocka_unit_test(presses_while_the_loop_is_stalled_are_all_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
