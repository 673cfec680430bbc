#include "tests/display/rig.h"

const setup_wants_t rig_plain = {0};
const setup_wants_t rig_everything = {
    .slots = true, .icons = true, .cursor = true, .double_height = true, .contrast = true};

bool rig_wiring(size_t index, panel_t *panel) {
    static const struct {
        bus_t bus;
        uint32_t clock_hz;
        bool busy_flag;
    } buses[] = {
        {BUS_PARALLEL4, 0, false},     {BUS_PARALLEL4, 0, true},      {BUS_PARALLEL8, 0, false},
        {BUS_PARALLEL8, 0, true},      {BUS_I2C, 100000, false},      {BUS_I2C, 400000, false},
        {BUS_SPI, 100000, false},      {BUS_SPI, 2000000, false},     {BUS_PCF8574, 100000, false},
        {BUS_PCF8574, 400000, false},  {BUS_MCP23008, 100000, false}, {BUS_MCP23008, 400000, false},
        {BUS_MCP23017, 100000, false}, {BUS_MCP23017, 400000, false}, {BUS_74HC595, 100000, false},
        {BUS_74HC595, 4000000, false},
    };
    for (controller_t controller = 0; panel_controller_names[controller]; controller++) {
        for (size_t i = 0; i < COUNT(buses); i++) {
            if (panel_bus_fits(controller, buses[i].bus) && index-- == 0) {
                *panel = panel_plain(2, 16, controller, buses[i].bus);
                const uint32_t max_hz = setup_max_clock_hz(panel);
                panel->clock_hz = buses[i].clock_hz < max_hz ? buses[i].clock_hz : max_hz;
                panel->busy_flag = buses[i].busy_flag;
                return true;
            }
        }
    }
    return false;
}

bool rig_geometry(size_t index, panel_t *panel) {
    static const uint8_t sizes[][2] = {{1, 16}, {1, 16}, {2, 8}, {2, 16}, {2, 20}, {2, 24}, {2, 40},
                                       {4, 16}, {4, 20}, {1, 8}, {3, 16}, {3, 11}, {4, 18}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        panel_t sized = *panel;
        sized.rows = sizes[i][0];
        sized.columns = sizes[i][1];
        sized.split = i == 0;
        if (panel_size_fits(&sized) && index-- == 0) {
            *panel = sized;
            return true;
        }
    }
    return false;
}

static uint16_t add_state(void *context, const char *type, const char *name, size_t size) {
    rig_t *rig = context;
    const char *state = (char *)&rig->states[rig->state_words];
    rig->state_words += (size + 3) / 4;
    assert_true(rig->state_words <= COUNT(rig->states));
    return state - (char *)&rig->display;
}

void rig_init(rig_t *rig, const panel_t *panel, const setup_wants_t *wants, uint64_t seed) {
    memset(rig, 0, sizeof *rig);
    sim_init(&rig->sim, panel, seed);
    rig->config = setup_display(panel, wants, add_state, rig);
    rig->config.cells_at = offsetof(rig_t, cells) - offsetof(rig_t, display);
    fascia_lcd_start(&rig->display, &rig->config, &rig->sim.board);
}

void rig_start(rig_t *rig, const panel_t *panel, const setup_wants_t *wants) {
    rig_init(rig, panel, wants, 1);
    rig_settle(rig);
}

static fascia_board_t wires;
static int first_byte;
static bool first_is_over;

static fascia_status_t spoil_the_first(void *context, uint8_t target, const uint8_t *bytes,
                                       uint8_t count) {
    if (first_is_over) {
        return wires.write(context, target, bytes, count);
    }
    first_is_over = true;
    return first_byte == RIG_LOST ? FASCIA_OK
                                  : wires.write(context, target, &(uint8_t){first_byte}, 1);
}

void rig_spoil_first_write(rig_t *rig, int byte) {
    wires = rig->sim.board;
    rig->sim.board.write = spoil_the_first;
    first_byte = byte;
    first_is_over = false;
}

uint32_t rig_poll(rig_t *rig) {
    uint64_t before_ns = rig->sim.now_ns;
    uint32_t sleep_us = fascia_display_poll(&rig->display);
    if (rig->sim.now_ns - before_ns > rig->longest_poll_ns) {
        rig->longest_poll_ns = rig->sim.now_ns - before_ns;
    }
    return sleep_us;
}

uint16_t rig_allowed_us(const rig_t *rig, uint16_t budget_us) {
    enum { SLOW_MCP23017_US = 1100 }; /* 12 bytes of 9 clocks, a start and a stop, at 100 kHz */
    const panel_t *panel = &rig->sim.emulator.panel;
    const bool slow = panel->bus == BUS_MCP23017 && panel->clock_hz == 100000;
    return slow && budget_us < SLOW_MCP23017_US ? SLOW_MCP23017_US : budget_us;
}

void rig_settle(rig_t *rig) {
    for (unsigned polls = 0;; polls++) {
        assert_true(polls < 100000);
        uint32_t sleep_us = rig_poll(rig);
        if (fascia_display_settled(&rig->display)) {
            return;
        }
        sim_advance_us(&rig->sim, sleep_us);
    }
}

void rig_run_ms(rig_t *rig, uint32_t ms) {
    uint64_t end_ns = rig->sim.now_ns + ms * UINT64_C(1000000);
    while (rig->sim.now_ns < end_ns) {
        uint64_t sleep_us = rig_poll(rig);
        uint64_t left_us = rig->sim.now_ns < end_ns ? (end_ns - rig->sim.now_ns) / 1000 + 1 : 0;
        sim_advance_us(&rig->sim, sleep_us < left_us ? sleep_us : left_us);
    }
}

unsigned long rig_settle_bytes(rig_t *rig) {
    emulator_counters_t *counters = &rig->sim.emulator.counters;
    unsigned long before = counters->instructions + counters->data_bytes;
    rig_settle(rig);
    return counters->instructions + counters->data_bytes - before;
}

const glass_t *rig_glass(const rig_t *rig) {
    static glass_t glass;
    glass_read(&glass, &rig->sim.emulator);
    return &glass;
}

void rig_show(rig_t *rig, const char *first, const char *second) {
    fascia_screen_begin(&rig->display);
    fascia_screen_print(&rig->display, 0, 0, first);
    fascia_screen_print(&rig->display, 1, 0, second);
    fascia_screen_commit(&rig->display);
}

void rig_scribble(rig_t *rig, uint64_t *seed, unsigned cells) {
    fascia_display_t *display = &rig->display;
    unsigned count = display->rows * display->columns;
    unsigned at = 0;
    for (unsigned i = 0; i < cells; i++) {
        at =
            (at + 1 + seeded_below(seed, i == 0 || seeded_below(seed, 4) == 0 ? count : 5)) % count;
        fascia_screen_row(display, at / display->columns)[at % display->columns] =
            '!' + seeded_below(seed, 90);
    }
    fascia_screen_commit(display);
}

const uint8_t *rig_bitmap(unsigned number) {
    static uint8_t bitmaps[64][FASCIA_GLYPH_ROWS];
    assert_true(number < COUNT(bitmaps));
    for (unsigned row = 0; row < FASCIA_GLYPH_ROWS; row++) {
        bitmaps[number][row] = (number + row * (number < 32 ? 3 : 5)) % 32;
    }
    return bitmaps[number];
}

bool rig_glass_equals_screen(rig_t *rig) {
    const glass_t *glass = rig_glass(rig);
    for (unsigned row = 0; row < rig->display.rows; row++) {
        for (unsigned column = 0; column < rig->display.columns; column++) {
            const glass_cell_t *cell = &glass->cells[row][column];
            if (!cell->driven || cell->code != fascia_screen_row(&rig->display, row)[column]) {
                return false;
            }
        }
    }
    return true;
}
