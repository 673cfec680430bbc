/* Settings that show as a word. */
#include "layouts/compiler/model/builder.h"

enum { MAX_SPECIALS = 64 };

SCHEMA_TABLE(spec_special, SPECIAL_KEYS)

void specials_read(builder_t *b, value_t *value) {
    const spec_value_t *spec = value->spec;
    if (spec->special_count > MAX_SPECIALS) {
        report_error(b->report, location_of_collection(spec->special),
                     "a value has at most %d special settings; use a choice", MAX_SPECIALS);
        return;
    }
    for (size_t i = 0; i < spec->special_count; i++) {
        const char *written = spec->special[i].value;
        special_t special = {.label = text_build(b, spec->special[i].label, spec->context, 0)};
        if (!value_setting(b->report, value, location_of(written), written, &special.number)) {
            continue;
        }
        if (value_special_label(value, special.number) != NULL) {
            report_error(b->report, location_of(written), "%s already has a label; remove one",
                         written);
        }
        LIST_ADD(b->arena, value->specials, special);
    }
}

texts_t value_words(arena_t *arena, const value_t *value, format_t format) {
    texts_t words = {0};
    for (size_t i = 0; !format.bare && i <= value->units.count; i++) {
        const value_t *view = i < value->units.count ? value->units.at[i].view : value;
        const text_t *const suffixes[] = {view->unit, view->noon_labels[0], view->noon_labels[1]};
        for (size_t k = 0; k < sizeof suffixes / sizeof(const text_t *); k++) {
            if (suffixes[k] != NULL) {
                LIST_ADD(arena, words, suffixes[k]);
            }
        }
    }
    for (size_t i = 0; !format.numeral && i < value->specials.count; i++) {
        LIST_ADD(arena, words, value->specials.at[i].label);
    }
    return words;
}
