/* From the YAML's `input` to the glass. */
#include "core/input/ladder.h"
#include "tests/support/ui.h"

#include <stdio.h>
#include <string.h>

#define WITH(input) ON_2X16 "input: {" input "}\n" BODY
#define BODY                                                                                       \
    "values: [{id: heat, type: number, max: 100000, default: 5}]\n"                                \
    "menus: [{id: main, items: [{label: Start, action: start},\n"                                  \
    "  {label: More, items: [{label: Heat, edit: heat}]}]}]\n"

enum { SELECT = FASCIA_PIN_SELECT, A = FASCIA_PIN_A, B = FASCIA_PIN_B };

static rig_t *rig;

static void feed(uint8_t pins, uint32_t ms) {
    fascia_input_feed(rig->ui, pins);
    for (const uint64_t end_ns = rig->sim.now_ns + ms * 1000000ULL; rig->sim.now_ns < end_ns;) {
        fascia_input_poll(rig->ui);
        sim_advance_us(&rig->sim, 500);
    }
}

static void power_on(const char *yaml) {
    rig = ui_open(yaml);
    feed(0, 100);
}

/* A letter is a tap of that key, and in capitals a hold. `>` is a detent, and `=` a double click.
 */
static void operate(const char *moves) {
    static const char keys[] = "sudlrb";
    for (; *moves != '\0'; moves++) {
        if (*moves == '>') {
            feed(A, 5), feed(A | B, 5), feed(B, 5);
        } else if (*moves == '=') {
            feed(SELECT, 50), feed(0, 50), feed(SELECT, 50);
        } else {
            feed(1 << (strchr(keys, *moves | 0x20) - keys), *moves < 'a' ? 600 : 50);
        }
        feed(0, 400);
    }
}

static void every_scheme_reaches_edits_cancels_and_gets_back(void **state) {
    static const struct {
        const char *yaml, *down, *raise, *select, *back;
    } schemes[] = {
        {WITH("scheme: encoder"), ">", ">", "s", "S"},
        {WITH("scheme: 1-button"), "s", "s", "S", "="},
        {WITH("scheme: 2-button"), "d", "d", "s", "S"},
        {WITH("scheme: 3-button"), "d", "u", "s", "S"},
        {WITH("scheme: 4-button"), "d", "u", "s", "b"},
        {WITH("scheme: 5-button"), "d", "u", "s", "l"},
    };
    for (size_t i = 0; i < sizeof schemes / sizeof *schemes; i++) {
        const char *select = schemes[i].select;
        const char *raise = schemes[i].raise;
        char moves[16];
        power_on(schemes[i].yaml);
        snprintf(moves, sizeof moves, "%s%s%s%s%s", schemes[i].down, select, select, raise, select);
        operate(moves);
        play("expect heat == 6");
        snprintf(moves, sizeof moves, "%s%s%s", select, raise, schemes[i].back);
        operate(moves);
        play("expect heat == 6\nexpect \"Heat\"");
        operate(schemes[i].back);
        play("expect \">More\"");
    }
}

static void the_knobs_keys_take_effect(void **state) {
    power_on(WITH("scheme: encoder, transitions: 2, reverse: on, hold: 1s"));
    play("cw\nselect\nselect");
    operate(">S");
    play("expect heat == 3");
    power_on(WITH("scheme: 4-button, debounce: 80ms"));
    operate("d");
    play("expect \">Start\"");
}

static int32_t heat_after_a_spin(const char *yaml) {
    power_on(yaml);
    play("cw\nselect\nselect");
    for (int detent = 0; detent < 40; detent++) {
        feed(A, 3), feed(A | B, 3), feed(B, 3), feed(0, 3);
    }
    operate("s");
    return host_get(rig->ui, (value_ref_t){.value = rig->lowered->model->values.at[0]});
}

static void a_spin_crosses_a_wide_range_unless_told_not_to(void **state) {
    assert_in_range(heat_after_a_spin(WITH("scheme: encoder")), 10000, 100000);
    assert_int_equal(heat_after_a_spin(WITH("scheme: encoder, acceleration: off")), 45);
}

static void a_reading_stands_for_the_nearest_level_of_a_ladder(void **state) {
    const lower_t *l = ui_compile(WITH("scheme: 2-button, ladder: [{key: none, level: 1000}, "
                                       "{key: next, level: 0}, {key: select, level: 301}]"),
                                  NULL);
    const fascia_rung_t *rungs = NULL;
    for (size_t i = 0; i < l->out->tables.count; i++) {
        if (l->out->tables.at[i]->type == table_type_named("rung")) {
            rungs = (const fascia_rung_t *)l->out->tables.at[i]->memory;
        }
    }
    assert_int_equal(fascia_ladder_pins(rungs, 150), FASCIA_PIN_NEXT);
    assert_int_equal(fascia_ladder_pins(rungs, 151), SELECT);
    assert_int_equal(fascia_ladder_pins(rungs, 650), SELECT);
    assert_int_equal(fascia_ladder_pins(rungs, 651), 0);
    assert_int_equal(fascia_ladder_pins(rungs, UINT16_MAX), 0);
}

static void a_program_that_posts_its_own_events_has_no_decoder(void **state) {
    const size_t with = ui_compile(WITH("scheme: encoder"), NULL)->out->state_bytes;
    const lower_t *l = ui_compile(WITH("scheme: encoder, decode: off"), NULL);
    assert_null(l->root->input);
    assert_int_equal(l->out->state_bytes, with - sizeof(fascia_knob_state_t));
}

static void wrong_keys_are_named(void **state) {
    assert_message(WITH("scheme: 3-button, reverse: on"),
                   "5:27: error: 'reverse' does not apply to the scheme '3-button'");
    assert_marked(WITH("scheme: encoder, »ladder: [{key: none, level: 1}]"),
                  "error: 'ladder' does not apply to the scheme 'encoder'");
    assert_marked(WITH("scheme: encoder, decode: off, »hold: 1s"),
                  "error: 'hold' does not apply to input with 'decode: off'");
    assert_message(WITH("scheme: encoder, transitions: 3"), "5:39: error:");
    assert_marked(WITH("scheme: encoder, hold: »3s"), "error: '3s' is too long");
    assert_marked(WITH("scheme: 3-button, ladder: [»{key: up, level: 1}]"),
                  "error: a ladder needs the reading with no key pressed");
    assert_marked(WITH("scheme: 3-button, ladder: [{key: »left, level: 1}]"), "error: ");
    assert_said("key of '3-button'");
    assert_marked(WITH("scheme: 3-button, ladder: [{key: up, level: 7}, {key: none, level: »7}]"),
                  "error: two keys of the ladder have the level 7");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_scheme_reaches_edits_cancels_and_gets_back),
        cmocka_unit_test(the_knobs_keys_take_effect),
        cmocka_unit_test(a_spin_crosses_a_wide_range_unless_told_not_to),
        cmocka_unit_test(a_reading_stands_for_the_nearest_level_of_a_ladder),
        cmocka_unit_test(a_program_that_posts_its_own_events_has_no_decoder),
        cmocka_unit_test(wrong_keys_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
