/* The input is read as the file that `fascia settings --read` is given, raw or Intel HEX. A fuzzer
 * seldom finds a checksum, so it is also made into the lines of a HEX file and into a record. */
#include "tests/fuzz/compiling.h"

#include "tests/settings/written.h"
#include "tools/output/memory_stream.h"
#include "tools/settings/examine.h"
#include "tools/settings/survey.h"

enum { LARGEST_IMAGE = 4096, LONGEST_ENTRIES = 1024 };

/* The seeds hold a record of it. */
static const char yaml[] =
    "fascia: 1\nname: fuzz\ndisplay: {module: RC1602B5}\nhome: main\nlists: [{id: main}]\nvalues:\n"
    "- {id: target, type: number, min: -5, max: 99, decimals: 1, optional: true, persist: true}\n"
    "- {id: high, type: number, max: 900, default: 50, persist: true}\n"
    "- {id: low, type: number, max: high, persist: true}\n"
    "- {id: mode, type: choice, options: [Bake, Grill, Fan], persist: true}\n"
    "- {id: light, type: toggle, persist: true}\n"
    "- {id: due, type: date, persist: true}\n"
    "- {id: name, type: text, length: 4, default: é, persist: true}\n"
    "- {id: power, type: number, max: 200, per: mode, persist: true}\n"
    "- {id: timer, type: duration, max: 99s, per: light, persist: true}\n";

/* The pieces hold every byte that is not blank, each once, and agree with the loader. */
static void require_sound_survey(const lower_t *l, image_t image) {
    const pieces_t pieces = survey_image(l->arena, image, l->settings->record_bytes);
    const loaded_t loaded = store_load(l, image);
    bool found = loaded.record_end == 0;
    uint32_t at = 0;
    for (size_t i = 0; i <= pieces.count; i++) {
        const piece_t piece = i < pieces.count ? pieces.at[i] : (piece_t){.start = image.size};
        FUZZ_REQUIRE(at <= piece.start);
        for (; at < piece.start; at++) {
            FUZZ_REQUIRE(image.bytes[at] == 0xFF || image.bytes[at] == 0);
        }
        at += piece.size;
        if (i < pieces.count && piece.kind == PIECE_WHOLE) {
            FUZZ_REQUIRE(loaded.record_end != 0);
            found |= at == loaded.record_end;
        }
    }
    FUZZ_REQUIRE(found);
    FUZZ_REQUIRE((pieces.count == 0) == (loaded.found == FASCIA_LOAD_BLANK));
}

static void require_same_through_hex(const lower_t *l, image_t image) {
    memory_stream_t stream;
    image_write(memory_stream_open(&stream), IMAGE_HEX, image);
    const char *text = memory_stream_close(&stream, l->arena);
    image_t again;
    FUZZ_REQUIRE(image_read(l->report, &(source_t){"again.hex", text, stream.length},
                            (image_range_t){0}, &again));
    FUZZ_REQUIRE(again.address == image.address && again.size == image.size &&
                 memcmp(again.bytes, image.bytes, image.size) == 0);
}

static void read_file(const lower_t *l, const void *bytes, size_t size, image_range_t range) {
    const source_t file = {"dump", arena_copy(l->arena, bytes, size), size};
    const size_t errors = report_errors(l->report);
    image_t image;
    if (!image_read(l->report, &file, range, &image)) {
        FUZZ_REQUIRE(report_errors(l->report) > 0);
        return;
    }
    FUZZ_REQUIRE(report_errors(l->report) == errors);
    if (image.size > LARGEST_IMAGE) { /* only slower */
        return;
    }
    require_sound_survey(l, image);
    if (range.size == 0) {
        require_same_through_hex(l, image);
    }
    memory_stream_t printed;
    (void)examine_image(l, "dump", image, memory_stream_open(&printed));
    FUZZ_REQUIRE(memory_stream_close(&printed, l->arena)[0] == '#' || report_errors(l->report) > 0);
}

static void read_as_lines(const lower_t *l, const uint8_t *data, size_t size) {
    memory_stream_t stream;
    FILE *out = memory_stream_open(&stream);
    for (size_t at = 0; at < size && at + data[at] + 4 <= size;) {
        uint8_t sum = 0;
        fputc(':', out);
        for (const size_t end = at + data[at] + 4; at < end; at++) {
            fprintf(out, "%02x", data[at]);
            sum = (uint8_t)(sum - data[at]);
        }
        fprintf(out, "%02x\r\n", sum);
    }
    fputs(":00000001FF", out);
    const char *text = memory_stream_close(&stream, l->arena);
    read_file(l, text, stream.length,
              size % 2 == 0 ? (image_range_t){0} : (image_range_t){true, data[size - 1], 256});
}

/* Twice, and the later one has a wrong byte. */
static void read_as_entries(const lower_t *l, const uint8_t *data, size_t size) {
    uint8_t *bytes = ARENA_NEW(l->arena, uint8_t, 2 * (size + 13));
    const size_t length = write_record(bytes, 1, data, size);
    write_record(bytes + length, 2, data, size);
    bytes[length + data[0] % length] ^= data[size - 1];
    read_file(l, bytes, 2 * length, (image_range_t){0});
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const lower_t *compiled;
    if (compiled == NULL) {
        compiled = fuzz_compile(fuzz_report_new(), yaml, sizeof yaml - 1);
        FUZZ_REQUIRE(compiled != NULL);
    }
    lower_t l = *compiled;
    l.report = fuzz_report_new();
    l.arena = report_arena(l.report);
    read_file(&l, data, size, (image_range_t){0});
    if (size > 0 && size <= LONGEST_ENTRIES) {
        read_as_lines(&l, data, size);
        read_as_entries(&l, data, size);
    }
    fuzz_report_free(l.report);
    return 0;
}
