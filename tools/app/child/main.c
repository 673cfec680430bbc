/* The process that runs the generated C and the application. Its board and its storage are in the
 * command. Its arguments are three descriptors: calls, answers, and a file that names the function
 * that runs. */
#include "tools/app/child/firmware.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/time.h>
#include <unistd.h>

enum {
    STEP_US = 10000,
    US_PER_MS = 1000,
    MAX_LATE_STEPS = 100,
    MAX_READINGS = 1000,
    SPIN_US = 100
};

static int from_command, to_command;
static pid_t command;
static fascia_app_trail_t *trail;
static fascia_app_message_t call, sent, answer;
static unsigned long questions;

static struct {
    uint32_t now_us; /* the board's */
    uint64_t up_us, next_step_us;
    unsigned readings; /* since it last moved */
} timing;

static void move_clock_to(uint32_t now_us) {
    timing.up_us += now_us - timing.now_us;
    timing.now_us = now_us;
    timing.readings = 0;
}

/* The command closes the pipe to cut the power. */
static void read_all(void *bytes, size_t size) {
    for (size_t done = 0; done < size;) {
        const ssize_t count = read(from_command, (char *)bytes + done, size - done);
        if (count <= 0) {
            exit(EXIT_SUCCESS);
        }
        done += (size_t)count;
    }
}

static void receive(fascia_app_message_t *message) {
    read_all(&message->header, sizeof message->header);
    read_all(message->bytes, message->header.size);
    move_clock_to(message->header.time_us);
}

/* The bytes are in `sent` already. */
static void send_message(fascia_app_kind_t kind, int32_t first, int32_t second, uint32_t size) {
    sent.header = (fascia_app_header_t){kind, {first, second}, trail->slept_us, size};
    trail->slept_us = 0;
    for (size_t done = 0, all = sizeof sent.header + size; done < all;) {
        const ssize_t count = write(to_command, (const char *)&sent + done, all - done);
        if (count <= 0) {
            _exit(EXIT_FAILURE);
        }
        done += (size_t)count;
    }
}

static int32_t ask(fascia_app_kind_t kind, int32_t first, int32_t second, uint32_t size) {
    questions++;
    send_message(kind, first, second, size);
    receive(&answer);
    return answer.header.numbers[0];
}

void fascia_app_enter(const char *function) {
    strncpy(trail->place, function, FASCIA_APP_PLACE_BYTES - 1);
}

intptr_t fascia_app_leave(intptr_t result) {
    trail->place[0] = '\0';
    return result;
}

bool fascia_app_announce(fascia_app_kind_t kind, uint16_t which, uint16_t index) {
    return ask(kind, which, index, 0) != 0;
}

const fascia_app_message_t *fascia_app_answer(void) {
    return &answer;
}

static fascia_status_t board_write(void *context, uint8_t target, const uint8_t *bytes,
                                   uint8_t count) {
    (void)context;
    memcpy(sent.bytes, bytes, count);
    return (fascia_status_t)ask(FASCIA_APP_WRITE, target, 0, count);
}

static void board_delay_us(void *context, uint16_t us) {
    (void)context;
    (void)ask(FASCIA_APP_DELAY, us, 0, 0);
}

/* An application may poll in a loop of its own, as until a save has ended. That takes time. */
static uint32_t board_now_us(void *context) {
    if (++timing.readings > MAX_READINGS) {
        board_delay_us(context, SPIN_US);
    }
    return timing.now_us;
}

static void board_set_line(void *context, fascia_line_t line, uint8_t level) {
    (void)context;
    (void)ask(FASCIA_APP_SET_LINE, line, level, 0);
}

static bool board_read_busy(void *context) {
    (void)context;
    return ask(FASCIA_APP_READ_BUSY, 0, 0, 0) != 0;
}

static fascia_status_t board_read(void *context, uint8_t address, uint8_t number, uint8_t *value) {
    (void)context;
    const int32_t status = ask(FASCIA_APP_READ, address, number, 0);
    *value = answer.bytes[0];
    return (fascia_status_t)status;
}

static fascia_status_t storage_read(void *context, uint32_t address, uint8_t *bytes,
                                    uint8_t count) {
    (void)context;
    const int32_t status = ask(FASCIA_APP_STORAGE_READ, (int32_t)address, count, 0);
    memcpy(bytes, answer.bytes, count);
    return (fascia_status_t)status;
}

static fascia_status_t storage_write(void *context, uint32_t address, const uint8_t *bytes,
                                     uint8_t count) {
    (void)context;
    memcpy(sent.bytes, bytes, count);
    return (fascia_status_t)ask(FASCIA_APP_STORAGE_WRITE, (int32_t)address, 0, count);
}

static void start(int32_t features, uint32_t storage_bytes) {
    static fascia_board_t board = {.write = board_write,
                                   .now_us = board_now_us,
                                   .delay_us = board_delay_us,
                                   .set_line = board_set_line};
    static fascia_storage_t storage = {.read = storage_read, .write = storage_write};
    board.read_busy = (features & FASCIA_APP_HAS_BUSY_FLAG) != 0 ? board_read_busy : NULL;
    board.read = (features & FASCIA_APP_HAS_READ) != 0 ? board_read : NULL;
    storage.size = storage_bytes;
    timing.up_us = 0;
    fascia_app_boot(&board, storage_bytes > 0 ? &storage : NULL);
}

/* A step that is late is told the time at which it was due. Returns how long to sleep. */
static uint32_t step_and_poll(void) {
    for (unsigned i = 0; i < MAX_LATE_STEPS && timing.next_step_us <= timing.up_us; i++) {
        fascia_app_run_step((uint32_t)(timing.next_step_us / US_PER_MS));
        timing.next_step_us += STEP_US;
    }
    const uint32_t sleep_us = fascia_app_poll();
    const uint64_t until_step_us =
        timing.next_step_us > timing.up_us ? timing.next_step_us - timing.up_us : 0;
    return sleep_us < until_step_us ? sleep_us : (uint32_t)until_step_us;
}

/* While nothing happens that the command could see, it goes on by itself. A long wait would
 * otherwise take a message for each step. */
static uint32_t run_ahead(uint32_t left_us) {
    const unsigned long questions_before = questions;
    for (bool quiet = fascia_app_is_settled();;) {
        const uint32_t sleep_us = step_and_poll();
        quiet = quiet && fascia_app_is_settled() && questions == questions_before;
        if (!quiet || sleep_us == 0 || sleep_us >= left_us) {
            return sleep_us;
        }
        left_us -= sleep_us;
        trail->slept_us += sleep_us;
        move_clock_to(timing.now_us + sleep_us);
    }
}

static int32_t obey(void) {
    const int32_t *numbers = call.header.numbers;
    switch (call.header.kind) {
    case FASCIA_APP_START:
        start(numbers[0], (uint32_t)numbers[1]);
        return 0;
    case FASCIA_APP_POLL:
        return (int32_t)(numbers[1] != 0 ? fascia_app_poll() : run_ahead((uint32_t)numbers[0]));
    default:
        return fascia_app_call(&call);
    }
}

static void leave_if_orphaned(int number) {
    (void)number;
    if (getppid() != command) {
        _exit(EXIT_FAILURE);
    }
}

/* An endless loop must not outlive a command that was killed. */
static void follow_the_command(void) {
    const struct sigaction action = {.sa_handler = leave_if_orphaned, .sa_flags = SA_RESTART};
    const struct itimerval each_second = {{1, 0}, {1, 0}};
    command = getppid();
    (void)sigaction(SIGVTALRM, &action, NULL);
    (void)setitimer(ITIMER_VIRTUAL, &each_second, NULL);
}

static int descriptor(const char *argument) {
    const int number = (int)strtol(argument, NULL, 10);
    (void)fcntl(number, F_SETFD, FD_CLOEXEC);
    return number;
}

int main(int argc, char **argv) {
    if (argc != 4) {
        return EXIT_FAILURE;
    }
    from_command = descriptor(argv[1]);
    to_command = descriptor(argv[2]);
    trail = mmap(NULL, sizeof *trail, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor(argv[3]), 0);
    if (trail == MAP_FAILED) {
        return EXIT_FAILURE;
    }
    (void)setvbuf(stdout, NULL, _IONBF, 0);
    follow_the_command();
    for (;;) {
        receive(&call);
        const int32_t result = obey();
        send_message(FASCIA_APP_DONE, result, 0,
                     fascia_app_describe((fascia_app_state_t *)sent.bytes));
    }
}
