#include "layouts/compiler/emit/template.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <utf8proc.h>

typedef struct {
    const text_t *text;
    LIST_OF(po_reference_t) references;
    int room; /* the least that a menu gives it, or INT_MAX */
} entry_t;

/* gettext joins the two with this byte too. */
static const char *key_of(arena_t *arena, const text_t *text) {
    return text->context != NULL
               ? arena_format(arena, "%s\004%s", text->context, text->phrases[0].written)
               : text->phrases[0].written;
}

static void add_reference(lower_t *l, entry_t *entry, location_t place) {
    const char *main_path = l->model->spec->place.source->path;
    const char *slash = strrchr(main_path, '/');
    const size_t folder = slash != NULL ? (size_t)(slash + 1 - main_path) : 0;
    const char *path = place.source->path;
    const po_reference_t reference = {strncmp(path, main_path, folder) == 0 ? path + folder : path,
                                      report_position(l->report, place).line};
    const size_t count = entry->references.count;
    if (count == 0 || entry->references.at[count - 1].line != reference.line ||
        strcmp(entry->references.at[count - 1].path, reference.path) != 0) {
        LIST_ADD(l->arena, entry->references, reference);
    }
}

/* A label that has a short form may be of any length. */
static void note_rooms(lower_t *l, const names_t *entries, const page_t *menu) {
    for (size_t i = 0; menu->kind == PAGE_MENU && i < menu->items.count; i++) {
        const item_t *item = &menu->items.at[i];
        entry_t *entry =
            names_find(entries, key_of(l->arena, item->brief != NULL ? item->brief : item->label));
        const int room = row_fit(l, item, 0).room;
        if (entry != NULL && room > 0 && room < entry->room) {
            entry->room = room;
        }
    }
}

static const char *comment_for(lower_t *l, const entry_t *entry) {
    const char *braces = strchr(entry->text->phrases[0].written, '{') != NULL
                             ? "Keep what is in {braces} as it is. "
                             : "";
    char *comment =
        arena_format(l->arena, "%s%s%s",
                     entry->text->is_unit ? "A unit, which may stay untranslated. " : "", braces,
                     entry->room != INT_MAX
                         ? arena_format(l->arena, "Its row has %d cells for it. ", entry->room)
                         : "");
    if (*comment == '\0') {
        return NULL;
    }
    comment[strlen(comment) - 1] = '\0';
    return comment;
}

static void write_entries(lower_t *l, FILE *out) {
    const model_t *model = l->model;
    names_t entries = {0};
    for (size_t i = 0; i < model->texts.count; i++) {
        const text_t *text = model->texts.at[i];
        if (text->has_words) {
            entry_t *entry = ARENA_NEW(l->arena, entry_t, 1);
            *entry = (entry_t){.text = text, .room = INT_MAX};
            entry_t *earlier = names_add(l->arena, &entries, key_of(l->arena, text), entry);
            add_reference(l, earlier != NULL ? earlier : entry,
                          location_of(text->phrases[0].written));
        }
    }
    for (size_t i = 0; i < model->pages.count; i++) {
        note_rooms(l, &entries, model->pages.at[i]);
    }
    po_write_header(out, model->name);
    for (size_t i = 0; i < entries.all.count; i++) {
        const entry_t *entry = names_find(&entries, entries.all.at[i]);
        po_write_entry(out,
                       &(po_template_entry_t){entry->text->context, entry->text->phrases[0].written,
                                              comment_for(l, entry), entry->references.at,
                                              entry->references.count});
    }
}

/* The template may go to a terminal. gettext reads an octal escape as the byte that it stands for.
 */
static void write_without_controls(FILE *out, const uint8_t *bytes, size_t count) {
    for (size_t at = 0; at < count;) {
        int32_t code = 0;
        const utf8proc_ssize_t taken =
            utf8proc_iterate(bytes + at, (utf8proc_ssize_t)(count - at), &code);
        const bool is_safe =
            taken > 0 && (code == '\n' || utf8proc_category(code) != UTF8PROC_CATEGORY_CC);
        for (const size_t end = at + (taken > 0 ? (size_t)taken : 1); at < end; at++) {
            fprintf(out, is_safe ? "%c" : "\\%03o", bytes[at]);
        }
    }
}

void emit_template(lower_t *l, FILE *out) {
    char *bytes = NULL;
    size_t count = 0;
    FILE *whole = open_memstream(&bytes, &count);
    if (whole != NULL) {
        write_entries(l, whole);
    }
    if (whole != NULL && fclose(whole) == 0) {
        write_without_controls(out, (const uint8_t *)bytes, count);
    } else {
        report_error(l->report, (location_t){0}, "out of memory");
    }
    free(bytes);
}
