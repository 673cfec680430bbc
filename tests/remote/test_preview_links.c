/* The bath in the real `fascia preview`, with mbpoll, libmodbus and a plain file as its clients. */
#include "tests/support/pty.h"
#include "tests/support/shell.h"

#include <errno.h>
#include <fcntl.h>
#include <modbus/modbus.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define BATH SOURCE_DIR "/examples/bath/"

static pty_t pty;

static int enter_with_bath(void **state) {
    const int result = shell_enter(state);
    (void)shell_output("cp " BATH "bath.yaml .");
    return result;
}

static int end_preview(void **state) {
    pty_finish(&pty);
    return 0;
}

static void start(const char *line) {
    pty_start(&pty, (const char *[]){"/bin/sh", "-c", line, NULL},
              (const char *[]){"NO_COLOR=1", NULL}, 80, 24);
    pty_expect(&pty, "Target 37.0");
}

static const char *mbpoll(const char *flags, const char *settings) {
    return shell_run("mbpoll -m rtu -a 7 -0 -1 -o 10 %s plc %s 2>&1", flags, settings).out;
}

static void assert_console_says(const char *lines, const char *wanted) {
    char answer[500] = "";
    const int port = open("console", O_RDWR | O_NOCTTY);
    assert_int_equal(write(port, lines, strlen(lines)), strlen(lines));
    while (strlen(answer) < strlen(wanted)) {
        assert_int_equal(poll(&(struct pollfd){port, POLLIN, 0}, 1, 20000), 1);
        assert_true(read(port, answer + strlen(answer), sizeof answer - 1 - strlen(answer)) > 0);
    }
    close(port);
    assert_string_equal(answer, wanted);
}

static bool exists(const char *path) {
    struct stat status;
    return lstat(path, &status) == 0;
}

static void mbpoll_and_the_console_reach_the_preview_on_a_terminal(void **state) {
    start("exec fascia preview bath.yaml --modbus plc --console console");
    assert_holds(mbpoll("-r 0 -c 2", ""), "[0]: \t32768 (-32768)\n[1]: \t0\n");
    assert_holds(mbpoll("-r 10", "605"), "Written 1 references");
    pty_expect(&pty, "Target 60.5");
    assert_holds(mbpoll("-r 10", "951"), "Illegal data value");
    assert_console_says("get target\rdo start\r", "target = 60.5\r\nok\r\n");
    pty_expect(&pty, "action: start");
    (void)shell_output("sed -i 's/register: 10/register: 20/; s/Water /Liquid/' bath.yaml");
    pty_expect(&pty, "Liquid");
    assert_holds(mbpoll("-r 20", ""), "[20]: \t605\n");
    pty_type(&pty, "q");
    assert_int_equal(pty_wait(&pty), 0);
    assert_false(exists("plc") || exists("console"));
}

static void libmodbus_reaches_the_application_with_no_terminal(void **state) {
    start(
        "echo 'set local_only off' | exec fascia preview bath.yaml --modbus plc --console console "
        "--app " BATH "app.c");
    modbus_t *client = modbus_new_rtu("plc", 19200, 'N', 8, 1);
    uint16_t words[3];
    assert_int_equal(modbus_set_slave(client, 7), 0);
    assert_int_equal(modbus_set_response_timeout(client, 20, 0), 0);
    assert_int_equal(modbus_connect(client), 0);
    assert_int_equal(modbus_write_registers(client, 10, 2, (const uint16_t[]){900, 1200}), 2);
    assert_int_equal(modbus_write_registers(client, 10, 2, (const uint16_t[]){800, 1201}), -1);
    assert_int_equal(errno, EMBXILVAL);
    assert_int_equal(modbus_read_registers(client, 10, 2, words), 2);
    assert_true(words[0] == 900 && words[1] == 1200);
    assert_int_equal(modbus_read_registers(client, 2, 2, words), -1);
    assert_int_equal(errno, EMBXILADD);
    assert_int_equal(modbus_write_register(client, 50, 1), 1);
    assert_int_equal(modbus_read_input_registers(client, 0, 3, words), 3);
    assert_true(words[0] >= 200 && words[0] < 900 && words[1] == 1 && words[2] == 1200);
    modbus_close(client);
    modbus_free(client);
    assert_console_says("do stop\nget running\n", "ok\r\nrunning = off\r\n");
    pty_type(&pty, "\003");
    (void)pty_wait(&pty);
}

static void with_no_terminal_it_plays_its_input_and_serves_until_a_signal(void **state) {
    shell_save("steps", "set probe 36.6\nset local_only on");
    start("exec fascia preview bath.yaml --modbus plc <steps");
    pty_expect(&pty, "36.6");
    assert_holds(mbpoll("-r 0", ""), "[0]: \t366\n");
    assert_holds(mbpoll("-r 10", "600"), "Illegal function");
    assert_int_equal(kill(pty.job, SIGKILL), 0);
    (void)pty_wait(&pty);
    pty_finish(&pty);
    assert_true(exists("plc"));
    start("exec fascia preview bath.yaml --modbus plc </dev/null");
    assert_holds(mbpoll("-r 10", ""), "[10]: \t370\n");
    assert_int_equal(kill(pty.job, SIGTERM), 0);
    assert_int_equal(pty_wait(&pty), 0);
    assert_false(exists("plc"));
}

static void a_link_that_cannot_be_served_is_refused_and_nothing_is_lost(void **state) {
    shell_save("notes", "mine");
    (void)shell_output("ln -s notes shortcut && sed '/console:/d' bath.yaml >other.yaml");
    assert_refused(shell_run("fascia preview bath.yaml --modbus notes"), 1,
                   "cannot make the link 'notes': something else has that name");
    assert_refused(shell_run("fascia preview bath.yaml --modbus shortcut"), 1, "something else");
    assert_string_equal(shell_load("shortcut"), "mine");
    assert_refused(shell_run("fascia preview bath.yaml --console a --modbus no/b"), 1,
                   "cannot make the link 'no/b': No such file");
    assert_refused(shell_run("fascia preview bath.yaml --console a --modbus a"), 2, "a link each");
    assert_refused(shell_run("fascia preview bath.yaml --console a --modbus ./a"), 1, "console's");
    assert_refused(shell_run("fascia preview other.yaml --console a"), 1, "'--console' needs a UI");
    assert_false(exists("a"));
}

#define link_test(function) cmocka_unit_test_setup_teardown(function, enter_with_bath, end_preview)

int main(void) {
    const struct CMUnitTest tests[] = {
        link_test(mbpoll_and_the_console_reach_the_preview_on_a_terminal),
        link_test(libmodbus_reaches_the_application_with_no_terminal),
        link_test(with_no_terminal_it_plays_its_input_and_serves_until_a_signal),
        link_test(a_link_that_cannot_be_served_is_refused_and_nothing_is_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
