/* Gives a hysteresis to each screen on which glyphs could flicker between slot and fallback. */
#include "widgets/display/hysteresis.h"

#include "layouts/compiler/check/check.h"
#include "layouts/compiler/check/frames.h"

#include <fascia/internal/hysteresis_state.h>

static bool glyphs_come_and_go(const widget_t *widget) {
    return widget->blink || (widget->type->demand != NULL && !widget->type->never_displaces);
}

static bool can_flicker(lower_t *l, const page_t *screen, size_t language) {
    const layout_t *layout = screen->layout;
    const size_t slots = l->model->panel.slots;
    check_t check = {.l = l,
                     .arena = l->arena,
                     .model = l->model,
                     .solver = solver_new(l->arena),
                     .language = language};
    demand_t demand = {.c = &check};
    area_t *areas = ARENA_NEW(l->arena, area_t, layout->widgets.count);
    LIST_OF(const area_t *) with_glyphs = {0};
    bool changing = false;
    for (size_t i = 0; i < layout->widgets.count; i++) {
        areas[i] = area_of_widget(&demand, &layout->widgets.at[i]);
        if (!area_is_plain(&areas[i])) {
            LIST_ADD(l->arena, with_glyphs, &areas[i]);
            changing |= glyphs_come_and_go(&layout->widgets.at[i]);
        }
    }
    /* The last test sees to it that a UI with a hysteresis has an arbiter. */
    return changing && with_glyphs.count > 1 &&
           demand_count(&demand, with_glyphs.at, with_glyphs.count) > slots &&
           frames_worst(frames_new(&check), screen, slots).count > slots;
}

const fascia_widget_t *hysteresis_lower(lower_t *l, const page_t *screen) {
    bool needed = false;
    for (size_t language = 0; !l->presets && !needed && language < l->model->languages.count;
         language++) {
        needed = can_flicker(l, screen, language);
    }
    if (!needed) {
        return NULL;
    }
    const char *name = arena_format(l->arena, "hysteresis_%s", screen->name);
    fascia_hysteresis_t *hysteresis = TABLE(l->out, hysteresis);
    l->animates = true;
    api_include(l->api, "fascia/internal/hysteresis_state.h");
    hysteresis->widget.drawer = FUNCTION(l->out, fascia_hysteresis_draw);
    hysteresis->state_offset = MEMBER(l->out, fascia_hysteresis_state_t, name);
    return &hysteresis->widget;
}
