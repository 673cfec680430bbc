/* Writes packed tables as C. */
#include "layouts/compiler/emit/emit.h"
#include "layouts/compiler/emit/packing.h"

#include <inttypes.h>
#include <string.h>

enum { ENTRIES_A_LINE = 16 };

static void emit_typedef(const packing_t *packing, const char *type, FILE *out) {
    fprintf(out, "typedef %s %s;\n", packed_type(packing, type), type);
}

static void emit_types(const packing_t *packing, FILE *out) {
    emit_typedef(packing, "fascia_number_t", out);
    emit_typedef(packing, "fascia_magnitude_t", out);
    emit_typedef(packing, "fascia_index_t", out);
    emit_typedef(packing, "fascia_code_point_t", out);
    for (const table_type_t *type = table_types(); type != NULL; type = type->next) {
        if (type->base_name == NULL) {
            emit_typedef(packing, arena_format(packing->out->arena, "fascia_%s_ref_t", type->name),
                         out);
        }
    }
}

static void emit_table_of_bytes(const table_t *table, FILE *out) {
    const bool is_text = table->memory[table->count - 1] == '\0';
    if (table->comment != NULL) {
        fputs("\n    /* ", out);
        emit_comment_text(out, table->comment);
        fputs(" */", out);
    }
    for (size_t i = 0; i < table->count; i++) {
        const uint8_t byte = table->memory[i];
        const bool is_plain = byte >= ' ' && byte <= '~' && byte != '\'' && byte != '\\';
        fputs(i % ENTRIES_A_LINE == 0 ? "\n    " : " ", out);
        fprintf(out, is_text && is_plain ? "'%c'," : "%d,", byte);
    }
}

static void emit_byte_pool(const packing_t *packing, bool is_second, FILE *out) {
    const char *name = is_second ? "fascia_more_bytes" : "fascia_bytes";
    size_t count = !is_second;
    fprintf(out, "\nstatic FASCIA_MAY_BE_UNUSED const FASCIA_FLASH uint8_t %s[] = {%s", name,
            is_second ? "" : "\n    0,");
    for (size_t i = 0; i < packing->bytes.count; i++) {
        const table_t *table = packing->bytes.at[i];
        if ((packing->place[table->number] >= SECOND_BYTE_POOL) == is_second) {
            emit_table_of_bytes(table, out);
            count += table->count;
        }
    }
    fprintf(out, "\n};\nFASCIA_CHECK_STATIC_REACH(%s, %zu);\n", name, count);
}

static void emit_bytes(const packing_t *packing, FILE *out) {
    emit_byte_pool(packing, false, out);
    if (packing->byte_count <= SECOND_BYTE_POOL) {
        fputs("#define FASCIA_BYTES_AT(at) (fascia_bytes + (at))\n", out);
        return;
    }
    emit_byte_pool(packing, true, out);
    fprintf(out,
            "#define FASCIA_BYTES_AT(at) \\\n"
            "    ((at) < %dU ? fascia_bytes + (at) %% %dU : fascia_more_bytes + ((at) - %dU))\n",
            SECOND_BYTE_POOL, SECOND_BYTE_POOL, SECOND_BYTE_POOL);
}

static const char *spelled(const packing_t *packing, const column_t *column, int64_t number) {
    if (column->field->kind == FIELD_OFFSET) {
        return member_offset(packing->out, (uint16_t)number);
    }
    return number == INT32_MIN ? "INT32_MIN"
                               : arena_format(packing->out->arena, "%" PRId64 "%s", number,
                                              number > INT32_MAX ? "U" : "");
}

static const char *name_of(const packing_t *packing, const column_t *column) {
    return arena_format(packing->out->arena, "fascia_%s_%s", column->type->name,
                        column->field->name);
}

static void emit_array(const packing_t *packing, const column_t *column, const char *name,
                       FILE *out) {
    fprintf(out, "static const FASCIA_FLASH %s %s_column[] = {",
            integer_type(column->min, column->max), name);
    for (size_t i = 0; i < column->numbers.count; i++) {
        fprintf(out, "%s%s,", i % ENTRIES_A_LINE == 0 ? "\n    " : " ",
                spelled(packing, column, column->numbers.at[i]));
    }
    fprintf(out, "\n};\nFASCIA_CHECK_STATIC_REACH(%s_column, %zu);\n", name,
            column->numbers.count * integer_bytes(column->min, column->max));
}

/* The number in the row called `row`. */
static const char *look_up(const packing_t *packing, const column_t *column) {
    arena_t *arena = packing->out->arena;
    switch (column->form) {
    case COLUMN_CONSTANT:
        return spelled(packing, column, column->min);
    case COLUMN_COUNTING:
        return arena_format(arena, "row + (uint32_t)%" PRId64,
                            column->min - (int64_t)column->first_ref);
    case COLUMN_EXCEPTION:
        return arena_format(arena, "row == %zu ? %s : %s", column->first_ref + column->exception,
                            spelled(packing, column, column->numbers.at[column->exception]),
                            spelled(packing, column, column->usual));
    default:
        return arena_format(arena, "%s_column[row - %zu]",
                            name_of(packing, &packing->columns.at[column->array]),
                            column->first_ref);
    }
}

static const char *result_type(const packing_t *packing, const column_t *column) {
    const table_field_t *field = column->field;
    if (field->kind == FIELD_LINK) {
        return arena_format(packing->out->arena, "fascia_%s_ref_t", field->type);
    }
    /* A bool is a byte, which needs no test to make it one. */
    const bool is_own = field->kind == FIELD_OFFSET ||
                        (field->kind == FIELD_NUMBER && strcmp(field->type, "bool") != 0);
    return is_own ? field->type : integer_type(0, column->max);
}

static void emit_accessor(const packing_t *packing, const column_t *column, const char *name,
                          FILE *out) {
    const bool is_bytes = column->field->kind == FIELD_BYTES;
    const char *type = result_type(packing, column);
    const char *number = look_up(packing, column);
    fprintf(
        out, "%s %s%s(fascia_%s_ref_t row) {%s ",
        column->form == COLUMN_ARRAY ? "static inline FASCIA_MAY_BE_UNUSED" : "FASCIA_INLINE",
        is_bytes ? "const FASCIA_FLASH uint8_t *" : arena_format(packing->out->arena, "%s ", type),
        name, family_of(column->type)->name, column->form == COLUMN_CONSTANT ? " (void)row;" : "");
    if (!is_bytes) {
        fprintf(out, "return (%s)(%s); }\n", type, number);
    } else if (column->max == 0) {
        fputs("return FASCIA_NULL; }\n", out);
    } else {
        fprintf(out, "const %s at = (%s)(%s); %sreturn FASCIA_BYTES_AT(at); }\n", type, type,
                number, column->min == 0 ? "if (at == 0) return FASCIA_NULL; " : "");
    }
}

/* With no function, the call is never reached, but must compile. */
static void emit_dispatch(const column_t *column, FILE *out) {
    fprintf(out, "#define FASCIA_CALL_%s_%s(code, ...) (", column->type->name, column->field->name);
    if (column->functions.count == 0) {
        fprintf(out, "((%s *)0)", column->field->type);
    }
    for (size_t i = 0; i < column->functions.count; i++) {
        if (i + 1 < column->functions.count) {
            fprintf(out, "(code) == %zu ? %s(__VA_ARGS__) : ", i + 1, column->functions.at[i]);
        } else {
            fputs(column->functions.at[i], out);
        }
    }
    fputs("(__VA_ARGS__))\n", out);
}

static void emit_names(const packing_t *packing, FILE *out) {
    fputc('\n', out);
    for (size_t i = 0; i < packing->out->tables.count; i++) {
        const table_t *table = packing->out->tables.at[i];
        if (table->name != NULL) {
            fprintf(out,
                    table->type != NULL ? "#define %s %zu\n" : "#define %s FASCIA_BYTES_AT(%zuU)\n",
                    table->name, packing->place[i]);
        }
    }
}

void emit_tables(const packing_t *packing, FILE *out) {
    emit_types(packing, out);
    emit_bytes(packing, out);
    for (size_t i = 0; i < packing->columns.count; i++) {
        const column_t *column = &packing->columns.at[i];
        const char *name = name_of(packing, column);
        if (column->field == column->type->fields) {
            fprintf(out, "\n/* %s: %zu rows */\n", column->type->name, column->numbers.count);
        }
        if (column->form == COLUMN_ARRAY && column->array == i) {
            emit_array(packing, column, name, out);
        }
        emit_accessor(packing, column, name, out);
        if (column->field->kind == FIELD_FUNCTION) {
            emit_dispatch(column, out);
        }
    }
    emit_names(packing, out);
}
