/* A ROM with no Cyrillic has eight slots for these thirteen letters. */
#include "tests/support/ui.h"

#define WORDS "бвгджзи", "Жклмпф"

static void the_menu_row_under_the_cursor_gets_slots_first(void **state) {
    static const char *const guards[] = {"", ", enabled_if: lit"};
    for (size_t i = 0; i < 2; i++) {
        char yaml[400];
        snprintf(yaml, sizeof yaml,
                 ON_2X16
                 "values: [{id: lit, type: toggle, default: on}]\n"
                 "menus: [{id: main, items: [{label: %s, action: a}, {label: %s, action: a%s}]}]\n",
                 WORDS, guards[i]);
        ui_open(yaml);
        play("expect \">бвгджзи\"\n cw\n expect \">Жклмпф\"\n expect not \"бвгджзи\"");
    }
}

static void so_does_the_row_of_a_list(void **state) {
    char yaml[400];
    snprintf(yaml, sizeof yaml,
             ON_2X16 "lists: [{id: main, charset: cyrillic, samples: [%s, %s]}]\n", WORDS);
    ui_open(yaml);
    play("expect \">бвгджзи\"\n cw\n expect \">Жклмпф\"");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_menu_row_under_the_cursor_gets_slots_first),
        cmocka_unit_test(so_does_the_row_of_a_list),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
