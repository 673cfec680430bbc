/* In place of the Cortex-M example's main.c: reads its clock while interrupts read it too. */
#include "examples/cortex-m/board.h"

#include <stddef.h>

enum { READS = 20000, LONGEST_STEP_US = 1000, MIN_INTERRUPTS = 1000 };
enum { TICKS_PER_US = 16, TICK_MASK = 0xFFFFFF, LARGEST_ERROR_US = 20 };

// NOLINTBEGIN(performance-no-int-to-ptr)
/* TIMER0 of the nRF51, which is interrupt 8. */
#define TIMER(offset) (*(volatile uint32_t *)(0x40008000 + (offset)))
#define SYSTICK_VALUE (*(volatile uint32_t *)0xE000E018)
#define ENABLED_INTERRUPTS (*(volatile uint32_t *)0xE000E100)
// NOLINTEND(performance-no-int-to-ptr)

enum {
    START = 0x000,
    STOP = 0x004,
    MATCHED = 0x140,
    SHORTCUTS = 0x200,
    INTERRUPT_ON = 0x304,
    COMPARE = 0x540
};
enum { TIMER_INTERRUPT = 8, CLEAR_AT_MATCH = 1, AT_MATCH = 1 << 16, PERIOD_TICKS = 37 };

static volatile uint32_t interrupts;

static void on_timer(void) {
    TIMER(MATCHED) = 0;
    (void)board.now_us(NULL);
    interrupts++;
}

/* These follow the four of board.c. */
__attribute__((section(".vectors"), used)) static void (*const more_vectors[])(void) = {
    [16 - 4 + TIMER_INTERRUPT] = on_timer};

int main(void) {
    TIMER(COMPARE) = PERIOD_TICKS;
    TIMER(SHORTCUTS) = CLEAR_AT_MATCH;
    TIMER(INTERRUPT_ON) = AT_MATCH;
    ENABLED_INTERRUPTS = 1U << TIMER_INTERRUPT;
    const uint32_t first_us = board.now_us(NULL);
    const uint32_t first_tick = SYSTICK_VALUE;
    uint32_t before_us = first_us;
    TIMER(START) = 1;
    for (int i = 0; i < READS; i++) {
        const uint32_t now_us = board.now_us(NULL);
        if (now_us - before_us > LONGEST_STEP_US) {
            return 1;
        }
        before_us = now_us;
    }
    TIMER(STOP) = 1;
    const uint32_t counted_us = board.now_us(NULL) - first_us;
    const uint32_t real_us = ((first_tick - SYSTICK_VALUE) & TICK_MASK) / TICKS_PER_US;
    const bool kept_time = counted_us - real_us + LARGEST_ERROR_US <= 2 * LARGEST_ERROR_US;
    return kept_time && interrupts >= MIN_INTERRUPTS ? 0 : 1;
}
