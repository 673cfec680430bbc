/* The one recipe with C of its own, run as the docs give it. */
#include "tests/support/shell.h"

static const char *block_of_the_recipe(const char *language) {
    return shell_output("sed -n '/^## A key click/,$p' '" SOURCE_DIR "/docs/recipes.md' |"
                        "sed -n '/^```%s$/,/^```$/{/^```$/q;/^```/!p;}'",
                        language);
}

static void each_event_clicks_until_the_user_switches_that_off(void **state) {
    shell_save("ui.yaml",
               arena_format(shell_arena(), "fascia: 1\nname: oven\ndisplay: {module: WH2004G2}\n%s",
                            block_of_the_recipe("yaml")));
    shell_save("app.c",
               arena_format(shell_arena(),
                            "#include \"oven_ui.h\"\n#include <stdio.h>\n"
                            "static void start_beep(int ms) { printf(\"%%d\\n\", ms); }\n%s",
                            block_of_the_recipe("c")));
    shell_save("ui.script", "cw\nselect\ncw\nselect\nccw\n");
    assert_string_equal(shell_output("fascia play ui.yaml ui.script --app app.c"), "3\n20\n3\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(each_event_clicks_until_the_user_switches_that_off),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
