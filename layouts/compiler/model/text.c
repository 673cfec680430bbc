/* Texts: their {placeholders}, and their translations. */
#include "layouts/compiler/model/builder.h"

#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

enum { MAX_TEXT_LENGTH = 4000, MAX_PLACEHOLDERS = 32, MAX_PARTS = 4000000 };

typedef LIST_OF(const char *) words_t;

typedef struct {
    builder_t *b;
    phrase_t *phrase;
    size_t language;
    unsigned flags;
    words_t placeholders; /* as written, to compare with a translation's */
    bool has_words;
    bool quiet; /* a translation's placeholders are only collected, until they are known to match */
} parser_t;

static void add(parser_t *p, part_t part) {
    if (p->phrase->parts.count <= MAX_TEXT_LENGTH && p->b->part_count++ <= MAX_PARTS) {
        LIST_ADD(p->b->arena, p->phrase->parts, part);
    }
}

static void add_character(parser_t *p, uint32_t character) {
    if (character == '\n' && (p->flags & TEXT_LINES) != 0) {
        add(p, (part_t){.kind = PART_NEWLINE});
        return;
    }
    if (character > '~') {
        characters_add(p->b->arena, &p->b->model->characters, character);
    }
    const utf8proc_category_t category = utf8proc_category((utf8proc_int32_t)character);
    p->has_words |= category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LO;
    add(p, (part_t){.kind = PART_CHARACTER,
                    .character = character == '\n' || character == '\t' ? ' ' : character});
}

static void splice(parser_t *p, const text_t *text) {
    for (size_t i = 0; text != NULL && i < text->phrases[p->language].parts.count; i++) {
        add(p, text->phrases[p->language].parts.at[i]);
    }
}

static bool read_format(parser_t *p, location_t place, char *words, placeholder_t *placeholder) {
    const value_t *value = placeholder->ref.value;
    format_t *format = &placeholder->format;
    char *rest = NULL;
    for (char *word = strtok_r(words, " ,", &rest); word; word = strtok_r(NULL, " ,", &rest)) {
        const bool digits = strlen(word) <= 3 && strspn(word, "0123456789") == strlen(word);
        const long count = digits ? strtol(word, NULL, 10) : 0;
        const bool number = value->type->is_decimal;
        if (digits && word[0] != '0' && count <= 40) {
            format->width = (uint8_t)count;
        } else if (number && word[0] == '0' && count > 0 && count + value->decimals <= 10) {
            format->digits = (uint8_t)count;
        } else if (strcmp(word, "bare") == 0 && value->type->has_suffix) {
            format->bare = true;
        } else if (strcmp(word, "left") == 0) {
            format->left = true;
        } else if (strcmp(word, "sign") == 0 && number) {
            format->sign = true;
        } else if (strcmp(word, "hex") == 0 && number && value->decimals == 0 && value->min >= 0) {
            format->hex = true;
        } else {
            report_error(
                p->b->report, place,
                "'%s' is no format for '%s'; there are a width such as 5 or left 5, and for "
                "numbers 05, bare, sign and hex",
                word, value->id);
            return false;
        }
    }
    if (format->left && format->width == 0) {
        report_error(p->b->report, place, "'left' needs a width, as in {%s:left 7}", value->id);
        return false;
    }
    return true;
}

/* In a repeated item's label the index is known, so it is plain text. */
static void add_repetition(parser_t *p, const placeholder_t *placeholder) {
    const value_t *index = placeholder->ref.value;
    const format_t *format = &placeholder->format;
    if (!index->type->is_decimal) {
        splice(p, index->labels.at[p->b->repetition]);
        return;
    }
    const text_t *label = value_special_label(index, index->min + p->b->repetition);
    if (label != NULL) {
        splice(p, label);
        return;
    }
    const char *digits =
        arena_format(p->b->arena, "%*.*ld", format->left ? 0 : format->width,
                     format->digits > 0 ? format->digits : 1, (long)index->min + p->b->repetition);
    for (; *digits != '\0'; digits++) {
        add_character(p, (uint8_t)*digits);
    }
    splice(p, format->bare ? NULL : index->unit);
}

static void add_bound_text(parser_t *p, const char *scalar, const scope_t *owner) {
    const scope_t *inner = p->b->scope;
    p->b->scope = owner;
    const text_t *text = text_build(p->b, scalar, NULL, p->flags);
    p->b->scope = inner;
    splice(p, text);
}

static void add_placeholder(parser_t *p, location_t place, char *inside) {
    builder_t *b = p->b;
    if (inside[0] == ':') {
        const font_glyph_t *glyph = glyph_named(b, inside + 1);
        if (glyph == NULL) {
            report_error(b->report, place, "there is no glyph '%s'%s", inside + 1,
                         glyph_suggestion(b, inside + 1));
            return;
        }
        add(p, (part_t){.kind = PART_GLYPH, .glyph = glyph});
        return;
    }
    char *format = inside + strcspn(inside, ":");
    if (*format != '\0') {
        *format++ = '\0';
    }
    const scope_t *owner;
    const char *bound = scope_bound_text(b, inside, &owner);
    if (bound != NULL) {
        add_bound_text(p, bound, owner);
        return;
    }
    if ((p->flags & TEXT_VALUES) == 0) {
        report_error(b->report, place, "this text cannot show a value; write '{{' for a brace");
        return;
    }
    placeholder_t *placeholder = ARENA_NEW(b->arena, placeholder_t, 1);
    placeholder->ref = value_find(b, place, inside);
    if (placeholder->ref.value == NULL || !read_format(p, place, format, placeholder)) {
        return;
    }
    if (placeholder->ref.value == b->repeated) {
        const size_t start = p->phrase->parts.count;
        add_repetition(p, placeholder);
        for (size_t cells = p->phrase->parts.count - start;
             placeholder->format.left && cells < placeholder->format.width; cells++) {
            add_character(p, ' ');
        }
    } else {
        add(p, (part_t){.kind = PART_VALUE, .placeholder = placeholder});
    }
}

static void parse(parser_t *p) {
    builder_t *b = p->b;
    const char *written = p->phrase->written;
    const char *end = written + strlen(written);
    while (end > written && end[-1] == '\n') { /* which a block scalar ends in */
        end--;
    }
    for (const char *at = written; at < end && p->placeholders.count <= MAX_PLACEHOLDERS;) {
        if ((*at != '{' && *at != '}') || at[1] == at[0]) {
            at += *at == '{' || *at == '}';
            add_character(p, fascia_utf8_next(&at));
            continue;
        }
        const size_t length = strcspn(at + 1, "{}");
        if (*at == '}' || at[1 + length] != '}' || length == 0) {
            report_error(b->report, location_within(written, (size_t)(at - written), 1),
                         "this '%c' is not part of a {placeholder}; write '%c%c' for a brace", *at,
                         *at, *at);
            return;
        }
        const char *inside = arena_copy(b->arena, at + 1, length);
        LIST_ADD(b->arena, p->placeholders, inside);
        if (!p->quiet) {
            add_placeholder(p, location_within(written, (size_t)(at - written), length + 2),
                            arena_copy(b->arena, inside, length));
        }
        at += length + 2;
    }
    if (p->phrase->parts.count > MAX_TEXT_LENGTH || p->placeholders.count > MAX_PLACEHOLDERS) {
        report_error(b->report, location_of(written),
                     "a text has at most %d characters and %d placeholders", MAX_TEXT_LENGTH,
                     MAX_PLACEHOLDERS);
    } else if (b->part_count > MAX_PARTS && report_errors(b->report) == 0) {
        report_error(b->report, location_of(written), "the texts come to more than %d characters",
                     MAX_PARTS);
    }
}

static const char *first_not_in(const words_t *some, const words_t *others) {
    for (size_t i = 0; i < some->count; i++) {
        size_t other = 0;
        while (other < others->count && strcmp(some->at[i], others->at[other]) != 0) {
            other++;
        }
        if (other == others->count) {
            return some->at[i];
        }
    }
    return NULL;
}

static bool same_placeholders(const parser_t *source, const char *translation) {
    builder_t *b = source->b;
    phrase_t scratch = {.written = translation};
    parser_t trial = {.b = b, .phrase = &scratch, .quiet = true};
    parse(&trial);
    const char *lost = first_not_in(&source->placeholders, &trial.placeholders);
    const char *added = first_not_in(&trial.placeholders, &source->placeholders);
    if (lost != NULL || added != NULL) {
        report_error(b->report, location_of(translation),
                     "the translation's placeholders differ from the source's: it %s {%s}",
                     added != NULL ? "adds" : "lacks", added != NULL ? added : lost);
        report_note(b->report, location_of(source->phrase->written), "the source is here");
    }
    return lost == NULL && added == NULL;
}

const text_t *text_build(builder_t *b, const char *scalar, const char *context, unsigned flags) {
    if (scalar == NULL) {
        return NULL;
    }
    model_t *model = b->model;
    text_t *text = ARENA_NEW(b->arena, text_t, 1);
    text->phrases = ARENA_NEW(b->arena, phrase_t, model->languages.count);
    text->phrases[0].written = scalar;
    parser_t source = {.b = b, .phrase = &text->phrases[0], .flags = flags};
    parse(&source);
    text->context = context;
    text->has_words = source.has_words && (flags & TEXT_UNTRANSLATED) == 0;
    text->is_unit = (flags & TEXT_UNIT) != 0;
    for (size_t language = 1; language < model->languages.count; language++) {
        const po_t *po = (flags & TEXT_UNTRANSLATED) == 0 ? model->languages.at[language].po : NULL;
        const char *translation =
            po != NULL && scalar[0] != '\0' ? po_lookup(po, context, scalar) : NULL;
        const bool usable = translation != NULL && same_placeholders(&source, translation);
        phrase_t *phrase = &text->phrases[language];
        *phrase = (phrase_t){.written = usable ? translation : scalar, .missing = !usable};
        if (usable || source.placeholders.count > 0) { /* what they splice in may be translated */
            parse(&(parser_t){.b = b, .phrase = phrase, .language = language, .flags = flags});
        } else {
            phrase->parts = text->phrases[0].parts;
        }
    }
    LIST_ADD(b->arena, model->texts, text);
    return text;
}

const text_t *text_stock(builder_t *b, const char *words, location_t needed_at) {
    const text_t *text = names_find(&b->stock_texts, words);
    if (text == NULL) {
        text = text_build(b, located_copy(b->arena, words, needed_at), NULL, 0);
        (void)names_add(b->arena, &b->stock_texts, words, (void *)text);
    }
    return text;
}
