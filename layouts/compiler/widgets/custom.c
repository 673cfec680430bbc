/* A widget that the application draws. */
#include "widgets/display/custom.h"
#include "layouts/compiler/lower/host.h"
#include "layouts/compiler/widgets/widget.h"

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, id, "Of a custom widget: the application draws it in NAME_on_draw_ID")             \
    KEY(SCALAR, charset, "What run-time text may hold beside ASCII and the UI's own characters",   \
        .words = font_charset_names)
SCHEMA_DEFINE(spec_custom_widget, KEYS)

typedef struct {
    const callback_t *callback;
    characters_t charset;
} detail_t;

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_custom_widget_t *own = widget->own_keys;
    detail_t *detail = widget->detail = ARENA_NEW(b->arena, detail_t, 1);
    if (widget_needs(b, widget, own->id, "id")) {
        detail->callback = callback_named(b, &b->model->customs, own->id, location_of(own->id));
    }
    detail->charset = charset_build(b, own->charset);
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    const detail_t *detail = widget->detail;
    fascia_custom_t *custom = TABLE(l->out, custom);
    l->wants.slots = l->animates = l->has_custom_widgets = true;
    widget_lower_base(l, widget, &custom->widget, FUNCTION(l->out, fascia_custom_draw));
    custom->on_draw = FUNCTION_AS(l->out, host_draw, "fascia_dispatch_draw");
    custom->charset = lower_charset(l, &detail->charset);
    custom->callback = detail->callback->number;
    return &custom->widget;
}

/* Those of other layouts are declared too, so that one program builds for every module. */
static void customs_declare(lower_t *l) {
    const names_t *customs = &l->model->customs;
    dispatcher_t *dispatcher = NULL;
    if (l->has_custom_widgets) {
        dispatcher = api_dispatcher(
            l->api,
            "void fascia_dispatch_draw(fascia_ui_t *core, uint16_t which, fascia_canvas_t *canvas)",
            NULL, NULL);
    }
    for (size_t i = 0; i < customs->all.count; i++) {
        const callback_t *custom = names_find(customs, customs->all.at[i]);
        const char *name = api_name(l->api, custom->place, "on_draw_%s", custom->id);
        api_include(l->api, "fascia/canvas.h");
        api_function(l->api, API_CALLBACKS, i == 0 ? "Custom widgets. Each only draws." : NULL,
                     "void", name, ", fascia_canvas_t *canvas", NULL);
        if (dispatcher != NULL) {
            LIST_ADD(l->arena, dispatcher->cases,
                     arena_format(l->arena, "%s(ui, canvas);\nbreak;", name));
        }
    }
}

const widget_type_t custom_widget = {
    .name = "custom",
    .keys = {.shared = "height", .own = spec_custom_widget_keys},
    .read = read_keys,
    .size = {.height = 1},
    .lower = lower,
    .declare = customs_declare,
};
