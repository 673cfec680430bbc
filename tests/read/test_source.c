#include "layouts/compiler/read/source.h"
#include "tests/support/heard.h"
#include "tests/support/test.h"

#include <stdlib.h>

#define DECODE(bytes) source_decode(heard_report(), "f", bytes, sizeof(bytes) - 1)

static void assert_clean(const source_t *source) {
    assert_heard("");
    assert_string_equal(source->text, "a: °\nb\n");
    assert_int_equal(source->length, 8);
}

static void every_way_of_saving_gives_the_same_text(void **state) {
    assert_clean(DECODE("a: °\nb\n"));
    assert_clean(DECODE("\uFEFFa: °\r\nb\r\n"));
    assert_clean(DECODE("a: °\rb\r"));
    assert_clean(DECODE("a: ° \t\nb \r\n  \x1A"));
    assert_clean(DECODE("\xFF\xFE"
                        "a\0:\0 \0\xB0\0\r\0\n\0b\0\n\0"));
    assert_clean(DECODE("\xFE\xFF\0a\0:\0 \0\xB0\0\n\0b\0\n"));
    assert_clean(DECODE("a\0:\0 \0\xB0\0\n\0b\0\n\0"));
    assert_clean(DECODE("\0a\0:\0 \0\xB0\0\n\0b\0\n"));
    assert_clean(DECODE("\xFF\xFE\0\0a\0\0\0:\0\0\0 \0\0\0\xB0\0\0\0\n\0\0\0b\0\0\0\n\0\0\0"));
}

static void a_legacy_code_page_is_named_at_its_first_byte(void **state) {
    assert_null(DECODE("a: 1\r\nunit: \xB0"
                       "C\r\n"));
    assert_heard("f:2:7: error: byte 0xB0 is not UTF-8...legacy code page...save it as UTF-8");
}

static void text_garbled_by_a_code_page_gets_a_warning(void **state) {
    assert_non_null(DECODE("unit: Â°C"));
    assert_heard("f:1:7: warning: 'Â°' looks like '°' garbled");
    assert_non_null(DECODE("label: SÃO CÂMARA"));
    assert_heard("");
}

static void a_binary_file_is_named(void **state) {
    assert_null(DECODE("PK\3\4\0\0\x08\0\0\0"));
    assert_heard("f:1:5: error: this is a binary file");
}

static void broken_utf16_is_placed(void **state) {
    assert_null(DECODE("\xFF\xFE"
                       "a\0\n\0b\0\0\xD8z\0"));
    assert_heard("f:2:2: error: the file is not valid UTF-16LE from here on");
}

static void a_file_may_be_as_large_as_the_limit_and_no_larger(void **state) {
    const size_t limit = (size_t)SOURCE_MAX_MB << 20;
    char *bytes = malloc(limit + 1);
    for (size_t i = 0; i <= limit; i++) {
        bytes[i] = 'a';
    }
    assert_int_equal(source_decode(heard_report(), "f", bytes, limit)->length, limit);
    assert_null(source_decode(heard_report(), "f", bytes, limit + 1));
    assert_heard("f:1:1: error: the file is larger than the limit of 16 MB");
    free(bytes);
}

static void an_endless_file_is_refused(void **state) {
    assert_null(source_read(heard_report(), "/dev/zero", (location_t){0}));
    assert_heard("/dev/zero:1:1: error: the file is larger than the limit");
}

static void an_unreadable_file_is_reported_where_it_was_named(void **state) {
    const source_t naming = {"ui.yaml", "po: de.po", 9};
    assert_null(source_read(heard_report(), "no/de.po", (location_t){&naming, 4, 5}));
    assert_heard("ui.yaml:1:5: error: cannot read 'no/de.po': No such file");
    assert_null(source_read(heard_report(), ".", (location_t){0}));
    assert_heard("fascia: error: cannot read '.': it is a folder");
}

static void a_dash_reads_standard_input(void **state) {
    assert_non_null(freopen(SOURCE_DIR "/tests/read/test_source.c", "r", stdin));
    const source_t *source = source_read(heard_report(), "-", (location_t){0});
    assert_string_equal(source->path, "<stdin>");
    assert_memory_equal(source->text, "#include", 8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_way_of_saving_gives_the_same_text),
        cmocka_unit_test(a_legacy_code_page_is_named_at_its_first_byte),
        cmocka_unit_test(text_garbled_by_a_code_page_gets_a_warning),
        cmocka_unit_test(a_binary_file_is_named),
        cmocka_unit_test(broken_utf16_is_placed),
        cmocka_unit_test(a_file_may_be_as_large_as_the_limit_and_no_larger),
        cmocka_unit_test(an_endless_file_is_refused),
        cmocka_unit_test(an_unreadable_file_is_reported_where_it_was_named),
        cmocka_unit_test(a_dash_reads_standard_input),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
