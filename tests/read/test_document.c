#include "tests/read/sample_load.h"

static void assert_place(location_t place, uint32_t line, uint32_t column, uint32_t length) {
    assert_int_equal(report_position(report, place).line, line);
    assert_int_equal(report_position(report, place).column, column);
    assert_int_equal(place.length, length);
}

static void everything_loaded_knows_its_place(void **state) {
    const sample_t *ui = load("name: 温度\n"
                              "display: {size: &s 2x16}\n"
                              "items:\n"
                              "  - {label: \"é {x}\", options: [*s, \"a\\tb\"]}\n");
    assert_heard("");
    assert_place(location_of(ui->name), 1, 7, 6);
    assert_place(ui->display->place, 2, 10, 15);
    assert_place(location_of(ui->display->size), 2, 20, 4);
    assert_place(location_of_key(ui->display->size), 2, 11, 4);
    assert_place(location_of_collection(ui->items), 3, 1, 5);
    assert_place(location_within(ui->items[0].label, 4, 1), 4, 17, 1);
    assert_place(location_of(ui->items[0].options[0]), 2, 20, 4);
    assert_place(location_within(ui->items[0].options[1], 2, 1), 4, 36, 6);
}

static void what_is_left_out_is_null_and_an_empty_list_is_not(void **state) {
    const sample_t *ui = load("items:\n- {label: '', items: []}\n- label: b\n  items:\n- label: c");
    assert_null(ui->name);
    assert_null(ui->display);
    assert_int_equal(ui->items_count, 3);
    assert_string_equal(ui->items[0].label, "");
    assert_non_null(ui->items[0].items);
    assert_non_null(ui->items[1].items);
    assert_int_equal(ui->items[1].items_count, 0);
    assert_null(ui->items[2].items);
}

static void scalars_stay_text(void **state) {
    const sample_t *ui =
        load("items: [{label: No, step: 007, go: ~, options: [null, Off, !!str 1e3]}]");
    assert_string_equal(ui->items[0].label, "No");
    assert_string_equal(ui->items[0].step, "007");
    assert_string_equal(ui->items[0].go, "~");
    assert_string_equal(ui->items[0].options[0], "null");
    assert_string_equal(ui->items[0].options[1], "Off");
    assert_string_equal(ui->items[0].options[2], "1e3");
    assert_string_equal(load("name: \"\\\"\\\\\\n\\x7f\\N\\L😀\"")->name,
                        "\"\\\n\x7f\xC2\x85\u2028😀");
}

static void every_way_of_writing_gives_the_same_text(void **state) {
    static const char *const files[] = {
        "name: café au lait",
        "name: cafe\u0301 au lait",
        "NAME:\tcafé au lait\n\t\n\t# a comment",
        "%YAML 1.2\n---\nname: 'café au lait'\n...\n",
        "---\n---\nname: café au lait\n---\n",
        "name: >-  \r\n  café  \r\n  au lait \r\n",
        "{\"name\": \"caf\\u00e9 au lait\"}",
        "x-texts: [&drink café au lait]\nname: *drink",
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        const sample_t *ui = load(files[i]);
        assert_heard("");
        assert_string_equal(ui->name, "café au lait");
    }
}

static void own_keys_win_over_merged_ones_and_earlier_merges_over_later(void **state) {
    const sample_t *ui = load("items:\n"
                              "  - &a {label: A, step: 1}\n"
                              "  - &b {<<: *a, label: B, go: b}\n"
                              "  - {<<: [{step: 3}, *b]}\n"
                              "  - &a {label: later}\n"
                              "  - *a\n");
    assert_string_equal(ui->items[1].label, "B");
    assert_string_equal(ui->items[1].step, "1");
    assert_string_equal(ui->items[2].label, "B");
    assert_string_equal(ui->items[2].step, "3");
    assert_string_equal(ui->items[4].label, "later");
}

static void bad_aliases_are_named(void **state) {
    assert_refused("x-a: &title T\nname: *titel",
                   "f:2:7: error: '*titel' ...did you mean 'title'?");
    assert_refused("items: &a [*a]", "f:1:12: error: the alias '*a' is inside its own anchor");
    assert_refused("items: [{<<: a}]", "f:1:10: error: '<<' merges mappings");
}

static void one_run_finds_several_faults(void **state) {
    assert_refused("colour: red\n"
                   "items:\n"
                   "  - {lable: A}\n"
                   "  - {go: b}\n"
                   "  - label: C\n"
                   "    Label: D\n",
                   "f:1:1: error: unknown key 'colour'\n"
                   "  note: the keys here are: name, display, items\n"
                   "f:3:6: error: unknown key 'lable'; did you mean 'label'?\n"
                   "f:4:5: error: an entry of 'items' needs the key 'label'\n"
                   "f:6:5: error: 'label' is given twice\n"
                   "f:5:5: note: it is first given here");
}

static void wrong_shapes_are_named(void **state) {
    assert_refused("- a", "f:1:1: error: the file takes keys, such as 'name: ...', not a list");
    assert_refused("display: 2x16", "f:1:10: error: 'display' takes keys...not a single value");
    assert_refused("display: {}", "f:1:1: error: 'display' needs the key 'size'");
    assert_refused("items:\n  label: a", "f:2:3: error: 'items' takes a list, not keys");
    assert_refused("name:\n  - a", "f:2:3: error: 'name' takes a single value, not a list");
    assert_refused("name:\n  a: b", "f:2:3: error: 'name' takes a single value, not keys");
    assert_refused("[a]: b", "f:1:1: error: a key must be a word");
    assert_refused("items: [{label: a, x-b: c}]", "f:1:20: error: unknown key 'x-b'\n  note:");
}

static void empty_values_are_named(void **state) {
    assert_refused("name: # later", "f:1:1: error: 'name' has no value...\"\" is empty text");
    assert_refused("display:", "f:1:1: error: 'display' has no value");
    assert_refused("items:\n  -", "f:2:4: error: an entry of 'items' has no value");
    assert_refused("items: [{label: a, go}]", "f:1:20: error: 'go' has no value");
}

static void a_file_holds_exactly_one_document(void **state) {
    assert_refused("", "f:1:1: error: the file is empty");
    assert_refused("---\n# nothing\n", "f:1:1: error: the file is empty, or holds only comments");
    assert_refused("name: a\n---\nname: b", "f:3:1: error: a second YAML document starts here");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(everything_loaded_knows_its_place),
        cmocka_unit_test(what_is_left_out_is_null_and_an_empty_list_is_not),
        cmocka_unit_test(scalars_stay_text),
        cmocka_unit_test(every_way_of_writing_gives_the_same_text),
        cmocka_unit_test(own_keys_win_over_merged_ones_and_earlier_merges_over_later),
        cmocka_unit_test(bad_aliases_are_named),
        cmocka_unit_test(one_run_finds_several_faults),
        cmocka_unit_test(wrong_shapes_are_named),
        cmocka_unit_test(empty_values_are_named),
        cmocka_unit_test(a_file_holds_exactly_one_document),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
