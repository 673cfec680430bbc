/* Reads a user's file, however it was saved. */
#ifndef LAYOUTS_COMPILER_READ_SOURCE_H
#define LAYOUTS_COMPILER_READ_SOURCE_H

#include "layouts/compiler/read/report.h"

enum { SOURCE_MAX_MB = 16 };

/* "-" is standard input. `wanted_at` is where the file was named. NULL after an error. */
const source_t *source_read(report_t *report, const char *path, location_t wanted_at);

/* The same for bytes in memory. */
const source_t *source_decode(report_t *report, const char *path, const void *bytes, size_t length);

/* For formats that declare their own charset: the file's bytes as they are, then their text. A byte
 * order mark, or evident UTF-16, wins over `charset`; NULL stands for UTF-8. */
const source_t *source_read_bytes(report_t *report, const char *path, location_t wanted_at);
const source_t *source_decode_as(report_t *report, const source_t *bytes, const char *charset);

/* One text in UTF-8; NULL if it is not valid in that charset. */
const char *source_convert_text(arena_t *arena, const char *text, const char *charset);

/* For a message about a file that has no text to show. */
location_t source_file_location(report_t *report, const char *path);

/* How many bytes at the start are whole characters of UTF-8. */
size_t source_utf8_length(const char *bytes, size_t length);

#endif
