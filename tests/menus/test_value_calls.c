/* Optional values and `notify` in a program that is built from the generated C, and in the map. */
#include "tests/support/shell.h"

static const char yaml[] =
    "fascia: 1\nname: bath\nhome: main\n"
    "display: {size: 2x16, controller: hd44780, bus: parallel4}\n"
    "values: [{id: zone, type: number, min: 1, max: 2},\n"
    "  {id: probe, type: number, max: 99, unit: C, optional: on, per: zone, defaults: [unset, "
    "20],\n"
    "   units: [{when: zone == 2, unit: F, multiply: 1.8, add: 32}]},\n"
    "  {id: soak, type: duration, max: 1h, step: 5min, notify: on,\n"
    "   special: [{value: 0, label: Never}]}]\n"
    "menus: [{id: main, items: [{label: Soak, edit: soak}, {label: Water, show: probe}]}]\n";

static const char program[] =
    "#include \"bath_ui.h\"\n#include <stdio.h>\n"
    "static bath_t ui;\nstatic uint32_t now_us;\n"
    "static uint32_t read_clock(void *context) { return now_us += 100; }\n"
    "static void delay(void *context, uint16_t us) { now_us += us; }\n"
    "static fascia_status_t send(void *context, uint8_t to, const uint8_t *bytes, uint8_t count) "
    "{ return FASCIA_OK; }\n"
    "void bath_on_changed_soak(bath_t *ui) { printf(\"soak%d \", (int)bath_get_soak(ui)); }\n"
    "static void run(void) {\n"
    "    for (int polls = 0; polls < 999; polls++) bath_poll(&ui);\n"
    "    printf(\"%d%d \", bath_has_probe(&ui, 1), bath_has_probe(&ui, 2));\n"
    "}\n"
    "int main(void) {\n"
    "    static const fascia_board_t board = {send, read_clock, delay};\n"
    "    bath_init(&ui, &board); run();\n"
    "    bath_set_probe(&ui, 1, 99); bath_unset_probe(&ui, 2); bath_set_soak(&ui, 600); run();\n"
    "    bath_set_probe(&ui, 1, 65536 + 20);\n"
    "    bath_post(&ui, FASCIA_EVENT_SELECT); bath_post(&ui, FASCIA_EVENT_CW);\n"
    "    bath_post(&ui, FASCIA_EVENT_SELECT); run();\n"
    "}\n";

static void a_program_unsets_values_and_hears_of_changes(void **state) {
    shell_save("bath.yaml", yaml);
    shell_save("main.c", program);
    assert_int_equal(shell_run("fascia export bath.yaml -o ui --plain").status, 0);
    assert_string_equal(shell_output("cc -Iui main.c ui/*.c -o bath && ./bath"),
                        "01 10 soak900 00 ");
}

static void the_map_has_labels_units_steps_and_each_default(void **state) {
    shell_save("bath.yaml", yaml);
    const char *html = shell_output("fascia map bath.yaml -o m >&2 && cat m/index.html");
    assert_holds(html, "0C to 99C, or unset; 32F to 210F if <code>zone == 2</code><td>unset, 20C");
    assert_holds(html, "Never to 1:00:00, in steps of 5min; 0:00:00 shows as Never");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        shell_test(a_program_unsets_values_and_hears_of_changes),
        shell_test(the_map_has_labels_units_steps_and_each_default),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
