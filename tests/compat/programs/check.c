/* How a program reports and ends: under simavr, under QEMU, or on the host. */
#include "check.h"

#include <stdint.h>

#if defined(__AVR__)
#include <avr/io.h>

static void print(const char *text) {
    while (*text != '\0') {
        GPIOR1 = (uint8_t)*text++;
    }
}

static void end(int status) {
    GPIOR2 = (uint8_t)status;
}

#elif defined(__ARM_ARCH_PROFILE) && __ARM_ARCH_PROFILE == 'M'
int main(void);

static void semihost(uintptr_t call, uintptr_t argument) {
    register uintptr_t r0 __asm__("r0") = call;
    register uintptr_t r1 __asm__("r1") = argument;
    __asm__ volatile("bkpt 0xAB" : "+r"(r0) : "r"(r1) : "memory");
}

static void print(const char *text) {
    semihost(0x04, (uintptr_t)text);
}

static void end(int status) {
    semihost(0x18, status == 0 ? 0x20026 : 0x20023);
}

/* QEMU loads the data and clears the rest of RAM, so main is all the start-up code. */
__attribute__((section(".vectors"), used)) static int (*const reset_vector)(void) = main;

#else
#include <stdio.h>
#include <stdlib.h>

static void print(const char *text) {
    (void)fputs(text, stderr);
}

static void end(int status) {
    exit(status);
}
#endif

void check_failed(const char *file, int line) {
    char place[] = ":000: this check failed\n";
    for (int digit = 3; digit > 0; digit--, line /= 10) {
        place[digit] = (char)('0' + line % 10);
    }
    print(file);
    print(place);
    end(1);
}

void checks_passed(void) {
    print("all checks passed\n");
    end(0);
}
