/* The input is what the console receives. */
#include "tests/fuzz/serving.h"

enum { ANSWER_BYTES = 2000, LONGEST_WAIT_IN_POLLS = 100 };

/* One line, with its end. The answer lasts until the next call. */
static const char *say(const uint8_t *bytes, size_t count) {
    static char answer[ANSWER_BYTES];
    const fascia_console_state_t *state = fascia_console_state(served.ui);
    size_t length = 0;
    for (size_t at = 0, waits = 0;
         at < count || state->taken != state->received || state->job != FASCIA_JOB_GATHER;
         waits++) {
        for (; at < count && fascia_console_has_room(served.ui); waits = 0) {
            fascia_console_receive(served.ui, bytes[at++]);
        }
        (void)fascia_serving_poll(served.ui);
        for (int16_t byte; (byte = fascia_console_transmit(served.ui)) >= 0; waits = 0) {
            FUZZ_REQUIRE(length < sizeof answer - 1);
            FUZZ_REQUIRE(byte >= ' ' || byte == '\r' ||
                         (byte == '\n' && answer[length - 1] == '\r'));
            answer[length++] = (char)byte;
        }
        FUZZ_REQUIRE(waits < LONGEST_WAIT_IN_POLLS);
    }
    FUZZ_REQUIRE(length == 0 || answer[length - 1] == '\n');
    answer[length] = '\0';
    return answer;
}

static const char *say_text(const char *line) {
    return say((const uint8_t *)line, strlen(line));
}

/* What it says of a value, it takes back as the same setting. */
static void write_back(const char *answer, const char *equals) {
    char line[ANSWER_BYTES];
    snprintf(line, sizeof line, "set %.*s %s", (int)(equals - answer), answer, equals + 3);
    line[strlen(line) - 1] = '\0';
    remember_values();
    answer = say_text(line);
    FUZZ_REQUIRE(strcmp(answer, "ok\r\n") == 0 || strcmp(answer, "error: read-only\r\n") == 0 ||
                 strcmp(answer, "error: disabled\r\n") == 0);
    FUZZ_REQUIRE(nothing_has_changed());
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    served_start();
    for (size_t start = 0, end = 0; start < size; start = end) {
        while (end < size && data[end++] != '\r' && data[end - 1] != '\n') {
        }
        remember_values();
        const char *answer = say(data + start, end - start);
        const char *equals = strstr(answer, " = ");
        if (strcmp(answer, "ok\r\n") != 0) {
            FUZZ_REQUIRE(nothing_has_changed());
        } else {
            check_values();
        }
        if (equals != NULL && answer[0] != '|' && strchr(answer, '\n')[1] == '\0') {
            write_back(answer, equals);
        }
    }
    (void)say_text("\n");
    FUZZ_REQUIRE(strcmp(say_text("get probe\n"), "probe = 6\r\n") == 0);
    return 0;
}
