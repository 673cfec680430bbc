#include "tools/settings/intel_hex.h"

#include <ctype.h>
#include <string.h>

typedef enum {
    HEX_DATA,
    HEX_END,
    HEX_SEGMENT,
    HEX_SEGMENT_START,
    HEX_UPPER_ADDRESS,
    HEX_LINEAR_START,
    HEX_TYPES,
} hex_type_t;

/* A line is a count, an address of two bytes, a type, the data and a checksum. */
enum { TYPE_AT = 3, DATA_AT = 4, FRAME_BYTES = 5, WRITTEN_BYTES = 16, SEGMENT_BYTES = 0x10000 };

typedef struct {
    report_t *report;
    hex_runs_t *runs;
    uint32_t base;
    bool in_segment, ended;
} reader_t;

static location_t part_of(location_t line, size_t offset, size_t length) {
    return (location_t){line.source, line.offset + (uint32_t)offset, (uint32_t)length};
}

static location_t place_of_byte(location_t line, size_t byte) {
    return part_of(line, 1 + 2 * byte, 2);
}

static uint8_t digit_value(char digit) {
    const int lower = tolower((unsigned char)digit);
    return (uint8_t)(isdigit(lower) ? lower - '0' : lower - 'a' + 10);
}

/* The bytes of a line whose length and checksum are right, or NULL. */
static const uint8_t *read_bytes(report_t *report, location_t line) {
    const char *text = line.source->text + line.offset;
    if (text[0] != ':') {
        report_error(report, line,
                     "a line of Intel HEX starts with ':'; dump the storage as Intel HEX or as "
                     "raw bytes");
        return NULL;
    }
    const size_t digits = strspn(text + 1, "0123456789ABCDEFabcdef");
    if (digits + 1 < line.length) {
        report_error(report, part_of(line, digits + 1, 1), "this is not a hex digit");
        return NULL;
    }
    uint8_t *bytes = ARENA_NEW(report_arena(report), uint8_t, digits / 2 + 1);
    uint8_t sum = 0;
    for (size_t i = 0; i < digits / 2; i++) {
        bytes[i] = (uint8_t)(digit_value(text[1 + 2 * i]) << 4 | digit_value(text[2 + 2 * i]));
        sum = (uint8_t)(sum + bytes[i]);
    }
    const size_t count = (size_t)bytes[0] + FRAME_BYTES;
    if (digits != 2 * count) {
        report_error(report, line, "a line with %u bytes of data has %zu digits, and this has %zu",
                     bytes[0], 2 * count, digits);
        return NULL;
    }
    if (sum != 0) {
        report_error(report, place_of_byte(line, count - 1),
                     "the line's checksum should be %02X; the file was changed or damaged",
                     (uint8_t)(bytes[count - 1] - sum));
        return NULL;
    }
    return bytes;
}

/* Data wraps round at the end of its segment, or else of the 32 bits. */
static void add_data(reader_t *r, location_t line, uint16_t offset, const uint8_t *data,
                     size_t count) {
    arena_t *arena = report_arena(r->report);
    const uint32_t address = r->base + offset;
    const uint64_t room =
        r->in_segment ? (uint64_t)SEGMENT_BYTES - offset : (uint64_t)UINT32_MAX - address + 1;
    const size_t first = count < room ? count : (size_t)room;
    if (first > 0) {
        LIST_ADD(arena, *r->runs, (hex_run_t){line, address, data, first});
    }
    if (first < count) {
        LIST_ADD(arena, *r->runs,
                 (hex_run_t){line, r->in_segment ? r->base : 0, data + first, count - first});
    }
}

static uint16_t big_endian(const uint8_t *bytes) {
    return (uint16_t)(bytes[0] << 8 | bytes[1]);
}

static bool read_line(reader_t *r, location_t line) {
    static const uint8_t data_bytes[HEX_TYPES] = {[HEX_SEGMENT] = 2,
                                                  [HEX_SEGMENT_START] = 4,
                                                  [HEX_UPPER_ADDRESS] = 2,
                                                  [HEX_LINEAR_START] = 4};
    const uint8_t *bytes = read_bytes(r->report, line);
    if (bytes == NULL) {
        return false;
    }
    const uint8_t type = bytes[TYPE_AT];
    if (r->ended) {
        report_error(r->report, line, "this comes after the end line; were two files joined?");
        return false;
    }
    if (type >= HEX_TYPES) {
        report_error(r->report, place_of_byte(line, TYPE_AT),
                     "Intel HEX has the types 00 to 05, not %02X", type);
        return false;
    }
    if (type != HEX_DATA && bytes[0] != data_bytes[type]) {
        report_error(r->report, place_of_byte(line, 0),
                     "a line of type %02X has %u bytes of data, not %u", type, data_bytes[type],
                     bytes[0]);
        return false;
    }
    if (type == HEX_DATA) {
        add_data(r, line, big_endian(bytes + 1), bytes + DATA_AT, bytes[0]);
    } else if (type == HEX_SEGMENT || type == HEX_UPPER_ADDRESS) {
        r->in_segment = type == HEX_SEGMENT;
        r->base = (uint32_t)big_endian(bytes + DATA_AT) << (r->in_segment ? 4 : 16);
    }
    r->ended = type == HEX_END;
    return true;
}

bool intel_hex_read(report_t *report, const source_t *source, hex_runs_t *runs) {
    reader_t r = {.report = report, .runs = runs};
    location_t line = {source, 0, 0};
    for (const char *at = source->text; *(at += strspn(at, " \t\n")) != '\0'; at += line.length) {
        line = (location_t){source, (uint32_t)(at - source->text), (uint32_t)strcspn(at, "\n")};
        const bool is_comment = at[0] == '#' || at[0] == ';' || strncmp(at, "//", 2) == 0;
        if (!is_comment && !read_line(&r, line)) {
            return false;
        }
    }
    if (!r.ended) {
        report_error(report, line, "the file is cut short: it has no end line, ':00000001FF'");
    }
    return r.ended;
}

static void write_line(FILE *out, hex_type_t type, uint16_t offset, const uint8_t *data,
                       size_t count) {
    size_t sum = count + (offset >> 8) + offset + type;
    fprintf(out, ":%02zX%04X%02X", count, offset, (unsigned)type);
    for (size_t i = 0; i < count; i++) {
        fprintf(out, "%02X", data[i]);
        sum += data[i];
    }
    fprintf(out, "%02X\n", (uint8_t)(0 - sum));
}

void intel_hex_write(FILE *out, uint32_t address, const uint8_t *bytes, size_t count) {
    for (uint32_t upper = 0; count > 0;) {
        if (address >> 16 != upper) {
            upper = address >> 16;
            write_line(out, HEX_UPPER_ADDRESS, 0,
                       (const uint8_t[]){(uint8_t)(upper >> 8), (uint8_t)upper}, 2);
        }
        const size_t room = WRITTEN_BYTES - address % WRITTEN_BYTES;
        const size_t taken = count < room ? count : room;
        write_line(out, HEX_DATA, (uint16_t)address, bytes, taken);
        address += (uint32_t)taken;
        bytes += taken;
        count -= taken;
    }
    write_line(out, HEX_END, 0, NULL, 0);
}
