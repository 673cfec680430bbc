/* Letters and punctuation that a ROM or a charset lacks, in fixed and in run-time texts. */
#include "tests/check/checked.h"

#include <string.h>
#include <utf8proc.h>

#define SHOWING(keys) ON_1X16 VALUES("{id: v, type: text, " keys "}") TEXT("{v}")
#define TEXT(text) SCREEN("{type: text, text: '" text "'}")

static const char *stored(rig_t *rig, const char *text) {
    const value_ref_t value = {.value = rig->lowered->model->values.at[0]};
    host_set_text(rig->ui, value, text);
    assert_true(strlen(host_get_text(rig->ui, value)) < value.value->size);
    return host_get_text(rig->ui, value);
}

static void a_fixed_text_shows_base_letters_and_drops_loose_accents(void **state) {
    ui_open(ON_1X16 TEXT("Tưới ẹ\u0301kọ"));
    assert_glass("Tuoi eko        ");
    assert_marked(ON_1X16 TEXT("Nhi»ệt"), "warning: 'ệ' (U+1EC7) cannot be shown, and becomes 'e'");
}

static void an_invisible_character_takes_no_cell(void **state) {
    assert_clean(ON_1X16 TEXT("⚠\uFE0F Ho\u200Bt"));
    ui_start(NULL);
    assert_glass("⚠ Hot           ");
}

static void a_value_stores_base_letters_for_what_its_charset_lacks(void **state) {
    rig_t *rig = ui_open(SHOWING("length: 12"));
    assert_string_equal(stored(rig, "Łódź đħ Nhiệt"), "Lodz dh Nhie");
    assert_string_equal(stored(rig, "e\u0301əƆıİßÀÿḀỹ1234"), "eeOiIsAyAy12");
    assert_string_equal(stored(rig, "Ж\u02B0\u1F00\U00011E00"), "\x1A\x1A\x1A\x1A");
    rig = ui_open(SHOWING("length: 12, charset: latin1"));
    assert_string_equal(stored(rig, "Łódź"), "Lódz");
}

static void every_letter_that_decomposes_has_its_base_at_run_time(void **state) {
    rig_t *rig = ui_open(SHOWING("length: 1"));
    for (int32_t letter = 0xC0; letter <= 0x1EFF; letter = letter == 0x2AF ? 0x1E00 : letter + 1) {
        char text[5] = "";
        int32_t parts[8];
        utf8proc_encode_char(letter, (uint8_t *)text);
        utf8proc_decompose_char(letter, parts, 8, UTF8PROC_DECOMPOSE, NULL);
        const char base = stored(rig, text)[0];
        assert_in_range(base, '+', 'z');
        assert_int_not_equal(base, '?');
        assert_true(parts[0] > 'z' || base == parts[0]);
    }
}

static void a_lists_entry_falls_back_too(void **state) {
    ui_open(ON_2X16 "lists: [{id: main}]\n");
    play("list main \"It’s Łódź–Huế\"\n expect \"It's Lodz-Hue\"");
}

static void each_character_of_a_charset_has_its_own_cells(void **state) {
    rig_t *rig = ui_open(SHOWING("length: 1, charset: latin-extended katakana cyrillic"));
    const characters_t *charset = &rig->lowered->model->values.at[0]->charset;
    for (size_t i = 0; i < charset->count; i++) {
        const char *text = character_utf8(rig->lowered->arena, charset->at[i]);
        assert_string_equal(stored(rig, text), text);
        play(arena_format(rig->lowered->arena, "expect \"%s  \"", text));
    }
    assert_string_equal(stored(rig, "\u0460"), "\x1A");
}

static void latin_extended_includes_latin1(void **state) {
    ui_open(SHOWING("length: 16, charset: latin-extended"));
    play("set v \"Güneş-için\"");
    assert_glass("Güneş-için      ");
}

static void punctuation_at_run_time_has_the_cells_of_a_fixed_text(void **state) {
    rig_t *rig = ui_open(SHOWING("length: 16, charset: latin1"));
    stored(rig, "“It’s” – a—b… €");
    play("expect \"“It’s” – a—b… €\"\n expect not \"a-b\"");
}

static void punctuation_is_plain_where_bytes_or_slots_are_short(void **state) {
    rig_t *rig = ui_open(SHOWING("length: 4, charset: latin1"));
    assert_string_equal(stored(rig, "“ab”"), "“ab”");
    assert_string_equal(stored(rig, "“äb”"), "\"äb\"");
    rig = ui_open(SHOWING("length: 4, charset: latin1, persist: true"));
    assert_string_equal(stored(rig, "“a”"), "\"a\"");
    rig = ui_open(SHOWING("length: 4, charset: “”, persist: true"));
    assert_string_equal(stored(rig, "“””“"), "“””“");
    rig = ui_open(SHOWING("length: 16"));
    assert_true(rig->lowered->presets);
    assert_string_equal(stored(rig, "„a‘\u00A0«—…"), "\"a' <-.");
}

static void right_to_left_text_gets_a_warning(void **state) {
#define HEBREW                                                                                     \
    "glyphs:\n- {id: het, character: \u05D7, art: '##### #...# #...# #...# #...# #...# .....'}\n"  \
    "- {id: vav, character: \u05D5, art: '.##.. ..#.. ..#.. ..#.. ..#.. ..#.. .....'}\n"
    assert_marked(ON_1X16 HEBREW TEXT("1 »\u05D7\u05D5"), "warning: right-to-left text");
    assert_marked(ON_1X16 TEXT("»\u0645\u0627"), "warning: right-to-left text");
    assert_clean(ON_1X16 HEBREW TEXT("{:vav}{:het} \u05D7"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_fixed_text_shows_base_letters_and_drops_loose_accents),
        cmocka_unit_test(an_invisible_character_takes_no_cell),
        cmocka_unit_test(a_value_stores_base_letters_for_what_its_charset_lacks),
        cmocka_unit_test(every_letter_that_decomposes_has_its_base_at_run_time),
        cmocka_unit_test(a_lists_entry_falls_back_too),
        cmocka_unit_test(each_character_of_a_charset_has_its_own_cells),
        cmocka_unit_test(latin_extended_includes_latin1),
        cmocka_unit_test(punctuation_at_run_time_has_the_cells_of_a_fixed_text),
        cmocka_unit_test(punctuation_is_plain_where_bytes_or_slots_are_short),
        cmocka_unit_test(right_to_left_text_gets_a_warning),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
