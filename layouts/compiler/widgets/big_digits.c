#include "layouts/compiler/widgets/big_font.h"

enum { SECONDS_CHARACTERS = sizeof ":00" - 1 };

static const char *const sizes[] = {"big", "small", NULL};

#define KEYS(KEY) KEY(SCALAR, seconds, "The size of a big clock's seconds", .words = sizes)
SCHEMA_DEFINE(spec_big_digits_widget, KEYS)

typedef struct {
    uint8_t align;
    uint8_t left_out;
    bool shows_unit;
} detail_t;

static void read_value(builder_t *b, widget_t *widget, const char *scalar) {
    widget->value = value_find(b, location_of(scalar), scalar);
    const value_t *value = widget->value.value;
    if (value == NULL || value->broken) {
        return;
    }
    if (!value->type->is_scalar || value->options.count > 0) {
        report_error(b->report, location_of(scalar),
                     "'%s' has the type '%s'; big digits show a number, a time or a duration",
                     value->id, value->type->name);
    } else if (value->format.hex) {
        report_error(b->report, location_of(scalar),
                     "'%s' is hexadecimal, and there are no big letters", value->id);
    }
}

static void read_keys(builder_t *b, widget_t *widget) {
    const spec_widget_t *spec = widget->spec;
    const spec_big_digits_widget_t *own = widget->own_keys;
    detail_t *detail = widget->detail = ARENA_NEW(b->arena, detail_t, 1);
    if (widget_needs(b, widget, spec->value, "value")) {
        read_value(b, widget, spec->value);
    }
    const value_t *value = widget->value.value;
    const bool has_seconds = value != NULL && value->has_seconds;
    if (key_word(b, own->seconds, "size of seconds", sizes, 0) == 1 && has_seconds) {
        detail->left_out = SECONDS_CHARACTERS;
    }
    detail->align = widget_read_align(b, widget, FASCIA_ALIGN_RIGHT);
    if (spec->height != NULL && widget->asked.height != 2 && widget->asked.height != 4) {
        report_error(b->report, location_of(spec->height), "big digits are 2 or 4 rows high");
    }
}

/* A '1' is as wide as any digit, so the widest is an end of the range or the widest plain text. */
static widest_t widest_digits(lower_t *l, const fascia_big_digits_t *big,
                              const placeholder_t *bare) {
    static const uint8_t blank_shapes[UINT8_MAX];
    static const fascia_text_list_t blank_pieces[] = {{(fascia_text_t) " "}};
    fascia_big_digits_t blank = *big;
    blank.shapes = blank_shapes;
    blank.pieces = blank_pieces;
    const value_t *value = bare->ref.value;
    widest_t widest = {0};
    for (size_t unit = 0; unit <= value->units.count; unit++) {
        const int32_t numbers[] = {value->max, value->min,
                                   value_widest_in_unit(l, bare, 0, unit).number};
        blank.digits = value_table_in_unit(l, big->digits, unit);
        for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++) {
            fascia_ui_t *ui = measuring_ui(l, 0);
            (void)fascia_big_digits_row(ui, &blank.widget, numbers[i], 0);
            if (ui->pen.column > widest.cells) {
                widest = (widest_t){ui->pen.column, numbers[i], unit};
            }
        }
    }
    return widest;
}

/* The cells of what follows the digits, in the language where it is longest. */
static int unit_cells(lower_t *l, const placeholder_t *whole, const placeholder_t *bare) {
    int most = 0;
    for (size_t unit = 0; unit <= whole->ref.value->units.count; unit++) {
        for (size_t language = 0; language < l->model->languages.count; language++) {
            const int cells = value_widest_in_unit(l, whole, language, unit).cells -
                              value_widest_in_unit(l, bare, 0, unit).cells;
            most = cells > most ? cells : most;
        }
    }
    return most;
}

static texts_t suffixes_of(lower_t *l, const value_t *value) {
    return value_words(l->arena, value, (format_t){.numeral = true});
}

static const fascia_widget_t *lower(lower_t *l, widget_t *widget) {
    detail_t *detail = widget->detail;
    const value_t *value = widget->value.value;
    const bool numeral = value->specials.count > 0 || value->group != 0;
    const placeholder_t whole = {widget->value, {.numeral = numeral}};
    const placeholder_t bare = {widget->value,
                                {.bare = suffixes_of(l, value).count > 0, .numeral = numeral}};
    fascia_big_digits_t *big = TABLE(l->out, big_digits);
    widget_lower_base(l, widget, &big->widget, FUNCTION(l->out, fascia_big_digits_draw));
    big->digits = lower_placeholder(l, &bare);
    big->left_out = detail->left_out;
    big->align = detail->align;
    big_font_lower(l, big);

    const widest_t widest = widest_digits(l, big, &bare);
    const int spare = widget->region.width - widest.cells;
    if (spare < 0) {
        report_error(l->report, widget->place,
                     "'%s' can be %s, which takes %d columns in big digits, and there are %d%s",
                     value->id, value_spelled(l->arena, value, widest.number), widest.cells,
                     widget->region.width,
                     value->has_seconds && detail->left_out == 0 ? "; try 'seconds: small'" : "");
    }
    detail->shows_unit =
        bare.format.bare && detail->left_out + unit_cells(l, &whole, &bare) <= spare;
    if (detail->shows_unit) {
        big->whole = lower_placeholder(l, &whole);
    } else if (detail->left_out > 0 && detail->left_out <= spare) {
        big->whole = big->digits;
    }
    return &big->widget;
}

static void demand_of_text(lower_t *l, glyph_demand_t *demand, const text_t *text) {
    for (size_t language = 0; language < l->model->languages.count; language++) {
        const phrase_t *phrase = &text->phrases[language];
        for (size_t i = 0; i < phrase->parts.count; i++) {
            demand_add_cell(l, demand,
                            widget_cell(l, phrase->parts.at[i], FASCIA_IMPORTANCE_LETTER));
        }
    }
}

static glyph_demand_t demand(lower_t *l, const widget_t *widget) {
    const value_t *value = widget->value.value;
    glyph_demand_t all = {.fallback_note = "the digits are built from plain characters"};
    big_font_demand(l, &all, widget->region.height);
    if (((const detail_t *)widget->detail)->shows_unit) {
        const texts_t suffixes = suffixes_of(l, value);
        for (size_t i = 0; i < suffixes.count; i++) {
            demand_of_text(l, &all, suffixes.at[i]);
        }
    }
    all.most_at_once = all.glyphs.count;
    for (size_t i = 0; i < all.glyphs.count; i++) {
        all.counts_block |= glyph_is_block(&all.glyphs.at[i]);
    }
    return all;
}

const widget_type_t big_digits_widget = {
    .name = "big_digits",
    .keys = {.shared = "value height align", .own = spec_big_digits_widget_keys},
    .read = read_keys,
    .size = {.height = 2},
    .lower = lower,
    .demand = demand,
};
