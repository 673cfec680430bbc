/* The `field` widget. */
#include "layouts/compiler/lower/menu_style.h"
#include "layouts/compiler/read/min_max.h"
#include "layouts/compiler/widgets/widget.h"
#include "widgets/pages/form.h"

enum { MARKS = 2 };

static void read_keys(builder_t *b, widget_t *widget) {
    const char *id = widget->spec->value;
    widget->edits = true;
    if (widget_needs(b, widget, id, "value")) {
        widget->value = value_find(b, location_of(id), id);
    }
    if (widget->value.value != NULL) {
        value_mark_edited(b, widget->value.value, widget->place);
    }
}

static int widest_setting(lower_t *l, value_ref_t ref) {
    int cells = 0;
    for (size_t language = 0; language < l->model->languages.count; language++) {
        cells = MAX(cells, value_widest(l, &(placeholder_t){.ref = ref}, language).cells);
        cells = MAX(cells, value_widest_draft(l, ref, language));
    }
    return cells;
}

/* A text scrolls in its editor, which writes a tool from a third of the way along. */
static int least_width(lower_t *l, value_ref_t ref) {
    const value_t *value = ref.value;
    if (!value->type->is_text) {
        return widest_setting(l, ref) + MARKS;
    }
    int tool = 0;
    for (size_t i = 0; i < sizeof value->tools / sizeof(const text_t *); i++) {
        tool = MAX(tool, text_width(l, value->tools[i]));
    }
    return tool + (tool - 1) / 2 + MARKS;
}

static own_size_t own_size(lower_t *l, const widget_t *widget) {
    const int whole = widest_setting(l, widget->value) + MARKS;
    return (own_size_t){.width = MAX(whole, least_width(l, widget->value)),
                        .height = 1,
                        .may_shrink = widget->value.value->type->is_text};
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    const int least = least_width(l, widget->value);
    if (widget->region.width < least) {
        report_error(l->report, widget->place,
                     "this 'field' has %d cells, and needs %d to edit '%s' between its marks; give "
                     "it more room",
                     widget->region.width, least, widget->value.value->id);
    }
    fascia_form_field_t *field = widget->detail = TABLE(l->out, form_field);
    widget_lower_base(l, widget, &field->widget, FUNCTION(l->out, fascia_form_draw_field));
    field->value = lower_value(l, widget->value);
    field->form = l->screen->lowered;
    field->marks = lower_own_marks(l, l->screen);
    return &field->widget;
}

const widget_type_t field_widget = {
    .name = "field",
    .keys = {.shared = "value"},
    .read = read_keys,
    .size_for = own_size,
    .lower = lower,
};
