/* The bath's firmware under simavr, seen through its UART, its RS-485 pin and its glass. */
#include "drivers/emulator/glass_text.h"
#include "tests/support/shell.h"
#include "tools/benchmark/avr_sim.h"
#include "tools/output/memory_stream.h"
#include "tools/preview/serial_link.h"

#include <string.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static const uint64_t MS = 1000, CHARACTER_US = 573; /* 11 bits at 19200 baud */
enum { PORTC_ADDRESS = 0x28, CONSOLE_JUMPER = 4, DRIVER_ENABLE = 1 << 5 };

static avr_sim_t sim;
static memory_stream_t heard;
static size_t heard_before;

static void pass_us(uint64_t us) {
    assert_true(avr_sim_run_us(&sim, us));
    assert_string_equal(sim.emulator.violations.first.message, "");
}

static size_t newly_heard(void) {
    fflush(heard.file);
    return heard.length - heard_before;
}

static bool drives_the_bus(void) {
    return (avr_sim_memory(&sim)[PORTC_ADDRESS] & DRIVER_ENABLE) != 0;
}

/* Sends them back to back, and listens until the firmware has been quiet for 20 ms. */
static const char *exchange(const void *bytes, size_t count) {
    heard_before += newly_heard();
    avr_sim_send(&sim, bytes, count);
    pass_us(count * CHARACTER_US);
    for (size_t before = SIZE_MAX; before != newly_heard();) {
        before = newly_heard();
        pass_us(20 * MS);
    }
    return heard.bytes + heard_before;
}

static void assert_row(unsigned row, const char *wanted) {
    glass_t glass;
    char text[GLASS_ROW_TEXT_SIZE];
    const glass_hints_t hints = {.characters = U"°", .character_count = 1};
    assert_string_equal(glass_row_text(avr_sim_glass(&sim, &glass), &hints, row, text), wanted);
}

/* Runs mbpoll, with a pseudo-terminal between it and the UART. Returns what it printed. */
static const char *mbpoll(const char *flags, const char *settings) {
    serial_link_t link = {.path = "port"};
    assert_null(serial_link_open(&link));
    const char *line =
        arena_format(shell_arena(), "exec mbpoll -m rtu -a 7 -0 -1 -o 10 %s port %s >said 2>&1",
                     flags, settings);
    const pid_t client = fork();
    if (client == 0) {
        execl("/bin/sh", "sh", "-c", line, NULL);
        _exit(127);
    }
    while (waitpid(client, NULL, WNOHANG) == 0) {
        uint8_t request[63];
        const size_t count = serial_link_read(&link, request, sizeof request, 10);
        if (count > 0) {
            const char *answer = exchange(request, count);
            serial_link_write(&link, (const uint8_t *)answer, newly_heard());
        }
        nanosleep(&(struct timespec){.tv_nsec = 2000000}, NULL);
    }
    serial_link_close(&link);
    return shell_load("said");
}

static void restart(bool as_console) {
    avr_sim_drive(&sim, 'C', CONSOLE_JUMPER, !as_console);
    avr_sim_power_cycle(&sim);
    avr_sim_listen(&sim, heard.file);
    pass_us(150 * MS);
}

static int power_on(void **state) {
    const panel_t panel = panel_plain(4, 20, CONTROLLER_HD44780, BUS_PARALLEL4);
    assert_true(avr_sim_open(&sim, BUILD_DIR "/avr/bath_avr.elf", &panel));
    (void)memory_stream_open(&heard);
    heard_before = 0;
    return shell_enter(state);
}

static int power_off(void **state) {
    avr_sim_close(&sim);
    (void)memory_stream_close(&heard, shell_arena());
    return 0;
}

static void mbpoll_reads_and_sets_it(void **state) {
    restart(false);
    assert_holds(mbpoll("-r 10 -c 2", ""), "[10]: \t370\n[11]: \t2700\n");
    assert_holds(mbpoll("-r 10", "555 600"), "Written 2 references");
    assert_row(1, "Target 55.5°C       ");
    assert_holds(mbpoll("-r 10", "556"), "Illegal data value");
    assert_holds(mbpoll("-r 0", "1"), "Illegal data address");
    assert_holds(mbpoll("-r 50", "1"), "Written 1 references");
    assert_holds(mbpoll("-t 3 -r 1 -c 2", ""), "[1]: \t1\n[2]: \t600\n");
    pass_us(2500 * MS); /* in which it is saved */
    restart(false);
    assert_holds(mbpoll("-r 10 -c 2", ""), "[10]: \t555\n[11]: \t600\n");
}

/* Register 1 of station 7. The answer has 7 bytes. */
static const uint8_t read_running[] = {7, 3, 0, 1, 0, 1, 0xD5, 0xAC};

static void it_drives_the_bus_after_the_silence_and_for_the_whole_answer(void **state) {
    restart(false);
    uint64_t first_us = 0;
    uint64_t last_us = 0;
    avr_sim_send(&sim, read_running, sizeof read_running);
    for (uint64_t us = 0; us < 30 * MS; us += 10) {
        pass_us(10);
        first_us = first_us == 0 && drives_the_bus() ? us : first_us;
        last_us = drives_the_bus() ? us : last_us;
    }
    assert_int_equal(newly_heard(), 7);
    assert_true(first_us >= (sizeof read_running + 3.5) * CHARACTER_US * 0.99);
    assert_in_range(last_us - first_us, 6.9 * CHARACTER_US, 7.5 * CHARACTER_US);
}

static void a_frame_with_a_pause_gets_no_answer(void **state) {
    restart(false);
    avr_sim_send(&sim, read_running, 4);
    pass_us(6 * CHARACTER_US);
    (void)exchange(read_running + 4, 4);
    assert_int_equal(newly_heard(), 0);
    (void)exchange(read_running, sizeof read_running);
    assert_int_equal(newly_heard(), 7);
}

static const char *type(const char *lines) {
    return exchange(lines, strlen(lines));
}

static void with_the_jumper_it_is_a_console(void **state) {
    restart(true);
    assert_string_equal(type("set target 61.5\r\nset soak 1.25h\r\nget soak\r\n"),
                        "ok\r\nok\r\nsoak = 1:15:00\r\n");
    assert_string_equal(type("set target 96\r"), "error: out of range\r\n");
    assert_holds(type("show\r"), "|Water  20.0°C       |\r\n|Target 61.5°C       |\r\n");
}

#define firmware_test(function) cmocka_unit_test_setup_teardown(function, power_on, power_off)

int main(void) {
    const struct CMUnitTest tests[] = {
        firmware_test(mbpoll_reads_and_sets_it),
        firmware_test(it_drives_the_bus_after_the_silence_and_for_the_whole_answer),
        firmware_test(a_frame_with_a_pause_gets_no_answer),
        firmware_test(with_the_jumper_it_is_a_console),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
