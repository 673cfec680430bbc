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

static uint16_t add_state(void *context, const char *type, const char *name, size_t size) {
    lower_t *l = context;
    api_include(l->api, "fascia/internal/drivers.h", true);
    return (uint16_t)member_add(l->out, type, arena_format(l->arena, "display_%s", name), size, 0)
        ->offset;
}

/* The display is the first member of the UI, so an offset is the same from either. */
static const char *offset_text(const lower_t *l, uint16_t offset) {
    for (size_t i = 0; i < l->out->members.count; i++) {
        if (l->out->members.at[i]->offset == offset) {
            return member_offset(l->out, l->out->members.at[i]);
        }
    }
    return "0";
}

/* Writes the calls of the macros from which setup_display made `config`. */
static void note_macros(lower_t *l, const fascia_display_config_t *config) {
    const panel_t *panel = &l->model->panel;
    const backpack_t *pins = &panel->backpack;
    const char *chip = arena_upper_case(l->arena, panel_controller_names[panel->controller]);
    const char *bus = arena_upper_case(l->arena, panel_bus_names[panel->bus]);
    const bool extended = config->controller.extended_at != 0;
    note_text(l->out, config, "controller",
              arena_format(l->arena, "FASCIA_CHIP_%s_CONFIG(%d, %s, %s)", chip, panel->volts,
                           offset_text(l, config->controller.extended_at),
                           offset_text(l, config->controller.icons_at)));
    note_text(l->out, config, "bus",
              arena_format(l->arena,
                           "FASCIA_BUS_%s_CONFIG(%s, %lu, 0x%02X, %d, %d, %d, %d, %d),\n"
                           "    FASCIA_WIRING_FIELDS(%d, %d, %d, %d, FASCIA_BUS_%s_SKIPS, %d),\n"
                           "    FASCIA_FEATURE_FIELDS(%d, %s, %s, %lu, %s, %d, %d)",
                           bus, offset_text(l, config->bus.state_at),
                           (unsigned long)panel->clock_hz, panel->address, pins->rs, pins->enable,
                           pins->backlight, pins->db4, pins->backlight_active_low, panel->rows,
                           panel->columns, panel->rows * panel->columns / config->line_cells,
                           panel->volts, bus, extended, config->slots,
                           offset_text(l, config->slots_at), offset_text(l, config->cursor_at),
                           (unsigned long)config->heal_ms, offset_text(l, config->heal_at),
                           extended, config->text_stage == fascia_stage_text_ordered));
}

void display_lower(lower_t *l) {
    const panel_t *panel = &l->model->panel;
    setup_wants_t wants = l->wants;
    wants.slots = !l->presets;
    wants.heal_ms = l->model->heal_ms;
    fascia_display_config_t *config = TABLE(l->out, fascia_display_config_t, "display");
    *config = setup_display(panel, &wants, add_state, l);
    note_macros(l, config);
    SET_OFFSET(l->out, config, cells_at,
               MEMBER_ARRAY(l->out, uint8_t, "cells", (size_t)2 * panel->rows * panel->columns));
    if (l->presets && l->glyphs.count > 0) {
        lower_presets(l, config);
    }
    api_include(l->api, "fascia/internal/lcd_config.h", false);
    SET_TABLE(l->out, l->tables, display, config);
}
