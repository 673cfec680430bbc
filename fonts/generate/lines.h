/* Reads a font file as lines of words. Any fault ends the program. */
#ifndef FONTS_GENERATE_LINES_H
#define FONTS_GENERATE_LINES_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { LINE_SIZE = 256 };

typedef struct {
    const char *path;
    size_t line;
} location_t;

typedef struct {
    location_t place;
    FILE *file;
    char text[LINE_SIZE];
    char *rest;
} lines_t;

_Noreturn void fail_at(location_t place, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

void lines_open(lines_t *lines, const char *path);
void lines_close(lines_t *lines);

/* Moves to the next line; false at the end of the file. */
bool lines_next(lines_t *lines);

/* Moves to the next line that is neither blank nor a comment, and returns its first word. */
const char *lines_next_entry(lines_t *lines);

/* The line's next word, or NULL. */
const char *lines_word(lines_t *lines);

/* The character that a word is, written as itself or as U+XXXX. */
uint32_t lines_character(const lines_t *lines, const char *word);

#endif
