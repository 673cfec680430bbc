/* What the emulator reports: a use of the module that its datasheet does not allow. */
#ifndef DRIVERS_EMULATOR_BREACH_H
#define DRIVERS_EMULATOR_BREACH_H

#include <stdint.h>

typedef enum {
    BREACH_BUSY,           /* a write while the last one is being executed; it is lost */
    BREACH_COUNTER_MOVING, /* HD44780: a write within 7.9 us of a data write's busy time; lost */
    BREACH_POWER_ON_WAIT,  /* traffic within 40 ms of the supply's rise or a reset; lost */
    BREACH_START_WAIT,     /* one of the waits within the start-up sequence */
    BREACH_START_ORDER,    /* a step of the start-up sequence left out, or an early busy read */
    BREACH_BAD_ADDRESS,
    BREACH_ABSENT_SLOT, /* a CGRAM slot that the glass lacks, or codes 08-0F on an ST7032 */
    BREACH_BAD_FUNCTION,
    BREACH_FOLLOWER_UNSETTLED,
    BREACH_BOOSTER_VOLTAGE,
    BREACH_RESET_PULSE,
    BREACH_CLOCK_RATE,
    BREACH_CONTROL_BYTE,
    BREACH_PIN_TIMING,
    BREACH_KIND_COUNT,
} breach_kind_t;

typedef struct {
    breach_kind_t kind;
    uint64_t at_ns;
    char message[160]; /* the time and the cause: "at 40012 us: write while busy: ..." */
} breach_t;

typedef struct {
    unsigned long count;
    unsigned long count_of[BREACH_KIND_COUNT];
    breach_t first; /* its message is empty until there is one */
    void (*on_breach)(void *context, const breach_t *breach); /* optional */
    void *context;
} breach_log_t;

void breach_report(breach_log_t *log, breach_kind_t kind, uint64_t at_ns, const char *format, ...)
    __attribute__((format(printf, 4, 5)));

/* Forgets the breaches so far, as after a fault; the callback stays. */
void breach_forget(breach_log_t *log);

#endif
