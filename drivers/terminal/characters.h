/* Unicode characters as a terminal takes them, whatever the program's locale. */
#ifndef DRIVERS_TERMINAL_CHARACTERS_H
#define DRIVERS_TERMINAL_CHARACTERS_H

#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

enum { CHARACTER_INVALID = 0xFFFD };

/* Reads UTF-8 from at least one byte. Returns the number used, or 0 if it is cut short. */
size_t character_decode(const char *bytes, size_t count, uint32_t *code_point);

/* The columns that it takes: 0, 1 or 2; -1 for a control character. */
int character_width(uint32_t code_point);

/* The printable ASCII character that best stands in for it. */
uint32_t character_in_ascii(uint32_t code_point);

/* Prints a user's text, with `?` for each control character and each bad byte. */
void character_print_safely(FILE *out, const char *text);

#endif
