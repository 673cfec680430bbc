#include "layouts/compiler/emit/emit.h"

enum { LONGEST_COMMENT = 60 };

/* Bidirectional controls would make a compiler warn, and could mislead a reader. */
static bool is_harmless(uint32_t character) {
    return character >= ' ' && (character < 0x7F || character > 0x9F) && character != '\\' &&
           (character < 0x200E || character > 0x200F) &&
           (character < 0x2028 || character > 0x202E) &&
           (character < 0x2066 || character > 0x2069) &&
           (character < 0xD800 || character > 0xDFFF) && character < 0x110000;
}

void emit_comment_text(FILE *out, const char *text) {
    uint32_t previous = 0;
    for (int count = 0; *text != '\0' && count < LONGEST_COMMENT; count++) {
        const uint32_t character = fascia_utf8_next(&text);
        if ((previous == '*' && character == '/') || (previous == '/' && character == '*') ||
            (previous == '?' && character == '?')) {
            fputc(' ', out);
        }
        char bytes[4];
        fwrite(bytes, 1, fascia_utf8_encode(bytes, is_harmless(character) ? character : ' '), out);
        previous = character;
    }
    fputs(*text != '\0' ? "..." : "", out);
}

/* It names no file, so that the same UI gives the same C wherever it is kept. */
void emit_notice(const lower_t *l, FILE *out) {
    const panel_t *panel = &l->model->panel;
    fprintf(out,
            "/* The UI '%s', for a %dx%d %s on %s. Made by fascia compile: edit the YAML. */\n",
            l->model->name, panel->rows, panel->columns, panel_controller_names[panel->controller],
            panel_bus_names[panel->bus]);
}
