/* The generated calls, as an application uses them. */
#include "kiln_ui.h"

#include "tests/support/modbus_crc.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

static kiln_t kiln;
static uint32_t clock_us;
static char heard[100];
static fascia_remote_result_t from_within;

void kiln_on_fire(kiln_t *ui) {
    strcpy(heard, "fire");
}

bool kiln_on_change_label(kiln_t *ui, const char *value) {
    snprintf(heard, sizeof heard, "label %s", value);
    return strcmp(value, "no") != 0;
}

bool kiln_on_change_heat(kiln_t *ui, kiln_zone_t index, int32_t value) {
    snprintf(heard, sizeof heard, "heat %d %d", index, value);
    from_within = kiln_remote_write(&kiln, kiln_remote_find(&kiln, "heat[Top]"), 0);
    return value != 0;
}

static fascia_status_t write_nowhere(void *context, uint8_t target, const uint8_t *bytes,
                                     uint8_t count) {
    return FASCIA_OK;
}

static uint32_t now_us(void *context) {
    return clock_us;
}

static void delay_us(void *context, uint16_t us) {
    clock_us += us;
}

static int start(void **state) {
    static const fascia_board_t board = {
        .write = write_nowhere, .now_us = now_us, .delay_us = delay_us};
    kiln_init(&kiln, &board);
    heard[0] = '\0';
    return 0;
}

static void it_lists_what_is_exposed_with_the_registers_first(void **state) {
    static const char *const names[] = {"heat[Top]", "heat[Base]", "fire",
                                        "label",     "probe",      "hold"};
    char name[KILN_REMOTE_NAME_BYTES];
    assert_int_equal(sizeof name, sizeof "heat[Base]");
    assert_int_equal(KILN_REMOTE_COUNT, 6);
    for (uint16_t number = 0; number < KILN_REMOTE_COUNT; number++) {
        assert_int_equal(kiln_remote_describe(&kiln, number, name, NULL), FASCIA_REMOTE_OK);
        assert_string_equal(name, names[number]);
        assert_int_equal(kiln_remote_find(&kiln, name), number);
    }
    assert_int_equal(kiln_remote_find(&kiln, "zone"), KILN_REMOTE_COUNT);
    assert_int_equal(kiln_remote_find(&kiln, "fir"), KILN_REMOTE_COUNT);
    assert_int_equal(kiln_remote_find(&kiln, "fired"), KILN_REMOTE_COUNT);
    assert_int_equal(kiln_remote_describe(&kiln, 256, name, NULL), FASCIA_REMOTE_UNKNOWN);
}

static void it_describes_each(void **state) {
    fascia_remote_info_t info;
    (void)kiln_remote_describe(&kiln, 1, NULL, &info);
    assert_true(info.type == FASCIA_REMOTE_NUMBER && info.writable && !info.optional);
    assert_true(info.min == -100 && info.max == 13000 && info.step == 25 && info.decimals == 1);
    assert_true(info.first_register == 5 && info.registers == 1);
    (void)kiln_remote_describe(&kiln, 3, NULL, &info);
    assert_true(info.type == FASCIA_REMOTE_TEXT && info.max == 6 && info.registers == 0);
    (void)kiln_remote_describe(&kiln, 4, NULL, &info);
    assert_true(!info.writable && info.optional && info.step == 1);
}

static void a_write_is_refused_with_its_cause(void **state) {
    int32_t setting = 0;
    assert_int_equal(kiln_remote_write(&kiln, 1, 250), FASCIA_REMOTE_OK);
    assert_string_equal(heard, "heat 1 250");
    assert_int_equal(from_within, FASCIA_REMOTE_REFUSED);
    assert_int_equal(kiln_remote_write(&kiln, 1, 65536 + 500), FASCIA_REMOTE_OUT_OF_RANGE);
    assert_int_equal(kiln_remote_write(&kiln, 1, 251), FASCIA_REMOTE_OFF_STEP);
    assert_int_equal(kiln_remote_write(&kiln, 1, 0), FASCIA_REMOTE_REFUSED);
    assert_int_equal(kiln_remote_write(&kiln, 3, 1), FASCIA_REMOTE_BAD_VALUE);
    assert_int_equal(kiln_remote_write(&kiln, 4, 1), FASCIA_REMOTE_READ_ONLY);
    assert_int_equal(kiln_remote_write(&kiln, KILN_REMOTE_COUNT, 1), FASCIA_REMOTE_UNKNOWN);
    assert_int_equal(kiln_get_heat(&kiln, KILN_ZONE_BASE), 250);
    assert_int_equal(kiln_remote_read(&kiln, 4, &setting), FASCIA_REMOTE_OK);
    assert_int_equal(setting, FASCIA_REMOTE_UNSET);
    assert_int_equal(kiln_remote_write(&kiln, 2, 65536), FASCIA_REMOTE_OK);
    assert_string_equal(heard, "fire");
}

static void on_change_hears_the_text_from_outside(void **state) {
    const char *text = NULL;
    assert_int_equal(kiln_remote_write_text(&kiln, 3, "Glaze"), FASCIA_REMOTE_OK);
    assert_string_equal(heard, "label Glaze");
    assert_int_equal(kiln_remote_write_text(&kiln, 3, "no"), FASCIA_REMOTE_REFUSED);
    assert_int_equal(kiln_remote_write_text(&kiln, 0, "1"), FASCIA_REMOTE_BAD_VALUE);
    assert_int_equal(kiln_remote_read_text(&kiln, 3, &text), FASCIA_REMOTE_OK);
    assert_string_equal(text, "Glaze");
}

static const char *run_until_answered(int16_t (*transmit)(kiln_t *ui)) {
    static char answer[200];
    memset(answer, 0, sizeof answer);
    for (size_t polls = 0, length = 0; polls < 500; polls++, clock_us += 100) {
        (void)kiln_poll(&kiln);
        for (int16_t byte; (byte = transmit(&kiln)) >= 0;) {
            answer[length++] = (char)byte;
        }
    }
    return answer;
}

static const char *say(const char *line) {
    while (*line != '\0') {
        kiln_console_receive(&kiln, (uint8_t)*line++);
    }
    return run_until_answered(kiln_console_transmit);
}

static void the_protocols_work_in_the_narrow_form(void **state) {
    assert_string_equal(say("set hold 9h\nset hold 19h\n"), "ok\r\nerror: out of range\r\n");
    uint8_t frame[8] = {1, 6, 0, 4, 0xFF, 0xB5};
    const uint16_t crc = modbus_crc(frame, 6);
    frame[6] = (uint8_t)crc;
    frame[7] = (uint8_t)(crc >> 8);
    kiln_modbus_start(&kiln, 9600);
    clock_us += 5000;
    for (size_t i = 0; i < sizeof frame; i++) {
        kiln_modbus_receive(&kiln, frame[i]);
    }
    assert_memory_equal(run_until_answered(kiln_modbus_transmit), frame, sizeof frame);
    assert_string_equal(say("list\n"), "heat[Top] = -7.5\r\nheat[Base] = 0.0\r\nlabel = \"\"\r\n"
                                       "probe = unset\r\nhold = 9:00:00\r\nok\r\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(it_lists_what_is_exposed_with_the_registers_first, start),
        cmocka_unit_test_setup(it_describes_each, start),
        cmocka_unit_test_setup(a_write_is_refused_with_its_cause, start),
        cmocka_unit_test_setup(on_change_hears_the_text_from_outside, start),
        cmocka_unit_test_setup(the_protocols_work_in_the_narrow_form, start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
