/* How a value shows and steps: in its own unit and each other one, with its special labels. */
#include "layouts/compiler/lower/lower.h"

#include <ctype.h>

enum { LEAPS_ACROSS_A_RANGE = 24, LONGEST_NUMERAL = 24 };

/* The highest speed at which a turn still takes a good many detents to cross the range. */
static uint8_t acceleration_of(const value_t *value) {
    const uint32_t steps = ((uint32_t)value->max - (uint32_t)value->min) / (uint32_t)value->step;
    uint8_t speed = 0;
    while (speed < FASCIA_TOP_SPEED && steps >> (speed + 1) >= LEAPS_ACROSS_A_RANGE) {
        speed++;
    }
    return speed;
}

/* The max with a dash for each digit, and then the unit. */
static fascia_text_t lower_dashes(lower_t *l, const value_view_t *view) {
    const value_t *value = view->value;
    value_view_t bare = {value, view->format, false, TABLE(l->out, value), TABLE(l->out, rules)};
    bare.format.bare = true;
    value->type->lower(l, &bare);
    uint8_t cells[LONGEST_NUMERAL];
    fascia_ui_t *ui = measuring_ui(l, 0);
    ui->pen = (fascia_pen_t){.cells = cells, .width = sizeof cells};
    bare.table->printer(ui, bare.table, value->max);
    const int count = ui->pen.column;
    ui->pen = (fascia_pen_t){0};
    phrase_t *phrases = ARENA_NEW(l->arena, phrase_t, l->model->languages.count);
    for (size_t language = 0; language < l->model->languages.count; language++) {
        phrase_t *phrase = &phrases[language];
        phrase->written = "unset";
        for (int i = 0; i < count; i++) {
            const bool is_digit = isxdigit(cells[i]) || cells[i] == '+';
            LIST_ADD(l->arena, phrase->parts, (part_t){.character = is_digit ? '-' : cells[i]});
        }
        const phrase_t *unit =
            value->unit != NULL && !view->format.bare ? &value->unit->phrases[language] : NULL;
        for (size_t i = 0; unit != NULL && i < unit->parts.count; i++) {
            LIST_ADD(l->arena, phrase->parts, unit->parts.at[i]);
        }
    }
    return lower_phrases(l, phrases);
}

/* The row for `unset` also makes the firmware's numbers wide enough to hold it. */
static fascia_special_ref_t lower_specials(lower_t *l, const value_t *value,
                                           const value_view_t *view) {
    const size_t labels = view->format.numeral ? 0 : value->specials.count;
    const bool has_dashes =
        value->optional &&
        (labels == 0 || value_special_label(value, value_highest(value)) == NULL);
    const size_t count = labels + has_dashes;
    if (count == 0) {
        return NULL;
    }
    fascia_special_t *specials = ARRAY(l->out, special, count);
    for (size_t i = 0; i < labels; i++) {
        specials[i].number = value->specials.at[i].number;
        specials[i].label = lower_text(l, value->specials.at[i].label);
    }
    if (has_dashes) {
        specials[labels].number = value_highest(value);
        specials[labels].label = lower_dashes(l, view);
    }
    specials[count - 1].is_last = true;
    return table_share(l->out, specials);
}

/* `view` is of the value itself, or of one of its units. */
static void fill_view(lower_t *l, const value_t *value, value_view_t *view, bool is_stepped) {
    const value_t *shown = view->value;
    view->table->min = shown->min;
    view->table->max = shown->max;
    view->table->step = (uint32_t)shown->step;
    shown->type->lower(l, view);
    view->rules->specials = lower_specials(l, value, view);
    if (is_stepped) {
        view->table->fastest = acceleration_of(shown);
        view->rules->step_value = lower_value(l, (value_ref_t){.value = shown->step_value});
    }
}

static fascia_unit_ref_t lower_units(lower_t *l, const value_view_t *own, bool is_stepped) {
    const value_t *value = own->value;
    fascia_unit_t *units = ARRAY(l->out, unit, value->units.count);
    for (size_t i = 0; i < value->units.count; i++) {
        const unit_t *unit = &value->units.at[i];
        value_view_t view = {unit->view, own->format, false, TABLE(l->out, value),
                             TABLE(l->out, rules)};
        fill_view(l, value, &view, is_stepped);
        view.table->rules = table_share(l->out, view.rules);
        units[i] = (fascia_unit_t){lower_condition(l, unit->when),
                                   view.table,
                                   unit->numerator,
                                   unit->denominator,
                                   unit->bias,
                                   i + 1 == value->units.count};
    }
    return units;
}

/* Or else some number that the user dials would show as its neighbour. */
static void check_units_can_be_edited(lower_t *l, const value_t *value) {
    bool rounds = false;
    for (size_t i = 0; i < value->units.count; i++) {
        rounds |= value->units.at[i].numerator != value->units.at[i].denominator;
    }
    for (size_t i = 0; i < value->units.count; i++) {
        const unit_t *unit = &value->units.at[i];
        if (unit->numerator > unit->denominator) {
            report_error(
                l->report, unit->place,
                "'%s' is edited, and cannot hold every setting that this unit shows; raise "
                "the value's 'decimals', or lower the unit's",
                value->id);
        } else if (rounds && condition_mentions(unit->when, value)) {
            report_error(l->report, unit->when->place,
                         "'%s' is edited and chooses its own unit, so what the user confirms could "
                         "show rounded in another; let another value choose the unit",
                         value->id);
        }
    }
}

void value_view_lower(lower_t *l, value_view_t *view) {
    const value_t *value = view->value;
    const bool is_stepped = view->editable && !value->type->is_text && !value_edits_fields(value);
    fill_view(l, value, view, is_stepped);
    if (value->units.count > 0 && !view->format.hex) {
        view->rules->units = lower_units(l, view, is_stepped);
    }
    if (view->editable && view->table == value->lowered) {
        check_units_can_be_edited(l, value);
    }
}
