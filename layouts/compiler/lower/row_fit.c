/* How a label and a value share a row of a menu. */
#include "layouts/compiler/lower/lower.h"

row_fit_t row_fit(lower_t *l, const item_t *item, size_t language) {
    const int width = l->model->panel.columns - 1;
    row_fit_t fit = {.label = &item->label->phrases[language], .room = width};
    if (item->value.value != NULL) {
        fit.value_cells = value_widest(l, &(placeholder_t){.ref = item->value}, language).cells;
        const bool may_shrink = item->value.value->type->is_text && fit.value_cells > width / 2;
        fit.room -= (may_shrink ? width / 2 : fit.value_cells) + (fit.value_cells > 0);
    }
    if (item->label_above) {
        fit.room = width + 1;
    } else if (item->is_alone) {
        fit.room = width - BRACKETS - value_widest_draft(l, item->value, language);
    }
    fit.label_cells = phrase_width(l, fit.label, language);
    const phrase_t *brief = item->brief != NULL ? &item->brief->phrases[language] : NULL;
    /* A translated label that scrolls is better than a short one in another language. */
    if (fit.label_cells > fit.room && brief != NULL &&
        (!brief->missing || fit.label->missing || !item->brief->has_words)) {
        fit.label = brief;
        fit.label_cells = phrase_width(l, brief, language);
    }
    return fit;
}
