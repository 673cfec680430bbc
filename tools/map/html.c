#include "tools/map/map.h"
#include "tools/output/memory_stream.h"
#include "tools/play/elements.h"

#include <ctype.h>
#include <string.h>

const char *html_escaped(map_t *map, const char *text) {
    char *html = ARENA_NEW(map->arena, char, sizeof "&#00;" * strlen(text) + 1);
    for (char *end = html; *text != '\0'; text++) {
        const uint8_t byte = (uint8_t)*text;
        const bool is_c1_control = byte == 0xC2 && ((uint8_t)text[1] & 0xE0) == 0x80;
        if (is_c1_control || (iscntrl(byte) && byte != '\n' && byte != '\t')) {
            end = stpcpy(end, "\uFFFD");
            text += is_c1_control;
        } else {
            end += sprintf(end, strchr("&<>\"'", byte) != NULL ? "&#%d;" : "%c", byte);
        }
    }
    return html;
}

/* In a repeated item, the value that it repeats over is a constant. */
static const char *html_placeholder(map_t *map, value_ref_t ref) {
    if (ref.fixed && ref.value->index == NULL) {
        return html_setting(map, ref.value, ref.value->min + ref.element);
    }
    return arena_format(map->arena, "<var>%s</var>",
                        html_escaped(map, element_name(map->arena, ref)));
}

const char *html_text(map_t *map, const text_t *text) {
    const phrase_t *phrase = &text->phrases[map->language];
    memory_stream_t html;
    FILE *out = memory_stream_open(&html);
    for (size_t i = 0; i < phrase->parts.count; i++) {
        const part_t *part = &phrase->parts.at[i];
        if (part->kind == PART_VALUE) {
            fputs(html_placeholder(map, part->placeholder->ref), out);
        } else if (part->kind == PART_NEWLINE) {
            fputc(' ', out);
        } else {
            const uint32_t character = part_code_point(part);
            fputs(html_escaped(map, character_utf8(map->arena, character)), out);
        }
    }
    return memory_stream_close(&html, map->arena);
}

const char *html_condition(map_t *map, const condition_t *condition) {
    const location_t place = condition->place;
    const char *written =
        place.source != NULL
            ? arena_copy(map->arena, place.source->text + place.offset, place.length)
            : "";
    return arena_format(map->arena, "<code>%s</code>", html_escaped(map, written));
}

const char *html_setting(map_t *map, const value_t *value, int32_t number) {
    if ((size_t)number < value->labels.count) {
        return html_text(map, value->labels.at[number]);
    }
    if (value_special_label(value, number) != NULL) {
        return html_text(map, value_special_label(value, number));
    }
    if (value_is_unset(value, number)) {
        return "unset";
    }
    const char *digits = value->format.hex ? arena_format(map->arena, "0x%X", (unsigned)number)
                                           : value_spelled(map->arena, value, number);
    return arena_format(map->arena, "%s%s", html_escaped(map, digits),
                        value->unit != NULL ? html_text(map, value->unit) : "");
}

static const char *html_limit(map_t *map, const value_t *value, value_t *leader, int32_t number) {
    return leader != NULL ? html_value_link(map, (value_ref_t){.value = leader})
                          : html_setting(map, value, number);
}

static void write_appearance(map_t *map, const value_t *value, FILE *out) {
    fputs(value->optional ? ", or unset" : "", out);
    for (size_t i = 0; i < value->specials.count; i++) {
        const special_t *special = &value->specials.at[i];
        fprintf(out, "; %s shows as %s", value_spelled(map->arena, value, special->number),
                html_text(map, special->label));
    }
    for (size_t i = 0; i < value->units.count; i++) {
        const unit_t *unit = &value->units.at[i];
        value_t view = *unit->view;
        view.specials.count = 0; /* which are in the value's own unit */
        if (view.type->is_decimal) {
            fprintf(out, "; %s to %s", html_setting(map, &view, view.min),
                    html_setting(map, &view, view.max));
        } else {
            fputs("; with 12 hours", out);
        }
        if (unit->when != NULL) {
            fprintf(out, " if %s", html_condition(map, unit->when));
        }
    }
}

const char *html_range(map_t *map, const value_t *value) {
    memory_stream_t html;
    FILE *out = memory_stream_open(&html);
    if (value->type->is_text) {
        fprintf(out, "up to %d characters", value->length);
    } else if (value->type->any_setting != NULL) {
        fputs(value->type->any_setting, out);
    } else if (value->options.count > 0) {
        for (int32_t i = 0; i <= value->max; i++) {
            fprintf(out, "%s%s", i > 0 ? ", " : "", html_setting(map, value, i));
        }
    } else {
        const int32_t max = value->max - (value->to_the_minute ? value->max % 60 : 0);
        fprintf(out, "%s to %s", html_limit(map, value, value->at_least, value->min),
                html_limit(map, value, value->at_most, max));
        if (value->step_value != NULL) {
            fprintf(out, ", in steps of %s",
                    html_value_link(map, (value_ref_t){.value = value->step_value}));
        } else if (value->by_steps) {
            const bool in_minutes = value->step % 60 == 0;
            fprintf(out, ", in steps of %ld%s", (long)(in_minutes ? value->step / 60 : value->step),
                    in_minutes ? "min" : "s");
        } else if (value->type->is_decimal && (value->step != 1 || value->decimals > 0)) {
            fprintf(out, ", in steps of %s", value_spelled(map->arena, value, value->step));
        }
        write_appearance(map, value, out);
    }
    return memory_stream_close(&html, map->arena);
}

/* No id starts with a digit. */
const char *page_slug(map_t *map, const page_t *page) {
    return page->id != NULL ? page->id : arena_format(map->arena, "%zu", page->number);
}

const char *html_page_name(map_t *map, const page_t *page) {
    if (page->is_alert) {
        return html_text(map, page->text);
    }
    const char *name = map->labels[page->number] != NULL && page != map->model->home
                           ? map->labels[page->number]
                           : html_escaped(map, page->name);
    const bool guards = page->id == NULL && (page->kind == PAGE_PIN || page->kind == PAGE_DIALOG);
    return guards ? arena_format(map->arena, "%s (%s)", name,
                                 page->kind == PAGE_PIN ? "PIN" : "confirmation")
                  : name;
}

const char *html_page_link(map_t *map, const page_t *page) {
    return arena_format(map->arena, "<a href=\"#page-%s\">%s</a>", page_slug(map, page),
                        html_page_name(map, page));
}

const char *html_value_link(map_t *map, value_ref_t ref) {
    ref.fixed &= ref.value->index != NULL;
    return arena_format(map->arena, "<a href=\"#value-%s\"><code>%s</code></a>", ref.value->id,
                        html_escaped(map, element_name(map->arena, ref)));
}

/* Any number of items may edit one choice, and the table of values lists its options once. */
static const char *html_brief_range(map_t *map, const value_t *value) {
    enum { MAX_OPTIONS_REPEATED = 8 };
    return value->type->is_enum && value->max >= MAX_OPTIONS_REPEATED
               ? arena_format(map->arena, "one of %ld options", (long)value->max + 1)
               : html_range(map, value);
}

static const char *html_step(map_t *map, const step_t *step) {
    arena_t *arena = map->arena;
    const value_t *value = step->value.value;
    switch (step->kind) {
    case STEP_ACTION:
        return arena_format(arena, "calls <code>%s</code>", step->action->id);
    case STEP_EDIT:
        return arena_format(arena, "edits %s: %s", html_value_link(map, step->value),
                            html_brief_range(map, value));
    case STEP_SET:
        return arena_format(arena, "sets %s to %s", html_value_link(map, step->value),
                            html_setting(map, value, step->number));
    case STEP_ADJUST:
        return arena_format(arena, "steps %s: %s", html_value_link(map, step->value),
                            html_brief_range(map, value));
    case STEP_BACK:
        return "goes back";
    case STEP_CLOSE:
        return "closes it";
    case STEP_HOME:
        return "goes home";
    case STEP_TOAST:
        return arena_format(arena, "says <q>%s</q>", html_text(map, step->toast->text));
    case STEP_FACTORY_RESET:
        return "restores the defaults";
    case STEP_SAVE:
        return "saves the settings";
    default:
        return arena_format(arena, "opens %s", html_page_link(map, step->page));
    }
}

const char *html_command(map_t *map, const command_t *command) {
    memory_stream_t html;
    FILE *out = memory_stream_open(&html);
    for (size_t i = 0; i < command->count; i++) {
        fprintf(out, "%s%s", i > 0 ? ", " : "", html_step(map, &command->at[i]));
    }
    return memory_stream_close(&html, map->arena);
}
