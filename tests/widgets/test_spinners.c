#include "tests/widgets/one_screen.h"

#define SPINNER(keys) "{type: spinner, " keys "}"

static void a_spinner_turns_as_fast_as_the_module_can_show(void **state) {
    static const char *const frames[] = {"|", "/", "-", "\\", "|"};
    for (size_t module = 0; module < MODULE_COUNT; module++) {
        ui_compile(ON_1X16 SCREEN("", SPINNER("col: 0")), all_modules[module]);
        rig_t *rig = ui_start(NULL);
        const uint64_t step_us = panel_named(all_modules[module])->response_ms * UINT64_C(1000);
        for (size_t i = 0; i < sizeof frames / sizeof *frames; i++) {
            assert_true(glass_shows(settled_glass(rig), &rig->hints, frames[i]));
            rig_run_us(rig, step_us);
        }
    }
}

static void every_style_moves_and_takes_one_slot_at_most(void **state) {
    static const char *const styles[] = {"line", "ring", "corners", "arrows", "pulse", "rise"};
    for (size_t i = 0; i < ROM_COUNT * sizeof styles / sizeof *styles; i++) {
        rig_t *rig = ui_open(formatted(UI_HEAD(PLAIN("1x16") ", rom: %s")
                                           SCREEN("", SPINNER("style: %s, speed: 1s")),
                                       panel_rom_names[i % ROM_COUNT], styles[i / ROM_COUNT]));
        for (int step = 0; step < 9; step++) {
            const glass_cell_t before = settled_glass(rig)->cells[0][0];
            play("wait 1000");
            assert_memory_not_equal(settled_glass(rig)->cells[0][0].dots, before.dots, FONT_ROWS);
            assert_true(slots_in_use(rig) <= 1);
        }
    }
}

static void drawn_frames_take_turns_in_the_last_free_slot(void **state) {
    rig_t *rig = ui_open(ON_1X16 SCREEN(
        "", SPINNER("style: ring, speed: 1s") ", {type: text, text: ěščřžýů, col: 2}"));
    for (int step = 0; step < 17; step++) {
        play("wait 1000");
        assert_int_equal(settled_glass(rig)->slots_shown, 0xFF);
        assert_false(fascia_slots_overflowed(&rig->ui->display));
    }
}

static void frames_are_characters_icons_or_own_glyphs(void **state) {
    rig_t *rig = ui_open(ON_1X16 SCREEN(
        "", SPINNER("frames: [x, heart, top], speed: 1s")) "glyphs: [{id: top, art: '#.#.# ..... "
                                                           "..... ..... ..... ..... .....'}]");
    assert_glass("x               ");
    play("wait 1000");
    assert_glass("♥               ");
    play("wait 1000");
    assert_string_equal(dots_across(rig, 0, 1), "#.#.#");
    play("wait 1000");
    assert_glass("x               ");
}

static void a_spinner_gives_way_to_letters(void **state) {
    ui_open(UI_HEAD(PLAIN("1x16") ", slots: 6")
                SCREEN("", SPINNER("style: ring") ", {type: text, text: ěščřžý, col: 2}"));
    assert_glass(". ěščřžý        ");
}

static void a_hidden_spinner_lets_the_loop_sleep(void **state) {
    rig_t *rig = ui_open(ON_1X16 SCREEN("{id: v, type: toggle}", SPINNER("visible_if: v")));
    assert_true(rig_poll(rig) > 10000000);
    play("set v on\n wait 10");
    assert_true(rig_poll(rig) <= 250000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_spinner_turns_as_fast_as_the_module_can_show),
        cmocka_unit_test(every_style_moves_and_takes_one_slot_at_most),
        cmocka_unit_test(drawn_frames_take_turns_in_the_last_free_slot),
        cmocka_unit_test(frames_are_characters_icons_or_own_glyphs),
        cmocka_unit_test(a_spinner_gives_way_to_letters),
        cmocka_unit_test(a_hidden_spinner_lets_the_loop_sleep),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
