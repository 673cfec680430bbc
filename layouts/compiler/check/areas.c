/* The glyphs that each row, widget and value can ask for. */
#include "layouts/compiler/check/demand.h"

#include "layouts/compiler/lower/menu_style.h"

#include <string.h>

static request_t *request_for(demand_t *d, const uint8_t *rows, request_t like) {
    uint64_t dots;
    char key[24];
    memcpy(&dots, rows, sizeof dots);
    snprintf(key, sizeof key, "%llx", (unsigned long long)dots);
    request_t *request = names_find(&d->requests, key);
    if (request == NULL) {
        request = ARENA_NEW(d->c->arena, request_t, 1);
        *request = like;
        memcpy(request->rows, rows, FONT_ROWS);
        (void)names_add(d->c->arena, &d->requests, arena_format(d->c->arena, "%s", key), request);
    }
    return request;
}

static void add_request(demand_t *d, requests_t *requests, request_t *request) {
    for (size_t i = 0; i < requests->count; i++) {
        if (requests->at[i] == request) {
            return;
        }
    }
    LIST_ADD(d->c->arena, *requests, request);
}

static void add_part(demand_t *d, requests_t *requests, const part_t *part, uint8_t importance) {
    const bool is_icon = part->kind == PART_GLYPH;
    const spelling_t spelt =
        is_icon || part->kind == PART_CHARACTER ? spell_part(d->c->l, part) : (spelling_t){0};
    for (const font_cell_t *cell = spelt.cells; cell < spelt.cells + spelt.count; cell++) {
        if (cell->glyph != NULL) {
            const request_t like = {.character = cell->glyph->code_point,
                                    .fallback = cell->code,
                                    .importance = is_icon ? FASCIA_IMPORTANCE_ICON : importance};
            add_request(d, requests, request_for(d, cell->glyph->rows, like));
        }
    }
}

static void add_text(demand_t *d, requests_t *requests, const text_t *text) {
    for (size_t i = 0; text != NULL && i < text->phrases[d->c->language].parts.count; i++) {
        add_part(d, requests, &text->phrases[d->c->language].parts.at[i], FASCIA_IMPORTANCE_LETTER);
    }
}

static void add_character(demand_t *d, requests_t *requests, uint32_t character) {
    add_part(d, requests, &(part_t){.character = character}, FASCIA_IMPORTANCE_LETTER);
}

static void add_characters(demand_t *d, requests_t *requests, const characters_t *characters,
                           const char *utf8) {
    for (size_t i = 0; i < characters->count; i++) {
        add_character(d, requests, characters->at[i]);
    }
    while (utf8 != NULL && *utf8 != '\0') {
        add_character(d, requests, fascia_utf8_next(&utf8));
    }
}

static void add_charset(demand_t *d, glyph_group_t *group, const characters_t *charset) {
    const size_t before = group->all.count;
    add_characters(d, &group->all, charset, NULL);
    if (group->all.count > before) {
        group->fallback_note = "letters of a text's 'charset' become plain ones";
        group->importance = FASCIA_IMPORTANCE_LETTER;
    }
    if (d->counts_every_request) {
        add_characters(d, &group->all, &d->c->model->characters, NULL);
        for (uint32_t ascii = ' '; ascii <= '~'; ascii++) {
            add_character(d, &group->all, ascii);
        }
        group->open_ended |= charset->count > 0; /* a charset brings punctuation with it */
    }
}

static void add_entries(demand_t *d, glyph_group_t *group, const page_t *list) {
    add_charset(d, group, &list->charset);
    for (size_t i = 0; i < list->samples.count; i++) {
        add_characters(d, &group->all, &(characters_t){0}, list->samples.at[i]);
    }
}

static void add_option(demand_t *d, glyph_group_t *group, requests_t option) {
    for (size_t i = 0; i < option.count; i++) {
        add_request(d, &group->all, option.at[i]);
    }
    LIST_ADD(d->c->arena, group->options, option);
}

static void add_labels(demand_t *d, glyph_group_t *group, const text_t *const *labels,
                       size_t count) {
    for (size_t i = 0; i < count; i++) {
        requests_t option = {0};
        add_text(d, &option, labels[i]);
        add_option(d, group, option);
    }
}

static void add_group(demand_t *d, area_t *area, glyph_group_t *group) {
    if (group->all.count > 0 || group->open_ended) {
        LIST_ADD(d->c->arena, area->groups, group);
    }
}

/* Text that is set at run time counts with the characters that the YAML says it can hold. */
static void fill_group(demand_t *d, glyph_group_t *group, value_ref_t ref) {
    const value_t *value = ref.value;
    if (value->type->is_text) {
        group->at_once = value->length;
        add_charset(d, group, &value->charset);
        add_characters(d, &group->all, value->edited ? &value->alphabet : &(characters_t){0},
                       value->initial_text);
        for (size_t i = 0; i < value->spec->defaults_count; i++) {
            add_characters(d, &group->all, &(characters_t){0}, value->spec->defaults[i]);
        }
        for (size_t i = 0; i < d->lists.count; i++) {
            if (d->lists.at[i]->value.value == value) {
                add_entries(d, group, d->lists.at[i]);
            }
        }
    } else if (value->options.count == 0) {
        const texts_t words = value_words(d->c->arena, value, value->format);
        add_labels(d, group, words.at, words.count);
    } else {
        group->picked_by = ref;
        add_labels(d, group, value->labels.at, value->labels.count);
    }
}

/* One value shows the same wherever it stands, unless that is the draft of an edit. */
static void add_value(demand_t *d, area_t *area, const placeholder_t *shown, bool is_draft) {
    const value_ref_t ref = shown->ref;
    if (ref.value->type->is_decimal && ref.value->specials.count + ref.value->units.count == 0) {
        add_text(d, &area->always, shown->format.bare ? NULL : ref.value->unit);
        return;
    }
    if (ref.value == d->c->model->language && !is_draft) {
        add_text(d, &area->always, ref.value->labels.at[d->c->language]);
        return;
    }
    const char *key =
        arena_format(d->c->arena, "%s %d %d %d", ref.value->id, ref.fixed, ref.element, is_draft);
    glyph_group_t *group = names_find(&d->groups, key);
    if (group == NULL) {
        group = ARENA_NEW(d->c->arena, glyph_group_t, 1);
        fill_group(d, group, ref);
        (void)names_add(d->c->arena, &d->groups, key, group);
    }
    add_group(d, area, group);
}

static void add_values(demand_t *d, area_t *area, const phrase_t *phrase) {
    for (size_t i = 0; i < phrase->parts.count; i++) {
        if (phrase->parts.at[i].kind == PART_VALUE) {
            add_value(d, area, phrase->parts.at[i].placeholder, false);
        }
    }
}

void area_add_phrase(demand_t *d, area_t *area, const phrase_t *phrase) {
    for (size_t i = 0; i < phrase->parts.count; i++) {
        add_part(d, &area->always, &phrase->parts.at[i], FASCIA_IMPORTANCE_LETTER);
    }
    add_values(d, area, phrase);
}

area_t area_of_mark(demand_t *d, part_t mark) {
    area_t area = {0};
    add_part(d, &area.always, &mark, FASCIA_IMPORTANCE_MARK);
    return area;
}

static void add_chosen_mark(demand_t *d, area_t *area, const menu_style_t *style,
                            fascia_mark_t mark) {
    if (style->marks[mark] != NULL) {
        add_part(d, &area->always, style->marks[mark], FASCIA_IMPORTANCE_ICON);
    }
}

static void add_editor(demand_t *d, area_t *area, const menu_style_t *style, value_ref_t ref) {
    const value_t *value = ref.value;
    add_value(d, area, &(placeholder_t){.ref = ref}, true);
    add_chosen_mark(d, area, style, FASCIA_MARK_OPENING);
    add_chosen_mark(d, area, style, FASCIA_MARK_CLOSING);
    if (value->type->is_text) {
        glyph_group_t *tools = ARENA_NEW(d->c->arena, glyph_group_t, 1);
        add_labels(d, tools, value->tools, sizeof value->tools / sizeof(const text_t *));
        add_group(d, area, tools);
    }
}

area_t area_of_item(demand_t *d, const page_t *menu, const item_t *item) {
    area_t area = {.condition = item->visible_if};
    area_add_phrase(d, &area, row_fit(d->c->l, item, d->c->language).label);
    add_chosen_mark(d, &area, &menu->style, FASCIA_MARK_CURSOR);
    if (menu->style.two_line && !item->label_above && menu->title != NULL) {
        area_add_phrase(d, &area, &menu->title->phrases[d->c->language]);
    }
    if (item->opens) {
        add_chosen_mark(d, &area, &menu->style, FASCIA_MARK_SUBMENU);
    }
    if (item->editable) {
        add_editor(d, &area, &menu->style, item->value);
    } else if (item->value.value != NULL) {
        add_value(d, &area, &(placeholder_t){.ref = item->value}, false);
    }
    for (size_t i = 0; item_slides(d->c->l, item) && i < sizeof slider_cells / sizeof *slider_cells;
         i++) {
        add_part(d, &area.always, &(part_t){.character = slider_cells[i]}, FASCIA_IMPORTANCE_BAR);
    }
    return area;
}

static area_t area_of_turns(demand_t *d, const widget_t *widget) {
    area_t *turns = ARENA_NEW(d->c->arena, area_t, widget->turns.count);
    for (size_t i = 0; i < widget->turns.count; i++) {
        area_add_phrase(d, &turns[i], &widget->turns.at[i]->phrases[d->c->language]);
    }
    return area_of_any(d, turns, widget->turns.count, 1);
}

/* Each stretch that the widget can show, round the end too, with its values at their narrowest. */
static void add_scrolling(demand_t *d, area_t *area, const phrase_t *phrase, int width) {
    glyph_group_t *stretches = ARENA_NEW(d->c->arena, glyph_group_t, 1);
    const size_t count = phrase->parts.count;
    for (size_t start = 0; start < count; start++) {
        requests_t stretch = {0};
        add_part(d, &stretch, &phrase->parts.at[start], FASCIA_IMPORTANCE_LETTER);
        for (size_t i = 1, cells = 1; stretch.count > 0 && i < count && cells < (size_t)width;
             i++) {
            const part_t *part = &phrase->parts.at[(start + i) % count];
            add_part(d, &stretch, part, FASCIA_IMPORTANCE_LETTER);
            cells += part->kind != PART_VALUE;
        }
        if (stretch.count > 0) {
            add_option(d, stretches, stretch);
        }
    }
    add_group(d, area, stretches);
    add_values(d, area, phrase);
}

static void add_own_shapes(demand_t *d, area_t *area, const widget_t *widget) {
    const glyph_demand_t own = widget->type->demand(d->c->l, widget);
    glyph_group_t *shapes = ARENA_NEW(d->c->arena, glyph_group_t, 1);
    *shapes = (glyph_group_t){.at_once = own.most_at_once,
                              .counts_block = own.counts_block,
                              .open_ended = own.open_ended,
                              .fallback_note = own.fallback_note,
                              .importance = FASCIA_IMPORTANCE_BAR};
    for (size_t i = 0; i < own.glyphs.count; i++) {
        const fascia_bitmap_t *glyph = &own.glyphs.at[i];
        shapes->importance = glyph->importance & (uint8_t)~FASCIA_GLYPH_ANIMATED;
        const request_t like = {.fallback = glyph->fallback, .importance = shapes->importance};
        add_request(d, &shapes->all, request_for(d, glyph->rows, like));
    }
    add_group(d, area, shapes);
    area->level = widget->value;
}

static void add_indicator(demand_t *d, area_t *area, const indicator_t *indicator) {
    glyph_group_t *levels = ARENA_NEW(d->c->arena, glyph_group_t, 1);
    levels->at_once = 1;
    for (size_t i = 0; i < indicator->levels.count; i++) {
        add_part(d, &levels->all, &(part_t){.kind = PART_GLYPH, .glyph = indicator->levels.at[i]},
                 0);
    }
    add_group(d, area, levels);
    if (indicator->levels.count == 0) {
        add_part(d, &area->always, &(part_t){.kind = PART_GLYPH, .glyph = indicator->glyph}, 0);
    }
}

area_t area_of_widget(demand_t *d, const widget_t *widget) {
    area_t area = {.row = widget->region.row, .condition = widget->visible_if};
    const phrase_t *phrase = widget->text != NULL ? &widget->text->phrases[d->c->language] : NULL;
    if (widget->region.width == 0) {
        return area;
    }
    if (widget->type->demand != NULL) {
        add_own_shapes(d, &area, widget);
    } else if (widget->edits) {
        add_chosen_mark(d, &area, &d->c->model->menu_style, FASCIA_MARK_CURSOR);
        add_editor(d, &area, &d->c->model->menu_style, widget->value);
    } else if (widget->turns.count > 0) {
        add_group(d, &area, area_of_turns(d, widget).groups.at[0]);
    } else if (widget->indicator != NULL) {
        add_indicator(d, &area, widget->indicator);
    } else if (phrase != NULL && widget->type->scrolls &&
               phrase->parts.count > (size_t)widget->region.width) {
        add_scrolling(d, &area, phrase, widget->region.width);
    } else if (phrase != NULL) {
        area_add_phrase(d, &area, phrase);
    }
    return area;
}

area_t area_of_entries(demand_t *d, const page_t *list, int rows) {
    area_t area = {.row = page_shows_title(d->c->l, list)};
    glyph_group_t *entries = ARENA_NEW(d->c->arena, glyph_group_t, 1);
    entries->at_once = (size_t)rows * d->c->model->panel.columns;
    add_entries(d, entries, list);
    add_chosen_mark(d, &area, &d->c->model->menu_style, FASCIA_MARK_CURSOR);
    add_group(d, &area, entries);
    return area;
}
