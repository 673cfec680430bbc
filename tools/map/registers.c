/* The Modbus registers, as a part of the page and as registers.csv. Numbers are as on the wire. */
#include "tools/map/csv.h"
#include "tools/map/map.h"
#include "tools/output/memory_stream.h"
#include "tools/play/elements.h"

#include <stdlib.h>
#include <string.h>

typedef enum {
    COLUMN_REGISTER,
    COLUMN_NAME,
    COLUMN_LABEL,
    COLUMN_ACCESS,
    COLUMN_TYPE,
    COLUMN_DECIMALS,
    COLUMN_UNIT,
    COLUMN_MIN,
    COLUMN_MAX,
    COLUMN_STEP,
    COLUMN_DEFAULT,
    COLUMN_MEANING,
    COLUMNS,
} register_column_t;

static const struct {
    const char *heading;
    bool is_users; /* so it may be any text */
} columns[COLUMNS] = {
    {"register", false}, {"name", true},      {"label", true},    {"access", false},
    {"type", false},     {"decimals", false}, {"unit", true},     {"min", false},
    {"max", false},      {"step", false},     {"default", false}, {"meaning", true},
};

typedef struct {
    unsigned first_register;
    value_ref_t element;        /* of no value, for an action */
    const char *cells[COLUMNS]; /* NULL where empty */
} row_t;

typedef LIST_OF(row_t) rows_t;

static const char *plain_text(map_t *map, const text_t *text) {
    const phrase_t *phrase = &text->phrases[map->language];
    memory_stream_t plain;
    FILE *out = memory_stream_open(&plain);
    for (size_t i = 0; i < phrase->parts.count; i++) {
        const part_t *part = &phrase->parts.at[i];
        if (part->kind != PART_VALUE) {
            fputs(part->kind == PART_NEWLINE ? " "
                                             : character_utf8(map->arena, part_code_point(part)),
                  out);
            continue;
        }
        const value_ref_t ref = part->placeholder->ref;
        if (ref.fixed && ref.value->index == NULL) { /* what a repeated item repeats over */
            fputs(value_spelled(map->arena, ref.value, ref.value->min + ref.element), out);
        } else {
            fprintf(out, "{%s}", element_name(map->arena, ref));
        }
    }
    return memory_stream_close(&plain, map->arena);
}

/* Also behind a confirmation or a PIN. */
static bool runs_action(const command_t *command, const callback_t *action) {
    bool runs = false;
    for (size_t i = 0; i < command->count && !runs; i++) {
        const page_t *page = command->at[i].page;
        runs = command->at[i].kind == STEP_ACTION && command->at[i].action == action;
        if (command->at[i].kind == STEP_OPEN && page->id == NULL && page_is_prompt(page)) {
            runs = runs_action(&page->command, action);
            for (size_t button = 0; button < page->items.count; button++) {
                runs |= runs_action(&page->items.at[button].command, action);
            }
        }
    }
    return runs;
}

static bool is_item_of(const item_t *item, const remote_entry_t *entry, uint8_t element) {
    if (entry->value == NULL) {
        return runs_action(&item->command, entry->action);
    }
    return item->value.value == entry->value &&
           (!item->value.fixed || item->value.element == element);
}

/* That of the first menu item that shows it, edits it or runs it. */
static const char *label_of(map_t *map, const remote_entry_t *entry, uint8_t element) {
    for (size_t i = 0; i < map->model->pages.count; i++) {
        const page_t *page = map->model->pages.at[i];
        for (size_t at = 0; page->kind == PAGE_MENU && at < page->items.count; at++) {
            if (is_item_of(&page->items.at[at], entry, element)) {
                return plain_text(map, page->items.at[at].label);
            }
        }
    }
    return NULL;
}

static const char *meaning_of(map_t *map, const value_t *value, long unset) {
    LIST_OF(const char *) parts = {0};
    arena_t *arena = map->arena;
    const char *coding = value->type->c_meaning;
    if (coding != NULL) {
        LIST_ADD(arena, parts, coding + strspn(coding, ", "));
    }
    for (size_t i = 0; i < value->options.count; i++) {
        const char *option =
            i < value->labels.count ? plain_text(map, value->labels.at[i]) : value->options.at[i];
        LIST_ADD(arena, parts, arena_format(arena, "%zu = %s", i, option));
    }
    for (size_t i = 0; i < value->specials.count; i++) {
        const special_t *special = &value->specials.at[i];
        const long on_the_wire = special->number > value->max ? unset : (long)special->number;
        LIST_ADD(arena, parts,
                 arena_format(arena, "%ld = %s", on_the_wire, plain_text(map, special->label)));
    }
    if (value->optional) {
        LIST_ADD(arena, parts, arena_format(arena, "unset = %ld", unset));
    }
    if (value->at_least != NULL) {
        LIST_ADD(arena, parts, arena_format(arena, "at least %s", value->at_least->id));
    }
    if (value->at_most != NULL) {
        LIST_ADD(arena, parts, arena_format(arena, "at most %s", value->at_most->id));
    }
    memory_stream_t meaning;
    FILE *out = memory_stream_open(&meaning);
    for (size_t i = 0; i < parts.count; i++) {
        fprintf(out, "%s%s", i > 0 ? ", " : "", parts.at[i]);
    }
    return memory_stream_close(&meaning, arena);
}

static const char *number_text(map_t *map, int64_t number) {
    return arena_format(map->arena, "%lld", (long long)number);
}

static void describe_value(map_t *map, const remote_entry_t *entry, row_t *row) {
    const value_t *value = entry->value;
    const long unset = entry->width == 1 ? INT16_MIN : INT32_MIN;
    const int32_t initial = value_initial(value, row->element.element);
    const char **cells = row->cells;
    cells[COLUMN_NAME] = element_name(map->arena, row->element);
    cells[COLUMN_ACCESS] = entry->writable ? "read and write" : "read";
    cells[COLUMN_DECIMALS] = number_text(map, value->decimals);
    cells[COLUMN_UNIT] = value->unit != NULL ? plain_text(map, value->unit) : NULL;
    cells[COLUMN_MEANING] = meaning_of(map, value, unset);
    if (value->type->any_setting != NULL) { /* all 32 bits, of an address */
        cells[COLUMN_TYPE] = "uint32";
        cells[COLUMN_DEFAULT] = number_text(map, (uint32_t)initial);
        return;
    }
    cells[COLUMN_TYPE] = entry->width == 2                   ? "int32"
                         : value->min < 0 || value->optional ? "int16"
                                                             : "uint16";
    cells[COLUMN_MIN] = number_text(map, value->min);
    cells[COLUMN_MAX] = number_text(map, value->max);
    cells[COLUMN_STEP] = entry->writable ? number_text(map, value_finest_step(value)) : NULL;
    cells[COLUMN_DEFAULT] = number_text(map, value_is_unset(value, initial) ? unset : initial);
}

static row_t row_of(map_t *map, const remote_entry_t *entry, uint8_t element) {
    value_t *value = entry->value;
    row_t row = {.first_register = entry->first_register + (unsigned)element * entry->width,
                 .element = {value, value != NULL && value->index != NULL, element}};
    row.cells[COLUMN_REGISTER] = number_text(map, row.first_register);
    row.cells[COLUMN_LABEL] = label_of(map, entry, element);
    if (value != NULL) {
        describe_value(map, entry, &row);
    } else {
        row.cells[COLUMN_NAME] = entry->name;
        row.cells[COLUMN_ACCESS] = "action";
        row.cells[COLUMN_TYPE] = "uint16";
        row.cells[COLUMN_MEANING] = "write anything but zero to run it";
    }
    return row;
}

static int by_register(const void *one, const void *other) {
    return (int)((const row_t *)one)->first_register - (int)((const row_t *)other)->first_register;
}

static rows_t rows_of(map_t *map) {
    rows_t rows = {0};
    for (size_t i = 0; i < map->model->remote.entries.count; i++) {
        const remote_entry_t *entry = &map->model->remote.entries.at[i];
        for (size_t at = 0; at * entry->width < remote_register_count(entry); at++) {
            LIST_ADD(map->arena, rows, row_of(map, entry, (uint8_t)at));
        }
    }
    return rows;
}

static void write_csv(FILE *out, rows_t rows) {
    fputs(CSV_START, out);
    for (register_column_t column = 0; column < COLUMNS; column++) {
        fputs(columns[column].heading, out);
        fputs(column + 1 < COLUMNS ? "," : CSV_END_OF_ROW, out);
    }
    for (size_t i = 0; i < rows.count; i++) {
        for (register_column_t column = 0; column < COLUMNS; column++) {
            const char *cell = rows.at[i].cells[column] != NULL ? rows.at[i].cells[column] : "";
            if (columns[column].is_users && cell[0] != '\0') {
                csv_write_text(out, cell);
            } else {
                fputs(cell, out);
            }
            fputs(column + 1 < COLUMNS ? "," : CSV_END_OF_ROW, out);
        }
    }
}

static void write_introduction(map_t *map) {
    const remote_t *remote = &map->model->remote;
    FILE *html = map->html;
    fputs("<p>", html);
    if (remote->station_value != NULL) {
        fprintf(html, "The station address is in %s, and is %ld by default. ",
                html_value_link(map, (value_ref_t){.value = remote->station_value}),
                (long)remote->station_value->initial);
    } else if (remote->modbus) {
        fprintf(html, "The station address is %d. ", remote->station);
    }
    if (remote->enabled_if != NULL) {
        fprintf(html, "Writing is enabled if %s. ", html_condition(map, remote->enabled_if));
    }
    fputs("Registers count from 0, as on the wire. A 32-bit number takes two, high word first. "
          "With 1 decimal, 575 means 57.5. The table is also in "
          "<a href=\"registers.csv\">registers.csv</a>.</p>\n",
          html);
}

static void write_html(map_t *map, rows_t rows) {
    FILE *html = map->html;
    fputs("<section id=\"registers\"><h2>Modbus registers</h2>\n", html);
    write_introduction(map);
    fputs("<table>\n<tr>", html);
    for (register_column_t column = 0; column < COLUMNS; column++) {
        fprintf(html, "<th>%s", columns[column].heading);
    }
    for (size_t i = 0; i < rows.count; i++) {
        const row_t *row = &rows.at[i];
        fputs("\n<tr>", html);
        for (register_column_t column = 0; column < COLUMNS; column++) {
            fprintf(html, "<td>%s",
                    column == COLUMN_NAME && row->element.value != NULL
                        ? html_value_link(map, row->element)
                        : html_escaped(map, row->cells[column] != NULL ? row->cells[column] : ""));
        }
    }
    fputs("\n</table></section>\n", html);
}

bool registers_exist(const model_t *model) {
    for (size_t i = 0; i < model->remote.entries.count; i++) {
        if (model->remote.entries.at[i].width != 0) {
            return true;
        }
    }
    return false;
}

void registers_write(map_t *map) {
    const rows_t rows = rows_of(map);
    if (rows.count > 0) {
        qsort(rows.at, rows.count, sizeof *rows.at, by_register);
        write_html(map, rows);
        write_csv(batch_add(map->batch, arena_format(map->arena, "%s/registers.csv", map->folder)),
                  rows);
    }
}
