#include "embedded/web_page_files.h"
#include "tools/web/web.h"

#include <string.h>

/* The browser itself sees to it that the page asks for nothing. */
static const char policy[] = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; "
                             "style-src 'unsafe-inline'; img-src data:";

static void write_files(const char *suffix, FILE *out) {
    for (const embedded_file_t *file = web_page_files; file->name != NULL; file++) {
        if (strcmp(strrchr(file->name, '.'), suffix) == 0) {
            fputs(file->bytes, out);
        }
    }
}

/* A third of the bytes are zeros in the font's tables. A run of them becomes one, and a count. */
static file_content_t with_zeros_counted(arena_t *arena, file_content_t wasm) {
    uint8_t *packed = arena_take(arena, 2 * wasm.size);
    size_t size = 0;
    for (size_t at = 0; at < wasm.size;) {
        packed[size++] = (uint8_t)wasm.bytes[at];
        if (wasm.bytes[at++] == 0) {
            for (; at < wasm.size && wasm.bytes[at] == 0 && packed[size] < UINT8_MAX; at++) {
                packed[size]++;
            }
            size++;
        }
    }
    return (file_content_t){(const char *)packed, size};
}

static void write_base64(file_content_t wasm, FILE *out) {
    static const char digits[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
    enum { BYTES_A_LINE = 750 };
    for (size_t at = 0; at < wasm.size; at += 3) {
        uint32_t group = 0;
        for (size_t i = 0; i < 3; i++) {
            group = group << 8 | (at + i < wasm.size ? (uint8_t)wasm.bytes[at + i] : 0U);
        }
        fputs(at % BYTES_A_LINE == 0 ? "\n" : "", out);
        for (size_t i = 0; i < 4; i++) {
            fputc(at + i <= wasm.size ? digits[group >> (18 - 6 * i) & 0x3F] : '=', out);
        }
    }
}

static void write_header(map_t *map, const char *title) {
    const panel_t *panel = &map->model->panel;
    fprintf(map->html,
            "<header><div><h1>%s</h1><p>Simulated %ux%u %s</p></div>"
            "\n<button id=power role=switch aria-checked=false>Power</button></header>\n",
            title, panel->rows, panel->columns,
            panel->name != NULL
                ? panel->name
                : arena_upper_case(map->arena, panel_controller_names[panel->controller]));
}

static void write_body(map_t *map, bool has_app) {
    fputs(
        "<noscript><p>This panel needs JavaScript. Open the file in a web browser.</p></noscript>\n"
        "<main><div id=panel><div id=device>\n"
        "<div id=window><div id=glass><canvas aria-hidden=true width=0 height=0></canvas></div>\n"
        "<div id=text role=region aria-label=Display></div></div>\n",
        map->html);
    web_write_controls(map);
    fputs("</div>\n", map->html);
    web_write_help(map);
    fprintf(map->html,
            "</div>\n<div id=cards><section class=card><h2>Actions</h2><p class=note>%s</p>\n"
            "<ol id=log aria-label=Actions aria-live=polite tabindex=0></ol></section>\n",
            has_app ? "The application runs here too, and acts on them."
                    : "No application runs here, so they are only listed.");
    web_write_values(map);
    fputs("</div></main>\n", map->html);
}

bool web_write(const lower_t *l, paths_t app, batch_t *batch, const char *path) {
    const file_content_t wasm = web_build(l, app, &batch->inputs);
    if (wasm.bytes == NULL) {
        return false;
    }
    const model_t *model = l->model;
    FILE *html = batch_add(batch, path);
    map_t *map = ARENA_NEW(l->arena, map_t, 1);
    map->model = model;
    map->arena = l->arena;
    map->language = model->language != NULL ? (size_t)model->language->initial : 0;
    map->html = html;
    const char *title = html_escaped(map, model->name);
    fprintf(html,
            "<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
            "<meta http-equiv=Content-Security-Policy content=\"%s\">\n"
            "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
            "<link rel=icon href=\"data:,\">\n<title>%s</title>\n<style>\n",
            policy, title);
    write_files(".css", html);
    fputs("</style>\n", html);
    write_header(map, title);
    write_body(map, app.count > 0);
    fputs("<script id=firmware type=text/plain>", html);
    write_base64(with_zeros_counted(l->arena, wasm), html);
    fputs("\n</script>\n<script>\n\"use strict\";\n", html);
    write_files(".js", html);
    fputs("</script>\n</html>\n", html);
    return true;
}
