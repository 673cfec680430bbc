#include "layouts/compiler/model/value_type.h"
#include "layouts/compiler/read/scalar.h"
#include "tests/support/heard.h"
#include "tests/support/test.h"

static const source_t source = {"f", "key: value", 10};
static const location_t place = {&source, 5, 5};

static int32_t number;
static uint32_t ms;
static uint8_t rows, columns;

#define READ(reader, ...) scalar_##reader(heard_report(), place, __VA_ARGS__)
#define ACCEPTS(result, expected, reader, ...)                                                     \
    (assert_true(READ(reader, __VA_ARGS__, &(result))), assert_int_equal(result, expected))
#define REFUSES(message, reader, ...)                                                              \
    (assert_false(READ(reader, __VA_ARGS__)), assert_heard("f:1:6: error: " message))

static void numbers_are_scaled_exactly(void **state) {
    ACCEPTS(number, 215, number, "21.5", 1);
    ACCEPTS(number, -9000, number, "-90", 2);
    ACCEPTS(number, 10, number, "010", 0);
    ACCEPTS(number, 5, number, "+.5", 1);
    ACCEPTS(number, 15, number, "1.5000000000000000000000", 1);
    ACCEPTS(number, 0x3C * 10, number, "0X3c", 1);
    ACCEPTS(number, -5, number, "\u22120.5", 1);
    ACCEPTS(number, INT32_MAX, number, "214748.3647", 4);
    ACCEPTS(number, INT32_MIN, number, "-2147483648", 0);
}

static void what_is_not_quite_a_number_is_named(void **state) {
    REFUSES("'12abc' is not a number: 'abc' follows it", number, "12abc", 0, &number);
    REFUSES("'1e3' is not a number...exponent", number, "1e3", 0, &number);
    REFUSES("'0x1.8' is not a number", number, "0x1.8", 1, &number);
    REFUSES("'-' is not a number", number, "-", 0, &number);
    REFUSES("'' is not a number", number, "", 0, &number);
    REFUSES("'0.25' has 2 decimals, but 'decimals' is 1", number, "0.25", 1, &number);
    REFUSES("'-0,5' has a decimal comma; write -0.5", number, "-0,5", 1, &number);
    REFUSES("'1,000' has a decimal comma or a thousands separator", number, "1,000", 3, &number);
    REFUSES("'214748.3648' does not fit...214748.3647", number, "214748.3648", 4, &number);
    REFUSES("'18446744073709551617' does not fit", number, "18446744073709551617", 0, &number);
}

static void integers_keep_to_their_range(void **state) {
    ACCEPTS(number, 4, integer, "4.0", 0, 4);
    REFUSES("'5' is out of range; it must be from 0 to 4", integer, "5", 0, 4, &number);
    REFUSES("'-1' is out of range", integer, "-1", 0, 4, &number);
    REFUSES("'1.5' is not a whole number", integer, "1.5", 0, 4, &number);
}

static void flags_and_keywords_take_any_letter_case(void **state) {
    static const char *const buses[] = {"parallel4", "i2c", "spi", NULL};
    bool flag = false;
    size_t index = 0;
    ACCEPTS(flag, true, flag, "YES");
    ACCEPTS(flag, false, flag, "Off");
    REFUSES("'maybe' is not true, false, on, off, yes or no", flag, "maybe", &flag);
    REFUSES("'ture' ...did you mean 'true'?", flag, "ture", &flag);
    ACCEPTS(index, 1, keyword, "I2C", "bus", buses);
    REFUSES("unknown bus 'iic'; did you mean 'i2c'?", keyword, "iic", "bus", buses, &index);
    REFUSES("unknown bus 'uart'; use parallel4, i2c or spi", keyword, "uart", "bus", buses, &index);
}

static void times_need_a_unit(void **state) {
    ACCEPTS(ms, 250, time_ms, "250ms");
    ACCEPTS(ms, 1500, time_ms, "1.5 S");
    ACCEPTS(ms, 300000, time_ms, "5min");
    ACCEPTS(ms, 24 * 86400000U, time_ms, "576h");
    ACCEPTS(ms, 0, time_ms, "0");
    REFUSES("'250' has no unit; write it like 250ms", time_ms, "250", &ms);
    REFUSES("'5m' is not a time", time_ms, "5m", &ms);
    REFUSES("'-1s' is not a time", time_ms, "-1s", &ms);
    REFUSES("'1,5s' has a decimal comma; write 1.5s", time_ms, "1,5s", &ms);
    REFUSES("'0.5ms' is too fine; round it to whole milliseconds", time_ms, "0.5ms", &ms);
    REFUSES("'577h' is longer than the limit of 24 days", time_ms, "577h", &ms);
    REFUSES("'99999999999999999999h' is longer", time_ms, "99999999999999999999h", &ms);
}

static void a_size_may_be_written_either_way_round(void **state) {
    static const char *const sizes[] = {"2x16", "16x2", "16×2", "2 X 16"};
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        assert_true(READ(size, sizes[i], &rows, &columns));
        assert_int_equal(rows, 2);
        assert_int_equal(columns, 16);
    }
    REFUSES("'1602' is not a size", size, "1602", &rows, &columns);
    REFUSES("'0x16' is not a size", size, "0x16", &rows, &columns);
    REFUSES("'2x272' is not a size", size, "2x272", &rows, &columns);
}

static void a_bad_identifier_is_told_why(void **state) {
    assert_true(READ(identifier, "_Fan2"));
    REFUSES("'' is not an identifier: it is empty", identifier, "");
    REFUSES("'2nd' ...it starts with a digit", identifier, "2nd");
    REFUSES("'a b' ...it holds a space", identifier, "a b");
    REFUSES("'Tür' ...it holds 'ü'", identifier, "Tür");
}

static void times_of_day_count_from_midnight(void **state) {
    ACCEPTS(number, 7 * 3600 + 30 * 60, time_of_day, "07:30");
    ACCEPTS(number, 86399, time_of_day, "23:59:59");
    ACCEPTS(number, 19 * 3600 + 30 * 60, time_of_day, "7:30pm");
    ACCEPTS(number, 0, time_of_day, "12 AM");
    ACCEPTS(number, 12 * 3600, time_of_day, "12:00pm");
    REFUSES("'24:00' is not a time of day", time_of_day, "24:00", &number);
    REFUSES("'7:60' is not", time_of_day, "7:60", &number);
    REFUSES("'13:00pm' is not", time_of_day, "13:00pm", &number);
    REFUSES("'7' is not", time_of_day, "7", &number);
}

static void durations_take_a_unit_or_colons(void **state) {
    ACCEPTS(number, 90, duration, "1.5min");
    ACCEPTS(number, 90 * 60 + 5, duration, "90:05");
    ACCEPTS(number, 3723, duration, "1:02:03");
    REFUSES("'1:2' is not a time; write it like 90s", duration, "1:2", &number);
    REFUSES("'1.5s' is too fine; round it to whole seconds", duration, "1.5s", &number);
    REFUSES("'999999:00:00' is longer than the limit", duration, "999999:00:00", &number);
}

static void a_date_must_exist(void **state) {
    ACCEPTS(number, 20000229, date, "2000-02-29");
    REFUSES("there is no such day as '2100-02-29'", date, "2100-02-29", &number);
    REFUSES("there is no such day as '2031-13-01'", date, "2031-13-01", &number);
    REFUSES("'01/02/2031' is not a date; write year-month-day", date, "01/02/2031", &number);
    REFUSES("'31-02-28' is not a date", date, "31-02-28", &number);
}

extern const value_type_t ipv4_type;
#define scalar_ipv4 ipv4_type.parse

static void an_address_has_four_bytes(void **state) {
    ACCEPTS(number, (int32_t)0xC000020A, ipv4, "192.0.2.010");
    REFUSES("'192.0.2' is not an IPv4 address", ipv4, "192.0.2", &number);
    REFUSES("'192.0.2.256' is not", ipv4, "192.0.2.256", &number);
    REFUSES("'192.0.2.1.' is not", ipv4, "192.0.2.1.", &number);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_scaled_exactly),
        cmocka_unit_test(what_is_not_quite_a_number_is_named),
        cmocka_unit_test(integers_keep_to_their_range),
        cmocka_unit_test(flags_and_keywords_take_any_letter_case),
        cmocka_unit_test(times_need_a_unit),
        cmocka_unit_test(a_size_may_be_written_either_way_round),
        cmocka_unit_test(a_bad_identifier_is_told_why),
        cmocka_unit_test(times_of_day_count_from_midnight),
        cmocka_unit_test(durations_take_a_unit_or_colons),
        cmocka_unit_test(a_date_must_exist),
        cmocka_unit_test(an_address_has_four_bytes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
