/* Picks the code that a value needs, and lowers what its printer reads. */
#include "layouts/compiler/lower/lower.h"

static const void *lower_labels(lower_t *l, const value_t *value) {
    fascia_text_t *labels = POINTERS(
        l->out, fascia_text_t, arena_format(l->arena, "labels_%s", value->id), value->labels.count);
    for (size_t i = 0; i < value->labels.count; i++) {
        SET_POINTER(l->out, labels, i, lower_text(l, value->labels.at[i]));
    }
    return table_share(l->out, labels);
}

/* Only one edit is under way at a time, so all texts share one buffer. */
static const member_t *text_draft(lower_t *l) {
    size_t size = 0;
    for (size_t i = 0; i < l->model->values.count; i++) {
        const value_t *value = l->model->values.at[i];
        if (value->type == VALUE_TEXT && value->edited && value->size > size) {
            size = value->size;
        }
    }
    return MEMBER_ARRAY(l->out, char, "text_draft", size);
}

static const fascia_keyboard_t *lower_keyboard(lower_t *l, const value_t *value) {
    char *alphabet = ARENA_NEW(l->arena, char, 4 * value->alphabet.count + 1);
    size_t length = 0;
    for (size_t i = 0; i < value->alphabet.count; i++) {
        length += fascia_utf8_encode(alphabet + length, value->alphabet.at[i]);
    }
    fascia_keyboard_t *keyboard = TABLE(l->out, fascia_keyboard_t, "keyboard");
    SET_TABLE(l->out, keyboard, alphabet, table_string(l->out, "alphabet", alphabet, length, NULL));
    SET_TABLE(l->out, keyboard, tools[FASCIA_TOOL_LEFT], lower_text(l, value->tools[0]));
    SET_TABLE(l->out, keyboard, tools[FASCIA_TOOL_INSERT], lower_text(l, value->tools[1]));
    SET_TABLE(l->out, keyboard, tools[FASCIA_TOOL_DELETE], lower_text(l, value->tools[2]));
    SET_TABLE(l->out, keyboard, tools[FASCIA_TOOL_DONE], lower_text(l, value->tools[3]));
    SET(l->out, keyboard, letters, value->alphabet.count);
    SET_OFFSET(l->out, keyboard, draft_offset, text_draft(l));
    return table_share(l->out, keyboard);
}

static const void *lower_text_format(lower_t *l, const value_t *value, bool editable) {
    fascia_text_format_t *format = TABLE(l->out, fascia_text_format_t, "text_format");
    SET_TABLE(l->out, format, charset, lower_value_charset(l, value));
    SET(l->out, format, length, value->length);
    if (editable) {
        SET_TABLE(l->out, format, keyboard, lower_keyboard(l, value));
    }
    return table_share(l->out, format);
}

static void choose_printer(lower_t *l, fascia_value_ops_t *kind, fascia_value_t *table,
                           const value_t *value, format_t format, bool editable) {
    if (value_has_fields(value, format)) {
        SET_SYMBOL(l->out, kind, print, fascia_fields_print);
        SET_TABLE(l->out, table, format, lower_fields(l, value, format));
    } else if (value->type == VALUE_NUMBER) {
        SET_SYMBOL(l->out, kind, print, fascia_number_print);
        SET_TABLE(l->out, table, format, format.bare ? NULL : lower_text(l, value->unit));
    } else if (value->type == VALUE_TEXT) {
        SET_SYMBOL(l->out, kind, print, fascia_text_print);
        SET_TABLE(l->out, table, format, lower_text_format(l, value, editable));
    } else {
        SET_SYMBOL(l->out, kind, print, fascia_choice_print);
        SET_TABLE(l->out, table, format, lower_labels(l, value));
    }
}

#define CHOOSE(editor, function) (*(editor) = (function), #function)

static const char *choose_editor(lower_t *l, fascia_value_ops_t *kind, const value_t *value,
                                 fascia_editor_t **editor) {
    if (value->type == VALUE_TEXT) {
        l->wants.cursor = true;
        SET_SYMBOL(l->out, kind, print_draft, fascia_text_print_draft);
        return CHOOSE(editor, fascia_text_edit);
    }
    if (value_edits_fields(value)) {
        l->wants.cursor = true;
        SET_SYMBOL(l->out, kind, print_draft, fascia_fields_print_draft);
        return CHOOSE(editor, fascia_fields_edit);
    }
    if (value->type == VALUE_TOGGLE) {
        return CHOOSE(editor, fascia_toggle_edit);
    }
    return value->wrap ? CHOOSE(editor, fascia_wrapping_edit) : CHOOSE(editor, fascia_step_edit);
}

static void choose_storage(lower_t *l, fascia_value_ops_t *kind, value_ref_t ref, bool editable) {
    const value_t *value = ref.value;
    if (value->index != NULL && !ref.fixed) {
        SET_SYMBOL(l->out, kind, locate, fascia_array_locate);
    } else {
        SET_SYMBOL(l->out, kind, locate, fascia_value_locate);
    }
    if (value->type == VALUE_DATE) {
        SET_SYMBOL(l->out, kind, limit, fascia_date_clamp);
    } else if (value->at_least != NULL || value->at_most != NULL) {
        SET_SYMBOL(l->out, kind, limit, fascia_follower_clamp);
    } else {
        SET_SYMBOL(l->out, kind, limit, fascia_value_clamp);
    }
    if (value->leads) {
        SET_SYMBOL(l->out, kind, set, fascia_leader_store);
    } else if (value->picks_an_edit) {
        SET_SYMBOL(l->out, kind, set, fascia_index_store);
    } else if (value->type != VALUE_TEXT) {
        SET_SYMBOL(l->out, kind, set, fascia_value_store);
    } else if (editable) {
        SET_SYMBOL(l->out, kind, set, fascia_text_confirm);
    }
}

const char *lower_kind(lower_t *l, fascia_value_t *table, value_ref_t ref, format_t format,
                       bool editable, fascia_editor_t **editor) {
    const value_t *value = ref.value;
    fascia_value_ops_t *kind =
        TABLE(l->out, fascia_value_ops_t,
              arena_format(l->arena, "kind_%s", value_type_names[value->type]));
    choose_printer(l, kind, table, value, format, editable);
    const char *editor_name = editable ? choose_editor(l, kind, value, editor) : NULL;
    if (editable && (value->live || value->on_change)) {
        SET_SYMBOL(l->out, kind, edit, fascia_ruled_edit);
    } else if (editable) {
        SET_AS(l->out, kind, edit, *editor, editor_name);
    }
    choose_storage(l, kind, ref, editable);
    SET_TABLE(l->out, table, kind, table_share(l->out, kind));
    return editor_name;
}
