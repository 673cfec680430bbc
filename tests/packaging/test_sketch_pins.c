/* The pins of a starter sketch, as its text names them. */
#include "tests/support/shell.h"
#include "tests/support/ui.h"
#include "tools/export/sketch.h"
#include "tools/output/memory_stream.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { A0 = 14, UNO_PINS = 20, MEGA_PINS = 54 };

#define COLORS "backlight_colors: [{color: red}]\n"

static const char *sketch_of(const char *display, const char *input, const char *more) {
    const lower_t *l =
        ui_compile(arena_format(shell_arena(), UI_HEAD("%s") "input: {%s}\nlists: [{id: main}]\n%s",
                                display, input, more),
                   NULL);
    assert_string_equal(ui_messages(), "");
    memory_stream_t stream;
    sketch_write(l, memory_stream_open(&stream));
    return memory_stream_close(&stream, shell_arena());
}

/* Counts a use of each pin in the list that follows each `lead`, and returns how many there are. */
static int use_pins(const char *sketch, const char *lead, int *uses) {
    int count = 0;
    for (char *at = strstr(sketch, lead); at != NULL; at = strstr(at, lead)) {
        for (at = strpbrk(at, "(="), at += strspn(at, "(= {"); isdigit(*at) || *at == 'A';
             count++) {
            const bool is_analog = *at == 'A';
            at += is_analog ? 2 + strspn(at + 2, " +") : 0;
            const long pin = strtol(at, &at, 10) + (is_analog ? A0 : 0);
            assert_in_range(pin, 2, MEGA_PINS - 1);
            uses[pin]++;
            at += strspn(at, ", ");
        }
    }
    return count;
}

static void assert_each_pin_has_one_use(const char *sketch, int contacts, int keypad, int colors) {
    int uses[MEGA_PINS] = {0};
    uses[11] = uses[12] = uses[13] = strstr(sketch, "arduino_spi.h") != NULL;
    uses[A0 + 4] = uses[A0 + 5] = strstr(sketch, "arduino_wire.h") != NULL;
    assert_int_equal(use_pins(sketch, " bus(", uses) == 0, uses[A0 + 4]);
    (void)use_pins(sketch, "analogRead(", uses);
    assert_int_equal(use_pins(sketch, "uint8_t CONTACT_", uses), contacts);
    assert_int_equal(use_pins(sketch, "uint8_t KEYPAD_", uses), keypad);
    assert_int_equal(use_pins(sketch, "use_color_pins(", uses), colors);
    bool needs_a_mega = false;
    for (int pin = 0; pin < MEGA_PINS; pin++) {
        if (uses[pin] > 1) {
            fail_msg("pin %d has %d uses in:\n%s", pin, uses[pin], sketch);
        }
        needs_a_mega |= pin >= UNO_PINS && uses[pin] > 0;
    }
    assert_int_equal(strstr(sketch, "a Mega's") != NULL, needs_a_mega);
}

static void no_pin_has_two_uses_on_any_bus(void **state) {
    static const char *const buses[] = {"parallel4", "parallel8", "i2c", "spi", "74hc595"};
    static const struct {
        const char *yaml;
        int contacts, keypad;
    } inputs[] = {
        {"scheme: encoder", 3, 0},
        {"scheme: 5-button, keys: [a, b]", 8, 0},
        {"scheme: 4-button, keypad: [1 2 3 up, 4 5 6 down, 7 8 9 back, point 0 none select]", 0, 8},
        {"scheme: 5-button, keys: [a, b], keypad: [1 2 3, 4 5 6, 7 8 9, point 0 minus]", 8, 7},
        {"scheme: 2-button, keys: [a, b, c, d, e, f], ladder: [{key: none, level: 0}, "
         "{key: select, level: 500}]",
         7, 0},
    };
    for (size_t bus = 0; bus < sizeof buses / sizeof *buses; bus++) {
        const char *display =
            arena_format(shell_arena(), "size: 2x16, controller: rw1063, bus: %s", buses[bus]);
        for (size_t i = 0; i < sizeof inputs / sizeof *inputs; i++) {
            assert_each_pin_has_one_use(sketch_of(display, inputs[i].yaml, ""), inputs[i].contacts,
                                        inputs[i].keypad, 0);
            assert_each_pin_has_one_use(sketch_of(display, inputs[i].yaml, COLORS),
                                        inputs[i].contacts, inputs[i].keypad, 3);
        }
    }
}

/* An Uno has PWM on 3, 5, 6, 9, 10 and 11. */
static void colors_get_the_pins_with_pwm_that_the_bus_leaves(void **state) {
    assert_holds(sketch_of("module: RC1602B5", "scheme: encoder", COLORS), "(9, 10, 11, LOW);");
    assert_holds(sketch_of("module: MC22005A6W", "scheme: encoder", COLORS), "(5, 6, 3, LOW);");
    assert_holds(sketch_of("module: MC11609A6W", "scheme: encoder", COLORS), "(10, 11, 3, LOW);");
    assert_lacks(sketch_of("module: JHD1313", "scheme: encoder", COLORS), "use_color_pins");
}

/* With four buttons, `start` has the bit of the shield's left key. */
static void a_named_key_is_not_one_of_the_shields(void **state) {
    const char *sketch =
        sketch_of("module: Adafruit-RGB-Shield", "scheme: 4-button, keys: [start]", COLORS);
    assert_each_pin_has_one_use(sketch, 2, 0, 0);
    assert_holds(sketch, "closed &= 0x27;");
    assert_holds(sketch, "digitalRead(CONTACT_KEY_START) == LOW ? TEST_PIN_START");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(no_pin_has_two_uses_on_any_bus),
        shell_test(colors_get_the_pins_with_pwm_that_the_bus_leaves),
        shell_test(a_named_key_is_not_one_of_the_shields),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
