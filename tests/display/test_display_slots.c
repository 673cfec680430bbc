/* Sharing CGRAM among a frame's glyphs. */
#include "tests/display/rig.h"

static rig_t rig;
static fascia_display_t *const display = &rig.display;

/* A test that is given this as its state runs on the cache alone. */
static setup_wants_t cache_alone = {.slots = true, .every_frame_fits = true};
static const setup_wants_t *wants;

static int choose_manager(void **state) {
    wants = *state != NULL ? *state : &rig_everything;
    return 0;
}

static void start(uint8_t slots) {
    panel_t panel = *panel_named("MCCOG21605B6W");
    panel.slots = slots;
    rig_start(&rig, &panel, wants);
}

static uint8_t fallback(unsigned glyph) {
    return '0' + glyph;
}

static void put(unsigned cell, unsigned glyph, uint8_t importance) {
    uint8_t code = fascia_screen_glyph(display, rig_bitmap(glyph), fallback(glyph), importance);
    fascia_screen_row(display, cell / display->columns)[cell % display->columns] = code;
}

static unsigned long commit(void) {
    fascia_screen_commit(display);
    return rig_settle_bytes(&rig);
}

static bool shows(const glass_cell_t *cell, unsigned glyph) {
    return cell->from_cgram && memcmp(cell->shape, rig_bitmap(glyph), FASCIA_GLYPH_ROWS) == 0;
}

/* The first row, with `#` where cell n shows glyph n. */
static const char *first_row(void) {
    static char text[17];
    const glass_t *glass = rig_glass(&rig);
    for (unsigned i = 0; i < 16; i++) {
        text[i] = (char)(shows(&glass->cells[0][i], i) ? '#' : glass->cells[0][i].code);
    }
    return text;
}

static void equal_bitmaps_share_a_slot(void **state) {
    start(8);
    fascia_screen_begin(display);
    for (unsigned cell = 0; cell < 32; cell++) {
        put(cell, cell % 2, 0);
    }
    commit();
    assert_int_equal(fascia_slots_in_use(display), 2);
    assert_false(fascia_slots_overflowed(display));
    assert_true(shows(&rig_glass(&rig)->cells[1][15], 1));
}

static void the_first_to_ask_win_among_equals(void **state) {
    start(6);
    fascia_screen_begin(display);
    for (unsigned i = 0; i < 10; i++) {
        put(i, i, 5);
    }
    commit();
    assert_string_equal(first_row(), "######6789      ");
    assert_true(fascia_slots_overflowed(display));
    assert_no_violation(&rig);
}

static void the_least_important_stand_in(void **state) {
    static const uint8_t importance[] = {1, 9, 1, 9, 1, 0, 9, 9, 1, 9 | FASCIA_GLYPH_ANIMATED};
    start(6);
    fascia_screen_begin(display);
    for (unsigned i = 0; i < 10; i++) {
        put(i, i, importance[i]);
    }
    commit();
    assert_string_equal(first_row(), "##2#45##8#      ");
}

static void with_no_slots_every_glyph_stands_in(void **state) {
    start(0);
    fascia_screen_begin(display);
    put(0, 0, 127);
    commit();
    assert_string_equal(first_row(), "0               ");
    assert_no_violation(&rig);
}

static void an_overwritten_glyph_holds_no_slot(void **state) {
    start(6);
    fascia_screen_begin(display);
    for (unsigned i = 0; i < 6; i++) {
        put(i, i, 100);
    }
    fascia_screen_print(display, 0, 1, "toast");
    put(6, 6, 0);
    commit();
    assert_string_equal(first_row(), "#toast#         ");
    assert_int_equal(fascia_slots_in_use(display), 2);
}

static void a_glyph_keeps_its_slot_whatever_the_order_of_asking(void **state) {
    start(8);
    fascia_screen_begin(display);
    for (unsigned i = 0; i < 8; i++) {
        put(i, i, 0);
    }
    commit();
    fascia_screen_begin(display);
    for (unsigned i = 8; i-- > 0;) {
        put(i, i, 0);
    }
    assert_int_equal(commit(), 0);
}

static unsigned long show_six(const unsigned glyphs[6]) {
    fascia_screen_begin(display);
    for (unsigned cell = 0; cell < 6; cell++) {
        put(cell, glyphs[cell], 0);
    }
    return commit();
}

/* Any two of these bitmaps differ in every row, so a load is an address and eight rows. */
enum { LOAD_BYTES = 1 + FASCIA_GLYPH_ROWS };

static void a_new_glyph_among_full_slots_displaces_one_other_at_most(void **state) {
    for (unsigned changed = 0; changed < 6; changed++) {
        unsigned glyphs[6] = {0, 1, 2, 3, 4, 5};
        start(6);
        show_six(glyphs);
        glyphs[changed] = 9;
        assert_in_range(show_six(glyphs), LOAD_BYTES, 3 * LOAD_BYTES - 1);
        assert_true(shows(&rig_glass(&rig)->cells[0][changed], 9));
        assert_int_equal(show_six(glyphs), 0);
    }
}

static void the_slot_unused_for_longest_is_taken_first(void **state) {
    start(6);
    show_six((unsigned[]){0, 1, 2, 3, 4, 5});
    show_six((unsigned[]){0, 0, 0, 3, 4, 5});
    show_six((unsigned[]){2, 2, 2, 2, 2, 2});
    show_six((unsigned[]){9, 9, 9, 9, 9, 9}); /* takes the slot of 1 */
    assert_int_equal(show_six((unsigned[]){0, 2, 3, 4, 5, 0}), 1 + 6);
}

static void a_frame_can_be_drawn_over_without_begin(void **state) {
    start(8);
    fascia_screen_begin(display);
    put(9, 9, 0);
    commit();
    fascia_screen_begin(display);
    put(0, 0, 0);
    put(9, 9, 0);
    commit();
    put(1, 1, 0);
    commit();
    assert_string_equal(first_row(), "##       #      ");
}

static void an_animation_takes_one_slot_and_sends_only_its_changed_rows(void **state) {
    start(8);
    uint8_t rows[FASCIA_GLYPH_ROWS] = {0};
    for (uint8_t frame = 1; frame < 20; frame++) {
        rows[3] = rows[4] = frame;
        fascia_screen_begin(display);
        fascia_screen_row(display, 0)[5] =
            fascia_screen_glyph(display, rows, '*', FASCIA_GLYPH_ANIMATED);
        assert_int_equal(commit(), frame == 1 ? 1 + 8 + 1 + 1 : 1 + 2);
        assert_memory_equal(rig_glass(&rig)->cells[0][5].shape, rows, sizeof rows);
    }
}

static unsigned long draw_bar(unsigned steps) {
    fascia_screen_begin(display);
    for (unsigned cell = 0; cell * 5 < steps; cell++) {
        unsigned lit = steps - cell * 5 < 5 ? steps - cell * 5 : 5;
        uint8_t rows[FASCIA_GLYPH_ROWS];
        memset(rows, 0x1F << (5 - lit) & 0x1F, sizeof rows);
        fascia_screen_row(display, 1)[cell] = fascia_screen_glyph(display, rows, '#', 0);
    }
    return commit();
}

static void a_sweeping_bar_settles_at_two_bytes_a_step(void **state) {
    for (uint8_t slots = 6; slots <= 8; slots += 2) {
        start(slots);
        for (unsigned step = 0; step < 3 * 160; step++) {
            unsigned long bytes = draw_bar(step % 160 < 80 ? step % 160 : 160 - step % 160);
            assert_true(step <= 5 || bytes <= 2);
        }
    }
}

/* A random frame, and what each cell must show: a glyph's number, or minus a ROM code. */
enum { CELLS = 32, GLYPHS = 24 };

typedef struct {
    int wanted[CELLS];
    int shown[CELLS];
} frame_t;

static uint8_t importance_of(unsigned glyph) {
    return (uint8_t)(glyph * 7 % 4 | (glyph % 5 == 0 ? FASCIA_GLYPH_ANIMATED : 0));
}

/* The rule, restated: a glyph wins if fewer than `slots` others are ahead of it. The cache alone
 * knows no importance. */
static void rank(frame_t *frame, unsigned slots) {
    int first_cell[GLYPHS];
    memset(first_cell, -1, sizeof first_cell);
    for (int cell = CELLS; cell-- > 0;) {
        if (frame->wanted[cell] >= 0) {
            first_cell[frame->wanted[cell]] = cell;
        }
    }
    for (int cell = 0; cell < CELLS; cell++) {
        int glyph = frame->wanted[cell];
        unsigned ahead = 0;
        for (int other = 0; glyph >= 0 && other < GLYPHS; other++) {
            int lead = wants->every_frame_fits
                           ? 0
                           : (importance_of(other) & 127) - (importance_of(glyph) & 127);
            ahead += first_cell[other] >= 0 &&
                     (lead > 0 || (lead == 0 && first_cell[other] < first_cell[glyph]));
        }
        frame->shown[cell] = ahead < slots ? glyph : -fallback(glyph);
    }
}

static void draw_random(frame_t *frame, uint64_t *seed, unsigned slots) {
    unsigned variety = 1 + seeded_below(seed, GLYPHS);
    for (unsigned changes = seeded_below(seed, 24); changes > 0; changes--) {
        frame->wanted[seeded_below(seed, CELLS)] = seeded_below(seed, 2)
                                                       ? (int)seeded_below(seed, variety)
                                                       : -'a' - (int)seeded_below(seed, 26);
    }
    rank(frame, slots);
    fascia_screen_begin(display);
    for (unsigned cell = 0; cell < CELLS; cell++) {
        if (frame->wanted[cell] >= 0) {
            put(cell, frame->wanted[cell], importance_of(frame->wanted[cell]));
        } else {
            fascia_screen_row(display, cell / 16)[cell % 16] = -frame->wanted[cell];
        }
    }
    fascia_screen_commit(display);
}

static bool is(const glass_cell_t *cell, int content) {
    return content >= 0 ? shows(cell, content) : !cell->from_cgram && cell->code == -content;
}

/* The frames since the display was last settled, that one included. */
typedef struct {
    frame_t frames[4];
    unsigned count;
    unsigned long instructions;
} history_t;

static bool is_allowed(const history_t *history, const glass_cell_t *cell, unsigned at) {
    unsigned rows_explained = 0;
    for (unsigned i = 0; i < history->count; i++) {
        int content = history->frames[i].shown[at];
        if (is(cell, content) || (content >= 0 && is(cell, -fallback(content)))) {
            return true;
        }
        for (unsigned row = 0; content >= 0 && row < FASCIA_GLYPH_ROWS; row++) {
            rows_explained |= (unsigned)(cell->shape[row] == rig_bitmap(content)[row]) << row;
        }
    }
    return cell->from_cgram && rows_explained == 0xFF;
}

static void check_every_cell(void *context, const emulator_t *emulator, instruction_t instruction,
                             uint64_t at_ns) {
    history_t *history = context;
    const glass_t *glass = rig_glass(&rig);
    for (unsigned at = 0; at < CELLS; at++) {
        assert_true(is_allowed(history, &glass->cells[at / 16][at % 16], at));
    }
    history->instructions++;
}

static void assert_no_cell_is_ever_wrong(const panel_t *panel, unsigned frames_at_a_time) {
    uint64_t seed = panel->slots + frames_at_a_time;
    history_t history = {0};
    frame_t frame;
    for (unsigned cell = 0; cell < CELLS; cell++) {
        frame.wanted[cell] = frame.shown[cell] = -' ';
    }
    rig_start(&rig, panel, wants);
    rig.sim.emulator.on_instruction = check_every_cell;
    rig.sim.emulator.context = &history;
    for (unsigned round = 0; round < 250; round++) {
        history.frames[0] = frame;
        for (history.count = 1; history.count <= frames_at_a_time;) {
            draw_random(&frame, &seed, panel->slots);
            history.frames[history.count++] = frame;
            for (unsigned polls = seeded_below(&seed, 8); polls > 0; polls--) {
                sim_advance_us(&rig.sim, rig_poll(&rig) % 1000);
            }
        }
        rig_settle(&rig);
        const glass_t *glass = rig_glass(&rig);
        for (unsigned at = 0; at < CELLS; at++) {
            assert_true(is(&glass->cells[at / 16][at % 16], frame.shown[at]));
        }
    }
    assert_true(history.instructions > 2500);
    assert_no_violation(&rig);
}

static void each_cell_shows_its_old_or_new_content_after_every_instruction(void **state) {
    panel_t six = *panel_named("MCCOG21605B6W");
    six.slots = 6;
    panel_t eight = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    assert_no_cell_is_ever_wrong(&six, 1);
    assert_no_cell_is_ever_wrong(&eight, 1);
}

static void that_holds_when_frames_come_in_the_middle_of_an_update(void **state) {
    panel_t backpack = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PCF8574);
    assert_no_cell_is_ever_wrong(panel_named("RC1602B5"), 3);
    assert_no_cell_is_ever_wrong(&backpack, 2);
}

#define WITH_ARBITER(test) cmocka_unit_test_setup(test, choose_manager)
#define WITH_BOTH(test)                                                                            \
    WITH_ARBITER(test), {                                                                          \
#test ", cache alone", test, choose_manager, NULL, &cache_alone                            \
    }

int main(void) {
    const struct CMUnitTest tests[] = {
        WITH_BOTH(equal_bitmaps_share_a_slot),
        WITH_BOTH(the_first_to_ask_win_among_equals),
        WITH_ARBITER(the_least_important_stand_in),
        WITH_ARBITER(with_no_slots_every_glyph_stands_in),
        WITH_ARBITER(an_overwritten_glyph_holds_no_slot),
        WITH_BOTH(a_glyph_keeps_its_slot_whatever_the_order_of_asking),
        WITH_BOTH(a_new_glyph_among_full_slots_displaces_one_other_at_most),
        WITH_BOTH(the_slot_unused_for_longest_is_taken_first),
        WITH_BOTH(a_frame_can_be_drawn_over_without_begin),
        WITH_ARBITER(an_animation_takes_one_slot_and_sends_only_its_changed_rows),
        WITH_BOTH(a_sweeping_bar_settles_at_two_bytes_a_step),
        WITH_BOTH(each_cell_shows_its_old_or_new_content_after_every_instruction),
        WITH_BOTH(that_holds_when_frames_come_in_the_middle_of_an_update),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
