/* A UI as every part of the runtime sees it: its state, and the table that all others hang from. */
#ifndef CORE_TABLES_ROOT_H
#define CORE_TABLES_ROOT_H

#include "core/tables/table.h"

#include <fascia/internal/display.h>
#include <fascia/internal/state.h>

FASCIA_DECLARE_TABLE(root)
FASCIA_DECLARE_TABLE(page)
FASCIA_DECLARE_TABLE(value)

#ifdef FASCIA_GENERATED
#define fascia_root(ui) ((void)(ui), (fascia_root_ref_t)FASCIA_ROOT_ROW)
#else
typedef struct {
    FASCIA_NAV_ENTRY_MEMBERS(fascia_page_ref_t, fascia_index_t)
} fascia_nav_entry_t;

typedef struct {
    FASCIA_UI_MEMBERS(fascia_nav_entry_t, fascia_value_ref_t, fascia_number_t)
    fascia_root_ref_t root;
} fascia_ui_t;

#define fascia_root(ui) ((ui)->root)
#endif

typedef void fascia_hook_t(fascia_ui_t *ui);

FASCIA_TABLE(root, (LINK, page, home),
             (BYTES, uint8_t, defaults), /* an image of the values, less its last zeros */
             (NUMBER, uint16_t, default_bytes),
             (LINK, glyph, glyphs),             /* that texts name by number */
             (LINK, reference, references),     /* likewise */
             (NUMBER, bool, has_long_operands), /* some text names one beyond the first 239 */
             (BYTES, uint8_t, moved_marks),     /* for fascia_rom_mark: pairs of codes, then 0 */
             (NUMBER, bool, has_languages), (NUMBER, uint16_t, language_at), /* among the values */
             (LINK, link, services), /* in the order in which they see events */
             (NUMBER, uint16_t, service_count), (LINK, service, alerts), (LINK, service, idle),
             (LINK, service, settings), (LINK, registry, registry), (LINK, input, input),
             (NUMBER, bool, has_further_keys),
             (OFFSET, uint16_t, typing_offset),     /* 0 if the panel has no digits */
             (FUNCTION, fascia_hook_t, before_set), /* comes before the application sets anything */
             (OFFSET, uint16_t, stack_offset),
             (NUMBER, uint8_t, deepest),        /* the entries of the stack, less the spare one */
             (OFFSET, uint16_t, pacing_offset), /* 0 if a frame is always quick */
             (OFFSET, uint16_t, noted_page_offset), /* with pacing */
             (OFFSET, uint16_t, field_offset),      /* 0 if no editor has fields */
             (OFFSET, uint16_t, clock_offset),
             (OFFSET, uint16_t, page_time_offset), /* 0 if nothing counts from then */
             (OFFSET, uint16_t,
              restarts_offset),               /* a uint8_t that counts events and new texts, or 0 */
             (OFFSET, uint16_t, wake_offset), /* a uint32_t: when an idle UI next has work */
             (NUMBER, bool, animates), (NUMBER, bool, follows_edits))

enum {
    FASCIA_EFFECT_REDRAW = 1,
    FASCIA_EFFECT_SAVE = 2,     /* a persistent value changed */
    FASCIA_EFFECT_NEW_TEXT = 4, /* scrolling starts again */
    FASCIA_EFFECT_WAKE = 8,     /* the application wants to be seen */
    FASCIA_EFFECT_REFUSED = 16, /* the rest of the command is dropped */
};

/* Also ends an idle UI's sleep. */
FASCIA_INLINE void fascia_ui_redraw(fascia_ui_t *ui) {
    ui->effects |= FASCIA_EFFECT_REDRAW;
}

FASCIA_INLINE void fascia_ui_clear_effects(fascia_ui_t *ui, uint8_t effects) {
    ui->effects &= (uint8_t)~effects;
}

FASCIA_INLINE void *fascia_ui_state(fascia_ui_t *ui, uint16_t offset) {
    return (uint8_t *)ui + offset;
}

/* The same, for a struct of which a function uses several members. */
FASCIA_INLINE void *fascia_ui_struct(fascia_ui_t *ui, uint16_t offset) {
    void *state = fascia_ui_state(ui, offset);
    FASCIA_HOLD_IN_REGISTER(state);
    return state;
}

FASCIA_INLINE uint8_t *fascia_ui_values(fascia_ui_t *ui) {
    return (uint8_t *)(ui + 1);
}

/* The part of the draft that the keys change. */
FASCIA_INLINE uint8_t *fascia_edited_field(fascia_ui_t *ui) {
    return fascia_ui_state(ui, fascia_root_field_offset(fascia_root(ui)));
}

FASCIA_INLINE uint8_t fascia_ui_rows(const fascia_ui_t *ui) {
    return fascia_rows(&ui->display);
}

FASCIA_INLINE uint8_t fascia_ui_columns(const fascia_ui_t *ui) {
    return fascia_columns(&ui->display);
}

#endif
