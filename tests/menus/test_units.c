#include "tests/support/app.h"
#include "tests/support/seeded.h"

#include <stdlib.h>
#include <string.h>

#define WITH(value, home)                                                                          \
    ON_1X16 "values: [{id: other, type: toggle}, {id: v, type: number, " value "}]\n" home
#define MENU "menus: [{id: main, items: [{label: V, edit: v}]}]\n"
#define SCREEN(widget) "screens: [{id: main, layouts: [{size: 1x16, widgets: [" widget "]}]}]\n"
#define FAHRENHEIT "unit: C, units: [{when: other, unit: F, multiply: 1.8, add: 32, decimals: 0}]"

static void the_application_always_has_the_values_own_unit(void **state) {
    ui_open(WITH("min: -40, max: 95, decimals: 1, step: 0.5, default: 57, " FAHRENHEIT, MENU));
    play("expect \"57.0C\"\n set other on\n expect \"135F\"\n select\n select\n expect v == 57");
    play("select\n cw\n select\n expect \"136F\"\n expect v == 57.8");
    play("set v -40\n expect \"-40F\"\n set v -17.8\n expect \" 0F\"");
}

static void the_first_unit_that_holds_is_used(void **state) {
    ui_open(
        WITH("max: 5000000, unit: W, optional: true, special: [{value: 0, label: Idle}], units: ["
             "{when: v >= 1000000 or other, unit: MW, multiply: 0.000001, decimals: 2}, "
             "{when: v >= 1000, unit: kW, multiply: 0.001, decimals: 1}]",
             SCREEN("{type: text, text: \"<{v}>\"}")));
    play("expect \"<-------W>\"\n set v 999\n expect \"<999W>\"\n set v 1250\n expect \"<1.3kW>\"\n"
         "set v 4994999\n expect \"<4.99MW>\"\n set other on\n set v 0\n expect \"<Idle>\"\n"
         "set v unset\n expect \"<-.--MW>\"");
}

static void the_check_measures_each_unit_that_can_show(void **state) {
    assert_message(WITH("max: 99, " FAHRENHEIT, SCREEN("{type: text, text: \"{v}\", width: 3}")),
                   "'v' cannot fit: at 99 it takes 4 cells in another of its units");
    assert_non_null(
        ui_compile(WITH("max: 99, " FAHRENHEIT,
                        SCREEN("{type: text, text: \"{v}\", width: 3, visible_if: not other}")),
                   NULL));
}

static void what_cannot_be_exact_is_refused(void **state) {
    assert_marked(WITH("max: 99, units: [»{when: other, multiply: 1.8}]", MENU),
                  "error: 'v' is edited, and cannot hold every setting that this unit shows");
    assert_marked(WITH("max: 5000, units: [{when: »v > 999, multiply: 0.001, decimals: 1}]", MENU),
                  "error: 'v' is edited and chooses its own unit");
    assert_non_null(ui_compile(
        WITH("max: 5000, units: [{when: v > 999, multiply: 0.001, decimals: 3}]", MENU), NULL));
    assert_marked(WITH("max: 9, units: [{when: true}, »{when: other, unit: x}]", MENU),
                  "warning: this unit never shows");
    assert_marked(WITH("max: 999999, units: [{when: other, multiply: »0.264173}]", MENU),
                  "error: converting 'v' to this unit does not fit in 32 bits");
    assert_marked(WITH("max: 9, units: [{when: other, multiply: »0}]", MENU),
                  "error: 'multiply' must be above zero");
}

static const long long tens[] = {1, 10, 100, 1000};

static const char *decimal(char *text, long long number, int decimals) {
    sprintf(text, "%s%lld.%0*lld", number < 0 ? "-" : "", llabs(number) / tens[decimals], decimals,
            llabs(number) % tens[decimals]);
    return text;
}

/* The number on the glass, without its point. */
static long long shown(void) {
    char digits[20] = "";
    size_t count = 0;
    for (const char *at = ui_glass(); *at != '\0'; at++) {
        if (strchr("-0123456789", *at) != NULL) {
            digits[count++] = *at;
        }
    }
    return atoll(digits);
}

typedef struct {
    int decimals, unit_decimals;
    long long min, max, step, thousandths, add_hundredths;
} sample_t;

/* number * multiply + add, in the unit's last places, with halves going up. */
static long long converted(const sample_t *s, long long number) {
    const long long divisor = 1000 * tens[s->decimals];
    const long long exact = (number * s->thousandths + 10 * s->add_hundredths * tens[s->decimals]) *
                                tens[s->unit_decimals] +
                            divisor / 2;
    return exact / divisor - (exact % divisor < 0);
}

static const lower_t *compile_sample(const sample_t *s) {
    static char yaml[600];
    char texts[5][32];
    sprintf(yaml,
            WITH("decimals: %d, min: %s, max: %s, units: [{when: true, multiply: %s, add: %s, "
                 "decimals: %d, step: %s}]",
                 MENU) "input: {scheme: encoder, keypad: [0 1 2 3 4 5, 6 7 8 9 point minus]}\n",
            s->decimals, decimal(texts[0], s->min, s->decimals),
            decimal(texts[1], s->max, s->decimals), decimal(texts[2], s->thousandths, 3),
            decimal(texts[3], s->add_hundredths, 2), s->unit_decimals,
            decimal(texts[4], s->step, s->unit_decimals));
    return ui_compile(yaml, NULL);
}

static void dial_and_confirm(rig_t *rig, const sample_t *s, bool up) {
    const long long end = converted(s, up ? s->max : s->min);
    long long wanted = converted(s, app_get(rig, "v"));
    assert_int_equal(shown(), wanted);
    wanted += up ? s->step : -s->step;
    wanted = (up ? wanted > end : wanted < end) ? end : wanted;
    play(up ? "select\n cw" : "select\n ccw");
    assert_int_equal(shown(), wanted);
    play("select");
    assert_int_equal(shown(), wanted);
    assert_int_equal(converted(s, app_get(rig, "v")), wanted);
}

static void type_and_confirm(rig_t *rig, const sample_t *s, uint64_t *seed) {
    const long long least = converted(s, s->min);
    const long long wanted = least + seeded_below(seed, converted(s, s->max) - least + 1);
    char digits[32], script[64];
    sprintf(script, "select\n type %s\n select", decimal(digits, wanted, s->unit_decimals));
    play(script);
    assert_null(rig->ui->editing);
    assert_int_equal(shown(), wanted);
    assert_int_equal(converted(s, app_get(rig, "v")), wanted);
}

static void what_is_confirmed_shows_afterwards_in_random_units(void **state) {
    int accepted = 0, refused = 0;
    for (uint64_t first = 1; first <= 150; first++) {
        uint64_t seed = first;
        sample_t s = {.decimals = (int)seeded_below(&seed, 4),
                      .unit_decimals = (int)seeded_below(&seed, 3)};
        s.min = (long long)seeded_below(&seed, 60000) - 30000;
        s.max = s.min + 1 + seeded_below(&seed, 1U << (6 + seeded_below(&seed, 12)));
        s.thousandths = seeded_below(&seed, 5) == 0 ? 1000 : 1 + seeded_below(&seed, 4000);
        s.add_hundredths = ((long long)seeded_below(&seed, 12000) - 6000) * 5;
        s.step = 1 + seeded_below(&seed, 2);
        const bool is_too_coarse = s.thousandths * tens[s.unit_decimals] > 1000 * tens[s.decimals];
        if (compile_sample(&s) == NULL) {
            assert_true(is_too_coarse || converted(&s, s.max) - converted(&s, s.min) < s.step);
            refused++;
            continue;
        }
        assert_false(is_too_coarse);
        accepted++;
        rig_t *rig = ui_start(NULL);
        const long long starts[] = {s.min, s.max, s.min + seeded_below(&seed, s.max - s.min)};
        for (size_t i = 0; i < 3; i++) {
            app_set(rig, "v", (int32_t)starts[i]);
            for (int steps = 0; steps < 6; steps++) {
                dial_and_confirm(rig, &s, steps == 0 ? i == 1 : i != 1);
            }
            type_and_confirm(rig, &s, &seed);
        }
    }
    assert_true(accepted > 50 && refused > 20);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_application_always_has_the_values_own_unit),
        cmocka_unit_test(the_first_unit_that_holds_is_used),
        cmocka_unit_test(the_check_measures_each_unit_that_can_show),
        cmocka_unit_test(what_cannot_be_exact_is_refused),
        cmocka_unit_test(what_is_confirmed_shows_afterwards_in_random_units),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
