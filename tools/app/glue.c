#include "tools/app/glue.h"

#include "layouts/compiler/emit/emit.h"

#include <string.h>

void app_write_header(const lower_t *l, FILE *out) {
    const char *name = l->model->name;
    emit_header(l, out);
    fprintf(out, "\nvoid %s_app_start(%s_t *ui);\nvoid %s_app_step(%s_t *ui, uint32_t now_ms);\n",
            name, name, name, name);
}

static bool calls(const dispatcher_t *dispatcher, const char *function) {
    const size_t length = strlen(function);
    for (size_t i = 0; i < dispatcher->cases.count; i++) {
        const char *call = dispatcher->cases.at[i];
        call += strncmp(call, "return ", strlen("return ")) == 0 ? strlen("return ") : 0;
        if (strncmp(call, function, length) == 0 && call[length] == '(') {
            return true;
        }
    }
    return false;
}

/* The macro for a callback that a script sees or answers; NULL for any other. */
static const char *scripted_wrapper(const lower_t *l, const char *function) {
    static const char *const wrappers[][2] = {
        {"fascia_dispatch_action(", "ON_ACTION"},   {"fascia_dispatch_change(", "ON_CHANGE"},
        {"fascia_dispatch_changed(", "ON_CHANGED"}, {"fascia_dispatch_count(", "ON_COUNT"},
        {"fascia_dispatch_name(", "ON_NAME"},       {"fascia_dispatch_pick(", "ON_PICK"},
    };
    for (size_t i = 0; i < l->api->dispatchers.count; i++) {
        const dispatcher_t *dispatcher = l->api->dispatchers.at[i];
        for (size_t at = 0; at < sizeof wrappers / sizeof *wrappers; at++) {
            if (strstr(dispatcher->signature, wrappers[at][0]) && calls(dispatcher, function)) {
                return wrappers[at][1];
            }
        }
    }
    return NULL;
}

static void wrap_callback(const lower_t *l, const char *declaration, FILE *out) {
    const char *end = strchr(declaration, '(');
    const char *start = end;
    while (start[-1] != ' ' && start[-1] != '*') {
        start--;
    }
    const char *function = arena_copy(l->arena, start, (size_t)(end - start));
    const char *wrapper = scripted_wrapper(l, function);
    if (wrapper == NULL) {
        wrapper = strncmp(declaration, "void ", strlen("void ")) == 0 ? "RUN" : "ASK";
    }
    fprintf(out, "#define %s(...) FASCIA_APP_%s(%s, __VA_ARGS__)\n", function, wrapper, function);
}

void app_write_glue(const lower_t *l, FILE *out) {
    const char *name = l->model->name;
    fprintf(out,
            "#define FASCIA_GENERATED\n#include \"%s_ui.h\"\n"
            "#include \"tools/app/child/firmware.h\"\n",
            name);
    for (size_t i = 0; i < l->api->sections[API_CALLBACKS].count; i++) {
        wrap_callback(l, l->api->sections[API_CALLBACKS].at[i].declaration, out);
    }
    fprintf(out,
            "#include \"%s_ui.c\"\n#define FASCIA_APP_UI_NAME \"%s\"\n"
            "#define FASCIA_APP_UI(rest) %s_##rest\n#define FASCIA_APP_VALUE_BYTES %zu\n%s"
            "#include \"tools/app/child/calls.h\"\n",
            name, name, name, l->value_bytes,
            l->settings != NULL ? "#define FASCIA_APP_LOADS\n" : "");
}
