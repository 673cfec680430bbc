/* The Modbus server. Frames are in hex, without their CRC unless a test says so. "Application" and
 * "Serial" name sections of the two specifications: the protocol, V1.1b3, and the line, V1.02. */
#include "tests/remote/serving.h"
#include "tests/support/modbus_crc.h"

#include <stdlib.h>

#define AT(id, keys, access, number)                                                               \
    "{id: " id ", " keys ", remote: " access ", register: " number "}, "
#define NUMBER(keys) "type: number, " keys
#define ANY_WORD NUMBER("max: 65535")
#define STATION(values) SERVED(values, "modbus: 17")
#define ONE_WORD STATION(AT("v", ANY_WORD, "write", "1"))

typedef struct {
    uint8_t bytes[300];
    size_t count;
} frame_t;

static frame_t with_crc(frame_t frame) {
    const uint16_t crc = modbus_crc(frame.bytes, frame.count);
    frame.bytes[frame.count++] = (uint8_t)crc;
    frame.bytes[frame.count++] = (uint8_t)(crc >> 8);
    return frame;
}

static frame_t from_hex(const char *hex) {
    frame_t frame = {0};
    for (char *end; *hex != '\0'; hex = end) {
        frame.bytes[frame.count++] = (uint8_t)strtoul(hex, &end, 16);
    }
    return frame;
}

static const char *in_hex(const void *bytes, size_t count) {
    static char hex[1000];
    hex[0] = '\0';
    for (size_t i = 0; i < count; i++) {
        sprintf(hex + strlen(hex), i > 0 ? " %02X" : "%02X", ((const uint8_t *)bytes)[i]);
    }
    return hex;
}

static answer_t exchange(frame_t frame) {
    answer_t answer = {0};
    serial_port_exchange(rig, PROTOCOL_MODBUS, frame.bytes, frame.count, keep_byte, &answer);
    return answer;
}

static const char *without_crc(answer_t answer) {
    if (answer.count > 0) {
        assert_int_equal(modbus_crc((const uint8_t *)answer.bytes, answer.count), 0);
    }
    return in_hex(answer.bytes, answer.count > 0 ? answer.count - 2 : 0);
}

#define assert_answer(request, answer)                                                             \
    assert_string_equal(without_crc(exchange(with_crc(from_hex(request)))), answer)
#define assert_echo(request) assert_answer(request, request)

/* Serial 6.2.2 works this one out bit by bit. */
static void the_tests_crc_is_the_specifications(void **state) {
    assert_int_equal(modbus_crc((const uint8_t[]){0x02, 0x07}, 2), 0x1241);
}

/* Application 6.3, 6.4, 6.6 and 6.12. */
static void the_examples_of_the_specification_work(void **state) {
    serve(STATION(AT("a", ANY_WORD ", default: 555", "read", "107") AT("b", ANY_WORD, "read", "108")
                      AT("c", ANY_WORD ", default: 100", "read", "109")));
    assert_answer("11 03 00 6B 00 03", "11 03 06 02 2B 00 00 00 64");
    serve(STATION(AT("a", ANY_WORD ", default: 10", "read", "8")));
    assert_answer("11 04 00 08 00 01", "11 04 02 00 0A");
    serve(STATION(AT("b", ANY_WORD, "write", "2") AT("a", ANY_WORD, "write", "1")));
    assert_echo("11 06 00 01 00 03");
    assert_int_equal(app_get(rig, "a"), 3);
    assert_answer("11 10 00 01 00 02 04 00 0A 01 02", "11 10 00 01 00 02");
    assert_int_equal(app_get(rig, "a"), 10);
    assert_int_equal(app_get(rig, "b"), 258);
}

static void a_register_holds_the_scaled_number_signed_or_not(void **state) {
    serve(STATION(AT("cold", NUMBER("min: -40, max: 40, decimals: 1"), "write", "0")
                      AT("big", ANY_WORD, "write", "1")));
    assert_answer("11 10 00 00 00 02 04 FF 85 FF 85", "11 10 00 00 00 02");
    assert_int_equal(app_get(rig, "cold"), -123);
    assert_int_equal(app_get(rig, "big"), 65413);
    assert_answer("11 03 00 00 00 02", "11 03 04 FF 85 FF 85");
}

static void two_registers_go_together_with_the_high_word_first(void **state) {
    serve(STATION(AT("v", NUMBER("min: -100000, max: 100000"), "write", "4")
                      AT("w", ANY_WORD, "write", "6")));
    assert_answer("11 10 00 04 00 02 04 FF FE 79 60", "11 10 00 04 00 02");
    assert_int_equal(app_get(rig, "v"), -100000);
    assert_answer("11 03 00 04 00 03", "11 03 06 FF FE 79 60 00 00");
    assert_answer("11 06 00 04 00 00", "11 86 02");
    assert_answer("11 06 00 05 00 00", "11 86 02");
    assert_answer("11 10 00 05 00 02 04 00 00 00 01", "11 90 02");
    assert_answer("11 03 00 04 00 01", "11 83 02");
    assert_answer("11 03 00 05 00 02", "11 83 02");
    assert_int_equal(app_get(rig, "v"), -100000);
    assert_int_equal(app_get(rig, "w"), 0);
}

static void unset_is_8000_hex(void **state) {
    serve(STATION(AT("a", NUMBER("max: 9, optional: true"), "write", "0")
                      AT("b", NUMBER("max: 99999, optional: true"), "write", "1")
                          AT("c", NUMBER("max: 9"), "write", "3")));
    assert_answer("11 03 00 00 00 03", "11 03 06 80 00 80 00 00 00");
    assert_answer("11 10 00 00 00 03 06 00 01 00 00 80 00", "11 10 00 00 00 03");
    assert_int_equal(app_get(rig, "b"), 32768);
    assert_echo("11 06 00 00 80 00");
    assert_answer("11 03 00 00 00 01", "11 03 02 80 00");
    assert_answer("11 06 00 00 00 0A", "11 86 03");
    assert_answer("11 06 00 03 80 00", "11 86 03");
}

/* Application 7, and the order of the checks in figures 13, 16 and 22. */
static void a_bad_request_gets_its_exception(void **state) {
    serve(STATION(AT("r", ANY_WORD, "read", "0") AT("v", NUMBER("max: 10, step: 2"), "write", "1")
                      AT("end", ANY_WORD, "write", "65535") "{id: closed, type: toggle}"));
    assert_answer("11 01 00 00 00 01", "11 81 01");
    assert_answer("11 11", "11 91 01");
    assert_answer("11 03 00 00 00 00", "11 83 03");
    assert_answer("11 03 00 09 00 7E", "11 83 03");
    assert_answer("11 03 00 00 01 01", "11 83 03");
    assert_answer("11 03 00 00 00 7D", "11 83 02");
    assert_answer("11 03 00 00 00 01 00", "11 83 03");
    assert_answer("11 04 00 02 00 01", "11 84 02");
    assert_answer("11 03 FF FF 00 02", "11 83 02");
    assert_answer("11 06 00 00 00 01", "11 86 02");
    assert_answer("11 06 00 01 00 0C", "11 86 03");
    assert_answer("11 06 00 01 00 03", "11 86 03");
    assert_answer("11 10 00 01 00 01 04 00 02 00 02", "11 90 03");
    assert_answer("11 10 00 01 00 01 02 00", "11 90 03");
    assert_answer("11 10 00 01 00 00 00", "11 90 03");
    assert_answer("11 10 00 01 00 02 04 00 FF 00 00", "11 90 02");
    assert_int_equal(app_get(rig, "v"), 0);
}

#define ASKED(id, number) AT(id, NUMBER("max: 20, on_change: true, notify: true"), "write", number)

static void a_write_of_several_is_all_or_nothing(void **state) {
    serve(SERVED(ASKED("a", "1") ASKED("b", "2"),
                 "modbus: 17, actions: [{action: go, register: 0}]"));
    assert_answer("11 10 00 00 00 03 06 00 01 00 05 00 15", "11 90 03");
    assert_string_equal(calls, "");
    assert_answer("11 10 00 00 00 03 06 00 01 00 05 00 0D", "11 90 04");
    assert_string_equal(calls, "asked a 5; asked b 13; asked a 0; ");
    assert_answer("11 03 00 00 00 03", "11 03 06 00 00 00 00 00 00");
    calls[0] = '\0';
    assert_answer("11 10 00 00 00 03 06 00 01 00 05 00 06", "11 10 00 00 00 03");
    assert_string_equal(calls, "asked a 5; asked b 6; ran go; changed a; changed b; ");
    calls[0] = '\0';
    assert_echo("11 06 00 00 00 00");
    assert_string_equal(calls, "");
}

static void limits_are_judged_after_the_whole_write(void **state) {
    serve(STATION(AT("low", NUMBER("max: high, default: 16"), "write", "0")
                      AT("high", NUMBER("min: low, max: 30, default: 21"), "write", "1")));
    assert_answer("11 06 00 00 00 19", "11 86 03");
    assert_answer("11 10 00 00 00 02 04 00 14 00 13", "11 90 03");
    assert_answer("11 03 00 00 00 02", "11 03 04 00 10 00 15");
    assert_answer("11 10 00 00 00 02 04 00 19 00 1C", "11 10 00 00 00 02");
    assert_answer("11 03 00 00 00 02", "11 03 04 00 19 00 1C");
    assert_answer("11 10 00 00 00 02 04 00 01 00 02", "11 10 00 00 00 02");
    assert_answer("11 03 00 00 00 02", "11 03 04 00 01 00 02");
}

static void enabled_if_bars_writes_and_actions_but_not_reads(void **state) {
    serve(SERVED(AT("v", ANY_WORD, "write", "1") "{id: free, type: toggle}",
                 "modbus: 17, enabled_if: free, actions: [{action: go, register: 2}]"));
    assert_answer("11 06 00 01 00 05", "11 86 01");
    assert_answer("11 06 00 02 00 01", "11 86 01");
    assert_answer("11 03 00 01 00 01", "11 03 02 00 00");
    assert_string_equal(calls, "");
    app_set(rig, "free", 1);
    assert_echo("11 06 00 01 00 05");
}

/* Serial 2.1 and 2.2. */
static void a_broadcast_is_obeyed_in_silence_and_another_station_is_ignored(void **state) {
    serve(ONE_WORD);
    assert_answer("12 06 00 01 00 05", "");
    assert_int_equal(app_get(rig, "v"), 0);
    assert_answer("00 06 00 01 00 06", "");
    assert_answer("00 06 00 02 00 06", "");
    assert_answer("00 03 00 01 00 01", "");
    assert_answer("11 03 00 01 00 01", "11 03 02 00 06");
}

static void a_new_station_address_holds_from_the_next_request(void **state) {
    serve(SERVED(AT("s", NUMBER("min: 1, max: 247, default: 17"), "write", "0"), "modbus: s"));
    assert_echo("11 06 00 00 00 F7");
    assert_answer("11 03 00 00 00 01", "");
    assert_answer("F7 03 00 00 00 01", "F7 03 02 00 F7");
}

static void any_flipped_bit_or_a_frame_that_is_too_long_changes_nothing(void **state) {
    serve(ONE_WORD);
    const frame_t good = with_crc(from_hex("11 06 00 01 00 05"));
    for (size_t bit = 0; bit < 8 * good.count; bit++) {
        frame_t bad = good;
        bad.bytes[bit / 8] ^= 1 << bit % 8;
        assert_int_equal(exchange(bad).count, 0);
    }
    frame_t endless = from_hex("11 06 00 01 00 05");
    endless.count += 256;
    assert_int_equal(exchange(with_crc(endless)).count, 0);
    assert_answer("11 03 00 01 00 01", "11 03 02 00 00");
}

static void the_longest_requests_work_on_an_array(void **state) {
    serve(STATION("{id: i, type: number, max: 199, default: 3}, " AT("v", ANY_WORD ", per: i",
                                                                     "write", "1000")));
    frame_t write = from_hex("11 10 03 E9 00 7B F6");
    for (int i = 1; i <= 123; i++) {
        write.bytes[write.count++] = (uint8_t)i;
        write.bytes[write.count++] = 0x55;
    }
    assert_string_equal(without_crc(exchange(with_crc(write))), "11 10 03 E9 00 7B");
    assert_int_equal(app_get(rig, "v[123]"), 123 * 256 + 0x55);
    assert_int_equal(app_get(rig, "i"), 3);
    const answer_t read = exchange(with_crc(from_hex("11 03 03 E8 00 7D")));
    assert_int_equal(read.count, 255);
    assert_memory_equal(read.bytes + 5, write.bytes + 7, 246);
}

/* Sends a write with that silence after its third byte. Returns the microseconds from its last byte
 * to the answer, or 0 if there is none. */
static uint32_t answer_time_us(uint32_t baud, uint32_t pause_us) {
    const frame_t frame = with_crc(from_hex("11 06 00 01 00 05"));
    fascia_modbus_start(rig->ui, baud);
    rig_run_us(rig, 100000);
    for (size_t i = 0; i < frame.count; i++) {
        rig_sleep_us(rig, 11000000 / baud + (i == 3 ? pause_us : 0));
        fascia_modbus_receive(rig->ui, frame.bytes[i]);
    }
    for (uint32_t us = 0; us < 100000;) {
        const uint32_t sleep_us = rig_poll(rig);
        if (fascia_modbus_transmit(rig->ui) >= 0) {
            while (fascia_modbus_transmit(rig->ui) >= 0) {
            }
            return us;
        }
        rig_sleep_us(rig, sleep_us);
        us += sleep_us;
    }
    return 0;
}

/* Serial 2.5.1.1. At 9600 baud a character takes 1146 us: 1.5 are 1719 us, and 3.5 are 4010 us.
 * Above 19200 baud the two times are 750 us and 1750 us. */
static void a_frame_ends_with_a_silence_and_a_pause_spoils_it(void **state) {
    serve(ONE_WORD);
    assert_int_equal(answer_time_us(9600, 1730), 0);
    assert_int_equal(answer_time_us(115200, 760), 0);
    assert_int_equal(app_get(rig, "v"), 0);
    assert_in_range(answer_time_us(9600, 1710), 4010, 4020);
    assert_in_range(answer_time_us(115200, 740), 1750, 1760);
    assert_in_range(answer_time_us(1200, 0), 32083, 32100);
}

static void a_request_that_does_not_follow_a_silence_is_no_frame(void **state) {
    serve(ONE_WORD);
    fascia_modbus_receive(rig->ui, 0xFF);
    rig_run_us(rig, 1500);
    assert_answer("11 06 00 01 00 05", "");
    assert_answer("11 03 00 01 00 01", "11 03 02 00 00");
}

/* As on RS-485 with the receiver left on. The answer to this request is the request. */
static void it_does_not_answer_its_own_echo(void **state) {
    serve(ONE_WORD);
    const frame_t frame = with_crc(from_hex("11 06 00 01 00 05"));
    for (size_t i = 0; i < frame.count; i++) {
        fascia_modbus_receive(rig->ui, frame.bytes[i]);
    }
    rig_run_us(rig, 3000);
    for (size_t i = 0; i < frame.count; i++) {
        assert_int_equal(fascia_modbus_transmit(rig->ui), frame.bytes[i]);
        rig_run_us(rig, 573);
        fascia_modbus_receive(rig->ui, frame.bytes[i]);
    }
    rig_run_us(rig, 10000);
    assert_int_equal(fascia_modbus_transmit(rig->ui), -1);
    assert_answer("11 03 00 01 00 01", "11 03 02 00 05");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_tests_crc_is_the_specifications),
        cmocka_unit_test(the_examples_of_the_specification_work),
        cmocka_unit_test(a_register_holds_the_scaled_number_signed_or_not),
        cmocka_unit_test(two_registers_go_together_with_the_high_word_first),
        cmocka_unit_test(unset_is_8000_hex),
        cmocka_unit_test(a_bad_request_gets_its_exception),
        cmocka_unit_test(a_write_of_several_is_all_or_nothing),
        cmocka_unit_test(limits_are_judged_after_the_whole_write),
        cmocka_unit_test(enabled_if_bars_writes_and_actions_but_not_reads),
        cmocka_unit_test(a_broadcast_is_obeyed_in_silence_and_another_station_is_ignored),
        cmocka_unit_test(a_new_station_address_holds_from_the_next_request),
        cmocka_unit_test(any_flipped_bit_or_a_frame_that_is_too_long_changes_nothing),
        cmocka_unit_test(the_longest_requests_work_on_an_array),
        cmocka_unit_test(a_frame_ends_with_a_silence_and_a_pause_spoils_it),
        cmocka_unit_test(a_request_that_does_not_follow_a_silence_is_no_frame),
        cmocka_unit_test(it_does_not_answer_its_own_echo),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
