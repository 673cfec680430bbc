#include "tests/support/ui.h"
#include "widgets/services/toast.h"

#define MENU(items) "menus: [{id: main, items: [" items "]}]\n"
#define VALUES                                                                                     \
    "values: [{id: n, type: number, max: 99}, {id: fire, type: toggle}, {id: leak, type: "         \
    "toggle}]\n"
#define SCREEN(id, more)                                                                           \
    "{id: " id ", " more "layouts: [{size: 1x16, widgets: [{type: text, text: Screen " id "}]}]}"

static glass_t *glass_of(rig_t *rig) {
    static glass_t glass;
    assert_true(rig_settle(rig));
    return rig_glass(rig, &glass);
}

static const page_t *page_named(const rig_t *rig, const char *id) {
    return names_find(&rig->lowered->model->page_names, id);
}

static void a_confirmation_starts_on_no(void **state) {
    ui_open(ON_2X16 MENU("{label: Wipe, action: wipe, confirm: true}"));
    play("select");
    assert_glass("Are you sure?   ", "   [No] Yes     ");
    assert_string_equal(play("select\n expect \">Wipe\"\n select\n back"), "");
    assert_string_equal(play("select\n cw\n select\n expect \">Wipe\""), "action: wipe\n");
}

static void a_confirmed_edit_starts_in_its_row(void **state) {
    ui_open(ON_2X16 VALUES MENU("{label: A, show: n}, {label: N, edit: n, confirm: Sure?}"));
    play("cw\n select\n cw\n select\n cw\n select\n expect n == 1");
}

static void an_item_that_is_disabled_during_its_question_stays_undone(void **state) {
    ui_open(ON_2X16 VALUES MENU(
        "{label: Run, action: run, enabled_if: not leak, confirm: true, pin: '0'}"));
    assert_string_equal(play("select 2\n set leak on\n cw\n select\n expect \"xRun\""), "");
    assert_string_equal(play("set leak off\n select 2\n cw\n select"), "action: run\n");
}

#define LONG_DIALOG                                                                                \
    MENU("{label: Go, go: d}") "dialogs: [{id: d, text: This erases all of your settings.}]\n"

static void a_dialog_is_wrapped_and_paged(void **state) {
    ui_open(ON_2X16 LONG_DIALOG);
    play("select");
    assert_glass("This erases all ", "of your        ↓");
    play("select");
    assert_glass("settings.       ", "      [OK]      ");
    play("ccw\n expect \"This\"\n cw 5\n select\n expect \">Go\"");
}

static void on_one_row_the_buttons_have_a_page_of_their_own(void **state) {
    ui_open(ON_1X16 LONG_DIALOG);
    play("select\n cw 2");
    assert_glass("settings.      ↓");
    play("cw");
    assert_glass("      [OK]      ");
}

static void buttons_that_do_not_fit_keep_the_chosen_one_in_view(void **state) {
    ui_open(ON_2X16 VALUES MENU(
        "{label: Go, go: d}") "dialogs: [{id: d, text: Which?, buttons: [{label: Never}, {label: "
                              "Tomorrow, go: back}, {label: Now, set: n = 7}]}]\n");
    play("select\n cw 2\n expect \"[Now]\"\n select\n expect n == 7\n expect \">Go\"");
}

static void an_action_can_go_on_and_say_so(void **state) {
    ui_open(ON_2X16 MENU("{label: In, items: [{label: Do, action: it, then: home, toast: Done}]}"));
    assert_string_equal(play("select 2"), "action: it\n");
    assert_glass(">In           → ", "      Done      ");
    play("wait 1800\n expect \"Done\"\n wait 200\n expect not \"Done\"");
}

static void an_event_ends_a_toast_and_still_counts(void **state) {
    ui_open(
        ON_1X16 MENU("{label: A, toast: long}, {label: B, action: b}") "toasts: [{id: long, text: "
                                                                       "Hello, for: 9s}]\n");
    play("select\n wait 8000\n expect \"Hello\"\n cw\n expect \">B\"");
}

#define GUARDED ON_2X16 MENU("{label: Service, pin: '021', items: [{label: Secret, action: s}]}")
#define RIGHT_PIN "select\n cw 2\n select\n cw\n select\n"

static void the_right_pin_opens_its_item(void **state) {
    ui_open(GUARDED);
    play("select 2\n ccw");
    assert_glass("      PIN       ", "     *[9]-      ");
    play("cw 3\n select\n cw\n select\n expect \">Secret\"\n back\n expect \">Service\"");
}

static void wrong_pins_are_answered_ever_more_slowly(void **state) {
    ui_open(GUARDED);
    play("select 4\n expect \"Wrong PIN\"\n expect \" 2s\"\n wait 2000\n select 3\n wait 2000\n "
         "select 3\n expect \" 30s\"");
    play("back\n select\n" RIGHT_PIN
         "expect \"Wrong PIN\"\n wait 30000\n select 3\n expect \" 60s\"");
    play("wait 60000\n" RIGHT_PIN "expect \">Secret\"\n back\n select 4\n expect \" 2s\"");
}

static void a_pin_can_be_a_value_and_fits_one_row(void **state) {
    ui_open(ON_1X16 VALUES MENU("{label: Open, pin: n, action: open}"));
    play("set n 10\n select");
    assert_glass("PIN         [0]-");
    assert_string_equal(play("cw\n select 2"), "action: open\n");
}

#define ALERTS                                                                                     \
    VALUES MENU("{label: N, edit: n}") "alerts: [{when: leak, text: Leak}, {when: fire, text: "    \
                                       "'Fire {n}', priority: 5}]\n"

static void an_alert_returns_to_the_edit_under_it(void **state) {
    ui_open(ON_2X16 ALERTS);
    play("select\n cw 3\n set leak on\n expect \"Leak\"\n cw\n select\n expect \"[3]\"\n select\n "
         "expect n == 3");
}

static void the_most_urgent_alert_shows_first(void **state) {
    ui_open(ON_2X16 ALERTS);
    play("set leak on\n wait 100\n set fire on\n expect \"Fire 0\"\n back\n expect \"Leak\"\n set "
         "leak off\n expect \">N\"");
}

static void a_dismissed_alert_returns_only_after_its_cause_has_ended(void **state) {
    ui_open(ON_2X16 ALERTS);
    play("set leak on\n wait 100\n select\n set n 5\n wait 5000\n expect not \"Leak\"");
    play("set leak off\n wait 100\n set leak on\n expect \"Leak\"");
}

static void screens_rotate_and_a_splash_gives_way(void **state) {
    ui_open(ON_1X16 "start: hello\nscreens: [" SCREEN("hello", "after: 1s, ") ", " SCREEN(
        "main", "after: 3s, then: b, ") ", " SCREEN("b", "after: 2s, then: main, ") "]\n");
    play("expect \"hello\"\n wait 1100\n expect \"main\"\n wait 3000\n expect \"Screen b\"\n wait "
         "2000\n expect \"main\"");
}

static void a_screen_that_idleness_returns_to_has_its_full_time(void **state) {
    ui_open(ON_1X16 "idle: {home: 30s}\nscreens: [" SCREEN(
        "main", "after: 3s, then: b, ") ", " SCREEN("b", "") "]\n");
    play("open b\n wait 32000\n expect \"main\"\n wait 1100\n expect \"Screen b\"");
}

#define IDLE(keys)                                                                                 \
    ON_2X16 VALUES "idle: {" keys "}\nscreens: [" SCREEN(                                          \
        "saver", "") "]\n"                                                                         \
                     "alerts: [{when: fire, text: Fire}]\n" MENU(                                  \
                         "{label: In, items: [{label: N, edit: n}]}, {label: Other, action: o}")

static void idleness_cancels_the_edit_and_goes_home(void **state) {
    ui_open(IDLE("home: 30s"));
    play("select 2\n cw\n wait 29000\n cw\n wait 29000\n expect \"[2]\"\n wait 1000\n expect "
         "\">In\"\n expect n == 0");
}

static void the_key_that_wakes_the_backlight_does_nothing_else(void **state) {
    rig_t *rig = ui_open(IDLE("backlight: 10s"));
    play("wait 10100");
    assert_int_equal(glass_of(rig)->backlight, 0);
    play("cw\n expect \">In\"");
    assert_int_equal(glass_of(rig)->backlight, 255);
    play("cw\n expect \">Other\"");
}

static void the_saver_shows_its_screen_or_switches_the_display_off(void **state) {
    ui_open(IDLE("saver: 30min, screen: saver"));
    play("wait 30min\n wait 100\n expect \"Screen saver\"\n select\n expect \">In\"");
    rig_t *rig = ui_open(IDLE("saver: 1s"));
    play("wait 1100");
    assert_false(glass_of(rig)->display_on);
    play("select\n expect \">In\"");
}

static void an_alert_wakes_the_display_and_keeps_it_awake(void **state) {
    rig_t *rig = ui_open(IDLE("backlight: 1s, saver: 2s"));
    play("wait 3000\n set fire on\n wait 5000\n expect \"Fire\"");
    assert_int_equal(glass_of(rig)->backlight, 255);
    play("set fire off\n wait 900\n expect \">In\"\n wait 2000\n expect not \">In\"");
}

static void the_application_opens_a_page_over_the_deepest(void **state) {
    rig_t *rig = ui_open(IDLE("saver: 1s"));
    play("select 2\n cw\n wait 2000");
    fascia_page_present(rig->ui, page_named(rig, "saver")->lowered);
    play("expect \"Screen saver\"\n back\n expect \">N\"\n expect n == 0\n back\n expect \">In\"");
}

static void time_outs_survive_a_wrap_of_both_clocks(void **state) {
    rig_t *rig = ui_open(IDLE("home: 30s"));
    sim_advance_us(&rig->sim, UINT32_MAX - 10000000 - rig->sim.now_ns / 1000);
    play("wait 10");
    fascia_clock(rig->ui)->now_ms = UINT32_MAX - 15000;
    play("select\n wait 29000\n expect \">N\"\n wait 1000\n expect \">In\"");
}

static void values_set_the_contrast_and_the_backlight(void **state) {
    rig_t *rig = ui_open(
        UI_HEAD("module: MCCOG21605B6W") "values: [{id: c, type: number, max: 63, default: 20, "
                                         "controls: contrast},"
                                         " {id: b, type: number, max: 5, default: 1, controls: "
                                         "backlight}]\n" MENU("{label: C, edit: c}"));
    assert_int_equal(glass_of(rig)->contrast, 20);
    assert_int_equal(glass_of(rig)->backlight, 255 / 5);
    play("select\n cw 2");
    assert_int_equal(glass_of(rig)->contrast, 22);
    play("back");
    assert_int_equal(glass_of(rig)->contrast, 20);
}

static uint16_t file_count;

static uint16_t count_files(void *context, const page_t *list) {
    return file_count;
}

static const char *name_file(void *context, const page_t *list, uint16_t index) {
    static char name[20];
    assert_true(index < file_count);
    snprintf(name, sizeof name, "file%d", index);
    return name;
}

static void a_list_follows_the_application_as_it_shrinks(void **state) {
    ui_compile(ON_2X16 MENU("{label: Print, go: files}") "lists: [{id: files, empty: No card}]\n",
               NULL);
    file_count = 5000;
    rig_t *rig = ui_start(&(host_hooks_t){.count = count_files, .name = name_file});
    play("select\n cw 4");
    assert_glass(" file3         ↑", ">file4         ↓");
    file_count = 2;
    fascia_ui_redraw(rig->ui);
    assert_glass(" file0          ", ">file1          ");
    file_count = 0;
    play("cw\n expect \"No card\"\n select\n expect \">Print\"");
}

static void a_pick_names_its_entry_and_goes_on(void **state) {
    ui_open(ON_2X16 "values: [{id: job, type: text, length: 12}]\n" MENU(
        "{label: Print, go: files}") "lists: [{id: files, back: Back, samples: [vase, cube], into: "
                                     "job, then: ask}]\n"
                                     "dialogs: [{id: ask, text: 'Do {job}'}]\n");
    assert_string_equal(
        play("select 2\n expect \">Print\"\n select\n cw 2\n select\n expect \"Do cube\""),
        "pick: files 1\n");
}

#define OUTCOMES                                                                                   \
    "dialogs: [{id: failed, text: Jammed}]\ntoasts: [{id: busy, text: Busy}]\n"                    \
    "screens: [" SCREEN("next",                                                                    \
                        "") "]\nlists: [{id: files, samples: [a], then: next, toast: Ok}]\n"

static rig_t *acting_on;

static void open_a_dialog_or_toast(void *context, const char *action) {
    if (action[0] == 'j') {
        fascia_page_present(acting_on->ui, page_named(acting_on, "failed")->lowered);
    } else {
        const toast_t *busy = names_find(&acting_on->lowered->model->toast_names, "busy");
        fascia_toast_show(acting_on->ui, busy->lowered);
    }
}

static void jam_at_a_pick(void *context, const page_t *list, uint16_t index) {
    open_a_dialog_or_toast(context, "jam");
}

static void what_a_callback_shows_is_not_hidden_by_then_or_toast(void **state) {
    ui_compile(ON_2X16 OUTCOMES MENU("{label: Jam, action: jam, then: back, toast: Done},"
                                     "{label: Wait, action: wait, then: next, toast: Done},"
                                     "{label: Files, go: files}"),
               NULL);
    acting_on = ui_start(&(host_hooks_t){.act = open_a_dialog_or_toast, .pick = jam_at_a_pick});
    play("select");
    assert_glass("Jammed          ", "      [OK]      ");
    play("select\n cw\n select");
    assert_glass("Screen next     ", "      Busy      ");
    play("back\n cw\n select 2");
    assert_glass("Jammed          ", "      [OK]      ");
}

static void a_refused_set_neither_goes_on_nor_says_so(void **state) {
    ui_open(ON_2X16 "values: [{id: run, type: toggle, on_change: true}]\n" OUTCOMES MENU(
        "{label: Start, set: run = on, then: next, toast: Started}"));
    play("refuse run\n select");
    assert_glass(">Start          ", "                ");
    play("accept run\n select");
    assert_glass("Screen next     ", "    Started     ");
}

static void a_pin_outlasts_an_edit_on_a_page_over_it(void **state) {
    ui_open(ON_2X16 VALUES "menus: [{id: main, items: [{label: Run, action: run, pin: '12'}]},"
                           " {id: other, items: [{label: N, edit: n}]}]\n");
    play("select\n cw\n select\n open other\n select\n cw 7\n select\n back\n expect \"*[0]\"");
    assert_string_equal(play("cw 2\n select"), "action: run\n");
}

static void a_menu_with_nothing_left_says_so(void **state) {
    ui_open(ON_4X20 VALUES MENU(
        "{label: Faults, title: Faults, items: [{label: Fire, show: n, visible_if: fire}]}"));
    play("select");
    assert_glass("       Faults       ", "       Empty        ", "                    ",
                 "                    ");
    play("set fire on\n expect \">Fire\"\n expect not \"Empty\"\n select\n expect \">Fire\"");
    play("set fire off\n expect \"Empty\"\n select\n expect \">Faults\"");
}

static void an_empty_list_says_so_on_one_row_too(void **state) {
    ui_open(ON_1X16
            "lists: [{id: files, back: Back, empty: No card}]\n" MENU("{label: Files, go: files}"));
    play("select\n expect \"No card\"\n select\n expect \">Files\"");
}

static void an_item_repeats_only_as_far_as_its_index_can_go(void **state) {
    ui_open(ON_2X16 "values: [{id: from, type: number, min: 1, max: 4, default: 2},"
                    " {id: to, type: number, min: 1, max: 8, default: 3},"
                    " {id: zone, type: number, min: from, max: to}]\n" MENU(
                        "{label: 'Zone {zone}', repeat: zone, action: water}"));
    assert_glass(">Zone 2         ", " Zone 3         ");
    play("set to 8\n set from 1\n ccw 9\n expect \">Zone 1\"\n cw 9\n select\n expect zone == 8");
}

static void the_row_of_an_edit_has_no_mark(void **state) {
    ui_open(ON_1X16 VALUES MENU("{label: N, edit: n}, {label: M, show: n}"));
    play("expect \"↓\"\n select");
    assert_glass(" N           [0]");
    ui_open(ON_1X16 VALUES MENU("{label: N, edit: n}, {label: M, show: n, enabled_if: fire}"));
    play("expect \"↓\"\n select");
    assert_glass(" N           [0]");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_confirmation_starts_on_no),
        cmocka_unit_test(a_confirmed_edit_starts_in_its_row),
        cmocka_unit_test(an_item_that_is_disabled_during_its_question_stays_undone),
        cmocka_unit_test(a_dialog_is_wrapped_and_paged),
        cmocka_unit_test(on_one_row_the_buttons_have_a_page_of_their_own),
        cmocka_unit_test(buttons_that_do_not_fit_keep_the_chosen_one_in_view),
        cmocka_unit_test(an_action_can_go_on_and_say_so),
        cmocka_unit_test(an_event_ends_a_toast_and_still_counts),
        cmocka_unit_test(the_right_pin_opens_its_item),
        cmocka_unit_test(wrong_pins_are_answered_ever_more_slowly),
        cmocka_unit_test(a_pin_can_be_a_value_and_fits_one_row),
        cmocka_unit_test(an_alert_returns_to_the_edit_under_it),
        cmocka_unit_test(the_most_urgent_alert_shows_first),
        cmocka_unit_test(a_dismissed_alert_returns_only_after_its_cause_has_ended),
        cmocka_unit_test(screens_rotate_and_a_splash_gives_way),
        cmocka_unit_test(a_screen_that_idleness_returns_to_has_its_full_time),
        cmocka_unit_test(idleness_cancels_the_edit_and_goes_home),
        cmocka_unit_test(the_key_that_wakes_the_backlight_does_nothing_else),
        cmocka_unit_test(the_saver_shows_its_screen_or_switches_the_display_off),
        cmocka_unit_test(an_alert_wakes_the_display_and_keeps_it_awake),
        cmocka_unit_test(the_application_opens_a_page_over_the_deepest),
        cmocka_unit_test(time_outs_survive_a_wrap_of_both_clocks),
        cmocka_unit_test(values_set_the_contrast_and_the_backlight),
        cmocka_unit_test(a_list_follows_the_application_as_it_shrinks),
        cmocka_unit_test(a_pick_names_its_entry_and_goes_on),
        cmocka_unit_test(what_a_callback_shows_is_not_hidden_by_then_or_toast),
        cmocka_unit_test(a_refused_set_neither_goes_on_nor_says_so),
        cmocka_unit_test(a_pin_outlasts_an_edit_on_a_page_over_it),
        cmocka_unit_test(a_menu_with_nothing_left_says_so),
        cmocka_unit_test(an_empty_list_says_so_on_one_row_too),
        cmocka_unit_test(an_item_repeats_only_as_far_as_its_index_can_go),
        cmocka_unit_test(the_row_of_an_edit_has_no_mark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
