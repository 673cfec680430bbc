/* What the emulator reports: a use of the module that its datasheet does not allow. */
#ifndef DRIVERS_EMULATOR_VIOLATION_H
#define DRIVERS_EMULATOR_VIOLATION_H

#include <stdint.h>

typedef enum {
    VIOLATION_BUSY,           /* a write while the last one is being executed; it is lost */
    VIOLATION_COUNTER_MOVING, /* HD44780: a write within 7.9 us of a data write's busy time; lost */
    VIOLATION_POWER_ON_WAIT,  /* traffic too soon after the supply's rise or a reset; lost */
    VIOLATION_START_WAIT,     /* one of the waits within the start-up sequence */
    VIOLATION_START_ORDER,    /* a step of the start-up sequence left out, or an early busy read */
    VIOLATION_BAD_ADDRESS,
    VIOLATION_ABSENT_SLOT, /* a CGRAM slot that the glass lacks, or codes 08-0F on an ST7032 */
    VIOLATION_BAD_FUNCTION,
    VIOLATION_BAD_INSTRUCTION,
    VIOLATION_FOLLOWER_UNSETTLED,
    VIOLATION_BOOSTER_VOLTAGE,
    VIOLATION_RESET_PULSE,
    VIOLATION_CLOCK_RATE,
    VIOLATION_CLOCK_SLOW,
    VIOLATION_CONTROL_BYTE,
    VIOLATION_PIN_TIMING,
    VIOLATION_KIND_COUNT,
} violation_kind_t;

typedef struct {
    violation_kind_t kind;
    uint64_t at_ns;
    char message[160]; /* the time and the cause: "at 40012 us: write while busy: ..." */
} violation_t;

typedef struct {
    unsigned long count;
    unsigned long count_of[VIOLATION_KIND_COUNT];
    violation_t first; /* its message is empty until there is one */
    void (*on_violation)(void *context, const violation_t *violation); /* optional */
    void *context;
} violation_log_t;

void violation_report(violation_log_t *log, violation_kind_t kind, uint64_t at_ns,
                      const char *format, ...) __attribute__((format(printf, 4, 5)));

/* Forgets the violations so far, as after a fault; the callback stays. */
void violation_forget(violation_log_t *log);

#endif
