/* The UI's values as fields of a form, for page/values.js. */
#include "tools/play/elements.h"
#include "tools/web/web.h"

#include <string.h>

enum { MAX_SLID = 9999 };

static bool is_of_type(const value_t *value, const char *name) {
    return strcmp(value->type->name, name) == 0;
}

static void write_options(map_t *map, const value_t *value, const char *id) {
    fprintf(map->html, "<div class=box><select id=%s>", id);
    for (int32_t i = 0; i <= value->max; i++) {
        fprintf(map->html, "<option value=%ld>%s", (long)i, html_setting(map, value, i));
    }
    fputs("</select></div>", map->html);
}

/* Any digit can be set, as by the application, whatever the value's `step`. */
static const char *number_range(map_t *map, const value_t *value) {
    value_t plain = *value;
    plain.optional = false;
    return arena_format(
        map->arena, "min=%s max=%s step=%s", value_spelled(map->arena, &plain, value->min),
        value_spelled(map->arena, &plain, value->max), value_spelled(map->arena, &plain, 1));
}

static const char *input_attributes(map_t *map, const value_t *value) {
    if (value->type->is_decimal) {
        return arena_format(map->arena, "type=number %s", number_range(map, value));
    }
    if (is_of_type(value, "time")) {
        return value->has_seconds ? "type=time step=1" : "type=time";
    }
    if (is_of_type(value, "duration")) {
        return "pattern=\"\\d+(:[0-5]\\d){1,2}\" title=\"hours:minutes:seconds\"";
    }
    if (is_of_type(value, "ipv4")) {
        return "pattern=\"((25[0-5]|2[0-4]\\d|1?\\d?\\d)(\\.(?!$)|$)){4}\" title=\"192.0.2.1\"";
    }
    return is_of_type(value, "date") ? "type=date" : "spellcheck=false";
}

static void write_field(map_t *map, const value_t *value, const char *id) {
    if (value->type->is_flag) {
        fprintf(map->html, "<input id=%s type=checkbox role=switch>", id);
        return;
    }
    if (value->options.count > 0) {
        write_options(map, value, id);
        return;
    }
    /* A slider is too coarse for more digits, and they need its room. */
    if (value->type->is_decimal && value->min >= -MAX_SLID && value->max <= MAX_SLID) {
        fprintf(map->html, "<input type=range tabindex=-1 aria-hidden=true %s>",
                number_range(map, value));
    }
    fprintf(map->html, "<div class=box><input id=%s autocomplete=off %s%s>", id,
            input_attributes(map, value), value->optional ? " placeholder=unset" : "");
    if (value->unit != NULL) {
        fprintf(map->html, "<span>%s</span>", html_text(map, value->unit));
    }
    fputs("</div>", map->html);
}

static void write_element(map_t *map, size_t number, value_ref_t element) {
    const value_t *value = element.value;
    const char *id = arena_format(map->arena, "value-%zu-%d", number, element.element);
    fprintf(map->html, "<div class=value data-value=%zu data-type=%s data-decimals=%d", number,
            value->type->name, value->decimals);
    if (value->index != NULL) {
        fprintf(map->html, " data-index=%ld", (long)value->index->min + element.element);
    }
    if (value->optional) {
        fprintf(map->html, " data-unset=%ld", (long)value_highest(value));
    }
    fprintf(map->html, "%s><label for=%s><code>%s</code></label>",
            value->has_seconds ? " data-seconds=1" : "", id,
            html_escaped(map, element_name(map->arena, element)));
    write_field(map, value, id);
    fputs("</div>\n", map->html);
}

static void write_card(map_t *map, bool of_saved, const char *heading) {
    for (size_t i = 0; i < map->model->values.count; i++) {
        value_t *value = map->model->values.at[i];
        for (size_t element = 0; value->persist == of_saved && element < value_elements(value);
             element++) {
            if (heading != NULL) {
                fprintf(map->html, "<section class=card>%s\n", heading);
                heading = NULL;
            }
            write_element(map, i, (value_ref_t){value, value->index != NULL, (uint8_t)element});
        }
    }
    fputs(heading == NULL ? "</section>\n" : "", map->html);
}

void web_write_values(map_t *map) {
    fputs("<fieldset id=values disabled>\n", map->html);
    write_card(map, false,
               "<h2>Values</h2><p class=note>Change one, as the application would.</p>");
    write_card(map, true,
               "<h2>Settings <span id=saving></span></h2>"
               "<p class=note>Once they are saved, these outlast a power cut.</p>");
    fputs("</fieldset>\n", map->html);
}
