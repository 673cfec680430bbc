#include "layouts/compiler/check/footprint.h"
#include "layouts/compiler/emit/emit.h"

#include <string.h>

enum { LINE_WIDTH = 100, BYTES_A_LINE = 16 };

static void emit_lines(FILE *out, int indent, const char *lines) {
    while (lines != NULL && *lines != '\0') {
        const int length = (int)strcspn(lines, "\n");
        fprintf(out, "%*s%.*s\n", indent, "", length, lines);
        lines += length + (lines[length] != '\0');
    }
}

static void emit_dispatcher(const lower_t *l, const dispatcher_t *dispatcher, FILE *out) {
    fprintf(out, "\nstatic %s {\n    %s_t *ui = (%s_t *)core;\n", dispatcher->signature,
            l->model->name, l->model->name);
    emit_lines(out, 4, dispatcher->before);
    fputs("    switch (which) {\n", out);
    for (size_t i = 0; i < dispatcher->cases.count; i++) {
        fprintf(out, "    case %zu:\n", i);
        emit_lines(out, 8, dispatcher->cases.at[i]);
    }
    fputs("    default:\n        break;\n    }\n", out);
    emit_lines(out, 4, dispatcher->after);
    fputs("}\n", out);
}

static void emit_head(const table_t *table, FILE *out) {
    fprintf(out, "static const FASCIA_FLASH %s %s", table->type, table->name);
    if (table->form == TABLE_STRING) {
        fputs("[]", out);
    } else if (table->is_array) {
        fprintf(out, "[%zu]", table->count);
    }
}

/* Octal escapes end by themselves, and an escaped '?' cannot start a trigraph. */
static void emit_string(const table_t *table, FILE *out) {
    fputc('"', out);
    for (size_t i = 0; i + 1 < table->count; i++) {
        const uint8_t byte = table->memory[i];
        if (byte < ' ' || byte > '~') {
            fprintf(out, "\\%03o", byte);
        } else if (byte == '"' || byte == '\\' ||
                   (byte == '?' && i > 0 && table->memory[i - 1] == '?')) {
            fprintf(out, "\\%c", byte);
        } else {
            fputc(byte, out);
        }
        fputs(byte == '\0' ? "\"\n    \"" : "", out);
    }
    fputs("\";", out);
    if (table->comment != NULL) {
        fputs(" /* ", out);
        emit_comment_text(out, table->comment);
        fputs(" */", out);
    }
    fputc('\n', out);
}

static void emit_bytes(const placed_table_t *placed, FILE *out) {
    const table_t *table = placed->table;
    size_t note = 0;
    fputc('{', out);
    for (size_t i = 0, on_line = 0; i < table->count; i++, on_line++) {
        if (note < placed->notes.count && placed->notes.at[note]->owner == &table->memory[i]) {
            fputs("\n    /* ", out);
            emit_comment_text(out, placed->notes.at[note++]->text);
            fputs(" */", out);
            on_line = 0;
        } else if (on_line % BYTES_A_LINE == 0) {
            fputs("\n   ", out);
        }
        fprintf(out, " %d,", table->memory[i]);
    }
    fputs("\n};\n", out);
}

static const char *expression(const lower_t *l, const table_order_t *order, const note_t *note) {
    return note->target != NULL ? table_pointer(l->arena, table_holding(order, note->target)->table)
                                : note->text;
}

static void emit_elements(const lower_t *l, const table_order_t *order,
                          const placed_table_t *placed, FILE *out) {
    const table_t *table = placed->table;
    const bool nested = table->is_array && table->form == TABLE_STRUCTS;
    int column = 0;
    fputc('{', out);
    for (size_t i = 0; i < placed->notes.count; i++) {
        const note_t *note = placed->notes.at[i];
        const char *text = expression(l, order, note);
        const size_t element =
            (size_t)((const uint8_t *)note->owner - table->memory) / table->element_size;
        const bool first = i == 0 || placed->notes.at[i - 1]->owner != note->owner;
        const bool last =
            i + 1 == placed->notes.count || placed->notes.at[i + 1]->owner != note->owner;
        if (note->field == NULL) {
            fprintf(out, "\n    [%zu] = %s,", element, text);
        } else if (!nested) {
            fprintf(out, "\n    .%s = %s,", note->field, text);
        } else {
            if (first) {
                column = fprintf(out, "\n    [%zu] = {", element);
            } else if (column + (int)(strlen(note->field) + strlen(text)) + 7 > LINE_WIDTH) {
                column = fprintf(out, "\n           ");
            } else {
                column += fprintf(out, " ");
            }
            column += fprintf(out, ".%s = %s%s", note->field, text, last ? "}," : ",");
        }
    }
    fputs(placed->notes.count > 0 ? "\n};\n" : "0};\n", out);
}

static void emit_reach_checks(const lower_t *l, const table_order_t *order, FILE *out) {
    fputs("\n#ifdef __AVR__\n#include <fascia/internal/flash_reach.h>\n", out);
    for (size_t i = 0; i < order->count; i++) {
        const table_t *table = order->at[i]->table;
        fprintf(out, "FASCIA_CHECK_STATIC_REACH(%s, %zu);\n", table->name,
                footprint_of_table(l, type_sizes_avr(), table));
    }
    fputs("#endif\n", out);
}

static void emit_tables(const lower_t *l, FILE *out) {
    const table_order_t order = tables_in_order(l->out);
    fputc('\n', out);
    for (size_t i = 0; i < order.count; i++) {
        if (order.at[i]->announced) {
            emit_head(order.at[i]->table, out);
            fputs(";\n", out);
        }
    }
    for (size_t i = 0; i < order.count; i++) {
        const table_t *table = order.at[i]->table;
        if (table->form != TABLE_STRING ||
            (i > 0 && order.at[i - 1]->table->form != TABLE_STRING)) {
            fputc('\n', out);
        }
        emit_head(table, out);
        fputs(" = ", out);
        if (table->form == TABLE_STRING) {
            emit_string(table, out);
        } else if (table->form == TABLE_BYTES) {
            emit_bytes(order.at[i], out);
        } else {
            emit_elements(l, &order, order.at[i], out);
        }
    }
    emit_reach_checks(l, &order, out);
}

void emit_source(const lower_t *l, FILE *out) {
    const api_t *api = l->api;
    emit_notice(l, out);
    fprintf(out, "#include \"%s_ui.h\"\n\n", l->model->name);
    fputs("#include <fascia/internal/editor.h>\n#include <fascia/internal/flow.h>\n"
          "#include <fascia/internal/menu.h>\n",
          out);
    for (size_t i = 0; i < api->private_includes.count; i++) {
        fprintf(out, "#include <%s>\n", api->private_includes.at[i]);
    }
    for (size_t i = 0; i < api->dispatchers.count; i++) {
        emit_dispatcher(l, api->dispatchers.at[i], out);
    }
    emit_tables(l, out);
    for (api_section_t section = 0; section < API_SECTIONS; section++) {
        for (size_t i = 0; i < api->sections[section].count; i++) {
            const api_entry_t *entry = &api->sections[section].at[i];
            if (entry->body != NULL) {
                fprintf(out, "\n%s {\n", entry->declaration);
                emit_lines(out, 4, entry->body);
                fputs("}\n", out);
            }
        }
    }
}
