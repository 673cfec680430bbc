/* What `fascia play` writes with --trace, --png and --gif. */
#include "drivers/catalogue/panel.h"
#include "fonts/font.h"
#include "tests/command/kettle.h"

#include <gif_lib.h>
#include <png.h>
#include <string.h>

#define HEX " [0-9A-F]{2}"

/* Each line has the form, time never goes back, and no transfer comes within 120 ms of power-on. */
static void assert_trace(const char *flags, const char *transfer) {
    played_with(arena_format(shell_arena(), "--trace t %s", flags), "show\nset cups 7\nshow");
    assert_string_equal(shell_run("grep -vxE '[0-9]+ (%s|show)' t", transfer).out, "");
    assert_string_equal(shell_output("awk '$1 < last || $1 < 120000; {last = $1}' t"), "");
    assert_string_equal(shell_output("grep -c show t"), "2\n");
}

static const char *between_the_shows(void) {
    return shell_output("sed '1,/show/d' t | cut -d ' ' -f 2-");
}

/* The digit is at address 0E; on the split 1x16 that column is at 46. */
static void the_trace_has_each_transfer_of_each_bus(void **state) {
    assert_trace("", "i2c 100000 3C(" HEX ")+");
    assert_holds(between_the_shows(), "i2c 100000 3C 80 8E ");
    assert_holds(between_the_shows(), "0 37\nshow\n");
    assert_trace("--module MC22005A6W", "spi 1000000 [01](" HEX ")+");
    assert_string_equal(between_the_shows(), "spi 1000000 0 92\nspi 1000000 1 37\nshow\n");
    assert_trace("--module MC11609A6W", "par [01] [0-9A-F]");
    assert_string_equal(between_the_shows(), "par 0 C\npar 0 6\npar 1 3\npar 1 7\nshow\n");
    shell_output("sed -i 's/RC1602B5/MC11609A6W, bus: parallel8/' ui.yaml");
    assert_trace("", "par [01]" HEX);
    assert_string_equal(between_the_shows(), "par 0 C6\npar 1 37\nshow\n");
}

static void a_failed_script_still_leaves_its_trace_and_picture(void **state) {
    assert_refused(play_with("--trace t --png p.png", "expect \"Tea\""), 1, "expected");
    assert_holds(shell_load("t"), " i2c ");
    assert_memory_equal(shell_load("p.png"), "\x89PNG", 4);
}

typedef struct {
    unsigned width, height, lit;
} seen_t;

static seen_t png_of(const char *module, const char *flags, const char *script) {
    played_with(arena_format(shell_arena(), "--png p.png --module %s %s", module, flags), script);
    png_image image = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_file(&image, "p.png"));
    image.format = PNG_FORMAT_RGB;
    const size_t size = (size_t)3 * image.width * image.height;
    uint8_t *rgb = ARENA_NEW(shell_arena(), uint8_t, size);
    assert_true(png_image_finish_read(&image, NULL, rgb, 0, NULL));
    seen_t seen = {image.width, image.height, 0};
    for (const uint8_t *at = rgb; at < rgb + size; at += 3) {
        seen.lit +=
            (uint32_t)(at[0] << 16 | at[1] << 8 | at[2]) == panel_named(module)->look.lit_rgb;
    }
    return seen;
}

static unsigned dots_of(char digit) {
    unsigned dots = 0;
    for (size_t row = 0; row < FONT_ROWS; row++) {
        dots += __builtin_popcount(rom_dots(ROM_A00, digit)[row]);
    }
    return dots;
}

/* At this pitch a dot of the RC1602B5 is 11 by 13 pixels. */
static void the_png_is_the_glass_as_the_script_leaves_it(void **state) {
    const seen_t one = png_of("RC1602B5", "--pitch 12", "set cups 1");
    const seen_t eight = png_of("RC1602B5", "--pitch 12", "set cups 1\nshow\nset cups 8");
    assert_int_equal(eight.lit - one.lit, (dots_of('8') - dots_of('1')) * 11 * 13);
    assert_in_range(png_of("RC1602B5", "", "").width, one.width / 2 - 8, one.width / 2 + 8);
}

static void each_module_is_drawn_in_its_own_colour(void **state) {
    for (size_t i = 0; panel_at(i) != NULL; i++) {
        assert_true(png_of(panel_at(i)->name, "", "").lit > 0);
    }
}

static void assert_frames_last(const char *script, const int *ms, int count) {
    played_with("--gif f.gif --pitch 2", script);
    GifFileType *gif = DGifOpenFileName("f.gif", NULL);
    assert_true(gif != NULL && DGifSlurp(gif) == GIF_OK);
    assert_int_equal(gif->ImageCount, count);
    for (int i = 0; i < count; i++) {
        GraphicsControlBlock control;
        assert_true(DGifSavedExtensionToGCB(gif, i, &control));
        assert_in_range(control.DelayTime * 10, ms[i] - 20, ms[i] + 20);
    }
    DGifCloseFile(gif, NULL);
}

static void the_gif_has_a_frame_for_each_change_and_holds_the_last_for_a_second(void **state) {
    assert_frames_last("", (const int[]){1000}, 1);
    assert_frames_last("wait 700\npace 300\ncw\nleft\nset cups 9", (const int[]){700, 600, 1000},
                       3);
}

static void a_picture_adds_nothing_to_the_trace(void **state) {
    played_with("--trace alone", "set cups 9");
    played_with("--trace with --png p.png --gif f.gif", "set cups 9");
    assert_string_equal(shell_load("with"), shell_load("alone"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        kettle_test(the_trace_has_each_transfer_of_each_bus),
        kettle_test(a_failed_script_still_leaves_its_trace_and_picture),
        kettle_test(the_png_is_the_glass_as_the_script_leaves_it),
        kettle_test(each_module_is_drawn_in_its_own_colour),
        kettle_test(the_gif_has_a_frame_for_each_change_and_holds_the_last_for_a_second),
        kettle_test(a_picture_adds_nothing_to_the_trace),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
