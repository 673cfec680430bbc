#include "tests/check/random_draft.h"

#include "tests/support/seeded.h"
#include "tests/support/test.h"

#include <stdio.h>
#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define ONE_OF(w, ...)                                                                             \
    ((const char *const[]){__VA_ARGS__})[below(w, COUNT(((const char *[]){__VA_ARGS__})))]

enum { SCREENS = 3 };
typedef enum { TEXT_PLAIN, TEXT_WITH_VALUES, TEXT_WITH_LINES } richness_t;

typedef struct {
    draft_t *draft;
    FILE *yaml, *po;
    uint64_t seed;
    size_t count, current, yaml_lines, po_lines;
    const char *opening; /* of the next text, or NULL */
    int muted;
    uint32_t rows, columns, exotic_percent;
} writer_t;

static uint32_t below(writer_t *w, size_t bound) {
    return seeded_below(&w->seed, (uint32_t)bound);
}

static bool one_in(writer_t *w, uint32_t times) {
    return below(w, times) == 0;
}

__attribute__((format(printf, 2, 3))) static void put(writer_t *w, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    if (w->muted == 0) {
        vfprintf(w->yaml, format, arguments);
    }
    va_end(arguments);
}

static void new_line(writer_t *w) {
    put(w, "\n ");
    w->yaml_lines += w->muted == 0;
    w->draft->yaml_parts[w->yaml_lines] = w->current;
}

static bool is_left_out(const draft_part_t *part) {
    return part->role == ROLE_ELEMENT && part->cuts >= part->size;
}

/* Each part has lines of its own, so that a message's line names it. Returns its cuts. */
static uint32_t begin(writer_t *w, role_t role, uint32_t size) {
    assert_true(w->count < MAX_PARTS);
    draft_part_t *part = &w->draft->parts[w->count];
    *part = (draft_part_t){role, w->current, 0, size, part->cuts};
    w->current = w->count++;
    w->muted += is_left_out(part);
    if (w->muted == 0) {
        new_line(w);
    }
    return part->cuts;
}

static void end(writer_t *w) {
    draft_part_t *part = &w->draft->parts[w->current];
    part->end = w->count;
    w->current = part->parent;
    if (w->muted == 0) {
        new_line(w);
    }
    w->muted -= is_left_out(part);
}

static void translate(writer_t *w, const char *source, const char *translation) {
    fprintf(w->po, "msgid \"%s\"\nmsgstr \"%s\"\n", source, translation);
    w->draft->po_parts[++w->po_lines] = w->current;
    w->draft->po_parts[++w->po_lines] = w->current;
}

static const char *any_value(writer_t *w) {
    return ONE_OF(w, "n0", "n0", "n1", "n2", "t0", "t1", "c0", "c0", "c1", "s0", "time", "date",
                  "span", "host");
}

/* YAML's double quotes and PO files have the same escapes. */
static void add_piece(writer_t *w, richness_t richness, bool is_first, char *piece, size_t size) {
    const uint32_t roll = below(w, 100);
    if (w->opening != NULL) {
        snprintf(piece, size, "%s", w->opening);
        w->opening = NULL;
    } else if (richness != TEXT_PLAIN && roll < 7) {
        snprintf(piece, size, "{%s}", any_value(w));
    } else if (richness != TEXT_PLAIN && roll < 9) {
        const char *format = ONE_OF(w, "6", "bare", "04", "sign", "bare 3", "left 6");
        snprintf(piece, size, "{n%u:%s}", below(w, 3), format);
    } else if (!is_first && roll < 22) {
        snprintf(piece, size, "%s", richness == TEXT_WITH_LINES && one_in(w, 5) ? "\\n" : " ");
    } else if (!is_first && roll < 25) {
        snprintf(piece, size, "%s", ONE_OF(w, "\\\"", "\\\\", "*/", "?\?/", "%s", "-", "茶"));
    } else if (!is_first && below(w, 100) < w->exotic_percent) {
        snprintf(piece, size, "%s",
                 ONE_OF(w, "ä", "é", "č", "ř", "ž", "ů", "ę", "ł", "Ж", "Д", "Я", "λ", "{:bell}",
                        "{:heart}", "{:lock}"));
    } else {
        snprintf(piece, size, "%c", 'a' + below(w, 26));
    }
}

/* The translation is longer, and wants more glyphs. */
static void put_text(writer_t *w, uint32_t longest, richness_t richness) {
    enum { LONGEST_PIECE = 16, MAX_PIECES = 100 };
    const uint32_t size = 1 + below(w, longest < MAX_PIECES ? longest : MAX_PIECES);
    const uint32_t kept = size - begin(w, ROLE_TEXT, size);
    char source[MAX_PIECES * LONGEST_PIECE] = "";
    char translation[sizeof source] = "";
    for (uint32_t i = 0, written = 0, translated = 0; i < size; i++) {
        char piece[LONGEST_PIECE];
        add_piece(w, richness, i == 0, piece, sizeof piece);
        const char *other = *piece == 'e' ? "ěe" : *piece == 'o' ? "oo" : piece;
        if (i < kept) {
            written += snprintf(source + written, LONGEST_PIECE, "%s", piece);
            translated += snprintf(translation + translated, LONGEST_PIECE, "%s", other);
        }
    }
    put(w, "\"%s\"", source);
    if (w->muted == 0) {
        translate(w, source, translation);
    }
    end(w);
}

/* Few values and few thresholds, so that many pairs exclude each other, or very nearly do. */
static void put_test(writer_t *w) {
    const char *order = ONE_OF(w, "<", "<=", ">", ">=", "==", "!=");
    switch (below(w, 6)) {
    case 0:
        put(w, "%s", ONE_OF(w, "t0", "not t0", "t1", "not t1"));
        break;
    case 1:
        put(w, "c0 %s %s", order, ONE_OF(w, "a", "b", "c"));
        break;
    case 2:
        put(w, "n0 %s n1", order);
        break;
    default:
        put(w, "n0 %s %s", order, ONE_OF(w, "0", "10", "10"));
    }
}

static void put_condition(writer_t *w, const char *key) {
    put(w, "%s: ", key);
    put_test(w);
    while (one_in(w, 4)) {
        put(w, " %s ", ONE_OF(w, "and", "or"));
        put_test(w);
    }
    put(w, ", ");
}

static void put_labels(writer_t *w, int count) {
    put(w, "labels: [");
    for (int i = 0; i < count; i++) {
        put_text(w, one_in(w, 8) ? w->columns : 6, TEXT_PLAIN);
        put(w, ", ");
    }
    put(w, "], ");
}

static void begin_value(writer_t *w, const char *id, const char *type) {
    put(w, "{id: %s, type: %s, ", id, type);
    if (one_in(w, 5)) {
        put(w, "persist: on, %s", one_in(w, 3) ? "keep_on_reset: on, " : "");
    }
}

static void put_words(writer_t *w, const char *setting) {
    put(w, "%s", one_in(w, 4) ? "optional: on, " : "");
    if (one_in(w, 4)) {
        put(w, "special: [{value: %s, label: ", setting);
        put_text(w, 7, TEXT_PLAIN);
        put(w, "}], ");
    }
}

static void put_units(writer_t *w) {
    (void)begin(w, ROLE_ELEMENT, 1); /* its condition may name the value itself */
    put(w, "units: [{");
    put_condition(w, "when");
    put(w, "multiply: %s, ", ONE_OF(w, "1", "0.5", "0.25"));
    put(w, "add: %s, ", ONE_OF(w, "0", "32", "-273"));
    put(w, "%sunit: ", one_in(w, 2) ? "decimals: 0, " : "");
    put_text(w, 3, TEXT_PLAIN);
    put(w, "}], ");
    end(w);
}

static void put_number(writer_t *w, const char *id) {
    begin_value(w, id, "number");
    put(w, "min: %s, ", ONE_OF(w, "0", "0", "-1", "-9", "-10", "-1000"));
    put(w, "max: %s, ", ONE_OF(w, "10", "20", "99", "100", "100000"));
    put(w, "%s", ONE_OF(w, "", "", "decimals: 1, ", "decimals: 3, "));
    if (one_in(w, 4)) {
        put_units(w);
    } else {
        put(w, "%s",
            ONE_OF(w, "", "", "editor: digits, ", "editor: digits, ", "sign: on, ", "digits: 3, ",
                   "live: on, ", "editor: slider, ", "group: \",\", "));
    }
    put_words(w, ONE_OF(w, "0", "10"));
    if (one_in(w, 2)) {
        put(w, "unit: ");
        put_text(w, 3, TEXT_PLAIN);
    }
    put(w, "}, ");
}

static void put_values(writer_t *w) {
    put(w, "values: [");
    put_number(w, "n0");
    put_number(w, "n1");
    put_number(w, "n2");
    put(w, "{id: t0, type: toggle}, ");
    begin_value(w, "t1", "toggle");
    put_labels(w, 2);
    put(w, "}, {id: c0, type: choice, options: [a, b, c], ");
    put_labels(w, 3);
    put(w, "}, ");
    begin_value(w, "c1", "choice");
    put(w, "options: [int, class], %s", ONE_OF(w, "", "editor: cycle, "));
    put_labels(w, 2);
    put(w, "}, ");
    begin_value(w, "s0", "text");
    put(w, "length: %u, ", 1 + below(w, 20));
    put(w, "%s}, ", ONE_OF(w, "", "", "charset: ščřžůďťňąę"));
    begin_value(w, "time", "time");
    put(w, "%s}, ",
        ONE_OF(w, "", "hours: 12", "seconds: on", "twelve_hour_if: t0",
               "step: 15min, optional: on"));
    put(w, "{id: date, type: date}, {id: host, type: ipv4}, ");
    put(w, "{id: span, type: duration, max: %s, ", ONE_OF(w, "599s", "10min", "1h", "100h"));
    put_words(w, "0");
    put(w, "%s}], ", ONE_OF(w, "", "", "digits: 2", "step: 30s"));
}

static void put_deed(writer_t *w) {
    const uint32_t roll = below(w, 10);
    if (roll == 0) {
        put(w, "edit: n%u", below(w, 3));
    } else if (roll < 7) {
        put(w, "%s: %s", roll < 4 ? "edit" : "show", any_value(w));
    } else if (roll == 7) {
        put(w, "action: act, toast: ");
        put_text(w, w->rows * w->columns, TEXT_WITH_LINES);
    } else if (roll == 8) {
        put(w, "set: t0 = on, confirm: ");
        put_text(w, 2 * w->columns, TEXT_WITH_LINES);
    } else {
        put(w, "action: act%s", ONE_OF(w, "", ", pin: 12", ", pin: 12345678"));
    }
}

static void put_items(writer_t *w) {
    for (uint32_t left = below(w, 7); left > 0; left--) {
        (void)begin(w, ROLE_ELEMENT, 1);
        put(w, "{");
        const bool is_conditional = one_in(w, 3);
        const bool may_be_disabled = is_conditional && one_in(w, 4);
        if (is_conditional) {
            put_condition(w, may_be_disabled ? "enabled_if" : "visible_if");
        }
        put(w, "label: ");
        put_text(w, w->columns + 4, TEXT_WITH_VALUES);
        if (one_in(w, 6)) {
            put(w, ", short: ");
            put_text(w, w->columns / 2, TEXT_PLAIN);
        }
        put(w, ", ");
        if (may_be_disabled || !one_in(w, 6)) { /* else it is a heading */
            put_deed(w);
        }
        put(w, "},");
        end(w);
    }
}

static void put_page_keys(writer_t *w, bool can_be_modal) {
    put(w, "%s",
        ONE_OF(w, "", "", "", "on_enter: {set: t0 = on, action: act}, on_leave: {set: t0 = off}, ",
               "on_leave: {action: act}, ", "idle: off, "));
    put(w, "%s", can_be_modal && one_in(w, 4) ? "modal: on, " : "");
}

static void put_menu(writer_t *w, const char *id, const char *const *targets) {
    (void)begin(w, ROLE_PAGE, 0);
    put(w, "{id: %s, ", id);
    put_page_keys(w, strcmp(*targets, "back") == 0);
    if (one_in(w, 2)) {
        put(w, "title: ");
        put_text(w, w->columns + 4, TEXT_PLAIN);
        put(w, ", ");
    }
    put(w, "menu_style: {layout: %s, ", ONE_OF(w, "list", "list", "two_line"));
    put(w, "%s}, ",
        ONE_OF(w, "", "", "cursor: \"{:heart}\", submenu: ▶", "more_above: ▲, more_below: ▼"));
    put(w, "items: [");
    put_items(w);
    for (; *targets != NULL; targets++) {
        put(w, "{go: %s, label: ", *targets);
        put_text(w, w->columns + 1, TEXT_PLAIN);
        put(w, "}, ");
    }
    put(w, "]},");
    end(w);
}

static void put_widget_keys(writer_t *w, bool is_conditional) {
    const uint32_t roll = below(w, 20);
    if (roll >= 18) {
        put(w, "type: field, value: %s", any_value(w));
    } else if (roll >= 16) {
        put(w, "type: turns, every: 100ms, texts: [");
        put_text(w, w->columns / 2, TEXT_WITH_VALUES);
        put(w, ", ");
        put_text(w, w->columns / 2, TEXT_WITH_VALUES);
        put(w, "]");
    } else if (roll == 0) { /* which wraps at run time */
        put(w, "type: text, wrap: on, text: ");
        w->opening = "{s0}";
        put_text(w, w->rows * w->columns, TEXT_WITH_LINES);
    } else if (roll < 4 && is_conditional) { /* which may narrow the range */
        put(w, "type: text, text: ");
        w->opening = "{n0}";
        put_text(w, w->columns, TEXT_PLAIN);
    } else if (roll < 10) {
        const char *keys = ONE_OF(w, "text", "text", "text", "text, align: right", "scroll",
                                  "text, wrap: on", "text, wrap: on, height: 1");
        put(w, "type: %s, text: ", keys);
        put_text(w, one_in(w, 4) ? 2 * w->columns : w->columns / 2, TEXT_WITH_LINES);
    } else if (roll < 14) {
        const char *keys =
            ONE_OF(w, "bar", "bar, frame: on", "bar, peak: 1s", "bar, direction: vertical",
                   "graph, every: 50ms", "graph, every: 50ms, style: line", "big_digits");
        put(w, "type: %s, value: n%u", keys, below(w, 3));
    } else if (roll == 14) {
        put(w, "type: spinner, style: %s", ONE_OF(w, "line", "ring", "corners", "pulse"));
    } else {
        put(w, "type: indicator, indicator: %s", ONE_OF(w, "alarm", "charge"));
    }
}

static void put_screen(writer_t *w, int number) {
    (void)begin(w, ROLE_PAGE, 0);
    put(w, "{id: screen%d, layouts: [{size: 1x8, widgets: [", number);
    for (uint32_t left = 2 + below(w, 3 * (size_t)w->rows); left > 0; left--) {
        const uint32_t column = one_in(w, 2) ? 0 : below(w, w->columns);
        const uint32_t moved = begin(w, ROLE_ELEMENT, w->columns - column);
        put(w, "{row: %u, col: %u, ", below(w, w->rows), column + moved);
        if (one_in(w, 3)) {
            put(w, "width: %u, ", 1 + below(w, w->columns / 2));
        }
        const bool is_conditional = one_in(w, 2);
        if (is_conditional) {
            put_condition(w, "visible_if");
        }
        put_widget_keys(w, is_conditional);
        put(w, "},");
        end(w);
    }
    put(w, "]}]},");
    end(w);
}

static void put_dialog_keys(writer_t *w, bool may_edit) {
    put(w, "text: ");
    put_text(w, (w->rows + 1) * w->columns, TEXT_WITH_LINES);
    put(w, ", buttons: [");
    for (uint32_t left = 1 + below(w, 2); left > 0; left--) {
        put(w, "{label: ");
        put_text(w, w->columns, TEXT_PLAIN);
        put(w, "%s}, ", may_edit ? ONE_OF(w, "", ", edit: t1", ", edit: c0", ", edit: time") : "");
    }
    put(w, "]}");
}

static void put_flow(writer_t *w) {
    if (one_in(w, 3)) {
        put(w, "idle: {%s}, ",
            ONE_OF(w, "home: span", "home: 2s, keep_edits: on", "backlight: span, awake_if: t1"));
    }
    put(w, "%s", one_in(w, 8) ? "page_depth: 12, " : "");
    put(w, "dialogs: [");
    (void)begin(w, ROLE_PAGE, 0);
    put(w, "{id: ask, ");
    put_page_keys(w, true);
    put_dialog_keys(w, true);
    end(w);
    put(w, "], alerts: [");
    (void)begin(w, ROLE_ELEMENT, 1);
    put(w, "{");
    put_condition(w, "when");
    put(w, "%s", ONE_OF(w, "", "", "modal: on, ", "latch: on, "));
    put_dialog_keys(w, false);
    end(w);
    put(w, "], lists: [");
    (void)begin(w, ROLE_PAGE, 0);
    put(w, "{id: pick, ");
    put_page_keys(w, true);
    put(w, "%sback: ", ONE_OF(w, "", "on_back: on, "));
    put_text(w, w->columns, TEXT_PLAIN);
    put(w, ", empty: ");
    put_text(w, w->columns + 4, TEXT_PLAIN);
    put(w, "}");
    end(w);
    put(w, "], ");
}

static void put_display(writer_t *w) {
    static const struct {
        const char *keys;
        uint32_t rows, columns;
    } displays[] = {
        {"module: MC11609A6W", 1, 16},
        {"module: RC1602B5", 2, 16},
        {"module: MCCOG21605B6W", 2, 16},
        {"module: MC22005A6W", 2, 20},
        {"module: WH2004G2", 4, 20},
        {"size: 4x16, controller: hd44780, bus: pcf8574, rom: a02, slots: 6, heal: 1s", 4, 16},
    };
    const size_t which = below(w, COUNT(displays));
    w->rows = displays[which].rows;
    w->columns = displays[which].columns;
    put(w, "display: {%s}, ", displays[which].keys);
}

static void put_input(writer_t *w) {
    const char *scheme = ONE_OF(w, "encoder", "1-button", "3-button", "5-button");
    if (one_in(w, 2)) {
        put(w, "input: {scheme: %s}, ", scheme);
        return;
    }
    put(w, "input: {scheme: %s, keys: [help], on_event: %s, ", scheme, ONE_OF(w, "on", "off"));
    put(w, "keypad: [1 2 3 4, 5 6 7 8, 9 0 point minus]}, ");
    put(w, "keys: [{key: help, go: screen1}, {key: help, hold: 1s, go: home}, ");
    (void)begin(w, ROLE_ELEMENT, 1);
    put(w, "{key: %s, adjust: n0, enabled_if: t0}, ",
        *scheme == 'e' || *scheme == '1' ? "cw" : "up");
    end(w);
    (void)begin(w, ROLE_ELEMENT, 1);
    put(w, "{key: 5, edit: %s, label: ", any_value(w));
    put_text(w, w->columns, TEXT_PLAIN);
    put(w, "}");
    end(w);
    put(w, "], ");
}

static void put_ui(writer_t *w) {
    static const char *const own_texts[] = {"Off",   "On",    "OK",        "Yes", "No",
                                            "PIN",   "am",    "Wrong PIN", "pm",  "<OK>",
                                            "<Del>", "<Ins>", "<Left>"};
    (void)begin(w, ROLE_PAGE, 0);
    for (size_t i = 0; i < COUNT(own_texts); i++) {
        translate(w, own_texts[i], own_texts[i]);
    }
    w->exotic_percent = one_in(w, 4) ? 0 : below(w, 60);
    put(w, "{fascia: 1, name: random, home: main, ");
    put_display(w);
    put_input(w);
    put(w, "%s", one_in(w, 2) ? "languages: [{id: en}, {id: xx, po: xx.po}], " : "");
    put_values(w);
    put(w, "indicators: [{id: alarm, icon: bell}, {id: charge, icon: battery, value: n0}], ");
    put(w, "menus: [");
    put_menu(w, "main", (const char *[]){"more", "screen0", "screen1", "screen2", NULL});
    put_menu(w, "more", (const char *[]){"less", "ask", "pick", NULL});
    put_menu(w, "less", (const char *[]){"back", NULL});
    put(w, "], screens: [");
    for (int i = 0; i < SCREENS; i++) {
        put_screen(w, i);
    }
    put(w, "], ");
    put_flow(w);
    put(w, "}");
    end(w);
}

void draft_save(draft_t *draft) {
    writer_t w = {draft, fopen("ui.yaml", "w"), fopen("xx.po", "w"), draft->seed, .yaml_lines = 1};
    assert_true(w.yaml != NULL && w.po != NULL);
    put_ui(&w);
    assert_int_equal(fclose(w.yaml), 0);
    assert_int_equal(fclose(w.po), 0);
}
