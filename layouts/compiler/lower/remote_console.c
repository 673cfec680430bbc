/* The console's table: its words, how each value is written, and what the screen's cells are. */
#include "layouts/compiler/lower/remote.h"
#include "layouts/compiler/read/min_max.h"

#include <string.h>

enum { SHORTEST_LINE_BYTES = 40, LONGEST_NUMBER = 12, LINE_SLACK = 8, FULL_BLOCK = 0x2588 };

static const char *const messages[FASCIA_MESSAGE_COUNT] = {
    [FASCIA_REMOTE_OK] = "ok",
    [FASCIA_REMOTE_UNKNOWN] = "unknown name",
    [FASCIA_REMOTE_BAD_VALUE] = "bad value",
    [FASCIA_REMOTE_READ_ONLY] = "read-only",
    [FASCIA_REMOTE_OUT_OF_RANGE] = "out of range",
    [FASCIA_REMOTE_OFF_STEP] = "off step",
    [FASCIA_REMOTE_DISABLED] = "disabled",
    [FASCIA_REMOTE_REFUSED] = "refused",
    [FASCIA_CONSOLE_UNKNOWN_COMMAND] = "unknown command",
    [FASCIA_CONSOLE_BAD_LINE] = "bad line",
    [FASCIA_MESSAGE_ERROR] = "error: ",
    [FASCIA_MESSAGE_EQUALS] = " = ",
    [FASCIA_MESSAGE_UNSET] = "unset",
};

static const char *const commands[] = {"show", "key", "list", "get", "set", "do"};

static void give_options(lower_t *l, fascia_notation_t *notation, const char *const *options,
                         size_t count) {
    notation->options = lower_words(l, options, count);
    notation->option_count = (fascia_index_t)count;
}

static void fill_writer(lower_t *l, fascia_notation_t *notation, const exposed_t *exposed) {
    const value_t *value = exposed->entry->value;
    switch (exposed->row->type) {
    case FASCIA_REMOTE_TOGGLE:
    case FASCIA_REMOTE_CHOICE:
        notation->writer = FUNCTION(l->out, fascia_console_write_option);
        give_options(l, notation, value->options.at, value->options.count);
        break;
    case FASCIA_REMOTE_TEXT:
        notation->writer = FUNCTION(l->out, fascia_console_write_text);
        break;
    case FASCIA_REMOTE_TIME:
        notation->writer = FUNCTION(l->out, fascia_console_write_time);
        break;
    case FASCIA_REMOTE_DATE:
        notation->writer = FUNCTION(l->out, fascia_console_write_date);
        break;
    case FASCIA_REMOTE_DURATION:
        notation->writer = FUNCTION(l->out, fascia_console_write_duration);
        break;
    case FASCIA_REMOTE_IPV4:
        notation->writer = FUNCTION(l->out, fascia_console_write_address);
        break;
    default:
        notation->writer = FUNCTION(l->out, fascia_console_write_number);
        notation->decimals = value->decimals;
    }
}

static void fill_reader(lower_t *l, fascia_console_t *console, fascia_notation_t *notation,
                        const exposed_t *exposed) {
    static const char *const flags[] = {"off", "on", "0", "1", "false", "true", "no", "yes"};
    static const char *const halves[] = {"am", "pm"};
    static const char *const units[] = {"s", "min", "h"};
    switch (exposed->row->type) {
    case FASCIA_REMOTE_TOGGLE:
        notation->reader = FUNCTION(l->out, fascia_console_read_toggle);
        give_options(l, notation, flags, sizeof flags / sizeof *flags);
        break;
    case FASCIA_REMOTE_CHOICE:
        notation->reader = FUNCTION(l->out, fascia_console_read_option);
        break;
    case FASCIA_REMOTE_TEXT: /* which is no number */
        break;
    case FASCIA_REMOTE_TIME:
        notation->reader = FUNCTION(l->out, fascia_console_read_time);
        console->halves = lower_words(l, halves, sizeof halves / sizeof *halves);
        break;
    case FASCIA_REMOTE_DATE:
        notation->reader = FUNCTION(l->out, fascia_console_read_date);
        break;
    case FASCIA_REMOTE_DURATION:
        notation->reader = FUNCTION(l->out, fascia_console_read_duration);
        console->units = lower_words(l, units, sizeof units / sizeof *units);
        break;
    case FASCIA_REMOTE_IPV4:
        notation->reader = FUNCTION(l->out, fascia_console_read_address);
        break;
    default:
        notation->reader = FUNCTION(l->out, fascia_console_read_number);
    }
}

static fascia_notation_ref_t lower_notation(lower_t *l, fascia_console_t *console,
                                            const exposed_t *exposed) {
    fascia_notation_t *notation = TABLE(l->out, notation);
    fill_writer(l, notation, exposed);
    if (exposed->row->writable) {
        const value_t *value = exposed->entry->value;
        fill_reader(l, console, notation, exposed);
        console->reads_numbers |= notation->reader != NULL;
        console->reads_hex |= value->format.hex;
        console->reads_lowest |= value->type->is_decimal && value->min == INT32_MIN;
    }
    return table_share(l->out, notation);
}

/* Enough for its answer, and for a `set`. Each character of a text may need an escape. */
static size_t line_bytes_for(const exposed_t *exposed) {
    const value_t *value = exposed->entry->value;
    size_t setting = LONGEST_NUMBER;
    for (size_t i = 0; value != NULL && i < value->options.count; i++) {
        setting = MAX(setting, strlen(value->options.at[i]));
    }
    if (value != NULL && value->type->is_text) {
        setting = MAX(value->size - 1U, 2U * value->length) + strlen("\"\"");
    }
    return strlen(exposed->name) + setting + LINE_SLACK;
}

/* Returns the length of the longest name. */
static size_t lower_keys(lower_t *l, fascia_console_t *console) {
    const input_t *input = &l->model->input;
    LIST_OF(const char *) names = {0};
    LIST_OF(uint8_t) events = {0};
    size_t longest = 0;
    for (unsigned number = FASCIA_EVENT_CW; number <= UINT8_MAX; number++) {
        const fascia_event_t event = (fascia_event_t)number;
        if (event <= FASCIA_EVENT_BACK || input_further_key(input, event) != NULL) {
            LIST_ADD(l->arena, names, input_event_name(input, event));
            LIST_ADD(l->arena, events, (uint8_t)event);
            longest = MAX(longest, strlen(input_event_name(input, event)));
        }
    }
    console->key_names = lower_words(l, names.at, names.count);
    console->key_events = table_bytes(l->out, events.at, events.count, "the console's events");
    return longest;
}

typedef struct {
    uint32_t of_code[UINT8_MAX + 1];
} cell_characters_t;

static void note_character(const lower_t *l, cell_characters_t *cells, uint32_t character) {
    const spelling_t spelt = spell_part(l, &(part_t){.character = character});
    for (size_t i = 0; i < spelt.count; i++) {
        const uint8_t code = spelt.cells[i].code;
        const uint32_t own = rom_character(l->model->panel.rom, code, 0);
        const bool is_itself = spelt.count == 1 && spelt.exact && spelt.cells[i].glyph == NULL;
        if (cells->of_code[code] == 0 && own != code) {
            cells->of_code[code] = is_itself && own > '~' ? character : own;
        }
    }
}

/* Only those that the UI can show. Returns the most bytes that one takes. */
static size_t lower_cells(lower_t *l, fascia_console_t *console) {
    cell_characters_t cells = {0};
    for (size_t i = 0; i < l->shown.count; i++) {
        note_character(l, &cells, l->shown.at[i]);
    }
    for (uint32_t character = '!'; character <= '~'; character++) {
        note_character(l, &cells, character);
    }
    note_character(l, &cells, FULL_BLOCK);
    for (size_t i = 0; l->presets && i < MIN(l->glyphs.count, FASCIA_MAX_SLOTS); i++) {
        const used_glyph_t *used = &l->glyphs.at[i];
        cells.of_code[i] = used->glyph->code_point > ' '
                               ? used->glyph->code_point
                               : rom_character(l->model->panel.rom, used->fallback, 0);
    }
    LIST_OF(uint8_t) codes = {0};
    LIST_OF(const char *) texts = {0};
    size_t widest = 1;
    for (size_t code = 0; code <= UINT8_MAX; code++) {
        if (cells.of_code[code] >= ' ' && code != ' ') {
            const char *text = character_utf8(l->arena, cells.of_code[code]);
            LIST_ADD(l->arena, codes, (uint8_t)code);
            LIST_ADD(l->arena, texts, text);
            widest = MAX(widest, strlen(text));
        }
    }
    LIST_ADD(l->arena, codes, ' ');
    console->codes = table_bytes(l->out, codes.at, codes.count, "the console's cells");
    console->characters = lower_words(l, texts.at, texts.count);
    return widest;
}

static void declare_console(api_t *api) {
    api_function(api, API_RUNNING,
                 "The console. Takes a received byte. An interrupt may call it. Then poll.", "void",
                 api_name(api, NO_LOCATION, "console_receive"), ", uint8_t byte",
                 "fascia_console_receive(&ui->core, byte);");
    api_function(api, API_RUNNING,
                 "False while a further byte would be lost, and its line be refused.", "bool",
                 api_name(api, NO_LOCATION, "console_has_room"), "",
                 "return fascia_console_has_room(&ui->core);");
    api_function(api, API_RUNNING,
                 "The next byte to send, or -1. Try it after each poll. An interrupt may call it.",
                 "int16_t", api_name(api, NO_LOCATION, "console_transmit"), "",
                 "return fascia_console_transmit(&ui->core);");
}

const fascia_console_t *console_lower(lower_t *l, const exposures_t *all) {
    fascia_console_t *console = TABLE(l->out, console);
    size_t line_bytes = lower_cells(l, console) * l->model->panel.columns + strlen("||\r\n");
    if (l->model->remote.keys) {
        const size_t longest = lower_keys(l, console);
        line_bytes = MAX(line_bytes, longest + LINE_SLACK);
    }
    for (size_t i = 0; i < all->count; i++) {
        const exposed_t *exposed = &all->at[i];
        const value_t *value = exposed->entry->value;
        if (value != NULL) {
            exposed->row->notation = lower_notation(l, console, exposed);
        }
        line_bytes = MAX(line_bytes, line_bytes_for(exposed));
        if (line_bytes_for(exposed) > UINT8_MAX) {
            report_error(l->report, exposed->entry->place,
                         "'%s' can need a line of %zu bytes, and the console's has at most %d; "
                         "make it shorter, or remove 'remote'",
                         exposed->entry->name, line_bytes_for(exposed), UINT8_MAX);
        }
    }
    console->messages = lower_words(l, messages, FASCIA_MESSAGE_COUNT);
    console->commands = lower_words(l, commands, sizeof commands / sizeof *commands);
    console->line_bytes = (uint8_t)MIN(MAX(line_bytes, SHORTEST_LINE_BYTES), UINT8_MAX);
    console->state_offset = MEMBER(l->out, fascia_console_state_t, "console");
    console->line_offset = MEMBER_ARRAY(l->out, uint8_t, "console_line", console->line_bytes);
    console->next_offset = MEMBER(l->out, fascia_index_t, "console_next");
    declare_console(l->api);
    return console;
}
