/* Follows docs/tutorial.md from its first file on, with its own files, commands and outputs. */
#include "tests/preview/previewing.h"

#include <string.h>

static const char *unread;

static void read_on_to(const char *words) {
    assert_holds(unread, words);
    unread = strstr(unread, words) + strlen(words);
}

/* The next block, which must be of that language. */
static const char *block(const char *language) {
    read_on_to("\n```");
    assert_memory_equal(unread, language, strlen(language));
    const char *start = unread + strlen(language) + 1;
    read_on_to("\n```");
    return arena_copy(shell_arena(), start, unread - strlen("```") - start);
}

static void save_block(const char *name, const char *language) {
    read_on_to(arena_format(shell_arena(), "`%s`", name));
    shell_save(name, block(language));
}

static void start_block(void) {
    start_line(arena_format(shell_arena(), "export NO_COLOR=1\n%s", block("sh")));
}

static void see_block(void) {
    for (char *rest = (char *)block("text"), *row; *(row = strsep(&rest, "\n")) != '\0';) {
        see(row);
    }
}

static void type_as_told(const char *words, const char *keys) {
    read_on_to(words);
    pty_type(&pty, keys);
}

static void a_menu(void) {
    read_on_to("## A menu");
    start_block();
    see("error: ");
    save_block("kettle.yaml", "yaml");
    see_block();
    type_as_told("Press Enter, Right twice, and Enter", ENTER RIGHT RIGHT ENTER);
    see_block();
    type_as_told("Press Down and Enter", DOWN ENTER);
    see("action: boil");
    read_on_to("change `edit: target` to `edit: targte`");
    edit("kettle.yaml", "s/edit: target/edit: targte/");
    see_block();
}

static void a_status_screen(void) {
    save_block("kettle.yaml", "yaml");
    see_block();
    type_as_told("Press Tab to reach the values, Down to choose `water`, and\nRight five times",
                 "\t" DOWN RIGHT RIGHT RIGHT RIGHT RIGHT);
    see_block();
    type_as_told("Press `a`", "a");
    see("│Ready 30°C      │");
    see("WH2004G2");
    quit();
}

static void a_test(void) {
    start_block();
    see(FOOTER);
    type_as_told("Press Enter twice, Right twice and Enter", ENTER ENTER RIGHT RIGHT ENTER);
    type_as_told("Press Down and Enter", DOWN ENTER);
    quit();
    read_on_to("`expect target == 90`");
    assert_holds(shell_load("kettle.script"), "\nexpect target == 90\n");
    shell_save("kettle.script",
               arena_format(shell_arena(), "%s%s", shell_load("kettle.script"), block("text")));
    const char *play = block("sh");
    assert_string_equal(shell_output("%s", play),
                        arena_format(shell_arena(), "%s\n", block("text")));
    read_on_to("change `step: 5` to `step: 10`");
    edit("kettle.yaml", "s/step: 5/step: 10/");
    assert_refused(shell_run("%s", play), 1, "on the display, which shows:");
    edit("kettle.yaml", "s/step: 10/step: 5/");
    shell_output("fascia check --strict --module all kettle.yaml");
}

static void boil(void) {
    see("Ready");
    pty_type(&pty, ENTER DOWN ENTER);
}

static void your_own_c(void) {
    save_block("app.c", "c");
    start_block();
    read_on_to("Press Enter, Down and Enter");
    boil();
    see_block();
    quit();
}

static void a_web_page(void) {
    shell_output("%s", strchr(block("sh"), '\n') + 1); /* the packages are the tests' too */
    assert_holds(shell_load("kettle.html"), "<title>kettle");
}

static void the_program(void) {
    save_block("main.c", "c");
    save_block("CMakeLists.txt", "cmake");
    assert_holds(shell_output("%s", block("sh")), "100% tests passed, 0 tests failed out of 1");
    start_block();
    boil();
    see("Heating     80°C");
    quit();
}

static void the_tutorial_does_what_it_says(void **state) {
    unread = shell_load(SOURCE_DIR "/docs/tutorial.md");
    a_menu();
    a_status_screen();
    a_test();
    if (BUILDS_PROJECTS) {
        your_own_c();
        a_web_page();
        the_program();
        assert_lacks(unread, "```");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup_teardown(the_tutorial_does_what_it_says, shell_enter, end_preview),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
