#include "tools/play/elements.h"

#include "tools/play/script.h"

elements_t elements_of(arena_t *arena, const model_t *model) {
    elements_t elements = {0};
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        for (size_t element = 0; element < value_elements(value); element++) {
            LIST_ADD(arena, elements, (value_ref_t){value, value->index != NULL, (uint8_t)element});
        }
    }
    return elements;
}

const char *element_name(arena_t *arena, value_ref_t element) {
    const value_t *index = element.value->index;
    return element.fixed ? arena_format(arena, "%s[%s]", element.value->id,
                                        value_spelled(arena, index, index->min + element.element))
                         : element.value->id;
}

const char *element_value_text(arena_t *arena, fascia_ui_t *ui, value_ref_t element) {
    return element.value->type->is_text
               ? script_quoted(arena, host_get_text(ui, element))
               : value_spelled(arena, element.value, host_get(ui, element));
}
