/* Times the poll calls of the bath's firmware, with marked_poll.c, while it answers on its serial
 * port. */
#ifndef TOOLS_BENCHMARK_SERIAL_CALLS_H
#define TOOLS_BENCHMARK_SERIAL_CALLS_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

/* `requests` has one on each line: a console's as it is, and a frame in hex. Returns the cycles of
 * the longest call, with the interrupts within it; or 0 after a message. */
uint64_t longest_serial_call(const char *elf_path, bool is_console, FILE *requests);

#endif
