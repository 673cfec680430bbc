/* `fascia settings` and the EEPROM of the bath's firmware, under simavr. */
#include "tests/support/shell.h"
#include "tools/benchmark/avr_sim.h"
#include "tools/output/memory_stream.h"

#define SETTINGS "fascia settings '" SOURCE_DIR "/examples/bath/bath.yaml' "

enum { MS = 1000, CONSOLE_JUMPER = 4 };

static avr_sim_t sim;
static memory_stream_t heard;

static void pass_ms(uint32_t ms) {
    assert_true(avr_sim_run_us(&sim, (uint64_t)ms * MS));
}

static const char *answer_to(const char *lines) {
    fflush(heard.file);
    const size_t before = heard.length;
    avr_sim_type(&sim, lines);
    pass_ms(100);
    fflush(heard.file);
    return heard.bytes + before;
}

static void restart(void) {
    avr_sim_power_cycle(&sim);
    avr_sim_listen(&sim, heard.file);
    pass_ms(300);
}

/* avr-objcopy stands in for the programmer, so that each side reads the other's Intel HEX. */
static int program_a_unit(void **state) {
    const panel_t panel = panel_plain(4, 20, CONTROLLER_HD44780, BUS_PARALLEL4);
    shell_enter(state);
    shell_output(SETTINGS "--size %d --set serial=B0412 --set trim=-0.3 --set target=57.5 "
                          "--set soak=2h -o unit.hex && "
                          "avr-objcopy -I ihex -O binary unit.hex unit.bin",
                 AVR_EEPROM_BYTES);
    assert_true(avr_sim_open(&sim, BUILD_DIR "/avr/bath_avr.elf", &panel));
    FILE *file = fopen("unit.bin", "rb");
    assert_int_equal(fread(avr_sim_eeprom(&sim), 1, AVR_EEPROM_BYTES, file), AVR_EEPROM_BYTES);
    fclose(file);
    (void)memory_stream_open(&heard);
    avr_sim_drive(&sim, 'C', CONSOLE_JUMPER, false);
    restart();
    return 0;
}

static int power_off(void **state) {
    avr_sim_close(&sim);
    (void)memory_stream_close(&heard, shell_arena());
    return 0;
}

static shell_result_t read_dump(void) {
    FILE *file = fopen("dump.bin", "wb");
    assert_int_equal(fwrite(avr_sim_eeprom(&sim), 1, AVR_EEPROM_BYTES, file), AVR_EEPROM_BYTES);
    assert_int_equal(fclose(file), 0);
    return shell_run("avr-objcopy -I binary -O ihex dump.bin dump.hex && " SETTINGS
                     "--read dump.hex");
}

static void the_image_loads_and_what_is_then_saved_reads_back(void **state) {
    assert_string_equal(answer_to("get target\rget soak\r"), "target = 57.5\r\nsoak = 2:00:00\r\n");
    assert_string_equal(answer_to("set target 61.5\r"), "ok\r\n");
    pass_ms(2600);
    const shell_result_t result = read_dump();
    assert_string_equal(result.err, "");
    assert_holds(result.out, "# Save 2, ");
    assert_holds(result.out, "Whole records: 2.\ntarget = 61.5\nsoak = 2:00:00\n");
    assert_holds(result.out, "trim = -0.3\nserial = \"B0412\"\n");
}

static void a_save_that_loses_its_power_is_named(void **state) {
    enum { WRITTEN_BYTES = 20, LONGEST_WAIT_US = 3000 * MS };
    const uint8_t *eeprom = avr_sim_eeprom(&sim);
    const size_t record_bytes = eeprom[3];
    assert_string_equal(answer_to("set target 61.5\r"), "ok\r\n");
    for (uint32_t us = 0; eeprom[record_bytes + WRITTEN_BYTES] == 0xFF; us += 100) {
        assert_true(us < LONGEST_WAIT_US && avr_sim_run_us(&sim, 100));
    }
    restart();
    assert_string_equal(answer_to("get target\r"), "target = 57.5\r\n");
    const shell_result_t result = read_dump();
    assert_refused(result, 0, "the number 2 was cut short or damaged; that save is lost");
    assert_holds(result.out, "# Save 1, at 0x0000. Whole records: 1.\ntarget = 57.5\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_image_loads_and_what_is_then_saved_reads_back,
                                        program_a_unit, power_off),
        cmocka_unit_test_setup_teardown(a_save_that_loses_its_power_is_named, program_a_unit,
                                        power_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
