/* Decides whether the slots can do without an arbiter. */
#include "layouts/compiler/check/check.h"
#include "layouts/compiler/check/frames.h"

/* Such bitmaps seldom come back, and only the arbiter redraws them in place. */
static bool draws_open_ended_shapes(lower_t *l, const page_t *page) {
    for (size_t i = 0; page->kind == PAGE_SCREEN && i < page->layout->widgets.count; i++) {
        const widget_t *widget = &page->layout->widgets.at[i];
        if (widget->region.width != 0 && widget->type->demand != NULL &&
            widget->type->demand(l, widget).open_ended) {
            return true;
        }
    }
    return false;
}

bool check_frames_fit(lower_t *l, bool with_covered) {
    const model_t *model = l->model;
    const size_t slots = model->panel.slots;
    check_t c = {.l = l, .arena = l->arena, .model = model, .solver = solver_new(l->arena)};
    bool fit = !l->has_custom_widgets;
    for (c.language = 0; fit && c.language < model->languages.count; c.language++) {
        frames_t *frames = frames_of_every_request(&c, with_covered);
        for (size_t i = 0; fit && i < model->pages.count; i++) {
            const page_t *page = model->pages.at[i];
            fit = !draws_open_ended_shapes(l, page) &&
                  frames_worst(frames, page, slots).count <= slots;
        }
    }
    return fit;
}
