#include "tests/support/ui.h"

#define VALUES                                                                                     \
    "values:\n"                                                                                    \
    "  - {id: heat, type: number, max: 250, default: 180, on_change: true}\n"                      \
    "  - {id: light, type: toggle, on_change: true}\n"
#define SHOWS(text) "layouts: [{size: 1x16, widgets: [{type: text, text: " text "}]}]"
#define SCREEN(key)                                                                                \
    VALUES "screens: [{id: main, keys: [{key: select, " key                                        \
           "}], " SHOWS("Home") "},\n"                                                             \
                                "  {id: next, by_application: true, " SHOWS("Onward") "}]\n"
#define ITEM(keys)                                                                                 \
    VALUES "menus: [{id: main, items: [{label: Item, " keys "}]}]\n"                               \
           "screens: [{id: next, " SHOWS("Onward") "}]\n"
#define WIZARD(keys)                                                                               \
    SCREEN("go: first")                                                                            \
    "dialogs: [{id: first, " keys                                                                  \
    "text: Step one, buttons: [{label: Heat, edit: heat, then: next}]}]\n"

static void a_key_opens_an_editor_as_a_page(void **state) {
    ui_open(ON_2X16 SCREEN("edit: heat, label: Heat"));
    play("select\n cw 2\n expect heat == 180");
    assert_glass("Heat            ", "           [182]");
    play("select\n expect heat == 182\n expect \"Home\"");
}

static void one_row_shows_the_label_only_where_there_is_room(void **state) {
    ui_open(ON_1X16 SCREEN("edit: heat, label: Ten cells."));
    play("select");
    assert_glass(" Ten cells.[180]");
    ui_open(ON_1X16 SCREEN("edit: heat, label: Twelve cells"));
    play("select");
    assert_glass("           [180]");
}

static void then_and_toast_follow_only_an_accepted_edit(void **state) {
    static const char *const uis[] = {ON_2X16 SCREEN("edit: heat, then: next, toast: Done"),
                                      ON_2X16 ITEM("edit: heat, then: next, toast: Done")};
    for (size_t i = 0; i < sizeof uis / sizeof *uis; i++) {
        ui_open(uis[i]);
        play("select\n cw\n expect not \"Done\"\n back\n expect not \"Done\"\n expect not \"[\"");
        play("refuse heat\n select\n cw\n select\n expect not \"Done\"\n expect not \"[\"");
        play("accept heat\n select\n cw\n select\n expect heat == 181");
        play("expect \"Done\"\n expect \"Onward\"\n back\n expect not \"[\"");
    }
}

static void a_toggle_in_a_menu_is_followed_at_once(void **state) {
    ui_open(ON_2X16 ITEM("edit: light, then: next"));
    play("refuse light\n select\n expect not \"Onward\"");
    play("accept light\n select\n expect light == on\n expect \"Onward\"");
}

static void a_toggle_on_its_own_page_waits_to_be_confirmed(void **state) {
    ui_open(ON_1X16 SCREEN("edit: light"));
    play("select\n expect \"[Off]\"\n cw\n expect \"[On]\"\n expect light == off");
    play("select\n expect light == on\n expect \"Home\"");
}

static void a_dialog_stays_until_its_edit_is_confirmed(void **state) {
    static const char *const uis[] = {ON_2X16 WIZARD(""), ON_2X16 WIZARD("modal: true, ")};
    for (size_t i = 0; i < sizeof uis / sizeof *uis; i++) {
        ui_open(uis[i]);
        play("select 2\n expect \"[180]\"\n back\n expect \"Step one\"");
        play("select 2\n expect \"Onward\"\n back\n expect \"Home\"");
    }
}

static void an_edit_can_come_after_a_question(void **state) {
    ui_open(ON_2X16 SCREEN("edit: heat, confirm: true, then: next"));
    play("select\n cw\n select\n expect \"[180]\"\n select\n expect \"Onward\"");
    ui_open(ON_2X16 ITEM("edit: heat, confirm: true, then: next"));
    play("select\n cw\n select\n expect \"[180]\"\n select\n expect \"Onward\"");
}

static rig_t *rig;
static const page_t *report_page;

static bool open_report(void *context, const value_t *value, int32_t index, int32_t number) {
    fascia_page_present(rig->ui, report_page->lowered);
    return true;
}

static void a_page_that_the_edit_opens_does_not_lead_back_to_it(void **state) {
    const lower_t *l = ui_compile(ON_2X16 SCREEN("edit: heat") "page_depth: 4\n", NULL);
    report_page = names_find(&l->model->page_names, "next");
    rig = ui_start(&(host_hooks_t){.accept = open_report});
    play("select 2\n expect \"Onward\"\n back\n expect \"Home\"");
}

static void an_edit_starts_again_after_a_page_over_it(void **state) {
    ui_open(ON_2X16 SCREEN("edit: heat") "page_depth: 4\n");
    play("select\n cw\n open next\n back\n expect \"[180]\"");
}

static void a_label_on_a_key_needs_an_editor(void **state) {
    assert_marked(ON_2X16 SCREEN("go: next, »label: Next"), "error: a key's 'label' is shown by");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_key_opens_an_editor_as_a_page),
        cmocka_unit_test(one_row_shows_the_label_only_where_there_is_room),
        cmocka_unit_test(then_and_toast_follow_only_an_accepted_edit),
        cmocka_unit_test(a_toggle_in_a_menu_is_followed_at_once),
        cmocka_unit_test(a_toggle_on_its_own_page_waits_to_be_confirmed),
        cmocka_unit_test(a_dialog_stays_until_its_edit_is_confirmed),
        cmocka_unit_test(an_edit_can_come_after_a_question),
        cmocka_unit_test(a_page_that_the_edit_opens_does_not_lead_back_to_it),
        cmocka_unit_test(an_edit_starts_again_after_a_page_over_it),
        cmocka_unit_test(a_label_on_a_key_needs_an_editor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
