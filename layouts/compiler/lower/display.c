/* The display's config, with the features that the UI turned out to need. */
#include "layouts/compiler/lower/lower.h"
#include "widgets/services/toast.h"

#include <string.h>

/* Returns its fields as C. */
static const char *lower_presets(lower_t *l) {
    if (!l->presets || l->glyphs.count == 0) {
        return "";
    }
    uint8_t *rows = ARENA_NEW(l->arena, uint8_t, l->glyphs.count * FONT_ROWS);
    for (size_t i = 0; i < l->glyphs.count; i++) {
        memcpy(&rows[i * FONT_ROWS], l->glyphs.at[i].glyph->rows, FONT_ROWS);
    }
    l->display.presets = table_bytes(l->out, rows, l->glyphs.count * FONT_ROWS, "preset glyphs");
    l->display.preset_count = (uint8_t)l->glyphs.count;
    return arena_format(l->arena, "    .presets = %s, .preset_count = %zu,\n",
                        table_root(l->out, l->display.presets, "PRESET", "BYTES"), l->glyphs.count);
}

/* The display is the first member of the UI, so an offset is the same from either. */
static uint16_t add_state(void *context, const char *type, const char *name, size_t size) {
    lower_t *l = context;
    api_include(l->api, backpack_has_color_chip(&l->model->panel.backpack)
                            ? "fascia/internal/color.h"
                            : "fascia/internal/drivers.h");
    return member_add(l->out, type, arena_format(l->arena, "display_%s", name), size, 0);
}

/* The calls of the macros from which setup_display made `config`. */
static const char *macro_calls(lower_t *l, const fascia_display_config_t *config) {
    const panel_t *panel = &l->model->panel;
    const backpack_t *pins = &panel->backpack;
    const char *chip = arena_upper_case(l->arena, panel_controller_names[panel->controller]);
    const char *bus = arena_upper_case(l->arena, panel_bus_names[panel->bus]);
    const int lines = panel->rows * panel->columns / config->line_cells;
    const bool extended = config->controller.extended_at != 0;
    const char *controller = arena_format(
        l->arena, "FASCIA_CHIP_%s_CONFIG(%d, %s, %s, %d, %d)", chip, panel->volts,
        member_offset(l->out, config->controller.extended_at),
        member_offset(l->out, config->controller.icons_at), lines, setup_rom_number(panel));
    return arena_format(
        l->arena,
        "    .controller = %s,\n    .bus = FASCIA_BUS_%s_CONFIG(FASCIA_CHIP_%s, "
        "%s, %lu, 0x%02X, %d, %d, %d, %d, %d, %d, %d, %d, %d),\n"
        "    FASCIA_WIRING_FIELDS(%d, %d, %d, %d, FASCIA_BUS_%s_SKIPS, %d),\n"
        "    FASCIA_FEATURE_FIELDS(%d, %s, %s, %s, %lu, %s, %d, %d),\n",
        controller, bus, chip, member_offset(l->out, config->bus.state_at),
        (unsigned long)panel->clock_hz, panel->address, pins->rs, pins->rw, pins->enable,
        pins->data[0], pins->data[1], pins->data[2], pins->data[3], pins->backlight, pins->light,
        panel->rows, panel->columns, lines, panel->volts, bus, extended, config->slots,
        member_offset(l->out, config->slots_at), member_offset(l->out, config->arbiter_at),
        member_offset(l->out, config->cursor_at), (unsigned long)config->heal_ms,
        member_offset(l->out, config->heal_at), extended, config->bridges);
}

/* For a UI whose frames fit only if what a toast covers takes no slots. */
static const char *lower_cover(lower_t *l) {
    if (l->model->toasts.count == 0 || l->checks.frames_fit(l, true)) {
        return "";
    }
    const fascia_toast_t *toast = l->model->toasts.at[0]->lowered;
    ((fascia_service_t *)toast->toaster)->cover = FUNCTION(l->out, fascia_toaster_reserve);
    l->display.cover_at = add_state(l, "fascia_cover_t", "cover", sizeof(fascia_cover_t));
    return arena_format(l->arena, "    .cover_at = %s,\n",
                        member_offset(l->out, l->display.cover_at));
}

static void lower_moved_marks(lower_t *l) {
    uint8_t pairs[2 * sizeof FASCIA_MOVABLE_MARKS] = {0};
    size_t count = 0;
    for (const char *mark = FASCIA_MOVABLE_MARKS; *mark != '\0'; mark++) {
        const int code = rom_code_of(l->model->panel.rom, (uint8_t)*mark);
        if (code >= 0 && code != *mark) {
            pairs[count++] = (uint8_t)*mark;
            pairs[count++] = (uint8_t)code;
        }
    }
    if (count > 0) {
        l->root->moved_marks = table_bytes(l->out, pairs, count + 1, "where the ROM has marks");
    }
}

void display_lower(lower_t *l) {
    const panel_t *panel = &l->model->panel;
    setup_wants_t wants = l->wants;
    wants.slots = !l->presets;
    /* After an error, a page may be only half made. */
    wants.every_frame_fits =
        wants.slots && report_errors(l->report) == 0 && l->checks.frames_fit(l, false);
    wants.heal_ms = l->model->heal_ms;
    l->display = setup_display(panel, &wants, add_state, l);
    const char *cover = wants.every_frame_fits ? lower_cover(l) : "";
    l->display.cells_at =
        MEMBER_ARRAY(l->out, uint8_t, "cells", (size_t)2 * panel->rows * panel->columns);
    const char *presets = lower_presets(l);
    lower_moved_marks(l);
    l->display_text =
        arena_format(l->arena, "%s%s%s    .cells_at = %s,", macro_calls(l, &l->display), presets,
                     cover, member_offset(l->out, l->display.cells_at));
}
