#include "layouts/compiler/emit/emit.h"
#include "layouts/compiler/emit/packing.h"

#include <string.h>

static void emit_lines(FILE *out, int indent, const char *lines) {
    while (lines != NULL && *lines != '\0') {
        const int length = (int)strcspn(lines, "\n");
        fprintf(out, "%*s%.*s\n", indent, "", length, lines);
        lines += length + (lines[length] != '\0');
    }
}

static void emit_dispatcher(const lower_t *l, const dispatcher_t *dispatcher, FILE *out) {
    fprintf(out, "\nFASCIA_PRIVATE %s {\n    %s_t *ui = (%s_t *)core;\n", dispatcher->signature,
            l->model->name, l->model->name);
    emit_lines(out, 4, dispatcher->before);
    fputs("    switch (which) {\n", out);
    for (size_t i = 0; i < dispatcher->cases.count; i++) {
        fprintf(out, "    case %zu:\n", i);
        emit_lines(out, 8, dispatcher->cases.at[i]);
    }
    fputs("    default:\n        break;\n    }\n", out);
    emit_lines(out, 4, dispatcher->after);
    fputs("}\n", out);
}

/* The runtime includes <stdatomic.h>, whose atomic_init is also the name of a UI's function. */
static bool runtime_may_have(const char *name) {
    static const char standard[] = "atomic_";
    return strncmp(name, standard, strlen(standard)) == 0 || runtime_mentions(name);
}

/* A name that the header makes from the UI's may be one that the runtime has for itself. */
static void rename_clashes(const lower_t *l, bool begin, FILE *out) {
    const char *prefix = arena_format(l->arena, "%s_", l->model->name);
    if (!runtime_mentions(prefix) && !runtime_mentions(arena_upper_case(l->arena, prefix))) {
        return;
    }
    for (size_t i = 0; i < l->api->names.all.count; i++) {
        const char *name = l->api->names.all.at[i];
        if (runtime_may_have(name)) {
            fprintf(out, "#undef %s\n", name);
            if (begin) {
                fprintf(out, "#define %s fascia_own_%s\n", name, name);
            }
        }
    }
}

static void emit_prologue(const lower_t *l, FILE *out) {
    const char *name = l->model->name;
    fprintf(
        out,
        "/* The UI's tables, then the runtime, which the C compiler reduces to what they need,\n"
        " * then the functions of the header. */\n"
        "#define FASCIA_GENERATED\n#include \"%s_ui.h\"\n\n"
        "#include <fascia/internal/flash_reach.h>\n#include <fascia/internal/lcd_config.h>\n\n"
        "typedef %s_t fascia_whole_ui_t;\ntypedef fascia_ui_of_%s_t fascia_ui_t;\n"
        "typedef fascia_nav_entry_of_%s_t fascia_nav_entry_t;\n"
        "#define FASCIA_AT(member) offsetof(fascia_whole_ui_t, member)\n\n",
        name, name, name, name);
}

void emit_source(const lower_t *l, FILE *out) {
    const api_t *api = l->api;
    const packing_t packing = packing_of(l->out);
    emit_notice(l, out);
    emit_prologue(l, out);
    emit_tables(&packing, out);
    for (size_t i = 0; i < api->dispatchers.count; i++) {
        emit_dispatcher(l, api->dispatchers.at[i], out);
    }
    rename_clashes(l, true, out);
    emit_runtime(l, out);
    rename_clashes(l, false, out);
    fprintf(out,
            "\nstatic const FASCIA_FLASH fascia_display_config_t fascia_ui_config = {\n%s\n};\n"
            "FASCIA_CHECK_STATIC_REACH(fascia_ui_config, %zu);\n",
            l->display_text, sizeof l->display);
    for (api_section_t section = 0; section < API_SECTIONS; section++) {
        for (size_t i = 0; i < api->sections[section].count; i++) {
            const api_entry_t *entry = &api->sections[section].at[i];
            if (entry->body != NULL) {
                fprintf(out, "\n%s {\n", entry->declaration);
                emit_lines(out, 4, entry->body);
                fputs("}\n", out);
            }
        }
    }
}
