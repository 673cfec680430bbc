#include "layouts/compiler/values/fields.h"

#include <string.h>

void fields_add(field_list_t *list, fascia_field_t field) {
    if (list->format.count > 0) {
        list->at[list->format.count - 1].next = list->format.count;
    }
    field.next = FASCIA_NO_FIELD;
    list->at[list->format.count++] = field;
}

void fields_lower(lower_t *l, value_view_t *view, const field_list_t *list) {
    const value_t *value = view->value;
    fascia_field_t *parts = ARRAY(l->out, field, list->format.count);
    memcpy(parts, list->at, list->format.count * sizeof *parts);
    fascia_fields_t *fields = TABLE(l->out, fields);
    *fields = list->format;
    fields->parts = table_share(l->out, parts);
    if (!view->format.bare) {
        fields->suffix = lower_text(l, value->unit != NULL ? value->unit : value->noon_labels[0]);
        fields->afternoon_suffix = lower_text(l, value->noon_labels[1]);
    }
    view->table->printer = FUNCTION(l->out, fascia_fields_print);
    view->table->format = table_share(l->out, fields);
    if (view->editable && value_edits_fields(value)) {
        l->wants.cursor = true;
        view->rules->draft_printer = FUNCTION(l->out, fascia_fields_print_draft);
        view->table->editor = FUNCTION(l->out, fascia_fields_edit);
        l->root->field_offset = MEMBER(l->out, uint8_t, "field");
    }
}
