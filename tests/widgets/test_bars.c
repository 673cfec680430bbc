#include "tests/widgets/one_screen.h"

#define BAR(keys) "{type: bar, value: v, " keys "}"

static void a_bar_has_five_steps_in_a_cell(void **state) {
    rig_t *rig = ui_open(ON_1X16 SCREEN(NUMBER(0, 15), BAR("width: 3")));
    for (int level = 0; level <= 15; level++) {
        char wanted[] = "....................";
        memset(wanted, '#', level);
        set_v(level);
        assert_string_equal(dots_across(rig, 0, 4), wanted);
        assert_string_equal(dots_across(rig, 7, 4), wanted);
    }
}

static void a_bar_shows_something_above_its_minimum_and_is_full_only_at_its_maximum(void **state) {
    static const int ranges[][2] = {{0, 1000}, {-500, -100}, {0, 70000}, {INT32_MIN, INT32_MAX}};
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++) {
        const int min = ranges[i][0];
        const int max = ranges[i][1];
        rig_t *rig = ui_open(formatted(
            ON_1X16 SCREEN("{id: v, type: number, min: %d, max: %d}", BAR("width: 2")), min, max));
        set_v(min);
        assert_string_equal(dots_across(rig, 3, 2), "..........");
        set_v(min + 1);
        assert_string_equal(dots_across(rig, 3, 2), "#.........");
        set_v(min / 2 + max / 2);
        assert_string_equal(dots_across(rig, 3, 2), "#####.....");
        set_v(max - 1);
        assert_string_equal(dots_across(rig, 3, 2), "#########.");
        set_v(max);
        assert_string_equal(dots_across(rig, 3, 2), "##########");
    }
}

static void a_bar_may_show_a_part_of_the_range(void **state) {
    ui_open(ON_1X16 SCREEN("{id: v, type: number, min: 0, max: 130, decimals: 1}",
                           BAR("min: 80.5, max: 96.5")));
    play("set v 60");
    assert_glass("                ");
    play("set v 84.5");
    assert_glass("████            ");
    play("set v 130");
    assert_glass("████████████████");
}

static void a_bar_shows_a_choice_or_a_duration(void **state) {
    ui_open(ON_2X16 SCREEN("{id: v, type: choice, options: [a, b, c], default: b},"
                           "{id: left, type: duration, max: 4min, default: 1min}",
                           BAR("row: 0") ", {type: bar, value: left, row: 1}"));
    assert_glass("████████        ", "████            ");
}

static void a_vertical_bar_rises_by_eight_steps_in_a_cell(void **state) {
    rig_t *rig = ui_open(ON_2X16 SCREEN(NUMBER(0, 16), BAR("direction: vertical")));
    for (int level = 0; level <= 16; level++) {
        char wanted[] = "................";
        memset(wanted, '#', level);
        set_v(level);
        assert_string_equal(dots_up(rig, 4), wanted);
    }
    assert_glass("█               ", "█               ");
}

static void a_frame_goes_round_the_whole_bar(void **state) {
    rig_t *rig = ui_open(ON_2X16 SCREEN(NUMBER(0, 13), BAR("width: 3, height: 2, frame: true")));
    assert_string_equal(dots_across(rig, 0, 3), "###############");
    assert_string_equal(dots_across(rig, 7, 3), "#.............#");
    assert_string_equal(dots_across(rig, 8, 3), "#.............#");
    assert_string_equal(dots_across(rig, 15, 3), "###############");
    set_v(1);
    assert_string_equal(dots_across(rig, 7, 3), "##............#");
    set_v(12);
    assert_string_equal(dots_across(rig, 7, 3), "#############.#");
    set_v(13);
    assert_glass("███             ", "███             ");
}

static void a_vertical_bar_may_be_framed(void **state) {
    rig_t *rig = ui_open(ON_2X16 SCREEN(NUMBER(0, 14), BAR("direction: vertical, frame: true")));
    set_v(3);
    assert_string_equal(dots_up(rig, 0), "################");
    assert_string_equal(dots_up(rig, 2), "####...........#");
    assert_string_equal(dots_up(rig, 4), "################");
}

static void a_bar_from_zero_grows_both_ways_from_its_centre(void **state) {
    static const struct {
        int number;
        const char *dots;
    } steps[] = {
        {-700, "########......."}, {-699, ".#######......."}, {-300, "....####......."},
        {-1, "......##......."},   {0, ".......#......."},    {1, ".......##......"},
        {300, ".......####...."},  {699, ".......#######."},  {700, ".......########"},
    };
    rig_t *rig = ui_open(ON_1X16 SCREEN(NUMBER(-700, 700), BAR("width: 3, origin: zero")));
    for (size_t i = 0; i < sizeof steps / sizeof *steps; i++) {
        set_v(steps[i].number);
        assert_string_equal(dots_across(rig, 0, 3), steps[i].dots);
    }
}

static void zero_is_off_centre_in_a_lopsided_range(void **state) {
    rig_t *rig = ui_open(ON_1X16 SCREEN(NUMBER(-4, 10), BAR("width: 3, origin: zero")));
    set_v(-2);
    assert_string_equal(dots_across(rig, 0, 3), "..###..........");
    set_v(2);
    assert_string_equal(dots_across(rig, 0, 3), "....###........");
}

static void a_peak_is_held_from_when_the_value_leaves_it(void **state) {
    rig_t *rig = ui_open(ON_1X16 SCREEN(NUMBER(-15, 0), BAR("width: 3, peak: 2s")));
    play("set v -15\n wait 2100");
    assert_string_equal(dots_across(rig, 0, 3), "...............");
    play("set v -3\n wait 10000\n set v -11\n wait 1000\n set v -9\n wait 900");
    assert_string_equal(dots_across(rig, 0, 3), "######.....#...");
    play("wait 200");
    assert_string_equal(dots_across(rig, 0, 3), "######.........");
}

static void a_peak_is_caught_while_another_page_shows(void **state) {
    rig_t *rig = ui_open(ON_1X16 SCREEN(
        NUMBER(0, 15),
        BAR("width: 3, peak: 2s")) "menus: [{id: other, items: [{label: Back, go: back}]}]");
    play("open other\n set v 14\n wait 10\n set v 2\n back");
    assert_string_equal(dots_across(rig, 0, 3), "##...........#.");
}

static void the_full_block_takes_a_slot_only_where_the_rom_lacks_it(void **state) {
    static const int slots[ROM_COUNT] = {[ROM_A02] = 1,
                                         [ROM_ST7032] = 1,
                                         [ROM_EUROPEAN] = 1,
                                         [ROM_US2066_B] = 1,
                                         [ROM_US2066_C] = 1};
    for (rom_t rom = 0; rom < ROM_COUNT; rom++) {
        rig_t *rig = ui_open(formatted(UI_HEAD(PLAIN("1x16") ", rom: %s")
                                           SCREEN(NUMBER(0, 4), BAR("row: 0")),
                                       panel_rom_names[rom]));
        set_v(1);
        assert_glass("████            ");
        assert_int_equal(slots_in_use(rig), slots[rom]);
    }
}

/* With `w` at 0, a cell that is lit so many dots high. */
#define LIT(dots, max)                                                                             \
    "{type: bar, value: w, direction: vertical, height: 1, col: " #dots ", min: -" #dots           \
    ", max: " #max "},"
#define SIX_GLYPHS LIT(1, 7) LIT(2, 6) LIT(3, 5) LIT(4, 4) LIT(5, 3) LIT(6, 2)

static void without_slots_a_bar_keeps_the_meaning_of_its_ends(void **state) {
    /* The upper row takes all six slots first. */
    ui_open(UI_HEAD(PLAIN("2x16") ", slots: 6")
                SCREEN(NUMBER(0, 20) ", {id: w, type: number, min: 0, max: 1}",
                       SIX_GLYPHS BAR("row: 1, width: 4")));
    set_v(1);
    assert_glass(" ▁▂▃▄▅▆         ", "|               ");
    set_v(9);
    assert_glass(" ▁▂▃▄▅▆         ", "██              ");
    set_v(19);
    assert_glass(" ▁▂▃▄▅▆         ", "███|            ");
    set_v(20);
    assert_glass(" ▁▂▃▄▅▆         ", "████            ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bar_has_five_steps_in_a_cell),
        cmocka_unit_test(a_bar_shows_something_above_its_minimum_and_is_full_only_at_its_maximum),
        cmocka_unit_test(a_bar_may_show_a_part_of_the_range),
        cmocka_unit_test(a_bar_shows_a_choice_or_a_duration),
        cmocka_unit_test(a_vertical_bar_rises_by_eight_steps_in_a_cell),
        cmocka_unit_test(a_frame_goes_round_the_whole_bar),
        cmocka_unit_test(a_vertical_bar_may_be_framed),
        cmocka_unit_test(a_bar_from_zero_grows_both_ways_from_its_centre),
        cmocka_unit_test(zero_is_off_centre_in_a_lopsided_range),
        cmocka_unit_test(a_peak_is_held_from_when_the_value_leaves_it),
        cmocka_unit_test(a_peak_is_caught_while_another_page_shows),
        cmocka_unit_test(the_full_block_takes_a_slot_only_where_the_rom_lacks_it),
        cmocka_unit_test(without_slots_a_bar_keeps_the_meaning_of_its_ends),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
