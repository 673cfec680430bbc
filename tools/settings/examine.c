#include "tools/settings/examine.h"

#include "core/settings/record.h"
#include "tools/settings/survey.h"

#include <string.h>

typedef struct {
    const lower_t *l;
    const char *path;
    image_t image;
    loaded_t loaded;
    pieces_t pieces;
    const piece_t *newest; /* NULL if no record is whole */
    unsigned long whole_count, record_count;
} dump_t;

static unsigned long address_of(const dump_t *dump, uint32_t offset) {
    return (unsigned long)dump->image.address + offset;
}

static const char *place_of(const dump_t *dump, const piece_t *piece) {
    return arena_format(dump->l->arena, "%s, 0x%04lX to 0x%04lX", dump->path,
                        address_of(dump, piece->start),
                        address_of(dump, piece->start + piece->size - 1));
}

static bool is_later(const dump_t *dump, const piece_t *piece) {
    return dump->newest == NULL || (int32_t)(piece->sequence - dump->newest->sequence) > 0;
}

static const char *consequence(const dump_t *dump, const piece_t *piece) {
    return is_later(dump, piece) ? "that save is lost" : "a later save has replaced it";
}

static void note_lost_values(const dump_t *dump, const piece_t *piece) {
    const lower_t *l = dump->l;
    const loaded_t lost = store_load(l, (image_t){0, piece->bytes, piece->size});
    const elements_t elements = store_elements(l);
    for (size_t i = 0; lost.found == FASCIA_LOAD_OK && i < elements.count; i++) {
        const char *held = element_value_text(l->arena, lost.ui, elements.at[i]);
        if (strcmp(held, element_value_text(l->arena, dump->loaded.ui, elements.at[i])) != 0) {
            report_note(l->report, (location_t){0}, "it had %s = %s",
                        element_name(l->arena, elements.at[i]), held);
        }
    }
}

/* Once saves have gone round the storage, an erase or a record of another size leaves the end of
 * an old record behind. */
static bool is_leftover(const dump_t *dump, const piece_t *piece) {
    return dump->newest != NULL && dump->newest->sequence > dump->record_count &&
           piece->size < dump->newest->size;
}

static void report_piece(const dump_t *dump, const piece_t *piece) {
    report_t *report = dump->l->report;
    const location_t nowhere = {0};
    const unsigned long sequence = piece->sequence;
    if (piece->kind == PIECE_FOREIGN) {
        report_warning(report, nowhere, "%s: this record is in version %u of the format, not %d",
                       place_of(dump, piece), piece->bytes[2], FASCIA_RECORD_VERSION);
    } else if (piece->kind == PIECE_ONE_BYTE) {
        report_warning(report, nowhere,
                       "%s: save %lu has one wrong byte, %02X for %02X at 0x%04lX; %s",
                       place_of(dump, piece), sequence, dump->image.bytes[piece->wrong_at],
                       piece->bytes[piece->wrong_at - piece->start],
                       address_of(dump, piece->wrong_at), consequence(dump, piece));
        if (is_later(dump, piece) && report_takes_notes(report)) {
            note_lost_values(dump, piece);
        }
    } else if (piece->kind == PIECE_BROKEN) {
        report_warning(report, nowhere,
                       "%s: the record with the number %lu was cut short or damaged; %s",
                       place_of(dump, piece), sequence, consequence(dump, piece));
    } else if (piece->kind == PIECE_STRAY && !is_leftover(dump, piece)) {
        report_warning(report, nowhere,
                       "%s: these bytes are in no record; they are damage, or other data",
                       place_of(dump, piece));
    }
}

/* Whether the UI, having loaded the record, would save the same entries. */
static bool saves_the_same(const dump_t *dump) {
    const geometry_t eeprom = {(uint32_t)dump->l->storage_bytes, 0, 1};
    const uint32_t size = dump->l->settings->record_bytes;
    const image_t again = store_save(dump->l, dump->loaded.ui, eeprom);
    return dump->newest->size == size && again.size != 0 &&
           memcmp(again.bytes + FASCIA_RECORD_HEAD_BYTES,
                  dump->newest->bytes + FASCIA_RECORD_HEAD_BYTES,
                  size - FASCIA_RECORD_HEAD_BYTES - FASCIA_RECORD_CRC_BYTES) == 0;
}

static void print_values(const dump_t *dump, FILE *out) {
    const lower_t *l = dump->l;
    const bool has_record = dump->newest != NULL;
    if (has_record) {
        fprintf(out, "# Save %lu, at 0x%04lX. Whole records: %lu.\n",
                (unsigned long)dump->newest->sequence, address_of(dump, dump->newest->start),
                dump->whole_count);
        if (!saves_the_same(dump)) {
            fputs("# This UI would save other bytes, so another version may have saved it.\n", out);
        }
    } else {
        fputs("# The storage is blank, so the firmware uses the defaults.\n", out);
    }
    const coverage_t coverage = store_coverage(l, dump->image);
    const elements_t elements = store_elements(l);
    for (size_t i = 0; i < elements.count; i++) {
        const bool is_missing = has_record && !store_covers(coverage, elements.at[i]);
        fprintf(out, "%s = %s%s\n", element_name(l->arena, elements.at[i]),
                element_value_text(l->arena, dump->loaded.ui, elements.at[i]),
                is_missing ? "  # not from the record" : "");
    }
}

fascia_ui_t *examine_image(const lower_t *l, const char *path, image_t image, FILE *out) {
    dump_t dump = {.l = l,
                   .path = path,
                   .image = image,
                   .loaded = store_load(l, image),
                   .pieces = survey_image(l->arena, image, l->settings->record_bytes)};
    for (size_t i = 0; i < dump.pieces.count; i++) {
        const piece_t *piece = &dump.pieces.at[i];
        dump.whole_count += piece->kind == PIECE_WHOLE;
        dump.record_count += piece->kind != PIECE_STRAY;
        if (piece->kind == PIECE_WHOLE && piece->start + piece->size == dump.loaded.record_end) {
            dump.newest = piece;
        }
    }
    for (size_t i = 0; i < dump.pieces.count; i++) {
        report_piece(&dump, &dump.pieces.at[i]);
    }
    if (dump.loaded.found != FASCIA_LOAD_DAMAGED) {
        print_values(&dump, out);
    } else if (dump.newest != NULL) {
        report_error(l->report, (location_t){0},
                     "%s: the entries of the newest record do not add up to its length, so the "
                     "firmware uses the defaults",
                     place_of(&dump, dump.newest));
    } else {
        report_error(l->report, (location_t){0},
                     "'%s' has no whole record, so the firmware uses the defaults", path);
    }
    return dump.loaded.ui;
}
