#include "widgets/display/turns.h"
#include "layouts/compiler/read/min_max.h"
#include "layouts/compiler/widgets/widget.h"

enum { QUICKEST_MS = 100, USUAL_MS = 2000, SLOWEST_MS = 60000, MAX_TEXTS = 16 };

#define KEYS(KEY)                                                                                  \
    KEY(SCALARS, texts, "The texts that take turns")                                               \
    KEY(SCALAR, every, "The time of one turn")
SCHEMA_DEFINE(spec_turns_widget, KEYS)

typedef struct {
    uint8_t align;
} detail_t;

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_turns_widget_t *own = widget->own_keys;
    detail_t *detail = widget->detail = ARENA_NEW(b->arena, detail_t, 1);
    widget->turn_ms = key_time_ms(b, own->every, QUICKEST_MS, SLOWEST_MS, USUAL_MS);
    detail->align = widget_read_align(b, widget, FASCIA_ALIGN_LEFT);
    if (!widget_needs(b, widget, own->texts, "texts")) {
        return;
    }
    if (own->texts_count < 2 || own->texts_count > MAX_TEXTS) {
        report_error(b->report, location_of_collection(own->texts),
                     "from 2 to %d texts can take turns; for one, use 'type: text'", MAX_TEXTS);
        return;
    }
    for (size_t i = 0; i < own->texts_count; i++) {
        const text_t *text = text_build(b, own->texts[i], widget->spec->context, TEXT_VALUES);
        LIST_ADD(b->arena, widget->turns, text);
    }
}

static own_size_t own_size(lower_t *l, const widget_t *widget) {
    int width = 1;
    for (size_t i = 0; i < widget->turns.count; i++) {
        width = MAX(width, text_width(l, widget->turns.at[i]));
    }
    const bool is_left = ((const detail_t *)widget->detail)->align == FASCIA_ALIGN_LEFT;
    return (own_size_t){.width = is_left ? width : 0, .height = 1, .may_shrink = true};
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    const detail_t *detail = widget->detail;
    fascia_text_list_t *texts = ARRAY(l->out, text_list, widget->turns.count);
    for (size_t i = 0; i < widget->turns.count; i++) {
        texts[i].text = lower_text(l, widget->turns.at[i]);
    }
    fascia_turns_t *turns = TABLE(l->out, turns);
    l->root->page_time_offset = MEMBER(l->out, uint32_t, "page_ms");
    widget_lower_base(l, widget, &turns->widget, FUNCTION(l->out, fascia_turns_draw));
    turns->texts = table_share(l->out, texts);
    turns->every_ms = (uint16_t)widget->turn_ms;
    turns->count = (uint8_t)widget->turns.count;
    turns->align = detail->align;
    l->animates = true;
    return &turns->widget;
}

const widget_type_t turns_widget = {
    .name = "turns",
    .keys = {.shared = "context align", .own = spec_turns_widget_keys},
    .read = read_keys,
    .size_for = own_size,
    .lower = lower,
};
