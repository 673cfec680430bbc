/* What an update costs on the bus, against a search of every way to make it. */
#include "tests/display/rig.h"

#include <limits.h>

static rig_t rig;

/* The search knows the datasheets' addresses and framing, and nothing of the compositor. */
enum { ADDRESSES = 0x80, MAX_CHANGES = 6, ELSEWHERE = ADDRESSES };

/* Where a bus stands between two instructions. */
typedef enum {
    STOPPED,
    BETWEEN_PAIRS,
    STREAMING,
    RS_LOW = STOPPED,
    RS_HIGH = STREAMING,
    FRAMINGS = 3,
} framing_t;

typedef struct {
    panel_t panel;
    int change_at[ADDRESSES]; /* by place in the counter's order: a number, or -1 */
    int changes;
    bool in_order; /* the changes must be made in the order in which the counter would meet them */
    int counter;
    framing_t framing;
    int least[1 << MAX_CHANGES][ADDRESSES + 1][FRAMINGS];
} search_t;

/* A place is an address. Only the HD44780's counter is known to run from 27 to 40 and from 67 to
 * 00, or in 1-line mode from 4F to 00. */
static int location_of(const panel_t *panel, int row, int column) {
    int stride = panel->controller == CONTROLLER_US2066 ? 0x20 : panel->rows == 3 ? 0x10 : 0x40;
    if (panel->split) {
        return column % 8 + column / 8 * stride;
    }
    return stride != 0x40 ? row * stride + column
                          : row % 2 * stride + row / 2 * panel->columns + column;
}

static int location_after(const panel_t *panel, int at) {
    if (panel->controller == CONTROLLER_US2066 || panel->controller == CONTROLLER_WS0010 ||
        panel->rows == 3) {
        return at + 1;
    }
    if (panel->rows == 1 && !panel->split) {
        return at == 0x4F ? 0 : at + 1;
    }
    return at == 0x27 ? 0x40 : at == 0x67 ? 0 : at + 1;
}

/* The slowest chip's data write. */
static uint32_t write_ns(const panel_t *panel) {
    static const uint32_t ns[] = {[CONTROLLER_RW1063] = 26300,
                                  [CONTROLLER_ST7032] = 28600,
                                  [CONTROLLER_AIP31068] = 62000,
                                  [CONTROLLER_ST7036] = 57200,
                                  [CONTROLLER_US2066] = 90000};
    return ns[panel->controller];
}

/* Nine or ten bits take two bytes; the US2066 has a start byte, and a byte for each nibble. */
static int spi_frame_bytes(controller_t controller) {
    bool ten_bits = controller == CONTROLLER_AIP31068 || controller == CONTROLLER_WS0010;
    return controller == CONTROLLER_US2066 ? 3 : ten_bits ? 2 : 1;
}

/* The bytes for one instruction that takes the bus from one framing to another; -1 if none does. */
static int step_cost(const panel_t *panel, framing_t from, framing_t to, bool data) {
    if (bus_facts(panel->bus)->chip != NULL) {
        int bytes_a_state = panel->bus == BUS_MCP23017 ? 2 : 1;
        return to != (data ? RS_HIGH : RS_LOW) ? -1 : (4 + (from != to)) * bytes_a_state;
    }
    if (panel->bus == BUS_SPI) {
        return to != STOPPED ? -1 : spi_frame_bytes(panel->controller);
    }
    if (panel->bus != BUS_I2C) {
        return to != STOPPED ? -1 : panel->bus == BUS_PARALLEL4 ? 2 : 1;
    }
    uint32_t byte_ns = UINT64_C(9000000000) / panel->clock_hz;
    if (2 * byte_ns < write_ns(panel)) {
        return to != STOPPED ? -1 : 3;
    }
    if (to == STOPPED || (to == STREAMING && (!data || byte_ns < write_ns(panel)))) {
        return -1;
    }
    if (from == STREAMING && to == STREAMING) {
        return 1;
    }
    return from == BETWEEN_PAIRS ? 2 : 3;
}

static bool relax(search_t *search, int cost, framing_t from, int sent, int counter, bool data) {
    bool better = false;
    for (framing_t to = 0; to < FRAMINGS; to++) {
        int step = step_cost(&search->panel, from, to, data);
        if (step >= 0 && cost + step < search->least[sent][counter][to]) {
            search->least[sent][counter][to] = cost + step;
            better = true;
        }
    }
    return better;
}

/* Tries a write at the counter, and a jump to every address, until nothing gets cheaper. */
static void explore(search_t *search, int sent) {
    for (bool better = true; better;) {
        better = false;
        for (framing_t from = 0; from < FRAMINGS; from++) {
            int cheapest = search->least[sent][ELSEWHERE][from];
            for (int at = 0; at < ADDRESSES; at++) {
                int cost = search->least[sent][at][from];
                if (cost == INT_MAX) {
                    continue;
                }
                cheapest = cost < cheapest ? cost : cheapest;
                int now_sent = search->change_at[at] < 0 ? sent : sent | 1 << search->change_at[at];
                better |=
                    relax(search, cost, from, now_sent, location_after(&search->panel, at), true) &&
                    now_sent == sent;
            }
            for (int to = 0; to < ADDRESSES && cheapest != INT_MAX; to++) {
                better |= relax(search, cheapest, from, sent, to, false);
            }
        }
    }
}

static int least_cost(search_t *search) {
    int all = (1 << search->changes) - 1;
    for (int sent = 0; sent <= all; sent++) {
        for (int at = 0; at <= ADDRESSES; at++) {
            for (int framing = 0; framing < FRAMINGS; framing++) {
                search->least[sent][at][framing] = INT_MAX;
            }
        }
    }
    search->least[0][search->counter][search->framing] = 0;
    for (int sent = 0; sent < all; sent = search->in_order ? sent * 2 + 1 : sent + 1) {
        explore(search, sent);
    }
    int least = INT_MAX;
    for (int at = 0; at <= ADDRESSES; at++) {
        for (int framing = 0; framing < FRAMINGS; framing++) {
            least =
                search->least[all][at][framing] < least ? search->least[all][at][framing] : least;
        }
    }
    return least;
}

static void pose(search_t *search) {
    const emulator_t *emulator = &rig.sim.emulator;
    const glass_t *glass = rig_glass(&rig);
    search->panel = emulator->panel;
    search->changes = 0;
    memset(search->change_at, -1, sizeof search->change_at);
    for (int row = 0; row < search->panel.rows; row++) {
        for (int column = 0; column < search->panel.columns; column++) {
            if (glass->cells[row][column].code != fascia_screen_row(&rig.display, row)[column]) {
                search->change_at[location_of(&search->panel, row, column)] = 0;
            }
        }
    }
    search->counter = emulator->chip.counter;
    for (int step = 0; step < ADDRESSES; step++) {
        int *change = &search->change_at[(search->counter + step) % ADDRESSES];
        *change = *change < 0 ? -1 : search->changes++;
    }
    search->framing = bus_facts(search->panel.bus)->chip != NULL ? RS_HIGH : STOPPED;
}

/* On a backpack, the address and register number of each transfer are not the plan's doing. */
static long bus_cost(void) {
    rig.sim.emulator.counters.bus_bytes = 0;
    rig.sim.transfers = 0;
    rig_settle(&rig);
    bus_t bus = rig.sim.emulator.panel.bus;
    unsigned head = bus == BUS_PCF8574 ? 1 : bus == BUS_MCP23008 || bus == BUS_MCP23017 ? 2 : 0;
    return (long)(rig.sim.emulator.counters.bus_bytes - head * rig.sim.transfers);
}

/* `order_slack` is the most that a plan out of address order could save. */
static void assert_least_on_every_geometry(controller_t controller, bus_t bus, uint32_t clock_hz,
                                           long order_slack) {
    static search_t search;
    panel_t panel = panel_plain(2, 16, controller, bus);
    panel.clock_hz = clock_hz;
    uint64_t seed = bus + clock_hz;
    for (size_t geometry = 0; rig_geometry(geometry, &panel); geometry++) {
        rig_start(&rig, &panel, geometry % 2 ? &rig_everything : &rig_plain);
        fascia_display_set_budget(&rig.display, UINT16_MAX);
        rig_show(&rig, "!", "");
        rig_settle(&rig);
        for (int frame = 0; frame < 60; frame++) {
            rig_scribble(&rig, &seed, 1 + seeded_below(&seed, frame % 8 ? 4 : MAX_CHANGES));
            pose(&search);
            long cost = bus_cost();
            search.in_order = true;
            assert_int_equal(cost, least_cost(&search));
            search.in_order = false;
            assert_in_range(cost - least_cost(&search), 0, order_slack);
            assert_true(rig_glass_equals_screen(&rig));
        }
        assert_no_violation(&rig);
    }
}

static void parallel_updates_cost_the_least(void **state) {
    assert_least_on_every_geometry(CONTROLLER_HD44780, BUS_PARALLEL4, 0, 0);
    assert_least_on_every_geometry(CONTROLLER_SPLC780, BUS_PARALLEL8, 0, 0);
}

static void spi_updates_cost_the_least(void **state) {
    assert_least_on_every_geometry(CONTROLLER_RW1063, BUS_SPI, 1000000, 0);
}

static void fast_i2c_updates_cost_the_least(void **state) {
    assert_least_on_every_geometry(CONTROLLER_ST7032, BUS_I2C, 400000, 0);
}

static void backpack_updates_cost_the_least(void **state) {
    assert_least_on_every_geometry(CONTROLLER_HD44780, BUS_PCF8574, 100000, 0);
    assert_least_on_every_geometry(CONTROLLER_HD44780, BUS_MCP23008, 100000, 0);
    assert_least_on_every_geometry(CONTROLLER_HD44780, BUS_MCP23017, 400000, 0);
    assert_least_on_every_geometry(CONTROLLER_HD44780, BUS_74HC595, 1000000, 0);
}

/* Out of order, a plan could go back to the start of a run that the counter stands in, and keep a
 * stream for last. */
static void streamed_i2c_updates_cost_the_least_in_address_order(void **state) {
    assert_least_on_every_geometry(CONTROLLER_RW1063, BUS_I2C, 100000, 3);
}

static void updates_on_the_other_controllers_cost_the_least(void **state) {
    assert_least_on_every_geometry(CONTROLLER_AIP31068, BUS_I2C, 100000, 3);
    assert_least_on_every_geometry(CONTROLLER_AIP31068, BUS_I2C, 400000, 0);
    assert_least_on_every_geometry(CONTROLLER_AIP31068, BUS_SPI, 1000000, 0);
    assert_least_on_every_geometry(CONTROLLER_ST7036, BUS_I2C, 100000, 3);
    assert_least_on_every_geometry(CONTROLLER_ST7036, BUS_SPI, 1000000, 0);
    assert_least_on_every_geometry(CONTROLLER_US2066, BUS_I2C, 100000, 3);
    assert_least_on_every_geometry(CONTROLLER_US2066, BUS_SPI, 1000000, 0);
    assert_least_on_every_geometry(CONTROLLER_WS0010, BUS_PARALLEL4, 0, 0);
    assert_least_on_every_geometry(CONTROLLER_WS0010, BUS_SPI, 1000000, 0);
}

/* One byte for each changed cell, and one for each run that the counter is not already at. */
static void crowded_frames_cost_a_byte_a_cell_and_an_address_a_run(void **state) {
    static search_t search;
    panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL4);
    uint64_t seed = 1;
    for (size_t geometry = 0; rig_geometry(geometry, &panel); geometry++) {
        rig_start(&rig, &panel, &rig_plain);
        rig_show(&rig, "!", "");
        rig_settle(&rig);
        for (int frame = 0; frame < 100; frame++) {
            rig_scribble(&rig, &seed, seeded_below(&seed, 400));
            pose(&search);
            int least = search.changes;
            for (int at = search.counter, next;
                 (next = location_after(&panel, at)) != search.counter; at = next) {
                least += search.change_at[next] >= 0 && search.change_at[at] < 0;
            }
            assert_int_equal(rig_settle_bytes(&rig), least);
        }
    }
}

static void an_unchanged_screen_sends_nothing(void **state) {
    panel_t panel;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        rig_start(&rig, &panel, &rig_everything);
        for (int frame = 0; frame < 2; frame++) {
            rig.sim.transfers = 0;
            fascia_screen_begin(&rig.display);
            fascia_screen_row(&rig.display, 1)[2] =
                fascia_screen_glyph(&rig.display, rig_bitmap(1), '?', 0);
            fascia_screen_cursor(&rig.display, 0, 5, FASCIA_CURSOR_BLINK);
            fascia_screen_icon(&rig.display, 9, 0x10);
            fascia_screen_commit(&rig.display);
            fascia_display_set_contrast(&rig.display, 20);
            fascia_display_set_backlight(&rig.display, 0);
            fascia_display_set_on(&rig.display, true);
            rig_settle(&rig);
            assert_int_equal(rig.sim.transfers == 0, frame == 1);
        }
    }
}

static void frames_that_change_mid_update_converge(void **state) {
    panel_t panel;
    uint64_t seed = 2;
    for (size_t wiring = 0; rig_wiring(wiring, &panel); wiring++) {
        for (size_t geometry = 0; rig_geometry(geometry, &panel); geometry++) {
            rig_init(&rig, &panel, geometry % 2 ? &rig_everything : &rig_plain, seed);
            rig.sim.background = panel.clock_hz != 0 && seeded_below(&seed, 2);
            for (int frame = 0; frame < 40; frame++) {
                fascia_display_set_budget(&rig.display, seeded_below(&seed, 3000));
                rig_scribble(&rig, &seed, seeded_below(&seed, 60));
                for (unsigned polls = seeded_below(&seed, 6); polls > 0; polls--) {
                    sim_advance_us(&rig.sim, seeded_below(&seed, 2 * rig_poll(&rig) + 1) % 50000);
                }
                if (frame % 4 == 3) {
                    rig_settle(&rig);
                    assert_true(rig_glass_equals_screen(&rig));
                }
            }
            assert_no_violation(&rig);
            assert_int_equal(rig.sim.emulator.counters.clears, 1);
        }
    }
}

static void what_changes_at_every_poll_starves_nothing(void **state) {
    panel_t panel = *panel_named("MCCOG21605B6W");
    panel_use_glass(&panel, "sb1602b");
    rig_start(&rig, &panel, &rig_everything);
    fascia_display_t *display = &rig.display;
    fascia_display_set_budget(display, 0);
    for (unsigned poll = 0; poll < 200; poll++) {
        fascia_screen_begin(display);
        fascia_screen_row(display, 0)[0] = 'A' + poll % 23;
        fascia_screen_row(display, 0)[1] =
            fascia_screen_glyph(display, rig_bitmap(poll % 31), '?', FASCIA_GLYPH_ANIMATED);
        fascia_screen_icon(display, 0, poll % 29);
        fascia_display_set_contrast(display, poll % 61);
        fascia_screen_print(display, 1, 8, "steady");
        fascia_screen_row(display, 1)[0] = fascia_screen_glyph(display, rig_bitmap(40), '?', 0);
        fascia_screen_icon(display, 9, 0x10);
        fascia_screen_commit(display);
        sim_advance_us(&rig.sim, rig_poll(&rig));
    }
    const glass_t *glass = rig_glass(&rig);
    assert_int_equal(glass->cells[1][13].code, 'y');
    assert_memory_equal(glass->cells[1][0].shape, rig_bitmap(40), FASCIA_GLYPH_ROWS);
    assert_true(glass_icon_named(glass, "lock")->lit);
    assert_no_violation(&rig);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(parallel_updates_cost_the_least),
        cmocka_unit_test(spi_updates_cost_the_least),
        cmocka_unit_test(fast_i2c_updates_cost_the_least),
        cmocka_unit_test(backpack_updates_cost_the_least),
        cmocka_unit_test(streamed_i2c_updates_cost_the_least_in_address_order),
        cmocka_unit_test(updates_on_the_other_controllers_cost_the_least),
        cmocka_unit_test(crowded_frames_cost_a_byte_a_cell_and_an_address_a_run),
        cmocka_unit_test(an_unchanged_screen_sends_nothing),
        cmocka_unit_test(frames_that_change_mid_update_converge),
        cmocka_unit_test(what_changes_at_every_poll_starves_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
