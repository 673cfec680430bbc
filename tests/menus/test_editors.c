#include "core/values/date.h"
#include "tests/support/ui.h"

#include <string.h>

#define EDITING(value)                                                                             \
    "values: [{id: v, " value "}]\nmenus: [{id: main, items: [{label: Set, edit: v}]}]\n"

static int cursor_column(rig_t *rig) {
    glass_t glass;
    assert_true(rig_settle(rig));
    return rig_glass(rig, &glass)->cursor ? glass.cursor_column : -1;
}

static void a_number_changes_only_when_confirmed(void **state) {
    ui_open(ON_1X16 EDITING("type: number, min: -1, max: 1, step: 0.25, decimals: 2, unit: V"));
    play("select\n ccw 3\n expect v == 0");
    assert_glass(" Set    [-0.75V]");
    play("select\n expect v == -0.75\n select\n up 9\n expect \"[1.00V]\"\n back\n expect v == "
         "-0.75");
}

static void an_edit_takes_the_cursors_column_before_it_cuts_the_label(void **state) {
    ui_open(ON_1X16 "values: [{id: v, type: number, max: 250, default: 180}]\n"
                    "menus: [{id: main, items: [{label: Temperature, edit: v}]}]\n");
    play("select");
    assert_glass("Temperature[180]");
}

static void a_number_wraps_only_if_asked(void **state) {
    ui_open(ON_1X16 EDITING("type: number, min: 1, max: 3, wrap: true"));
    play("select\n ccw\n expect \"[3]\"\n cw\n expect \"[1]\"");
}

static void the_ends_of_32_bits_do_not_overflow(void **state) {
    ui_open(ON_1X16 EDITING(
        "type: number, min: -2147483648, max: 2147483647, step: 1431655765, default: 2147483647"));
    play("select\n cw\n expect \"[2147483647]\"\n ccw 4\n expect \"[-2147483648]\"");
}

static void speed_counts_only_on_a_wide_range(void **state) {
    const uint8_t fast = FASCIA_EVENT_CW | 15 << FASCIA_SPEED_SHIFT;
    rig_t *rig = ui_open(ON_1X16 EDITING("type: number, max: 47"));
    play("select");
    fascia_ui_post(rig->ui, fast);
    play("expect \"[1]\"");
    /* 32 is the largest power of two that takes 24 leaps or more to reach 1000. */
    rig = ui_open(ON_1X16 EDITING("type: number, max: 1000"));
    play("select");
    fascia_ui_post(rig->ui, fast);
    play("expect \"[32]\"");
}

static void the_application_is_clamped_and_disturbs_no_edit(void **state) {
    ui_open(ON_1X16 EDITING("type: number, min: 10, max: 20"));
    play("set v 99\n expect v == 20\n select\n ccw\n set v -5\n expect v == 10\n expect \"[19]\"");
    play("select\n expect v == 19");
}

static void a_choice_of_hundreds_reaches_its_last_option(void **state) {
    char yaml[4000] = ON_1X16 "menus: [{id: main, items: [{label: Set, edit: v}]}]\n"
                              "values: [{id: v, type: choice, options: [";
    for (int i = 0; i < 300; i++) {
        snprintf(yaml + strlen(yaml), 20, "o%d%s", i, i < 299 ? ", " : "]}]\n");
    }
    ui_open(yaml);
    play("pace 1\n select\n cw 400\n select\n expect v == o299");
    assert_glass(">Set       o299 ");
}

static void a_live_edit_applies_at_once_and_cancelling_restores(void **state) {
    ui_open(ON_1X16 EDITING("type: number, max: 9, default: 4, live: true"));
    play("select\n cw 2\n expect v == 6\n back\n expect v == 4\n select\n cw\n select\n expect v "
         "== 5");
}

static int32_t proposals[8];
static size_t proposal_count;

static bool accept_below_six(void *context, const value_t *value, int32_t index, int32_t number) {
    proposals[proposal_count++] = number;
    return number < 6;
}

static void open_with_callback(const char *yaml) {
    proposal_count = 0;
    ui_compile(yaml, NULL);
    ui_start(&(host_hooks_t){.accept = accept_below_six});
}

static void the_application_can_refuse_a_change(void **state) {
    open_with_callback(ON_1X16 EDITING("type: number, max: 9, default: 4, on_change: true"));
    play("select\n cw 2\n select\n expect v == 4\n expect not \"[\"\n select\n cw\n select\n "
         "expect v == 5");
    assert_int_equal(proposal_count, 2);
}

static void the_application_hears_each_live_step_and_the_way_back(void **state) {
    open_with_callback(
        ON_1X16 EDITING("type: number, max: 9, default: 4, on_change: true, live: true"));
    play("select\n cw 2\n expect \"[5]\"\n expect v == 5\n back\n expect v == 4");
    assert_int_equal(proposal_count, 3);
    assert_memory_equal(proposals, ((int32_t[]){5, 6, 4}), 3 * sizeof(int32_t));
}

#define BAND                                                                                       \
    "values:\n"                                                                                    \
    "  - {id: low, type: number, min: 5, max: high, default: 18}\n"                                \
    "  - {id: high, type: number, min: low, max: cap, default: 20}\n"                              \
    "  - {id: cap, type: number, min: 10, max: 30, default: 25}\n"                                 \
    "menus: [{id: main, items: [{label: Low, edit: low}]}]\n"

static void limits_that_follow_each_other_stop_at_each_other(void **state) {
    ui_open(ON_1X16 BAND);
    play("select\n cw 9\n select\n expect low == 20\n set high 7\n expect high == 20");
}

static void a_limit_that_moves_takes_its_followers_along(void **state) {
    ui_open(ON_1X16 BAND);
    play("set cap 12\n expect high == 12\n expect low == 12\n set cap 30\n expect high == 12");
}

static void every_element_of_an_array_follows_its_limit(void **state) {
    ui_open(ON_1X16
            "values: [{id: i, type: number, max: 255}, {id: cap, type: number, max: 9, default: 9},"
            " {id: v, type: number, max: cap, default: 8, per: i}]\n"
            "menus: [{id: main, items: [{label: Set, edit: v}]}]\n");
    play("set i 7\n set cap 3\n expect v[0] == 3\n expect v[255] == 3\n expect i == 7");
}

#define LIVE_CAP                                                                                   \
    "values: [{id: i, type: number, max: 2},"                                                      \
    " {id: cap, type: number, max: 999, default: 258, live: true},"                                \
    " {id: high, type: number, max: cap, default: 257},"                                           \
    " {id: low, type: number, max: high, default: 256, per: i}]\n"                                 \
    "menus: [{id: main, items: [{label: Cap, edit: cap}]}]\n"

static void cancelling_a_live_limit_brings_its_followers_back(void **state) {
    ui_open(ON_1X16 LIVE_CAP);
    play("set low[1] 7\n select\n ccw 5\n expect high == 253\n expect low[2] == 253\n cw\n back");
    play("expect cap == 258\n expect high == 257\n expect low[0] == 256\n expect low[1] == 7\n"
         "expect low[2] == 256");
    play("select\n ccw 5\n select\n select\n back\n expect high == 253\n expect low[2] == 253");
}

static void cancelling_a_live_limit_keeps_what_the_application_set(void **state) {
    ui_open(ON_1X16 LIVE_CAP);
    play("select\n ccw 5\n set low[0] 40\n ccw\n set low[1] 50\n back");
    play("expect low[0] == 40\n expect low[1] == 50\n expect low[2] == 256");
}

#define ZONES(index, more)                                                                         \
    "values: [{id: zones, type: number, min: 1, max: 8, default: 8},"                              \
    " {id: zone, type: number, min: 1, default: 5, " index "},"                                    \
    " {id: v, type: number, max: 9, per: zone" more "}]\n"                                         \
    "menus: [{id: main, items: [{label: 'Zone {zone}', edit: v}]}]\n"

static void a_draft_never_lands_in_another_element(void **state) {
    ui_open(ON_1X16 ZONES("max: 8", ""));
    play("select\n cw 3\n set zone 5\n set v[2] 1\n expect \"[3]\"\n set zone 2");
    assert_glass(">Zone 2       1 ");
    ui_open(ON_1X16 ZONES("max: zones", ", live: true"));
    play("set v[2] 7\n select\n cw 3\n set zones 6\n expect \"[3]\"\n set zones 2");
    assert_glass(">Zone 2       7 ");
    play("expect v[5] == 0");
}

static void a_reset_of_the_index_cancels_the_edit_of_its_element(void **state) {
    ui_open(
        ON_1X16 ZONES("max: 8, persist: true", "") "alerts: [{when: zones == 1, text: Reset, "
                                                   "buttons: [{label: OK, do: factory_reset}]}]");
    play("set zone 2\n select\n cw 3\n set zones 1\n wait 100\n select 2");
    assert_glass(">Zone 5       0 ");
}

static void digits_roll_without_carrying_and_keep_to_the_range(void **state) {
    rig_t *rig = ui_open(ON_1X16 EDITING("type: number, max: 250, default: 80, editor: digits"));
    play("select");
    assert_glass(" Set       [080]");
    assert_int_equal(cursor_column(rig), 12);
    play("cw 2\n expect \"[250]\"\n select\n cw\n expect \"[200]\"\n select\n ccw\n expect "
         "\"[209]\"");
    assert_int_equal(cursor_column(rig), 14);
    play("select\n expect v == 209");
    assert_int_equal(cursor_column(rig), -1);
}

static void digits_have_a_sign_and_a_point(void **state) {
    ui_open(ON_1X16 EDITING(
        "type: number, min: -20, max: 20, decimals: 1, default: 1.5, editor: digits"));
    assert_glass(">Set        1.5 ");
    play("select\n expect \"[+01.5]\"\n cw\n select\n cw\n select 3\n expect v == -11.5");
}

static void the_minus_sign_stays_while_the_digits_are_zero(void **state) {
    ui_open(ON_1X16 EDITING(
        "type: number, min: -9.9, max: 9.9, decimals: 1, default: -1, editor: digits"));
    play("select 2\n ccw\n expect \"[-0.0]\"\n select\n cw 5\n select\n expect v == -0.5");
    play("set v 0\n select\n expect \"[+0.0]\"\n cw\n select\n cw 3\n select 2\n expect v == -3");
    play("set v 0\n select\n cw\n select 3");
    assert_glass(">Set        0.0 ");
}

static void hex_is_padded_and_edited_by_digit(void **state) {
    ui_open(ON_1X16 EDITING(
        "type: number, max: 0xFFF, hex: true, digits: 4, editor: digits, default: 0x2A"));
    play("expect \"002A\"\n select\n cw\n select\n ccw\n expect \"[0F2A]\"\n select 3\n expect v "
         "== 3882");
}

static void a_time_is_edited_by_field_and_forgets_hidden_seconds(void **state) {
    ui_open(ON_1X16 EDITING("type: time, default: '23:59:30'"));
    play("select\n cw\n expect \"[00:59]\"\n select\n cw\n select\n expect v == 00:00:00");
}

static void twelve_hours_go_through_noon_and_midnight(void **state) {
    ui_open(ON_1X16 EDITING("type: time, hours: 12, default: '11:05'"));
    play("expect \"11:05am\"\n select\n cw\n expect \"[12:05pm]\"\n cw\n expect \"[1:05pm]\"");
    play("cw 11\n expect \"[12:05am]\"\n select 2\n expect v == 00:05");
}

static void a_date_has_true_month_lengths(void **state) {
    ui_open(ON_1X16 EDITING("type: date, default: 2032-01-31"));
    play("select 2\n cw\n expect \"2032-02-29\"\n left\n cw\n expect \"2033-02-28\"");
    play("right 2\n cw\n expect \"2033-02-01\"\n ccw\n select\n expect v == 2033-02-28");
}

static void one_pass_reaches_any_date_in_any_order(void **state) {
    static const char *const to_leap_day =
        "select\n cw\n select\n ccw 2\n select\n ccw 15\n select\n expect v == 2032-02-29";
    ui_open(ON_1X16 EDITING("type: date, order: dmy, default: 2031-04-15"));
    play(to_leap_day);
    ui_open(ON_1X16 EDITING("type: date, order: mdy, default: 2031-04-15"));
    play(to_leap_day);
}

static void left_and_right_cross_a_date_as_it_is_written(void **state) {
    rig_t *rig = ui_open(ON_1X16 EDITING("type: date, order: dmy, default: 2031-04-15"));
    play("select\n right");
    assert_glass(" Set[15.04.2031]");
    assert_int_equal(cursor_column(rig), 14);
    play("left 2");
    assert_int_equal(cursor_column(rig), 6);
    play("up\n right\n up\n expect \"[16.05.2031]\"\n left 2\n expect \">Set 15.04.2031\"");
}

static void the_century_rule_of_leap_years_holds(void **state) {
    static const uint8_t days[] = {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31};
    for (uint8_t month = 1; month <= 12; month++) {
        assert_int_equal(fascia_days_in_month(2100, month), days[month - 1]);
    }
    assert_int_equal(fascia_days_in_month(2000, 2), 29);
}

static void a_date_from_the_application_is_made_to_exist(void **state) {
    rig_t *rig = ui_open(ON_1X16 EDITING("type: date, order: dmy"));
    host_set(rig->ui, (value_ref_t){.value = rig->lowered->model->values.at[0]}, 20310431);
    play("expect \"30.04.2031\"");
}

static void a_duration_shows_the_fields_that_its_range_needs(void **state) {
    ui_open(ON_1X16 EDITING("type: duration, max: 10min, default: 90s"));
    play("expect \" 1:30\"\n select\n ccw 2\n expect \"[10:00]\"");
    ui_open(ON_1X16 EDITING("type: duration, max: 100h, default: 3725s"));
    play("expect \" 1:02:05\"");
    ui_open(ON_1X16 EDITING("type: duration, seconds: false, default: 90min"));
    play("expect \" 1:30\"");
}

static void an_address_is_edited_across_the_sign_bit(void **state) {
    rig_t *rig = ui_open(ON_1X16 EDITING("type: ipv4, default: 127.168.100.255"));
    play("select\n cw\n select 3\n expect \"128.168.100.255\"");
    assert_int_equal(cursor_column(rig), 15);
    play("cw\n select\n expect v == 128.168.100.0");
}

#define NAME(more) ON_1X16 EDITING("type: text, length: 4, alphabet: ABÄ" more)

static void a_text_is_written_letter_by_letter(void **state) {
    ui_open(NAME(""));
    play("select");
    assert_glass(" Set      [<OK>]");
    play("cw 3\n select\n cw\n select\n expect \"[ÄA<OK>]\"\n expect v == \"\"\n select\n expect v "
         "== ÄA");
}

static void a_text_has_insert_and_delete(void **state) {
    ui_open(NAME(", default: AÄB"));
    play("select\n ccw 2\n expect \"[<Del>AÄB]\"\n select\n expect \"[<Del>ÄB]\"");
    play("ccw\n select\n expect \"[AÄB]\"\n cw\n select 4\n expect v == BÄB");
}

static void delete_at_the_end_rubs_out_and_left_steps_back(void **state) {
    ui_open(NAME(", default: ABÄ"));
    play("select 4\n ccw\n select\n expect \"[AB<Del>]\"\n ccw 2\n select\n expect \"[A<Left>B]\"");
    play("ccw\n select 2\n expect v == AÄ");
}

static void a_full_text_takes_no_more(void **state) {
    ui_open(NAME(", default: ÄÄÄÄ"));
    play("select\n cw 2\n expect \"<Ins>\"\n select\n expect \"[ÄÄÄÄ]\"");
    play("select 4\n cw\n expect \"<Left>\"\n ccw\n select\n expect v == ÄÄÄÄ");
}

static void cancelling_keeps_the_old_text(void **state) {
    ui_open(NAME(", default: AB"));
    play("select\n cw\n right\n set v BBB\n expect \"[BB]\"\n back\n expect v == BBB");
}

static void a_long_text_keeps_its_cursor_in_view(void **state) {
    rig_t *rig =
        ui_open(ON_1X16 EDITING("type: text, length: 26, default: abcdefghijklmnopqrstuvwxyz"));
    play("select\n right 25");
    assert_glass("[mnopqrstuvwxyz]");
    assert_int_equal(cursor_column(rig), 14);
}

static void text_outside_the_charset_and_bad_bytes_show_a_mark(void **state) {
    rig_t *rig = ui_open(ON_4X20 EDITING("type: text, length: 9, charset: abcö def"));
    const value_ref_t text = {.value = rig->lowered->model->values.at[0]};
    host_set_text(rig->ui, text,
                  "ö\\~Ж\xFF\xE2\x82"
                  "a\xC0\x80-cut off");
    play("expect \"ö\\\\~???a??\"\n expect not \"-\"");
    host_set_text(rig->ui, text, NULL);
    play("expect v == \"\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_number_changes_only_when_confirmed),
        cmocka_unit_test(an_edit_takes_the_cursors_column_before_it_cuts_the_label),
        cmocka_unit_test(a_number_wraps_only_if_asked),
        cmocka_unit_test(the_ends_of_32_bits_do_not_overflow),
        cmocka_unit_test(speed_counts_only_on_a_wide_range),
        cmocka_unit_test(the_application_is_clamped_and_disturbs_no_edit),
        cmocka_unit_test(a_choice_of_hundreds_reaches_its_last_option),
        cmocka_unit_test(a_live_edit_applies_at_once_and_cancelling_restores),
        cmocka_unit_test(the_application_can_refuse_a_change),
        cmocka_unit_test(the_application_hears_each_live_step_and_the_way_back),
        cmocka_unit_test(limits_that_follow_each_other_stop_at_each_other),
        cmocka_unit_test(a_limit_that_moves_takes_its_followers_along),
        cmocka_unit_test(every_element_of_an_array_follows_its_limit),
        cmocka_unit_test(cancelling_a_live_limit_brings_its_followers_back),
        cmocka_unit_test(cancelling_a_live_limit_keeps_what_the_application_set),
        cmocka_unit_test(a_draft_never_lands_in_another_element),
        cmocka_unit_test(a_reset_of_the_index_cancels_the_edit_of_its_element),
        cmocka_unit_test(digits_roll_without_carrying_and_keep_to_the_range),
        cmocka_unit_test(the_minus_sign_stays_while_the_digits_are_zero),
        cmocka_unit_test(one_pass_reaches_any_date_in_any_order),
        cmocka_unit_test(left_and_right_cross_a_date_as_it_is_written),
        cmocka_unit_test(digits_have_a_sign_and_a_point),
        cmocka_unit_test(hex_is_padded_and_edited_by_digit),
        cmocka_unit_test(a_time_is_edited_by_field_and_forgets_hidden_seconds),
        cmocka_unit_test(twelve_hours_go_through_noon_and_midnight),
        cmocka_unit_test(a_date_has_true_month_lengths),
        cmocka_unit_test(the_century_rule_of_leap_years_holds),
        cmocka_unit_test(a_date_from_the_application_is_made_to_exist),
        cmocka_unit_test(a_duration_shows_the_fields_that_its_range_needs),
        cmocka_unit_test(an_address_is_edited_across_the_sign_bit),
        cmocka_unit_test(a_text_is_written_letter_by_letter),
        cmocka_unit_test(a_text_has_insert_and_delete),
        cmocka_unit_test(delete_at_the_end_rubs_out_and_left_steps_back),
        cmocka_unit_test(a_full_text_takes_no_more),
        cmocka_unit_test(cancelling_keeps_the_old_text),
        cmocka_unit_test(a_long_text_keeps_its_cursor_in_view),
        cmocka_unit_test(text_outside_the_charset_and_bad_bytes_show_a_mark),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
