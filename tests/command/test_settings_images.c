/* `fascia settings`. The expected bytes are put together from docs/settings-format.md. */
#include "drivers/emulator/memory.h"
#include "tests/settings/written.h"
#include "tests/support/shell.h"
#include "tests/support/ui.h"

#include <fascia/paged_storage.h>

#define HEAD "fascia: 1\nname: oven\ndisplay: {module: RC1602B5}\nhome: main\n"
#define TARGET "- {id: target, type: number, max: 95, decimals: 1, step: 0.5, persist: true}\n"

/* A record of this UI has 9 + (5 + 2) + (5 + 4) + 4 bytes. */
static const char small_ui[] = HEAD "lists: [{id: main}]\nvalues:\n" TARGET
                                    "- {id: name, type: text, length: 4, persist: true}\n"
                                    "- {id: light, type: toggle}\n";

enum { RECORD = 29, TARGET_AT = 14 };

static const char large_ui[] =
    HEAD "lists: [{id: main, on_enter: {set: first = off}}]\nvalues:\n"
         "- {id: low, type: number, max: high, persist: true}\n"
         "- {id: high, type: number, min: low, max: 90, default: 20, persist: true}\n"
         "- {id: mode, type: choice, options: [Bake, Grill], persist: true}\n"
         "- {id: trim, type: number, min: -9, max: 9, per: mode, persist: true}\n"
         "- {id: probe, type: number, max: 9, optional: true, default: 3, persist: true}\n"
         "- {id: due, type: date, persist: true}\n- {id: host, type: ipv4, persist: true}\n"
         "- {id: owner, type: text, length: 8, charset: latin1, persist: true}\n"
         "- {id: first, type: toggle, default: on, persist: true}\n";

static const char limits_ui[] =
    HEAD "lists: [{id: main}]\nvalues:\n"
         "- {id: run, type: duration, seconds: off, persist: true}\n"
         "- {id: wake, type: time, min: 06:00, step: 15min, persist: true}\n"
         "- {id: top, type: number, max: 9, default: 9, persist: true}\n"
         "- {id: level, type: number, max: top, default: 7, persist: true}\n";

static uint8_t chip[256];

static int enter(void **state) {
    shell_enter(state);
    shell_save("ui.yaml", small_ui);
    shell_save("large.yaml", large_ui);
    shell_save("limits.yaml", limits_ui);
    memset(chip, 0xFF, sizeof chip);
    return 0;
}

static void put_record(size_t place, uint32_t sequence, uint16_t tenths) {
    const uint8_t entries[] = {KEY_TARGET, 0x02, 0x04, tenths & 0xFF, tenths >> 8, KEY_NAME,
                               0x04,       0x1C, 'A',  '7',           0,           0};
    assert_int_equal(write_record(chip + place * RECORD, sequence, entries, sizeof entries),
                     RECORD);
}

static void save_bytes(const char *path, const uint8_t *bytes, size_t count) {
    FILE *file = fopen(path, "wb");
    assert_int_equal(fwrite(bytes, 1, count, file), count);
    assert_int_equal(fclose(file), 0);
}

static size_t load_bytes(const char *path, uint8_t *bytes, size_t room) {
    FILE *file = fopen(path, "rb");
    const size_t count = fread(bytes, 1, room, file);
    fclose(file);
    return count;
}

static shell_result_t read_chip(void) {
    save_bytes("dump.bin", chip, sizeof chip);
    return shell_run("fascia settings ui.yaml --read dump.bin");
}

static void an_eeprom_image_is_one_record_and_then_blank(void **state) {
    shell_output("fascia settings ui.yaml --size 256 --set target=57.5 --set name=A7 -o made.bin");
    put_record(0, 1, 575);
    save_bytes("wanted.bin", chip, sizeof chip);
    shell_output("cmp made.bin wanted.bin");
    assert_string_equal(shell_output("fascia settings ui.yaml --read - <made.bin"),
                        "# Save 1, at 0x0000. Whole records: 1.\ntarget = 57.5\nname = \"A7\"\n");
}

static void objcopy_agrees_on_intel_hex_across_a_64k_boundary(void **state) {
    shell_output("fascia settings ui.yaml --size 100 --set name=A7 -o made.bin");
    shell_output(
        "fascia settings ui.yaml --size 100 --set name=A7 -o made.hex --address 0x800FFF5");
    shell_output("objcopy -I ihex -O binary made.hex back.bin && cmp made.bin back.bin");
    assert_holds(shell_load("made.hex"), ":020000040800F2\n:0BFFF500FA5C011D00");
    /* It writes segments for the second address, and a start address for both. */
    const char *addresses[] = {"0x800FFF5", "0x1FFF5"};
    for (size_t i = 0; i < 2; i++) {
        shell_output("objcopy -I binary -O ihex --change-addresses %s made.bin its.hex",
                     addresses[i]);
        const char *out = shell_output("fascia settings ui.yaml --read its.hex");
        assert_holds(out, addresses[i]);
        assert_holds(out, "name = \"A7\"\n");
    }
}

/* Puts the image on a blank chip, as a programmer does. The UI must load it, and save after it. */
static void assert_serves(const char *flags, uint32_t erase_size, uint16_t write_size,
                          size_t image_bytes) {
    enum { SIZE = 8192 };
    static uint8_t bytes[SIZE + 1], page[256];
    shell_output("fascia settings ui.yaml --size %d %s --set target=12 -o made.bin", SIZE, flags);
    assert_int_equal(load_bytes("made.bin", bytes, sizeof bytes), image_bytes);
    memory_t *memory = memory_new(SIZE, erase_size, write_size > 32 ? 1 : write_size);
    assert_int_equal(memory_program(memory, 0, bytes, image_bytes), FASCIA_OK);
    const fascia_paged_chip_t paged_chip = {
        memory->storage.read, memory_program, memory->storage.erase, memory, page, SIZE,
        erase_size,           write_size};
    fascia_paged_storage_t paged;
    const rig_t *rig = ui_open(small_ui);
    assert_int_equal(fascia_settings_load(
                         rig->ui, write_size > 32 ? fascia_paged_storage_init(&paged, &paged_chip)
                                                  : &memory->storage),
                     FASCIA_LOAD_OK);
    play("expect target == 12\nset target 13\nwait 3s");
    assert_int_equal(memory->misuses, 0);
    save_bytes("dump.bin", memory->bytes, SIZE);
    memory_free(memory);
    assert_holds(shell_output("fascia settings ui.yaml --read dump.bin"),
                 "Whole records: 2.\ntarget = 13.0\n");
}

static void each_kind_of_chip_loads_its_image_and_saves_after_it(void **state) {
    assert_serves("", 0, 1, 8192);
    assert_serves("--write-size 64", 0, 64, 8192);
    assert_serves("--erase-size 2048 --write-size 8", 2048, 8, 32);
    assert_serves("--erase-size 4096 --write-size 256", 4096, 256, 256);
}

static void every_type_is_set_as_it_is_read(void **state) {
    shell_output("fascia settings large.yaml --size 512 -o made.eep --set low=60 --set high=70 "
                 "--set mode=grill --set 'trim[Bake] = -4' --set probe=unset --set due=2031-02-28 "
                 "--set host=192.168.1.20 --set 'owner=\"é \\\"=\\\\ \"'");
    assert_holds(shell_output("fascia settings large.yaml --read made.eep"),
                 ".\nlow = 60\nhigh = 70\nmode = Grill\ntrim[Bake] = -4\ntrim[Grill] = 0\n"
                 "probe = unset\ndue = 2031-02-28\nhost = 192.168.1.20\n"
                 "owner = \"é \\\"=\\\\ \"\nfirst = on\n");
}

static void a_setting_that_would_not_hold_writes_nothing(void **state) {
    static const char *const refusals[][2] = {
        {"ui.yaml --set target=96", "--set:1:8: error: 96 is outside the range of 'target'"},
        {"ui.yaml --set target=1,5", "--set:1:8: error: "},
        {"ui.yaml --set target=", "the setting of 'target' is missing"},
        {"ui.yaml --set target", "write this as ID=VALUE"},
        {"ui.yaml --set traget=1", "did you mean 'target'?"},
        {"ui.yaml --set light=on", "--set:1:1: error: 'light' is not saved"},
        {"ui.yaml --set name=A --set name=B", "'name' is set twice"},
        {"ui.yaml --set name=ABCDE", "this has 5 characters, and 'name' holds 4"},
        {"ui.yaml --set name=é", "'name' would load as \"e\": a character is not in its 'charset'"},
        {"ui.yaml --set target=1.2 --strict", "warning: 1.2 is not a whole number of steps of 0.5"},
        {"limits.yaml --set run=1:30 --strict",
         "warning: 0:01:30 is not a whole number of steps of 0:01:00"},
        {"limits.yaml --set wake=07:20 --strict",
         "warning: 07:20 is not a whole number of steps of 00:15 from 00:00"},
        {"limits.yaml --set top=3 --strict",
         "warning: 'level' follows its limit, and moves from 7 to 3"},
        {"large.yaml --set trim=1", "name an element, such as 'trim[Bake]'"},
        {"large.yaml --set low=21", "'low' would load as 20: its max is 'high'"},
        {"ui.yaml --size 57", "'--size 57' is too small: two records of 29 bytes need 58"},
        {"ui.yaml --erase-size 512 --write-size 4", "need 1024 on this chip"},
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) {
        assert_refused(shell_run("fascia settings --size 512 -o made.bin %s", refusals[i][0]), 1,
                       refusals[i][1]);
    }
    shell_output("test ! -e made.bin && fascia settings ui.yaml --size 58 -o made.bin");
    shell_save("ui.yaml", HEAD "lists: [{id: main}]\n");
    assert_refused(shell_run("fascia settings ui.yaml --read made.bin"), 1, "has 'persist: true'");
}

static void a_wrong_call_says_what_is_missing(void **state) {
    static const char *const refusals[][2] = {
        {"", "give '-o FILE' to write an image"},
        {"--read a --set name=A", "'--set' needs '-o FILE'"},
        {"-o a", "'--size BYTES' is missing"},
        {"-o a --size 1k", "'--size' takes 1 to 1048576"},
        {"-o a.hex --size 99 --address 08001000", "in hex after 0x, not '08001000'"},
        {"-o a.hex --size 99 --address 0xFFFFFFF0", "past the last address"},
        {"-o a.bin --size 99 --address 64", "a raw image has no address"},
        {"-o a.srec --size 99", "not 'a.srec'"},
        {"-o a --size 99 --write-size 3", "a power of two"},
        {"-o a --size 512 --erase-size 128", "flash needs '--write-size BYTES'"},
        {"-o a --size 512 --erase-size 4 --write-size 8", "a multiple of '--write-size'"},
        {"-o a.hex --size 512 --erase-size 128 --write-size 8 --address 64", "a multiple of '--e"},
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) {
        assert_refused(shell_run("fascia settings ui.yaml %s", refusals[i][0]), 2, refusals[i][1]);
    }
}

static void any_one_wrong_byte_is_found_with_what_it_lost(void **state) {
    put_record(0, 1, 100);
    for (size_t at = 0; at < RECORD; at++) {
        put_record(1, 2, 200);
        const uint8_t right = chip[RECORD + at];
        chip[RECORD + at] = right != 0xFF ? 0xFF : 0x7F;
        const shell_result_t result = read_chip();
        assert_refused(result, 0,
                       arena_format(shell_arena(),
                                    "dump.bin, 0x001D to 0x0039: save 2 has one wrong byte, %02X "
                                    "for %02X at 0x%04zX; that save is lost\n"
                                    "  note: it had target = 20.0\n",
                                    chip[RECORD + at], right, RECORD + at));
        assert_holds(result.out, "# Save 1, at 0x0000. Whole records: 1.\ntarget = 10.0\n");
    }
    assert_int_equal(shell_run("fascia settings ui.yaml --read dump.bin --strict").status, 1);
}

static void each_kind_of_damage_is_told_apart(void **state) {
    assert_holds(read_chip().out, "is blank, so the firmware uses the defaults.\ntarget = 0.0\n");
    for (uint32_t i = 0; i < 3; i++) {
        put_record(i, i + 1, 100 + 5 * i);
    }
    chip[TARGET_AT] = chip[TARGET_AT + 1] = 0x55;
    memset(&chip[2 * RECORD + 12], 0xFF, RECORD - 12);
    chip[200] = 0xEF;
    shell_result_t result = read_chip();
    assert_refused(result, 0,
                   "0x0000 to 0x001C: the record with the number 1 was cut short or damaged; a "
                   "later save has replaced it");
    assert_holds(result.err, "0x003A to 0x0045: the record with the number 3 was cut short or "
                             "damaged; that save is lost");
    assert_holds(result.err, "0x00C8 to 0x00C8: these bytes are in no record");
    assert_holds(result.out, "# Save 2, at 0x001D. Whole records: 1.\ntarget = 10.5\n");

    chip[RECORD + 2] = 2;
    uint32_t crc = 0;
    for (size_t i = 0; i < RECORD - 4; i++) {
        crc = fascia_crc32(crc, chip[RECORD + i]);
    }
    for (size_t i = 0; i < 4; i++) {
        chip[2 * RECORD - 4 + i] = (uint8_t)(crc >> 8 * i);
    }
    result = read_chip();
    assert_refused(result, 1, "'dump.bin' has no whole record, so the firmware uses the defaults");
    assert_holds(result.err, "0x001D to 0x0039: this record is in version 2 of the format");
    assert_string_equal(result.out, "");

    write_record(chip, 9, (const uint8_t[]){KEY_TARGET, 0x02, 0x04, 1}, 6);
    assert_refused(read_chip(), 1, "the entries of the newest record do not add up");
}

/* Records cross its pages, so most erases leave the end of one behind. */
static void healthy_flash_shows_no_damage_as_saves_go_round(void **state) {
    memory_t *memory = memory_new(288, 48, 4);
    const rig_t *rig = ui_open(small_ui);
    assert_int_equal(fascia_settings_load(rig->ui, &memory->storage), FASCIA_LOAD_BLANK);
    for (int save = 1; save <= 20; save++) {
        play(arena_format(shell_arena(), "set target %d\nwait 3s", save));
        save_bytes("dump.bin", memory->bytes, memory->storage.size);
        assert_holds(shell_output("fascia settings ui.yaml --read dump.bin"),
                     arena_format(shell_arena(), "target = %d.0\n", save));
    }
    memory_free(memory);
}

static void a_record_of_another_version_of_the_ui_is_marked(void **state) {
    write_record(chip, 1, (const uint8_t[]){KEY_GONE, 1, 0, 7, KEY_TARGET, 1, 0, 120}, 12);
    assert_holds(read_chip().out, "another version may have saved it.\n"
                                  "target = 95.0\nname = \"\"  # not from the record\n");
}

static void a_dump_is_copied_to_a_clean_image(void **state) {
    put_record(3, 40, 575);
    chip[0] = 1;
    save_bytes("dump.bin", chip, sizeof chip);
    shell_output("fascia settings ui.yaml --read dump.bin --size 256 --set name=B -o new.hex");
    assert_string_equal(shell_output("fascia settings ui.yaml --read new.hex"),
                        "# Save 1, at 0x0000. Whole records: 1.\ntarget = 57.5\nname = \"B\"\n");
    assert_refused(shell_run("fascia settings ui.yaml --read dump.bin --size 256 -o dump.bin"), 1,
                   "it is one of the inputs");
    assert_refused(shell_run("fascia settings ui.yaml --read dump.bin --size 64 -o none.bin"), 1,
                   "has no whole record");
    shell_output("test ! -e none.bin");
}

static void a_part_of_a_dump_can_be_picked(void **state) {
    put_record(0, 9, 100);
    put_record(4, 1, 200);
    save_bytes("dump.bin", chip, sizeof chip);
    assert_holds(shell_output("fascia settings ui.yaml --read dump.bin --address 100 --size 64"),
                 "# Save 1, at 0x0074.");
    assert_refused(shell_run("fascia settings ui.yaml --read dump.bin --size 512"), 0,
                   "has only 256 of the storage's 512 bytes");
    assert_refused(shell_run("fascia settings ui.yaml --read dump.bin --address 0x8000000"), 1,
                   "has nothing at 0x8000000; its data runs from 0x0000 to 0x00FF");
}

static void intel_hex_is_read_however_it_was_saved(void **state) {
    static const char *const filters[] = {"sed 's/$/\\r/'",
                                          "tr A-F a-f",
                                          "tr '\\n' '\\r'",
                                          "sed '1i# unit 7\n; s/^/  /; G'",
                                          "iconv -t UTF-16",
                                          "sed '1s/^/\\xEF\\xBB\\xBF/'",
                                          "grep -v ':10....00F\\{32\\}'"};
    shell_output("fascia settings ui.yaml --size 256 --set name=A7 -o made.hex");
    for (size_t i = 0; i < sizeof filters / sizeof *filters; i++) {
        assert_holds(shell_output("%s <made.hex | fascia settings ui.yaml --read -", filters[i]),
                     "name = \"A7\"\n");
    }
}

static void a_fault_in_intel_hex_has_its_place(void **state) {
    static const char *const refusals[][2] = {
        {":0100000001FE\n", "d.hex:1:1: error: the file is cut short"},
        {":0100000001FE\n:0100010002FD\n", "d.hex:2:12: error: the line's checksum should be FC"},
        {":01000000O1FE\n", "d.hex:1:10: error: this is not a hex digit"},
        {":0200000001FD\n", "with 2 bytes of data has 14 digits, and this has 12"},
        {":00000006FA\n", "d.hex:1:8: error: Intel HEX has the types 00 to 05, not 06"},
        {":0100000408F3\n", "a line of type 04 has 2 bytes of data, not 1"},
        {":00000001FF\n:0100000001FE\n", "d.hex:2:1: error: this comes after the end line"},
        {":0100000001FE\n:0100000002FD\n:00000001FF", "d.hex:2:1: error: an earlier line gave"},
        {":0100000001FE\n:020000040800F2\n:0100000001FE\n:00000001FF", "give its '--address'"},
        {"S00600004844521B\n", "d.hex:1:1: error: a line of Intel HEX starts with ':'"},
        {":00000001FF\n", "'d.hex' holds no data"},
        {"", "'d.hex' holds no data"},
    };
    for (size_t i = 0; i < sizeof refusals / sizeof *refusals; i++) {
        shell_save("d.hex", refusals[i][0]);
        assert_refused(shell_run("fascia settings ui.yaml --read d.hex"), 1, refusals[i][1]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(an_eeprom_image_is_one_record_and_then_blank, enter),
        cmocka_unit_test_setup(objcopy_agrees_on_intel_hex_across_a_64k_boundary, enter),
        cmocka_unit_test_setup(each_kind_of_chip_loads_its_image_and_saves_after_it, enter),
        cmocka_unit_test_setup(every_type_is_set_as_it_is_read, enter),
        cmocka_unit_test_setup(a_setting_that_would_not_hold_writes_nothing, enter),
        cmocka_unit_test_setup(a_wrong_call_says_what_is_missing, enter),
        cmocka_unit_test_setup(any_one_wrong_byte_is_found_with_what_it_lost, enter),
        cmocka_unit_test_setup(each_kind_of_damage_is_told_apart, enter),
        cmocka_unit_test_setup(healthy_flash_shows_no_damage_as_saves_go_round, enter),
        cmocka_unit_test_setup(a_record_of_another_version_of_the_ui_is_marked, enter),
        cmocka_unit_test_setup(a_dump_is_copied_to_a_clean_image, enter),
        cmocka_unit_test_setup(a_part_of_a_dump_can_be_picked, enter),
        cmocka_unit_test_setup(intel_hex_is_read_however_it_was_saved, enter),
        cmocka_unit_test_setup(a_fault_in_intel_hex_has_its_place, enter),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
