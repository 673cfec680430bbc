/* `type: text`. */
#include "layouts/compiler/lower/lower.h"
#include "layouts/compiler/model/builder.h"
#include "widgets/editors/text_editor.h"

#define KEYS(KEY)                                                                                  \
    KEY(SCALAR, length, "Of a text, in characters")                                                \
    KEY(SCALAR, charset, "What run-time text may hold beside ASCII and the UI's own characters",   \
        .words = font_charset_names)                                                               \
    KEY(SCALAR, alphabet, "The characters that a text's editor offers")
SCHEMA_DEFINE(spec_text, KEYS)

static const char usual_alphabet[] =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789 .-_";

static size_t adopt_characters(builder_t *b, value_t *value, const char *scalar) {
    size_t count = 0;
    for (const char *at = scalar; *at != '\0'; count++) {
        const uint32_t character = fascia_utf8_next(&at);
        if (character < ' ' || character == 0x7F) {
            report_error(b->report, location_of(scalar),
                         "a text value cannot hold the control "
                         "character U+%04X",
                         (unsigned)character);
        } else if (character > '~') {
            characters_add(b->arena, &value->charset, character);
        }
    }
    return count;
}

static void adopt_default(builder_t *b, value_t *value, const char *scalar) {
    const size_t length = adopt_characters(b, value, scalar);
    if (length > value->length) {
        report_error(b->report, location_of(scalar),
                     "the default has %zu characters, and the length is %d", length, value->length);
    }
}

static void read_keys(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    const spec_text_t *own = value->own_keys;
    if (own->length == NULL) {
        report_error(b->report, spec->place, "a text needs 'length', in characters");
    }
    value->step = 0;
    value->written_charset = own->charset;
    value->written_alphabet = own->alphabet;
    value->length = (uint8_t)key_integer(b, own->length, 1, UINT8_MAX, UINT8_MAX);
    value->charset = charset_build(b, own->charset);
    value->initial_text = spec->initial != NULL ? spec->initial : "";
    adopt_default(b, value, value->initial_text);
    for (size_t i = 0; i < spec->defaults_count; i++) {
        adopt_default(b, value, spec->defaults[i]);
    }
    if (own->alphabet != NULL) {
        const size_t letters = adopt_characters(b, value, own->alphabet);
        if (letters == 0 || letters > 1000) {
            report_error(b->report, location_of(own->alphabet),
                         "an alphabet has 1 to 1000 characters");
        }
    }
    for (const char *at = own->alphabet != NULL ? own->alphabet : usual_alphabet; *at != '\0';) {
        const uint32_t letter = fascia_utf8_next(&at);
        LIST_ADD(b->arena, value->alphabet, letter);
    }
}

static const fascia_keyboard_t *lower_keyboard(lower_t *l, const value_t *value) {
    char *alphabet = ARENA_NEW(l->arena, char, 4 * value->alphabet.count + 1);
    size_t length = 0;
    for (size_t i = 0; i < value->alphabet.count; i++) {
        length += fascia_utf8_encode(alphabet + length, value->alphabet.at[i]);
    }
    fascia_keyboard_t *keyboard = TABLE(l->out, keyboard);
    keyboard->alphabet = table_string(l->out, alphabet, length, "alphabet");
    fascia_text_list_t *tools = ARRAY(l->out, text_list, FASCIA_TOOLS);
    for (size_t i = 0; i < FASCIA_TOOLS; i++) {
        tools[i].text = lower_text(l, value->tools[i]);
    }
    keyboard->tools = table_share(l->out, tools);
    keyboard->is_wide = length > value->alphabet.count;
    keyboard->last = (int32_t)value->alphabet.count + FASCIA_TOOL_DONE;
    keyboard->draft_offset = lower_edit_bytes(l);
    return table_share(l->out, keyboard);
}

static void lower(lower_t *l, value_view_t *view) {
    fascia_text_format_t *format = TABLE(l->out, text_format);
    view->table->printer = FUNCTION(l->out, fascia_text_print);
    format->charset = lower_value_charset(l, view->value);
    format->length = view->value->length;
    if (view->editable) {
        l->wants.cursor = true;
        format->keyboard = lower_keyboard(l, view->value);
        view->rules->draft_printer = FUNCTION(l->out, fascia_text_print_draft);
        view->rules->confirmer = FUNCTION(l->out, fascia_text_confirm);
        view->table->editor = FUNCTION(l->out, fascia_text_edit);
        l->root->field_offset = MEMBER(l->out, uint8_t, "field");
    }
    view->table->format = table_share(l->out, format);
}

const value_type_t text_type = {
    .name = "text",
    .keys = {.shared = "per", .own = spec_text_keys},
    .read = read_keys,
    .lower = lower,
    .stored_as = FASCIA_STORED_TEXT,
    .c_type = "const char *",
    .is_text = true,
    .is_unordered = true,
};
