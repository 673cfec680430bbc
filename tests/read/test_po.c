/* Needs gettext's tools. */
#include "layouts/compiler/read/document.h"
#include "layouts/compiler/read/po.h"
#include "tests/support/heard.h"
#include "tests/support/test.h"

#include <stdlib.h>
#include <string.h>

#define HEADER(charset)                                                                            \
    "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; charset=" charset "\\n\"\n\n"
#define ENTRY(id, translation) "msgid \"" id "\"\nmsgstr \"" translation "\"\n\n"
#define LONG_TEXT "Ein langer Satz, der über mehrere Zeilen umbrochen wird, wenn die Breite es will"
#define SAVED BUILD_DIR "/test_po.po"
#define REWRITTEN BUILD_DIR "/test_po.msgcat.po"

static report_t *report;

static const char catalogue[] = HEADER("UTF-8") "# A translator's remark\n"
                                                "#. A maker's remark\n"
                                                "#: ui.yaml:3\n"
                                                "msgid \"Open\"\n"
                                                "msgstr \"Öffnen\"\n"
                                                "\n"
                                                "msgctxt \"door\"\n"
                                                "msgid \"Open\"\n"
                                                "msgstr \"Offen\"\n"
                                                "\n"
                                                "msgid \"\"\n"
                                                "\"Lo\" \"ng\"\n"
                                                "msgstr \"" LONG_TEXT "\"\n"
                                                "\n"
                                                "msgid \"a\\\"b\"\n"
                                                "msgstr \"\\\\\\t\\n\\101\\x42\\\"\"\n"
                                                "\n"
                                                "#, python-brace-format, fuzzy\n"
                                                "#| msgid \"Begin\"\n"
                                                "msgid \"Start\"\n"
                                                "msgstr \"Anfang\"\n"
                                                "\n"
                                                "msgid \"Empty\"\n"
                                                "msgstr \"\"\n"
                                                "\n"
                                                "#, fuzzy\n"
                                                "#~| msgid \"Older\"\n"
                                                "#~ msgid \"Old\"\n"
                                                "#~ msgstr \"Alt\"\n"
                                                "\n"
                                                "# not fuzzy\n"
                                                "msgid \"cup\"\n"
                                                "msgid_plural \"cups\"\n"
                                                "msgstr[0] \"Tasse\"\n"
                                                "msgstr[1] \"Tassen\"\n";

static const po_t *decode(const char *text) {
    report = heard_report();
    return po_decode(report, "f", text, strlen(text));
}

static void assert_is_the_catalogue(const po_t *po) {
    assert_heard("");
    assert_string_equal(po_lookup(po, NULL, "Open"), "Öffnen");
    assert_string_equal(po_lookup(po, "door", "Open"), "Offen");
    assert_string_equal(po_lookup(po, "valve", "Open"), "Öffnen");
    assert_string_equal(po_lookup(po, NULL, "Long"), LONG_TEXT);
    assert_string_equal(po_lookup(po, NULL, "a\"b"), "\\\t\nAB\"");
    assert_string_equal(po_lookup(po, NULL, "cup"), "Tasse");
    static const char *const untranslated[] = {"Start", "Begin", "Empty", "Old", "cups", ""};
    for (size_t i = 0; i < sizeof untranslated / sizeof *untranslated; i++) {
        assert_null(po_lookup(po, NULL, untranslated[i]));
    }
}

static const po_t *read_through(const char *text, const char *filter) {
    FILE *file = fopen(SAVED, "w");
    fputs(text, file);
    fclose(file);
    report = heard_report();
    const char *command =
        arena_format(report_arena(report), "%s <'%s' >'%s'", filter, SAVED, REWRITTEN);
    assert_int_equal(system(command), 0);
    return po_read(report, REWRITTEN, (location_t){0});
}

static void every_kind_of_entry_is_read(void **state) {
    assert_is_the_catalogue(decode(catalogue));
}

static void however_msgcat_rewrites_a_file_it_reads_the_same(void **state) {
    static const char *const filters[] = {
        "msgcat --width=20 -",
        "msgcat --no-wrap --sort-output -",
        "msgcat --indent -",
        "msgcat --strict -",
        "msgcat --escape -",
        "msgcat -t ISO-8859-1 -",
        "msgcat --indent --width=20 -t CP850 -",
    };
    for (size_t i = 0; i < sizeof filters / sizeof *filters; i++) {
        assert_is_the_catalogue(read_through(catalogue, filters[i]));
    }
}

static void however_an_editor_saves_a_file_it_reads_the_same(void **state) {
    static const char *const filters[] = {
        "sed 's/$/ \r/'",
        "tr '\\n' '\\r'",
        "sed '1s/^/\uFEFF/; s/UTF-8/CP1252/'",
        "iconv -f UTF-8 -t UTF-16",
        "iconv -f UTF-8 -t UTF-16BE",
        "sed 's/Ö/O\u0308/; /^$/d'",
        "sed s/UTF-8/CHARSET/",
        "sed 1,4d",
    };
    for (size_t i = 0; i < sizeof filters / sizeof *filters; i++) {
        assert_is_the_catalogue(read_through(catalogue, filters[i]));
    }
}

static void what_msgfmt_takes_is_read_as_msgfmt_reads_it(void **state) {
    static const char *const cases[][2] = {
        {"domain \"oven\"\n" HEADER("UTF-8") ENTRY("a", "Öl"), "Öl"},
        {HEADER("UTF-8") "#, fuzzy\ndomain \"oven\"\n" ENTRY("a", "b"), "b"},
        {HEADER("UTF-8") ENTRY("a", "b\\\nc"), "bc"},
        {HEADER("UTF-8") "msg\\\nid \\\n\"a\"\nmsgstr \"b\" \\\n \"c\"\n", "bc"},
        {HEADER("UTF-8") "# one \\\nremark\n" ENTRY("a", "b"), "b"},
        {HEADER("UTF-8") "#! fuzzy\n" ENTRY("a", "b"), NULL},
        {HEADER("UTF-8") "#, c-format, \\\nfuzzy\n" ENTRY("a", "b"), NULL},
        {HEADER("UTF-8") "#, not-fuzzy, fuzzy-ish\n" ENTRY("a", "b"), "b"},
        {HEADER("UTF-8") "#, fuzzy\n#~\n" ENTRY("a", "b"), NULL},
        {HEADER("UTF-8") "msgid \"a\" msgid_plural \"as\" msgstr [ 0 ] \"b\"\n", "b"},
        {HEADER("UTF-8") ENTRY("a", "\\x0041"), "A"},
        {HEADER("UTF-8") "# J\xF6rg\n" ENTRY("a", "Öl"), "Öl"},
        {HEADER("UTF-8") "\"Last-Translator: J\xF6rg\\n\"\n" ENTRY("a", "Öl"), "Öl"},
        {HEADER("ISO-8859-1") ENTRY("a", "\\326l"), "Öl"},
        {HEADER("ISO-88\\\n59-1") ENTRY("a", "\xD6l"), "Öl"},
        {HEADER("\" \"ISO-8859-1") ENTRY("a", "\xD6l"), "Öl"},
        {ENTRY("a", "\xD6l") HEADER("ISO-8859-1"), "Öl"},
    };
    static const char *const filters[] = {"cat", "sh -c 'msgfmt -o - - | msgunfmt'"};
    for (size_t i = 0; i < 2 * (sizeof cases / sizeof *cases); i++) {
        const po_t *po = read_through(cases[i / 2][0], filters[i % 2]);
        assert_heard("");
        const char *found = po_lookup(po, NULL, "a");
        assert_string_equal(found ? found : "none", cases[i / 2][1] ? cases[i / 2][1] : "none");
    }
}

static void a_remark_that_ends_in_a_backslash_swallows_nothing(void **state) {
    const po_t *po = decode("# C:\\\n" ENTRY("a", "b") "# C:\\\n#, fuzzy\n" ENTRY("c", "d"));
    assert_string_equal(po_lookup(po, NULL, "a"), "b");
    assert_null(po_lookup(po, NULL, "c"));
}

static void an_unfinished_entry_borrows_no_other_meaning(void **state) {
    const po_t *po = decode(ENTRY("Open", "Offen") "#, fuzzy\nmsgctxt \"verb\"\n" ENTRY(
        "Open", "Offen") "msgctxt \"file\"\n" ENTRY("Open", ""));
    assert_string_equal(po_lookup(po, NULL, "Open"), "Offen");
    assert_null(po_lookup(po, "verb", "Open"));
    assert_null(po_lookup(po, "file", "Open"));
}

/* In Shift JIS, the second byte of ソ is that of a backslash. */
static void the_declared_charset_is_heeded(void **state) {
    const char *japanese = HEADER("UTF-8") ENTRY("a", "\\\"ソ");
    assert_string_equal(po_lookup(read_through(japanese, "msgcat -t SHIFT_JIS -"), NULL, "a"),
                        "\"ソ");
    const char *russian = HEADER("UTF-8") ENTRY("a", "Пуск");
    assert_string_equal(po_lookup(read_through(russian, "msgcat -t KOI8-R -"), NULL, "a"), "Пуск");
}

static void a_wrong_charset_is_named(void **state) {
    assert_null(decode(HEADER("UTF-8") ENTRY("a", "\xD6l")));
    assert_heard("f:6:9: error: byte 0xD6 is not UTF-8");
    assert_null(decode(HEADER("EUC-JP") ENTRY("a", "\xD6l")));
    assert_heard("f:6:9: error: the file is not valid EUC-JP");
    assert_null(decode(HEADER("Martian")));
    assert_heard("f:1:1: error: the charset 'Martian' is not known");
    assert_non_null(decode(HEADER("CP1251") ENTRY("a", "Пуск")));
    assert_heard("f:3:36: warning: the file is read as CP1251...looks like UTF-8");
}

static void a_translation_knows_its_place(void **state) {
    const char *text = po_lookup(decode("msgid \"a\"\nmsgstr \"\"\n\"Bei {x}\"\n"), NULL, "a");
    const position_t position = report_position(report, location_within(text, 4, 3));
    assert_int_equal(position.line, 3);
    assert_int_equal(position.column, 6);
}

static void only_duplicates_that_disagree_are_refused(void **state) {
    const po_t *po = decode(ENTRY("a", "") ENTRY("a", "b") ENTRY("a", "b") ENTRY("a", ""));
    assert_string_equal(po_lookup(po, NULL, "a"), "b");
    assert_null(decode(ENTRY("a", "b") ENTRY("a", "c")));
    assert_heard("f:4:7: error: 'a' is translated twice\nf:1:7: note: it is first translated here");
}

static void each_fault_is_named_once(void **state) {
    static const char *const cases[][2] = {
        {"msgid \"a\nmsgstr \"b\"", "f:1:7: error: this string is not closed"},
        {ENTRY("a", "C:\\dir"), "f:2:11: error: this escape stands for no character"},
        {ENTRY("a", "\\0"), "f:2:9: error: this escape stands for no character"},
        {ENTRY("a", "\\351"), "f:2:8: error: the escapes in this string are not UTF-8"},
        {ENTRY("a", "say \"hi\""), "f:2:14: error: the string ends before 'hi'"},
        {"msgid \"a\"\nmsgstr “b”", "f:2:1: error: 'msgstr' needs a string"},
        {"msgid \"a\"\nmsgtsr \"b\"", "f:2:1: error: 'msgtsr' ...did you mean 'msgstr'?"},
        {"\"a\"", "f:1:1: error: this string has no msgid or msgstr before it"},
        {"<<<<<<< HEAD", "f:1:1: error: this is a merge conflict"},
        {"msgstr \"b\"", "f:1:1: error: this entry has no msgid"},
        {"msgid \"a\"\n" ENTRY("b", "c"), "f:1:1: error: this entry has no msgstr"},
        {"msgid \"a\"\nmsgid_plural \"b\"\nmsgstr \"c\"", "f:1:1: error: ...needs a msgstr[0]"},
        {"\xDE\x12\x04\x95", "f:1:1: error: this is a compiled .mo file"},
        {ENTRY("a", "\\q") ENTRY("b", "c") ENTRY("d", "\\q"), "f:2:9: error:\nf:8:9: error:"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        assert_null(decode(cases[i][0]));
        assert_heard(cases[i][1]);
    }
}

static void a_template_survives_gettext_with_any_text(void **state) {
    static const char awkward[] = "é \"a\" \\ \t\n\033"
                                  "1 %s";
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    po_write_header(out, "my \"oven\"");
    po_write_entry(out, &(po_template_entry_t){.text = ""});
    po_write_entry(out, &(po_template_entry_t){.text = awkward, .comment = "ends in \\"});
    po_write_entry(out, &(po_template_entry_t){"door", "Open", "a state\n7 cells",
                                               (po_reference_t[]){{"ui.yaml", 3}, {"a\nb", 9}}, 2});
    fclose(out);
    assert_non_null(strstr(text, "\n#. a state\n#. 7 cells\n#: ui.yaml:3\n#: a?b:9\n"
                                 "msgctxt \"door\"\nmsgid \"Open\"\nmsgstr \"\"\n"));
    /* msgen translates each text as itself. */
    const po_t *po = read_through(text, "sh -c 'msgcat - | msgen -'");
    free(text);
    assert_string_equal(po_lookup(po, NULL, awkward), awkward);
    assert_string_equal(po_lookup(po, "door", "Open"), "Open");
    assert_null(po_lookup(po, NULL, "Open"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_of_entry_is_read),
        cmocka_unit_test(however_msgcat_rewrites_a_file_it_reads_the_same),
        cmocka_unit_test(however_an_editor_saves_a_file_it_reads_the_same),
        cmocka_unit_test(what_msgfmt_takes_is_read_as_msgfmt_reads_it),
        cmocka_unit_test(a_remark_that_ends_in_a_backslash_swallows_nothing),
        cmocka_unit_test(an_unfinished_entry_borrows_no_other_meaning),
        cmocka_unit_test(the_declared_charset_is_heeded),
        cmocka_unit_test(a_wrong_charset_is_named),
        cmocka_unit_test(a_translation_knows_its_place),
        cmocka_unit_test(only_duplicates_that_disagree_are_refused),
        cmocka_unit_test(each_fault_is_named_once),
        cmocka_unit_test(a_template_survives_gettext_with_any_text),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
