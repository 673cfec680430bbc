/* In each UI, » marks where the message must point. */
#include "tests/support/ui.h"

#define VALUES                                                                                     \
    "values: [{id: n, type: number, max: 9}, {id: t, type: toggle}, {id: s, type: text, length: "  \
    "3},"                                                                                          \
    " {id: each, type: toggle, per: n}, {id: big, type: number, max: 2000000000},"                 \
    " {id: fine, type: number, max: 1, decimals: 1}]\n"
#define ITEMS(items) ON_2X16 VALUES "menus: [{id: main, items: [" items "]}]\n"
#define ITEM(keys) ITEMS("{label: A, " keys "}")
#define BESIDE(more) ITEM("action: a") more "\n"
#define LABEL(text) ITEMS("{action: a, label: '" text "'}")
#define IF(condition) ITEM("action: a, visible_if: " condition)
#define SCREEN(keys) ON_2X16 VALUES "screens: [{id: main, " keys "}]\n"
#define LAYOUTS "layouts: [{size: 1x16, widgets: []}]"
#define WIDGET(widget) SCREEN("layouts: [{size: 2x16, widgets: [" widget "]}]")
#define EIGHT(text) text text text text text text text text

static void an_item_does_exactly_one_thing(void **state) {
    assert_marked(
        ITEMS("»{label: A, confirm: true}"),
        "error: this needs one of 'edit', 'show', 'items', 'action', 'go', 'set' and 'do'");
    assert_marked(ITEM("edit: n, »show: n"), "error: 'edit' and 'show' cannot both be given");
    assert_marked(
        ITEM("go: back, »action: a"),
        "error: 'go' and 'action' cannot both be given; to go on afterwards, write 'then'");
    assert_marked(ITEM("show: n, »then: back"), "error: 'then' cannot follow 'show'");
    assert_marked(ITEM("edit: n, »title: T"),
                  "error: 'title' applies only to an item with 'items'");
    assert_marked(ITEM("»items: []"), "error: a menu needs at least one item");
    assert_marked(ITEMS("{id: x, label: A, show: n}, {id: »x, label: B, show: n}"),
                  "error: there is already a menu item with the id 'x'");
}

static void names_are_found_or_suggested(void **state) {
    assert_marked(ITEM("edit: »fin"), "error: there is no value 'fin'; did you mean 'fine'?");
    assert_marked(ITEM("go: »mian"), "error: there is no page 'mian'; did you mean 'main'?");
    assert_marked(ITEM("id: »main, items: [{label: B, go: back}]"),
                  "error: there is already a page with the id 'main'");
    assert_marked(ITEM("edit: »'n[1]'"), "error: 'n' is not an array");
    assert_marked(ITEM("edit: »'each[10]'"),
                  "error: 'each' has no element 10: 'n' runs from 0 to 9");
    assert_marked(ITEM("edit: n, repeat: »big"),
                  "error: an item repeats over a value that could be an array's 'per'");
}

static void set_and_pin_are_checked(void **state) {
    assert_marked(ITEM("set: »n == 1"), "error: 'set' is written as in 'set: mode = Grill'");
    assert_marked(ITEM("set: n = »10"), "error: 10 is outside the range of 'n', 0 to 9");
    assert_marked(ITEM("set: »s = a"), "error: 'set' cannot change 's', which is a text");
    assert_marked(ITEM("action: a, pin: »t"),
                  "error: a PIN is digits, or a whole number from 0 up; 't' is not");
    assert_marked(ITEM("action: a, pin: »123456789"), "error: a PIN has at most 8 digits");
}

static void placeholders_are_checked(void **state) {
    assert_marked(LABEL("ä »{m}"), "error: there is no value 'm'");
    assert_marked(LABEL("a »{n"),
                  "error: this '{' is not part of a {placeholder}; write '{{' for a brace");
    assert_marked(LABEL("a »}"), "error: this '}' is not part of a {placeholder}");
    assert_marked(LABEL("»{t:hex}"), "error: 'hex' is no format for 't'");
    assert_marked(LABEL("»{:bel}"), "error: there is no glyph 'bel'; did you mean 'bell'?");
    assert_marked(BESIDE("lists: [{id: l, empty: '»{n}'}]"),
                  "error: this text cannot show a value");
    assert_marked(ITEMS("{action: a, label: »'" EIGHT("{n}{n}{n}{n}") "{n}'}"),
                  "error: a text has at most 4000 characters and 32 placeholders");
}

static void conditions_name_their_fault(void **state) {
    assert_marked(IF("n »= 1"), "error: write '==' in place of '='");
    assert_marked(IF("t »&& t"), "error: write 'and' in place of '&&'");
    assert_marked(IF("t and »!t"), "error: write 'not' in place of '!'");
    assert_marked(IF("t »t"), "error: 'and', 'or' or the end is needed here, not 't'");
    assert_marked(IF("(t»"), "error: the condition ends where ')' is needed");
    assert_marked(IF("n >»"), "error: the condition ends where a value or a literal is needed");
    assert_marked(IF("s == »\"a"), "error: this quote is never closed");
    assert_marked(IF("t or »n"), "error: 'n' is a number, and not true or false");
    assert_marked(IF("n > »fin"), "error: there is no value 'fin'; did you mean 'fine'?");
    assert_marked(IF("n == »t"), "error: 'n', a number, cannot be compared with 't', a toggle");
    assert_marked(IF("big > »fine"),
                  "error: 'big' does not fit in 32 bits with the decimals of 'fine'");
    assert_marked(IF("»s < \"a\""), "error: 's' has no order");
    assert_marked(IF(EIGHT("((((") "»t"), "error: a condition nests at most 32 deep");
    assert_marked(IF(EIGHT(EIGHT("t or ")) "»t"), "error: a condition has at most 64 comparisons");
}

static void screens_are_checked(void **state) {
    assert_marked(ON_2X16 "screens: [{id: »main, layouts: [{size: 4x20, widgets: []}]}]\n",
                  "error: no layout of 'main' fits a 2x16 display");
    assert_marked(SCREEN("layouts: [{size: 2x16, widgets: []}, {size: »16x2, widgets: []}]"),
                  "error: 'main' already has a layout for 2x16");
    assert_marked(SCREEN(LAYOUTS ", keys: [{key: cw, go: back}, {key: »CW, go: back}]"),
                  "error: 'main' already has the key 'CW'");
    assert_marked(SCREEN(LAYOUTS ", keys: [»{key: cw}]"),
                  "error: this needs one of 'edit', 'action', 'go', 'set' and 'do'");
    assert_marked(SCREEN(LAYOUTS ", »then: main"), "error: a screen's 'then' needs 'after'");
    assert_marked(SCREEN(LAYOUTS ", after: »5ms"), "error: '5ms' is too short; the least is 100ms");
}

static void widgets_are_checked(void **state) {
    assert_marked(WIDGET("»{type: text}"), "error: a 'text' widget needs 'text'");
    assert_marked(WIDGET("{type: text, text: A, »value: n}"),
                  "error: 'value' does not apply to a 'text' widget");
    assert_marked(WIDGET("{type: text, text: A, width: »0}"),
                  "error: a widget cannot be 0 cells in size");
    assert_marked(WIDGET("»{type: text, text: A, col: 10, width: 7}"),
                  "error: this 'text' leaves the 2x16 display: it takes columns 10 to 16");
    assert_marked(WIDGET("»{type: text, text: A, row: 2}"),
                  "error: this 'text' leaves the 2x16 display: from row 2 there is no room");
    assert_marked(WIDGET("{type: indicator, indicator: »x}"), "error: there is no indicator 'x'");
}

static void indicators_and_glyphs_are_checked(void **state) {
    assert_marked(
        BESIDE("indicators: [{id: i, icon: »lok}]"),
        "error: there is no icon 'lok' in the fonts, under 'glyphs' or on the display; did "
        "you mean 'lock'?");
    assert_marked(BESIDE("indicators: [{id: i, icon: lock, »value: n}]"),
                  "error: the icon 'lock' has no levels");
    assert_marked(BESIDE("indicators: [{id: i, icon: battery, value: »s}]"),
                  "error: 's' has the type 'text', and a value with a range is needed");
    assert_marked(BESIDE("glyphs: [{id: g, art: '" EIGHT("..... ") "', fallback: »ab}]"),
                  "error: this must be exactly one character");
    assert_marked(BESIDE("glyphs: [{id: g, art: '..... ..»x..'}]"), "error: ");
}

static void flow_is_checked(void **state) {
    assert_marked(
        BESIDE("dialogs: [{id: d, text: T, buttons: [" EIGHT("{label: B}, ") "»{label: B}]}]"),
        "error: there are at most 8 buttons");
    assert_marked(BESIDE("lists: [{id: l, into: »n}]"),
                  "error: 'into' takes the name that was picked, so 'n' must be a text");
    assert_marked(BESIDE("idle: {saver: 1s, screen: »main}"),
                  "error: a screen saver must be a screen, and 'main' is not");
    assert_marked(SCREEN(LAYOUTS) "idle: {»screen: main}\n", "error: 'screen' needs 'saver'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_item_does_exactly_one_thing),
        cmocka_unit_test(names_are_found_or_suggested),
        cmocka_unit_test(set_and_pin_are_checked),
        cmocka_unit_test(placeholders_are_checked),
        cmocka_unit_test(conditions_name_their_fault),
        cmocka_unit_test(screens_are_checked),
        cmocka_unit_test(widgets_are_checked),
        cmocka_unit_test(indicators_and_glyphs_are_checked),
        cmocka_unit_test(flow_is_checked),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
