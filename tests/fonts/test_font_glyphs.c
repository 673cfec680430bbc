#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>
#include <uchar.h>

#include "fonts/font.h"

static bool charset_has(const char *name, uint32_t character) {
    size_t i = 0;
    while (font_charset_character(name, i) && font_charset_character(name, i) != character) {
        i++;
    }
    return font_charset_character(name, i) != 0;
}

static void assert_charset(const char *name, const char32_t *characters) {
    for (; *characters; characters++) {
        assert_true(charset_has(name, *characters));
    }
}

static void assert_distinct(const char32_t *letters) {
    for (; *letters; letters++) {
        for (const char32_t *other = letters + 1; *other; other++) {
            assert_memory_not_equal(font_glyph_of(*letters)->rows, font_glyph_of(*other)->rows,
                                    FONT_ROWS);
        }
    }
}

static void every_charset_is_shown_faithfully_on_every_rom(void **state) {
    static const size_t sizes[] = {96, 96 + 128 + 4, 75 - 3, 96 + 2, 7 + 92 + 63};
    for (size_t set = 0; set < sizeof sizes / sizeof *sizes; set++) {
        size_t count = 0;
        for (uint32_t character;
             (character = font_charset_character(font_charset_names[set], count)); count++) {
            for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
                font_cell_t cells[FONT_LONGEST_SPELLING];
                bool faithful = false;
                font_spell(rom, character, cells, &faithful);
                assert_true(faithful);
            }
        }
        assert_int_equal(count, sizes[set]);
    }
    assert_null(font_charset_names[sizeof sizes / sizeof *sizes]);
}

static void charsets_hold_the_letters_of_their_languages(void **state) {
    assert_charset("latin1", U"¡ßàÿÞ°");
    assert_charset("latin-extended", U"¡üçĀřŁőİſȘșȚț");
    assert_charset("greek", U"ΑΩαςωΆΏΐϋώ");
    assert_charset("cyrillic", U"АяЁёҐґЄїЎђЉћЏЃѕѝ");
    assert_charset("katakana", U"ァンヴポーｦﾟ。");
    assert_false(charset_has("greek", 0x03A2));
    assert_int_equal(font_charset_character("klingon", 0), 0);
}

static void the_letters_of_a_script_all_differ(void **state) {
    static const char32_t *const ranges[] = {U"!~ÀÏÑžȘț", U"ΆΆΈΊΌΌΎΡΣώ", U"ЀџҐґ", U"｡ﾟ"};
    for (size_t script = 0; script < sizeof ranges / sizeof *ranges; script++) {
        char32_t letters[512] = {0};
        size_t count = 0;
        for (const char32_t *range = ranges[script]; *range; range += 2) {
            for (char32_t letter = range[0]; letter <= range[1]; letter++) {
                letters[count++] = letter;
            }
        }
        assert_distinct(letters);
    }
}

static void typography_has_glyphs_of_its_own(void **state) {
    assert_distinct(U"€…–—‘’“”„•°↑↓↕✓▁▂▃▄▅▆▇█▏▍▋▊");
}

static void an_accent_is_laid_over_its_letter(void **state) {
    const uint8_t *accented = font_glyph_of(U'é')->rows;
    assert_memory_equal(accented, font_glyph_of(U'´')->rows, 2);
    assert_memory_equal(accented + 2, font_glyph_of('e')->rows + 2, FONT_ROWS - 2);
}

static void an_icon_is_found_by_name_and_by_character(void **state) {
    const font_glyph_t *bell = font_glyph_named("bell");
    assert_ptr_equal(bell, font_glyph_of(0x1F514));
    assert_int_equal(bell->fallback, '!');
    assert_memory_equal(bell->rows, ((uint8_t[]){4, 14, 14, 14, 31, 0, 4, 0}), FONT_ROWS);
    assert_null(font_glyph_named("acute"));
    assert_null(font_glyph_named(""));
}

static void every_icon_is_documented_falls_back_to_ascii_and_spares_the_cursor_row(void **state) {
    char manual[16384] = "";
    FILE *file = fopen(SOURCE_DIR "/docs/fonts.md", "r");
    assert_non_null(file);
    assert_in_range(fread(manual, 1, sizeof manual - 1, file), 1, sizeof manual - 2);
    fclose(file);
    size_t icons = 0;
    const font_glyph_t *glyph = NULL;
    for (size_t i = 0; (glyph = font_glyph_at(i)); i++) {
        if (glyph->name) {
            char quoted[64];
            snprintf(quoted, sizeof quoted, "`%s`", glyph->name);
            assert_non_null(strstr(manual, quoted));
            assert_in_range(glyph->fallback, '!', '~');
            assert_int_equal(glyph->rows[FONT_ROWS - 1], 0);
            icons++;
        }
    }
    assert_true(icons >= 30);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_charset_is_shown_faithfully_on_every_rom),
        cmocka_unit_test(charsets_hold_the_letters_of_their_languages),
        cmocka_unit_test(the_letters_of_a_script_all_differ),
        cmocka_unit_test(typography_has_glyphs_of_its_own),
        cmocka_unit_test(an_accent_is_laid_over_its_letter),
        cmocka_unit_test(an_icon_is_found_by_name_and_by_character),
        cmocka_unit_test(every_icon_is_documented_falls_back_to_ascii_and_spares_the_cursor_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
