/* One thread polls, and another is the serial port of both protocols. It is built with
 * ThreadSanitizer. */
#include "serial_ui.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

enum { ROUNDS = 300, SILENCE_US = 5000 };

static serial_t ui;
static atomic_uint clock_us;
static atomic_bool done;
static unsigned wrong_answers;

static fascia_status_t send(void *context, uint8_t target, const uint8_t *bytes, uint8_t count) {
    return FASCIA_OK;
}

/* Relaxed, so that the clock does not order what Fascia has to. Only the port moves it, so no frame
 * has a pause. */
static uint32_t now_us(void *context) {
    return atomic_load_explicit(&clock_us, memory_order_relaxed);
}

static void delay_us(void *context, uint16_t us) {}

static void pass_silence(void) {
    atomic_fetch_add_explicit(&clock_us, SILENCE_US, memory_order_relaxed);
    sched_yield();
}

static void exchange(void (*receive)(serial_t *, uint8_t), int16_t (*transmit)(serial_t *),
                     const char *request, size_t request_bytes, const char *answer,
                     size_t answer_bytes) {
    pass_silence();
    for (size_t i = 0; i < request_bytes; i++) {
        receive(&ui, (uint8_t)request[i]);
        sched_yield();
    }
    for (size_t i = 0; i < answer_bytes; i++) {
        int16_t byte;
        while ((byte = transmit(&ui)) < 0) {
            pass_silence();
        }
        wrong_answers += byte != (uint8_t)answer[i];
    }
}

static void *be_the_port(void *unused) {
    static const char write_60[] = "\x07\x06\x00\x01\x00\x3C\xD8\x7D";
    static const char lines[] = "get level\nset level 5\n";
    static const char answers[] = "level = 60\r\nok\r\n";
    for (int round = 0; round < ROUNDS; round++) {
        exchange(serial_modbus_receive, serial_modbus_transmit, write_60, 8, write_60, 8);
        exchange(serial_console_receive, serial_console_transmit, lines, strlen(lines), answers,
                 strlen(answers));
    }
    done = true;
    return NULL;
}

int main(void) {
    static const fascia_board_t board = {.write = send, .now_us = now_us, .delay_us = delay_us};
    pthread_t port;
    serial_init(&ui, &board);
    serial_modbus_start(&ui, 19200);
    pthread_create(&port, NULL, be_the_port, NULL);
    while (!done) {
        serial_poll(&ui);
        sched_yield();
    }
    pthread_join(port, NULL);
    printf("%u wrong bytes in the answers\n", wrong_answers);
    return wrong_answers != 0;
}
