/* Each driver's bytes and waits against its datasheet's listing. A write takes no time here, so no
 * wait can borrow from the wire, or from the instruction before it. Beyond the listings, start-up
 * allows 80 ms for the supply to rise, and its first byte is a spare. */
#include "tests/display/rig.h"

static rig_t rig;

enum { DATA = 0x100, RESET_LOW = 0x200, RESET_HIGH, NOTHING, END };

/* What is sent, and the wait that the datasheet asks for beyond an instruction's time. */
typedef struct {
    unsigned sent;
    uint32_t pause_us;
} line_t;

static struct {
    unsigned sent;
    uint64_t at_us;
} heard[128];
static size_t heard_count;

static void hear(unsigned sent) {
    assert_true(heard_count < COUNT(heard));
    heard[heard_count].sent = sent;
    heard[heard_count++].at_us = rig.sim.now_ns / 1000;
}

static fascia_status_t write_at_once(void *context, uint8_t rs, const uint8_t *bytes,
                                     uint8_t count) {
    assert_int_equal(count, 1);
    hear(rs ? DATA | bytes[0] : bytes[0]);
    return FASCIA_OK;
}

static void set_reset(void *context, fascia_line_t line, uint8_t level) {
    unsigned sent = level ? RESET_HIGH : RESET_LOW;
    if (heard[heard_count - 1].sent != sent) {
        hear(sent);
    }
}

/* At the slowest oscillator, rounded up. */
static uint32_t instruction_us(unsigned sent) {
    static const uint32_t command_us[] = {[CONTROLLER_HD44780] = 53,
                                          [CONTROLLER_SPLC780] = 100,
                                          [CONTROLLER_RW1063] = 27,
                                          [CONTROLLER_ST7032] = 29};
    controller_t controller = rig.sim.emulator.panel.controller;
    bool counter_lags = controller == CONTROLLER_HD44780 && (sent & DATA);
    return sent >= RESET_LOW ? 0 : command_us[controller] + (counter_lags ? 8 : 0);
}

/* A clock of whole microseconds must read more than a wait before that much has surely passed. */
static void assert_sends(const line_t *listing) {
    heard_count = 0;
    hear(NOTHING);
    rig_settle(&rig);
    for (size_t i = 0; listing[i].sent != END; i++) {
        assert_true(i + 1 < heard_count);
        assert_int_equal(heard[i].sent, listing[i].sent);
        uint32_t least_us = instruction_us(listing[i].sent) + listing[i].pause_us;
        assert_in_range(heard[i + 1].at_us - heard[i].at_us, least_us + (least_us != 0),
                        least_us + 1000);
    }
}

static void assert_starts_and_heals(const panel_t *panel, const line_t *start, const line_t *heal) {
    rig_init(&rig, panel, &rig_plain, 0);
    rig.config.bus.transfer_us = 0;
    rig.sim.board.write = write_at_once;
    rig.sim.board.set_line = set_reset;
    rig_show(&rig, "abc", "");
    assert_sends(start);
    fascia_display_heal(&rig.display);
    assert_sends(heal);
}

// clang-format off

/* A wake-up strobe is 3 on DB7-DB4, and anything below. Both chips wait for the SPLC780's clear. */
static void the_hd44780_and_splc780_follow_their_listing(void **state) {
    static const line_t start[] = {
        {NOTHING, 120000}, {0x38, 4100}, {0x38, 4100}, {0x38, 100}, {0x38, 0}, {0x38, 0}, {0x08, 0},
        {0x01, 4100}, {0x06, 0}, {0x0C, 0}, {0x80, 0}, {DATA | 'a', 0}, {END, 0}};
    static const line_t heal[] = {
        {NOTHING, 0}, {0x38, 4100}, {0x38, 100}, {0x38, 0}, {0x38, 0}, {0x02, 4100}, {0x06, 0},
        {0x0C, 0}, {END, 0}};
    panel_t hd44780 = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL8);
    panel_t splc780 = panel_plain(2, 16, CONTROLLER_SPLC780, BUS_PARALLEL8);
    assert_starts_and_heals(&hd44780, start, heal);
    assert_starts_and_heals(&splc780, start, heal);
}

static void the_rw1063_follows_its_listing(void **state) {
    static const line_t start[] = {
        {NOTHING, 120000}, {0x38, 1080}, {0x38, 100}, {0x08, 100}, {0x01, 10000}, {0x06, 100},
        {0x0C, 0}, {0x80, 0}, {DATA | 'a', 0}, {END, 0}};
    static const line_t heal[] = {
        {NOTHING, 0}, {0x38, 0}, {0x02, 1080}, {0x06, 0}, {0x0C, 0}, {END, 0}};
    assert_starts_and_heals(panel_named("MC22005A6W"), start, heal);
}

static void assert_st7032_listing(uint8_t volts, uint8_t contrast, uint8_t power,
                                  uint8_t follower) {
    const line_t start[] = {
        {NOTHING, 0}, {RESET_LOW, 80100}, {RESET_HIGH, 40000}, {0x38, 1180}, {0x39, 0}, {0x14, 0},
        {contrast, 0}, {power, 0}, {follower, 200000}, {0x38, 0}, {0x01, 1180}, {0x06, 0},
        {0x0C, 0}, {0x80, 0}, {DATA | 'a', 0}, {END, 0}};
    const line_t heal[] = {
        {NOTHING, 0}, {0x39, 0}, {0x14, 0}, {contrast, 0}, {power, 0}, {follower, 0}, {0x38, 0},
        {0x02, 1180}, {0x06, 0}, {0x0C, 0}, {END, 0}};
    panel_t panel = panel_plain(2, 16, CONTROLLER_ST7032, BUS_SPI);
    panel.volts = volts;
    assert_starts_and_heals(&panel, start, heal);
}

// clang-format on

static void the_st7032_follows_the_modules_listing_at_each_supply(void **state) {
    assert_st7032_listing(3, 0x74, 0x54, 0x6F);
    assert_st7032_listing(5, 0x79, 0x50, 0x6C);
}

static uint64_t busy_until_ns;

static bool read_flag(void *context) {
    return rig.sim.now_ns < busy_until_ns;
}

static void start_with_flag(void) {
    panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PARALLEL8);
    panel.busy_flag = true;
    rig_start(&rig, &panel, &rig_plain);
    rig.sim.board.write = write_at_once;
    rig.sim.board.read_busy = read_flag;
    heard_count = 0;
    busy_until_ns = 0;
    rig_show(&rig, "ab", "");
}

static void the_counter_gets_8_us_after_the_flag_has_fallen(void **state) {
    start_with_flag();
    rig_settle(&rig);
    assert_int_equal(heard[heard_count - 2].sent, DATA | 'a');
    assert_in_range(heard[heard_count - 1].at_us - heard[heard_count - 2].at_us, 9, 20);
}

static void the_flag_may_stay_high_for_10_ms(void **state) {
    for (uint64_t busy_us = 9990; busy_us <= 10090; busy_us += 100) {
        start_with_flag();
        busy_until_ns = rig.sim.now_ns + busy_us * 1000;
        rig_run_ms(&rig, 20);
        assert_int_equal(fascia_display_status(&rig.display),
                         busy_us < 10000 ? FASCIA_OK : FASCIA_ERROR);
    }
}

static uint64_t counter_still_ns;
static unsigned data_strobes;

/* E is P2 and RS is P0. E is high for one byte, so it falls with the next. */
static void check_strobes(void *context, const transfer_t *transfer) {
    for (unsigned i = 1; i < transfer->count; i++) {
        if (transfer->bytes[i - 1] & 0x04) {
            uint64_t fall_ns = transfer_latch_ns(transfer, i);
            assert_true(fall_ns >= counter_still_ns);
            if ((transfer->bytes[i] & 0x01) && ++data_strobes % 2 == 0) {
                counter_still_ns = fall_ns + 53000 + 7900;
            }
        }
    }
}

/* At 320 kHz, two bytes take 56 us: enough for the instruction, but not for the counter. */
static void a_backpack_waits_for_the_counter_too(void **state) {
    panel_t panel = panel_plain(2, 16, CONTROLLER_HD44780, BUS_PCF8574);
    panel.clock_hz = 320000;
    rig_start(&rig, &panel, &rig_plain);
    rig.sim.on_transfer = check_strobes;
    rig_show(&rig, "abcd", "");
    rig_settle(&rig);
    assert_int_equal(data_strobes, 8);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_hd44780_and_splc780_follow_their_listing),
        cmocka_unit_test(the_rw1063_follows_its_listing),
        cmocka_unit_test(the_st7032_follows_the_modules_listing_at_each_supply),
        cmocka_unit_test(the_counter_gets_8_us_after_the_flag_has_fallen),
        cmocka_unit_test(the_flag_may_stay_high_for_10_ms),
        cmocka_unit_test(a_backpack_waits_for_the_counter_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
