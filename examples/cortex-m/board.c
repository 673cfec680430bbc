#include "board.h"

#include <stddef.h>

typedef struct {
    uint32_t control, reload, value;
} systick_t;

/* From link.ld. */
extern volatile systick_t systick;
extern uint32_t data_image[], data_start[], data_end[], bss_start[], bss_end[], stack_end[];

enum { SYSTICK_ON = 1, SYSTICK_CPU_CLOCK = 4, SYSTICK_MASK = 0xFFFFFF, TICKS_PER_US = 16 };
enum { HOST_PRINT = 0x04, HOST_EXIT = 0x18, EXIT_FINE = 0x20026, EXIT_FAULT = 0x20023 };

int main(void);
void reset(void);

static void ask_host(uint32_t operation, uintptr_t argument) {
    __asm__ volatile("mov r0, %0\n mov r1, %1\n bkpt 0xAB"
                     :
                     : "r"(operation), "r"(argument)
                     : "r0", "r1", "memory");
}

/* Returns the mask as it was. */
static uint32_t mask_interrupts(void) {
    uint32_t mask;
    __asm__ volatile("mrs %0, primask\n cpsid i" : "=r"(mask) : : "memory");
    return mask;
}

static void restore_interrupts(uint32_t mask) {
    __asm__ volatile("msr primask, %0" : : "r"(mask) : "memory");
}

/* An interrupt that feeds input reads the clock too. If it came in the middle, `counted_to_tick`
 * could pass the timer, and the next call would count a whole lap of it. */
static uint32_t now_us(void *context) {
    static uint32_t counted_us, counted_to_tick;
    (void)context;
    const uint32_t mask = mask_interrupts();
    const uint32_t new_us = ((counted_to_tick - systick.value) & SYSTICK_MASK) / TICKS_PER_US;
    counted_to_tick -= new_us * TICKS_PER_US; /* SysTick counts down */
    counted_us += new_us;
    const uint32_t result_us = counted_us;
    restore_interrupts(mask);
    return result_us;
}

static void delay_us(void *context, uint16_t us) {
    const uint32_t start_us = now_us(context);
    while (now_us(context) - start_us <= us) {
    }
}

/* On a real board, this sets the RS pin and hands the bytes to the SPI peripheral. */
static fascia_status_t write(void *context, uint8_t rs, const uint8_t *bytes, uint8_t count) {
    static const char digits[] = "0123456789ABCDEF";
    (void)context;
    for (uint8_t i = 0; i < count; i++) {
        const char line[] = {digits[rs], ' ', digits[bytes[i] >> 4], digits[bytes[i] & 15],
                             '\n',       0};
        ask_host(HOST_PRINT, (uintptr_t)line);
    }
    return FASCIA_OK;
}

const fascia_board_t board = {.write = write, .now_us = now_us, .delay_us = delay_us};

void reset(void) {
    for (size_t i = 0; &data_start[i] != data_end; i++) {
        data_start[i] = data_image[i];
    }
    for (uint32_t *word = bss_start; word != bss_end; word++) {
        *word = 0;
    }
    systick.reload = SYSTICK_MASK;
    systick.value = 0;
    systick.control = SYSTICK_ON | SYSTICK_CPU_CLOCK;
    ask_host(HOST_EXIT, main() == 0 ? EXIT_FINE : EXIT_FAULT);
}

static void fault(void) {
    ask_host(HOST_EXIT, EXIT_FAULT);
}

__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*reset)(void), (*nmi)(void), (*hard_fault)(void);
} vectors = {stack_end, reset, fault, fault};
