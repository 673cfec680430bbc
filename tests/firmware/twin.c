#include "tests/firmware/twin.h"

#include "core/input/keypad.h"
#include "layouts/compiler/lower/host.h"
#include "tests/firmware/probe.h"
#include "tests/support/seeded.h"
#include "tests/support/test.h"
#include "widgets/services/toast.h"

#include <stdio.h>

static const char prologue[] = "#include \"tests/firmware/probe.h\"\n"
                               "#ifdef __AVR__\n"
                               "#include <avr/io.h>\n"
                               "#include <avr/pgmspace.h>\n"
                               "#define PUT(byte) (GPIOR1 = (byte), GPIOR0 = 1)\n"
                               "static char buffer[256];\n"
                               "#define TEXT(text) strcpy_P(buffer, PSTR(text))\n"
                               "#else\n"
                               "#include <stdio.h>\n"
                               "#define PUT(byte) printf(\"%02x\", byte)\n"
                               "#define TEXT(text) text\n"
                               "#endif\n"
                               "static UI(t) ui;\n"
                               "static uint32_t poll(void) { return UI(poll)(&ui); }\n"
                               "static void run_ms(uint16_t ms) {\n"
                               "    probe_run_ms(poll, ms);\n"
                               "    for (int8_t shift = 24; shift >= 0; shift -= 8)\n"
                               "        PUT((uint8_t)(probe.sum >> shift));\n"
                               "}\n";

static const lower_t *lowered;
static fascia_ui_t *ui;
static FILE *out;
static uint64_t seed;

static uint32_t below(size_t limit) {
    return seeded_below(&seed, (uint32_t)limit);
}

static void write_text(const char *text) {
    fputs("TEXT(\"", out);
    for (; *text != '\0'; text++) {
        fprintf(out, "\\%03o", (unsigned char)*text);
    }
    fputs("\")", out);
}

static void note_action(void *context, const char *action) {
    probe_add_text(action);
}

static bool accept(void *context, const value_t *value, int32_t index, int32_t number) {
    return probe_accepts_change();
}

static void note_pick(void *context, const page_t *list, uint16_t index) {
    probe_add(index);
}

static void note_change(void *context, const value_t *value) {
    probe_add_text(value->id);
}

static bool take_back(void *context, const page_t *list) {
    return !probe_accepts_change();
}

static bool hear(void *context, fascia_event_t event) {
    probe_add(event);
    return probe_passes_event();
}

static bool declares(const char *declaration, const char *verb, const char *id) {
    return strstr(declaration, arena_format(lowered->arena, "%s_on_%s%s(", lowered->model->name,
                                            verb, id)) != NULL;
}

static void write_list_callback(const char *declaration, const page_t *list) {
    if (declares(declaration, "count_", list->callback->id)) {
        fprintf(out, "return %zu;", list->samples.count);
    } else if (declares(declaration, "pick_", list->callback->id)) {
        fputs("probe_add(index);", out);
    } else if (declares(declaration, "back_", list->callback->id)) {
        fputs("return !probe_accepts_change();", out);
    } else if (declares(declaration, "name_", list->callback->id)) {
        for (size_t i = 0; i < list->samples.count; i++) {
            fprintf(out, "if (index == %zu) return ", i);
            write_text(list->samples.at[i]);
            fputs(";\n", out);
        }
        fputs("return 0;", out);
    }
}

static void write_callback(const char *declaration) {
    const model_t *model = lowered->model;
    fprintf(out, "%s {\n", declaration);
    for (size_t i = 0; i < model->actions.all.count; i++) {
        if (declares(declaration, "", model->actions.all.at[i])) {
            fprintf(out, "probe_add_text(\"%s\");", model->actions.all.at[i]);
        }
    }
    for (size_t i = 0; i < model->values.count; i++) {
        if (declares(declaration, "changed_", model->values.at[i]->id)) {
            fprintf(out, "probe_add_text(\"%s\");", model->values.at[i]->id);
        }
    }
    for (size_t i = 0; i < model->customs.all.count; i++) {
        if (declares(declaration, "draw_", model->customs.all.at[i])) {
            fprintf(out, "fascia_canvas_text(canvas, 0, 0, \"%s\");", model->customs.all.at[i]);
        }
    }
    for (size_t i = 0; i < model->pages.count; i++) {
        if (model->pages.at[i]->kind == PAGE_LIST) {
            write_list_callback(declaration, model->pages.at[i]);
        }
    }
    if (strstr(declaration, "_on_change_") != NULL) {
        fputs("return probe_accepts_change();", out);
    } else if (model->input.on_event && declares(declaration, "event", "")) {
        fputs("probe_add(event); return probe_passes_event();", out);
    }
    fputs("\n}\n", out);
}

static void power_on(void) {
    host_reset(ui, lowered, &probe_board);
    fputs("UI(init)(&ui, &probe_board); ", out);
    if (lowered->model->start != NULL) {
        fascia_page_open(ui, lowered->model->start->lowered);
    }
    if (lowered->settings != NULL) {
        probe_add(fascia_settings_load(ui, &probe_storage));
        fputs("probe_add(UI(load)(&ui, &probe_storage)); ", out);
    }
}

/* Only a plain number's setter takes what is out of range without a cast. */
static int32_t any_number(const value_t *value) {
    const int64_t min = value->min;
    const int64_t max = value->max;
    const int64_t along = min + (int64_t)(below(UINT32_MAX) % (max - min + 1));
    const int64_t numbers[] = {min,   max,    along, along,     min - 1,   max + 1,       0,
                               32768, -32769, 65536, INT32_MIN, INT32_MAX, along + 65536, -1};
    return (int32_t)numbers[below(value->type->is_decimal ? sizeof numbers / sizeof *numbers : 4)];
}

static const char *any_text(const value_t *value) {
    static const char *const pieces[] = {"a", "Word ", "~", "é", "Ж", "–", "ẞ", "𐀀", "🔒", "\xE2"};
    const char *text = "";
    for (uint32_t left = below(12); left > 0; left--) {
        const char *piece =
            value->charset.count > 0 && below(2) == 0
                ? character_utf8(lowered->arena, value->charset.at[below(value->charset.count)])
                : pieces[below(sizeof pieces / sizeof *pieces)];
        text = arena_format(lowered->arena, "%s%s", text, piece);
    }
    return text;
}

static void set_value(value_t *value) {
    const value_ref_t ref = {value, value->index != NULL, below(value_elements(value))};
    const char *index =
        ref.fixed ? arena_format(lowered->arena, ", %d", value->index->min + ref.element) : "";
    fprintf(out, "UI(set_%s)(&ui%s, ", value->id, index);
    if (value->type->is_text) {
        const char *text = any_text(value);
        host_set_text(ui, ref, text);
        probe_add_text(host_get_text(ui, ref));
        write_text(text);
    } else {
        const int32_t number = any_number(value);
        host_set(ui, ref, number);
        probe_add(host_get(ui, ref));
        fprintf(out, "%dLL", number);
    }
    fprintf(out, "); probe_add%s(UI(get_%s)(&ui%s)); ", value->type->is_text ? "_text" : "",
            value->id, index);
}

static uint32_t poll_host(void) {
    return fascia_input_poll(ui);
}

static uint8_t scan_host(uint8_t columns) {
    return fascia_keypad_scan(ui, columns);
}

static void post(fascia_event_t event) {
    (void)fascia_input_post(ui, event);
    fprintf(out, "UI(post)(&ui, %d); ", event);
}

static void feed(uint8_t pins) {
    if (lowered->model->input.keypad_rows > 0) {
        fascia_keypad_feed(ui, pins);
    } else {
        fascia_input_feed(ui, pins);
    }
    fprintf(out, "UI(input)(&ui, %d); ", pins);
}

/* The key stays down, or all keys up, until the next scan. */
static void scan_keypad(const panel_key_t *key) {
    const uint8_t columns = (uint8_t)(1U << key->column);
    const uint8_t down_row = below(3) > 0 ? key->row : 0;
    probe_scan_keypad(scan_host, poll_host, down_row, columns);
    fprintf(out, "probe_scan_keypad(scan, poll, %d, %d); ", down_row, columns);
}

static void use_further_key(const input_t *input) {
    const panel_key_t *key = &input->keys.at[below(input->keys.count)];
    if (key->row != 0 && input->decode && below(2) == 0) {
        scan_keypad(key);
    } else {
        post(key->event);
    }
}

static void take_step(void) {
    static const uint8_t events[] = {FASCIA_EVENT_CW,     FASCIA_EVENT_CW,     FASCIA_EVENT_CW,
                                     FASCIA_EVENT_CCW,    FASCIA_EVENT_CCW,    FASCIA_EVENT_UP,
                                     FASCIA_EVENT_DOWN,   FASCIA_EVENT_RIGHT,  FASCIA_EVENT_SELECT,
                                     FASCIA_EVENT_SELECT, FASCIA_EVENT_SELECT, FASCIA_EVENT_BACK};
    const model_t *model = lowered->model;
    const page_t *page = model->pages.at[below(model->pages.count)];
    const toast_t *toast = model->toasts.count > 0 ? model->toasts.at[0] : NULL;
    const uint32_t roll = below(100);
    if (roll < 20 && model->values.count > 0) {
        set_value(model->values.at[below(model->values.count)]);
    } else if (roll < 30 && lowered->root->input != NULL) {
        const uint32_t half_of_the_pins = below(256);
        feed(half_of_the_pins & below(256));
    } else if (roll < 36 && page->id != NULL && !page->is_alert) {
        fascia_page_present(ui, page->lowered);
        fprintf(out, "UI(open_%s)(&ui); ", page->id);
    } else if (roll == 36 && toast != NULL && toast->id != NULL) {
        fascia_toast_show(ui, toast->lowered);
        fprintf(out, "UI(show_%s)(&ui); ", toast->id);
    } else if (roll == 37) {
        power_on();
    } else if (roll >= 38 && roll < 55 && model->input.keys.count > 0) {
        use_further_key(&model->input);
    } else {
        post(events[below(sizeof events)]);
    }
}

void twin_write(const lower_t *l, uint64_t first_seed, uint32_t sums[TWIN_STEPS]) {
    const host_hooks_t hooks = {.act = note_action,
                                .accept = accept,
                                .pick = note_pick,
                                .changed = note_change,
                                .back = take_back,
                                .hear = hear};
    lowered = l;
    seed = first_seed;
    ui = host_start(l->arena, l, &probe_board, &hooks);
    out = fopen("twin.c", "w");
    fprintf(out, "#include \"%s_ui.h\"\n#define UI(name) %s_##name\n%s", l->model->name,
            l->model->name, prologue);
    for (size_t i = 0; i < l->api->sections[API_CALLBACKS].count; i++) {
        write_callback(l->api->sections[API_CALLBACKS].at[i].declaration);
    }
    if (l->model->input.keypad_rows > 0 && l->model->input.decode) {
        fputs("static uint8_t scan(uint8_t columns) { return UI(scan_keypad)(&ui, columns); }\n",
              out);
    }
    fputs("int main(void) {\nprobe_start(); ", out);
    probe_start();
    power_on();
    for (size_t step = 0; step < TWIN_STEPS; step++) {
        const uint16_t ms = below(step > 0 && below(20) > 0 ? 60 : 3000);
        take_step();
        probe_run_ms(poll_host, ms);
        sums[step] = probe.sum;
        fprintf(out, "run_ms(%d); /* step %zu */\n", ms, step);
    }
    fputs("return 0;\n}\n", out);
    assert_int_equal(fclose(out), 0);
    assert_true(probe.bytes_sent > TWIN_STEPS);
}
