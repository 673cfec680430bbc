#include "tests/support/ui.h"

#define SCREEN(keys, widgets)                                                                      \
    "values:\n"                                                                                    \
    "  - {id: heat, type: number, max: 250, default: 80}\n"                                        \
    "  - {id: wake, type: time, default: '06:30'}\n"                                               \
    "  - {id: name, type: text, length: 20, default: Hall}\n"                                      \
    "  - {id: alarm, type: toggle, default: on}\n"                                                 \
    "screens: [{id: main, " keys "layouts: [{size: 1x16, widgets: [" widgets "]}]}]\n"
#define WIDGETS(widgets) ON_1X16 SCREEN("", widgets)
#define FIELDS "{type: field, value: heat}, {type: field, value: wake, col: 8, visible_if: alarm}"

static void the_keys_move_between_fields_and_select_edits_in_place(void **state) {
    ui_open(WIDGETS(FIELDS));
    assert_glass("> 80     06:30  ");
    play("cw 2");
    assert_glass("  80    >06:30  ");
    play("select\n cw");
    assert_glass("  80    [07:30] ");
    play("select 2\n expect wake == 07:30\n ccw\n select\n cw\n back\n expect heat == 80");
    assert_glass("> 80     07:30  ");
}

static void a_field_that_vanishes_loses_its_edit_and_the_cursor(void **state) {
    ui_open(WIDGETS(FIELDS));
    play("cw\n select\n cw\n set alarm off");
    assert_glass("> 80            ");
    play("expect wake == 06:30");
}

static void fields_wrap_and_are_marked_as_a_menu_is(void **state) {
    ui_open(WIDGETS(FIELDS) "input: {scheme: 1-button}\n"
                            "menu_style: {cursor: '*', brackets: '()'}\n");
    play("cw 2");
    assert_glass("* 80     06:30  ");
    play("select");
    assert_glass(" (80)    06:30  ");
}

static void a_screens_keys_come_before_its_fields_but_not_before_an_edit(void **state) {
    ui_open(ON_1X16 SCREEN("keys: [{key: cw, action: turned}], ", FIELDS));
    play("cw\n expect action turned\n select\n cw\n select\n expect heat == 81");
}

static void a_long_text_scrolls_in_its_field(void **state) {
    ui_open(WIDGETS("{type: field, value: name, width: 10}"));
    play("set name \"A long name\"");
    assert_glass(">A long n       ");
    play("select");
    assert_glass("[A long n]      ");
}

static void a_field_needs_room_for_its_marks(void **state) {
    assert_marked(WIDGETS("»{type: field, value: heat, width: 4}"),
                  "error: this 'field' has 4 cells, and needs 5");
    assert_marked(WIDGETS("»{type: field}"), "error: a 'field' widget needs 'value'");
    assert_message(WIDGETS("{type: field, value: heat}, {type: text, text: C, col: 4}"), "overlap");
}

static void texts_take_turns_in_one_place(void **state) {
    ui_open(WIDGETS("{type: turns, every: 1s, texts: ['Heat {heat}', Hi, Yo], align: right}"));
    assert_glass("         Heat 80");
    play("wait 1200ms");
    assert_glass("              Hi");
    play("wait 2s");
    assert_glass("         Heat 80");
}

static void each_turn_must_fit(void **state) {
    assert_marked(WIDGETS("{type: turns, width: 4, texts: [Heat, »Cooling]}"),
                  "warning: this text");
    assert_said("|Cool            |");
    assert_marked(WIDGETS("{type: turns, »texts: [Heat]}"), "error: from 2 to 16 texts");
}

static void turns_share_their_slots(void **state) {
    assert_message(UI_HEAD(PLAIN("1x16") ", slots: 6")
                       SCREEN("", "{type: turns, texts: ['{:bell}', '{:lock}ЖДЯЮЩЦ']}"),
                   "'main' can want 7 glyphs at once");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_keys_move_between_fields_and_select_edits_in_place),
        cmocka_unit_test(a_field_that_vanishes_loses_its_edit_and_the_cursor),
        cmocka_unit_test(fields_wrap_and_are_marked_as_a_menu_is),
        cmocka_unit_test(a_screens_keys_come_before_its_fields_but_not_before_an_edit),
        cmocka_unit_test(a_long_text_scrolls_in_its_field),
        cmocka_unit_test(a_field_needs_room_for_its_marks),
        cmocka_unit_test(texts_take_turns_in_one_place),
        cmocka_unit_test(each_turn_must_fit),
        cmocka_unit_test(turns_share_their_slots),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
