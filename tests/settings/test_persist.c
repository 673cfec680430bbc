/* From the YAML's `persist` to the storage and back, across versions of a UI. */
#include "drivers/emulator/memory.h"
#include "tests/support/ui.h"

#include <string.h>

#define WITH(values) ON_2X16 "values:\n" values MENU
#define KEPT(id, rest) "  - {id: " id ", persist: true, " rest "}\n"
#define MENU                                                                                       \
    "menus: [{id: main, items: [{label: Save, do: save}, {label: Reset, do: factory_reset}]}]\n"

static memory_t *chip;

static int blank_chip(void **state) {
    memory_free(chip);
    chip = memory_new(1024, 512, 4);
    return 0;
}

static fascia_load_t boot(const char *yaml) {
    const rig_t *rig = ui_open(yaml);
    return fascia_settings_load(rig->ui, &chip->storage);
}

static void every_type_comes_back(void **state) {
    // clang-format off
    static const char yaml[] = WITH(
        KEPT("edge", "type: number, min: -128, max: 128")
        KEPT("wide", "type: number, min: -2147483648, max: 2147483647")
        KEPT("far", "type: number, min: 9000000, max: 9000001")
        KEPT("light", "type: toggle")
        KEPT("day", "type: choice, options: [Mon, Tue]")
        KEPT("name", "type: text, length: 3, charset: é, per: day")
        KEPT("wake", "type: time, per: far")
        KEPT("due", "type: date")
        KEPT("run", "type: duration, per: light")
        KEPT("host", "type: ipv4")
        "  - {id: probe, type: number, max: 9}\n");
    // clang-format on
    assert_int_equal(boot(yaml), FASCIA_LOAD_BLANK);
    play("set edge 128\nset wide -2147483648\nset far 9000001\nset light on\nset day Tue\n"
         "set name \"ééé\"\nset wake 23:59\nset due 2044-02-29\nset run 90s\n"
         "set host 192.0.2.255\nset probe 3\nwait 2200");
    assert_int_equal(boot(yaml), FASCIA_LOAD_OK);
    play("expect edge == 128\nexpect wide == -2147483648\nexpect far == 9000001\n"
         "expect light == on\nexpect day == Tue\nexpect name == \"ééé\"\nexpect wake == 23:59\n"
         "expect due == 2044-02-29\nexpect run == 90s\nexpect host == 192.0.2.255\n"
         "expect probe == 0\nexpect name[Mon] == \"\"\nexpect run[off] == 0s");
    assert_int_equal(chip->misuses, 0);
}

static void a_changed_menu_keeps_what_still_makes_sense(void **state) {
    // clang-format off
    static const char older[] = WITH(
        KEPT("gone", "type: toggle")
        KEPT("mode", "type: choice, options: [Bake, Grill, Fan]")
        KEPT("heat", "type: number, max: 250")
        KEPT("timer", "type: number, max: 99, per: mode")
        KEPT("high", "type: number, max: 900, default: 900")
        KEPT("low", "type: number, max: 900")
        KEPT("beep", "type: number, max: 9"));
    static const char newer[] = WITH(
        KEPT("beep", "type: toggle")
        KEPT("fresh", "type: number, max: 9, default: 4")
        KEPT("low", "type: number, max: high")
        KEPT("high", "type: number, max: 500, default: 10")
        KEPT("heat", "type: number, min: -50, max: 300, decimals: 2")
        KEPT("mode", "type: choice, options: [Steam, fan, Defrost, Bake]")
        KEPT("timer", "type: number, max: 999, default: 1, per: mode"));
    // clang-format on
    boot(older);
    play("set mode Fan\nset heat 180\nset timer[Bake] 40\nset timer[Fan] 25\nset high 300\n"
         "set low 700\nset beep 1\nwait 2200");
    assert_int_equal(boot(newer), FASCIA_LOAD_OK);
    play("expect mode == fan\nexpect heat == 180.00\nexpect timer[Bake] == 40\n"
         "expect timer[fan] == 25\nexpect timer[Steam] == 1\nexpect high == 300\n"
         "expect low == 300\nexpect beep == off\nexpect fresh == 4");
}

static void items_save_and_reset_without_the_delay(void **state) {
    static const char yaml[] =
        WITH(KEPT("heat", "type: number, max: 9, default: 2")) "settings: {delay: 30s}\n";
    boot(yaml);
    play("set heat 7\nwait 29000");
    assert_int_equal(chip->writes, 0);
    play("select");
    assert_int_equal(boot(yaml), FASCIA_LOAD_OK);
    play("expect heat == 7\ncw\nselect\nexpect heat == 2");
    assert_int_equal(boot(yaml), FASCIA_LOAD_OK);
    play("expect heat == 2");
}

// clang-format off
#define CALIBRATED(keep) WITH(                                                                     \
    "  - {id: probe, type: number, max: 9}\n"                                                      \
    KEPT("trim", "type: number, min: -300, max: 300, default: 5" keep)                             \
    KEPT("heat", "type: number, max: 9, default: 2")                                               \
    KEPT("side", "type: choice, options: [Left, Right]")                                           \
    KEPT("serial", "type: text, length: 4, per: side" keep))
// clang-format on
#define CALIBRATE                                                                                  \
    "set probe 3\nset trim -270\nset heat 7\nset side Right\nset serial[Left] \"L17\"\n"           \
    "set serial[Right] \"R204\"\n"
#define STILL_CALIBRATED                                                                           \
    "expect trim == -270\nexpect serial[Left] == \"L17\"\nexpect serial[Right] == \"R204\"\n"

static void a_reset_leaves_and_saves_the_values_that_it_keeps(void **state) {
    static const char yaml[] = CALIBRATED(", keep_on_reset: true");
    boot(yaml);
    play(CALIBRATE "cw\nselect\n" STILL_CALIBRATED
                   "expect heat == 2\nexpect side == Left\nexpect probe == 3");
    assert_int_equal(boot(yaml), FASCIA_LOAD_OK);
    play(STILL_CALIBRATED "expect heat == 2\nexpect side == Left");
}

static void a_kept_value_has_its_default_if_nothing_loads(void **state) {
    const rig_t *rig = ui_open(CALIBRATED(", keep_on_reset: true"));
    play(CALIBRATE);
    assert_int_equal(fascia_settings_load(rig->ui, &chip->storage), FASCIA_LOAD_BLANK);
    play("expect trim == 5\nexpect serial[Right] == \"\"");
}

static void settings_load_after_a_value_gains_or_loses_keep_on_reset(void **state) {
    boot(CALIBRATED(""));
    play(CALIBRATE "select");
    assert_int_equal(boot(CALIBRATED(", keep_on_reset: true")), FASCIA_LOAD_OK);
    play(STILL_CALIBRATED "expect heat == 7\nexpect side == Right\ncw\nselect");
    assert_int_equal(boot(CALIBRATED("")), FASCIA_LOAD_OK);
    play(STILL_CALIBRATED "expect heat == 2\ncw\nselect\nexpect trim == 5");
}

static void a_kept_value_is_warned_of_if_a_limit_that_is_reset_can_move_it(void **state) {
#define UNDER_CAP(cap, mark)                                                                       \
    WITH(KEPT("cap", "type: number, max: 100, " cap)                                               \
             KEPT("trim", "type: number, max: " mark "cap, keep_on_reset: true"))
    assert_marked(UNDER_CAP("default: 50", "»"),
                  "warning: 'trim' is kept on a reset but its limit 'cap' is not");
    boot(UNDER_CAP("default: 50", ""));
    play("set cap 90\nset trim 80\ncw\nselect\nexpect trim == 50");
    assert_non_null(ui_compile(UNDER_CAP("default: 100", ""), NULL));
    assert_null(strstr(ui_messages(), "kept on a reset"));
    assert_non_null(ui_compile(UNDER_CAP("default: 50, keep_on_reset: true", ""), NULL));
    assert_null(strstr(ui_messages(), "kept on a reset"));
}

static void names_with_the_same_key_are_both_named(void **state) {
    assert_marked(WITH(KEPT("zurovi", "type: toggle") KEPT("»gepemi", "type: toggle")),
                  "error: 'zurovi' and 'gepemi' would be saved under the same key");
    assert_marked(WITH(KEPT("mode", "type: choice, options: [Zurovi, »Gepemi]")),
                  "error: 'Zurovi' and 'Gepemi' would be saved under the same key");
}

static void keys_that_cannot_work_are_named(void **state) {
    assert_message(WITH("  - {id: heat, type: toggle}\n"),
                   "ui.yaml:7:46: error: this needs a value with 'persist: true'");
    assert_marked(WITH("  - {id: heat, type: toggle}\n") "settings: »{delay: 1s}\n",
                  "warning: 'settings' has no effect");
    assert_marked(WITH("  - {id: heat, type: toggle, keep_on_reset: »true}\n"),
                  "error: 'keep_on_reset' needs 'persist: true'");
    assert_marked(WITH(KEPT("heat", "type: toggle")) "settings: {delay: 9s, longest_delay: »8s}\n",
                  "error: '8s' is too short");
    assert_marked(
        WITH(KEPT("slot", "type: number, max: 255")
                 KEPT("»note", "type: text, length: 200, per: slot")),
        "error: with 'note', the persistent values need a record of more than 32768 bytes");
}

static void a_saved_value_is_warned_of_if_an_unsaved_limit_can_move_it(void **state) {
    static const struct {
        const char *limit, *follower;
        bool warned;
    } cases[] = {
        {"default: 50", "max: cap", true},
        {"default: 50", "min: cap, max: 100", true},
        {"default: 100", "max: cap", false},
        {"default: 0", "min: cap, max: 100", false},
        {"default: 50, persist: true", "max: cap", false},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        char yaml[512];
        snprintf(yaml, sizeof yaml,
                 WITH("  - {id: cap, type: number, max: 100, %s}\n" KEPT(
                     "level", "type: number, default: 50, %s")),
                 cases[i].limit, cases[i].follower);
        assert_non_null(ui_compile(yaml, NULL));
        assert_int_equal(strstr(ui_messages(), "warning: 'level' is saved but its limit 'cap'") !=
                             NULL,
                         cases[i].warned);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_saved_value_is_warned_of_if_an_unsaved_limit_can_move_it),
        cmocka_unit_test_setup(every_type_comes_back, blank_chip),
        cmocka_unit_test_setup(a_changed_menu_keeps_what_still_makes_sense, blank_chip),
        cmocka_unit_test_setup(items_save_and_reset_without_the_delay, blank_chip),
        cmocka_unit_test_setup(a_reset_leaves_and_saves_the_values_that_it_keeps, blank_chip),
        cmocka_unit_test_setup(a_kept_value_has_its_default_if_nothing_loads, blank_chip),
        cmocka_unit_test_setup(settings_load_after_a_value_gains_or_loses_keep_on_reset,
                               blank_chip),
        cmocka_unit_test_setup(a_kept_value_is_warned_of_if_a_limit_that_is_reset_can_move_it,
                               blank_chip),
        cmocka_unit_test(names_with_the_same_key_are_both_named),
        cmocka_unit_test(keys_that_cannot_work_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
