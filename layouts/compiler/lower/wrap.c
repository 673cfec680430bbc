/* Breaks a text into lines at build time. */
#include "layouts/compiler/lower/lower.h"

static bool is_space(const part_t *part) {
    return part->kind == PART_CHARACTER && (part->character == ' ' || part->character == 0x3000);
}

/* Where the line that starts at `start` ends. It takes one part at least. */
static size_t line_end(lower_t *l, const phrase_t *phrase, size_t language, size_t start,
                       int width) {
    size_t after_word = start;
    int cells = 0;
    for (size_t i = start; i < phrase->parts.count; i++) {
        const part_t *part = &phrase->parts.at[i];
        if (part->kind == PART_NEWLINE) {
            return i;
        }
        if (i > start &&
            (is_space(part) || (part[-1].kind == PART_CHARACTER && part[-1].character == '-' &&
                                part->kind == PART_CHARACTER && part->character > '9'))) {
            after_word = is_space(part - 1) ? after_word : i;
        }
        cells += part_width(l, part, language);
        if (cells > width && i > start) {
            return after_word > start ? after_word : i;
        }
    }
    return phrase->parts.count;
}

phrase_t phrase_wrapped(lower_t *l, const phrase_t *phrase, size_t language, int width) {
    phrase_t wrapped = {.written = phrase->written, .missing = phrase->missing};
    const size_t count = phrase->parts.count;
    for (size_t i = 0; i < count;) {
        for (const size_t end = line_end(l, phrase, language, i, width); i < end; i++) {
            LIST_ADD(l->arena, wrapped.parts, phrase->parts.at[i]);
        }
        while (i < count && is_space(&phrase->parts.at[i])) {
            i++;
        }
        if (i < count) {
            i += phrase->parts.at[i].kind == PART_NEWLINE;
            LIST_ADD(l->arena, wrapped.parts, (part_t){.kind = PART_NEWLINE});
        }
    }
    return wrapped;
}

int phrase_lines(const phrase_t *phrase) {
    int lines = 1;
    for (size_t i = 0; i < phrase->parts.count; i++) {
        lines += phrase->parts.at[i].kind == PART_NEWLINE;
    }
    return lines;
}

phrase_t phrase_next_line(const phrase_t *phrase, size_t *start) {
    phrase_t line = {.written = phrase->written};
    line.parts.at = *start < phrase->parts.count ? &phrase->parts.at[*start] : NULL;
    while (*start < phrase->parts.count && phrase->parts.at[(*start)++].kind != PART_NEWLINE) {
        line.parts.count++;
    }
    return line;
}
