#include "fonts/generate/lines.h"

#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

enum { LAST_CODE_POINT = 0x10FFFF };

void fail_at(location_t place, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s:%zu: error: ", place.path, place.line);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void lines_open(lines_t *lines, const char *path) {
    *lines = (lines_t){.place = {path, 0}, .file = fopen(path, "r")};
    if (!lines->file) {
        fail_at(lines->place, "cannot read the file: %s", strerror(errno));
    }
}

void lines_close(lines_t *lines) {
    fclose(lines->file);
}

bool lines_next(lines_t *lines) {
    if (!fgets(lines->text, sizeof lines->text, lines->file)) {
        return false;
    }
    lines->place.line++;
    lines->rest = lines->text;
    if (!strchr(lines->text, '\n') && !feof(lines->file)) {
        fail_at(lines->place, "the line is longer than %d bytes", LINE_SIZE - 2);
    }
    return true;
}

const char *lines_next_entry(lines_t *lines) {
    while (lines_next(lines)) {
        const char *word = lines_word(lines);
        if (word && strncmp(word, "//", 2) != 0) {
            return word;
        }
    }
    return NULL;
}

const char *lines_word(lines_t *lines) {
    static const char white_space[] = " \t\r\n";
    char *word = lines->rest + strspn(lines->rest, white_space);
    lines->rest = word + strcspn(word, white_space);
    if (*lines->rest) {
        *lines->rest++ = '\0';
    }
    return *word ? word : NULL;
}

/* 0 unless the word is exactly one character. */
static uint32_t decode_utf8(const char *word) {
    static const uint8_t lead_masks[] = {0, 0x80, 0xE0, 0xF0, 0xF8};
    static const uint8_t leads[] = {0, 0x00, 0xC0, 0xE0, 0xF0};
    const uint8_t *bytes = (const uint8_t *)word;
    const size_t length = strlen(word);
    if (length >= sizeof leads || (bytes[0] & lead_masks[length]) != leads[length]) {
        return 0;
    }
    uint32_t code_point = bytes[0] ^ leads[length];
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xC0) != 0x80) {
            return 0;
        }
        code_point = code_point << 6 | (bytes[i] & 0x3FU);
    }
    return code_point;
}

static uint32_t decode_hex(const char *digits) {
    const size_t length = strspn(digits, "0123456789ABCDEF");
    return length >= 4 && length <= 6 && !digits[length] ? (uint32_t)strtoul(digits, NULL, 16) : 0;
}

uint32_t lines_character(const lines_t *lines, const char *word) {
    if (!word) {
        fail_at(lines->place, "expected a character before the end of the line");
    }
    const uint32_t code_point =
        strncmp(word, "U+", 2) == 0 ? decode_hex(word + 2) : decode_utf8(word);
    if (code_point == 0 || code_point > LAST_CODE_POINT) {
        fail_at(lines->place, "expected one character or U+XXXX, found '%s'", word);
    }
    return code_point;
}
