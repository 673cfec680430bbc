/* The `menu_style` key. */
#include "layouts/compiler/model/builder.h"

static bool takes_one_cell(const builder_t *b, const part_t *part) {
    font_cell_t cells[FONT_LONGEST_SPELLING];
    bool exact;
    const uint32_t character = part->character;
    return part->kind == PART_GLYPH || !b->panel_known ||
           ((character < FASCIA_FIRST_ACCENT || character > FASCIA_LAST_ACCENT) &&
            font_spell(b->model->panel.rom, character, cells, &exact) == 1);
}

/* An empty text gives blanks. */
static void read_marks(builder_t *b, const char *scalar, const part_t **marks, size_t count) {
    static const part_t blank = {.character = ' '};
    if (scalar == NULL) {
        return;
    }
    const size_t errors = report_errors(b->report);
    const phrase_t *phrase = &text_build(b, scalar, NULL, TEXT_UNTRANSLATED)->phrases[0];
    bool fits = phrase->parts.count == 0 || phrase->parts.count == count;
    for (size_t i = 0; fits && i < count; i++) {
        marks[i] = phrase->parts.count > 0 ? &phrase->parts.at[i] : &blank;
        fits = takes_one_cell(b, marks[i]);
    }
    if (!fits && report_errors(b->report) == errors) {
        report_error(b->report, location_of(scalar), "%s, or \"\" for none",
                     count == 1 ? "a mark takes one cell: write one character or {:glyph}"
                                : "the brackets take one cell each: write two, as in \"<>\"");
    }
}

menu_style_t menu_style_build(builder_t *b, const spec_menu_style_t *spec,
                              const menu_style_t *inherited) {
    menu_style_t style = *inherited;
    if (spec == NULL) {
        return style;
    }
    style.two_line = key_word(b, spec->layout, "layout", menu_layout_names, style.two_line) == 1 &&
                     b->model->panel.rows > 1;
    read_marks(b, spec->cursor, &style.marks[FASCIA_MARK_CURSOR], 1);
    read_marks(b, spec->submenu, &style.marks[FASCIA_MARK_SUBMENU], 1);
    read_marks(b, spec->more_above, &style.marks[FASCIA_MARK_ABOVE], 1);
    read_marks(b, spec->more_below, &style.marks[FASCIA_MARK_BELOW], 1);
    read_marks(b, spec->brackets, &style.marks[FASCIA_MARK_OPENING], 2);
    return style;
}
