/* What a storage holds, and the files that carry it: raw bytes, or Intel HEX. */
#ifndef TOOLS_SETTINGS_IMAGE_H
#define TOOLS_SETTINGS_IMAGE_H

#include "layouts/compiler/read/report.h"

enum { IMAGE_MAX_BYTES = 1 << 20 };

typedef struct {
    uint32_t address; /* of the first byte, in the chip or the file */
    const uint8_t *bytes;
    uint32_t size;
} image_t;

/* The part of a dump that is the storage. */
typedef struct {
    bool has_address; /* else it starts with the dump's first byte */
    uint32_t address;
    uint32_t size; /* 0 for all the rest */
} image_range_t;

/* `file` has the bytes as they were read, and they tell the format. False after an error. */
bool image_read(report_t *report, const source_t *file, image_range_t range, image_t *image);

typedef enum { IMAGE_RAW, IMAGE_HEX, IMAGE_OTHER } image_format_t;

/* What the end of a file's name asks for. */
image_format_t image_format_of(const char *path);

void image_write(FILE *out, image_format_t format, image_t image);

#endif
