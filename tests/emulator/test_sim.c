#include "tests/support/naive_driver.h"
#include "tests/support/ui.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static sim_t sim;
static char text[2048];

static void power_on(bus_t bus) {
    panel_t panel = panel_plain(2, 16, CONTROLLER_RW1063, bus);
    sim_init(&sim, &panel, 1);
}

static void start(bus_t bus) {
    naive_start(&sim, panel_plain(2, 16, CONTROLLER_RW1063, bus), 1);
}

static fascia_status_t put(uint8_t target, const char *bytes) {
    return sim.board.write(&sim, target, (const uint8_t *)bytes, strlen(bytes));
}

static const char *trace_of(bus_t bus, uint8_t target, const char *bytes) {
    power_on(bus);
    sim.trace = fmemopen(text, sizeof text, "w");
    sim_advance_us(&sim, 120000);
    put(target, bytes);
    sim_trace_mark(&sim, "show");
    assert_int_equal(fclose(sim.trace), 0);
    return text;
}

static void the_trace_has_each_transfer_at_its_start(void **state) {
    /* Three bytes of nine bits, a start and a stop, at 10 us each. */
    assert_string_equal(trace_of(BUS_I2C, 0x3C, "\x80\x38"),
                        "120000 i2c 100000 3C 80 38\n120290 show\n");
    assert_string_equal(trace_of(BUS_SPI, 1, "AB"), "120000 spi 1000000 1 41 42\n120016 show\n");
    assert_string_equal(trace_of(BUS_PARALLEL4, 1, "\x04\x0A"),
                        "120000 par 1 4\n120001 par 1 A\n120002 show\n");
    assert_string_equal(trace_of(BUS_PARALLEL8, 0, "\x0C"), "120000 par 0 0C\n120001 show\n");
}

static void the_clock_wraps_from_where_it_was_set(void **state) {
    power_on(BUS_SPI);
    sim.clock_start_us = UINT32_MAX - 9;
    sim.board.delay_us(&sim, 15);
    assert_int_equal(sim.board.now_us(&sim), 5);
}

static void a_slow_processor_takes_time_to_reach_each_reading_of_the_clock(void **state) {
    power_on(BUS_SPI);
    assert_int_equal(sim.board.now_us(&sim), 0);
    sim.work_us = 300;
    assert_int_equal(sim.board.now_us(&sim), 300);
    assert_int_equal(sim.board.now_us(&sim), 600);
}

/* Returns the poll calls that it takes to draw the second item's cursor and the last row. */
static int polls_for_a_frame(rig_t *rig) {
    int polls = 0;
    assert_true(fascia_ui_post(rig->ui, FASCIA_EVENT_DOWN));
    do {
        (void)rig_poll(rig);
        assert_true(++polls < 100);
    } while (fascia_screen_row(&rig->ui->display, 1)[0] != '>' ||
             fascia_screen_row(&rig->ui->display, 3)[1] != 'D');
    return polls;
}

static void a_slow_processor_spreads_a_frame_over_poll_calls(void **state) {
    static const char yaml[] =
        ON_4X20 "values: [{id: lit, type: toggle, default: true}]\n"
                "menus: [{id: main, items: [{label: A, action: a, visible_if: lit},\n"
                "  {label: B, action: a}, {label: C, action: a}, {label: D, action: a}]}]\n";
    assert_int_equal(polls_for_a_frame(ui_open(yaml)), 1);
    rig_t *rig = ui_open(yaml);
    ui_slow_down();
    assert_true(polls_for_a_frame(rig) >= 4); /* a call for each row */
    assert_glass(" A                  ", ">B                  ", " C                  ",
                 " D                  ");
    assert_int_equal(rig->sim.emulator.violations.count, 0);
}

static void a_background_transfer_keeps_the_bus_busy_until_it_ends(void **state) {
    start(BUS_I2C);
    sim.background = true;
    assert_int_equal(put(0x3C, "\x40x"), FASCIA_OK);
    sim_advance_us(&sim, 289);
    assert_int_equal(put(0x3C, "\x40y"), FASCIA_BUSY);
    assert_int_equal(sim.emulator.chip.ddram[0], ' ');
    sim_advance_us(&sim, 1);
    assert_int_equal(sim.emulator.chip.ddram[0], 'x');
    assert_int_equal(put(0x3C, "\x40y"), FASCIA_OK);
}

static void traffic_is_counted(void **state) {
    start(BUS_I2C);
    sim.emulator.counters = (emulator_counters_t){0};
    put(0x3C, "\x80\x85\x40xyz");
    naive_command(&sim, 0x01);
    assert_int_equal(sim.emulator.counters.instructions, 2);
    assert_int_equal(sim.emulator.counters.data_bytes, 3);
    assert_int_equal(sim.emulator.counters.clears, 1);
    assert_int_equal(sim.emulator.counters.bus_bytes, 7 + 3);
}

static void a_lost_strobe_slips_the_nibble_phase(void **state) {
    start(BUS_PARALLEL4);
    sim_inject(&sim, SIM_LOSE_STROBE);
    put(1, "\x04");
    put(1, "\x05\x06");
    assert_int_equal(sim.emulator.chip.ddram[0], 0x56);
}

static void a_flip_changes_one_bit_once(void **state) {
    start(BUS_SPI);
    sim_inject(&sim, SIM_FLIP_BIT);
    put(1, "A");
    sim_advance_us(&sim, 100);
    put(1, "A");
    assert_int_equal(__builtin_popcount(sim.emulator.chip.ddram[0] ^ 'A'), 1);
    assert_int_equal(sim.emulator.chip.ddram[1], 'A');
}

static void faults_in_the_chip_change_its_state(void **state) {
    const sim_fault_t faults[] = {SIM_EXTRA_STROBE, SIM_RESET_CONTROLLER, SIM_POWER_CYCLE,
                                  SIM_CORRUPT};
    for (size_t i = 0; i < sizeof faults / sizeof faults[0]; i++) {
        start(BUS_SPI);
        chip_t before = sim.emulator.chip;
        sim_inject(&sim, faults[i]);
        assert_memory_not_equal(&sim.emulator.chip, &before, sizeof before);
    }
}

static void only_a_plugged_module_at_its_address_answers(void **state) {
    start(BUS_I2C);
    assert_int_equal(put(0x3D, "\x40x"), FASCIA_ERROR);
    sim_inject(&sim, SIM_REFUSE_TRANSFER);
    assert_int_equal(put(0x3C, "\x40x"), FASCIA_ERROR);
    assert_int_equal(put(0x3C, "\x40x"), FASCIA_OK);
    sim_inject(&sim, SIM_UNPLUG);
    assert_int_equal(put(0x3C, "\x40x"), FASCIA_ERROR);
    sim_inject(&sim, SIM_REPLUG);
    assert_int_equal(put(0x3C, "\x40x"), FASCIA_OK);
    assert_int_equal(sim.emulator.violations.first.kind, VIOLATION_POWER_ON_WAIT);
}

/* Sends two transfers back to back, and returns the last word of each of sigrok's annotations. */
static const char *decoded(panel_t panel, uint8_t target, const char *decoder) {
    char path[] = BUILD_DIR "/trace-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    vcd_t vcd;
    vcd_begin(&vcd, file, panel.bus);
    sim_init(&sim, &panel, 1);
    sim.vcd = &vcd;
    sim_advance_us(&sim, 100);
    put(target, "\x80\xA5\x01");
    put(target, "\xFF\x7E");
    vcd_end(&vcd);
    assert_int_equal(fclose(file), 0);

    char command[1024];
    (void)snprintf(command, sizeof command,
                   "sigrok-cli -I vcd -i '%s' %s | awk '$NF != \"Write\" {printf \"%%s \", $NF}'",
                   path, decoder);
    FILE *output = popen(command, "r");
    text[fread(text, 1, sizeof text - 1, output)] = '\0';
    assert_int_equal(pclose(output), 0);
    unlink(path);
    return text;
}

static void sigrok_decodes_i2c_to_the_same_bytes(void **state) {
    panel_t panel = *panel_named("RC1602B5");
    for (; panel.clock_hz <= 400000; panel.clock_hz *= 4) {
        assert_string_equal(
            decoded(panel, 0x3C,
                    "-P i2c:scl=scl:sda=sda -A i2c=address-write:data-write:nack:stop"),
            "3C 80 A5 01 Stop 3C FF 7E Stop ");
    }
}

static void sigrok_decodes_spi_to_the_same_bytes(void **state) {
    panel_t panel = *panel_named("MC22005A6W");
    for (; panel.clock_hz <= 2000000; panel.clock_hz *= 2) {
        assert_string_equal(
            decoded(panel, 1, "-P spi:clk=sck:mosi=mosi:cs=cs:cpol=1:cpha=1 -A spi=mosi-data"),
            "80 A5 01 FF 7E ");
    }
}

/* Each data line is read as a serial one that E clocks: d4 has bit 0 of each nibble, d7 bit 3. */
static void sigrok_decodes_strobes_to_the_same_bits(void **state) {
    assert_string_equal(decoded(*panel_named("MC11609A6W"), 1,
                                "-P spi:clk=e:mosi=d4:miso=d7:cpha=1:wordsize=5 "
                                "-A spi=mosi-data:miso-data"),
                        "03 0E ");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_trace_has_each_transfer_at_its_start),
        cmocka_unit_test(the_clock_wraps_from_where_it_was_set),
        cmocka_unit_test(a_slow_processor_takes_time_to_reach_each_reading_of_the_clock),
        cmocka_unit_test(a_slow_processor_spreads_a_frame_over_poll_calls),
        cmocka_unit_test(a_background_transfer_keeps_the_bus_busy_until_it_ends),
        cmocka_unit_test(traffic_is_counted),
        cmocka_unit_test(a_lost_strobe_slips_the_nibble_phase),
        cmocka_unit_test(a_flip_changes_one_bit_once),
        cmocka_unit_test(faults_in_the_chip_change_its_state),
        cmocka_unit_test(only_a_plugged_module_at_its_address_answers),
        cmocka_unit_test(sigrok_decodes_i2c_to_the_same_bytes),
        cmocka_unit_test(sigrok_decodes_spi_to_the_same_bytes),
        cmocka_unit_test(sigrok_decodes_strobes_to_the_same_bits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
