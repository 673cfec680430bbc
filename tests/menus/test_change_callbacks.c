/* Change callbacks that call back into the UI. */
#include "tests/support/app.h"

#include <string.h>

#define ZONES(keys, item_keys)                                                                     \
    ON_2X16                                                                                        \
    "values:\n"                                                                                    \
    "- {id: zone, type: number, min: 1, max: 3}\n"                                                 \
    "- {id: locked, type: toggle}\n"                                                               \
    "- {id: floor, type: number, min: 5, max: warmth, default: 20, per: zone}\n"                   \
    "- {id: warmth, type: number, min: 5, max: 30, default: 20, per: zone, persist: true,\n"       \
    "   on_change: true" keys "}\n"                                                                \
    "menus: [{id: main, items: [{label: Warmth, edit: warmth" item_keys "},\n"                     \
    "  {label: Boost, set: warmth = 28}]}]\n"                                                      \
    "dialogs: [{id: note, text: Note}]\n"                                                          \
    "alerts: [{when: zone == 3 and locked, text: Cold,\n"                                          \
    "  buttons: [{label: Up, set: 'warmth[1] = 25'}]}]\n"
#define PLAIN_EDIT ZONES("", "")
#define LIVE_EDIT ZONES(", live: true", "")

static rig_t *rig;
static void (*reaction)(void);
static char heard[200];
static bool inside;

static bool accept(void *context, const value_t *value, int32_t index, int32_t number) {
    assert_false(inside);
    inside = true;
    snprintf(heard + strlen(heard), sizeof heard - strlen(heard), "%d:%d ", index, number);
    void (*const once)(void) = reaction;
    reaction = NULL;
    if (once != NULL) {
        once();
    }
    inside = false;
    return true;
}

static void start(const char *yaml, const char *script, void (*next_reaction)(void)) {
    reaction = NULL;
    ui_compile(yaml, NULL);
    rig = ui_start(&(host_hooks_t){.accept = accept});
    play(script);
    heard[0] = '\0';
    reaction = next_reaction;
}

static void go_to_zone_2(void) {
    app_set(rig, "zone", 2);
}

static void keep_20(void) {
    app_set(rig, "warmth[1]", 20);
}

static void set_zone_2_to_9(void) {
    app_set(rig, "warmth[2]", 9);
}

static void open_note(void) {
    app_open(rig, "note");
}

static void lower_the_floor(void) {
    app_set(rig, "floor[1]", 7);
}

static void reset(void) {
    fascia_settings_reset(rig->ui);
}

static void a_draft_lands_in_the_element_that_the_callback_was_told_of(void **state) {
    start(PLAIN_EDIT, "select\n cw 2", go_to_zone_2);
    play("select\n expect warmth[1] == 22\n expect warmth[2] == 20\n expect zone == 2");
    assert_string_equal(heard, "1:22 ");
}

static void so_does_a_set(void **state) {
    start(PLAIN_EDIT, "cw", go_to_zone_2);
    play("select\n expect warmth[1] == 28\n expect warmth[2] == 20");
}

static void a_setting_that_the_callback_makes_stands_even_if_it_is_the_old_one(void **state) {
    start(PLAIN_EDIT, "select\n cw 2", keep_20);
    play("select\n expect warmth[1] == 20");
}

static void setting_another_element_does_not_stop_the_edit(void **state) {
    start(PLAIN_EDIT, "select\n cw 2", set_zone_2_to_9);
    play("select\n expect warmth[1] == 22\n expect warmth[2] == 9");
}

static void a_confirmed_edit_is_applied_though_the_callback_opens_a_page(void **state) {
    start(PLAIN_EDIT, "select\n cw 2", open_note);
    play("select\n expect \"Note\"\n expect warmth[1] == 22");
}

static void a_live_step_that_changes_the_page_is_undone_and_the_callback_hears_so(void **state) {
    start(LIVE_EDIT, "select\n cw", open_note);
    play("cw\n expect \"Note\"\n expect warmth[1] == 20");
    assert_string_equal(heard, "1:22 1:20 ");
}

static void so_is_one_that_moves_the_index(void **state) {
    start(LIVE_EDIT, "select", go_to_zone_2);
    play("cw\n expect warmth[1] == 20\n expect warmth[2] == 20\n expect not \"[\"");
    assert_string_equal(heard, "1:21 1:20 ");
}

static void a_factory_reset_in_a_live_step_stands(void **state) {
    start(LIVE_EDIT, "set warmth[1] 10\n select\n cw", reset);
    play("cw\n expect warmth[1] == 20");
    assert_string_equal(heard, "1:12 1:20 ");
}

static void a_cancel_that_moves_the_index_restores_the_edited_element(void **state) {
    start(LIVE_EDIT, "set warmth[2] 9\n select\n cw", go_to_zone_2);
    play("back\n expect warmth[1] == 20\n expect warmth[2] == 9");
}

static void a_follower_that_the_callback_sets_is_not_brought_back(void **state) {
    start(LIVE_EDIT, "select\n ccw 2", lower_the_floor);
    play("ccw\n back\n expect warmth[1] == 20\n expect floor[1] == 7");
}

static void confirming_a_live_edit_over_the_applications_setting_is_told(void **state) {
    start(LIVE_EDIT, "select\n cw\n set warmth[1] 9", NULL);
    play("select\n expect warmth[1] == 21");
    assert_string_equal(heard, "1:21 ");
}

static void a_cancel_from_within_the_callback_is_told_after_it(void **state) {
    start(LIVE_EDIT, "set zone 3\n select\n cw\n set locked on\n expect \"Cold\"", open_note);
    play("select\n expect warmth[1] == 25\n expect warmth[3] == 20");
    assert_string_equal(heard, "1:25 3:20 ");
}

static void the_cancel_of_a_disabled_item_may_open_a_page(void **state) {
    for (int drawn_first = 0; drawn_first < 2; drawn_first++) {
        start(ZONES(", live: true", ", enabled_if: not locked"), "select\n cw", open_note);
        app_set(rig, "locked", 1);
        if (!drawn_first) {
            assert_true(fascia_ui_post(rig->ui, FASCIA_EVENT_CW));
        }
        assert_glass("Note            ", "      [OK]      ");
        play("back\n expect \"xWarmth\"");
    }
}

static void a_page_that_the_cancel_opens_too_is_opened_once(void **state) {
    start(LIVE_EDIT, "select\n cw", open_note);
    play("open note\n expect \"Note\"\n back\n expect \">Warmth\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_draft_lands_in_the_element_that_the_callback_was_told_of),
        cmocka_unit_test(so_does_a_set),
        cmocka_unit_test(a_setting_that_the_callback_makes_stands_even_if_it_is_the_old_one),
        cmocka_unit_test(setting_another_element_does_not_stop_the_edit),
        cmocka_unit_test(a_confirmed_edit_is_applied_though_the_callback_opens_a_page),
        cmocka_unit_test(a_live_step_that_changes_the_page_is_undone_and_the_callback_hears_so),
        cmocka_unit_test(so_is_one_that_moves_the_index),
        cmocka_unit_test(a_factory_reset_in_a_live_step_stands),
        cmocka_unit_test(a_cancel_that_moves_the_index_restores_the_edited_element),
        cmocka_unit_test(a_follower_that_the_callback_sets_is_not_brought_back),
        cmocka_unit_test(confirming_a_live_edit_over_the_applications_setting_is_told),
        cmocka_unit_test(a_cancel_from_within_the_callback_is_told_after_it),
        cmocka_unit_test(the_cancel_of_a_disabled_item_may_open_a_page),
        cmocka_unit_test(a_page_that_the_cancel_opens_too_is_opened_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
