#include "layouts/compiler/read/json_schema.h"

#include "layouts/compiler/read/validate.h"

typedef struct {
    const cyaml_schema_field_t *fields;
    const char *name;
} definition_t;

typedef struct {
    FILE *out;
    arena_t *arena;
    json_schema_describer_t *describe;
    void *context;
    LIST_OF(definition_t) definitions;
} writer_t;

/* An editor's YAML reader takes `No` and `007` for what they look like. */
static const char SCALAR_TYPE[] = "\"type\": [\"string\", \"number\", \"boolean\"]";

static void write_string(FILE *out, const char *text) {
    fputc('"', out);
    for (; *text != '\0'; text++) {
        if ((uint8_t)*text < ' ') {
            fprintf(out, "\\u%04x", (unsigned)*text);
        } else {
            fprintf(out, "%s%c", *text == '"' || *text == '\\' ? "\\" : "", *text);
        }
    }
    fputc('"', out);
}

/* Each kind of mapping is defined once, so that a schema may hold itself. */
static const char *define(writer_t *writer, const cyaml_schema_field_t *fields,
                          const char *section) {
    for (size_t i = 0; i < writer->definitions.count; i++) {
        if (writer->definitions.at[i].fields == fields) {
            return writer->definitions.at[i].name;
        }
    }
    const char *name =
        arena_format(writer->arena, "%s-%zu", section, writer->definitions.count + 1);
    LIST_ADD(writer->arena, writer->definitions, (definition_t){fields, name});
    return name;
}

static void write_scalar(FILE *out, json_schema_hint_t hint) {
    if (hint.value_count == 0) {
        fputs(SCALAR_TYPE, out);
        return;
    }
    fputs("\"anyOf\": [{\"enum\": [", out);
    for (size_t i = 0; i < hint.value_count; i++) {
        fputs(i > 0 ? ", " : "", out);
        write_string(out, hint.values[i]);
    }
    fprintf(out, "]}, {%s}]", SCALAR_TYPE);
}

static void write_value(writer_t *writer, const cyaml_schema_value_t *schema, const char *key,
                        json_schema_hint_t hint) {
    FILE *out = writer->out;
    if (schema->type == CYAML_MAPPING) {
        /* Beside a bare $ref, a description would be ignored. */
        fprintf(out, "\"allOf\": [{\"$ref\": \"#/definitions/%s\"}]",
                define(writer, schema->mapping.fields, key));
    } else if (schema->type == CYAML_SEQUENCE) {
        fputs("\"type\": [\"array\", \"null\"], \"items\": {", out);
        write_value(writer, schema->sequence.entry, key, hint);
        fputc('}', out);
    } else {
        write_scalar(out, hint);
    }
}

static void write_mapping(writer_t *writer, definition_t mapping, const char *indent) {
    FILE *out = writer->out;
    fprintf(out, "%s\"type\": \"object\",\n%s\"additionalProperties\": false,\n%s\"required\": [",
            indent, indent, indent);
    const char *joint = "";
    for (const cyaml_schema_field_t *field = mapping.fields; field->key != NULL; field++) {
        if (!(field->value.flags & CYAML_FLAG_OPTIONAL)) {
            fprintf(out, "%s\"%s\"", joint, field->key);
            joint = ", ";
        }
    }
    fprintf(out, "],\n%s\"properties\": {", indent);
    for (const cyaml_schema_field_t *field = mapping.fields; field->key != NULL; field++) {
        const json_schema_hint_t hint = writer->describe(writer->context, field);
        fprintf(out, "%s\n%s  \"%s\": {", field == mapping.fields ? "" : ",", indent, field->key);
        if (hint.description != NULL) {
            fputs("\"description\": ", out);
            write_string(out, hint.description);
            fputs(", ", out);
        }
        write_value(writer, &field->value, field->key, hint);
        fputc('}', out);
    }
    fprintf(out, "\n%s}", indent);
}

void json_schema_write(FILE *out, const char *title, const cyaml_schema_value_t *schema,
                       json_schema_describer_t *describe, void *context) {
    writer_t writer = {.out = out, .arena = arena_new(), .describe = describe, .context = context};
    fputs("{\n  \"$schema\": \"http://json-schema.org/draft-07/schema#\",\n  \"title\": ", out);
    write_string(out, title);
    fputs(",\n  \"patternProperties\": {\"^" IGNORED_KEY_PREFIX "\": {}},\n", out);
    write_mapping(&writer, (definition_t){schema->mapping.fields, NULL}, "  ");
    fputs(",\n  \"definitions\": {", out);
    for (size_t i = 0; i < writer.definitions.count; i++) {
        fprintf(out, "%s\n    \"%s\": {\n", i == 0 ? "" : ",", writer.definitions.at[i].name);
        write_mapping(&writer, writer.definitions.at[i], "      ");
        fputs("\n    }", out);
    }
    fputs("\n  }\n}\n", out);
    arena_free(writer.arena);
}
