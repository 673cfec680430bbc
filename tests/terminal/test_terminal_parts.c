#include "drivers/terminal/controls.h"
#include "drivers/terminal/view.h"
#include "tests/support/naive_driver.h"
#include "tests/support/test.h"
#include "tests/support/vt.h"

#include <fascia/terminal.h>

#include <stdlib.h>
#include <string.h>

static const tty_features_t capable = {true, TTY_TRUE_COLOUR};
static const uint8_t zigzag[FONT_ROWS] = {0x10, 0x08, 0x04, 0x02, 0x01, 0x02, 0x04, 0x18};
static sim_t sim;
static glass_t glass;
static vt_t screen;

static void assert_key(const char *bytes, size_t used, keypress_t expected) {
    keypress_t key;
    assert_int_equal(keys_decode(bytes, strlen(bytes), false, &key), used);
    assert_int_equal(key, expected);
}

static void sequences_are_read_whole(void **state) {
    assert_key("\033[Ax", 3, KEY_ARROW_UP);
    assert_key("\033[1;5D", 6, KEY_ARROW_LEFT);
    assert_key("\033[<65;120;40M", 13, KEY_WHEEL_DOWN);
    assert_key("\033[<0;1;1M", 9, KEY_NONE);
    assert_key("\033[M`!!", 6, KEY_WHEEL_UP);
    assert_key("\033[15~", 5, KEY_NONE);
    assert_key("\033\033[A", 1, KEY_ESCAPE);
    assert_key("é", 2, 0xE9);
    assert_key("\xFFq", 1, KEY_NONE);
}

static void an_unfinished_sequence_waits_for_the_rest(void **state) {
    const char *const starts[] = {"\033", "\033[", "\033[<65;1", "\033[M`", "\xC3"};
    for (size_t i = 0; i < sizeof starts / sizeof starts[0]; i++) {
        keypress_t key;
        assert_key(starts[i], 0, KEY_NONE);
        assert_int_equal(keys_decode(starts[i], strlen(starts[i]), true, &key), strlen(starts[i]));
        assert_int_equal(key, i == 0 ? KEY_ESCAPE : KEY_NONE);
    }
}

static void a_scheme_has_only_its_own_events(void **state) {
    assert_int_equal(controls_event(controls_of("encoder"), KEY_ARROW_UP), FASCIA_EVENT_CCW);
    assert_int_equal(controls_event(controls_of("2-button"), KEY_ARROW_UP), FASCIA_EVENT_NONE);
    assert_int_equal(controls_event(controls_of("3-button"), KEY_WHEEL_UP), FASCIA_EVENT_UP);
    assert_int_equal(controls_event(controls_of("5-button"), KEY_ESCAPE), FASCIA_EVENT_LEFT);
}

static void show(canvas_t *canvas) {
    char *bytes;
    size_t count;
    FILE *out = open_memstream(&bytes, &count);
    canvas_flush(canvas, out);
    assert_int_equal(fclose(out), 0);
    vt_init(&screen, canvas->size.columns, canvas->size.rows);
    vt_feed(&screen, bytes, count);
    free(bytes);
    canvas_free(canvas);
}

static void text_is_cut_at_the_edges_and_cannot_carry_control_codes(void **state) {
    canvas_t canvas = {.features = capable};
    canvas_begin(&canvas, (tty_size_t){6, 2});
    canvas_text(&canvas, -1, 0, (canvas_pen_t){0}, "a\033[2Jbcd");
    assert_int_equal(canvas_text(&canvas, 0, 1, (canvas_pen_t){0}, "アイ"), 4);
    canvas_put(&canvas, 1, 1, (canvas_pen_t){0}, 'x');
    canvas_text(&canvas, 0, 2, (canvas_pen_t){0}, "below");
    show(&canvas);
    assert_string_equal(vt_text(&screen), "?[2Jbc\n xイ\n");
}

static void draw(view_style_t style, tty_features_t features) {
    canvas_t canvas = {.features = features};
    glass_read(&glass, &sim.emulator);
    canvas_begin(&canvas, view_size(&glass, style));
    view_draw(&canvas, 0, 0, &glass, NULL, style, 0);
    show(&canvas);
}

static void draw_zigzag(view_style_t style, tty_features_t features) {
    naive_start(&sim, *panel_named("MC22005A6W"), 1);
    naive_define(&sim, 1, zigzag);
    naive_write(&sim, 0xD3, "\x01");
    draw(style, features);
}

/* The last cell's dots start 2 + 19 x 6 across and 1 + 9 down. */
static void half_blocks_show_each_dot_in_the_modules_colours(void **state) {
    draw_zigzag(VIEW_HALF_BLOCKS, capable);
    const panel_look_t *look = &glass.panel.look;
    for (int y = 0; y < FONT_ROWS; y++) {
        for (int x = 0; x < FONT_COLUMNS; x++) {
            vt_cell_t cell = screen.cells[(10 + y) / 2][116 + x];
            assert_int_equal(y % 2 == 0 && cell.code_point == U'▀' ? cell.ink : cell.paper,
                             zigzag[y] & 0x10 >> x ? look->lit_rgb : look->unlit_rgb);
        }
    }
    assert_int_equal(screen.cells[5][115].paper, look->background_rgb);
}

static void assert_last_cell(int top, const char *const *rows, int count) {
    const char *line = vt_text(&screen);
    for (int y = 0; y < top + count; y++, line = strchr(line, '\n') + 1) {
        if (y >= top) {
            assert_memory_equal(line + 58, rows[y - top], strlen(rows[y - top]));
        }
    }
}

static void quadrants_and_braille_show_each_dot(void **state) {
    draw_zigzag(VIEW_QUADRANTS, capable);
    assert_last_cell(5, (const char *[]){"▚\n", " ▚\n", " ▗▘\n", "▄▘\n"}, 4);
    draw_zigzag(VIEW_BRAILLE, capable);
    assert_last_cell(2, (const char *[]){"⢄\n", " ⢑⠄\n", "⠒⠁\n"}, 3);
}

static void a_terminal_with_256_colours_gets_the_nearest(void **state) {
    draw_zigzag(VIEW_QUADRANTS, (tty_features_t){true, TTY_256_COLOURS});
    /* 24 43 D6 is nearest to 00 5F D7: steps 0, 1 and 4 of the cube. */
    assert_int_equal(screen.cells[5][58].paper, VT_INDEXED | (16 + 1 * 6 + 4));
}

static void the_plain_view_names_lit_icons(void **state) {
    panel_t panel = *panel_named("MCCOG21605B6W");
    panel_use_glass(&panel, "sb1602b");
    naive_start(&sim, panel, 1);
    naive_icons(&sim, 0x09, 0x10);
    naive_write(&sim, 0x80, "Ready");
    draw(VIEW_PLAIN, (tty_features_t){true, TTY_NO_COLOUR});
    assert_string_equal(vt_text(&screen), "┌────────────────┐\n"
                                          "│Ready           │\n"
                                          "│                │\n"
                                          "└────────────────┘\n"
                                          "icons: lock\n");
    assert_int_equal(screen.cells[1][1].paper, VT_DEFAULT);
}

static void several_glasses_share_the_largest_style_that_fits(void **state) {
    naive_start(&sim, *panel_named("RC1602B5"), 1);
    glass_read(&glass, &sim.emulator);
    const glass_t *three[] = {&glass, &glass, &glass};
    tty_size_t corners[3];
    tty_size_t all = view_arrange(three, 3, VIEW_PLAIN, 40, corners);
    assert_memory_equal(corners, ((tty_size_t[]){{0, 1}, {20, 1}, {0, 6}}), sizeof corners);
    assert_memory_equal(&all, (&(tty_size_t){38, 10}), sizeof all);
    assert_int_equal(view_choose(three, 3, 0, capable, (tty_size_t){99, 33}), VIEW_HALF_BLOCKS);
    assert_int_equal(view_choose(three, 3, 0, capable, (tty_size_t){98, 33}), VIEW_QUADRANTS);
    assert_int_equal(view_choose(three, 3, 0, capable, (tty_size_t){80, 24}), VIEW_BRAILLE);
    assert_int_equal(view_choose(three, 3, 0, capable, (tty_size_t){80, 12}), VIEW_PLAIN);
}

static void time_passes_for_a_program_that_only_polls(void **state) {
    fascia_terminal_t *terminal = fascia_terminal_open("module=RC1602B5");
    const fascia_board_t *board = fascia_terminal_board(terminal);
    const uint32_t start_us = board->now_us(board->context);
    uint32_t passed_us = 0;
    for (int reads = 0; reads < 100000 && passed_us < 3000; reads++) {
        passed_us = board->now_us(board->context) - start_us;
    }
    assert_true(fascia_terminal_close(terminal));
    assert_int_equal(passed_us, 3000);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sequences_are_read_whole),
        cmocka_unit_test(an_unfinished_sequence_waits_for_the_rest),
        cmocka_unit_test(a_scheme_has_only_its_own_events),
        cmocka_unit_test(text_is_cut_at_the_edges_and_cannot_carry_control_codes),
        cmocka_unit_test(half_blocks_show_each_dot_in_the_modules_colours),
        cmocka_unit_test(quadrants_and_braille_show_each_dot),
        cmocka_unit_test(a_terminal_with_256_colours_gets_the_nearest),
        cmocka_unit_test(the_plain_view_names_lit_icons),
        cmocka_unit_test(several_glasses_share_the_largest_style_that_fits),
        cmocka_unit_test(time_passes_for_a_program_that_only_polls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
