/* What a model's texts and conditions come to, with the values of a running UI. Texts are UTF-8
 * without their spaces. */
#ifndef TESTS_CHECK_MEANING_H
#define TESTS_CHECK_MEANING_H

#include "layouts/compiler/lower/host.h"

typedef struct {
    arena_t *arena;
    const model_t *model;
    fascia_ui_t *ui;
} meaning_t;

const char *meaning_append(const meaning_t *m, const char *text, uint32_t character);
const char *meaning_of_text(const meaning_t *m, const text_t *text);
const char *meaning_of_value(const meaning_t *m, const placeholder_t *placeholder);
bool meaning_holds(const meaning_t *m, const condition_t *condition);

#endif
