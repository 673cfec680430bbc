#include "tests/widgets/one_screen.h"

#include "tests/support/seeded.h"

#include <fascia/internal/features.h>

enum { MAX_CONTENTS = 64, STEPS = 250 };

/* What a frame wants in a cell: a ROM code, or a bitmap with that code as its stand-in. */
typedef struct {
    bool drawn;
    uint8_t code, rows[FONT_ROWS];
} content_t;

/* Since the glass was last up to date: its old content, and each new one. */
typedef struct {
    content_t at[MAX_CONTENTS];
    size_t count;
} contents_t;

static contents_t cells[GLASS_MAX_ROWS][GLASS_MAX_COLUMNS];
static unsigned long fallbacks_seen, mixtures_seen;

static content_t wanted_in(fascia_display_t *display, uint8_t row, uint8_t column) {
    content_t content = {.code = fascia_screen_row(display, row)[column]};
    if (content.code < display->config->slots) {
        const fascia_slot_t *slot = &fascia_slots(display)->slots[content.code];
        content = (content_t){.drawn = true, .code = slot->fallback};
        for (int y = 0; y < FONT_ROWS; y++) {
            content.rows[y] = slot->rows[y] & FASCIA_DOT_MASK;
        }
    }
    return content;
}

static bool shows(const glass_cell_t *cell, const content_t *content) {
    return content->drawn ? cell->from_cgram && memcmp(cell->shape, content->rows, FONT_ROWS) == 0
                          : !cell->from_cgram && cell->code == content->code;
}

static void note_frame(void *context, rig_t *rig) {
    const bool settled = fascia_ui_settled(rig->ui);
    glass_t glass;
    if (settled) {
        rig_glass(rig, &glass);
    }
    const panel_t *panel = &rig->lowered->model->panel;
    for (int i = 0; i < panel->rows * panel->columns; i++) {
        const uint8_t row = i / panel->columns;
        const uint8_t column = i % panel->columns;
        contents_t *contents = &cells[row][column];
        const content_t wanted = wanted_in(&rig->ui->display, row, column);
        if (settled) {
            assert_true((glass.double_height && row > 0) ||
                        shows(&glass.cells[row][column], &wanted));
            contents->count = 0;
        }
        if (settled || memcmp(&contents->at[contents->count - 1], &wanted, sizeof wanted) != 0) {
            assert_true(contents->count < MAX_CONTENTS);
            contents->at[contents->count++] = wanted;
        }
    }
}

static bool may_show(const glass_cell_t *cell, const contents_t *contents) {
    bool stands_in = false;
    unsigned known_rows = 0;
    for (const content_t *content = contents->at; content < contents->at + contents->count;
         content++) {
        if (shows(cell, content)) {
            return true;
        }
        stands_in |= content->drawn && !cell->from_cgram && cell->code == content->code;
        for (int y = 0; content->drawn && cell->from_cgram && y < FONT_ROWS; y++) {
            known_rows |= (unsigned)(cell->shape[y] == content->rows[y]) << y;
        }
    }
    fallbacks_seen += stands_in;
    mixtures_seen += known_rows == 0xFF;
    return stands_in || known_rows == 0xFF;
}

static void check_glass(void *context, const emulator_t *emulator, instruction_t instruction,
                        uint64_t at_ns) {
    glass_t glass;
    glass_read(&glass, emulator);
    const int rows = glass.double_height ? 1 : glass.panel.rows;
    for (int row = 0; row < rows; row++) {
        for (int column = 0; column < glass.panel.columns; column++) {
            if (!may_show(&glass.cells[row][column], &cells[row][column])) {
                fail_msg("%s: a wrong glyph at %d,%d after %llu ns", (const char *)context, row,
                         column, (unsigned long long)at_ns);
            }
        }
    }
}

static void watch(rig_t *rig, const char *name) {
    note_frame(NULL, rig);
    rig->on_poll = note_frame;
    rig->sim.emulator.on_instruction = check_glass;
    rig->sim.emulator.context = (void *)name;
}

/* Some waits are shorter than an update, so that frames overtake one another. */
static void stir(rig_t *rig, uint64_t seed) {
    const model_t *model = rig->lowered->model;
    for (int step = 0; step < STEPS; step++) {
        value_t *value = model->values.at[seeded_below(&seed, model->values.count)];
        if (seeded_below(&seed, 6) == 0) {
            (void)fascia_ui_post(rig->ui, FASCIA_EVENT_CW);
        } else if (!value->type->is_text) {
            host_set(rig->ui, (value_ref_t){.value = value},
                     value->min + (int32_t)seeded_below(&seed, value->max - value->min + 1));
        }
        rig_run_us(rig, seeded_below(&seed, seeded_below(&seed, 4) == 0 ? 3000 : 400000));
    }
}

static void no_cell_of_the_gallery_ever_shows_a_wrong_glyph(void **state) {
    for (size_t module = 0; module < MODULE_COUNT; module++) {
        ui_compile_file(SOURCE_DIR "/examples/gallery/gallery.yaml",
                        &(model_options_t){.module = all_modules[module]});
        rig_t *rig = ui_start(NULL);
        watch(rig, all_modules[module]);
        stir(rig, module);
    }
    assert_true(mixtures_seen > 0);
}

static void no_cell_of_a_crowded_screen_ever_shows_a_wrong_glyph(void **state) {
    fallbacks_seen = 0;
    for (int i = 0; i < 2 * ROM_COUNT; i++) {
        rig_t *rig = ui_open(formatted(
            UI_HEAD(PLAIN("4x20") ", rom: %s, slots: %d") SCREEN(
                NUMBER(-9, 99) ", {id: w, type: number, min: -50, max: 50}",
                "{type: scroll, text: Příliš žluťoučký kůň úpěl ďábelské ódy, width: -1},"
                "{type: spinner, col: -1, style: ring},"
                "{type: big_digits, value: v, row: 1, width: 7, visible_if: v > 30},"
                "{type: graph, value: w, row: 1, col: 8, width: 6, every: 300ms},"
                "{type: graph, value: v, row: 2, col: 8, width: 2, style: line},"
                "{type: bar, value: w, row: 3, width: 9, origin: zero},"
                "{type: bar, value: v, row: 3, col: 10, peak: 1s, frame: true, blink: true}"),
            panel_rom_names[i / 2], i % 2 ? 6 : 8));
        watch(rig, panel_rom_names[i / 2]);
        stir(rig, i);
    }
    assert_true(fallbacks_seen > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_cell_of_the_gallery_ever_shows_a_wrong_glyph),
        cmocka_unit_test(no_cell_of_a_crowded_screen_ever_shows_a_wrong_glyph),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
