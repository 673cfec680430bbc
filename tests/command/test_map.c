#include "tests/command/kettle.h"

#include <glob.h>
#include <string.h>

static const char *map_of(const char *arguments) {
    shell_output("rm -rf m && fascia map %s -o m", arguments);
    return shell_load("m/index.html");
}

static void the_tree_has_each_item_under_its_page(void **state) {
    assert_holds(map_of("ui.yaml"), "<li><a href=\"#page-main\">main</a><ul>\n"
                                    "<li>Cups</li>\n<li>Heat</li>\n<li>Boil</li>\n"
                                    "<li><a href=\"#page-recipes\">Recipes</a><ul>\n");
}

static void a_long_menu_is_pictured_window_by_window(void **state) {
    const char *html = map_of("ui.yaml");
    assert_holds(html, "<img src=\"main.png\" alt=\"&#62;Cups         4  /  Heat     0.0°C↓\">\n"
                       "<img src=\"main-2.png\" alt=\" Boil          ↑ / &#62;Recipes      → \">\n"
                       "</figure>");
    assert_holds(html, "All done");
    assert_string_equal(shell_output("LC_ALL=C ls m"),
                        "index.html\nmain-2.png\nmain.png\nrecipes.png\ntoast.1.png\n");
    played_with("--png played.png --pitch 3", "cw 3");
    shell_output("cmp played.png m/main-2.png");
    assert_lacks(map_of("ui.yaml --module WH2004G2"), "main-2.png");
}

static void each_value_has_its_range_and_default(void **state) {
    const char *html = map_of("ui.yaml");
    assert_holds(html, "<code>cups</code><td>1 to 12<td>4<td>yes<td>yes\n");
    assert_holds(html,
                 "<code>heat</code><td>0.0°C to 99.5°C, in steps of 0.5<td>0.0°C<td>yes<td>\n");
    assert_holds(html, "<code>tea</code><td>Black, Green<td>Black<td><td>\n");
    assert_holds(html, "<code>owner</code><td>up to 12 characters<td>Hall<td><td>\n");
    assert_holds(html, "<td>00:00 to 23:59<td>00:00<td><td>\n");
    assert_holds(html, "<tr><td>Boil<td>calls <code>boil</code>\n");
}

static void a_modal_alert_hides_no_page(void **state) {
    shell_save("ui.yaml", "fascia: 1\nname: k\ndisplay: {module: RC1602B5}\nhome: main\n"
                          "values: [{id: full, type: toggle}]\n"
                          "alerts: [{when: not full, text: Dry, modal: on, latch: on}]\n"
                          "menus: [{id: main, on_leave: {action: rest},\n"
                          "  items: [{label: Cups, show: full}]}]\n");
    const char *html = map_of("ui.yaml");
    assert_holds(html, "<img src=\"main.png\" alt=\"&#62;Cups");
    assert_holds(html, "<small>alert, modal, latched</small>");
    assert_holds(html, "<i>on leaving</i><td>calls <code>rest</code>");
}

static const char *map_of_screen(const char *values, const char *widgets) {
    shell_save("ui.yaml",
               arena_format(shell_arena(),
                            "{fascia: 1, name: k, display: {module: MC11609A6W}, home: s,\n"
                            " values: [%s],\n alerts: [{when: level > 90, text: Full}],\n"
                            " screens: [{id: s, layouts: [{size: 1x16, widgets: [%s]}]}]}\n",
                            values, widgets));
    return map_of("ui.yaml");
}

/* Three modes, each with and without the warning. */
static void a_screen_is_pictured_once_in_each_state(void **state) {
    const char *html = map_of_screen("{id: mode, type: choice, options: [A, B, C]},"
                                     "{id: level, type: number, max: 99, default: 50}",
                                     "{type: text, text: Idle, visible_if: mode == A},"
                                     "{type: text, text: Busy, visible_if: mode == B},"
                                     "{type: text, text: '{level}', col: 5, visible_if: mode != C},"
                                     "{type: text, text: High, col: 8, visible_if: level > 80}");
    static const char *const glasses[] = {"Idle 50         ", "Busy 50         ",
                                          "                ", "Idle 99 High    ",
                                          "Busy 99 High    ", "        High    "};
    for (size_t i = 0; i < sizeof glasses / sizeof *glasses; i++) {
        assert_holds(html, arena_format(shell_arena(), "alt=\"%s\"", glasses[i]));
    }
    assert_lacks(html, "s-7.png");
    assert_holds(html, "alt=\"Busy 50         \">\n"
                       "<small><a href=\"#value-mode\"><code>mode</code></a> = B</small></span>");
}

static void a_state_may_need_a_text_or_no_reading(void **state) {
    const char *html = map_of_screen("{id: level, type: number, max: 99, default: 5, optional: on},"
                                     "{id: name, type: text, length: 5}",
                                     "{type: text, text: Lost, visible_if: level == unset},"
                                     "{type: text, text: '{name}', col: 5, visible_if: name}");
    assert_holds(html, "alt=\"Lost            \"");
    assert_holds(html, "alt=\"Lost Text       \"");
    assert_lacks(html, "s-5.png");
}

static void of_too_many_states_each_widget_shows_in_one(void **state) {
    const char *values = "{id: level, type: number, max: 99}";
    const char *widgets = "";
    for (int i = 0; i < 12; i++) {
        values = arena_format(shell_arena(), "%s, {id: t%d, type: toggle}", values, i);
        widgets = arena_format(shell_arena(), "%s{type: text, text: x, col: %d, visible_if: t%d},",
                               widgets, i, i);
    }
    const char *html = map_of_screen(values, widgets);
    for (int i = 0; i < 12; i++) {
        assert_holds(html, arena_format(shell_arena(), "alt=\"%*sx%*s\"", i, "", 15 - i, ""));
    }
    assert_holds(html, "s-16.png");
    assert_lacks(html, "s-17.png");
    assert_holds(html, "and so on");
}

/* Every text of this UI has a `<z` in it, which no tag of the page does. */
static void whatever_the_user_wrote_is_escaped(void **state) {
    shell_save("ui.yaml", "fascia: 1\nname: marks\ndisplay: {module: WH2004G2}\nhome: main\n"
                          "values:\n"
                          "  - {id: size, type: number, max: 9, unit: <z1}\n"
                          "  - {id: pick, type: choice, options: [A, B], labels: [<z2, <z3]}\n"
                          "  - {id: word, type: text, length: 4, default: <z4}\n"
                          "alerts: [{when: size > 8, text: <z5}]\n"
                          "lists: [{id: files, title: <z6, samples: [<z7]}]\n"
                          "menus:\n"
                          "  - id: main\n"
                          "    items:\n"
                          "      - {label: '<z>\"A\" & ''B''', edit: size}\n"
                          "      - {label: <z8, edit: pick, visible_if: word != \"<z9\"}\n"
                          "      - {label: <za, action: go, confirm: <zb, toast: <zc}\n"
                          "      - {label: <zd, items: [{label: <ze, go: files}]}\n");
    const char *html = map_of("ui.yaml");
    assert_lacks(html, "<z");
    assert_holds(html, "<li>&#60;z&#62;&#34;A&#34; &#38; &#39;B&#39;</li>");
    assert_holds(html, "alt=\"&#62;&#60;z&#62;&#34;A&#34; &#38; ");
    for (const char *mark = "123456789abcde"; *mark != '\0'; mark++) {
        assert_holds(html, arena_format(shell_arena(), "&#60;z%c", *mark));
    }
}

static void the_language_is_that_of_the_call(void **state) {
    const char *html = map_of("'" SOURCE_DIR "/examples/thermostat/thermostat.yaml' --language de");
    assert_holds(html, "<li>Sollwert</li>");
    assert_holds(html, "alt=\"&#62;Sollwert");
}

static const char *next_quoted(const char **at, const char *before) {
    *at = strstr(*at, before);
    if (*at == NULL) {
        return NULL;
    }
    *at += strlen(before);
    return arena_copy(shell_arena(), *at, strcspn(*at, "\""));
}

static void in_each_example_every_page_has_a_picture_and_every_link_a_target(void **state) {
    glob_t examples;
    assert_int_equal(glob(SOURCE_DIR "/examples/*/*.yaml", 0, NULL, &examples), 0);
    for (size_t i = 0; i < examples.gl_pathc; i++) {
        const char *html = map_of(arena_format(shell_arena(), "'%s'", examples.gl_pathv[i]));
        const char *name;
        for (const char *at = html; (name = next_quoted(&at, " href=\"#")) != NULL;) {
            assert_holds(html, arena_format(shell_arena(), " id=\"%s\"", name));
        }
        for (const char *at = html; (name = next_quoted(&at, " id=\"page-")) != NULL;) {
            assert_holds(html, arena_format(shell_arena(), "<img src=\"%s.png\"", name));
        }
        for (const char *at = html; (name = next_quoted(&at, "<img src=\"")) != NULL;) {
            assert_memory_equal(shell_load(arena_format(shell_arena(), "m/%s", name)), "\x89PNG",
                                4);
        }
    }
    globfree(&examples);
}

static size_t bytes_with_a_choice_of(int count) {
    shell_output("{ echo '{fascia: 1, name: u, display: {module: WH2004G2}, home: main,';"
                 "echo \"values: [{id: c, type: choice, options: [$(seq -s, -f o%%g %d)]}],\";"
                 "echo 'menus: [{id: main, items: ['; seq -f '{label: L%%g, edit: c},' %d;"
                 "echo ']}]}'; } >many.yaml",
                 count, count);
    return strlen(map_of("many.yaml"));
}

static void a_choice_is_listed_once_however_many_items_edit_it(void **state) {
    const size_t small = bytes_with_a_choice_of(50);
    assert_in_range(bytes_with_a_choice_of(200), small, 4 * small);
    assert_holds(shell_load("m/index.html"), "one of 200 options");
    assert_holds(shell_load("m/index.html"), "o199, o200");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        kettle_test(the_tree_has_each_item_under_its_page),
        kettle_test(a_long_menu_is_pictured_window_by_window),
        kettle_test(each_value_has_its_range_and_default),
        kettle_test(a_choice_is_listed_once_however_many_items_edit_it),
        kettle_test(a_modal_alert_hides_no_page),
        kettle_test(a_screen_is_pictured_once_in_each_state),
        kettle_test(a_state_may_need_a_text_or_no_reading),
        kettle_test(of_too_many_states_each_widget_shows_in_one),
        kettle_test(whatever_the_user_wrote_is_escaped),
        kettle_test(the_language_is_that_of_the_call),
        kettle_test(in_each_example_every_page_has_a_picture_and_every_link_a_target),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
