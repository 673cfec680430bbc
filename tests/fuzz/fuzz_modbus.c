/* The input is frames, each after a byte of flags and its length. */
#include "tests/fuzz/serving.h"

#include "tests/support/modbus_crc.h"

enum { KEEPS_ITS_OWN_CRC = 1, HAS_A_PAUSE = 2, IS_CUT_SHORT = 4 };
enum { CHARACTER_US = 573, PAUSE_US = 1100, SILENCE_US = 2100, FRAME_BYTES = 260, POLLS = 12 };

typedef struct {
    uint8_t bytes[FRAME_BYTES];
    size_t count;
} frame_t;

static void add_crc(frame_t *frame) {
    const uint16_t crc = modbus_crc(frame->bytes, frame->count);
    frame->bytes[frame->count++] = (uint8_t)crc;
    frame->bytes[frame->count++] = (uint8_t)(crc >> 8);
}

static bool is_whole(const frame_t *frame) {
    return frame->count >= 4 && frame->count <= UINT8_MAX &&
           modbus_crc(frame->bytes, frame->count) == 0;
}

static frame_t exchange(const frame_t *request, unsigned flags) {
    for (size_t i = 0; i < request->count; i++) {
        served.now_us += CHARACTER_US + (i == 2 && (flags & HAS_A_PAUSE) ? PAUSE_US : 0);
        fascia_modbus_receive(served.ui, request->bytes[i]);
    }
    if ((flags & IS_CUT_SHORT) != 0) { /* another talks in the silence */
        served.now_us += CHARACTER_US + PAUSE_US;
        fascia_modbus_receive(served.ui, 0);
    }
    for (int i = 0; i < POLLS; i++) {
        (void)fascia_serving_poll(served.ui);
        served.now_us += i == 1 ? SILENCE_US : 0;
    }
    frame_t answer = {0};
    for (int16_t byte; (byte = fascia_modbus_transmit(served.ui)) >= 0;) {
        FUZZ_REQUIRE(answer.count < UINT8_MAX);
        answer.bytes[answer.count++] = (uint8_t)byte;
    }
    return answer;
}

static frame_t read_registers(const uint8_t *first, uint8_t quantity) {
    frame_t request = {{SERVED_STATION, 3, first[0], first[1], 0, quantity}, 6};
    add_crc(&request);
    return exchange(&request, 0);
}

/* But for an action's register, which reads 0. */
static void check_written(const frame_t *request) {
    const bool is_one = request->bytes[1] == 6;
    const uint8_t quantity = is_one ? 1 : request->bytes[5];
    const frame_t read = read_registers(request->bytes + 2, quantity);
    FUZZ_REQUIRE(read.count == 5U + 2 * quantity);
    FUZZ_REQUIRE(served.actions > 0 || memcmp(read.bytes + 3, request->bytes + (is_one ? 4 : 7),
                                              2 * (size_t)quantity) == 0);
}

static void check_answer(const frame_t *request, const frame_t *answer) {
    const uint8_t function = request->bytes[1];
    FUZZ_REQUIRE(is_whole(answer) && answer->bytes[0] == SERVED_STATION);
    if (answer->bytes[1] >= 0x80) {
        FUZZ_REQUIRE(answer->bytes[1] == (function | 0x80) && answer->count == 5);
        FUZZ_REQUIRE(answer->bytes[2] >= 1 && answer->bytes[2] <= 4 && nothing_has_changed());
    } else if (function == 3 || function == 4) {
        FUZZ_REQUIRE(answer->bytes[1] == function && answer->bytes[2] == 2 * request->bytes[5]);
        FUZZ_REQUIRE(answer->count == 5U + answer->bytes[2] && nothing_has_changed());
    } else {
        FUZZ_REQUIRE(function == 6 || function == 16);
        FUZZ_REQUIRE(answer->count == 8 && memcmp(answer->bytes, request->bytes, 6) == 0);
        check_written(request);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    served_start();
    fascia_modbus_start(served.ui, 19200);
    served.now_us += SILENCE_US;
    for (size_t at = 0; at + 2 <= size;) {
        const unsigned flags = data[at++];
        frame_t request = {.count = data[at++]};
        request.count = request.count < size - at ? request.count : size - at;
        memcpy(request.bytes, data + at, request.count);
        at += request.count;
        if ((flags & KEEPS_ITS_OWN_CRC) == 0) {
            add_crc(&request);
        }
        remember_values();
        const frame_t answer = exchange(&request, flags);
        const bool is_good = is_whole(&request) && (flags & (HAS_A_PAUSE | IS_CUT_SHORT)) == 0;
        if (is_good && request.bytes[0] == SERVED_STATION) {
            check_answer(&request, &answer);
        } else {
            FUZZ_REQUIRE(answer.count == 0);
            FUZZ_REQUIRE((is_good && request.bytes[0] == 0) || nothing_has_changed());
        }
        check_values();
    }
    const frame_t probe = read_registers((const uint8_t[]){0, 0}, 1);
    FUZZ_REQUIRE(probe.count == 7 && probe.bytes[4] == 6);
    return 0;
}
