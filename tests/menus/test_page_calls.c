/* The calls about pages, in a program that is built from the generated C. */
#include "tests/support/shell.h"

static const char yaml[] = "fascia: 1\nname: door\nhome: main\n"
                           "display: {size: 2x16, controller: hd44780, bus: parallel4}\n"
                           "idle: {home: 10s}\n"
                           "menus: [{id: main, items: [{label: Log, go: log}]},\n"
                           "  {id: setup, on_enter: {action: enter}, on_leave: {action: leave},\n"
                           "   by_application: on, items: [{label: Log, go: log}]}]\n"
                           "lists: [{id: log}]\n";

/* It defines no door_on_back_log, which only `on_back` asks for. */
static const char program[] =
    "#include \"door_ui.h\"\n#include <stdio.h>\n"
    "static door_t ui;\nstatic uint32_t now_us;\n"
    "static uint32_t read_clock(void *context) { return now_us += 10; }\n"
    "static void delay(void *context, uint16_t us) { now_us += us; }\n"
    "static fascia_status_t send(void *context, uint8_t to, const uint8_t *bytes, uint8_t count) "
    "{\n"
    "    return FASCIA_OK;\n}\n"
    "uint16_t door_on_count_log(door_t *ui) { return 9; }\n"
    "const char *door_on_name_log(door_t *ui, uint16_t index) { return \"x\"; }\n"
    "void door_on_pick_log(door_t *ui, uint16_t index) { printf(\"pick%d \", index); }\n"
    "void door_on_enter(door_t *ui) { printf(\"enter \"); }\n"
    "void door_on_leave(door_t *ui) { printf(\"leave \"); }\n"
    "static void run(uint32_t seconds) {\n"
    "    for (uint32_t end = now_us + seconds * 1000000; now_us < end; now_us += 1000)\n"
    "        door_poll(&ui);\n"
    "    printf(\"%d%d%d \", door_is_open_main(&ui), door_is_open_setup(&ui),\n"
    "           door_is_open_log(&ui));\n"
    "}\n"
    "int main(void) {\n"
    "    static const fascia_board_t board = {send, read_clock, delay};\n"
    "    door_init(&ui, &board); door_move_cursor_log(&ui, 3); run(1);\n"
    "    door_open_setup(&ui); door_open_log(&ui); door_move_cursor_log(&ui, 5); run(1);\n"
    "    door_post(&ui, FASCIA_EVENT_SELECT); run(8);\n"
    "    door_wake(&ui); run(8); run(3);\n"
    "}\n";

static void a_program_sees_and_steers_its_pages(void **state) {
    shell_save("door.yaml", yaml);
    shell_save("main.c", program);
    assert_int_equal(shell_run("fascia export door.yaml -o ui --plain").status, 0);
    assert_string_equal(shell_output("cc -Iui main.c ui/*.c -o door && ./door"),
                        "100 enter 111 pick5 111 111 leave 100 ");
}

int main(void) {
    const struct CMUnitTest tests[] = {shell_test(a_program_sees_and_steers_its_pages)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
