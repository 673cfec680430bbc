/* A RISC-V core as QEMU's `virt` has it. The clock is the machine timer, at 10 MHz. There is no
 * module there, so each SPI byte is printed, by semihosting. */
#include <fascia/board.h>

#include <semihost.h>

typedef struct {
    uint32_t low, high;
} machine_time_t;

extern const volatile machine_time_t machine_time; /* CMakeLists.txt has its address */

enum { TICKS_PER_US = 10 };

/* It keeps no state, so an interrupt may read it too. */
static uint32_t now_us(void *context) {
    (void)context;
    uint32_t high, low;
    do {
        high = machine_time.high;
        low = machine_time.low;
    } while (high != machine_time.high);
    /* In parts of 16 bits, as a division of 64 bits is large and slow on a small core. */
    const uint32_t middle = (high % TICKS_PER_US) << 16 | low >> 16;
    const uint32_t bottom = (middle % TICKS_PER_US) << 16 | (low & UINT16_MAX);
    return (middle / TICKS_PER_US) << 16 | bottom / TICKS_PER_US;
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
        sys_semihost_write0(line);
    }
    return FASCIA_OK;
}

const fascia_board_t board = {.write = write, .now_us = now_us, .delay_us = delay_us};
