#include "layouts/compiler/widgets/widget.h"

#define KEYS(KEY) KEY(FLAG, wrap, "Break the text into lines")
SCHEMA_DEFINE(spec_text_widget, KEYS)

typedef struct {
    uint8_t align;
    bool wrap;
} detail_t;

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_widget_t *spec = widget->spec;
    const spec_text_widget_t *own = widget->own_keys;
    detail_t *detail = widget->detail = ARENA_NEW(b->arena, detail_t, 1);
    (void)widget_needs(b, widget, spec->text, "text");
    widget->text = text_build(b, spec->text, spec->context, TEXT_VALUES | TEXT_LINES);
    detail->align = widget_read_align(b, widget, FASCIA_ALIGN_LEFT);
    detail->wrap = key_flag(b, own->wrap, false);
}

static own_size_t own_size(lower_t *l, const widget_t *widget) {
    const detail_t *detail = widget->detail;
    own_size_t size = {.may_shrink = true};
    const int width = text_width(l, widget->text);
    if (!detail->wrap && detail->align == FASCIA_ALIGN_LEFT) {
        size.width = width > 0 ? width : 1;
    }
    for (size_t language = 0; !detail->wrap && language < l->model->languages.count; language++) {
        const int lines = phrase_lines(&widget->text->phrases[language]);
        size.height = lines > size.height ? lines : size.height;
    }
    return size;
}

static bool break_lines(lower_t *l, const widget_t *widget, size_t language, phrase_t *lines) {
    const bool wrap = ((const detail_t *)widget->detail)->wrap;
    const phrase_t *phrase = &widget->text->phrases[language];
    if (wrap && phrase_shows(&widget->text->phrases[0], true)) {
        return false;
    }
    *lines = wrap ? phrase_wrapped(l, phrase, language, widget->region.width) : *phrase;
    return true;
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    const detail_t *detail = widget->detail;
    fascia_label_t *label = TABLE(l->out, label);
    phrase_t *phrases = ARENA_NEW(l->arena, phrase_t, l->model->languages.count);
    bool flows = false;
    for (size_t language = 0; language < l->model->languages.count; language++) {
        flows = !break_lines(l, widget, language, &phrases[language]);
    }
    if (flows) {
        widget_lower_base(l, widget, &label->widget, FUNCTION(l->out, fascia_label_draw_wrapped));
        label->text = lower_text(l, widget->text);
    } else {
        widget_lower_base(l, widget, &label->widget, FUNCTION(l->out, fascia_label_draw));
        label->text = lower_phrases(l, phrases);
    }
    label->align = detail->align;
    return &label->widget;
}

const widget_type_t text_widget = {
    .name = "text",
    .keys = {.shared = "text context height align", .own = spec_text_widget_keys},
    .read = read_keys,
    .size_for = own_size,
    .lower = lower,
    .lines = break_lines,
};
