#include "layouts/compiler/emit/packing.h"
#include "layouts/compiler/read/min_max.h"

#include <stdlib.h>
#include <string.h>

const table_type_t *family_of(const table_type_t *type) {
    while (type->base_name != NULL) {
        type = table_type_base(type);
    }
    return type;
}

static bool is_kind_of(const table_type_t *type, const table_type_t *base) {
    while (type != NULL && type != base) {
        type = table_type_base(type);
    }
    return type != NULL;
}

static bool points_at_table(const table_field_t *field) {
    return field->kind == FIELD_BYTES || field->kind == FIELD_LINK || field->kind == FIELD_ANY;
}

typedef struct {
    arena_t *arena;
    bool *is_used;
    LIST_OF(const table_t *) found;
} search_t;

static void reach(search_t *search, const table_t *table) {
    if (!search->is_used[table->number]) {
        search->is_used[table->number] = true;
        LIST_ADD(search->arena, search->found, table);
    }
}

static void reach_targets(search_t *search, const table_t *table) {
    for (const table_type_t *type = table->type; type != NULL; type = table_type_base(type)) {
        for (const table_field_t *field = type->fields; field->name != NULL; field++) {
            for (size_t row = 0; points_at_table(field) && row < table->count; row++) {
                const void *target =
                    field_pointer(field, table->memory + row * table->type->row_bytes);
                if (target != NULL) {
                    reach(search, table_at(target));
                }
            }
        }
    }
}

static const bool *find_used(const output_t *out) {
    search_t search = {out->arena, ARENA_NEW(out->arena, bool, out->tables.count), {0}};
    for (size_t i = 0; i < out->tables.count; i++) {
        if (out->tables.at[i]->name != NULL) {
            reach(&search, out->tables.at[i]);
        }
    }
    for (size_t i = 0; i < search.found.count; i++) {
        reach_targets(&search, search.found.at[i]);
    }
    return search.is_used;
}

/* A subtable's rows come together, so that its columns need no more than those. */
static void place_rows(packing_t *packing, const bool *is_used, const table_type_t *type,
                       size_t *next_ref) {
    const output_t *out = packing->out;
    for (size_t i = 0; i < out->tables.count; i++) {
        if (is_used[i] && out->tables.at[i]->type == type) {
            packing->place[i] = *next_ref;
            *next_ref += out->tables.at[i]->count;
            LIST_ADD(out->arena, packing->rows, out->tables.at[i]);
        }
    }
    for (const table_type_t *other = table_types(); other != NULL; other = other->next) {
        if (table_type_base(other) == type) {
            place_rows(packing, is_used, other, next_ref);
        }
    }
}

/* The first byte is spare, as an offset of 0 means none. */
static void place_bytes(packing_t *packing, const bool *is_used) {
    const output_t *out = packing->out;
    packing->byte_count = 1;
    for (size_t i = 0; i < out->tables.count; i++) {
        const table_t *table = out->tables.at[i];
        if (is_used[i] && table->type == NULL) {
            if (packing->byte_count + table->count > SECOND_BYTE_POOL) {
                packing->byte_count = MAX(packing->byte_count, SECOND_BYTE_POOL);
            }
            packing->place[i] = packing->byte_count;
            packing->byte_count += table->count;
            LIST_ADD(out->arena, packing->bytes, table);
        }
    }
}

static int64_t function_code(const output_t *out, column_t *column, const uint8_t *row) {
    any_function_t *function;
    memcpy(&function, row + column->field->offset, sizeof function);
    for (size_t i = 0; function != NULL && i < out->functions.count; i++) {
        if (out->functions.at[i].function == function) {
            size_t code = 0;
            while (code < column->functions.count &&
                   column->functions.at[code] != out->functions.at[i].name) {
                code++;
            }
            if (code == column->functions.count) {
                LIST_ADD(out->arena, column->functions, out->functions.at[i].name);
            }
            return (int64_t)code + 1;
        }
    }
    if (function != NULL) {
        abort(); /* it was set without FUNCTION */
    }
    return 0;
}

static int64_t number_in(const packing_t *packing, column_t *column, const uint8_t *row) {
    if (column->field->kind == FIELD_FUNCTION) {
        return function_code(packing->out, column, row);
    }
    if (!points_at_table(column->field)) {
        return field_number(column->field, row);
    }
    const void *target = field_pointer(column->field, row);
    return target != NULL ? (int64_t)packing->place[table_at(target)->number] : 0;
}

static void choose_form(column_t *column) {
    const int64_t *numbers = column->numbers.at;
    const size_t count = column->numbers.count;
    column->usual = numbers[count > 2 && numbers[1] == numbers[2]];
    column->min = column->max = numbers[0];
    size_t exceptions = 0;
    bool counts = column->field->kind != FIELD_OFFSET; /* which differ from chip to chip */
    for (size_t i = 0; i < count; i++) {
        column->min = MIN(column->min, numbers[i]);
        column->max = MAX(column->max, numbers[i]);
        counts &= numbers[i] == numbers[0] + (int64_t)i;
        if (numbers[i] != column->usual) {
            exceptions++;
            column->exception = i;
        }
    }
    column->form = exceptions == 0   ? COLUMN_CONSTANT
                   : counts          ? COLUMN_COUNTING
                   : exceptions == 1 ? COLUMN_EXCEPTION
                                     : COLUMN_ARRAY;
}

static bool have_same_array(const column_t *a, const column_t *b) {
    return (a->field->kind == FIELD_OFFSET) == (b->field->kind == FIELD_OFFSET) &&
           a->form == COLUMN_ARRAY && b->form == COLUMN_ARRAY &&
           a->numbers.count == b->numbers.count &&
           memcmp(a->numbers.at, b->numbers.at, a->numbers.count * sizeof(int64_t)) == 0;
}

static void add_columns(packing_t *packing, const table_type_t *type) {
    arena_t *arena = packing->out->arena;
    LIST_OF(const table_t *) tables = {0};
    const table_type_t *last_type = NULL;
    bool belongs = false;
    for (size_t i = 0; i < packing->rows.count; i++) {
        const table_t *table = packing->rows.at[i];
        belongs = table->type == last_type ? belongs : is_kind_of(table->type, type);
        last_type = table->type;
        if (belongs) {
            LIST_ADD(arena, tables, table);
        }
    }
    for (const table_field_t *field = type->fields; field->name != NULL; field++) {
        column_t column = {.type = type, .field = field};
        for (size_t i = 0; i < tables.count; i++) {
            const table_t *table = tables.at[i];
            for (size_t row = 0; row < table->count; row++) {
                const int64_t number =
                    number_in(packing, &column, table->memory + row * table->type->row_bytes);
                LIST_ADD(arena, column.numbers, number);
            }
        }
        if (column.numbers.count > 0) {
            column.first_ref = packing->place[tables.at[0]->number];
            choose_form(&column);
        }
        while (column.array < packing->columns.count &&
               !have_same_array(&column, &packing->columns.at[column.array])) {
            column.array++;
        }
        LIST_ADD(arena, packing->columns, column);
    }
}

packing_t packing_of(const output_t *out) {
    packing_t packing = {.out = out, .place = ARENA_NEW(out->arena, size_t, out->tables.count)};
    const bool *is_used = find_used(out);
    place_bytes(&packing, is_used);
    for (const table_type_t *type = table_types(); type != NULL; type = type->next) {
        size_t next_ref = 1;
        if (type->base_name == NULL) {
            place_rows(&packing, is_used, type, &next_ref);
        }
    }
    for (const table_type_t *type = table_types(); type != NULL; type = type->next) {
        add_columns(&packing, type);
    }
    return packing;
}

size_t integer_bytes(int64_t min, int64_t max) {
    const int64_t reach = min < 0 ? 2 * MAX(-min - 1, max) + 1 : max;
    return reach <= UINT8_MAX ? 1 : reach <= UINT16_MAX ? 2 : 4;
}

const char *integer_type(int64_t min, int64_t max) {
    static const char *const types[] = {[1] = "uint8_t", [2] = "uint16_t", [4] = "uint32_t"};
    return types[integer_bytes(min, max)] + (min < 0);
}

/* Whether every field of that type is within the range. */
static bool all_within(const packing_t *packing, const char *type, int64_t min, int64_t max) {
    for (size_t i = 0; i < packing->columns.count; i++) {
        const column_t *column = &packing->columns.at[i];
        if (strcmp(column->field->type, type) == 0 && (column->min < min || column->max > max)) {
            return false;
        }
    }
    return true;
}

/* A loop over a table ends one past its last row. */
static const char *ref_type(const packing_t *packing, const char *type) {
    for (size_t i = 0; i < packing->columns.count; i++) {
        const column_t *column = &packing->columns.at[i];
        const size_t length = strlen(column->type->name);
        if (strncmp(type, "fascia_", strlen("fascia_")) == 0 &&
            strncmp(type + strlen("fascia_"), column->type->name, length) == 0 &&
            strcmp(type + strlen("fascia_") + length, "_ref_t") == 0) {
            return integer_type(0, (int64_t)column->numbers.count + 1);
        }
    }
    return NULL;
}

const char *packed_type(const packing_t *packing, const char *type) {
    if (strcmp(type, "fascia_number_t") == 0 || strcmp(type, "fascia_magnitude_t") == 0) {
        const bool is_narrow = all_within(packing, "fascia_number_t", INT16_MIN, INT16_MAX) &&
                               all_within(packing, "fascia_magnitude_t", 0, UINT16_MAX);
        return integer_type(strcmp(type, "fascia_number_t") == 0 ? -1 : 0,
                            is_narrow ? INT16_MAX : INT32_MAX);
    }
    if (strcmp(type, "fascia_index_t") == 0) {
        return all_within(packing, type, 0, UINT8_MAX - 1) ? "uint8_t" : "uint16_t";
    }
    if (strcmp(type, "fascia_code_point_t") == 0) {
        return all_within(packing, type, 0, UINT16_MAX - UINT8_MAX) ? "uint16_t" : "uint32_t";
    }
    return ref_type(packing, type);
}

size_t packed_bytes(const packing_t *packing) {
    size_t bytes = 1;
    for (size_t i = 0; i < packing->bytes.count; i++) {
        bytes += packing->bytes.at[i]->count;
    }
    for (size_t i = 0; i < packing->columns.count; i++) {
        const column_t *column = &packing->columns.at[i];
        if (column->form == COLUMN_ARRAY && column->array == i) {
            bytes += column->numbers.count * integer_bytes(column->min, column->max);
        }
    }
    return bytes;
}
