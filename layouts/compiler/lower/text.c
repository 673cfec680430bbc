/* Texts as ROM codes and marks, and the tables that the marks refer to. */
#include "layouts/compiler/lower/lower.h"

#include <string.h>
#include <utf8proc.h>

typedef LIST_OF(uint8_t) bytes_t;

static const font_glyph_t *own_glyph(const lower_t *l, const part_t *part) {
    const uint32_t character = part_code_point(part);
    for (size_t i = 0; i < l->model->glyphs.count; i++) {
        if (l->model->glyphs.at[i].code_point == character) {
            return part->kind == PART_GLYPH && part->glyph->name != NULL &&
                           names_find(&l->model->glyph_names, part->glyph->name) != NULL
                       ? part->glyph
                       : &l->model->glyphs.at[i];
        }
    }
    return NULL;
}

/* Such as the selector that an emoji keyboard puts after a warning sign, or a zero-width space. */
static bool is_invisible(uint32_t character) {
    const utf8proc_property_t *property = utf8proc_get_property((utf8proc_int32_t)character);
    return property->ignorable && property->category != UTF8PROC_CATEGORY_CN;
}

spelling_t spell_part(const lower_t *l, const part_t *part) {
    const font_glyph_t *own = own_glyph(l, part);
    const uint32_t character = own != NULL ? own->fallback : part_code_point(part);
    spelling_t spelt;
    spelt.count = font_spell(l->model->panel.rom, character, spelt.cells, &spelt.exact);
    if (own != NULL) {
        return (spelling_t){{{.glyph = own, .code = spelt.cells[0].code}}, 1, true};
    }
    const bool invisible = !spelt.exact && is_invisible(character);
    const bool accent = character >= FASCIA_FIRST_ACCENT && character <= FASCIA_LAST_ACCENT;
    spelt.exact |= invisible;
    spelt.count = invisible || accent ? 0 : spelt.count;
    return spelt;
}

static void add_byte(lower_t *l, bytes_t *bytes, size_t byte) {
    LIST_ADD(l->arena, *bytes, (uint8_t)byte);
}

static void add_mark(lower_t *l, bytes_t *bytes, uint8_t mark, size_t operand) {
    if (operand >= (size_t)FASCIA_TEXT_BASE * FASCIA_TEXT_BASE) {
        report_error(l->report, location_of(l->model->name),
                     "the texts show more than %d different values",
                     FASCIA_TEXT_BASE * FASCIA_TEXT_BASE);
    }
    add_byte(l, bytes, mark);
    if (operand < FASCIA_TEXT_LONG_OPERAND - FASCIA_TEXT_ROM) {
        add_byte(l, bytes, FASCIA_TEXT_ROM + operand);
        return;
    }
    l->root->has_long_operands = true;
    add_byte(l, bytes, FASCIA_TEXT_LONG_OPERAND);
    add_byte(l, bytes, FASCIA_TEXT_ROM + operand % FASCIA_TEXT_BASE);
    add_byte(l, bytes, FASCIA_TEXT_ROM + operand / FASCIA_TEXT_BASE);
}

/* Returns the number of `key`, which is `next` if it is new. */
static size_t number_of(lower_t *l, names_t *numbers, const char *key, size_t next) {
    size_t *number = names_find(numbers, key);
    if (number == NULL) {
        number = ARENA_NEW(l->arena, size_t, 1);
        *number = next;
        (void)names_add(l->arena, numbers, key, number);
    }
    return *number;
}

static void add_glyph(lower_t *l, bytes_t *bytes, used_glyph_t used) {
    uint64_t dots = 0;
    memcpy(&dots, used.glyph->rows, sizeof dots);
    const char *key =
        arena_format(l->arena, "%llx %d %d", (unsigned long long)dots,
                     l->presets ? 0 : used.fallback, l->presets ? 0 : used.importance);
    const size_t number = number_of(l, &l->glyph_numbers, key, l->glyphs.count);
    if (number == l->glyphs.count) {
        LIST_ADD(l->arena, l->glyphs, used);
    }
    if (l->presets) {
        add_byte(l, bytes, FASCIA_TEXT_PRESET + number % FASCIA_TEXT_PRESET);
    } else {
        add_mark(l, bytes, FASCIA_TEXT_GLYPH, number);
    }
}

static void add_value(lower_t *l, bytes_t *bytes, const placeholder_t *placeholder) {
    const fascia_reference_t reference = {lower_placeholder(l, placeholder),
                                          placeholder->format.width, placeholder->format.left};
    const char *key = arena_format(l->arena, "%p %d %d", (const void *)reference.value,
                                   reference.width, reference.is_left);
    const size_t number = number_of(l, &l->reference_numbers, key, l->references.count);
    if (number == l->references.count) {
        LIST_ADD(l->arena, l->references, reference);
    }
    add_mark(l, bytes, FASCIA_TEXT_VALUE, number);
}

static void add_cells(lower_t *l, bytes_t *bytes, const part_t *part, uint8_t importance) {
    const spelling_t spelt = spell_part(l, part);
    for (size_t i = 0; i < spelt.count; i++) {
        if (spelt.cells[i].glyph != NULL) {
            add_glyph(l, bytes,
                      (used_glyph_t){spelt.cells[i].glyph, spelt.cells[i].code, importance});
        } else {
            add_byte(l, bytes, spelt.cells[i].code);
        }
    }
}

static void add_part(lower_t *l, bytes_t *bytes, const part_t *part, uint8_t importance) {
    if (part->kind == PART_NEWLINE) {
        add_byte(l, bytes, FASCIA_TEXT_NEWLINE);
        return;
    }
    if (part->kind == PART_VALUE) {
        add_value(l, bytes, part->placeholder);
        return;
    }
    if (part_code_point(part) > '~') {
        characters_add(l->arena, &l->shown, part_code_point(part));
    }
    add_cells(l, bytes, part, importance);
}

static bytes_t encode(lower_t *l, const phrase_t *phrase) {
    bytes_t bytes = {0};
    for (size_t i = 0; i < phrase->parts.count; i++) {
        const part_t *part = &phrase->parts.at[i];
        add_part(l, &bytes, part,
                 part->kind == PART_GLYPH ? FASCIA_IMPORTANCE_ICON : FASCIA_IMPORTANCE_LETTER);
    }
    return bytes;
}

static fascia_text_t string_of(lower_t *l, const bytes_t *bytes, const char *written) {
    return table_string(l->out, bytes->at, bytes->count, written);
}

fascia_text_t lower_phrases(lower_t *l, const phrase_t *phrases) {
    const bytes_t source = encode(l, &phrases[0]);
    bytes_t all = {0};
    bool differ = false;
    for (size_t language = 0; l->model->languages.count > 1 && language < l->model->languages.count;
         language++) {
        const bytes_t bytes = language == 0 ? source : encode(l, &phrases[language]);
        differ |= bytes.count != source.count ||
                  (bytes.count > 0 && memcmp(bytes.at, source.at, bytes.count) != 0);
        add_byte(l, &all, language == 0 ? FASCIA_TEXT_LANGUAGES : FASCIA_TEXT_END);
        for (size_t i = 0; i < bytes.count; i++) {
            add_byte(l, &all, bytes.at[i]);
        }
    }
    l->root->has_languages |= differ;
    return string_of(l, differ ? &all : &source, phrases[0].written);
}

fascia_text_t lower_text(lower_t *l, const text_t *text) {
    return text != NULL ? lower_phrases(l, text->phrases) : NULL;
}

fascia_text_t lower_part(lower_t *l, part_t part, uint8_t importance) {
    bytes_t bytes = {0};
    add_part(l, &bytes, &part, importance);
    const font_glyph_t *glyph =
        part.kind == PART_GLYPH ? part.glyph : font_glyph_of(part.character);
    return string_of(l, &bytes,
                     glyph != NULL && glyph->name != NULL
                         ? glyph->name
                         : character_utf8(l->arena, part.character));
}

fascia_text_t lower_cell(lower_t *l, used_glyph_t cell, const char *name) {
    bytes_t bytes = {0};
    if (cell.glyph != NULL) {
        add_glyph(l, &bytes, cell);
    } else {
        add_byte(l, &bytes, cell.fallback);
    }
    return string_of(l, &bytes, name);
}

fascia_text_t lower_characters(lower_t *l, const uint32_t *characters, size_t count) {
    bytes_t bytes = {0};
    const char *written = "";
    for (size_t i = 0; i < count; i++) {
        if (i > 0) {
            add_byte(l, &bytes, FASCIA_TEXT_NEWLINE);
        }
        add_cells(l, &bytes, &(part_t){.character = characters[i]}, FASCIA_IMPORTANCE_LETTER);
        written = arena_format(l->arena, "%s%s", written, character_utf8(l->arena, characters[i]));
    }
    return string_of(l, &bytes, written);
}

void text_tables_lower(lower_t *l) {
    if (l->references.count > 0) {
        fascia_reference_t *references = ARRAY(l->out, reference, l->references.count);
        memcpy(references, l->references.at, l->references.count * sizeof *references);
        l->root->references = references;
    }
    if (!l->presets && l->glyphs.count > 0) {
        fascia_glyph_t *glyphs = ARRAY(l->out, glyph, l->glyphs.count);
        for (size_t i = 0; i < l->glyphs.count; i++) {
            const used_glyph_t *used = &l->glyphs.at[i];
            glyphs[i].rows = table_bytes(l->out, used->glyph->rows, FONT_ROWS, "a glyph");
            glyphs[i].fallback = used->fallback;
            glyphs[i].importance = used->importance;
        }
        l->root->glyphs = glyphs;
    }
    if (l->root->has_languages) {
        l->root->language_at = l->model->language->offset;
    }
}
