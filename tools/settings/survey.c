#include "tools/settings/survey.h"

#include "core/settings/record.h"

#include <string.h>

enum { VERSION_AT = 2, LENGTH_AT, SEQUENCE_AT = 5 };
enum { SHORTEST_RECORD = FASCIA_RECORD_HEAD_BYTES + FASCIA_RECORD_CRC_BYTES };

static uint32_t little_endian(const uint8_t *bytes, size_t count) {
    uint32_t number = 0;
    while (count-- > 0) {
        number = number << 8 | bytes[count];
    }
    return number;
}

/* 0 if the bytes end in their own CRC. */
static uint32_t crc_error(const uint8_t *bytes, uint32_t size) {
    uint32_t crc = 0;
    for (uint32_t i = 0; i < size; i++) {
        crc = fascia_crc32(crc, bytes[i]);
    }
    return crc ^ FASCIA_CRC_OF_WHOLE_RECORD;
}

static bool has_magic(const uint8_t *bytes, uint32_t room) {
    return room >= 2 && bytes[0] == FASCIA_MAGIC_FIRST && bytes[1] == FASCIA_MAGIC_SECOND;
}

static bool has_head(const uint8_t *bytes, uint32_t room) {
    return room > VERSION_AT && has_magic(bytes, room) &&
           bytes[VERSION_AT] == FASCIA_RECORD_VERSION;
}

/* What its head says, or 0 if that cannot be. */
static uint32_t stated_size(const uint8_t *bytes, uint32_t room) {
    const uint32_t size = room >= SHORTEST_RECORD ? little_endian(bytes + LENGTH_AT, 2) : 0;
    return size >= SHORTEST_RECORD && size <= room ? size : 0;
}

/* 0 if no whole record, of any version, starts there. */
static uint32_t whole_size(const uint8_t *bytes, uint32_t room) {
    const uint32_t size = has_magic(bytes, room) ? stated_size(bytes, room) : 0;
    return size != 0 && crc_error(bytes, size) == 0 ? size : 0;
}

static piece_t record_piece(piece_kind_t kind, uint32_t start, uint32_t size,
                            const uint8_t *bytes) {
    return (piece_t){kind, start, size, little_endian(bytes + SEQUENCE_AT, 4), bytes, 0};
}

/* A CRC is linear. Run backwards, its error shrinks to one byte at the byte that caused it. */
static bool mend(arena_t *arena, image_t image, uint32_t start, uint32_t size, piece_t *piece) {
    uint32_t error = crc_error(image.bytes + start, size);
    for (uint32_t at = size; error != 0 && at-- > 0;) {
        for (int bit = 0; bit < 8; bit++) {
            error = error >> 31 != 0 ? (error ^ FASCIA_CRC_POLYNOMIAL) << 1 | 1 : error << 1;
        }
        if (error <= UINT8_MAX) {
            uint8_t *bytes = memcpy(arena_take(arena, size), image.bytes + start, size);
            bytes[at] ^= (uint8_t)error;
            *piece = record_piece(PIECE_ONE_BYTE, start, size, bytes);
            piece->wrong_at = start + at;
            return has_head(bytes, size) && whole_size(bytes, size) == size;
        }
    }
    return false;
}

typedef struct {
    arena_t *arena;
    image_t image;
    uint32_t usual_size;
    pieces_t pieces;
} survey_t;

/* The wrong byte may be in the magic number or in the length, but not in both. */
static bool mend_at(survey_t *s, uint32_t start, uint32_t end, piece_t *piece) {
    const uint8_t *bytes = s->image.bytes + start;
    const uint32_t stated = stated_size(bytes, end - start);
    if (end - start < SHORTEST_RECORD || (bytes[0] == FASCIA_MAGIC_FIRST) +
                                                 (bytes[1] == FASCIA_MAGIC_SECOND) +
                                                 (bytes[VERSION_AT] == FASCIA_RECORD_VERSION) <
                                             2) {
        return false;
    }
    return (stated != 0 && mend(s->arena, s->image, start, stated, piece)) ||
           (s->usual_size <= end - start && mend(s->arena, s->image, start, s->usual_size, piece));
}

static bool is_blank(uint8_t byte) {
    return byte == FASCIA_ERASED || byte == 0;
}

/* A piece ends where its head says, or at a blank stretch that is too long to be inside a record.
 */
static piece_t broken_piece(const survey_t *s, uint32_t start, uint32_t room) {
    const uint8_t *bytes = s->image.bytes + start;
    const bool is_record = room >= FASCIA_RECORD_HEAD_BYTES && has_head(bytes, room);
    if (is_record && stated_size(bytes, room) != 0) {
        room = stated_size(bytes, room);
    }
    uint32_t size = 1;
    for (uint32_t at = 1; at < room && at - size < s->usual_size; at++) {
        size = is_blank(bytes[at]) ? size : at + 1;
    }
    return is_record ? record_piece(PIECE_BROKEN, start, size, bytes)
                     : (piece_t){.kind = PIECE_STRAY, .start = start, .size = size};
}

/* Bytes in which no record starts, except perhaps at the first. */
static void add_rest(survey_t *s, uint32_t start, uint32_t end) {
    while (start < end) {
        if (is_blank(s->image.bytes[start])) {
            start++;
        } else {
            const piece_t piece = broken_piece(s, start, end - start);
            LIST_ADD(s->arena, s->pieces, piece);
            start += piece.size;
        }
    }
}

/* What lies between two whole records. */
static void add_gap(survey_t *s, uint32_t start, uint32_t end) {
    for (uint32_t at = start; at < end;) {
        piece_t piece;
        const bool mended = mend_at(s, at, end, &piece);
        if (mended || has_head(s->image.bytes + at, end - at)) {
            add_rest(s, start, at);
            start = at + (mended ? piece.size : 0);
        }
        if (mended) {
            LIST_ADD(s->arena, s->pieces, piece);
        }
        at += mended ? piece.size : 1;
    }
    add_rest(s, start, end);
}

/* Passes over the same bytes as the loader, which looks inside a record of another version. */
static void add_between_records(survey_t *s, uint32_t start, uint32_t end) {
    for (uint32_t at = start; at < end;) {
        const uint32_t size = whole_size(s->image.bytes + at, end - at);
        if (size != 0) {
            add_gap(s, start, at);
            LIST_ADD(s->arena, s->pieces,
                     record_piece(PIECE_FOREIGN, at, size, s->image.bytes + at));
            start = at + size;
        }
        at += size != 0 ? size : 1;
    }
    add_gap(s, start, end);
}

pieces_t survey_image(arena_t *arena, image_t image, uint32_t usual_size) {
    survey_t s = {arena, image, usual_size, {0}};
    uint32_t start = 0;
    for (uint32_t at = 0; at < image.size;) {
        const uint8_t *bytes = image.bytes + at;
        const uint32_t room = image.size - at;
        const uint32_t size = has_head(bytes, room) ? whole_size(bytes, room) : 0;
        if (size != 0) {
            add_between_records(&s, start, at);
            LIST_ADD(arena, s.pieces, record_piece(PIECE_WHOLE, at, size, bytes));
            start = at + size;
        }
        at += size != 0 ? size : 1;
    }
    add_between_records(&s, start, image.size);
    return s.pieces;
}
