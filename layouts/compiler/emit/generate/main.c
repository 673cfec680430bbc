/* Reads the runtime's preprocessed headers, and writes their types again with an integer in place
 * of each pointer, so that the host's compiler can tell their sizes on other chips. */
#include <ctype.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_BYTES = 1 << 20, MAX_TYPES = 1000 };

typedef struct {
    const char *start, *end;
} span_t;

static span_t types[MAX_TYPES];
static size_t type_count;

static bool in_a_name(char c) {
    return isalnum((unsigned char)c) || c == '_';
}

static const char *find(span_t span, const char *text) {
    const char *at = strstr(span.start, text);
    return at != NULL && at < span.end ? at : NULL;
}

static span_t trimmed(span_t span) {
    span.start += strspn(span.start, " \t\r\n");
    return span;
}

static bool starts_with(span_t span, const char *word) {
    return strncmp(span.start, word, strlen(word)) == 0;
}

static span_t name_before(const char *end) {
    span_t name = {end, end};
    while (in_a_name(name.start[-1])) {
        name.start--;
    }
    return name;
}

/* One member or typedef, without its semicolon. Multiplication has a space after its star. */
static void write_declaration(span_t span, FILE *out) {
    const char *function = find(span, "(*");
    const char *star = function != NULL ? function + 1 : find(span, "*");
    if (star == NULL || star[1] == ' ') {
        fprintf(out, "%.*s", (int)(span.end - span.start), span.start);
        return;
    }
    fputs(starts_with(trimmed(span), "typedef") ? "\ntypedef pointer_t " : "\npointer_t ", out);
    for (const char *at = star; at < span.end && (function == NULL || *at != ')'); at++) {
        fputc(*at == '*' ? ' ' : *at, out);
    }
}

static bool is_function_type(span_t statement) {
    return find(statement, "{") == NULL && find(statement, "(") != NULL &&
           find(statement, "(*") != find(statement, "(");
}

static void write_statement(span_t statement, FILE *out) {
    for (const char *at = statement.start; at <= statement.end;) {
        const span_t piece = {at, at + strcspn(at, "{};")};
        write_declaration(piece, out);
        fputc(*piece.end, out);
        at = piece.end + 1;
    }
    fputc('\n', out);
}

/* A struct that is only ever declared has no size. */
static void note_type(span_t statement, const char *text) {
    const span_t name = name_before(statement.end);
    char definition[200];
    snprintf(definition, sizeof definition, "%.*s{", (int)(name.start - statement.start) - 8,
             statement.start + 8);
    const bool is_tag = starts_with(statement, "typedef struct ") && find(statement, "{") == NULL &&
                        find(statement, "*") == NULL;
    if (starts_with(statement, "typedef") && name.start != name.end && type_count < MAX_TYPES &&
        (!is_tag || strstr(text, definition) != NULL)) {
        types[type_count++] = name;
    }
}

/* Up to a semicolon, or to the end of a function. */
static const char *end_of_statement(const char *at) {
    bool is_function = false;
    for (int depth = 0; *at != '\0'; at++) {
        if (*at == '{' && depth++ == 0) {
            is_function = at[-1] == ' ' && at[-2] == ')' && at[-3] != ')';
        }
        depth -= *at == '}';
        if (depth == 0 && (*at == ';' || (*at == '}' && is_function))) {
            break;
        }
    }
    return at;
}

static void write_types(const char *text, FILE *out) {
    type_count = 0;
    for (const char *at = text; *at != '\0';) {
        const span_t statement = trimmed((span_t){at, end_of_statement(at)});
        const bool declares_a_type = starts_with(statement, "typedef") ||
                                     starts_with(statement, "struct") ||
                                     starts_with(statement, "enum");
        if (declares_a_type && !is_function_type(statement) &&
            (find(statement, "fascia_") != NULL || find(statement, "FASCIA_") != NULL)) {
            write_statement(statement, out);
            note_type(statement, text);
        }
        at = statement.end + (*statement.end != '\0');
    }
}

static void write_target(const char *text, const char *name, int pointer_bits, int alignment,
                         FILE *out) {
    fprintf(out,
            "\n#pragma pack(push, %d)\nconst type_size_t *type_sizes_%s(void) {\n"
            "typedef uint%d_t pointer_t, size_t;\n",
            alignment, name, pointer_bits);
    write_types(text, out);
    fputs("static const type_size_t sizes[] = {\n", out);
    for (size_t i = 0; i < type_count; i++) {
        fprintf(out, "SIZE(%.*s),\n", (int)(types[i].end - types[i].start), types[i].start);
    }
    fputs("SIZE(char), SIZE(_Bool), SIZE(uint8_t), SIZE(uint16_t), SIZE(uint32_t), SIZE(int8_t),\n"
          "SIZE(int16_t), SIZE(int32_t), SIZE(pointer_t), {NULL, 0, 0}};\nreturn sizes;\n}\n"
          "#pragma pack(pop)\n",
          out);
}

int main(int argc, char **argv) {
    static char text[MAX_BYTES];
    FILE *in = argc == 3 ? fopen(argv[1], "r") : NULL;
    FILE *out = in != NULL ? fopen(argv[2], "w") : NULL;
    if (out == NULL || fread(text, 1, sizeof text - 1, in) == sizeof text - 1) {
        fputs("usage: size_generate HEADERS.i OUT.c\n", stderr);
        return EXIT_FAILURE;
    }
    /* A plain integer heeds the packing only as a member. */
    fputs("#include \"layouts/compiler/emit/type_sizes.h\"\n\n"
          "#define SIZE(T) {#T, sizeof(T), _Alignof(struct { T member; })}\n",
          out);
    write_target(text, "avr", 16, 1, out);
    write_target(text, "32_bit", 32, 4, out);
    return fclose(in) == 0 && fclose(out) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
