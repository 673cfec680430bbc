/* What a UI uses, to decide which character a cell of the glass stands for. */
#include "layouts/compiler/lower/host.h"

static void add_words(const lower_t *lowered, characters_t *words, const phrase_t *phrase) {
    for (size_t i = 0; i < phrase->parts.count; i++) {
        const part_t *part = &phrase->parts.at[i];
        if (part->kind != PART_CHARACTER) {
            LIST_ADD(lowered->arena, *words, ' ');
            continue;
        }
        const spelling_t spelt = spell_part(lowered, part);
        for (size_t cell = 0; cell < spelt.count; cell++) {
            const uint32_t own =
                rom_character(lowered->model->panel.rom, spelt.cells[cell].code, 0);
            LIST_ADD(lowered->arena, *words, spelt.count == 1 || own == 0 ? part->character : own);
        }
    }
    LIST_ADD(lowered->arena, *words, ' ');
}

/* The source language comes first, as the earlier of two words that look alike is printed. */
static characters_t words_of(const lower_t *lowered) {
    const model_t *model = lowered->model;
    characters_t words = {0};
    LIST_ADD(lowered->arena, words, ' ');
    for (size_t language = 0; language < model->languages.count; language++) {
        for (size_t i = 0; i < model->texts.count; i++) {
            add_words(lowered, &words, &model->texts.at[i]->phrases[language]);
        }
    }
    return words;
}

glass_hints_t host_hints(const lower_t *lowered) {
    const model_t *model = lowered->model;
    const characters_t words = words_of(lowered);
    return (glass_hints_t){lowered->shown.at, lowered->shown.count,
                           model->glyphs.at,  model->glyphs.count,
                           words.at,          words.count};
}
