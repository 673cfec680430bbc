#include "tests/support/test.h"

#include "fonts/font.h"

static bool stands_for(rom_t rom, uint8_t code, uint32_t character) {
    uint32_t found = 0;
    for (size_t i = 0; (found = rom_character(rom, code, i)) && found != character; i++) {
    }
    return found != 0;
}

static void every_known_code_has_the_dots_of_its_character(void **state) {
    static const size_t expected_counts[ROM_COUNT] = {188, 240, 255, 170, 236, 224, 225, 239};
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        size_t count = 0;
        for (int code = 0; code <= UINT8_MAX; code++) {
            const uint32_t character = rom_character(rom, code, 0);
            const font_glyph_t *glyph = font_glyph_of(character ? character : ' ');
            assert_non_null(glyph);
            assert_memory_equal(rom_dots(rom, code), glyph->rows, FONT_ROWS);
            count += character != 0;
        }
        assert_int_equal(count, expected_counts[rom]);
    }
}

static void a_code_lists_its_own_character_first(void **state) {
    assert_int_equal(rom_character(ROM_A00, 0xDF, 0), U'ﾟ');
    assert_true(stands_for(ROM_A00, 0xDF, U'°'));
    assert_true(stands_for(ROM_A00, 0xDF, U'゜'));
    assert_false(stands_for(ROM_A00, 'e', U'é'));
}

static void a_code_that_is_never_sent_still_reads_back(void **state) {
    assert_int_equal(rom_character(ROM_A00, 0xE7, 0), 'g');
    assert_int_equal(rom_character(ROM_A00, 0xE7, 1), 0);
    assert_int_equal(rom_character(ROM_ST7032, 0x00, 0), U'⌠');
    assert_int_equal(rom_character(ROM_ST7032, 0x00, 1), 0);
}

static void whatever_is_mapped_to_a_code_is_listed_under_it(void **state) {
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        const font_glyph_t *glyph = NULL;
        for (size_t i = 0; (glyph = font_glyph_at(i)); i++) {
            const int code = rom_code_of(rom, glyph->code_point);
            assert_true(code < 0 || stands_for(rom, code, glyph->code_point));
        }
    }
}

static void only_three_roms_have_a_full_block(void **state) {
    static const int codes[ROM_COUNT] = {0xFF, -1, -1, 0xFF, -1, 0x1F, -1, -1};
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        assert_int_equal(rom_code_of(rom, U'█'), codes[rom]);
    }
    assert_memory_equal(rom_dots(ROM_A00, 0xFF), "\x1F\x1F\x1F\x1F\x1F\x1F\x1F\x1F", FONT_ROWS);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_known_code_has_the_dots_of_its_character),
        cmocka_unit_test(a_code_lists_its_own_character_first),
        cmocka_unit_test(a_code_that_is_never_sent_still_reads_back),
        cmocka_unit_test(whatever_is_mapped_to_a_code_is_listed_under_it),
        cmocka_unit_test(only_three_roms_have_a_full_block),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
