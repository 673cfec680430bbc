/* The `glyphs` key. */
#include "layouts/compiler/model/builder.h"

enum { PRIVATE_USE = 0xE000, MAX_GLYPHS = 4000 };

typedef struct {
    location_t place;
    font_glyph_t glyph;
} own_glyph_t;

static uint32_t one_character(builder_t *b, const char *scalar, uint32_t otherwise) {
    const char *rest = scalar;
    if (scalar == NULL) {
        return otherwise;
    }
    const uint32_t character = *rest != '\0' ? fascia_utf8_next(&rest) : 0;
    if (character < ' ' || *rest != '\0') {
        report_error(b->report, location_of(scalar), "this must be exactly one character");
        return otherwise;
    }
    return character;
}

void glyphs_build(builder_t *b) {
    model_t *model = b->model;
    const scope_t *scope = b->scope;
    for (uint32_t i = 0; i < scope->spec->glyphs_count; i++) {
        const spec_glyph_t *spec = &scope->spec->glyphs[i];
        const own_glyph_t *earlier = names_find(&model->glyph_names, spec->id);
        if (earlier != NULL && earlier->place.offset == location_of(spec->id).offset &&
            scope->parent != NULL && scope->prefix[0] != '\0') {
            continue; /* glyphs take no prefix, and this file was included before */
        }
        if (model->glyphs.count == MAX_GLYPHS) {
            report_error(b->report, spec->place, "a UI has at most %d glyphs", MAX_GLYPHS);
            break;
        }
        own_glyph_t *own = ARENA_NEW(b->arena, own_glyph_t, 1);
        own->place = location_of(spec->id);
        b->scope = b->files.at[0];
        own->glyph.name = name_declare(b, &model->glyph_names, spec->id, "glyph", own);
        own->glyph.fallback = one_character(b, spec->fallback, '?');
        own->glyph.code_point =
            one_character(b, spec->character, PRIVATE_USE + (uint32_t)model->glyphs.count);
        size_t offset = 0;
        const char *refusal = font_read_art(spec->art, own->glyph.rows, &offset);
        if (refusal != NULL) {
            report_error(b->report, location_within(spec->art, offset, 1), "%s", refusal);
        }
        LIST_ADD(b->arena, model->glyphs, own->glyph);
    }
}

const font_glyph_t *glyph_named(builder_t *b, const char *name) {
    const own_glyph_t *own = names_find(&b->model->glyph_names, name);
    return own != NULL ? &own->glyph : font_glyph_named(name);
}

const char *glyph_suggestion(builder_t *b, const char *name) {
    LIST_OF(const char *) names = {0};
    if (report_errors(b->report) >= REPORT_MAX_SHOWN) {
        return "";
    }
    for (size_t i = 0; i < b->model->glyphs.count; i++) {
        LIST_ADD(b->arena, names, b->model->glyphs.at[i].name);
    }
    for (size_t i = 0; font_glyph_at(i) != NULL; i++) {
        if (font_glyph_at(i)->name != NULL) {
            LIST_ADD(b->arena, names, font_glyph_at(i)->name);
        }
    }
    return report_suggestion(b->report, name, names.at, names.count);
}
