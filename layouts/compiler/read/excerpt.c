#include "layouts/compiler/read/excerpt.h"

#include <utf8proc.h>

enum {
    MILESTONE_BYTES = 512,
    CHARACTERS_BEFORE = 72,
    CHARACTERS_IN_WINDOW = 112,
    TAB_CELLS = 4,
    NO_BREAK_SPACE = 0xA0,
    NARROW_NO_BREAK_SPACE = 0x202F,
    NO_BREAK_SPACE_PICTURE = 0x237D,
    CONTROL_PICTURES = 0x2400,
    REPLACEMENT_MARK = 0xFFFD,
};

static bool continues_character(char byte) {
    return ((uint8_t)byte & 0xC0) == 0x80;
}

static position_t advance(position_t position, const char *text, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (text[i] == '\n') {
            position.line++;
            position.column = 1;
        } else if (!continues_character(text[i])) {
            position.column++;
        }
    }
    return position;
}

static size_t start_of(location_t location) {
    return location.offset < location.source->length ? location.offset : location.source->length;
}

const position_t *excerpt_index(arena_t *arena, const source_t *source) {
    const size_t count = source->length / MILESTONE_BYTES + 1;
    position_t *line_index = ARENA_NEW(arena, position_t, count);
    line_index[0] = (position_t){1, 1};
    for (size_t i = 1; i < count; i++) {
        line_index[i] =
            advance(line_index[i - 1], source->text + (i - 1) * MILESTONE_BYTES, MILESTONE_BYTES);
    }
    return line_index;
}

position_t excerpt_position(const position_t *line_index, location_t location) {
    const size_t offset = start_of(location);
    const size_t beyond = offset % MILESTONE_BYTES;
    return advance(line_index[offset / MILESTONE_BYTES], location.source->text + offset - beyond,
                   beyond);
}

static int32_t printable(int32_t code) {
    if (code >= 0 && code < ' ') {
        return CONTROL_PICTURES + code;
    }
    if (code == NO_BREAK_SPACE || code == NARROW_NO_BREAK_SPACE) {
        return NO_BREAK_SPACE_PICTURE;
    }
    switch (code < 0 ? UTF8PROC_CATEGORY_CC : utf8proc_category(code)) {
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
        return REPLACEMENT_MARK;
    default:
        return code;
    }
}

size_t excerpt_print_text(FILE *out, const char *text, size_t length) {
    size_t cells = 0;
    for (size_t at = 0; at < length;) {
        int32_t code = 0;
        const utf8proc_ssize_t taken =
            utf8proc_iterate((const uint8_t *)text + at, (utf8proc_ssize_t)(length - at), &code);
        at += taken > 0 ? (size_t)taken : 1;
        const int32_t shown = code == '\t' ? ' ' : printable(code);
        uint8_t bytes[4];
        const size_t size = (size_t)utf8proc_encode_char(shown, bytes);
        for (int copies = code == '\t' ? TAB_CELLS : 1; copies > 0; copies--) {
            cells += (size_t)utf8proc_charwidth(shown);
            fwrite(bytes, 1, size, out);
        }
    }
    return cells;
}

/* Steps over at most `characters`, within the line. Bad bytes cannot stretch a character. */
static size_t step_back(const char *text, size_t at, size_t *characters) {
    for (; *characters > 0 && at > 0 && text[at - 1] != '\n'; --*characters) {
        at--;
        for (int i = 0;
             i < 3 && at > 0 && continues_character(text[at]) && (uint8_t)text[at - 1] >= 0x80;
             i++) {
            at--;
        }
    }
    return at;
}

static size_t step_on(const source_t *source, size_t at, size_t characters) {
    for (; characters > 0 && at < source->length && source->text[at] != '\n'; characters--) {
        at++;
        for (int i = 0; i < 3 && at < source->length && continues_character(source->text[at]);
             i++) {
            at++;
        }
    }
    return at;
}

void excerpt_print(FILE *out, location_t location, uint32_t line, const char *colour,
                   const char *plain) {
    const char *text = location.source->text;
    const size_t start = start_of(location);
    size_t spare = CHARACTERS_BEFORE;
    const size_t left = step_back(text, start, &spare);
    const size_t right =
        step_on(location.source, start, CHARACTERS_IN_WINDOW - CHARACTERS_BEFORE + spare);
    size_t end = start + location.length < right ? start + location.length : right;
    while (end < right && continues_character(text[end])) {
        end++;
    }
    const bool cut_left = left > 0 && text[left - 1] != '\n';
    const bool cut_right = right < location.source->length && text[right] != '\n';

    const int gutter = fprintf(out, "%5u", line);
    fputs(cut_left ? " | ..." : " | ", out);
    const size_t before = excerpt_print_text(out, text + left, start - left) + (cut_left ? 3 : 0);
    const size_t marked = excerpt_print_text(out, text + start, end - start);
    excerpt_print_text(out, text + end, right - end);
    fprintf(out, "%s\n%*s | %*s%s^", cut_right ? "..." : "", gutter, "", (int)before, "", colour);
    for (size_t i = 1; i < marked; i++) {
        fputc('~', out);
    }
    fprintf(out, "%s\n", plain);
}
