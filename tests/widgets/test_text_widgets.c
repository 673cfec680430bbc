#include "tests/widgets/one_screen.h"
#include "widgets/display/custom.h"
#include "widgets/pages/screen_page.h"

#define NOTE "{id: v, type: text, length: 60}"
#define TEXT(keys) "{type: text, " keys "}"
#define SCROLL(keys) "{type: scroll, width: 4, " keys "}"

static void text_aligns_in_its_region(void **state) {
    ui_open(ON_4X20 SCREEN(
        NUMBER(0, 999),
        TEXT("text: Left, col: 1") "," TEXT("text: Mid, row: 1, align: centre") "," TEXT(
            "text: '{v} g', row: 2, width: -2, align: right") "," TEXT("text: Cut short, row: -1, "
                                                                       "col: -6, width: 3, align: "
                                                                       "right")));
    set_v(42);
    assert_glass(" Left               ", "        Mid         ", "              42 g  ",
                 "              Cut   ");
}

static void a_newline_starts_a_row(void **state) {
    ui_open(ON_2X16 SCREEN("", TEXT("text: \"One\\nand two\", align: centre")));
    assert_glass("      One       ", "    and two     ");
}

static void a_blinking_widget_shows_for_half_of_each_second(void **state) {
    ui_open(ON_1X16 SCREEN("", TEXT("text: Hot, blink: true") "," TEXT("text: Still, col: 5")));
    play("wait 300");
    assert_glass("Hot  Still      ");
    play("wait 300");
    assert_glass("     Still      ");
    play("wait 500");
    assert_glass("Hot  Still      ");
}

static void text_wraps_alike_at_build_time_and_at_run_time(void **state) {
    static const char *const cases[][5] = {
        {"The pump is running dry", "The pump  ", "is running", "dry       ", "          "},
        {"Uninterruptible supply", "Uninterrup", "tible     ", "supply    ", "          "},
        {"0123456789 a", "0123456789", "a         ", "          ", "          "},
        {"Café déjà prêt à boire", "Café déjà ", "prêt à    ", "boire     ", "          "},
        {"one two three four five six seven eight", "one two   ", "three four", "five six  ",
         "seven     "},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char rows[4][64];
        for (int row = 0; row < 4; row++) {
            (void)snprintf(rows[row], sizeof rows[row], "%s%s", cases[i][row + 1],
                           cases[i][row + 1]);
        }
        ui_open(formatted(ON_4X20 SCREEN("{id: v, type: text, length: 60, default: %s}",
                                         TEXT("text: %s, width: 10, wrap: true") "," TEXT(
                                             "text: '{v}', col: 10, wrap: true")),
                          cases[i][0], cases[i][0]));
        assert_glass(rows[0], rows[1], rows[2], rows[3]);
    }
}

static void wrapped_text_aligns_each_row(void **state) {
    ui_open(ON_2X16 SCREEN(NOTE, TEXT("text: '{v}', wrap: true, align: right")));
    play("set v \"Close the door first\"");
    assert_glass("  Close the door", "           first");
    play("set v \"\"");
    assert_glass("                ", "                ");
}

/* The first four cells, once a second. */
static void assert_motion(const char *const *steps) {
    for (; *steps != NULL; steps++) {
        assert_glass(formatted("%s            ", *steps));
        play("wait 1000");
    }
}
#define ASSERT_MOTION(...) assert_motion((const char *const[]){__VA_ARGS__, NULL})

static void a_loop_pauses_at_its_start_and_comes_round_after_a_gap(void **state) {
    ui_open(ON_1X16 SCREEN("", SCROLL("text: abcdef, speed: 1s, pause: 2s")));
    ASSERT_MOTION("abcd", "abcd", "abcd", "bcde", "cdef", "def ", "ef  ", "f   ", "   a", "  ab",
                  " abc", "abcd", "abcd", "abcd", "bcde");
}

static void a_bounce_pauses_at_both_ends(void **state) {
    ui_open(ON_1X16 SCREEN("", SCROLL("text: abcdef, style: bounce, speed: 1s, pause: 1s")));
    ASSERT_MOTION("abcd", "abcd", "bcde", "cdef", "cdef", "bcde", "abcd", "abcd", "bcde");
}

static void a_scroll_may_have_no_pause(void **state) {
    ui_open(ON_1X16 SCREEN("", SCROLL("text: abcde, style: bounce, speed: 1s, pause: 0ms")));
    ASSERT_MOTION("abcd", "bcde", "abcd", "bcde");
}

static void text_that_fits_stands_still(void **state) {
    rig_t *rig = ui_open(ON_1X16 SCREEN("", SCROLL("text: ab, align: centre")));
    ASSERT_MOTION(" ab ", " ab ", " ab ");
    assert_true(rig_poll(rig) > 10000000);
}

static void a_new_text_starts_from_its_beginning(void **state) {
    ui_open(ON_1X16 SCREEN(NOTE, SCROLL("text: '{v}', speed: 1s, pause: 0ms")));
    play("set v abcdef");
    ASSERT_MOTION("abcd", "bcde");
    play("set v abcdef");
    ASSERT_MOTION("cdef");
    play("set v uvwxyz12");
    ASSERT_MOTION("uvwx", "vwxy");
}

static void the_usual_speed_suits_the_module(void **state) {
    static const struct {
        const char *module;
        int step_ms;
    } speeds[] = {{"WH2004G2", 300}, {"RC1602B5", 350}, {"MCCOG21605B6W", 400}};
    for (size_t i = 0; i < sizeof speeds / sizeof *speeds; i++) {
        ui_compile(ON_1X16 SCREEN(NOTE, SCROLL("text: '{v}', pause: 0ms")), speeds[i].module);
        ui_start(NULL);
        play(formatted("set v abcdefghijklmnopq\n wait %d\n expect \"klmn\"",
                       speeds[i].step_ms * 21 / 2));
    }
}

static void double_height_is_used_only_where_the_controller_has_it(void **state) {
    static const char yaml[] =
        ON_2X16 "screens: [{id: main, keys: [{key: select, go: other}], layouts: [\n"
                "  {size: 2x16, widgets: [{type: text, text: Plain}]},\n"
                "  {size: 2x16, double_height: true, widgets: [{type: text, text: Tall}]}]}]\n"
                "menus: [{id: other, items: [{label: Back, go: back}]}]";
    ui_compile(yaml, "MCCOG21605B6W");
    rig_t *rig = ui_start(NULL);
    assert_true(settled_glass(rig)->double_height);
    assert_string_equal(dots_up(rig, 2), "..##############"); /* the stem of the T */
    play("select");
    assert_false(settled_glass(rig)->double_height);
    ui_compile(yaml, "RC1602B5");
    ui_start(NULL);
    assert_glass("Plain           ", "                ");
}

static void draw_custom(fascia_ui_t *ui, uint16_t which, fascia_canvas_t *canvas) {
    static const uint8_t low_bar[] = {0, 0, 0, 0, 0, 0, 0x1F, 0x1F};
    assert_int_equal(fascia_canvas_rows(canvas), 2);
    assert_int_equal(fascia_canvas_columns(canvas), 5);
    fascia_canvas_text(canvas, 0, 1, "žé too long");
    fascia_canvas_glyph(canvas, 1, (uint8_t)fascia_canvas_beat(canvas, 1000), low_bar, '_');
    fascia_canvas_text(canvas, 2, 0, "below");
    fascia_canvas_glyph(canvas, 2, 0, low_bar, '_');
}

static void a_custom_widget_draws_and_moves_inside_its_region(void **state) {
    const lower_t *l = ui_compile(
        ON_4X20 SCREEN("", "{type: custom, id: own, col: 2, width: 5, height: 2, charset: ž}"),
        NULL);
    assert_non_null(l);
    const fascia_screen_page_t *screen = l->model->home->lowered;
    ((fascia_custom_t *)screen->widgets[0].target)->on_draw = draw_custom;
    ui_start(NULL);
    play("wait 4100");
    assert_glass("   že t             ", "      ▂             ", "                    ",
                 "                    ");
    play("wait 1000\n expect not \"▂\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(text_aligns_in_its_region),
        cmocka_unit_test(a_newline_starts_a_row),
        cmocka_unit_test(a_blinking_widget_shows_for_half_of_each_second),
        cmocka_unit_test(text_wraps_alike_at_build_time_and_at_run_time),
        cmocka_unit_test(wrapped_text_aligns_each_row),
        cmocka_unit_test(a_loop_pauses_at_its_start_and_comes_round_after_a_gap),
        cmocka_unit_test(a_bounce_pauses_at_both_ends),
        cmocka_unit_test(a_scroll_may_have_no_pause),
        cmocka_unit_test(text_that_fits_stands_still),
        cmocka_unit_test(a_new_text_starts_from_its_beginning),
        cmocka_unit_test(the_usual_speed_suits_the_module),
        cmocka_unit_test(double_height_is_used_only_where_the_controller_has_it),
        cmocka_unit_test(a_custom_widget_draws_and_moves_inside_its_region),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
