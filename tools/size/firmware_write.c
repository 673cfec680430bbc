#include "layouts/compiler/emit/emit.h"
#include "tools/output/memory_stream.h"
#include "tools/size/firmware.h"

#include <string.h>

/* Every argument and result is volatile, so that the C compiler drops no call. */
static void write_call(const char *declaration, FILE *out) {
    const char *parameters = strchr(declaration, '(');
    const char *name = parameters;
    while (name[-1] != ' ' && name[-1] != '*') {
        name--;
    }
    const bool has_result = strncmp(declaration, "void ", strlen("void ")) != 0;
    fprintf(out, "%s%.*s(&ui", has_result ? "number = (intptr_t)" : "", (int)(parameters - name),
            name);
    for (const char *comma = parameters; (comma = strchr(comma + 1, ',')) != NULL;) {
        fputs(comma[1 + strcspn(comma + 1, "*,")] == '*' ? ", pointer" : ", number", out);
    }
    fputs(");\n", out);
}

/* Returns whether the UI has that function. */
static bool write_call_of(const lower_t *l, const char *verb, FILE *out) {
    const char *name = arena_format(l->arena, "%s_%s(", l->model->name, verb);
    for (size_t i = 0; i < l->api->sections[API_RUNNING].count; i++) {
        const api_entry_t *entry = &l->api->sections[API_RUNNING].at[i];
        if (entry->body != NULL && strstr(entry->declaration, name) != NULL) {
            write_call(entry->declaration, out);
            return true;
        }
    }
    return false;
}

/* An EEPROM. As the storage is const, the code for flash is left out. Its section keeps it
 * from counting as RAM on an AVR. */
static void write_load(const char *name, FILE *out) {
    fprintf(out,
            "fascia_status_t eeprom_read(void *, uint32_t, uint8_t *, uint8_t);\n"
            "fascia_status_t eeprom_write(void *, uint32_t, const uint8_t *, uint8_t);\n"
            "static const fascia_storage_t storage __attribute__((section(\".progmem\"))) = {\n"
            ".read = eeprom_read, .write = eeprom_write, .size = 0x8000};\n"
            "number = %s_load(&ui, &storage);\n",
            name);
}

static void write_main(const lower_t *l, FILE *out) {
    const char *name = l->model->name;
    fprintf(
        out,
        "#include \"%s_ui.h\"\nextern void *volatile pointer;\nextern volatile int32_t number;\n"
        "static %s_t ui;\nint main(void) {\n",
        name, name);
    (void)write_call_of(l, "init", out);
    if (l->root->settings != NULL) {
        write_load(name, out);
    }
    (void)write_call_of(l, "modbus_start", out);
    fputs("for (;;) {\n", out);
    for (size_t i = 0; i < l->api->sections[API_VALUES].count; i++) {
        const api_entry_t *entry = &l->api->sections[API_VALUES].at[i];
        if (entry->body != NULL) {
            write_call(entry->declaration, out);
        }
    }
    if (!write_call_of(l, "input", out)) {
        (void)write_call_of(l, "post", out);
    }
    static const char *const serial_calls[] = {"console_receive", "console_transmit",
                                               "modbus_receive", "modbus_transmit"};
    for (size_t i = 0; i < sizeof serial_calls / sizeof *serial_calls; i++) {
        (void)write_call_of(l, serial_calls[i], out);
    }
    if (!remote_is_served(&l->model->remote)) { /* so the application has a protocol of its own */
        (void)write_call_of(l, "remote_find", out);
        (void)write_call_of(l, "remote_read", out);
        (void)write_call_of(l, "remote_write", out);
    }
    (void)write_call_of(l, "poll", out);
    fputs("}\n}\n", out);
}

/* Never linked: the size of each symbol is that of a member. */
static void write_members(const lower_t *l, FILE *out) {
    fprintf(out,
            "#include \"%s_ui.h\"\n"
            "#define MEMBER(name) char name[sizeof(((%s_t *)0)->name)] = {0};\nMEMBER(core)\n%s",
            l->model->name, l->model->name, l->value_bytes > 0 ? "MEMBER(values)\n" : "");
    for (size_t i = 0; i < l->out->members.count; i++) {
        fprintf(out, "MEMBER(%s)\n", l->out->members.at[i].name);
    }
}

/* Returns the text, or NULL after an error. */
static const char *put_written(const firmware_t *firmware, const char *name,
                               void (*write)(const lower_t *l, FILE *out)) {
    memory_stream_t stream;
    write(firmware->lowered, memory_stream_open(&stream));
    const char *text = memory_stream_close(&stream, firmware->lowered->arena);
    return scratch_put(firmware->scratch, name, text, stream.length) ? text : NULL;
}

/* A header's inline functions, like the accessors, count for whoever calls them. */
static void note_origins(firmware_t *firmware, const char *source) {
    arena_t *arena = firmware->lowered->arena;
    const char *origin = NULL;
    LIST_ADD(arena, firmware->origins, NULL); /* lines count from 1 */
    for (const char *line = source; *line != '\0'; line = strchr(line, '\n') + 1) {
        if (strncmp(line, EMIT_FILE_MARK, strlen(EMIT_FILE_MARK)) == 0) {
            const char *name = line + strlen(EMIT_FILE_MARK);
            const size_t length = strcspn(name, " ");
            origin =
                strncmp(name + length - 2, ".h", 2) != 0 ? arena_copy(arena, name, length) : NULL;
        }
        LIST_ADD(arena, firmware->origins, origin);
    }
}

bool firmware_write(firmware_t *firmware) {
    const lower_t *l = firmware->lowered;
    if (!scratch_put_headers(firmware->scratch)) {
        return false;
    }
    const char *source = put_written(firmware, "ui.c", emit_source);
    if (source != NULL) {
        note_origins(firmware, source);
    }
    return source != NULL &&
           put_written(firmware, arena_format(l->arena, "%s_ui.h", l->model->name), emit_header) &&
           put_written(firmware, "main.c", write_main) &&
           put_written(firmware, "members.c", write_members);
}
