#include "tools/play/expected_text.h"

#include <string.h>

typedef struct {
    font_cell_t at[GLASS_MAX_COLUMNS + FONT_LONGEST_SPELLING];
    size_t count;
} cells_t;

static bool is_named(const font_glyph_t *glyph, const char *at) {
    return glyph->name != NULL && strncmp(at, glyph->name, strlen(glyph->name)) == 0 &&
           at[strlen(glyph->name)] == '}';
}

const font_glyph_t *expected_text_glyph(const model_t *model, const char *at) {
    if (at[0] != '{' || at[1] != ':') {
        return NULL;
    }
    for (size_t i = 0; i < model->glyphs.count; i++) {
        if (is_named(&model->glyphs.at[i], at + 2)) {
            return &model->glyphs.at[i];
        }
    }
    for (size_t i = 0; font_glyph_at(i) != NULL; i++) {
        if (is_named(font_glyph_at(i), at + 2)) {
            return font_glyph_at(i);
        }
    }
    return NULL;
}

static part_t next_part(const model_t *model, const char **at) {
    const font_glyph_t *glyph = expected_text_glyph(model, *at);
    if (glyph != NULL) {
        *at = strchr(*at, '}') + 1;
        return (part_t){.kind = PART_GLYPH, .glyph = glyph};
    }
    *at += (**at == '{' || **at == '}') && (*at)[1] == **at;
    return (part_t){.kind = PART_CHARACTER, .character = fascia_utf8_next(at)};
}

/* False if no row can hold it. A '?' on the glass proves no particular character. */
static bool spell(const lower_t *lowered, const char *text, cells_t *cells) {
    while (*text != '\0' && cells->count <= GLASS_MAX_COLUMNS) {
        const part_t part = next_part(lowered->model, &text);
        const spelling_t spelt = spell_part(lowered, &part);
        if (spelt.count > 0 && !spelt.exact && spelt.cells[0].code == '?') {
            return false;
        }
        memcpy(&cells->at[cells->count], spelt.cells, spelt.count * sizeof *spelt.cells);
        cells->count += spelt.count;
    }
    return *text == '\0' && cells->count > 0;
}

static bool cells_match(const glass_cell_t *shown, const cells_t *wanted) {
    for (size_t i = 0; i < wanted->count; i++, shown++) {
        const font_glyph_t *glyph = wanted->at[i].glyph;
        if (glyph != NULL ? !shown->from_cgram || memcmp(shown->shape, glyph->rows, FONT_ROWS) != 0
                          : shown->from_cgram || shown->code != wanted->at[i].code) {
            return false;
        }
    }
    return true;
}

bool expected_text_is_shown(const rig_t *rig, const glass_t *glass, const char *text) {
    cells_t wanted = {0};
    const bool spelled = spell(rig->lowered, text, &wanted);
    for (size_t row = 0; spelled && row < glass->panel.rows; row++) {
        for (size_t column = 0; column + wanted.count <= glass->panel.columns; column++) {
            if (cells_match(&glass->cells[row][column], &wanted)) {
                return true;
            }
        }
    }
    return glass_shows(glass, &rig->hints, text);
}
