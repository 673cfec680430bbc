#include "tests/preview/previewing.h"

static void a_save_keeps_the_place_and_the_values(void **state) {
    start_plain("");
    press(ENTER DOWN ENTER DOWN, "│ Cups         5 │\n│>Heat");
    edit("ui.yaml",
         "s/^    items:/&\\n      - {label: Tea, edit: tea}/; s/label: Cups/label: Mugs/");
    see("│ Mugs         5↑│\n│>Heat     0.0°C↓│");
    quit();
}

static void a_save_enters_no_page_again_and_keeps_a_latch(void **state) {
    shell_save("ui.yaml", "fascia: 1\nname: k\ndisplay: {module: RC1602B5}\nhome: main\n"
                          "values: [{id: n, type: number, max: 9}]\n"
                          "alerts: [{when: n == 3, text: Three, latch: on,\n"
                          "  buttons: [{label: Fine}]}]\n"
                          "menus: [{id: main, items: [{label: Three, set: n = 3, then: other}]},\n"
                          "  {id: other, on_enter: {set: n = 7}, items: [{label: N, show: n}]}]\n");
    start_plain("");
    press(ENTER, "[Fine]");
    edit("ui.yaml", "s/Fine/Good/; s/n = 7/n = 2/");
    see("[Good]");
    press(ENTER, ">N            7");
    quit();
}

static void each_way_of_saving_is_noticed(void **state) {
    start_plain("");
    shell_save("ui.yaml", shell_output("sed s/Cups/Mugs/ ui.yaml"));
    see(">Mugs");
    edit("ui.yaml", "s/Mugs/Jugs/");
    see(">Jugs");
    shell_output("mv ui.yaml backup");
    see("'ui.yaml': No such file");
    shell_output("sed s/Jugs/Pots/ backup >ui.yaml");
    see(">Pots");
    shell_output("mkdir far && sed s/Jugs/Pans/ backup >far/ui.yaml && ln -sf far/ui.yaml ui.yaml");
    see(">Pans");
    edit("far/ui.yaml", "s/Pans/Urns/");
    see(">Urns");
    quit();
}

static void an_include_is_followed_even_before_it_exists(void **state) {
    shell_output("mkdir parts");
    start_plain("");
    edit("ui.yaml", "s/go: recipes/go: more/; $a include: [{file: parts/more.yaml}]");
    see("error: ");
    shell_save("parts/more.yaml", "menus: [{id: more, items: [{label: Rinse, action: rinse}]}]\n");
    pty_expect_gone(&pty, "error: ");
    press(DOWN DOWN DOWN ENTER, ">Rinse");
    edit("parts/more.yaml", "s/Rinse/Descale/");
    see(">Descale");
    quit();
}

static void a_po_file_is_followed_and_the_language_kept(void **state) {
    add_german();
    start_plain("");
    press("l", ">Tassen");
    edit("de.po", "s/Tassen/Becher/");
    see(">Becher");
    edit("de.po", "s/Becher\"/Becher/");
    see("de.po:2:8: error: ");
    see(">Becher");
}

static void an_error_shows_beside_the_last_good_ui_which_still_works(void **state) {
    start_plain("");
    edit("ui.yaml", "s/edit: cups/edit: cupz/");
    see("ui.yaml:16:29: error: there is no value 'cupz'; did you mean 'cups'?\n"
        "   16 |       - {label: Cups, edit: cupz}");
    pty_resize(&pty, 44, 24);
    see("ui.yaml:16:29: error: there is no value\n'cupz'; did you mean 'cups'?\n");
    press(ENTER DOWN ENTER, ">Cups         5");
    edit("ui.yaml", "s/Cups, edit: cupz/Mugs, edit: cups/");
    see(">Mugs         5");
    pty_expect_gone(&pty, "error");
    quit();
}

static void a_4x20_makes_room_for_an_error_in_80x24(void **state) {
    start_line("exec fascia preview ui.yaml --module WH2004G2");
    see("▌");
    edit("ui.yaml", "s/edit: cups/edit: cupz/");
    see("⡇");
    see("edit: cupz}\n      |                             ^~~~");
}

static void a_file_that_starts_broken_is_waited_for(void **state) {
    shell_output("mv ui.yaml good && touch ui.yaml");
    start_plain("");
    see("Save the file once it is mended");
    pty_type(&pty, DOWN ENTER "\t:lxhv" ESCAPE);
    shell_output("mv good ui.yaml");
    see("Cups         4");
}

static void leaving_a_broken_file_is_status_1_with_its_errors(void **state) {
    start_plain("");
    edit("ui.yaml", "s/edit: cups/edit: cupz/");
    see("error: ");
    pty_type(&pty, "q");
    assert_ends(W_EXITCODE(1, 0));
    see("ui.yaml:16:29: error: ");
}

static void values_follow_their_new_declarations(void **state) {
    start_plain("");
    press(":set cups 11" ENTER ":set heat 42.5" ENTER ":set tea Green" ENTER
          ":set wake[Green] 7:00" ENTER,
          "07:00");
    edit("ui.yaml", "s/max: 12/max: 8/; s/decimals: 1/decimals: 2/; s/default: Hall/default: Shed/;"
                    "s/Black, Green/Green, White, Black/");
    see(" cups             8\n heat             42.50\n tea              Green\n"
        " owner            \"Shed\"\n wake[Green]      07:00\n wake[White]      00:00");
    edit("ui.yaml", "s/Green, //; s/type: number, min: 1.*persist: true/type: toggle/");
    see(" cups             off\n heat             42.50\n tea              White\n");
    quit();
}

static void an_edit_keeps_its_draft_and_can_still_be_cancelled(void **state) {
    start_plain("");
    press(ENTER DOWN DOWN, "[6]");
    edit("ui.yaml", "s/label: Cups/label: Mugs/");
    see("Mugs        [6]");
    press(ESCAPE, ">Mugs         4");
    quit();
}

static void a_renamed_submenu_stays_open_and_a_removed_one_closes(void **state) {
    edit("ui.yaml", "s/^    items:/&\\n      - {label: More, items: [{label: Tea, edit: tea}]}/");
    start_plain("");
    press(ENTER, ">Tea");
    edit("ui.yaml", "s/More/Other/; s/label: Tea/label: Leaf/");
    see(">Leaf");
    edit("ui.yaml", "/Other/d");
    see(FIRST_FRAME);
    quit();
}

static void a_lists_entries_and_saved_settings_are_kept(void **state) {
    start_plain("");
    press(":set cups 9" ENTER ":list recipes Chai Mate" ENTER ":open recipes" ENTER DOWN, ">Mate");
    edit("ui.yaml", "s/label: Cups/label: Mugs/; s/RC1602B5/MC22005A6W/");
    see("│>Mate               │");
    press(":wait 1s" ENTER ":restart" ENTER, ">Mugs             9");
    quit();
}

int main(void) {
    const struct CMUnitTest tests[] = {
        preview_test(a_save_keeps_the_place_and_the_values),
        preview_test(a_save_enters_no_page_again_and_keeps_a_latch),
        preview_test(each_way_of_saving_is_noticed),
        preview_test(an_include_is_followed_even_before_it_exists),
        preview_test(a_po_file_is_followed_and_the_language_kept),
        preview_test(an_error_shows_beside_the_last_good_ui_which_still_works),
        preview_test(a_4x20_makes_room_for_an_error_in_80x24),
        preview_test(a_file_that_starts_broken_is_waited_for),
        preview_test(leaving_a_broken_file_is_status_1_with_its_errors),
        preview_test(values_follow_their_new_declarations),
        preview_test(an_edit_keeps_its_draft_and_can_still_be_cancelled),
        preview_test(a_renamed_submenu_stays_open_and_a_removed_one_closes),
        preview_test(a_lists_entries_and_saved_settings_are_kept),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
