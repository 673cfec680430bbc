/* The display's config, with the features that the UI turned out to need. */
#include "layouts/compiler/lower/lower.h"

#include <string.h>

static void lower_presets(lower_t *l, fascia_display_config_t *config) {
    uint8_t *rows = table_bytes(l->out, "glyphs", l->glyphs.count * FONT_ROWS);
    for (size_t i = 0; i < l->glyphs.count; i++) {
        const font_glyph_t *glyph = l->glyphs.at[i].glyph;
        memcpy(&rows[i * FONT_ROWS], glyph->rows, FONT_ROWS);
        table_line(l->out, &rows[i * FONT_ROWS],
                   glyph->name != NULL ? glyph->name : character_utf8(l->arena, glyph->code_point));
    }
    SET_TABLE(l->out, config, presets, rows);
    SET(l->out, config, preset_count, l->glyphs.count);
}

void display_lower(lower_t *l) {
    setup_wants_t wants = l->wants;
    wants.slots = !l->presets;
    wants.heal_ms = l->model->heal_ms;
    setup_t *setup = ARENA_NEW(l->arena, setup_t, 1);
    setup_display(setup, &l->model->panel, &wants);
    fascia_display_config_t *config = TABLE(l->out, fascia_display_config_t, "display");
    *config = setup->config;
    for (size_t i = 0; i < setup->field_count; i++) {
        note_text(l->out, config, setup->fields[i].designator, setup->fields[i].expression);
    }
    for (size_t i = 0; i < setup->state_count; i++) {
        /* The display is the first member of the UI, so an offset is the same from either. */
        const setup_state_t *state = &setup->states[i];
        const member_t *member =
            member_add(l->out, state->type, arena_format(l->arena, "display_%s", state->member),
                       state->size, 0);
        *setup_offset_field(config, state) = (uint16_t)member->offset;
        note_text(l->out, config, state->designator, member_offset(l->out, member));
        api_include(l->api, "fascia/internal/features.h", true);
    }
    if (l->presets && l->glyphs.count > 0) {
        lower_presets(l, config);
    }
    api_include(l->api, SETUP_HEADER, false);
    SET_TABLE(l->out, l->tables, display, config);
}
