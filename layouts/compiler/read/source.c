#include "layouts/compiler/read/source.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <utf8proc.h>

enum { MAX_BYTES = SOURCE_MAX_MB * 1024 * 1024, SNIFFED_BYTES = 512, DOS_END_OF_FILE = 0x1A };

static const char UTF8_BOM[] = "\xEF\xBB\xBF";

static source_t *new_source(report_t *report, const char *path, const char *text, size_t length) {
    source_t *source = ARENA_NEW(report_arena(report), source_t, 1);
    *source = (source_t){arena_copy(report_arena(report), path, strlen(path)), text, length};
    return source;
}

location_t source_file_location(report_t *report, const char *path) {
    return (location_t){new_source(report, path, "", 0), 0, 0};
}

static bool starts_with(const source_t *bytes, const char *mark, size_t length) {
    return bytes->length >= length && memcmp(bytes->text, mark, length) == 0;
}

/* Without a byte order mark, UTF-16 shows by the zeros in one half of each ASCII character. */
static const char *evident_charset(const source_t *bytes) {
    static const struct {
        const char *mark;
        size_t length;
        const char *charset;
    } marks[] = {
        {UTF8_BOM, 3, "UTF-8"},          {"\xFF\xFE\0\0", 4, "UTF-32LE"},
        {"\0\0\xFE\xFF", 4, "UTF-32BE"}, {"\xFF\xFE", 2, "UTF-16LE"},
        {"\xFE\xFF", 2, "UTF-16BE"},
    };
    for (size_t i = 0; i < sizeof marks / sizeof *marks; i++) {
        if (starts_with(bytes, marks[i].mark, marks[i].length)) {
            return marks[i].charset;
        }
    }
    const size_t sniffed = bytes->length < SNIFFED_BYTES ? bytes->length : SNIFFED_BYTES;
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < sniffed; i++) {
        zeros[i % 2] += bytes->text[i] == '\0';
    }
    if (zeros[0] + zeros[1] <= sniffed / 16 || bytes->length % 2 != 0) {
        return NULL;
    }
    return zeros[1] > 8 * zeros[0] ? "UTF-16LE" : zeros[0] > 8 * zeros[1] ? "UTF-16BE" : NULL;
}

/* Drops byte order marks, a DOS end of file and trailing spaces; makes every line end a LF. */
static source_t *tidy(report_t *report, const char *path, const char *bytes, size_t length) {
    while (length >= 3 && memcmp(bytes, UTF8_BOM, 3) == 0) {
        bytes += 3;
        length -= 3;
    }
    if (length > 0 && bytes[length - 1] == DOS_END_OF_FILE) {
        length--;
    }
    char *text = arena_take(report_arena(report), length + 1);
    size_t kept = 0;
    for (size_t i = 0; i <= length; i++) {
        if (i < length && bytes[i] != '\r' && bytes[i] != '\n') {
            text[kept++] = bytes[i];
            continue;
        }
        while (kept > 0 && (text[kept - 1] == ' ' || text[kept - 1] == '\t')) {
            text[--kept] = '\0';
        }
        if (i < length && (bytes[i] == '\r' || i == 0 || bytes[i - 1] != '\r')) {
            text[kept++] = '\n';
        }
    }
    return new_source(report, path, text, kept);
}

typedef struct {
    char *text; /* NULL if the charset is not known */
    size_t length;
    bool is_whole;
} converted_t;

static converted_t to_utf8(arena_t *arena, const char *bytes, size_t length, const char *charset) {
    /* Strict Shift JIS has a yen sign where the backslash of an escape is meant. */
    iconv_t converter =
        iconv_open("UTF-8", strcasecmp(charset, "Shift_JIS") == 0 ? "CP932" : charset);
    if ((intptr_t)converter == -1) {
        return (converted_t){0};
    }
    size_t room = 4 * length;
    char *in = (char *)bytes;
    char *text = arena_take(arena, room + 1);
    char *out = text;
    iconv(converter, &in, &length, &out, &room);
    iconv(converter, NULL, NULL, &out, &room);
    iconv_close(converter);
    *out = '\0';
    return (converted_t){text, (size_t)(out - text), length == 0};
}

const char *source_convert_text(arena_t *arena, const char *text, const char *charset) {
    const converted_t converted = to_utf8(arena, text, strlen(text), charset);
    return converted.is_whole ? converted.text : NULL;
}

static const source_t *convert(report_t *report, const source_t *bytes, const char *charset) {
    arena_t *scratch = arena_new();
    const converted_t converted = to_utf8(scratch, bytes->text, bytes->length, charset);
    const source_t *source =
        converted.text != NULL ? tidy(report, bytes->path, converted.text, converted.length) : NULL;
    arena_free(scratch);
    if (source == NULL) {
        report_error(report, source_file_location(report, bytes->path),
                     "the charset '%s' is not known; save the file as UTF-8", charset);
        return NULL;
    }
    if (!converted.is_whole) {
        report_error(report, (location_t){source, (uint32_t)source->length, 0},
                     "the file is not valid %s from here on; save it as UTF-8", charset);
        return NULL;
    }
    return source;
}

size_t source_utf8_length(const char *bytes, size_t length) {
    size_t at = 0;
    while (at < length) {
        const uint8_t *next = (const uint8_t *)bytes + at;
        int32_t code = 0;
        const utf8proc_ssize_t taken =
            *next < 0x80 ? 1 : utf8proc_iterate(next, (utf8proc_ssize_t)(length - at), &code);
        if (taken < 0) {
            break;
        }
        at += (size_t)taken;
    }
    return at;
}

static bool is_utf8_text(report_t *report, const source_t *source) {
    const char *zero = memchr(source->text, '\0', source->length);
    if (zero != NULL) {
        report_error(report, (location_t){source, (uint32_t)(zero - source->text), 1},
                     "this is a binary file, not text: it holds a NUL byte; save it as plain text "
                     "in UTF-8");
        return false;
    }
    const size_t sound = source_utf8_length(source->text, source->length);
    if (sound < source->length) {
        report_error(report, (location_t){source, (uint32_t)sound, 1},
                     "byte 0x%02X is not UTF-8: the file seems to be in a legacy code page, such "
                     "as Windows-1252 or Shift JIS; save it as UTF-8",
                     (uint8_t)source->text[sound]);
    }
    return sound == source->length;
}

/* UTF-8 that was opened as Windows-1252 and saved again has "Â°" for "°" and "Ã©" for "é". */
static void warn_of_encoding(report_t *report, const source_t *source) {
    for (const char *at = source->text; (at = strchr(at, '\xC3')) != NULL; at++) {
        if ((at[1] == '\x82' || at[1] == '\x83') && at[2] == '\xC2') {
            const char meant[] = {(char)(at[1] | 0x40), at[3], '\0'};
            report_warning(report, (location_t){source, (uint32_t)(at - source->text), 4},
                           "'%.4s' looks like '%s' garbled by a legacy code page; retype such "
                           "characters, and open the file as UTF-8",
                           at, meant);
            return;
        }
    }
}

static bool fits(report_t *report, const char *path, size_t length) {
    if (length > MAX_BYTES) {
        report_error(report, source_file_location(report, path),
                     "the file is larger than the limit of %d MB", SOURCE_MAX_MB);
    }
    return length <= MAX_BYTES;
}

const source_t *source_decode_as(report_t *report, const source_t *bytes, const char *charset) {
    if (!fits(report, bytes->path, bytes->length)) {
        return NULL;
    }
    const char *evident = evident_charset(bytes);
    charset = evident != NULL ? evident : charset;
    const source_t *source = charset == NULL || strcasecmp(charset, "UTF-8") == 0
                                 ? tidy(report, bytes->path, bytes->text, bytes->length)
                                 : convert(report, bytes, charset);
    if (source == NULL || !is_utf8_text(report, source)) {
        return NULL;
    }
    warn_of_encoding(report, source);
    return source;
}

const source_t *source_decode(report_t *report, const char *path, const void *bytes,
                              size_t length) {
    return source_decode_as(report, &(source_t){path, bytes, length}, NULL);
}

/* Stops just past the limit, as a pipe may never end. Returns 0 or an errno. */
static int read_all(FILE *file, char **bytes, size_t *length) {
    FILE *memory = open_memstream(bytes, length);
    if (memory == NULL) {
        return errno;
    }
    char chunk[BUFSIZ];
    size_t got = sizeof chunk;
    for (size_t total = 0; got == sizeof chunk && total <= MAX_BYTES; total += got) {
        got = fread(chunk, 1, sizeof chunk, file);
        fwrite(chunk, 1, got, memory);
    }
    const int failure = ferror(file) || ferror(memory) ? errno : 0;
    fclose(memory);
    return failure;
}

const source_t *source_read_bytes(report_t *report, const char *path, location_t wanted_at) {
    const bool is_standard_input = strcmp(path, "-") == 0;
    FILE *file = is_standard_input ? stdin : fopen(path, "rb");
    char *bytes = NULL;
    size_t length = 0;
    const int failure = file == NULL ? errno : read_all(file, &bytes, &length);
    if (file != NULL && !is_standard_input) {
        fclose(file);
    }
    const char *name = is_standard_input ? "<stdin>" : path;
    const source_t *source = NULL;
    if (failure != 0) {
        report_error(report, wanted_at, "cannot read '%s': %s", name,
                     failure == EISDIR ? "it is a folder, not a file" : strerror(failure));
    } else if (fits(report, name, length)) {
        source = new_source(report, name, arena_copy(report_arena(report), bytes, length), length);
    }
    free(bytes);
    return source;
}

const source_t *source_read(report_t *report, const char *path, location_t wanted_at) {
    const source_t *bytes = source_read_bytes(report, path, wanted_at);
    return bytes == NULL ? NULL : source_decode_as(report, bytes, NULL);
}
