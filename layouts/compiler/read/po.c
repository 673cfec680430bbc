#include "layouts/compiler/read/po.h"

#include "layouts/compiler/read/names.h"
#include "layouts/compiler/read/po_token.h"
#include "layouts/compiler/read/source.h"

#include <string.h>
#include <strings.h>

enum { MAX_HEADER_LENGTH = 4096 };

typedef struct {
    const char *context, *id;
    const char *translation; /* NULL if empty or fuzzy */
} entry_t;

/* The entries of one source text. */
typedef struct {
    entry_t *without_context;
    names_t by_context;
} meanings_t;

struct po {
    names_t by_id;
};

typedef struct {
    po_scanner_t scanner;
    po_token_t token;
    po_t *po;
} parser_t;

typedef struct {
    char text[MAX_HEADER_LENGTH];
    size_t length;
} header_t;

/* Adds what fits of the string at `at`, still escaped, and returns its last byte. */
static const char *gather_string(const char *at, const char *end, header_t *header) {
    for (at++; at < end && *at != '"' && *at != '\n' && *at != '\r'; at++) {
        const bool is_escape = *at == '\\' && at + 1 < end;
        if (is_escape && (at[1] == '\n' || at[1] == '\r')) {
            at += at[1] == '\r' && at + 2 < end && at[2] == '\n' ? 2 : 1;
            continue;
        }
        if (header->length + 1 < MAX_HEADER_LENGTH) {
            header->text[header->length++] = *at;
        }
        at += is_escape && (at[1] == '"' || at[1] == '\\');
    }
    return at < end ? at : end - 1;
}

static const char *line_end(const char *at, const char *end) {
    while (at < end && *at != '\n' && *at != '\r') {
        at++;
    }
    return at;
}

static bool starts_with(const char *at, const char *end, const char *word) {
    return (size_t)(end - at) >= strlen(word) && memcmp(at, word, strlen(word)) == 0;
}

/* The translation of the empty text, wherever it stands. The charset is not known yet, but this
 * much is ASCII in any that gettext allows. */
static void gather_header(const source_t *bytes, header_t *header) {
    const char *end = bytes->text + bytes->length;
    bool inside = false;
    for (const char *at = bytes->text; at < end; at++) {
        if (*at == '#') {
            at = line_end(at, end) - 1;
        } else if (*at == '"') {
            at = gather_string(at, end, header);
        } else if (starts_with(at, end, "msg")) {
            if (inside) {
                break;
            }
            inside = starts_with(at, end, "msgstr") && header->length == 0;
            header->length = 0;
        }
    }
    header->text[inside ? header->length : 0] = '\0';
}

static const char *find_in_any_case(const char *text, const char *word) {
    for (; *text != '\0'; text++) {
        if (strncasecmp(text, word, strlen(word)) == 0) {
            return text;
        }
    }
    return NULL;
}

/* NULL for UTF-8, which is also what a template's unfilled CHARSET comes to. */
static const char *declared_charset(arena_t *arena, const source_t *bytes) {
    header_t header = {0};
    gather_header(bytes, &header);
    const char *type = find_in_any_case(header.text, "Content-Type:");
    const char *name = type == NULL ? NULL : find_in_any_case(type, "charset=");
    if (name == NULL) {
        return NULL;
    }
    name += strlen("charset=");
    name = arena_copy(arena, name, strcspn(name, "\\;,/ "));
    const bool is_utf8 = *name == '\0' || strncasecmp(name, "UTF", 3) == 0 ||
                         strcasecmp(name, "CHARSET") == 0 ||
                         find_in_any_case(name, "ASCII") != NULL;
    return is_utf8 ? NULL : name;
}

static void add_entry(parser_t *parser, entry_t entry) {
    report_t *report = parser->scanner.report;
    arena_t *arena = report_arena(report);
    meanings_t *meanings = names_find(&parser->po->by_id, entry.id);
    if (meanings == NULL) {
        meanings = ARENA_NEW(arena, meanings_t, 1);
        names_add(arena, &parser->po->by_id, entry.id, meanings);
    }
    entry_t *kept = ARENA_NEW(arena, entry_t, 1);
    *kept = entry;
    entry_t *earlier = entry.context == NULL
                           ? meanings->without_context
                           : names_add(arena, &meanings->by_context, entry.context, kept);
    if (earlier == NULL) {
        meanings->without_context = entry.context == NULL ? kept : meanings->without_context;
    } else if (earlier->translation == NULL) {
        *earlier = entry;
    } else if (entry.translation != NULL && strcmp(entry.translation, earlier->translation) != 0) {
        report_error(report, location_of(entry.id),
                     "'%s' is translated twice, in different ways; remove one entry", entry.id);
        report_note(report, location_of(earlier->id), "it is first translated here");
    }
}

/* Returns the text of the current token and moves on, if it has that keyword. */
static const char *accept(parser_t *parser, po_keyword_t keyword) {
    if (parser->token.keyword != keyword) {
        return NULL;
    }
    const char *text = parser->token.text;
    parser->token = po_next_token(&parser->scanner);
    return text;
}

static void refuse_entry(parser_t *parser, location_t start, const char *message) {
    if (parser->token.keyword != PO_FAULT) {
        report_error(parser->scanner.report, start, "%s", message);
    }
    while (parser->token.keyword != PO_END && parser->token.keyword != PO_CONTEXT &&
           parser->token.keyword != PO_ID &&
           report_errors(parser->scanner.report) <= REPORT_MAX_SHOWN) {
        parser->token = po_next_token(&parser->scanner);
    }
}

static const char *accept_first_plural_form(parser_t *parser) {
    const char *first = NULL;
    while (parser->token.keyword == PO_PLURAL_TRANSLATION) {
        const bool is_first = parser->token.plural_form == 0;
        const char *text = accept(parser, PO_PLURAL_TRANSLATION);
        first = is_first ? text : first;
    }
    return first;
}

static void read_entry(parser_t *parser) {
    if (accept(parser, PO_DOMAIN) != NULL) { /* all domains are one, as for msgfmt -o */
        return;
    }
    const location_t start = parser->token.keyword_location;
    const bool is_fuzzy = parser->token.is_fuzzy;
    entry_t entry = {.context = accept(parser, PO_CONTEXT)};
    entry.id = accept(parser, PO_ID);
    if (entry.id == NULL) {
        refuse_entry(parser, start, "this entry has no msgid");
        return;
    }
    const bool is_plural = accept(parser, PO_PLURAL_ID) != NULL;
    const char *text =
        is_plural ? accept_first_plural_form(parser) : accept(parser, PO_TRANSLATION);
    if (text == NULL) {
        refuse_entry(parser, start,
                     is_plural
                         ? "this entry has a msgid_plural, so it needs a msgstr[0]"
                         : "this entry has no msgstr; write msgstr \"\" if it is not translated");
    } else if (*entry.id != '\0') {
        entry.translation = is_fuzzy || *text == '\0' ? NULL : text;
        add_entry(parser, entry);
    }
}

static bool is_compiled(report_t *report, const source_t *bytes) {
    if (bytes->length < 4 || (memcmp(bytes->text, "\xDE\x12\x04\x95", 4) != 0 &&
                              memcmp(bytes->text, "\x95\x04\x12\xDE", 4) != 0)) {
        return false;
    }
    report_error(report, source_file_location(report, bytes->path),
                 "this is a compiled .mo file; name the .po file that it was made from");
    return true;
}

/* An editor that converts a file to UTF-8 leaves its header as it was. */
static void warn_of_charset(report_t *report, const source_t *bytes, const source_t *source,
                            const char *charset) {
    if (charset == NULL || source_utf8_length(bytes->text, bytes->length) < bytes->length) {
        return;
    }
    size_t ascii = 0;
    while (ascii < bytes->length && (uint8_t)bytes->text[ascii] < 0x80) {
        ascii++;
    }
    /* A file that starts beyond ASCII has a byte order mark, which overrules the header. */
    if (ascii > 0 && ascii < bytes->length) {
        const char *declared = strstr(source->text, charset);
        const location_t location = {source,
                                     declared == NULL ? 0 : (uint32_t)(declared - source->text),
                                     (uint32_t)strlen(charset)};
        report_warning(report, location,
                       "the file is read as %s, as its header says, but it looks like UTF-8; if "
                       "it is, write charset=UTF-8",
                       charset);
    }
}

/* Old tools leave a translator's name in their own code page, where no text depends on it. */
static const source_t *without_legacy_comments(arena_t *arena, const source_t *bytes) {
    if (source_utf8_length(bytes->text, bytes->length) == bytes->length ||
        memchr(bytes->text, '\0', bytes->length) != NULL) {
        return bytes;
    }
    char *text = arena_copy(arena, bytes->text, bytes->length);
    for (char *at = text; *at != '\0'; at += strspn(at, "\r\n \t")) {
        char *end = at + strcspn(at, "\r\n");
        if (*at == '#' || starts_with(at, end, "\"Last-Translator:") ||
            starts_with(at, end, "\"Language-Team:")) {
            while ((at += source_utf8_length(at, (size_t)(end - at))) < end) {
                *at = '?';
            }
        }
        at = end;
    }
    source_t *cleaned = ARENA_NEW(arena, source_t, 1);
    *cleaned = (source_t){bytes->path, text, bytes->length};
    return cleaned;
}

static const po_t *parse(report_t *report, const source_t *bytes) {
    const size_t errors_before = report_errors(report);
    const char *charset = declared_charset(report_arena(report), bytes);
    if (is_compiled(report, bytes)) {
        return NULL;
    }
    const source_t *source = source_decode_as(
        report, charset == NULL ? without_legacy_comments(report_arena(report), bytes) : bytes,
        charset);
    if (source == NULL) {
        return NULL;
    }
    warn_of_charset(report, bytes, source, charset);
    arena_t *scratch = arena_new();
    parser_t parser = {
        .scanner = {report, source, source->text, arena_take(scratch, source->length + 1), charset},
        .po = ARENA_NEW(report_arena(report), po_t, 1)};
    parser.token = po_next_token(&parser.scanner);
    while (parser.token.keyword != PO_END &&
           (report_errors(report) == errors_before || report_errors(report) <= REPORT_MAX_SHOWN)) {
        read_entry(&parser);
    }
    arena_free(scratch);
    return report_errors(report) == errors_before ? parser.po : NULL;
}

const po_t *po_read(report_t *report, const char *path, location_t wanted_at) {
    const source_t *bytes = source_read_bytes(report, path, wanted_at);
    return bytes == NULL ? NULL : parse(report, bytes);
}

const po_t *po_decode(report_t *report, const char *path, const void *bytes, size_t length) {
    return parse(report, &(source_t){path, bytes, length});
}

const char *po_lookup(const po_t *po, const char *context, const char *source_text) {
    const meanings_t *meanings = names_find(&po->by_id, source_text);
    if (meanings == NULL) {
        return NULL;
    }
    const entry_t *entry = context == NULL ? NULL : names_find(&meanings->by_context, context);
    if (entry == NULL) {
        entry = meanings->without_context;
    }
    return entry == NULL ? NULL : entry->translation;
}
