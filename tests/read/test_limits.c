#include "tests/read/sample_load.h"

#include <stdlib.h>

static char *yaml;

/* head, then so many of each of `open` and `close`, around `middle`. */
static const char *repeat(const char *head, const char *open, const char *middle, const char *close,
                          size_t times) {
    size_t length = 0;
    free(yaml);
    FILE *out = open_memstream(&yaml, &length);
    fputs(head, out);
    for (size_t i = 0; i <= 2 * times; i++) {
        fputs(i < times ? open : i == times ? middle : close, out);
    }
    fclose(out);
    return yaml;
}

static void menus_nest_49_levels_deep_and_no_deeper(void **state) {
    const sample_t *ui = load(repeat("items: ", "[{label: a, items: ", "[]", "}]", 49));
    int levels = 1;
    for (const sample_item_t *item = ui->items; item->items_count > 0; item = item->items) {
        levels++;
    }
    assert_int_equal(levels, 49);
    assert_refused(repeat("items: ", "[{label: a, items: ", "[]", "}]", 50),
                   "f:1:940: error: here the file passes the limit of 100 levels of nesting");
    assert_refused(repeat("", "[", "", "", 1000000), "f:1:101: error: ...100 levels of nesting");
}

static void an_alias_cannot_pass_the_limit_of_nesting(void **state) {
    char anchor[200];
    snprintf(anchor, sizeof anchor, "%s\nx-b: ", repeat("x-a: &a ", "[", "", "]", 60));
    assert_non_null(load(repeat(anchor, "[", "*a", "]", 39)));
    assert_refused(repeat(anchor, "[", "*a", "]", 40),
                   "f:2:46: error: expanding this alias passes the limit of 100 levels");
}

#define TEN(x) "[" x "," x "," x "," x "," x "," x "," x "," x "," x "," x "]\n"
#define TIMES_100000(x)                                                                            \
    "x-a: &a " TEN(x) "x-b: &b " TEN("*a") "x-c: &c " TEN("*b") "x-d: &d " TEN(                    \
        "*c") "x-e: &e " TEN("*d")

static void aliases_cannot_multiply_without_bound(void **state) {
    assert_refused(
        TIMES_100000("{}") "x-f: " TEN("*e"),
        "f:6:10: error: expanding this alias passes the limit of 250000 lists and mappings");
    assert_refused(
        TIMES_100000("1,2,3") "x-f: " TEN("*e"),
        "f:6:22: error: expanding this alias passes the limit of 2000000 keys and values");
    assert_refused(repeat("x-t: &t ", "a", "\n" TIMES_100000("*t"), "", 1 << 20),
                   "f:3:16: error: expanding this alias passes the limit of 32 MB of text");
}

static void tag_directives_are_limited(void **state) {
    assert_refused(repeat("", "%TAG ! a\n", "---\nname: a", "", 17),
                   "f:17:1: error: here the file passes the limit of 16 %TAG lines");
}

static void five_thousand_items_load_each_with_its_place(void **state) {
    const sample_t *ui = load(repeat("items:\n", "- {label: é, go: b}\n", "", "", 5000));
    assert_int_equal(ui->items_count, 5000);
    const position_t last = report_position(report, location_of(ui->items[4999].go));
    assert_int_equal(last.line, 5001);
    assert_int_equal(last.column, 18);
}

static void reading_stops_after_a_thousand_errors(void **state) {
    assert_null(load(repeat("items:\n", "- {lable: a}\n", "", "", 3000)));
    assert_int_equal(report_errors(report), 1000);
    assert_null(load(repeat("items:\n", "- *a\n", "", "", 3000)));
    assert_int_equal(report_errors(report), 1000);
}

static void an_absurd_pile_of_accents_is_left_as_it_is(void **state) {
    const sample_t *ui = load(repeat("name: a", "\u0301\u0323", "", "", 1000));
    assert_string_equal(ui->name, yaml + strlen("name: "));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(menus_nest_49_levels_deep_and_no_deeper),
        cmocka_unit_test(an_alias_cannot_pass_the_limit_of_nesting),
        cmocka_unit_test(aliases_cannot_multiply_without_bound),
        cmocka_unit_test(tag_directives_are_limited),
        cmocka_unit_test(five_thousand_items_load_each_with_its_place),
        cmocka_unit_test(reading_stops_after_a_thousand_errors),
        cmocka_unit_test(an_absurd_pile_of_accents_is_left_as_it_is),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
