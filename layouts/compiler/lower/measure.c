/* Widths, found by running the runtime's printers with a pen that writes nothing. */
#include "layouts/compiler/lower/lower.h"
#include "layouts/compiler/read/min_max.h"

/* Just enough of a UI for a printer. A lifted pen never looks at a glyph. */
struct scratch {
    fascia_root_t root;
    fascia_ui_t *ui;
};

fascia_ui_t *measuring_ui(lower_t *l, size_t language) {
    const value_t *picker = l->model->language;
    if (l->scratch == NULL) {
        l->scratch = ARENA_NEW(l->arena, struct scratch, 1);
        l->scratch->root = (fascia_root_t){
            .glyphs = l->presets ? NULL : ARENA_NEW(l->arena, fascia_glyph_t, 1),
            .has_long_operands = true,
            .has_languages = picker != NULL,
            .language_at = picker != NULL ? picker->offset : 0,
        };
        l->scratch->ui = arena_take(l->arena, sizeof(fascia_ui_t) + l->value_bytes);
        l->scratch->ui->root = &l->scratch->root;
    }
    if (picker != NULL) {
        fascia_ui_values(l->scratch->ui)[picker->offset] = (uint8_t)language;
    }
    fascia_pen_lift(l->scratch->ui);
    return l->scratch->ui;
}

const fascia_value_t *value_table_in_unit(lower_t *l, const fascia_value_t *table, size_t unit) {
    if (table->rules->units == NULL) {
        return table;
    }
    struct copy {
        fascia_value_t table;
        fascia_rules_t rules;
        fascia_unit_t unit;
    } *copy = ARENA_NEW(l->arena, struct copy, 1);
    *copy = (struct copy){*table, *table->rules, table->rules->units[unit > 0 ? unit - 1 : 0]};
    copy->table.rules = &copy->rules;
    copy->rules.units = unit > 0 ? &copy->unit : NULL;
    copy->unit.when = NULL;
    return &copy->table;
}

int32_t value_nearest_plain(const value_t *value, int32_t number, int32_t end) {
    while (number != end && value_special_label(value, number) != NULL) {
        number += end > number ? 1 : -1;
    }
    return number;
}

static void keep_if_wider(widest_t *widest, fascia_ui_t *ui, const fascia_value_t *table,
                          int32_t number, bool draft) {
    fascia_pen_lift(ui);
    ui->draft = number = MIN(MAX(number, table->min), table->max + table->rules->is_optional);
    if (draft && table->rules->draft_printer != NULL) {
        (void)table->rules->draft_printer(ui, table);
    } else {
        fascia_value_print(ui, table, number);
    }
    if (ui->pen.column > widest->cells) {
        widest->cells = ui->pen.column;
        widest->number = number;
    }
}

static int widest_character(lower_t *l, const characters_t *characters) {
    int most = 1;
    for (size_t i = 0; i < characters->count; i++) {
        const int cells = part_width(l, &(part_t){.character = characters->at[i]}, 0);
        most = cells > most ? cells : most;
    }
    return most;
}

static widest_t measure(lower_t *l, const value_t *value, const fascia_value_t *table,
                        size_t language, bool draft) {
    if (value->type->is_text) {
        const int own = widest_character(l, &value->charset);
        const int shared = widest_character(l, &l->model->characters);
        return (widest_t){.cells = value->length * (own > shared ? own : shared)};
    }
    fascia_ui_t *ui = measuring_ui(l, language);
    widest_t widest = {.cells = -1};
    for (size_t i = 0; i < value->type->wide.count; i++) {
        const int32_t number = MIN(MAX(value->type->wide.at[i], value->min), value->max);
        keep_if_wider(&widest, ui, table, value_nearest_plain(value, number, value->max), draft);
    }
    keep_if_wider(&widest, ui, table, value_nearest_plain(value, value->max, value->min), draft);
    keep_if_wider(&widest, ui, table, value_nearest_plain(value, value->min, value->max), draft);
    for (size_t option = 0; option < value->options.count; option++) {
        keep_if_wider(&widest, ui, table, (int32_t)option, draft);
    }
    for (size_t i = 0; i < value->specials.count; i++) {
        keep_if_wider(&widest, ui, table, value->specials.at[i].number, draft);
    }
    if (value->optional && !draft) {
        keep_if_wider(&widest, ui, table, value_highest(value), false);
    }
    return widest;
}

static widest_t remembered(lower_t *l, const value_t *value, const fascia_value_t *table,
                           size_t language, size_t unit, bool draft) {
    char key[64];
    snprintf(key, sizeof key, "%p %zu %zu %d", (const void *)table, language, unit, draft);
    widest_t *widest = names_find(&l->widths, key);
    if (widest == NULL) {
        widest = ARENA_NEW(l->arena, widest_t, 1);
        *widest = measure(l, value, value_table_in_unit(l, table, unit), language, draft);
        widest->unit = unit;
        (void)names_add(l->arena, &l->widths, arena_format(l->arena, "%s", key), widest);
    }
    return *widest;
}

widest_t value_widest_in_unit(lower_t *l, const placeholder_t *placeholder, size_t language,
                              size_t unit) {
    widest_t widest = remembered(l, placeholder->ref.value, lower_placeholder(l, placeholder),
                                 language, unit, false);
    widest.cells = MAX(widest.cells, placeholder->format.width);
    return widest;
}

widest_t value_widest(lower_t *l, const placeholder_t *placeholder, size_t language) {
    widest_t widest = value_widest_in_unit(l, placeholder, language, 0);
    for (size_t unit = 1; unit <= placeholder->ref.value->units.count; unit++) {
        const widest_t other = value_widest_in_unit(l, placeholder, language, unit);
        widest = other.cells > widest.cells ? other : widest;
    }
    return widest;
}

int value_width(lower_t *l, const placeholder_t *placeholder, size_t language, size_t unit,
                int32_t number) {
    widest_t widest = {.cells = placeholder->format.width};
    const fascia_value_t *table = value_table_in_unit(l, lower_placeholder(l, placeholder), unit);
    keep_if_wider(&widest, measuring_ui(l, language), table, number, false);
    return widest.cells;
}

int value_widest_draft(lower_t *l, value_ref_t ref, size_t language) {
    int cells = 0;
    for (size_t unit = 0; unit <= ref.value->units.count; unit++) {
        const widest_t widest = remembered(l, ref.value, lower_value(l, ref), language, unit,
                                           value_edits_fields(ref.value));
        cells = MAX(cells, widest.cells);
    }
    return cells;
}

int part_width(lower_t *l, const part_t *part, size_t language) {
    if (part->kind == PART_VALUE) {
        return value_widest(l, part->placeholder, language).cells;
    }
    return part->kind == PART_NEWLINE ? 0 : (int)spell_part(l, part).count;
}

int phrase_width(lower_t *l, const phrase_t *phrase, size_t language) {
    int widest = 0;
    int line = 0;
    for (size_t i = 0; i < phrase->parts.count; i++) {
        const part_t *part = &phrase->parts.at[i];
        line = part->kind == PART_NEWLINE ? 0 : line + part_width(l, part, language);
        widest = line > widest ? line : widest;
    }
    if (widest > INT16_MAX / 2) { /* a pen counts its columns in 16 bits, and a loop draws twice */
        report_error(l->report, location_of(phrase->written),
                     "this text can be %d cells wide, and the most is %d", widest, INT16_MAX / 2);
    }
    return widest;
}

int text_width(lower_t *l, const text_t *text) {
    int widest = 0;
    for (size_t language = 0; language < l->model->languages.count; language++) {
        const int width = phrase_width(l, &text->phrases[language], language);
        widest = width > widest ? width : widest;
    }
    return widest;
}

bool phrase_shows(const phrase_t *phrase, bool only_texts) {
    for (size_t i = 0; i < phrase->parts.count; i++) {
        const part_t *part = &phrase->parts.at[i];
        if (part->kind == PART_VALUE &&
            (!only_texts || part->placeholder->ref.value->type->is_text)) {
            return true;
        }
    }
    return false;
}
