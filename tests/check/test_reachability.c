#include "tests/check/checked.h"

#define BLANK LAYOUT("")
#define TO_TRAP MENU("{label: Go, go: trap}")
#define TRAP(keys) "screens: [{id: trap, " BLANK ", " keys "}]\n"
#define SCHEME(scheme) ON_2X16 "input: {scheme: " scheme "}\n"
#define STOP "{key: back, action: stop}"

static void a_screen_that_takes_the_way_back_needs_another(void **state) {
    assert_marked(SCHEME("encoder") TO_TRAP TRAP("keys: [{key: »back, action: stop}]"),
                  "error: 'trap' has no way out under the scheme 'encoder': it takes 'back' for "
                  "itself, and no key leads back or home\n");
    assert_note(
        "add 'then: back' to a key, or 'by_application: true' if the application closes it");
    assert_clean(ON_2X16 TO_TRAP TRAP("keys: [{key: back, action: stop, then: back}]"));
    assert_clean(ON_2X16 TO_TRAP TRAP("keys: [" STOP ", {key: select, go: home}]"));
    assert_clean(ON_2X16 TO_TRAP TRAP("keys: [" STOP ", {key: cw, go: main}]"));
    assert_clean(ON_2X16 TO_TRAP TRAP("keys: [" STOP ", {key: cw, go: back, confirm: on}]"));
    assert_clean(ON_2X16 TO_TRAP TRAP("keys: [" STOP "], by_application: on"));
}

static void time_is_a_way_out(void **state) {
    assert_clean(ON_2X16 TO_TRAP TRAP("keys: [" STOP "], after: 5s"));
    assert_clean(ON_2X16 "idle: {home: 1min}\n" TO_TRAP TRAP("keys: [" STOP "]"));
}

static void home_needs_no_way_out(void **state) {
    assert_clean(ON_2X16 "screens: [{id: main, " BLANK ", keys: [" STOP "]}]\n");
}

static void only_the_keys_of_the_scheme_count(void **state) {
#define OUT_BY_UP TO_TRAP TRAP("keys: [" STOP ", {key: »up, go: back}]")
    assert_marked(SCHEME("encoder") OUT_BY_UP, "warning: the scheme 'encoder' never sends 'up'\n");
    assert_said("error: 'trap' has no way out");
    assert_clean(SCHEME("3-button") TO_TRAP TRAP("keys: [" STOP ", {key: up, go: back}]"));
    assert_marked(SCHEME("5-button") TO_TRAP TRAP("keys: [{key: »left, action: less}]"),
                  "error: 'trap' has no way out under the scheme '5-button': it takes 'left'");
}

static void a_page_further_down_is_no_way_out(void **state) {
#define DEEPER(item)                                                                               \
    "menus: [{id: main, items: [{label: Go, go: trap}]}, {id: deeper, items: [" item "]}]\n"       \
    "values: [{id: n, type: number, max: 9}]\n" TRAP("keys: [" STOP                                \
                                                     ", {key: select, go: deeper}]")
    assert_message(ON_2X16 DEEPER("{label: Back, go: back}"), "'trap' has no way out");
    assert_clean(ON_2X16 DEEPER("{label: Home, go: home}"));
    assert_message(ON_2X16 DEEPER("{label: Home, go: home, enabled_if: n > 9}"),
                   "'trap' has no way out");
}

static void a_page_that_nothing_leads_to_is_warned_of(void **state) {
#define LOST(item, keys)                                                                           \
    ON_2X16 VALUES("{id: n, type: number, max: 9}") MENU(item) "screens: [" keys BLANK "}]\n"
    static const char lost[] = "warning: nothing that a user can do leads to 'lost'; if the "
                               "application opens it, add 'by_application: true'\n";
    assert_marked(LOST("{label: A, action: a}", "{id: »lost, "), lost);
    assert_marked(
        LOST("{label: A, go: lost, visible_if: n > 5, enabled_if: n < 5}", "{id: »lost, "), lost);
    assert_clean(LOST("{label: A, go: lost, visible_if: n > 5, pin: 12}", "{id: lost, "));
    assert_clean(LOST("{label: A, action: a}", "{id: lost, by_application: on, "));
    assert_clean(LOST("{label: A, action: a}", "{id: lost, ") "start: lost\n");
    assert_clean(
        LOST("{label: A, action: a}", "{id: lost, ") "idle: {saver: 1min, screen: lost}\n");
    assert_clean(
        LOST("{label: A, action: a}",
             "{id: lost, ") "alerts: [{when: n > 5, text: A, buttons: [{label: B, go: lost}]}]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_screen_that_takes_the_way_back_needs_another),
        cmocka_unit_test(time_is_a_way_out),
        cmocka_unit_test(home_needs_no_way_out),
        cmocka_unit_test(only_the_keys_of_the_scheme_count),
        cmocka_unit_test(a_page_further_down_is_no_way_out),
        cmocka_unit_test(a_page_that_nothing_leads_to_is_warned_of),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
