#include "widgets/display/spinner.h"
#include "layouts/compiler/widgets/widget.h"

enum { QUICKEST_MS = 50, SLOWEST_MS = 10000, MAX_FRAMES = 64 };
enum { IMPORTANCE = FASCIA_IMPORTANCE_SPINNER | FASCIA_GLYPH_ANIMATED };

/* Each character is a frame. Those of the ring are only the fallbacks for its drawings. */
enum { LINE, RING };
static const char *const style_names[] = {"line",  "ring", "corners", "arrows",
                                          "pulse", "rise", NULL};
static const char *const style_frames[] = {"|/-\\", "..ooOOoo", "▘▝▗▖", "↑→↓←", "·•●○", "▁▂▃▄▅▆▇█"};

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, style, "How it moves or is drawn", .words = style_names)                           \
    KEY(SCALARS, frames, "A spinner's own characters or glyphs")
SCHEMA_DEFINE(spec_spinner_widget, KEYS)

typedef struct {
    LIST_OF(part_t) frames;
    bool is_ring;
    uint32_t step_ms;
} detail_t;

/* Two thirds of a circle of 12 dots, which turns by an eighth. */
static const font_glyph_t *ring_frame(arena_t *arena, size_t frame) {
    enum { DOTS = 12, LIT = 8, FRAMES = 8 };
    static const uint8_t circle[DOTS][2] = {{2, 1}, {3, 1}, {4, 2}, {4, 3}, {4, 4}, {3, 5},
                                            {2, 5}, {1, 5}, {0, 4}, {0, 3}, {0, 2}, {1, 1}};
    font_glyph_t *glyph = ARENA_NEW(arena, font_glyph_t, 1);
    glyph->name = "ring";
    for (size_t dot = 0; dot < LIT; dot++) {
        const uint8_t *at = circle[(frame * DOTS / FRAMES + dot) % DOTS];
        glyph->rows[at[1]] |= (uint8_t)(1U << (FONT_COLUMNS - 1 - at[0]));
    }
    return glyph;
}

static void read_frame(builder_t *b, detail_t *detail, const char *scalar) {
    const char *rest = scalar;
    const uint32_t character = *rest != '\0' ? fascia_utf8_next(&rest) : 0;
    const font_glyph_t *glyph = glyph_named(b, scalar);
    if (glyph != NULL) {
        LIST_ADD(b->arena, detail->frames, (part_t){.kind = PART_GLYPH, .glyph = glyph});
    } else if (character >= ' ' && *rest == '\0') {
        font_cell_t cells[FONT_LONGEST_SPELLING];
        bool faithful;
        const size_t count = font_spell(b->model->panel.rom, character, cells, &faithful);
        if (count > 1) {
            report_error(b->report, location_of(scalar),
                         "'%s' takes %zu cells, and a frame has one", scalar, count);
        }
        LIST_ADD(b->arena, detail->frames, (part_t){.character = character});
    } else {
        report_error(b->report, location_of(scalar),
                     "a frame is one character or the name of a glyph, and '%s' is neither%s",
                     scalar, glyph_suggestion(b, scalar));
    }
}

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_widget_t *spec = widget->spec;
    const spec_spinner_widget_t *own = widget->own_keys;
    detail_t *detail = widget->detail = ARENA_NEW(b->arena, detail_t, 1);
    detail->step_ms = key_time_ms(b, spec->speed, QUICKEST_MS, SLOWEST_MS, 0);
    if (own->frames == NULL) {
        const size_t style = key_word(b, own->style, "style of spinner", style_names, LINE);
        detail->is_ring = style == RING;
        for (const char *rest = style_frames[style]; *rest != '\0';) {
            const part_t frame = {.character = fascia_utf8_next(&rest)};
            LIST_ADD(b->arena, detail->frames, frame);
        }
    } else if (own->style != NULL) {
        report_error(b->report, location_of_key(own->style),
                     "a spinner has a 'style' or 'frames', not both");
    } else if (own->frames_count < 2 || own->frames_count > MAX_FRAMES) {
        report_error(b->report, location_of_collection(own->frames),
                     "a spinner has from 2 to %d frames", MAX_FRAMES);
    } else {
        for (uint32_t i = 0; i < own->frames_count; i++) {
            read_frame(b, detail, own->frames[i]);
        }
    }
}

static used_glyph_t frame_cell(lower_t *l, const detail_t *detail, size_t frame) {
    used_glyph_t cell = widget_cell(l, detail->frames.at[frame], IMPORTANCE);
    if (detail->is_ring) {
        cell.glyph = ring_frame(l->arena, frame);
    }
    return cell;
}

static glyph_demand_t demand(lower_t *l, const widget_t *widget) {
    const detail_t *detail = widget->detail;
    glyph_demand_t all = {.fallback_note = "the spinner shows plain characters"};
    for (size_t i = 0; i < detail->frames.count; i++) {
        demand_add_cell(l, &all, frame_cell(l, detail, i));
    }
    all.most_at_once = all.glyphs.count > 0;
    return all;
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    const detail_t *detail = widget->detail;
    l->animates = true;
    l->wants.slots |= demand(l, widget).glyphs.count > 1; /* which then take turns in one */
    fascia_text_list_t *frames = ARRAY(l->out, text_list, detail->frames.count);
    for (size_t i = 0; i < detail->frames.count; i++) {
        frames[i].text = detail->is_ring ? lower_cell(l, frame_cell(l, detail, i), "ring")
                                         : lower_part(l, detail->frames.at[i], IMPORTANCE);
    }
    fascia_spinner_t *spinner = TABLE(l->out, spinner);
    widget_lower_base(l, widget, &spinner->widget, FUNCTION(l->out, fascia_spinner_draw));
    spinner->frames = table_share(l->out, frames);
    /* A frame that is shorter than the crystal's response never gets dark. */
    spinner->step_ms =
        (uint16_t)(detail->step_ms != 0 ? detail->step_ms : l->model->panel.response_ms);
    spinner->count = (uint8_t)detail->frames.count;
    return &spinner->widget;
}

const widget_type_t spinner_widget = {
    .name = "spinner",
    .keys = {.shared = "speed", .own = spec_spinner_widget_keys},
    .read = read_keys,
    .size = {.width = 1, .height = 1},
    .lower = lower,
    .demand = demand,
    .never_displaces = true,
};
