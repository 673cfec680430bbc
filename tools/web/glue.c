/* Joins a UI's generated functions to the names of board/firmware.h. */
#include "tools/web/web.h"

#include <string.h>

static void write_running(const lower_t *l, FILE *out) {
    const char *name = l->model->name;
    const char *capitals = arena_upper_case(l->arena, name);
    const input_t *input = &l->model->input;
    const bool saves = l->settings != NULL;
    fprintf(out, "const char fascia_web_display[] = %s_DISPLAY;\n", capitals);
    fprintf(out, "const uint32_t fascia_web_storage_bytes = %s;\n",
            saves ? arena_format(l->arena, "%s_STORAGE_BYTES", capitals) : "1");
    fprintf(
        out,
        "__attribute__((weak)) void APP(app_start)(APP(t) *ui) {}\n"
        "__attribute__((weak)) void APP(app_step)(APP(t) *ui, uint32_t now_ms) {}\n"
        "void fascia_web_start(const fascia_board_t *board, const fascia_storage_t *storage) {\n"
        "APP(init)(UI, board);\n%sAPP(app_start)(UI);\n}\n"
        "void fascia_web_step(uint32_t now_ms) { APP(app_step)(UI, now_ms); }\n"
        "uint32_t fascia_web_poll(void) { return APP(poll)(UI); }\n"
        "void fascia_web_post(uint8_t event) { APP(post)(UI, (fascia_event_t)event); }\n"
        "void fascia_web_input(uint8_t pins) { %s }\n"
        "uint8_t fascia_web_scan_keypad(uint8_t columns) { return %s; }\n"
        "bool fascia_web_is_saving(void) { return %s; }\n",
        saves ? "APP(load)(UI, storage);\n" : "", input->decode ? "APP(input)(UI, pins);" : "",
        input->decode && input->keypad_rows > 0 ? "APP(scan_keypad)(UI, columns)" : "0",
        saves ? "APP(save_status)(UI) != FASCIA_SAVE_DONE" : "false");
}

/* `setting` is NULL for a getter. */
static void write_access(const model_t *model, const char *declaration, bool of_texts,
                         const char *setting, FILE *out) {
    fprintf(out, "%s {\nswitch (value) {\n", declaration);
    for (size_t i = 0; i < model->values.count; i++) {
        const value_t *value = model->values.at[i];
        if (value->type->is_text == of_texts) {
            fprintf(out, "case %zu: return APP(%s_%s)(UI%s%s);\n", i,
                    setting != NULL ? "set" : "get", value->id,
                    value->index != NULL ? ", index" : "", setting != NULL ? setting : "");
        }
    }
    fprintf(out, "}\n%s}\n", setting != NULL ? "" : "return 0;\n");
}

static void write_values(const model_t *model, FILE *out) {
    write_access(model, "int32_t fascia_web_get(uint32_t value, int32_t index)", false, NULL, out);
    write_access(model, "void fascia_web_set(uint32_t value, int32_t index, int32_t number)", false,
                 ", number", out);
    write_access(model, "const char *fascia_web_get_text(uint32_t value, int32_t index)", true,
                 NULL, out);
    write_access(model, "void fascia_web_set_text(uint32_t value, int32_t index, const char *text)",
                 true, ", text", out);
}

/* The UI calls this in place of the callback. It prints what `fascia play` does, and passes it on.
 */
static void write_report(const char *callback, const char *kind, const char *id, bool has_index,
                         bool has_app, FILE *out) {
    fprintf(out, "void APP(%s%s)(APP(t) *ui%s);\n", callback, id, has_index ? ", uint16_t" : "");
    fprintf(out, "void fascia_web_%s%s(APP(t) *ui%s) {\nprintf(\"%s: %s%s);\n", callback, id,
            has_index ? ", uint16_t index" : "", kind, id, has_index ? " %d\\n\", index" : "\\n\"");
    if (has_app) {
        fprintf(out, "APP(%s%s)(ui%s);\n", callback, id, has_index ? ", index" : "");
    }
    fputs("}\n", out);
}

typedef struct {
    const char *callback, *kind, *id;
} reported_t;

typedef LIST_OF(reported_t) reports_t;

static reports_t reports_of(const lower_t *l) {
    const model_t *model = l->model;
    reports_t reports = {0};
    for (size_t i = 0; i < model->actions.all.count; i++) {
        LIST_ADD(l->arena, reports, (reported_t){"on_", "action", model->actions.all.at[i]});
    }
    for (size_t i = 0; i < model->lists.all.count; i++) {
        LIST_ADD(l->arena, reports, (reported_t){"on_pick_", "pick", model->lists.all.at[i]});
    }
    for (size_t i = 0; i < model->values.count; i++) {
        if (model->values.at[i]->notify) {
            LIST_ADD(l->arena, reports,
                     (reported_t){"on_changed_", "changed", model->values.at[i]->id});
        }
    }
    return reports;
}

static void write_samples(const page_t *list, FILE *out) {
    fprintf(out,
            "uint16_t APP(on_count_%s)(APP(t) *ui) { return %zu; }\n"
            "const char *APP(on_name_%s)(APP(t) *ui, uint16_t index) {\n"
            "static const char *const samples[] = {",
            list->id, list->samples.count, list->id);
    for (size_t i = 0; i < list->samples.count; i++) {
        fputc('"', out);
        for (const char *at = list->samples.at[i]; *at != '\0'; at++) {
            fprintf(out, "\\%03o", (uint8_t)*at);
        }
        fputs("\", ", out);
    }
    fputs("\"\"};\nreturn samples[index];\n}\n", out);
}

/* They do what the preview does. */
static void write_stand_ins(const lower_t *l, FILE *out) {
    const model_t *model = l->model;
    const char *goes_back = arena_format(l->arena, "bool %s_on_back_", model->name);
    for (size_t i = 0; i < l->api->sections[API_CALLBACKS].count; i++) {
        const char *declaration = l->api->sections[API_CALLBACKS].at[i].declaration;
        if (strncmp(declaration, "bool ", strlen("bool ")) == 0) {
            fprintf(out, "%s { return %d; }\n", declaration, !strstr(declaration, goes_back));
        }
    }
    for (size_t i = 0; i < model->lists.all.count; i++) {
        write_samples(names_find(&model->page_names, model->lists.all.at[i]), out);
    }
    for (size_t i = 0; i < model->customs.all.count; i++) {
        fprintf(out,
                "void APP(on_draw_%s)(APP(t) *ui, fascia_canvas_t *canvas) {\n"
                "fascia_canvas_text(canvas, 0, 0, \"%s\");\n}\n",
                model->customs.all.at[i], model->customs.all.at[i]);
    }
}

static void write_glue(const lower_t *l, bool has_app, FILE *out) {
    const char *name = l->model->name;
    const reports_t reports = reports_of(l);
    for (const reported_t *at = reports.at; at < reports.at + reports.count; at++) {
        fprintf(out, "#define %s_%s%s fascia_web_%s%s\n", name, at->callback, at->id, at->callback,
                at->id);
    }
    /* The emulator has a sim_init and others like it, and a UI may have one of their names. */
    fprintf(out, "#define %s_init fascia_web_init\n#include \"%s_ui.c\"\n", name, name);
    for (const reported_t *at = reports.at; at < reports.at + reports.count; at++) {
        fprintf(out, "#undef %s_%s%s\n", name, at->callback, at->id);
    }
    fprintf(out,
            "#include \"tools/web/board/firmware.h\"\n#include <stdio.h>\n"
            "#define APP(rest) %s_##rest\n#define UI (&fascia_web_ui)\n"
            "static APP(t) fascia_web_ui;\n",
            name);
    write_running(l, out);
    write_values(l->model, out);
    for (const reported_t *at = reports.at; at < reports.at + reports.count; at++) {
        write_report(at->callback, at->kind, at->id, strcmp(at->kind, "pick") == 0, has_app, out);
    }
}

void web_write_glue(const lower_t *l, FILE *out) {
    write_glue(l, true, out);
}

void web_write_glue_without_app(const lower_t *l, FILE *out) {
    write_glue(l, false, out);
    write_stand_ins(l, out);
}
