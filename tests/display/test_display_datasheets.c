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

/* D0-D3, then four zeros. */
static unsigned nibble_of(uint8_t byte) {
    static const uint8_t reversed[] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
    assert_int_equal(byte & 0x0F, 0);
    return reversed[byte >> 4];
}

static fascia_status_t write_at_once(void *context, uint8_t rs, const uint8_t *bytes,
                                     uint8_t count) {
    switch (rig.sim.emulator.panel.bus == BUS_SPI ? rig.sim.emulator.panel.controller : 0) {
    case CONTROLLER_AIP31068: /* RS, D7-D0 */
        assert_int_equal(count, 2);
        hear(bytes[0] << 1 | bytes[1] >> 7);
        break;
    case CONTROLLER_WS0010: /* RS, R/W, D7-D0 */
        assert_true(count == 2 && !(bytes[0] & 0x40));
        hear((bytes[0] & 0x80) << 1 | (bytes[0] & 0x3F) << 2 | bytes[1] >> 6);
        break;
    case CONTROLLER_US2066:
        assert_true(count == 3 && (bytes[0] == 0xF8 || bytes[0] == 0xFA));
        hear((bytes[0] == 0xFA ? DATA : 0) | nibble_of(bytes[1]) | nibble_of(bytes[2]) << 4);
        break;
    default:
        assert_in_range(count, 1, rig.sim.emulator.panel.bus == BUS_PARALLEL4 ? 2 : 1);
        hear((rs ? DATA : 0) | (count == 2 ? bytes[0] << 4 | bytes[1] : bytes[0]));
    }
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
    static const uint32_t command_us[] = {
        [CONTROLLER_HD44780] = 53, [CONTROLLER_SPLC780] = 100, [CONTROLLER_RW1063] = 27,
        [CONTROLLER_ST7032] = 29,  [CONTROLLER_AIP31068] = 56, [CONTROLLER_ST7036] = 58,
        [CONTROLLER_US2066] = 90,  [CONTROLLER_WS0010] = 90};
    controller_t controller = rig.sim.emulator.panel.controller;
    bool counter_lags = controller == CONTROLLER_HD44780 && (sent & DATA);
    if (controller == CONTROLLER_AIP31068 && sent >> 8 == DATA >> 8) {
        return 62;
    }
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
                        least_us + least_us / 100 + 1000);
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
#pragma GCC diagnostic ignored "-Wmissing-field-initializers" /* a line with no pause */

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

static void the_aip31068_follows_its_listing(void **state) {
    static const line_t start[] = {
        {NOTHING, 120000}, {0x38, 2180}, {0x38, 0}, {0x08, 0}, {0x01, 2180}, {0x06, 0}, {0x0C, 0},
        {0x80, 0}, {DATA | 'a', 0}, {END, 0}};
    static const line_t heal[] = {
        {NOTHING, 0}, {0x38, 0}, {0x02, 2180}, {0x06, 0}, {0x0C, 0}, {END, 0}};
    panel_t panel = panel_plain(2, 16, CONTROLLER_AIP31068, BUS_SPI);
    assert_starts_and_heals(&panel, start, heal);
}

static void assert_dogm_listing(const char *module, uint8_t volts, const char *listing) {
    const uint8_t *b = (const uint8_t *)listing;
    const line_t start[] = {
        {NOTHING, 0}, {RESET_LOW, 80100}, {RESET_HIGH, 40000}, {b[5], 2360}, {b[0], 0}, {b[1], 0},
        {b[2], 0}, {b[3], 200000}, {b[4], 0}, {b[5], 0}, {0x08, 0}, {0x01, 2360}, {0x06, 0},
        {0x0C, 0}, {0x80, 0}, {DATA | 'a', 0}, {END, 0}};
    const line_t heal[] = {
        {NOTHING, 0}, {b[0], 0}, {b[1], 0}, {b[2], 0}, {b[3], 0}, {b[4], 0}, {b[5], 0},
        {0x02, 2360}, {0x06, 0}, {0x0C, 0}, {END, 0}};
    panel_t panel = *panel_named(module);
    panel.volts = volts;
    assert_starts_and_heals(&panel, start, heal);
}

static void the_st7036_follows_each_dogm_listing(void **state) {
    assert_dogm_listing("DOGM081", 3, "\x31\x14\x55\x6D\x7C\x30");
    assert_dogm_listing("DOGM081", 5, "\x31\x1C\x51\x6A\x74\x30");
    assert_dogm_listing("DOGM162", 3, "\x39\x14\x55\x6D\x78\x38");
    assert_dogm_listing("DOGM162", 5, "\x39\x1C\x52\x69\x74\x38");
    assert_dogm_listing("DOGM163", 3, "\x39\x15\x55\x6E\x72\x38");
    assert_dogm_listing("DOGM163", 5, "\x39\x1D\x50\x6C\x7C\x38");
}

/* Newhaven's listing, after 78 78 28, and with no scroll (80), no fade (23 00) and entry mode. */
static void assert_us2066_listing(uint8_t volts, unsigned regulator, rom_t rom, unsigned rom_bits) {
#define US2066_REGULATOR {0x78}, {0x28}, {0x2A}, {0x71}, {DATA | regulator}, {0x28}
#define US2066_SETTINGS {0x2A}, {0x79}, {0xD5}, {0x70}, {0x78}, {0x09}, {0x06}, {0x80}, {0x72},    \
    {DATA | rom_bits}, {0x2A}, {0x79}, {0xDA}, {0x10}, {0xDC}, {0x00}, {0x81}, {0x7F}, {0xD9},     \
    {0xF1}, {0xDB}, {0x40}, {0x23}, {0x00}, {0x78}, {0x28}
    const line_t start[] = {
        {NOTHING}, {RESET_LOW, 80003}, {RESET_HIGH, 40000}, {0x78, 4000}, US2066_REGULATOR, {0x08},
        US2066_SETTINGS, {0x01, 4000}, {0x06}, {0x0C}, {0x80}, {DATA | 'a'}, {END}};
    const line_t heal[] = {
        {NOTHING}, {0x78}, US2066_REGULATOR, US2066_SETTINGS, {0x02, 4000}, {0x06}, {0x0C}, {END}};
    panel_t panel = panel_plain(4, 20, CONTROLLER_US2066, BUS_SPI);
    panel.volts = volts;
    panel.rom = rom;
    assert_starts_and_heals(&panel, start, heal);
}

static void the_us2066_follows_newhavens_listing(void **state) {
    assert_us2066_listing(3, 0x00, ROM_US2066_A, 0x00);
    assert_us2066_listing(5, 0x5C, ROM_US2066_B, 0x04);
    assert_us2066_listing(5, 0x5C, ROM_US2066_C, 0x08);
}

/* On four bits, a lone nibble is heard as a number below 10 hex. */
static void the_ws0010_follows_its_listing_and_its_recovery(void **state) {
#define WS0010_START {0x08}, {0x17, 3000}, {0x01, 9300}, {0x02, 9300}, {0x06}, {0x0C}, {0x80},     \
    {DATA | 'a'}, {END}
#define WS0010_HEAL {0x17, 3000}, {0x02, 9300}, {0x06}, {0x0C}, {END}
#define WS0010_RECOVERY {0}, {0}, {0}, {0}, {0}, {2}
    static const line_t start[] = {
        {NOTHING, 580000}, {0}, WS0010_RECOVERY, {0x2A, 9300}, WS0010_RECOVERY, {0x2A},
        WS0010_START};
    static const line_t heal[] = {{NOTHING}, WS0010_RECOVERY, {0x2A}, WS0010_HEAL};
    panel_t panel = *panel_named("WEH001602A");
    panel.rom = ROM_CYRILLIC;
    assert_starts_and_heals(&panel, start, heal);

    static const line_t spi_start[] = {{NOTHING, 580000}, {0x3B, 9300}, {0x3B}, WS0010_START};
    static const line_t spi_heal[] = {{NOTHING}, {0x28}, {0x3B}, WS0010_HEAL};
    panel = panel_plain(2, 16, CONTROLLER_WS0010, BUS_SPI);
    panel.rom = ROM_EUROPEAN;
    assert_starts_and_heals(&panel, spi_start, spi_heal);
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
        cmocka_unit_test(the_aip31068_follows_its_listing),
        cmocka_unit_test(the_st7036_follows_each_dogm_listing),
        cmocka_unit_test(the_us2066_follows_newhavens_listing),
        cmocka_unit_test(the_ws0010_follows_its_listing_and_its_recovery),
        cmocka_unit_test(the_counter_gets_8_us_after_the_flag_has_fallen),
        cmocka_unit_test(the_flag_may_stay_high_for_10_ms),
        cmocka_unit_test(a_backpack_waits_for_the_counter_too),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
