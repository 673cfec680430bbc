/* Entering and leaving pages, modal pages, latched alerts, and what holds idleness off. */
#include "tests/check/checked.h"
#include "tests/support/app.h"
#include "widgets/pages/picker.h"
#include "widgets/services/alert.h"
#include "widgets/services/idle.h"

#include <string.h>

#define HOOKS(id) "on_enter: {action: in_" id "}, on_leave: {action: out_" id "}, "
#define PAGE(id, more)                                                                             \
    "{id: " id ", " more "layouts: [{size: 1x16, widgets: [{type: text, text: Page " id "}]}]}"
#define HOOKED(id, more) PAGE(id, HOOKS(id) "" more)
#define TO_A MENU("{label: Go, go: a}")
#define FLAGS                                                                                      \
    VALUES("{id: f, type: toggle}, {id: g, type: toggle, on_change: true},"                        \
           "{id: n, type: number, max: 9, live: true}, {id: m, type: number, max: 9},"             \
           "{id: t, type: duration, max: 1h, default: 5s}")

static rig_t *rig;
static char heard[200];

static void note(const char *action) {
    snprintf(heard + strlen(heard), sizeof heard - strlen(heard), "%s ", action);
}

static void start(const char *yaml, host_hooks_t hooks) {
    heard[0] = '\0';
    ui_compile(yaml, NULL);
    rig = ui_start(&hooks);
}

static bool is_lit(void) {
    return !fascia_idle_is_dark(rig->ui);
}

static void a_page_over_another_does_not_leave_it(void **state) {
    ui_open(ON_2X16 "idle: {home: 5s}\n" TO_A "screens: [" HOOKED(
        "a", "keys: [{key: select, go: b}], ") "," HOOKED("b", "") "]\n");
    assert_string_equal(play("select 2"), "action: in_a\naction: in_b\n");
    assert_string_equal(play("back\n select"), "action: out_b\naction: in_b\n");
    assert_string_equal(play("wait 6s"), "action: out_b\naction: out_a\n");
}

static void queued_events_miss_no_page(void **state) {
    ui_open(ON_2X16 TO_A "screens: [" HOOKED("a", "") "]\n");
    assert_string_equal(play("pace 0\n select\n back\n select\n wait 100"),
                        "action: in_a\naction: out_a\naction: in_a\n");
}

static void home_is_left_for_a_screen_that_takes_its_place(void **state) {
    ui_open(ON_2X16 "screens: [" HOOKED("main", "after: 1s, then: b, ") "," HOOKED("b", "") "]\n");
    assert_string_equal(play("expect action in_main\n wait 2s"),
                        "action: out_main\naction: in_b\n");
}

#define THREE TO_A "screens: [" HOOKED("a", "") "," HOOKED("b", "") "," HOOKED("c", "") "]\n"

static void a_full_stack_leaves_the_page_that_it_drops(void **state) {
    ui_open(ON_2X16 THREE);
    assert_string_equal(play("select\n open b\n wait 0\n open c\n wait 0"),
                        "action: in_a\naction: in_b\naction: out_b\naction: in_c\n");
    ui_open(ON_2X16 "page_depth: 4\n" THREE);
    play("select\n open b\n open c\n expect not action out_b\n back\n expect \"Page b\"");
}

static void redirect(void *context, const char *action) {
    note(action);
    if (strcmp(action, "in_a") == 0) {
        fascia_page_home(rig->ui);
    } else if (strcmp(action, "out_a") == 0) {
        app_open(rig, "b");
    }
}

static void callbacks_may_change_the_page(void **state) {
    start(ON_2X16 THREE, (host_hooks_t){.act = redirect});
    play("select\n expect \"Page b\"");
    assert_string_equal(heard, "in_a out_a in_b ");
}

static int balance;

static void chase(void *context, const char *action) {
    balance += action[0] == 'i' ? 1 : -1;
    assert_in_range(balance, 0, 1);
    if (action[0] == 'i') {
        fascia_page_close(rig->ui);
    } else {
        app_open(rig, "a");
    }
}

static void callbacks_that_never_rest_do_not_hang_a_poll(void **state) {
    start(ON_2X16 THREE, (host_hooks_t){.act = chase});
    app_open(rig, "a");
    assert_int_equal(rig_poll(rig), 0);
}

static void a_refused_set_drops_a_commands_action_but_not_a_hooks(void **state) {
    ui_open(ON_2X16 FLAGS MENU("{label: A, action: run, set: g = on},"
                               "{label: B, on_enter: {set: g = on, action: in},"
                               " items: [{label: C, show: g}]}"));
    play("refuse g\n select\n expect not action run\n cw\n select\n expect action in\n back\n ccw\n"
         "expect g == off\n accept g\n select\n expect action run\n expect g == on");
}

static void read_flag(void *context, const char *action) {
    note(app_get(rig, "f") ? "on" : "off");
}

static void set_comes_before_the_action(void **state) {
    start(ON_2X16 FLAGS MENU("{label: A, action: run, set: f = on}"),
          (host_hooks_t){.act = read_flag});
    play("select");
    assert_string_equal(heard, "on ");
}

static void idleness_stops_at_a_modal_page(void **state) {
    ui_open(ON_2X16 FLAGS
            "idle: {home: 5s}\n"
            "menus: [{id: main, items: [{label: Outer, items: [{label: Go, go: a}]}]},"
            "{id: a, modal: true, items: [{label: Deeper, items: [{label: M, edit: m}]},"
            " {label: Done, go: back}]}]\n");
    play("select 2\n back\n expect \">Deeper\"\n select 2\n cw\n wait 1min\n expect \">Deeper\"\n"
         "expect m == 0\n cw\n select\n expect \">Go\"\n wait 6s\n expect \">Outer\"");
}

static void idle_times_start_again_when_a_modal_page_times_out(void **state) {
    ui_open(ON_2X16 "idle: {home: 5s}\n" TO_A "screens: [" PAGE(
        "a", "modal: true, after: 1min, then: b, ") "," PAGE("b", "") "]\n");
    play("select\n back\n wait 59s\n expect \"Page a\"\n wait 4s\n expect \"Page b\"\n"
         "wait 3s\n expect \">Go\"");
}

static void a_modal_dialog_outlasts_a_cancelled_question(void **state) {
    ui_open(ON_2X16 TO_A
            "dialogs: [{id: a, modal: true, text: Locked, buttons:"
            " [{label: Open, action: open, pin: '0', confirm: true, toast: Done}]}]\n");
    play("select\n back\n expect \"Locked\"\n select\n back\n expect \"Locked\"\n"
         "select 3\n expect \"Locked\"\n expect not action open\n"
         "select 2\n cw\n select\n expect action open\n expect \">Go\"\n expect \"Done\"");
}

static void an_editor_never_takes_the_place_of_its_dialog(void **state) {
    ui_open(ON_2X16 FLAGS THREE
            "dialogs: [{id: d, modal: on, text: Ask, buttons: [{label: M, edit: m}]}]\n");
    play("select\n open b\n open d\n select\n back\n expect \"Ask\"\n"
         "select\n cw\n select\n expect m == 1\n expect \"Page a\"");
}

#define ALERT(more) ON_2X16 FLAGS MENU("{label: M, edit: m}") "alerts: [" more "]\n"

static void a_modal_alert_takes_a_button_or_its_conditions_end(void **state) {
    ui_open(ALERT("{when: f, text: Hot, modal: true}"));
    play("set f on\n expect \"Hot\"\n back\n left\n expect \"Hot\"\n set f off\n expect \">M\"\n"
         "set f on\n expect \"Hot\"\n select\n expect \">M\"");
}

static void a_latch_catches_a_moment_under_another_alert(void **state) {
    ui_open(ALERT("{when: f, text: Hot, latch: true}, {when: g, text: Fire, priority: 1}"));
    play("set g on\n expect \"Fire\"\n set f on\n set f off\n set g off\n wait 1min\n"
         "expect \"Hot\"\n back\n expect \">M\"\n"
         "set f on\n expect \"Hot\"\n select\n wait 1s\n expect \">M\"\n"
         "set f off\n set f on\n expect \"Hot\"");
}

static void a_default_latches_nothing(void **state) {
    static rig_t fresh;
    rig_init(&fresh, ui_compile(ALERT("{when: m == 0, text: Dry, latch: true}"), NULL));
    rig_start(&fresh, NULL);
    app_set(&fresh, "m", 5);
    assert_true(rig_settle(&fresh));
    assert_null(fascia_alert_shown(fresh.ui));
}

static void an_idle_time_follows_its_value(void **state) {
    rig = ui_open(ON_2X16 FLAGS "idle: {home: t, backlight: t, saver: t, screen: b}\n" TO_A
                                "screens: [" PAGE("a", "") "," PAGE("b", "") "]\n");
    play("select\n wait 4500\n expect \"Page a\"\n wait 1s\n expect \"Page b\"");
    assert_false(is_lit());
    play("select\n expect \">Go\"\n set t 0s\n select\n wait 2h\n expect \"Page a\"");
    play("cw\n set t 50min\n wait 49min\n expect \"Page a\"\n wait 2min\n expect \"Page b\"");
}

static void an_unset_idle_time_is_never(void **state) {
    ui_open(ON_2X16 VALUES(
        "{id: t, type: duration, max: 5s, optional: on}") "idle: {home: t}\n" TO_A
                                                          "screens: [" PAGE("a", "") "]\n");
    play("select\n wait 1min\n expect \"Page a\"");
}

static void a_condition_a_page_or_a_call_keeps_it_awake(void **state) {
    rig = ui_open(ON_2X16 FLAGS "idle: {backlight: 5s, awake_if: f}\n" TO_A
                                "screens: [" PAGE("a", "idle: off, ") "]\n");
    play("wait 6s");
    assert_false(is_lit());
    play("set f on\n wait 10min\n set f off\n wait 4s");
    assert_true(is_lit());
    play("wait 2s");
    assert_false(is_lit());
    fascia_ui_wake(rig->ui);
    play("wait 4s\n select\n wait 10min\n expect \"Page a\"");
    assert_true(is_lit());
}

static void idleness_keeps_only_a_live_edit(void **state) {
    ui_open(ON_2X16 FLAGS "idle: {home: 5s, keep_edits: true}\n" MENU(
        "{label: N, edit: n}, {label: M, edit: m}"));
    play("select\n cw 2\n wait 6s\n expect n == 2\n expect not \"[\"\n"
         "cw\n select\n cw 2\n wait 6s\n expect m == 0");
}

static int folders_open;

static bool leave_folder(void *context, const page_t *list) {
    if (folders_open == 0) {
        return false;
    }
    fascia_picker_move_cursor(rig->ui, list->lowered, folders_open-- == 2 ? 2 : UINT16_MAX);
    return true;
}

static void the_application_can_take_back_in_a_list(void **state) {
    start(ON_2X16 TO_A "lists: [{id: a, back: Up, on_back: true, samples: [p, q, r, s]}]\n",
          (host_hooks_t){.back = leave_folder});
    folders_open = 2;
    play("select 2\n expect \">r\"\n back\n expect \">s\"\n back\n expect \">Go\"");
}

static void a_modal_page_needs_a_way_out(void **state) {
    assert_marked(ON_2X16 "idle: {home: 5s}\n" TO_A "screens: [" PAGE("a", "»modal: true, ") "]\n",
                  "error: 'a' has no way out: it is modal");
    assert_note("add 'after' or a key with 'go: back', or 'by_application: true' if the "
                "application closes it");
    assert_marked(ON_2X16 MENU("{label: A, »modal: true, items: [{label: B, action: b}]}"),
                  "error: 'A' has no way out");
    assert_marked(ON_2X16 TO_A "lists: [{id: a, »modal: true}]\n", "error: 'a' has no way out");
    assert_marked(
        ON_2X16 TO_A "screens: [" PAGE(
            "a",
            "»modal: on, keys: [{key: cw, go: d}], ") "]\n"
                                                      "dialogs: [{id: d, modal: true, text: D}]\n",
        "error: 'a' has no way out");
    assert_clean(ON_2X16 TO_A "lists: [{id: a, modal: true, back: Up}]\n");
    assert_clean(ON_2X16 TO_A "lists: [{id: a, modal: true, then: back}]\n");
    assert_clean(ON_2X16 TO_A "screens: [" PAGE("a", "modal: true, after: 1s, ") "]\n");
    assert_clean(ON_2X16 TO_A "screens: [" PAGE("a", "modal: true, by_application: on, ") "]\n");
}

static void so_does_a_ring_of_modal_dialogs(void **state) {
#define RING(mark, last)                                                                           \
    ON_2X16 TO_A "dialogs: [{id: a, " mark "modal: on, text: A, buttons: [{label: B, go: b}]},"    \
                 " {id: b, modal: on, text: B, buttons: [{label: A, go: a, confirm: on}" last      \
                 "]}]\n"
    assert_marked(RING("»", ""), "error: 'a' has no way out: its buttons lead only");
    assert_clean(RING("", ", {label: C, go: home, pin: 1}"));
    assert_clean(RING("", ", {label: C}"));
}

static void idleness_that_may_never_come_is_no_way_out(void **state) {
#define TRAP(more) TO_A "screens: [" PAGE("a", more "keys: [{key: back, action: x}], ") "]\n"
    assert_message(ON_2X16 "idle: {home: 5s}\n" TRAP("idle: off, "), "'a' has no way out");
    assert_message(ON_2X16 FLAGS "idle: {home: t}\n" TRAP(""), "'a' has no way out");
    assert_clean(ON_2X16 VALUES("{id: t, type: duration, min: 5s}") "idle: {home: t}\n" TRAP(""));
}

static void wrong_uses_name_their_cures(void **state) {
#define ITEM MENU("{label: A, action: a}")
    assert_marked(ON_2X16 "lists: [{id: main, »modal: true}]\n", "error: 'main' is home");
    assert_marked(ON_2X16 "lists: [{id: main, on_enter: »{}}]\n",
                  "error: 'on_enter' needs 'action', 'set' or both");
    assert_marked(ON_2X16 MENU("{label: A, action: a, »idle: off}"),
                  "error: 'idle' applies only to a page");
    assert_marked(ALERT("{when: f, text: A, modal: on, buttons: [{label: »B, action: b, pin: 1}]}"),
                  "error: the button of a modal alert cannot ask");
    assert_marked(ON_2X16 FLAGS ITEM "idle: {home: »n}\n", "error: an idle time is a time such as");
    assert_marked(ON_2X16 VALUES("{id: t, type: duration, max: 600h}") ITEM "idle: {saver: »t}\n",
                  "error: an idle time is at most 596h");
    assert_marked(ON_2X16 ITEM "idle: {saver: 1s, »keep_edits: on}\n",
                  "error: 'keep_edits' needs 'home'");
}

static void newer_calls_give_way_to_older_names(void **state) {
    assert_clean(
        ON_2X16 VALUES("{id: is_open_a, type: choice, options: [x, y]},"
                       "{id: move_cursor_a, type: choice, options: [x, y]}")
            MENU("{label: A, go: a_t}, {label: B, action: back_a_t}") "lists: [{id: a_t}]\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_page_over_another_does_not_leave_it),
        cmocka_unit_test(queued_events_miss_no_page),
        cmocka_unit_test(home_is_left_for_a_screen_that_takes_its_place),
        cmocka_unit_test(a_full_stack_leaves_the_page_that_it_drops),
        cmocka_unit_test(callbacks_may_change_the_page),
        cmocka_unit_test(callbacks_that_never_rest_do_not_hang_a_poll),
        cmocka_unit_test(a_refused_set_drops_a_commands_action_but_not_a_hooks),
        cmocka_unit_test(set_comes_before_the_action),
        cmocka_unit_test(idleness_stops_at_a_modal_page),
        cmocka_unit_test(idle_times_start_again_when_a_modal_page_times_out),
        cmocka_unit_test(a_modal_dialog_outlasts_a_cancelled_question),
        cmocka_unit_test(an_editor_never_takes_the_place_of_its_dialog),
        cmocka_unit_test(a_modal_alert_takes_a_button_or_its_conditions_end),
        cmocka_unit_test(a_latch_catches_a_moment_under_another_alert),
        cmocka_unit_test(a_default_latches_nothing),
        cmocka_unit_test(an_idle_time_follows_its_value),
        cmocka_unit_test(an_unset_idle_time_is_never),
        cmocka_unit_test(a_condition_a_page_or_a_call_keeps_it_awake),
        cmocka_unit_test(idleness_keeps_only_a_live_edit),
        cmocka_unit_test(the_application_can_take_back_in_a_list),
        cmocka_unit_test(a_modal_page_needs_a_way_out),
        cmocka_unit_test(so_does_a_ring_of_modal_dialogs),
        cmocka_unit_test(idleness_that_may_never_come_is_no_way_out),
        cmocka_unit_test(wrong_uses_name_their_cures),
        cmocka_unit_test(newer_calls_give_way_to_older_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
