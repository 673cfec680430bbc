#include "tools/benchmark/marks.h"
#include "tools/benchmark/timeline.h"

#include <string.h>

static void emit_string(const char *text, FILE *out) {
    fputc('"', out);
    for (; *text != '\0'; text++) {
        fprintf(out, "\\%03o", (unsigned char)*text);
    }
    fputc('"', out);
}

static bool is_set(const timeline_step_t *step) {
    return step->line != NULL && step->line->kind == LINE_SET;
}

static void emit_steps(const timeline_t *timeline, FILE *out) {
    fprintf(out, "#define TICK_US UINT32_C(%u000)\n\n", timeline->tick_ms);
    fputs("static const __flash step_t steps[] = {\n", out);
    unsigned set_code = FIRST_SET_CODE;
    for (size_t i = 0; i < timeline->steps.count; i++) {
        const timeline_step_t *step = &timeline->steps.at[i];
        const unsigned event = step->line != NULL ? step->line->event : FASCIA_EVENT_NONE;
        fprintf(out, "    {%u, %u},\n", is_set(step) ? set_code++ : event,
                step->then_ms / timeline->tick_ms);
    }
    fputs("};\n\n", out);
}

static void emit_sets(const timeline_t *timeline, FILE *out) {
    fputs("static inline bool set_value(UI(t) *ui, uint8_t code) {\n    switch (code) {\n", out);
    unsigned code = FIRST_SET_CODE;
    for (size_t i = 0; i < timeline->steps.count; i++) {
        if (!is_set(&timeline->steps.at[i])) {
            continue;
        }
        const script_line_t *line = timeline->steps.at[i].line;
        fprintf(out, "    case %u:\n        UI(set_%s)(ui, ", code++, line->value.value->id);
        if (line->value.value->type->is_text) {
            emit_string(line->text, out);
        } else {
            fprintf(out, "%d", line->number);
        }
        fputs(");\n        return true;\n", out);
    }
    fputs("    default:\n        return false;\n    }\n}\n\n", out);
}

static const page_t *list_called(const model_t *model, const char *declaration, const char *verb) {
    const char *id = strstr(declaration, verb);
    for (size_t i = 0; id != NULL && i < model->pages.count; i++) {
        const page_t *page = model->pages.at[i];
        const char *rest = id + strlen(verb);
        if (page->kind == PAGE_LIST && strcspn(rest, "(") == strlen(page->callback->id) &&
            strncmp(rest, page->callback->id, strlen(page->callback->id)) == 0) {
            return page;
        }
    }
    return NULL;
}

/* A list holds its samples, as in `fascia play`, and every change is accepted. */
static void emit_callback(const model_t *model, const char *declaration, unsigned number,
                          FILE *out) {
    const page_t *counted = list_called(model, declaration, "_on_count_");
    const page_t *named = list_called(model, declaration, "_on_name_");
    fprintf(out, "%s {\n    ", declaration);
    if (counted != NULL) {
        fprintf(out, "return %zu;", counted->samples.count);
    } else if (named != NULL) {
        fputs("static const char *const names[] = {", out);
        for (size_t i = 0; i < named->samples.count; i++) {
            emit_string(named->samples.at[i], out);
            fputs(", ", out);
        }
        fputs("\"\"};\n    return names[index];", out);
    } else if (strncmp(declaration, "bool ", strlen("bool ")) == 0) {
        fputs("return true;", out);
    } else {
        fprintf(out, "GPIOR2 = %u;", number % 256);
    }
    fputs("\n}\n\n", out);
}

void timeline_emit(const timeline_t *timeline, FILE *out) {
    const model_t *model = timeline->lowered->model;
    const api_t *api = timeline->lowered->api;
    fprintf(out, "#include \"%s_ui.h\"\n\n#define UI(name) %s_##name\n", model->name, model->name);
    fputs("#pragma GCC diagnostic ignored \"-Wunused-parameter\"\n", out);
    emit_steps(timeline, out);
    emit_sets(timeline, out);
    for (unsigned i = 0; i < api->sections[API_CALLBACKS].count; i++) {
        emit_callback(model, api->sections[API_CALLBACKS].at[i].declaration, i, out);
    }
}
