/* The `languages` key, and the value that picks one. */
#include "layouts/compiler/model/builder.h"

enum { MAX_LANGUAGES = 64 };

/* pt-BR is the option pt_BR. */
static const char *option_for(builder_t *b, const char *id, location_t place) {
    char *option = arena_format(b->arena, "%s", id);
    for (char *c = option; *c != '\0'; c++) {
        *c = (char)(*c == '-' || *c == '@' ? '_' : *c);
    }
    return located_copy(b->arena, option, place);
}

static void add_language(builder_t *b, const spec_language_t *spec) {
    const bool is_source = b->model->languages.count == 0;
    language_t language = {.id = spec->id, .place = location_of(spec->id)};
    if (is_source && spec->po != NULL) {
        report_error(b->report, location_of_key(spec->po),
                     "the first language is the one that the YAML is written in, and has no 'po'");
    } else if (!is_source && spec->po == NULL) {
        report_error(b->report, spec->place, "the language '%s' needs 'po', its gettext file",
                     spec->id);
    } else if (!is_source && !b->options->untranslated && !b->options->alone) {
        const char *path = file_beside(b, spec->po);
        LIST_ADD(b->arena, *b->paths, path);
        language.po = po_read(b->report, path, location_of(spec->po));
    }
    LIST_ADD(b->arena, b->model->languages, language);
}

void languages_build(builder_t *b) {
    const spec_file_t *spec = b->model->spec;
    for (uint32_t i = 0; i < spec->languages_count && i < MAX_LANGUAGES; i++) {
        add_language(b, &spec->languages[i]);
    }
    if (spec->languages_count > MAX_LANGUAGES) {
        report_error(b->report, spec->languages[MAX_LANGUAGES].place,
                     "a UI has at most %d languages", MAX_LANGUAGES);
    }
    if (spec->languages_count == 0) {
        LIST_ADD(b->arena, b->model->languages, (language_t){.id = ""});
        if (b->options->language != NULL) {
            report_error(b->report, spec->place,
                         "there is no language '%s': the UI has no 'languages'",
                         b->options->language);
        }
    }
}

void language_value_fill(builder_t *b, value_t *value) {
    model_t *model = b->model;
    if (model->spec->languages_count == 0 || model->language != NULL) {
        report_error(b->report, value->place, "%s",
                     model->language != NULL ? "only one value can have the type 'language'"
                                             : "a value of the type 'language' needs 'languages'");
        value->broken = true;
        return;
    }
    model->language = value;
    for (size_t i = 0; i < model->languages.count; i++) {
        const spec_language_t *spec = &model->spec->languages[i];
        const text_t *label =
            text_build(b, spec->label != NULL ? spec->label : spec->id, NULL, TEXT_UNTRANSLATED);
        LIST_ADD(b->arena, value->options, option_for(b, spec->id, location_of(spec->id)));
        LIST_ADD(b->arena, value->labels, label);
    }
}
