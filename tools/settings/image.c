#include "tools/settings/image.h"

#include "layouts/compiler/read/source.h"
#include "tools/settings/intel_hex.h"

#include <string.h>
#include <strings.h>

enum { ERASED = 0xFF };

/* Text is never a storage: a blank one is all FF or all 00, and a record starts with FA, which is
 * not UTF-8. Nor is a line of Intel HEX, in whatever encoding. */
static bool is_text(const source_t *file) {
    char start[sizeof ":00000001FF"] = "";
    size_t length = 0;
    for (size_t i = 0; i < file->length && length + 1 < sizeof start; i++) {
        const bool is_mark = i < 3 && (uint8_t)file->text[i] > INT8_MAX;
        if (!is_mark && strchr(" \t\r\n", file->text[i]) == NULL) { /* which also finds a NUL */
            start[length++] = file->text[i];
        }
    }
    if (start[0] == ':' && strspn(start + 1, "0123456789ABCDEFabcdef") == sizeof start - 2) {
        return true;
    }
    return strlen(file->text) == file->length &&
           source_utf8_length(file->text, file->length) == file->length;
}

static bool read_runs(report_t *report, const source_t *file, hex_runs_t *runs) {
    if (file->length == 0) {
        return true;
    }
    if (is_text(file)) {
        const source_t *text = source_decode_as(report, file, NULL);
        return text != NULL && intel_hex_read(report, text, runs);
    }
    LIST_ADD(report_arena(report), *runs,
             (hex_run_t){.bytes = (const uint8_t *)file->text, .count = file->length});
    return true;
}

/* Copies what lies in the image, and counts the bytes that were given. False if two lines differ.
 */
static bool place_runs(report_t *report, hex_runs_t runs, image_t *image, uint32_t *given_count) {
    uint8_t *bytes = ARENA_NEW(report_arena(report), uint8_t, image->size);
    bool *given = ARENA_NEW(report_arena(report), bool, image->size);
    memset(bytes, ERASED, image->size);
    image->bytes = bytes;
    for (size_t r = 0; r < runs.count; r++) {
        const hex_run_t *run = &runs.at[r];
        for (uint32_t i = 0; i < run->count; i++) {
            const uint32_t at = run->address + i - image->address;
            if (run->address + i < image->address || at >= image->size) {
                continue;
            }
            if (given[at] && bytes[at] != run->bytes[i]) {
                report_error(report, run->place, "an earlier line gave another byte for 0x%04lX",
                             (unsigned long)run->address + i);
                return false;
            }
            *given_count += !given[at];
            given[at] = true;
            bytes[at] = run->bytes[i];
        }
    }
    return true;
}

bool image_read(report_t *report, const source_t *file, image_range_t range, image_t *image) {
    hex_runs_t runs = {0};
    if (!read_runs(report, file, &runs)) {
        return false;
    }
    if (runs.count == 0) {
        report_error(report, (location_t){0}, "'%s' holds no data", file->path);
        return false;
    }
    unsigned long first = UINT32_MAX, last = 0;
    for (size_t i = 0; i < runs.count; i++) {
        const unsigned long run_last = runs.at[i].address + (runs.at[i].count - 1);
        first = runs.at[i].address < first ? runs.at[i].address : first;
        last = run_last > last ? run_last : last;
    }
    const unsigned long start = range.has_address ? range.address : first;
    if (range.size == 0 && start <= last && last - start >= IMAGE_MAX_BYTES) {
        report_error(report, (location_t){0},
                     "'%s' runs from 0x%04lX to 0x%04lX, which is too much for a storage; give "
                     "its '--address' and '--size'",
                     file->path, first, last);
        return false;
    }
    const uint32_t rest = start <= last ? (uint32_t)(last - start + 1) : 1;
    *image = (image_t){.address = (uint32_t)start, .size = range.size != 0 ? range.size : rest};
    uint32_t given = 0;
    if (!place_runs(report, runs, image, &given)) {
        return false;
    }
    if (given == 0) {
        report_error(report, (location_t){0},
                     "'%s' has nothing at 0x%04lX; its data runs from 0x%04lX to 0x%04lX",
                     file->path, start, first, last);
    } else if (given < image->size && runs.at[0].place.source == NULL) {
        /* Only a raw file: Intel HEX may leave out what is erased. */
        report_warning(report, (location_t){0},
                       "'%s' has only %lu of the storage's %lu bytes; the rest count as erased",
                       file->path, (unsigned long)given, (unsigned long)image->size);
    }
    return given > 0;
}

image_format_t image_format_of(const char *path) {
    static const struct {
        const char *ending;
        image_format_t format;
    } endings[] = {
        {".hex", IMAGE_HEX},   {".ihex", IMAGE_HEX},   {".ihx", IMAGE_HEX},   {".eep", IMAGE_HEX},
        {".elf", IMAGE_OTHER}, {".srec", IMAGE_OTHER}, {".s19", IMAGE_OTHER}, {".mot", IMAGE_OTHER},
        {".uf2", IMAGE_OTHER}, {".dfu", IMAGE_OTHER},
    };
    const char *ending = strrchr(path, '.');
    for (size_t i = 0; ending != NULL && i < sizeof endings / sizeof *endings; i++) {
        if (strcasecmp(ending, endings[i].ending) == 0) {
            return endings[i].format;
        }
    }
    return IMAGE_RAW;
}

void image_write(FILE *out, image_format_t format, image_t image) {
    if (format == IMAGE_HEX) {
        intel_hex_write(out, image.address, image.bytes, image.size);
    } else {
        fwrite(image.bytes, 1, image.size, out);
    }
}
