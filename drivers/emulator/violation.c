#include "drivers/emulator/violation.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>

static const char *const names[VIOLATION_KIND_COUNT] = {
    [VIOLATION_BUSY] = "write while busy",
    [VIOLATION_COUNTER_MOVING] = "write while the address counter moves",
    [VIOLATION_POWER_ON_WAIT] = "missed wait after power-on or reset",
    [VIOLATION_START_WAIT] = "missed start-up wait",
    [VIOLATION_START_ORDER] = "wrong start-up sequence",
    [VIOLATION_BAD_ADDRESS] = "bad address",
    [VIOLATION_ABSENT_SLOT] = "no such CGRAM slot",
    [VIOLATION_BAD_FUNCTION] = "forbidden function set",
    [VIOLATION_BAD_INSTRUCTION] = "forbidden instruction",
    [VIOLATION_FOLLOWER_UNSETTLED] = "display on before the follower has settled",
    [VIOLATION_BOOSTER_VOLTAGE] = "booster on at 5 V",
    [VIOLATION_RESET_PULSE] = "short reset pulse",
    [VIOLATION_CLOCK_RATE] = "bus clock too fast",
    [VIOLATION_CLOCK_SLOW] = "bus clock too slow",
    [VIOLATION_CONTROL_BYTE] = "bad control byte",
    [VIOLATION_PIN_TIMING] = "pin timing",
};

void violation_report(violation_log_t *log, violation_kind_t kind, uint64_t at_ns,
                      const char *format, ...) {
    violation_t violation = {.kind = kind, .at_ns = at_ns};
    size_t used = (size_t)snprintf(violation.message, sizeof violation.message,
                                   "at %" PRIu64 " us: %s: ", at_ns / 1000, names[kind]);
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(violation.message + used, sizeof violation.message - used, format, arguments);
    va_end(arguments);

    if (log->count++ == 0) {
        log->first = violation;
    }
    log->count_of[kind]++;
    if (log->on_violation) {
        log->on_violation(log->context, &violation);
    }
}

void violation_forget(violation_log_t *log) {
    *log = (violation_log_t){.on_violation = log->on_violation, .context = log->context};
}
