#include "tests/support/ui.h"

#define VALUES                                                                                     \
    "values:\n"                                                                                    \
    "  - {id: heat, type: number, max: 250, default: 180}\n"                                       \
    "  - {id: pump, type: number, max: 100, step: 5, default: 50, unit: '%', editor: slider}\n"    \
    "  - {id: fan, type: choice, options: [Low, Mid, High], editor: cycle}\n"                      \
    "  - {id: hot, type: toggle}\n"
#define MENU(keys, items) VALUES "menus: [{id: main, " keys "items: [" items "]}]\n"
#define ITEMS(items) MENU("", items)
#define TWO_LINE "menu_style: {layout: two_line}\n"
#define OVEN                                                                                       \
    MENU("title: Oven, ",                                                                          \
         "{label: Heat, edit: heat}, {label: More, items: [{label: Back, go: back}]},"             \
         "{label: Start, action: start}")
#define GO(label) "{label: " label ", action: act}, "
#define HEADING(label) "{label: " label "}, "

static void two_lines_show_one_item_at_a_time(void **state) {
    ui_open(ON_2X16 TWO_LINE OVEN);
    assert_glass("Heat            ", ">           180↓");
    play("select\n cw");
    assert_glass("Heat            ", "           [181]");
    play("select\n cw\n expect heat == 181");
    assert_glass("Oven            ", ">More         →↕");
    play("select");
    assert_glass("                ", ">Back           ");
}

static void two_lines_stand_in_the_middle_of_four_and_give_way_on_one(void **state) {
    ui_open(ON_4X20 TWO_LINE OVEN);
    play("cw 2");
    assert_glass("                    ", "Oven                ", ">Start             ↑",
                 "                    ");
    ui_open(ON_1X16 TWO_LINE OVEN);
    assert_glass(">Heat       180↓");
}

static void a_menu_has_its_own_style_and_hands_it_down(void **state) {
    ui_open(ON_2X16 TWO_LINE MENU("menu_style: {layout: list, cursor: '*'}, ",
                                  "{label: More, items: [" GO("A") GO("B") "]}"));
    play("select");
    assert_glass("*A              ", " B              ");
}

static void a_label_above_its_value_has_the_whole_row(void **state) {
    assert_marked(ON_2X16 TWO_LINE ITEMS("{label: Sixteen cells 16, edit: heat}, "
                                         "{label: »Seventeen cells 7, edit: heat}"),
                  "warning: this label must scroll by 1 cell: it needs 17, and has 16");
    ui_start(NULL);
    play("cw\n expect \"Seventeen\"\n wait 1700ms\n expect \"cells 7\"");
    assert_marked(ON_2X16 TWO_LINE MENU("title: »Seventeen cells 7, ", GO("A")),
                  "warning: this title");
    assert_marked(ON_2X16 TWO_LINE "values: [{id: c, type: choice, options: [Fifteen_letters]}]\n"
                                   "menus: [{id: main, items: [{label: »A, edit: c}]}]\n",
                  "warning: an edit of 'c' can lose its brackets");
}

static void the_marks_can_be_chosen(void **state) {
    ui_open(ON_2X16 "menu_style: {cursor: '{:heart}', submenu: '+', more_above: '^', "
                    "more_below: '', brackets: '<>'}\n" OVEN);
    assert_glass("♥Heat       180 ", " More         + ");
    play("select");
    assert_glass(" Heat      <180>", " More         + ");
    play("back\n cw 2");
    assert_glass(" More         +^", "♥Start          ");
}

static void chosen_marks_count_among_the_glyphs(void **state) {
    assert_message(UI_HEAD(PLAIN("2x16") ", slots: 6") "menu_style: {cursor: '{:heart}'}\n" ITEMS(
                       GO("'{:bell}{:lock}ЖДЯЮ'")),
                   "'main' can want 7 glyphs at once");
}

static void a_wrong_style_is_refused(void **state) {
    assert_marked(ON_2X16 "menu_style: {cursor: »'->'}\n" OVEN, "error: a mark takes one cell");
    assert_marked(ON_2X16 "menu_style: {brackets: »'|'}\n" OVEN,
                  "error: the brackets take one cell each");
    assert_marked(ON_2X16 ITEMS("{label: A, show: hot, menu_style: »{cursor: x}}"),
                  "error: 'menu_style' applies only to an item with 'items'");
    assert_marked(ON_2X16 ITEMS("{label: A, »enabled_if: hot}"),
                  "error: an item with only a label is a heading");
}

static void the_cursor_passes_over_headings_which_come_into_view(void **state) {
    ui_open(ON_2X16 ITEMS(HEADING("Top") GO("A") HEADING("Mid") GO("B") HEADING("End")));
    assert_glass(" Top            ", ">A             ↓");
    play("cw");
    assert_glass(" Mid           ↑", ">B             ↓");
    play("cw 2");
    assert_glass(">B             ↑", " End            ");
    play("ccw");
    assert_glass(">A             ↑", " Mid           ↓");
    play("ccw");
    assert_glass(" Top            ", ">A             ↓");
}

static void a_last_heading_shows_before_the_cursor_wraps(void **state) {
    ui_open(ON_2X16 MENU("wrap: true, ", HEADING("Top") GO("A") GO("B") HEADING("End")));
    play("cw 2");
    assert_glass(">B             ↑", " End            ");
    play("cw");
    assert_glass(" Top            ", ">A             ↓");
    play("ccw");
    assert_glass(">B             ↑", " End            ");
}

static void many_lines_of_text_turn_like_pages(void **state) {
    ui_open(ON_2X16 ITEMS(HEADING("One") HEADING("Two") HEADING("Three") HEADING("Four") GO("A")));
    assert_glass(" One            ", " Two           ↓");
    assert_string_equal(play("select"), "");
    play("cw");
    assert_glass(" Three         ↑", " Four          ↓");
    play("cw");
    assert_glass(" Four          ↑", ">A              ");
}

static void the_cursor_of_a_vanished_item_passes_a_heading_too(void **state) {
    ui_open(ON_4X20 ITEMS("{label: A, action: act, visible_if: not hot}, " HEADING("Mid") GO("B")));
    play("set hot on\n expect \">B\"");
}

static void an_item_with_only_a_toast_is_no_heading(void **state) {
    ui_open(ON_2X16 ITEMS("{label: About, toast: Version 2}"));
    play("expect \">About\"\n select\n expect \"Version 2\"");
}

static void select_moves_a_cycling_choice_on(void **state) {
    ui_open(ON_1X16 ITEMS("{label: Fan, edit: fan}"));
    play("select\n expect fan == Mid\n select");
    assert_glass(">Fan       High ");
    play("select\n expect fan == Low");
}

static void a_slider_follows_the_draft(void **state) {
    ui_open(ON_2X16 TWO_LINE ITEMS("{label: Pump, edit: pump}"));
    play("select");
    assert_glass("Pump            ", "█████----- [50%]");
    play("cw\n expect pump == 50");
    assert_glass("Pump            ", "█████▍---- [55%]");
    ui_open(ON_4X20 ITEMS("{label: Pump, edit: pump}"));
    play("select\n expect \" Pump ████---- [50%]\"");
    ui_open(ON_1X16 ITEMS("{label: Pump, edit: pump}"));
    play("set pump 100\n select");
    assert_glass("██████████[100%]");
}

static void a_slider_needs_room(void **state) {
    assert_marked(
        UI_HEAD(PLAIN("1x8")) "values: [{id: n, type: number, max: 10000, editor: slider}]\n"
                              "menus: [{id: main, items: [{label: »A, edit: n}]}]\n",
        "error: a row has no room for a slider beside 'n'");
}

static void a_value_can_stand_on_the_left_of_its_cells(void **state) {
    ui_open(ON_1X16 ITEMS(GO("'{fan:left 5}|{fan:5}|'")));
    assert_glass(">Low  |  Low|   ");
    ui_open(ON_1X16 ITEMS("{label: '{fan:left 5}|', repeat: fan, action: act}"));
    assert_glass(">Low  |        ↓");
    assert_marked(ON_1X16 ITEMS(GO("'»{fan:left}'")), "error: 'left' needs a width");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(two_lines_show_one_item_at_a_time),
        cmocka_unit_test(two_lines_stand_in_the_middle_of_four_and_give_way_on_one),
        cmocka_unit_test(a_menu_has_its_own_style_and_hands_it_down),
        cmocka_unit_test(a_label_above_its_value_has_the_whole_row),
        cmocka_unit_test(the_marks_can_be_chosen),
        cmocka_unit_test(chosen_marks_count_among_the_glyphs),
        cmocka_unit_test(a_wrong_style_is_refused),
        cmocka_unit_test(the_cursor_passes_over_headings_which_come_into_view),
        cmocka_unit_test(a_last_heading_shows_before_the_cursor_wraps),
        cmocka_unit_test(many_lines_of_text_turn_like_pages),
        cmocka_unit_test(the_cursor_of_a_vanished_item_passes_a_heading_too),
        cmocka_unit_test(an_item_with_only_a_toast_is_no_heading),
        cmocka_unit_test(select_moves_a_cycling_choice_on),
        cmocka_unit_test(a_slider_follows_the_draft),
        cmocka_unit_test(a_slider_needs_room),
        cmocka_unit_test(a_value_can_stand_on_the_left_of_its_cells),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
