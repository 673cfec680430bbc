#include "layouts/compiler/emit/emit.h"
#include "layouts/compiler/emit/packing.h"

#include <string.h>

static void emit_comment(FILE *out, const char *comment) {
    fputs("\n/* ", out);
    for (; *comment != '\0'; comment++) {
        if (*comment == '\n') {
            fputs("\n * ", out);
        } else {
            fputc(*comment, out);
        }
    }
    fputs(" */\n", out);
}

static void emit_section(const api_t *api, api_section_t section, const char *heading, FILE *out) {
    if (heading != NULL && api->sections[section].count > 0) {
        emit_comment(out, heading);
    }
    for (size_t i = 0; i < api->sections[section].count; i++) {
        const api_entry_t *entry = &api->sections[section].at[i];
        if (entry->comment != NULL) {
            emit_comment(out, entry->comment);
        } else if (section == API_TYPES) {
            fputc('\n', out);
        }
        const bool is_function = entry->declaration[0] != '#' &&
                                 entry->declaration[strlen(entry->declaration) - 1] == ')';
        fprintf(out, "%s%s\n", entry->declaration, is_function ? ";" : "");
    }
}

static const char *member_type(const lower_t *l, const packing_t *packing, const char *type) {
    if (strcmp(type, "fascia_nav_entry_t") == 0) {
        return arena_format(l->arena, "fascia_nav_entry_of_%s_t", l->model->name);
    }
    const char *packed = packed_type(packing, type);
    return packed != NULL ? packed : type;
}

static void emit_struct(const lower_t *l, FILE *out) {
    const packing_t packing = packing_of(l->out);
    const char *entry = member_type(l, &packing, "fascia_nav_entry_t");
    const char *page = packed_type(&packing, "fascia_page_ref_t");
    fprintf(out,
            "\ntypedef struct {\n    FASCIA_NAV_ENTRY_MEMBERS(%s, %s)\n} %s;\n\n"
            "typedef struct {\n    FASCIA_UI_MEMBERS(%s, %s, %s)\n} fascia_ui_of_%s_t;\n",
            page, packed_type(&packing, "fascia_index_t"), entry, entry,
            packed_type(&packing, "fascia_value_ref_t"), packed_type(&packing, "fascia_number_t"),
            l->model->name);
    fprintf(out,
            "\n/* All the RAM that the UI needs. The members are private. */\ntypedef struct {\n"
            "    fascia_ui_of_%s_t core;\n",
            l->model->name);
    if (l->value_bytes > 0) {
        fprintf(out, "    uint8_t values[%zu];\n", l->value_bytes);
    }
    for (size_t i = 0; i < l->out->members.count; i++) {
        const member_t *member = &l->out->members.at[i];
        fprintf(out, "    %s %s", member_type(l, &packing, member->type), member->name);
        if (member->count > 0) {
            fprintf(out, "[%zu]", member->count);
        }
        fputs(";\n", out);
    }
    fprintf(out, "} %s_t;\n", l->model->name);
}

void emit_header(const lower_t *l, FILE *out) {
    const char *name = l->model->name;
    emit_notice(l, out);
    fprintf(
        out,
        "#ifndef FASCIA_UI_%s_H\n#define FASCIA_UI_%s_H\n\n#include <fascia/internal/state.h>\n",
        name, name);
    for (size_t i = 0; i < l->api->includes.count; i++) {
        fprintf(out, "#include <%s>\n", l->api->includes.at[i]);
    }
    fprintf(out,
            "\n#if FASCIA_TABLE_VERSION != %d\n"
            "#error \"%s_ui.h is for another release of the Fascia runtime: run fascia compile "
            "again\"\n"
            "#endif\n\n#ifdef __cplusplus\nextern \"C\" {\n#endif\n",
            FASCIA_TABLE_VERSION, name);
    emit_section(l->api, API_TYPES, NULL, out);
    emit_struct(l, out);
    emit_section(l->api, API_RUNNING,
                 "No call here may be made from an interrupt, unless it says so.", out);
    emit_section(l->api, API_VALUES,
                 "Values. A setter keeps to the range, and leaves an edit under way alone.", out);
    emit_section(l->api, API_PAGES, "Pages and toasts. A change of page cancels an edit under way.",
                 out);
    emit_section(l->api, API_CALLBACKS, "The application defines the rest. A poll call makes them.",
                 out);
    fputs("\n#ifdef __cplusplus\n}\n#endif\n\n#endif\n", out);
}
