#include "tests/widgets/one_screen.h"
#include "widgets/pages/screen_page.h"

#include "layouts/compiler/widgets/widget.h"
#include "tests/support/seeded.h"

static void a_bar_big_digits_and_accents_share_a_screen_on_every_rom(void **state) {
    for (int i = 0; i < 2 * ROM_COUNT; i++) {
        rig_t *rig =
            ui_open(formatted(UI_HEAD(PLAIN("4x20") ", rom: %s, slots: %d")
                                  SCREEN(NUMBER(0, 100), "{type: text, text: Teplota vody č. 1},"
                                                         "{type: big_digits, value: v, row: 1},"
                                                         "{type: bar, value: v, row: 3}"),
                              panel_rom_names[i / 2], i % 2 ? 6 : 8));
        for (int number = 0; number <= 100; number++) {
            set_v(number);
            assert_true(rig_settle(rig));
            assert_false(fascia_slots_overflowed(&rig->ui->display));
        }
        set_v(72);
        assert_glass("Teplota vody č. 1   ", "             ▔▔█ ══█", "               █ █▂▂",
                     "██████████████▍     ");
    }
}

static void letters_give_way_to_digits_and_bars_the_same_way_each_time(void **state) {
    rig_t *rig = ui_open(UI_HEAD(PLAIN("4x20") ", rom: st7032, slots: 6")
                             SCREEN(NUMBER(0, 100), "{type: text, text: Žár řeky},"
                                                    "{type: big_digits, value: v, row: 1},"
                                                    "{type: bar, value: v, row: 3}"));
    for (int round = 0; round < 2; round++) {
        set_v(72);
        assert_glass("Žár reky            ", "             ▔▔█ ══█", "               █ █▂▂",
                     "██████████████▍     ");
        assert_true(fascia_slots_overflowed(&rig->ui->display));
        play("set v 0\n wait 5100\n expect \"Žár řeky\"");
    }
}

/* Six letters that no ROM has, for six slots. */
#define CROWDED(widget)                                                                            \
    UI_HEAD(PLAIN("2x16") ", slots: 6")                                                            \
    SCREEN(NUMBER(0, 80), "{type: text, text: ěščřžů}, " widget)                                   \
    "indicators: [{id: a, icon: "                                                                  \
    "bell}]"

static void a_letter_does_not_flicker_as_a_bar_passes_the_edges_of_cells(void **state) {
    ui_open(CROWDED("{type: bar, value: v, row: 1}"));
    play("expect \"ěščřžů\"");
    for (int number = 1; number <= 80; number++) {
        play(formatted("set v %d\n expect \"ěščřžu\"\n wait 500", number));
    }
}

static void a_letter_does_not_flicker_beside_a_blinking_icon(void **state) {
    ui_open(CROWDED("{type: indicator, indicator: a, row: 1, blink: true}"));
    for (int step = 0; step < 40; step++) {
        play("expect \"ěščřžu\"\n wait 300");
    }
}

static void a_letter_comes_back_after_five_seconds_of_room(void **state) {
    ui_open(CROWDED("{type: bar, value: v, row: 1}"));
    play("set v 3\n wait 60000\n set v 5\n wait 4900\n expect \"ěščřžu\"\n"
         "wait 200\n expect \"ěščřžů\"");
}

static void a_screen_with_room_has_no_hysteresis(void **state) {
    const rig_t *rig = ui_open(
        ON_2X16 SCREEN(NUMBER(0, 80), "{type: text, text: ěščřžů}, {type: bar, value: v, row: 1}"));
    const fascia_screen_page_t *screen = rig->lowered->model->home->lowered;
    assert_int_equal(screen->widget_count, 2);
}

static bool has_arbiter(const char *yaml) {
    const fascia_display_config_t *config = fascia_config(&ui_open(yaml)->ui->display);
    assert_int_not_equal(config->slots, 0);
    return config->arbiter_at != 0;
}

/* The ROM has the full block, so the bar wants one of the six slots. */
#define BESIDE_A_BAR(values, widgets)                                                              \
    UI_HEAD(PLAIN("2x16") ", slots: 6")                                                            \
    SCREEN(NUMBER(0, 80) "" values, widgets ", {type: bar, value: v, row: 1}")

static void only_a_ui_whose_frames_may_not_fit_has_an_arbiter(void **state) {
    assert_false(has_arbiter(BESIDE_A_BAR("", "{type: text, text: ěščřž}")));
    assert_true(has_arbiter(BESIDE_A_BAR("", "{type: text, text: ěščřžů}")));
    assert_false(
        has_arbiter(BESIDE_A_BAR("", "{type: text, text: ěšč, visible_if: v > 9},"
                                     "{type: text, text: řžů, col: 8, visible_if: v < 9}")));
    assert_true(has_arbiter(BESIDE_A_BAR("", "{type: graph, value: v, width: 1, style: line}")));
    assert_true(has_arbiter(BESIDE_A_BAR("", "{type: custom, id: own}")));
}

/* It may hold any of the UI's letters, and the backslash and tilde that this ROM lacks. */
static void run_time_text_counts_with_all_that_it_may_hold(void **state) {
#define WITH_TOAST(text)                                                                           \
    BESIDE_A_BAR(", {id: t, type: text, length: 9}", "{type: text, text: '{t}'}")                  \
    "toasts: [{id: a, text: " text "}]"
    assert_false(has_arbiter(WITH_TOAST("ěšč")));
    assert_true(has_arbiter(WITH_TOAST("ěščř")));
}

static void what_a_toast_covers_leaves_the_slots_to_it(void **state) {
    rig_t *rig = ui_open(UI_HEAD(PLAIN("2x16") ", slots: 6") SCREEN(
        NUMBER(0, 80), "{type: text, text: ěš}, {type: text, text: čřžů, row: "
                       "1}") "toasts: [{id: a, text: ďťňą, for: 2s}]");
    assert_int_equal(fascia_config(&rig->ui->display)->arbiter_at, 0);
    play("expect \"čřžů\"\n toast a\n expect \"ěš\"\n expect \"ďťňą\"");
    rig->sim.emulator.counters = (emulator_counters_t){0};
    fascia_ui_redraw(rig->ui);
    assert_true(rig_settle(rig));
    assert_int_equal(rig->sim.emulator.counters.data_bytes, 0);
    play("wait 2100\n expect \"ěš\"\n expect \"čřžů\"");
}

static unsigned long bytes_for(rig_t *rig, int number) {
    emulator_counters_t *counters = &rig->sim.emulator.counters;
    *counters = (emulator_counters_t){0};
    set_v(number);
    assert_true(rig_settle(rig));
    return counters->instructions + counters->data_bytes;
}

static void a_lone_bar_sweeps_at_two_bytes_a_step(void **state) {
    for (int i = 0; i < 2 * MODULE_COUNT; i++) {
        rig_t *rig =
            ui_open(formatted(UI_HEAD("module: %s, slots: %d")
                                  SCREEN(NUMBER(0, 80), "{type: bar, value: v, width: 16}"),
                              all_modules[i / 2], i % 2 ? 6 : 8));
        for (int step = 1; step <= 3 * 160; step++) {
            const int along = step % 160;
            const unsigned long bytes = bytes_for(rig, along <= 80 ? along : 160 - along);
            assert_in_range(bytes, 1, step > 5 ? 2 : 12);
        }
    }
}

static bool is_listed(const glyph_demand_t *demand, const uint8_t *rows) {
    for (size_t i = 0; i < demand->glyphs.count; i++) {
        if (memcmp(demand->glyphs.at[i].rows, rows, FONT_ROWS) == 0) {
            return true;
        }
    }
    return false;
}

static size_t slots_shown(rig_t *rig, const glyph_demand_t *demand) {
    const glass_t *glass = settled_glass(rig);
    for (int cell = 0; cell < 4 * 20; cell++) {
        const glass_cell_t *shown = &glass->cells[cell / 20][cell % 20];
        assert_true(!shown->from_cgram || demand->open_ended || is_listed(demand, shown->shape));
    }
    return (size_t)__builtin_popcount(glass->slots_shown);
}

static void a_widget_asks_for_just_the_glyphs_that_it_says(void **state) {
    static const char *const widgets[] = {
        "bar, value: v",
        "bar, value: v, width: 5, frame: true",
        "bar, value: v, width: 5, frame: true, height: 2",
        "bar, value: v, direction: vertical",
        "bar, value: v, width: 4, origin: zero",
        "bar, value: v, width: 7, peak: 200ms",
        "bar, value: v, direction: vertical, frame: true, peak: 200ms",
        "graph, value: v, every: 100ms",
        "graph, value: v, every: 100ms, height: 2, width: 3",
        "graph, value: v, every: 100ms, height: 2, style: line",
        "big_digits, value: v",
        "big_digits, value: v, height: 4",
        "spinner",
        "spinner, style: ring",
    };
    for (size_t i = 0; i < 2 * sizeof widgets / sizeof *widgets; i++) {
        lower_t *l = ui_compile(
            formatted(UI_HEAD(PLAIN("4x20") ", rom: %s")
                          SCREEN("{id: v, type: number, min: -50, max: 50, unit: ž}", "{type: %s}"),
                      i % 2 ? "a00" : "st7032", widgets[i / 2]),
            NULL);
        rig_t *rig = ui_start(NULL);
        const widget_t *widget = &l->model->home->layout->widgets.at[0];
        const glyph_demand_t demand = widget->type->demand(l, widget);
        uint64_t seed = i;
        size_t most = 0;
        for (int step = 0; step < 400; step++) {
            play(formatted("set v %d\n wait 90", (int)seeded_below(&seed, 101) - 50));
            const size_t shown = slots_shown(rig, &demand);
            most = shown > most ? shown : most;
        }
        if (most != demand.most_at_once) {
            fail_msg("%s showed %zu and says %zu", widgets[i / 2], most, demand.most_at_once);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bar_big_digits_and_accents_share_a_screen_on_every_rom),
        cmocka_unit_test(letters_give_way_to_digits_and_bars_the_same_way_each_time),
        cmocka_unit_test(a_letter_does_not_flicker_as_a_bar_passes_the_edges_of_cells),
        cmocka_unit_test(a_letter_does_not_flicker_beside_a_blinking_icon),
        cmocka_unit_test(a_letter_comes_back_after_five_seconds_of_room),
        cmocka_unit_test(a_screen_with_room_has_no_hysteresis),
        cmocka_unit_test(only_a_ui_whose_frames_may_not_fit_has_an_arbiter),
        cmocka_unit_test(run_time_text_counts_with_all_that_it_may_hold),
        cmocka_unit_test(what_a_toast_covers_leaves_the_slots_to_it),
        cmocka_unit_test(a_lone_bar_sweeps_at_two_bytes_a_step),
        cmocka_unit_test(a_widget_asks_for_just_the_glyphs_that_it_says),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
