/* The expected codes are those of the controllers' datasheets. */
#include "tests/support/test.h"

#include <uchar.h>
#include <utf8proc.h>

#include "fonts/font.h"

#include <string.h>

typedef struct {
    font_cell_t cells[FONT_LONGEST_SPELLING];
    size_t count;
    bool faithful;
} spelling_t;

static spelling_t spell(rom_t rom, uint32_t character) {
    spelling_t spelling = {0};
    spelling.count = font_spell(rom, character, spelling.cells, &spelling.faithful);
    return spelling;
}

static void assert_codes(rom_t rom, uint32_t character, const char *codes, bool faithful) {
    const spelling_t spelling = spell(rom, character);
    char found[FONT_LONGEST_SPELLING + 1] = "";
    for (size_t i = 0; i < spelling.count; i++) {
        assert_null(spelling.cells[i].glyph);
        found[i] = (char)spelling.cells[i].code;
    }
    assert_string_equal(found, codes);
    assert_int_equal(spelling.faithful, faithful);
}

static void assert_in_rom(rom_t rom, uint32_t character, const char *codes) {
    assert_codes(rom, character, codes, true);
}

static void assert_glyph(rom_t rom, uint32_t character, uint8_t fallback) {
    const spelling_t spelling = spell(rom, character);
    assert_int_equal(spelling.count, 1);
    assert_true(spelling.faithful);
    assert_non_null(spelling.cells[0].glyph);
    assert_ptr_equal(spelling.cells[0].glyph, font_glyph_of(character));
    assert_int_equal(spelling.cells[0].code, fallback);
    assert_int_equal(rom_code_of(rom, character), -1);
}

static void each_rom_has_its_own_place_for_a_letter(void **state) {
    assert_in_rom(ROM_A00, U'ä', "\xE1");
    assert_in_rom(ROM_A02, U'ä', "\xE4");
    assert_in_rom(ROM_ST7032, U'ä', "\x84");
    assert_in_rom(ROM_EUROPEAN, U'ä', "\x84");
    assert_glyph(ROM_CYRILLIC, U'ä', 'a');
    assert_in_rom(ROM_A02, U'Ж', "\x82");
    assert_in_rom(ROM_CYRILLIC, U'Ж', "\xA3");
    assert_glyph(ROM_A00, U'Ж', 'X');
}

static void a_customary_stand_in_takes_no_slot(void **state) {
    assert_in_rom(ROM_A00, U'°', "\xDF");
    assert_in_rom(ROM_A00, U'ß', "\xE2");
    assert_in_rom(ROM_A00, U'·', "\xA5");
    assert_in_rom(ROM_EUROPEAN, U'ß', "\xE0");
    assert_in_rom(ROM_ST7032, U'°', "\xF2");
    assert_glyph(ROM_CYRILLIC, U'°', 'o');
}

static void look_alikes_use_the_same_cell(void **state) {
    static const char32_t others[] = U"АВЕКМНОРСТХаеорсухіјѕΑΒΕΖΗΙΚΜΝΟΡΤΧο";
    static const char latin[] = "ABEKMHOPCTXaeopcyxijsABEZHIKMNOPTXo";
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        for (size_t i = 0; others[i]; i++) {
            /* The US2066's ROM B has cells of its own for the Cyrillic capitals. */
            bool own = rom == ROM_US2066_B && others[i] >= U'А' && others[i] <= U'Я';
            assert_in_rom(rom, others[i],
                          (char[]){(char)(own ? 0x80 + others[i] - U'А' : (uint8_t)latin[i]), 0});
        }
    }
    assert_in_rom(ROM_A00, 0x00B5, "\xE4");
    assert_in_rom(ROM_ST7032, 0x2126, "\x1E");
    assert_in_rom(ROM_A02, U'Г', "\x92");
    assert_in_rom(ROM_A02, U'ё', "\xEB");
}

static void a_cell_of_its_own_beats_a_look_alike(void **state) {
    assert_in_rom(ROM_EUROPEAN, U'Υ', "\xDB");
    assert_in_rom(ROM_EUROPEAN, 'Y', "Y");
    assert_in_rom(ROM_EUROPEAN, U'ν', "\xEB");
}

static void duplicates_and_doubtful_codes_are_never_used(void **state) {
    assert_in_rom(ROM_ST7032, U'¥', "\x5C");
    assert_in_rom(ROM_ST7032, U'→', "\x7E");
    assert_glyph(ROM_ST7032, U'↑', '^');
    assert_glyph(ROM_CYRILLIC, U'¥', 'Y');
}

static void ascii_is_itself_unless_the_rom_has_something_else_there(void **state) {
    static const char moved[] = "$@[\\]^_{|}~";
    static const char codes[] = "\xA2\xA0\xFA\xFB\xFC\x1D\xC4\xFD\xFE\xFF\xCE";
    static const char *const missing[ROM_COUNT] = {"\\~", "", "\\~", "\\{|}~", "", "`", "", "\\~"};
    static const char *const fallbacks[ROM_COUNT] = {"/-", "", "/-", "/(!)-", "", "'", "", "/-"};
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        size_t next = 0;
        for (int character = ' '; character <= '~'; character++) {
            if (character == missing[rom][next]) {
                assert_glyph(rom, character, fallbacks[rom][next++]);
            } else {
                const char *place = rom == ROM_US2066_A ? strchr(moved, character) : NULL;
                assert_in_rom(rom, character,
                              (char[]){(char)(place ? codes[place - moved] : character), 0});
            }
        }
    }
}

static void fallbacks_are_followed_until_the_rom_has_one(void **state) {
    assert_glyph(ROM_A00, U'é', 'e');
    assert_glyph(ROM_A00, U'ő', 0xEF);
    assert_glyph(ROM_CYRILLIC, U'ő', 'o');
    assert_glyph(ROM_A02, U'щ', 0x8C);
    assert_glyph(ROM_A00, U'щ', 'W');
    assert_glyph(ROM_A00, U'▆', 0xFF);
    assert_glyph(ROM_A02, U'▆', '#');
}

static void katakana_of_either_width_use_the_rom(void **state) {
    assert_in_rom(ROM_A00, U'ｱ', "\xB1");
    assert_in_rom(ROM_A00, U'ア', "\xB1");
    assert_in_rom(ROM_ST7032, U'ー', "\xB0");
    assert_in_rom(ROM_ST7032, U'。', "\xA1");
    assert_glyph(ROM_A02, U'ア', 'A');
}

static void a_voiced_kana_takes_two_cells(void **state) {
    assert_in_rom(ROM_A00, U'ガ', "\xB6\xDE");
    assert_in_rom(ROM_A00, U'ポ', "\xCE\xDF");
    assert_in_rom(ROM_ST7032, U'ヴ', "\xB3\xDE");
    const spelling_t drawn = spell(ROM_A02, U'ガ');
    assert_int_equal(drawn.count, 2);
    assert_ptr_equal(drawn.cells[0].glyph, font_glyph_of(U'カ'));
    assert_ptr_equal(drawn.cells[1].glyph, font_glyph_of(U'゛'));
}

static void hiragana_only_stand_in_as_katakana(void **state) {
    assert_codes(ROM_A00, U'あ', "\xB1", false);
    assert_codes(ROM_A00, U'ぱ', "\xCA\xDF", false);
}

static void wide_and_unbreakable_forms_are_plain_ascii(void **state) {
    for (int character = '!'; character <= '~'; character++) {
        assert_in_rom(ROM_A02, U'！' + character - '!', (char[]){(char)character, 0});
    }
    assert_in_rom(ROM_A02, 0x00A0, " ");
    assert_in_rom(ROM_A00, 0x202F, " ");
    assert_in_rom(ROM_A00, 0x3000, " ");
    assert_glyph(ROM_A00, U'＼', '/');
}

static void a_latin_letter_without_a_glyph_is_its_base_letter(void **state) {
    static const char32_t letters[] = U"ệộƯớǎǸẀḥəƏɛƆɓƙǤⱥꞑ";
    static const char bases[] = "eoUoaNWheEeObkGan";
    for (size_t i = 0; letters[i]; i++) {
        assert_codes(ROM_A00, letters[i], (char[]){bases[i], 0}, false);
    }
    assert_codes(ROM_A00, U'ǅ', "Dz", false);
    assert_codes(ROM_A00, U'ﬃ', "ffi", false);
    assert_glyph(ROM_A00, U'đ', 'd');
    assert_glyph(ROM_A00, U'ł', 'l');
    assert_glyph(ROM_A00, U'ħ', 'h');
}

static void no_letter_of_the_latin_blocks_is_a_question_mark(void **state) {
    static const int32_t blocks[][2] = {
        {0x00C0, 0x02AF}, {0x1E00, 0x1EFF}, {0x2C60, 0x2C7F}, {0xA722, 0xA7CA}, {0xAB30, 0xAB5A}};
    for (size_t i = 0; i < sizeof blocks / sizeof *blocks; i++) {
        for (int32_t letter = blocks[i][0]; letter <= blocks[i][1]; letter++) {
            const utf8proc_category_t category = utf8proc_category(letter);
            if (category < UTF8PROC_CATEGORY_LU || category > UTF8PROC_CATEGORY_LO ||
                category == UTF8PROC_CATEGORY_LM) {
                continue;
            }
            int32_t parts[8];
            utf8proc_decompose_char(letter, parts, 8, UTF8PROC_DECOMPOSE, NULL);
            assert_int_not_equal(spell(ROM_A00, letter).cells[0].code, '?');
            assert_true(parts[0] > 'z' || font_plain(letter) == parts[0]);
        }
    }
}

static void anything_else_is_a_question_mark(void **state) {
    static const uint32_t unknown[] = {0, '\n', 0x7F, 0x85, U'漢', 0xD800, 0xFFFD, UINT32_MAX};
    for (size_t i = 0; i < sizeof unknown / sizeof *unknown; i++) {
        assert_codes(ROM_A00, unknown[i], "?", false);
        assert_null(font_glyph_of(unknown[i]));
    }
}

static void every_cell_has_a_code_that_the_rom_is_sure_to_show(void **state) {
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        for (uint32_t character = 0; character < 0x20000; character++) {
            const spelling_t spelling = spell(rom, character);
            assert_in_range(spelling.count, 1, FONT_LONGEST_SPELLING);
            for (size_t i = 0; i < spelling.count; i++) {
                const uint8_t code = spelling.cells[i].code;
                assert_true(code >= 0x10);
                assert_int_equal(rom_code_of(rom, rom_character(rom, code, 0)), code);
            }
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rom_has_its_own_place_for_a_letter),
        cmocka_unit_test(a_customary_stand_in_takes_no_slot),
        cmocka_unit_test(look_alikes_use_the_same_cell),
        cmocka_unit_test(a_cell_of_its_own_beats_a_look_alike),
        cmocka_unit_test(duplicates_and_doubtful_codes_are_never_used),
        cmocka_unit_test(ascii_is_itself_unless_the_rom_has_something_else_there),
        cmocka_unit_test(fallbacks_are_followed_until_the_rom_has_one),
        cmocka_unit_test(katakana_of_either_width_use_the_rom),
        cmocka_unit_test(a_voiced_kana_takes_two_cells),
        cmocka_unit_test(hiragana_only_stand_in_as_katakana),
        cmocka_unit_test(wide_and_unbreakable_forms_are_plain_ascii),
        cmocka_unit_test(a_latin_letter_without_a_glyph_is_its_base_letter),
        cmocka_unit_test(no_letter_of_the_latin_blocks_is_a_question_mark),
        cmocka_unit_test(anything_else_is_a_question_mark),
        cmocka_unit_test(every_cell_has_a_code_that_the_rom_is_sure_to_show),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
