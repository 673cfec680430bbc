/* The template writer of po.h. */
#include "layouts/compiler/read/po.h"

#include <string.h>

static void write_escaped(FILE *out, const char *text) {
    for (; *text != '\0'; text++) {
        const uint8_t byte = (uint8_t)*text;
        if (byte == '\n' || byte == '\t') {
            fputs(byte == '\n' ? "\\n" : "\\t", out);
        } else if (byte < ' ' || byte == 0x7F) {
            fprintf(out, "\\%03o", byte);
        } else {
            fprintf(out, "%s%c", byte == '"' || byte == '\\' ? "\\" : "", byte);
        }
    }
}

static void write_field(FILE *out, const char *keyword, const char *text) {
    fprintf(out, "%s \"", keyword);
    write_escaped(out, text);
    fputs("\"\n", out);
}

/* gettext joins the next line to one that ends in a backslash, even in a comment. */
static void write_comment(FILE *out, const char *comment) {
    while (*comment != '\0') {
        const size_t length = strcspn(comment, "\r\n");
        fprintf(out, "#. %.*s%s\n", (int)length, comment,
                length > 0 && comment[length - 1] == '\\' ? " " : "");
        comment += length + (comment[length] != '\0');
    }
}

static void write_reference(FILE *out, const po_reference_t *reference) {
    fputs("#: ", out);
    for (const char *c = reference->path; *c != '\0'; c++) {
        fputc((uint8_t)*c < ' ' ? '?' : *c, out);
    }
    fprintf(out, ":%u\n", reference->line);
}

void po_write_header(FILE *out, const char *project) {
    fputs("msgid \"\"\nmsgstr \"\"\n\"Project-Id-Version: ", out);
    write_escaped(out, project);
    fputs("\\n\"\n"
          "\"Language: \\n\"\n"
          "\"MIME-Version: 1.0\\n\"\n"
          "\"Content-Type: text/plain; charset=UTF-8\\n\"\n"
          "\"Content-Transfer-Encoding: 8bit\\n\"\n",
          out);
}

void po_write_entry(FILE *out, const po_template_entry_t *entry) {
    if (*entry->text == '\0') {
        return;
    }
    fputc('\n', out);
    if (entry->comment != NULL) {
        write_comment(out, entry->comment);
    }
    for (size_t i = 0; i < entry->reference_count; i++) {
        write_reference(out, &entry->references[i]);
    }
    if (entry->context != NULL) {
        write_field(out, "msgctxt", entry->context);
    }
    write_field(out, "msgid", entry->text);
    write_field(out, "msgstr", "");
}
