/* Writes what the board needs to read the glass as the same text as `fascia play` does. */
#include "layouts/compiler/lower/host.h"
#include "tools/web/web.h"

static void write_characters(const char *name, const uint32_t *characters, size_t count,
                             FILE *out) {
    fprintf(out, "static const uint32_t %s[] = {", name);
    for (size_t i = 0; i < count; i++) {
        fprintf(out, "%lu,", (unsigned long)characters[i]);
    }
    fputs("0};\n", out);
}

void web_write_hints(const lower_t *l, FILE *out) {
    const glass_hints_t hints = host_hints(l);
    fputs("#include \"tools/web/board/board.h\"\n", out);
    write_characters("characters", hints.characters, hints.character_count, out);
    write_characters("words", hints.words, hints.words_length, out);
    fputs("static const font_glyph_t glyphs[] = {", out);
    for (size_t i = 0; i < hints.glyph_count; i++) {
        fprintf(out, "{.code_point = %lu, .rows = {", (unsigned long)hints.glyphs[i].code_point);
        for (size_t row = 0; row < FONT_ROWS; row++) {
            fprintf(out, "%d,", hints.glyphs[i].rows[row]);
        }
        fputs("}},", out);
    }
    fprintf(out,
            "{0}};\nconst glass_hints_t fascia_web_hints = {characters, %zu, glyphs, %zu, words, "
            "%zu};\n",
            hints.character_count, hints.glyph_count, hints.words_length);
}
