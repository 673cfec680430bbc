/* Alerts, timers and frames, when things happen between polls or take long. */
#include "tests/support/app.h"

#include <string.h>

#define TEXT(text) "layouts: [{size: 2x16, widgets: [{type: text, text: " text "}]}]"

static rig_t *rig;
static void (*action)(void);
static int wrong_actions;

static void act(void *context, const char *id) {
    if (strcmp(id, "wrong") == 0) {
        wrong_actions++;
    } else {
        action();
    }
}

static void start(const char *yaml, void (*on_action)(void)) {
    ui_compile(yaml, NULL);
    rig = ui_start(&(host_hooks_t){.act = act});
    action = on_action;
    wrong_actions = 0;
}

#define FLAME(when)                                                                                \
    ON_2X16 "values: [{id: out, type: toggle}, {id: zone, type: number, max: 1},\n"                \
            "  {id: cold, type: toggle, per: zone}]\n"                                             \
            "menus: [{id: main, items: [{label: Menu, show: out}]}]\n"                             \
            "alerts: [{when: " when                                                                \
            ", text: No flame, buttons: [{label: Retry, action: retry}]}]\n"

static void fail_again(void) {
    app_set(rig, "out", 0);
    app_set(rig, "out", 1);
}

static void an_alert_that_clears_and_returns_in_its_action_shows_again(void **state) {
    start(FLAME("out"), fail_again);
    play("set out on\n wait 100\n select\n expect \"No flame\"");
}

static void so_does_one_that_does_so_between_polls(void **state) {
    start(FLAME("out"), NULL);
    play("set out on\n wait 100\n back\n expect \">Menu\"");
    fail_again();
    play("expect \"No flame\"");
}

static void or_by_its_index_but_not_by_another_element(void **state) {
    start(FLAME("cold"), NULL);
    play("set cold[0] on\n wait 100\n back");
    app_set(rig, "cold[1]", 0);
    play("expect \">Menu\"");
    app_set(rig, "zone", 1);
    app_set(rig, "zone", 0);
    play("expect \"No flame\"");
}

#define RESULT(item)                                                                               \
    ON_2X16                                                                                        \
    "values: [{id: f, type: toggle}]\n"                                                            \
    "menus: [{id: main, items: [" item "]}]\n"                                                     \
    "screens: [{id: result, after: 5s, " TEXT("Result") "}]\n"                                     \
                                                        "alerts: [{when: f, text: Fault}]\n"       \
                                                        "idle: {home: 30s}\n"

static void a_screen_gets_its_whole_time_after_an_alert(void **state) {
    static const char *const endings[] = {"select", "set f off"};
    for (size_t i = 0; i < 2; i++) {
        start(RESULT("{label: Go, go: result}"), NULL);
        play("select\n wait 4s\n set f on\n wait 10s");
        play(endings[i]);
        play("wait 4700\n expect \"Result\"\n wait 400\n expect \">Go\"");
    }
}

static void block(void) {
    rig_sleep_us(rig, 40000000);
}

static void timers_start_when_a_slow_action_has_ended(void **state) {
    start(RESULT("{label: Go, action: slow, then: result}"), block);
    assert_true(fascia_ui_post(rig->ui, FASCIA_EVENT_SELECT));
    rig_poll(rig);
    play("wait 4700\n expect \"Result\"\n wait 400\n expect \">Go\"");
}

#define SETUP                                                                                      \
    "{label: Setup, items: [{label: Slow, action: slow}, {label: Next, go: result}]},"             \
    "{label: Start, action: wrong}"

static void idle_time_does_too(void **state) {
    start(RESULT(SETUP), block);
    play("select");
    assert_true(fascia_ui_post(rig->ui, FASCIA_EVENT_SELECT));
    rig_poll(rig);
    play("wait 29s\n expect \">Slow\"\n wait 2s\n expect \">Setup\"");
}

static void keys_that_waited_go_to_the_page_that_showed(void **state) {
    start(RESULT(SETUP), NULL);
    play("select");
    block();
    assert_true(fascia_ui_post(rig->ui, FASCIA_EVENT_CW));
    assert_true(fascia_ui_post(rig->ui, FASCIA_EVENT_SELECT));
    play("expect \"Result\"");
    block();
    assert_true(fascia_ui_post(rig->ui, FASCIA_EVENT_BACK));
    play("expect \">Next\"");
    assert_int_equal(wrong_actions, 0);
}

#define ROWS(id, letter)                                                                           \
    "{id: " id ", layouts: [{size: 4x20, widgets: [{type: text, text: '" letter "{n}'},"           \
    "{type: text, row: 1, text: " letter "}, {type: text, row: 2, text: " letter "},"              \
    "{type: text, row: 3, text: " letter "}]}]}"

static void a_slow_frame_is_of_one_page_though_a_value_never_rests(void **state) {
    for (int by_alert = 0; by_alert < 2; by_alert++) {
        for (int moment = 0; moment < 40; moment++) {
            start(ON_4X20 "values: [{id: n, type: number, max: 999}, {id: f, type: toggle}]\n"
                          "alerts: [{when: f, text: \"b\\nb\\nb\"}]\n"
                          "screens: [" ROWS("main", "a") "," ROWS("other", "b") "]\n",
                  NULL);
            ui_slow_down();
            fascia_display_t *display = &rig->ui->display;
            uint8_t first = 0;
            for (int poll = 0; poll < 80; poll++) {
                app_set(rig, "n", poll + 1);
                if (poll == moment && by_alert) {
                    app_set(rig, "f", 1);
                } else if (poll == moment) {
                    app_open(rig, "other");
                }
                rig_poll(rig);
                if (rig->ui->turn != FASCIA_TURN_DRAWING) {
                    first = *fascia_screen_row(display, 0);
                    assert_int_equal(*fascia_screen_row(display, 1), first);
                    assert_int_equal(*fascia_screen_row(display, 2), first);
                    assert_true(first == 'a' || *fascia_screen_row(display, 3) != 'a');
                }
            }
            assert_int_equal(first, 'b');
        }
    }
}

#define TURNS(second)                                                                              \
    ON_1X16 "screens:\n"                                                                           \
            "- {id: main, after: 2s, then: b, layouts: [{size: 1x16, widgets: [\n"                 \
            "    {type: scroll, speed: 500ms, pause: 0ms, text: abcdefghijklmnopqrstuvwxyz}]}]}\n" \
            "- {id: b, after: 2s, then: main, layouts: [{size: 1x16, widgets: [\n"                 \
            "    {type: scroll, speed: 500ms, pause: 0ms, text: " second "}]}]}\n"

/* A turn of 2 s holds three whole steps of 500 ms. */
static void a_scroll_goes_on_when_its_screen_has_its_turn_again(void **state) {
    start(TURNS("Other"), NULL);
    play("wait 1700");
    assert_glass("defghijklmnopqrs");
    play("wait 2400");
    assert_glass("defghijklmnopqrs");
    play("wait 1100");
    assert_glass("fghijklmnopqrstu");
    play("cw");
    assert_glass("abcdefghijklmnop");
}

static void the_same_scroll_goes_on_across_screens(void **state) {
    start(TURNS("abcdefghijklmnopqrstuvwxyz"), NULL);
    play("wait 3200");
    assert_glass("fghijklmnopqrstu");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_alert_that_clears_and_returns_in_its_action_shows_again),
        cmocka_unit_test(so_does_one_that_does_so_between_polls),
        cmocka_unit_test(or_by_its_index_but_not_by_another_element),
        cmocka_unit_test(a_screen_gets_its_whole_time_after_an_alert),
        cmocka_unit_test(timers_start_when_a_slow_action_has_ended),
        cmocka_unit_test(idle_time_does_too),
        cmocka_unit_test(keys_that_waited_go_to_the_page_that_showed),
        cmocka_unit_test(a_slow_frame_is_of_one_page_though_a_value_never_rests),
        cmocka_unit_test(a_scroll_goes_on_when_its_screen_has_its_turn_again),
        cmocka_unit_test(the_same_scroll_goes_on_across_screens),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
