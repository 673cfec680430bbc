/* Confirmations and PINs with every frame of the page stack in use. */
#include "tests/support/ui.h"

#define DEEP(guard, more)                                                                          \
    ON_2X16                                                                                        \
    "values: [{id: limit, type: number, max: 9}, {id: volume, type: number, max: 9},\n"            \
    "  {id: f, type: toggle}, {id: g, type: toggle}]\n"                                            \
    "menus:\n"                                                                                     \
    "- {id: main, items: [{label: Setup, items: [{label: Sound, items: [\n"                        \
    "    {label: Volume, edit: volume}]}]}, {label: S, go: service}, {label: L, go: log}]}\n"      \
    "- {id: log, items: [{label: Clear, action: clear, confirm: true}]}\n"                         \
    "- {id: service, items: [{label: Other, show: f}, {label: Limit, edit: limit, " guard          \
    "}]}\n" more

#define FILL "select 2\n open log\n open service\n cw\n select\n"

static void a_confirmed_edit_starts_in_its_own_row(void **state) {
    ui_open(DEEP("confirm: true", ""));
    play(FILL "cw\n select\n cw 3");
    assert_glass(" Other      Off ", " Limit       [3]");
    play("select\n expect limit == 3\n expect volume == 0");
}

static void so_does_one_behind_a_pin_and_a_confirmation(void **state) {
    ui_open(DEEP("pin: 0, confirm: true", ""));
    play(FILL "select\n cw\n select\n cw 3\n select\n expect limit == 3\n expect volume == 0");
}

static void no_leads_back_to_the_item(void **state) {
    ui_open(DEEP("confirm: true", ""));
    play(FILL "select\n expect \">Limit\"");
}

static void a_page_over_the_question_can_ask_its_own(void **state) {
    ui_open(DEEP("confirm: true", ""));
    assert_string_equal(play(FILL "open log\n select\n cw\n select\n expect \">Clear\""),
                        "action: clear\n");
    play("back\n expect not \"Sure\"\n expect limit == 0");
}

static void alerts_that_open_pages_do_no_harm(void **state) {
    ui_open(DEEP("pin: 0", "alerts: [{when: f, text: F, buttons: [{label: Log, go: log}]},\n"
                           "  {when: g, text: G, buttons: [{label: Service, go: service}]}]\n"));
    play("select 2\n set f on\n wait 1s\n select\n set g on\n wait 1s\n select\n cw\n select 2\n"
         "cw 2\n select\n expect limit == 2\n expect volume == 0");
}

static void an_alerts_question_may_take_the_place_of_an_items(void **state) {
    ui_open(DEEP("confirm: true",
                 "alerts: [{when: f, text: F, buttons: [{label: X, action: x, confirm: X?}]}]\n"));
    play(FILL "set f on\n wait 1s\n select\n expect \"X?\"\n select");
    play("open service\n expect \">Limit\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_confirmed_edit_starts_in_its_own_row),
        cmocka_unit_test(so_does_one_behind_a_pin_and_a_confirmation),
        cmocka_unit_test(no_leads_back_to_the_item),
        cmocka_unit_test(a_page_over_the_question_can_ask_its_own),
        cmocka_unit_test(alerts_that_open_pages_do_no_harm),
        cmocka_unit_test(an_alerts_question_may_take_the_place_of_an_items),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
