#include "tests/read/sample_load.h"

/* In both of these the label starts at 2:12. */
static const char *in_block(const char *label) {
    static char yaml[200];
    snprintf(yaml, sizeof yaml, "items:\n  - label: %s\n    go: x\n", label);
    return yaml;
}

static const char *in_braces(const char *label) {
    static char yaml[200];
    snprintf(yaml, sizeof yaml, "items:\n - {label: %s, go: x}\n - {label: b}\n", label);
    return yaml;
}

/* The message must offer the label in quotes, and that must then load as it was meant. */
static void assert_cured_by_quotes(const char *(*style)(const char *), const char *label,
                                   const char *cause) {
    char quoted[100];
    char message[200];
    snprintf(quoted, sizeof quoted, "\"%s\"", label);
    snprintf(message, sizeof message, "f:2:12: error: ...%s...%s", cause, quoted);
    assert_refused(style(label), message);
    assert_string_equal(load(style(quoted))->items[0].label, label);
}

static void text_that_starts_with_a_sign_of_yaml_needs_quotes(void **state) {
    static const char *const labels[] = {
        "{x}",    "{x} C",   "{:bell} Ring", "{{a}}", "{x:hex}", "{a} of {b}", "% done",
        "[Back]", "[x] On",  "!Hot",         "! Hot", "!!!",     "&Save",      "& more",
        "*",      "** x **", "@home",        "`x`",   "|",       "| a",        ">",
        "> Next", ">5",      "- x",          "? x",
    };
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++) {
        char cause[40];
        snprintf(cause, sizeof cause, "starts with '%c' needs quotes", labels[i][0]);
        assert_cured_by_quotes(in_block, labels[i], cause);
        assert_cured_by_quotes(in_braces, labels[i], cause);
    }
    assert_cured_by_quotes(in_block, "#1", "starts with '#'");
    assert_refused(in_block("*Star"), "f:2:12: error: '*Star' is an alias...put it in quotes");
}

static void text_with_a_colon_needs_quotes(void **state) {
    assert_cured_by_quotes(in_block, "Time: now", "takes the ':'");
    assert_cured_by_quotes(in_block, "Time:", "takes the ':'");
    assert_cured_by_quotes(in_braces, "Time: {now}", "takes the ':'");
    assert_cured_by_quotes(in_braces, "Time:", "takes the ':'");
    assert_cured_by_quotes(in_braces, "Go step: 1", "either a ',' is missing");
    assert_refused("items: [{label: a, options: [T: 1, b]}]", "f:1:30: error: ...\"T: 1\"");
    assert_refused("items:\n- label: a\n  options:\n  - T: 1", "f:4:5: error: ...\"T: 1\"");
}

static void inside_braces_more_text_needs_quotes(void **state) {
    assert_cured_by_quotes(in_braces, "At {x} now", "inside braces or brackets");
    assert_cured_by_quotes(in_braces, "Hot, cold, warm", "a comma splits this text");
    assert_cured_by_quotes(in_braces, "Hot, {x}", "a comma splits this text");
    assert_cured_by_quotes(in_braces, "Stop, step", "a comma splits this text");
    assert_cured_by_quotes(in_braces, "Item #1", "start of a comment");
    assert_cured_by_quotes(in_braces, "#1", "start of a comment");
    assert_refused("items:\n- {label: a,\n   go: At {x}}", "f:3:8: error: ...\"At {x}\"");
}

static void harmless_text_needs_none(void **state) {
    static const char *const labels[] = {"12:30", "Sure?", "50%", "R&D", "C#", "it's", "<<", "-5"};
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++) {
        assert_string_equal(load(in_braces(labels[i]))->items[0].label, labels[i]);
        assert_heard("");
    }
    assert_string_equal(load(in_block("At {x}, [y]"))->items[0].label, "At {x}, [y]");
}

static void a_decimal_comma_is_named(void **state) {
    assert_refused("items: [{label: a, step: -0,5, go: b}]",
                   "f:1:26: error: '-0,5' has a decimal comma; write -0.5");
    assert_non_null(load("items: [{label: a, options: [0,5, 1]}]"));
    assert_heard("f:1:30: warning: this comma makes two entries; if it is a decimal comma");
    assert_non_null(load("items: [{label: a, options: [1,2,4]}]"));
    assert_heard("");
}

static void a_lost_tail_gets_a_warning_and_an_ordinary_comment_none(void **state) {
    assert_string_equal(load(in_block("Item #1"))->items[0].label, "Item");
    assert_heard(
        "f:2:17: warning: ' #' starts a comment, so the text is only 'Item'...\"Item #1\"");
    static const char *const ordinary[] = {"Item # the 1st", "Item #note", "Item  #1", "'Item' #1",
                                           "5 #6"};
    for (size_t i = 0; i < sizeof ordinary / sizeof *ordinary; i++) {
        assert_non_null(load(in_block(ordinary[i])));
        assert_heard("");
    }
}

static void a_lost_first_word_gets_a_warning(void **state) {
    assert_string_equal(load(in_block("&Save file"))->items[0].label, "file");
    assert_heard("f:2:12: warning: '&Save' is an anchor that no alias uses...\"&Save file\"");
}

static void faults_of_quoting_are_named(void **state) {
    assert_cured_by_quotes(in_block, "'tis", "starts with a quote");
    assert_refused(in_block("\"a\" b"), "f:2:12: error: ...write \"\\\"a\\\" b\"");
    assert_refused("items:\n- \"a\n", "f:2:3: error: this quote is never closed");
    assert_refused("name: \"C:\\dir\"", "f:1:10: error: YAML does not know this escape");
    assert_refused("name: \"\\xyz\"", "f:1:10: error: this escape lacks its hex digits");
    assert_refused("name: \"\\ud83d\"", "f:1:10: error: this escape is no character");
    assert_refused("name: \"a\\0\"", "f:1:7: error: text cannot hold a NUL");
    assert_refused("name: é\033", "f:1:8: error: YAML does not allow the control character U+001B");
}

static void faults_of_indentation_are_named(void **state) {
    assert_refused("items:\n\t- label: a", "f:2:1: error: a tab cannot indent YAML");
    assert_refused("items:\n- label: a\n\tgo: b", "f:3:1: error: a tab cannot indent YAML");
    assert_refused("items:\n-\tlabel: a", "f:2:2: error: a tab cannot indent YAML");
    assert_refused("name: a\n\u00A0items: []", "f:2:1: error: a no-break space cannot indent");
    assert_refused("name: a\n\u00A0- b\n", "f:2:1: error: a no-break space cannot indent");
    assert_refused("items:\n- label: a\n   go: b", "f:3:4: error: a key cannot stand here");
    assert_refused("items:\n  - label: a\n   go: b", "f:3:4: error: ...lined up with the list");
    assert_refused("display:\n  size: a\n name: b", "f:3:2: error: ...lined up with the keys");
}

static void faults_of_punctuation_are_named(void **state) {
    assert_refused("name: a\nitems\ndisplay: b", "f:2:1: error: this line has no key");
    assert_refused("name = a",
                   "f:1:1: error: a key needs a ':' and a space after it; write 'name: a'");
    assert_refused("items: [{label: a, go:b}]", "f:1:20: error: ...write 'go: b'");
    assert_refused("items:\n- {label: a\n- {label: b}", "f:2:3: error: this '{' is not closed");
    assert_refused("items: [a\nname: b", "f:1:8: error: this '[' is not closed");
    assert_refused("items:\n- {label: a}}", "f:2:13: error: this '}' closes nothing");
    assert_refused("items: [a,, b]", "f:1:11: error: a value is missing here");
    assert_refused("name: a\n<<<<<<< HEAD\n", "f:2:1: error: this is a merge conflict");
    assert_refused("```yaml\nname: a\n```", "f:1:1: error: this is a Markdown fence");
    assert_refused("name:\u00A0a", "f:1:6: error: a no-break space cannot follow a key");
    assert_refused("name: a\n@items: b", "f:2:1: error: text that starts with '@'");
    assert_refused("%YAML 9.0\n---\n", "f:1:1: error: this is not valid YAML: found incompatible");
}

static void reading_goes_on_after_a_trap(void **state) {
    assert_refused("items:\n"
                   "- label: % é\n"
                   "- {label: At {x}, og: b}\n"
                   "- label: a: b\n",
                   "f:2:10: error: text that starts with '%'\n"
                   "f:3:11: error: inside braces\n"
                   "f:4:10: error: YAML takes the ':'\n"
                   "f:3:19: error: unknown key 'og'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_that_starts_with_a_sign_of_yaml_needs_quotes),
        cmocka_unit_test(text_with_a_colon_needs_quotes),
        cmocka_unit_test(inside_braces_more_text_needs_quotes),
        cmocka_unit_test(harmless_text_needs_none),
        cmocka_unit_test(a_decimal_comma_is_named),
        cmocka_unit_test(a_lost_tail_gets_a_warning_and_an_ordinary_comment_none),
        cmocka_unit_test(a_lost_first_word_gets_a_warning),
        cmocka_unit_test(faults_of_quoting_are_named),
        cmocka_unit_test(faults_of_indentation_are_named),
        cmocka_unit_test(faults_of_punctuation_are_named),
        cmocka_unit_test(reading_goes_on_after_a_trap),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
