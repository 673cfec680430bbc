#include "layouts/compiler/widgets/widget.h"

enum { QUICKEST_MS = 50, SLOWEST_MS = 10000 };

static const char *const styles[] = {"loop", "bounce", NULL};

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, style, "How it moves or is drawn", .words = styles)                                \
    KEY(SCALAR, pause, "The time for which scrolling rests at an end")
SCHEMA_DEFINE(spec_scroll_widget, KEYS)

typedef struct {
    uint8_t align;
    bool loop;
    uint32_t step_ms, pause_ms;
} detail_t;

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_widget_t *spec = widget->spec;
    const spec_scroll_widget_t *own = widget->own_keys;
    detail_t *detail = widget->detail = ARENA_NEW(b->arena, detail_t, 1);
    (void)widget_needs(b, widget, spec->text, "text");
    widget->text = text_build(b, spec->text, spec->context, TEXT_VALUES);
    detail->align = widget_read_align(b, widget, FASCIA_ALIGN_LEFT);
    detail->loop = key_word(b, own->style, "style of scrolling", styles, 0) == 0;
    detail->step_ms = key_time_ms(b, spec->speed, QUICKEST_MS, SLOWEST_MS, 0);
    detail->pause_ms = key_time_ms(b, own->pause, 0, SLOWEST_MS, 0);
}

static own_size_t own_size(lower_t *l, const widget_t *widget) {
    (void)text_width(l, widget->text); /* which refuses one that is too long for a pen */
    return (own_size_t){.height = 1};
}

/* Whether `after` and `then` lead from the screen back to it. */
static bool takes_turns(const lower_t *l, const page_t *screen) {
    const page_t *page = screen;
    for (size_t turns = 0; page != NULL && turns < l->model->pages.count; turns++) {
        page = page->after_ms != 0 && page->command.count > 0 ? page->command.at[0].page : NULL;
        if (page == screen) {
            return true;
        }
    }
    return false;
}

/* The same scroll in the same place on another screen shares its state. */
static uint16_t shared_state(lower_t *l, const fascia_scroll_t *scroll, const fascia_pace_t *pace) {
    const fascia_widget_t *place = &scroll->label.widget;
    const char *key =
        arena_format(l->arena, "%p %d %d %d %d %d %d", (const void *)scroll->label.text, place->row,
                     place->column, place->width, pace->step_ms, pace->pause_steps, scroll->loops);
    char *name = arena_format(l->arena, "scroll_%zu", l->scroll_states.all.count);
    const char *earlier = names_add(l->arena, &l->scroll_states, key, name);
    l->root->restarts_offset = MEMBER(l->out, uint8_t, "scroll_restarts");
    return MEMBER(l->out, fascia_scroll_state_t, earlier != NULL ? earlier : name);
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    const detail_t *detail = widget->detail;
    const fascia_pace_t usual = usual_pace(l);
    const uint32_t step_ms = detail->step_ms != 0 ? detail->step_ms : usual.step_ms;
    const spec_scroll_widget_t *own = widget->own_keys;
    const uint32_t pause_ms =
        own->pause != NULL ? detail->pause_ms : (uint32_t)usual.step_ms * usual.pause_steps;
    fascia_scroll_t *scroll = TABLE(l->out, scroll);
    l->animates = true;
    widget_lower_base(l, widget, &scroll->label.widget, FUNCTION(l->out, fascia_scroll_draw));
    scroll->label.text = lower_text(l, widget->text);
    scroll->label.align = detail->align;
    scroll->loops = detail->loop;
    fascia_pace_t *pace = TABLE(l->out, pace);
    pace->step_ms = (uint16_t)step_ms;
    pace->pause_steps = (uint8_t)((pause_ms + step_ms / 2) / step_ms);
    if (takes_turns(l, l->screen)) {
        pace->state_offset = shared_state(l, scroll, pace);
    }
    scroll->pace = table_share(l->out, pace);
    return &scroll->label.widget;
}

const widget_type_t scroll_widget = {
    .name = "scroll",
    .keys = {.shared = "text context align speed", .own = spec_scroll_widget_keys},
    .read = read_keys,
    .size_for = own_size,
    .lower = lower,
    .scrolls = true,
};
