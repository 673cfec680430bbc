/* Writes lowered tables as C. The same UI always gives the same bytes. */
#ifndef LAYOUTS_COMPILER_EMIT_EMIT_H
#define LAYOUTS_COMPILER_EMIT_EMIT_H

#include "layouts/compiler/lower/lower.h"

/* Begins the line that names each file of the runtime within the generated C. */
#define EMIT_FILE_MARK "/* ---- "

void emit_header(const lower_t *l, FILE *out);
void emit_source(const lower_t *l, FILE *out);

/* Writes the runtime's sources, with the private headers that they include. */
void emit_runtime(const lower_t *l, FILE *out);

/* Whether that word is anywhere in those. */
bool runtime_mentions(const char *word);

/* Any text, as the inside of a comment of one line. */
void emit_comment_text(FILE *out, const char *text);
/* The first line of a generated file. */
void emit_notice(const lower_t *l, FILE *out);

#endif
