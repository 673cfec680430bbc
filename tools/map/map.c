#include "tools/map/map.h"

static const char style[] =
    ":root{color-scheme:light dark;--line:#8884}\n"
    "body{font:15px/1.45 system-ui,sans-serif;margin:0;display:flex;align-items:flex-start}\n"
    "nav{flex:0 0 17em;position:sticky;top:0;max-height:100vh;overflow:auto;padding:0 1.2em 1em;"
    "box-sizing:border-box}\n"
    "nav ul{list-style:none;margin:0;padding-left:.9em;border-left:1px solid var(--line)}\n"
    "nav>ul{padding:0;border:0}\n"
    "main{flex:1;min-width:0;max-width:72em;padding:0 1.5em 3em}\n"
    "section{border-top:1px solid var(--line);padding-bottom:1.2em;break-inside:avoid}\n"
    "h2 small,h3 small,th,.if{opacity:.7;font-weight:400;font-size:14px}\n"
    "td .if{margin-left:.8em}\n"
    "figure{margin:0 0 .8em;display:flex;flex-wrap:wrap;gap:8px;align-items:flex-start}\n"
    ".state{display:flex;flex-direction:column;align-items:flex-start}\n"
    "img{max-width:100%;border-radius:4px}\n"
    "iframe{width:100%;height:46em;max-height:88vh;border:1px solid "
    "var(--line);border-radius:8px}\n"
    "@media print{#panel{display:none}}\n"
    "table{border-collapse:collapse}\n"
    "td,th{text-align:left;vertical-align:top;padding:.2em 1.4em .2em 0}\n"
    "tr+tr{border-top:1px solid var(--line)}\n"
    "a{text-decoration:none}\n"
    "tr:target{background:#fd04}\n"
    "@media print,(max-width:50em){body{display:block}nav{position:static;max-height:none}}\n";

typedef struct {
    map_t *map;
    bool *listed;
    LIST_OF(const page_t *) order;
} tree_t;

/* Whether the item is a later one of those that lead to one repeated submenu. */
static bool repeats(const page_t *menu, size_t index) {
    const item_t *item = &menu->items.at[index];
    return index > 0 && item->opens && item->place.source == item[-1].place.source &&
           item->place.offset == item[-1].place.offset;
}

static void write_page_node(tree_t *tree, const page_t *page);

static void write_page_nodes(tree_t *tree, const command_t *command) {
    for (size_t i = 0; i < command->count; i++) {
        const page_t *page = command->at[i].page;
        if (page != NULL && !tree->listed[page->number]) {
            write_page_node(tree, page);
        }
    }
}

/* An item that leads to a page for the first time is that page's node. */
static void write_item_node(tree_t *tree, const item_t *item) {
    const size_t listed = tree->order.count;
    write_page_nodes(tree, &item->command);
    if (tree->order.count == listed) {
        fprintf(tree->map->html, "<li>%s</li>\n", html_text(tree->map, item->label));
    }
}

static void write_page_node(tree_t *tree, const page_t *page) {
    map_t *map = tree->map;
    tree->listed[page->number] = true;
    LIST_ADD(map->arena, tree->order, page);
    fprintf(map->html, "<li>%s<ul>\n", html_page_link(map, page));
    for (size_t i = 0; i < page->items.count; i++) {
        if (page->kind == PAGE_MENU && !repeats(page, i)) {
            write_item_node(tree, &page->items.at[i]);
        } else {
            write_page_nodes(tree, &page->items.at[i].command);
        }
    }
    for (size_t i = 0; i < page->keys.count; i++) {
        write_page_nodes(tree, &page->keys.at[i].command);
    }
    write_page_nodes(tree, &page->command);
    fputs("</ul></li>\n", map->html);
}

static void write_tree(tree_t *tree) {
    const model_t *model = tree->map->model;
    FILE *html = tree->map->html;
    fprintf(html, "<nav><h1>%s</h1>\n<ul>\n", model->name);
    write_page_node(tree, model->home);
    for (size_t i = 0; i < model->pages.count; i++) {
        if (!tree->listed[i]) {
            write_page_node(tree, model->pages.at[i]);
        }
    }
    fprintf(html, "</ul>\n%s%s</nav>\n",
            model->values.count > 0 ? "<p><a href=\"#values\">Settings and values</a></p>" : "",
            registers_exist(model) ? "<p><a href=\"#registers\">Modbus registers</a></p>" : "");
}

/* A submenu, and a PIN or a confirmation before it, go by the label of their item. */
static void label_pages(map_t *map, const command_t *command, const char *label) {
    for (size_t i = 0; i < command->count; i++) {
        const page_t *page = command->at[i].page;
        const bool opens = command->at[i].kind != STEP_GO || i + 1 == command->count;
        if (page == NULL || !opens || map->labels[page->number] != NULL) {
            continue;
        }
        map->labels[page->number] = label;
        if (page->id == NULL && page->kind != PAGE_MENU) {
            label_pages(map, &page->command, label);
            for (size_t button = 0; button < page->items.count; button++) {
                label_pages(map, &page->items.at[button].command, label);
            }
        }
    }
}

static const char *label_of(map_t *map, const page_t *menu, size_t index) {
    size_t last = index;
    while (last + 1 < menu->items.count && repeats(menu, last + 1)) {
        last++;
    }
    const char *label = html_text(map, menu->items.at[index].label);
    return last > index ? arena_format(map->arena, "%s … %s", label,
                                       html_text(map, menu->items.at[last].label))
                        : label;
}

static void find_labels(map_t *map) {
    map->labels = ARENA_NEW(map->arena, const char *, map->model->pages.count);
    for (size_t i = 0; i < map->model->pages.count; i++) {
        const page_t *page = map->model->pages.at[i];
        for (size_t at = 0; page->kind == PAGE_MENU && at < page->items.count; at++) {
            const item_t *item = &page->items.at[at];
            if (item->opens || (item->command.count > 0 && item->command.at[0].page != NULL &&
                                item->command.at[0].page->id == NULL)) {
                label_pages(map, &item->command, label_of(map, page, at));
            }
        }
    }
}

static void write_condition(map_t *map, const char *words, const condition_t *condition) {
    if (condition != NULL) {
        fprintf(map->html, " <span class=if>%s %s</span>", words, html_condition(map, condition));
    }
}

static void write_item(map_t *map, const page_t *page, const item_t *item) {
    const bool only_closes = page->kind == PAGE_DIALOG && item->command.count == 0;
    fprintf(map->html, "<tr><td>%s<td>%s", html_text(map, item->label),
            only_closes        ? "closes it"
            : item->is_heading ? "a heading"
                               : html_command(map, &item->command));
    if (item->value.value != NULL && !item->editable) {
        fprintf(map->html, " shows %s", html_value_link(map, item->value));
    }
    write_condition(map, "shown if", item->visible_if);
    write_condition(map, "enabled if", item->enabled_if);
    fputc('\n', map->html);
}

static void write_field(map_t *map, const widget_t *widget) {
    if (widget->edits) {
        step_t edit = {.kind = STEP_EDIT, .value = widget->value};
        fprintf(map->html, "<tr><td>a field<td>%s",
                html_command(map, &(command_t){&edit, 1, NULL}));
        write_condition(map, "shown if", widget->visible_if);
        fputc('\n', map->html);
    }
}

static void write_keys(map_t *map, const bindings_t *keys) {
    for (size_t i = 0; i < keys->count; i++) {
        const binding_t *key = &keys->at[i];
        fprintf(map->html, "<tr><td><kbd>%s</kbd>",
                input_event_name(&map->model->input, key->event));
        if (key->hold_ms != 0) {
            fprintf(map->html, " held for %g s", key->hold_ms / 1000.0);
        }
        fprintf(map->html, "<td>%s", html_command(map, &key->command));
        write_condition(map, "enabled if", key->enabled_if);
        fputc('\n', map->html);
    }
}

static void write_top_level_keys(map_t *map) {
    if (map->model->keys.count > 0) {
        fputs("<section><h3>Keys on any page</h3>\n<table>\n", map->html);
        write_keys(map, &map->model->keys);
        fputs("</table></section>\n", map->html);
    }
}

static const char *trigger_of_command(map_t *map, const page_t *page) {
    if (page->kind == PAGE_SCREEN) {
        return arena_format(map->arena, page->after_ms % 1000 == 0 ? "after %u s" : "after %u ms",
                            page->after_ms % 1000 == 0 ? page->after_ms / 1000 : page->after_ms);
    }
    if (page->is_editor) {
        return "a confirmed edit";
    }
    return page->kind == PAGE_PIN ? "the right PIN" : "a pick";
}

static void write_trigger(map_t *map, const char *trigger, const command_t *command) {
    if (command->count > 0) {
        fprintf(map->html, "<tr><td><i>%s</i><td>%s\n", trigger, html_command(map, command));
    }
}

static void write_page(map_t *map, const page_t *page) {
    static const char *const kinds[] = {[PAGE_MENU] = "menu",
                                        [PAGE_SCREEN] = "screen",
                                        [PAGE_DIALOG] = "dialog",
                                        [PAGE_LIST] = "list from the application",
                                        [PAGE_PIN] = "guard"};
    FILE *html = map->html;
    fprintf(html, "<section id=\"page-%s\"><h3>%s <small>%s%s%s%s%s</small>", page_slug(map, page),
            html_page_name(map, page),
            page->is_alert    ? "alert"
            : page->is_editor ? "editor"
                              : kinds[page->kind],
            page == map->model->home ? ", home" : "", page->modal ? ", modal" : "",
            page->latches ? ", latched" : "", page->stays_awake ? ", never idle" : "");
    write_condition(map, "when", page->when);
    fputs("</h3>\n<figure>\n", html);
    screenshot_page(map, page);
    fputs("</figure>\n<table>\n", html);
    for (size_t i = 0; i < page->items.count; i++) {
        write_item(map, page, &page->items.at[i]);
    }
    for (size_t i = 0; page->layout != NULL && i < page->layout->widgets.count; i++) {
        write_field(map, &page->layout->widgets.at[i]);
    }
    write_keys(map, &page->keys);
    write_trigger(map, trigger_of_command(map, page), &page->command);
    write_trigger(map, "on entering", &page->on_enter);
    write_trigger(map, "on leaving", &page->on_leave);
    fputs("</table></section>\n", html);
}

static void write_toasts(map_t *map) {
    if (map->model->toasts.count > 0) {
        fputs("<section><h3>Toasts</h3>\n<figure>\n", map->html);
        for (size_t i = 0; i < map->model->toasts.count; i++) {
            screenshot_toast(map, map->model->toasts.at[i], i);
        }
        fputs("</figure></section>\n", map->html);
    }
}

static const char *html_defaults(map_t *map, const value_t *value) {
    const char *all = "";
    for (size_t i = 0; i == 0 || i < value->spec->defaults_count; i++) {
        all =
            arena_format(map->arena, "%s%s%s", all, i > 0 ? ", " : "",
                         value->type->is_text ? html_escaped(map, value_initial_text(value, i))
                                              : html_setting(map, value, value_initial(value, i)));
    }
    return all;
}

static void write_value(map_t *map, const value_t *value) {
    const char *initial = html_defaults(map, value);
    fprintf(map->html, "<tr id=\"value-%s\"><td><code>%s</code>", value->id, value->id);
    if (value->index != NULL) {
        fprintf(map->html, " for each %s",
                html_value_link(map, (value_ref_t){.value = value->index}));
    }
    fprintf(map->html, "<td>%s<td>%s<td>%s<td>%s\n", html_range(map, value), initial,
            value->edited ? "yes" : "",
            value->keep_on_reset ? "yes, and kept on a reset"
            : value->persist     ? "yes"
                                 : "");
}

static void write_values(map_t *map) {
    if (map->model->values.count > 0) {
        fputs("<section id=\"values\"><h2>Settings and values</h2>\n<table>\n"
              "<tr><th>value<th>range<th>default<th>editable<th>saved\n",
              map->html);
        for (size_t i = 0; i < map->model->values.count; i++) {
            write_value(map, map->model->values.at[i]);
        }
        fputs("</table></section>\n", map->html);
    }
}

static void write_panel(map_t *map) {
    if (map->panel != NULL) {
        fprintf(map->html,
                "<div id=panel><h2>Try it <small>here, or <a href=\"%s\">on its own page</a>"
                "</small></h2>\n<iframe src=\"%s\" title=\"The live panel\"></iframe></div>\n",
                map->panel, map->panel);
    }
}

void map_write(map_t *map) {
    const model_t *model = map->model = map->lowered->model;
    const panel_t *panel = &model->panel;
    map->arena = map->lowered->arena;
    map->language = model->language != NULL ? (size_t)model->language->initial : 0;
    map->html = batch_add(map->batch, arena_format(map->arena, "%s/index.html", map->folder));
    rig_init(&map->rig, map->lowered);
    rig_start(&map->rig, NULL);
    find_labels(map);

    fprintf(map->html,
            "<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
            "<meta name=viewport content=\"width=device-width\">\n"
            "<title>%s</title>\n<style>\n%s</style>\n",
            model->name, style);
    tree_t tree = {.map = map, .listed = ARENA_NEW(map->arena, bool, model->pages.count)};
    write_tree(&tree);
    fputs("<main>", map->html);
    write_panel(map);
    fprintf(map->html,
            "<h2>Pages <small>%s, %ux%u, %s input, with values at their defaults</small>"
            "</h2>\n",
            panel->name != NULL ? panel->name : panel_controller_names[panel->controller],
            panel->rows, panel->columns, scheme_names[model->input.scheme]);
    for (size_t i = 0; i < tree.order.count; i++) {
        write_page(map, tree.order.at[i]);
    }
    write_top_level_keys(map);
    write_toasts(map);
    write_values(map);
    registers_write(map);
    fputs("</main>\n</html>\n", map->html);
}
