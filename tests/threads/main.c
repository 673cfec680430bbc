/* One thread polls, and another feeds a knob and posts. It is built with ThreadSanitizer. */
#include "threads_ui.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>
#include <stdio.h>

enum { ROUNDS = 3000 };

static threads_t ui;
static atomic_uint clock_us, ups, downs;
static atomic_bool done;
static unsigned turns, out_of_order;

void threads_on_turn(threads_t *ui) {
    turns++;
}

void threads_on_up(threads_t *ui) {
    out_of_order += ups++ != downs;
}

void threads_on_down(threads_t *ui) {
    out_of_order += ++downs != ups;
}

static fascia_status_t send(void *context, uint8_t target, const uint8_t *bytes, uint8_t count) {
    return FASCIA_OK;
}

/* Relaxed, so that the clock does not order what Fascia has to. The decoder reads it, so the yield
 * lets the other thread find the decoder taken, even on one core. */
static uint32_t now_us(void *context) {
    const uint32_t us = atomic_fetch_add_explicit(&clock_us, 7, memory_order_relaxed);
    if (us % 5 == 0) {
        sched_yield();
    }
    return us;
}

static void delay_us(void *context, uint16_t us) {
    atomic_fetch_add_explicit(&clock_us, us, memory_order_relaxed);
}

static void post(fascia_event_t event) {
    while (!threads_post(&ui, event)) {
        sched_yield();
    }
}

static void *feed(void *unused) {
    static const uint8_t detent[] = {FASCIA_PIN_A, FASCIA_PIN_A | FASCIA_PIN_B, FASCIA_PIN_B, 0};
    threads_input(&ui, 0);
    for (int round = 0; round < ROUNDS; round++) {
        for (int i = 0; i < 4; i++) {
            threads_input(&ui, detent[i]);
            sched_yield();
        }
        post(FASCIA_EVENT_UP);
        post(FASCIA_EVENT_DOWN);
    }
    done = true;
    return NULL;
}

int main(void) {
    static const fascia_board_t board = {.write = send, .now_us = now_us, .delay_us = delay_us};
    pthread_t feeder;
    threads_init(&ui, &board);
    pthread_create(&feeder, NULL, feed, NULL);
    for (int last_polls = 100; last_polls > 0; last_polls -= done) {
        threads_poll(&ui);
        sched_yield();
    }
    pthread_join(feeder, NULL);
    printf("%u turns, %u ups, %u downs, %u out of order\n", turns, ups, downs, out_of_order);
    /* A detent is lost when the queue is full, but none is made up. */
    return ups != ROUNDS || downs != ROUNDS || out_of_order != 0 || turns == 0 || turns > ROUNDS;
}
