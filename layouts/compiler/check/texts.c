/* Characters that cannot be shown, right-to-left text, and texts with no translation. */
#include "layouts/compiler/check/context.h"

#include <string.h>
#include <utf8proc.h>

enum { CONTEXT_PARTS = 12 };

static bool is_exact(check_t *c, const part_t *part) {
    return part->kind != PART_CHARACTER || (part->character >= ' ' && part->character <= 'z') ||
           spell_part(c->l, part).exact;
}

static const char *as_shown(check_t *c, const part_t *part) {
    if (part->kind == PART_VALUE) {
        return arena_format(c->arena, "{%s}", part->placeholder->ref.value->id);
    }
    if (part->kind == PART_NEWLINE) {
        return " ";
    }
    if (is_exact(c, part)) {
        return character_utf8(c->arena, part_code_point(part));
    }
    const spelling_t spelt = spell_part(c->l, part);
    const char *text = "";
    for (size_t i = 0; i < spelt.count; i++) {
        const uint32_t character = spelt.cells[i].glyph != NULL
                                       ? spelt.cells[i].glyph->code_point
                                       : rom_character(c->model->panel.rom, spelt.cells[i].code, 0);
        text = arena_format(c->arena, "%s%s", text, character_utf8(c->arena, character));
    }
    return text;
}

/* One message a text, at the first such character. */
static void check_characters(check_t *c, const phrase_t *phrase) {
    size_t first = 0;
    int count = 0;
    for (size_t i = phrase->parts.count; i-- > 0;) {
        if (!is_exact(c, &phrase->parts.at[i])) {
            first = i;
            count++;
        }
    }
    const part_t *part = count > 0 ? &phrase->parts.at[first] : NULL;
    const char *character = part != NULL ? character_utf8(c->arena, part->character) : NULL;
    const char *at = character != NULL ? strstr(phrase->written, character) : NULL;
    if (at == NULL) { /* or it was spliced in from a text that has its own message */
        return;
    }
    report_warning(
        c->report,
        location_within(phrase->written, (size_t)(at - phrase->written), strlen(character)),
        "'%s' (U+%04X) cannot be shown, and becomes '%s'%s; 'glyphs' can add it", character,
        (unsigned)part->character, as_shown(c, part),
        count > 1 ? arena_format(c->arena, " (%d more in this text)", count - 1) : "");
    const char *row = "";
    for (size_t i = first > CONTEXT_PARTS ? first - CONTEXT_PARTS : 0;
         report_takes_notes(c->report) && i < phrase->parts.count && i <= first + CONTEXT_PARTS;
         i++) {
        row = arena_format(c->arena, "%s%s", row, as_shown(c, &phrase->parts.at[i]));
    }
    report_note(c->report, (location_t){0}, "|%s|", row);
}

static int direction_of(const part_t *part) {
    return part->kind == PART_CHARACTER
               ? utf8proc_get_property((utf8proc_int32_t)part->character)->bidi_class
               : UTF8PROC_BIDI_CLASS_L;
}

/* One such letter alone is in order either way. */
static void check_direction(check_t *c, const phrase_t *phrase) {
    const part_t *first = NULL;
    for (size_t i = 0; i < phrase->parts.count; i++) {
        const int direction = direction_of(&phrase->parts.at[i]);
        if (direction != UTF8PROC_BIDI_CLASS_R && direction != UTF8PROC_BIDI_CLASS_AL) {
            continue;
        }
        if (first == NULL) {
            first = &phrase->parts.at[i];
            continue;
        }
        const char *character = character_utf8(c->arena, first->character);
        const char *at = strstr(phrase->written, character);
        if (at != NULL) {
            report_warning(
                c->report,
                location_within(phrase->written, (size_t)(at - phrase->written), strlen(character)),
                "right-to-left text is drawn from left to right, so it reads backwards; write its "
                "letters as {:glyph}, the leftmost first");
        }
        return;
    }
}

static void check_phrase(check_t *c, const phrase_t *phrase) {
    check_characters(c, phrase);
    check_direction(c, phrase);
}

static void check_plain(check_t *c, const char *scalar) {
    phrase_t phrase = {.written = scalar};
    for (const char *at = scalar; at != NULL && *at != '\0';) {
        LIST_ADD(c->arena, phrase.parts, (part_t){.character = fascia_utf8_next(&at)});
    }
    check_phrase(c, &phrase);
}

static const char *key_of(check_t *c, const text_t *text) {
    return arena_format(c->arena, "%p", (const void *)text);
}

/* A language whose labels fit has no use for their short forms. */
static names_t unused_short_labels(check_t *c) {
    names_t unused = {0};
    for (size_t page = 0; page < c->model->pages.count; page++) {
        const page_t *menu = c->model->pages.at[page];
        for (size_t i = 0; i < menu->items.count; i++) {
            const item_t *item = &menu->items.at[i];
            if (item->brief != NULL &&
                phrase_width(c->l, &item->label->phrases[c->language], c->language) <=
                    row_fit(c->l, item, c->language).room) {
                (void)names_add(c->arena, &unused, key_of(c, item->brief), c);
            }
        }
    }
    return unused;
}

void texts_check(check_t *c) {
    const names_t unused = unused_short_labels(c);
    const model_t *model = c->model;
    const bool has_po = model->languages.at[c->language].po != NULL;
    for (size_t i = 0; i < model->texts.count; i++) {
        const text_t *text = model->texts.at[i];
        const phrase_t *phrase = &text->phrases[c->language];
        if (has_po && phrase->missing && text->has_words && !text->is_unit &&
            names_find(&unused, key_of(c, text)) == NULL) {
            report_warning(c->report, location_of(phrase->written), "'%s' has no translation",
                           phrase->written);
        }
        check_phrase(c, phrase);
    }
    for (size_t i = 0; i < model->values.count; i++) {
        const value_t *value = model->values.at[i];
        if (value->type->is_text) {
            check_plain(c, value->spec->initial);
            for (size_t element = 0; element < value->spec->defaults_count; element++) {
                check_plain(c, value->spec->defaults[element]);
            }
            check_plain(c, value->written_alphabet);
            check_plain(c, value->written_charset);
        }
    }
}
