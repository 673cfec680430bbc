#include "layouts/compiler/values/fields.h"

void fields_add(field_list_t *list, fascia_field_t field) {
    if (list->count > 0) {
        list->at[list->count - 1].next = list->count;
    }
    field.next = FASCIA_NO_FIELD;
    list->at[list->count++] = field;
}

static const fascia_field_t *lower_list(lower_t *l, const field_list_t *list) {
    fascia_field_t *fields = ARRAY(l->out, fascia_field_t, "field_list", list->count);
    for (size_t i = 0; i < list->count; i++) {
        SET(l->out, &fields[i], unit, list->at[i].unit);
        SET(l->out, &fields[i], modulus, list->at[i].modulus);
        SET(l->out, &fields[i], low, list->at[i].low);
        SET(l->out, &fields[i], high, list->at[i].high);
        SET(l->out, &fields[i], before, list->at[i].before);
        SET(l->out, &fields[i], digits, list->at[i].digits);
        SET(l->out, &fields[i], next, list->at[i].next);
    }
    return table_share(l->out, fields);
}

void fields_lower(lower_t *l, value_view_t *view, const field_list_t *list) {
    const value_t *value = view->value;
    fascia_fields_t *fields = TABLE(l->out, fascia_fields_t, "fields");
    SET_TABLE(l->out, fields, fields, lower_list(l, list));
    if (!view->format.bare) {
        SET_TABLE(l->out, fields, suffix[0],
                  lower_text(l, value->unit != NULL ? value->unit : value->noon_labels[0]));
        SET_TABLE(l->out, fields, suffix[1], lower_text(l, value->noon_labels[1]));
    }
    SET(l->out, fields, count, list->count);
    SET(l->out, fields, first, list->first);
    SET(l->out, fields, least, list->least > 0 ? list->least : MAX_FIELDS);
    SET(l->out, fields, flags, list->flags);
    SET_SYMBOL(l->out, view->ops, print, fascia_fields_print);
    SET_TABLE(l->out, view->table, format, table_share(l->out, fields));
    if (view->editable && value_edits_fields(value)) {
        l->wants.cursor = true;
        SET_SYMBOL(l->out, view->ops, print_draft, fascia_fields_print_draft);
        VIEW_EDITOR(view, fascia_fields_edit);
    }
}
