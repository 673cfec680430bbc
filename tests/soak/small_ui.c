#include "tests/soak/small_ui.h"

#define ANY(...) any((const char *const[]){__VA_ARGS__, NULL})

enum { MAX_MENUS = 5, MAX_ITEMS = 5, MAX_LEVELS = 2 };

static struct {
    FILE *out;
    uint32_t menus;
    char next_page;
    bool has_one_row;
    /* Each that is left out lets the compiler choose a smaller part of the runtime. */
    bool has_guards, has_services, has_keys;
    /* Its menus lead to no others, so it has a short stack, which alerts and the application fill.
     */
    bool is_flat;
    bool may_ask; /* which the buttons of a modal alert may not */
} draft;

static const char *any(const char *const *texts) {
    size_t count = 0;
    while (texts[count] != NULL) {
        count++;
    }
    return texts[below(count)];
}

static const char *perhaps(size_t odds, const char *text) {
    return one_in(odds) ? text : "";
}

static void put(const char *text) {
    fputs(text, draft.out);
}

static void write_value(const char *start, bool can_be_live) {
    fprintf(draft.out, "  - {id: %s", start);
    put(can_be_live ? perhaps(2, ", live: true") : "");
    put(one_in(5) ? "" : ", on_change: true");
    put(draft.has_services ? perhaps(4, ", notify: true") : "");
    if (draft.has_services && one_in(3)) {
        put(", persist: true");
        put(perhaps(3, ", keep_on_reset: true"));
    }
    put("}\n");
}

static void write_values(void) {
    static const char in_two_units[] =
        "f, type: number, max: 9, unit: f, special: [{value: 0, label: zf}], "
        "units: [{when: c, multiply: 0.5, unit: f}]";
    put("values:\n");
    write_value("a, type: number, max: 9, default: 4, unit: a", true);
    write_value(one_in(4)
                    ? "b, type: choice, options: [P, Q, R], labels: [Pb, Qb, Rb], editor: cycle"
                    : "b, type: choice, options: [P, Q, R], labels: [Pb, Qb, Rb]",
                true);
    write_value("c, type: toggle, labels: [0c, 1c]", true);
    write_value("d, type: number, max: 9, default: 5, unit: d, per: i", true);
    write_value(
        ANY("e, type: number, max: 9, default: 5, unit: e, per: i",
            "e, type: number, max: 9, defaults: [5, unset, 0], unit: e, per: i, optional: true"),
        false);
    write_value(ANY("f, type: number, max: 9, default: 2, unit: f",
                    "f, type: number, max: a, default: 2, unit: f",
                    "f, type: number, max: a, unit: f, optional: true, step: n", in_two_units,
                    "f, type: number, max: d, default: 2, unit: f, per: i"),
                true);
    write_value(draft.has_guards && one_in(2) ? "i, type: number, min: 1, max: n, unit: i"
                                              : "i, type: number, min: 1, max: 3, unit: i",
                true);
    write_value("n, type: number, min: 1, max: 3, default: 3, unit: n", true);
    write_value("s, type: number, max: 9, per: i", false);
    write_value("t, type: text, length: 1, alphabet: tu", false);
    put("  - {id: shown, type: toggle, default: true}\n"
        "  - {id: enabled, type: toggle, default: true}\n"
        "  - {id: patience, type: duration, max: 1min, default: 20s}\n"
        "  - {id: noise, type: number, max: 9}\n");
    for (int i = 0; i < ALARMS; i++) {
        fprintf(draft.out, "  - {id: alarm%d, type: toggle}\n", i);
    }
}

static void write_go(const char *key) {
    if (draft.is_flat) {
        fprintf(draft.out, ", %s: %s", key, ANY("back", "home"));
    } else if (one_in(3)) {
        fprintf(draft.out, ", %s: %s", key,
                draft.has_services ? ANY("back", "home", "status", "list", "dialog")
                                   : ANY("back", "home"));
    } else {
        fprintf(draft.out, ", %s: menu%u", key, below(draft.menus));
    }
}

static void write_sequel(void) {
    if (one_in(3)) {
        write_go("then");
    }
    put(draft.has_services ? perhaps(4, ", toast: toast") : "");
}

static void write_command(void) {
    if (one_in(3)) {
        write_go("go");
        return;
    }
    put(ANY(", action: act", ", action: act", ", set: a = 7", ", set: s = 3", ", set: i = 2",
            ", set: a = 3, action: act", ", set: \"s[2] = 8\""));
    write_sequel();
}

static void write_edit_or_command(size_t odds) {
    if (one_in(odds)) {
        fprintf(draft.out, ", edit: %s", ANY("a", "b", "c", "d", "e", "f", "i"));
        write_sequel();
    } else {
        write_command();
    }
}

static void write_question(void) {
    if (one_in(4)) {
        put(", confirm: \"#?\"");
    }
    put(draft.has_services ? perhaps(6, ", pin: 0") : "");
}

/* Each entry but the last has a condition, so that all can fire. */
static void write_keys(void) {
    put("keys: [");
    for (uint32_t left = below(3); left > 0; left--) {
        fprintf(draft.out, "{key: %s, enabled_if: a > %u", ANY("extra", "extra, hold: 200ms", "5"),
                3 * left);
        write_edit_or_command(4);
        write_question();
        put("}, ");
    }
    fprintf(draft.out, "{key: ccw, enabled_if: c, adjust: %s}]", ANY("a", "b", "d", "e", "f", "i"));
}

static void write_items(char page, int level) {
    put("items: [");
    for (uint32_t item = 0, count = 1 + below(MAX_ITEMS); item < count; item++) {
        const char *value = one_in(3) ? "-"
                                      : ANY("a", "a", "b", "c", "d", "d", "d", "e", "e", "f", "i",
                                            "n", draft.has_guards ? "t" : "a");
        const char *guard = draft.has_guards ? ANY("-", "-", "s", "e") : "-";
        const bool repeats = *value != 'i' && one_in(6);
        fprintf(draft.out, "%s\n%*s{label: \"#%c%u%s%s%s\"", item > 0 ? "," : "", 6 + 2 * level, "",
                page, item, value, guard, repeats ? "{i}" : "");
        put(repeats ? ", repeat: i" : "");
        put(*guard == GUARD_SHOWN ? ", visible_if: shown" : "");
        put(*guard == GUARD_ENABLED ? ", enabled_if: enabled" : "");
        if (*value == '-' && *guard != GUARD_ENABLED && one_in(6)) { /* a heading */
            put("}");
            continue;
        }
        write_question();
        if (*value != '-') {
            fprintf(draft.out, ", edit: %s", value);
            if (one_in(4)) {
                write_sequel();
            }
        } else if (!draft.is_flat && level < MAX_LEVELS && draft.next_page < 'z' && one_in(3)) {
            put(", ");
            write_items(draft.next_page++, level + 1);
        } else {
            write_command();
        }
        put("}");
    }
    put("]");
}

static void write_hooks(const char *id) {
    if (draft.has_services && one_in(2)) {
        fprintf(draft.out, "on_enter: {action: in_%s%s}, ", id, perhaps(3, ", set: s = 1"));
        fprintf(draft.out, "on_leave: {action: out_%s%s}, ", id, perhaps(3, ", set: s = 2"));
    }
    put(draft.has_services ? perhaps(8, "idle: off, ") : "");
}

static void write_buttons(char page, bool needs_way_out) {
    fprintf(draft.out, "text: \"#%c\", buttons: [", page);
    for (uint32_t left = 1 + below(2); left > 0; left--) {
        fprintf(draft.out, "{label: \"#%c\"", page);
        if (needs_way_out && left == 1) {
            put(ANY("", ", go: home", ", edit: a, then: back"));
        } else if (draft.may_ask) {
            write_edit_or_command(page == 'Q' ? 2 : 6);
        } else {
            write_command();
        }
        if (draft.may_ask) {
            write_question();
        }
        put(left > 1 ? "}, " : "}]}\n");
    }
}

static void write_services(void) {
    put(ANY("", "idle: {home: 20s, backlight: 40s, saver: 50s, screen: status}\n",
            "idle: {home: 20s, saver: 1s, screen: status}\n",
            "idle: {home: patience, keep_edits: on, awake_if: not enabled}\n"));
    put(perhaps(8, "page_depth: 6\n"));
    put("toasts: [{id: toast, text: Toast, for: 300ms}]\n"
        "lists:\n  - {id: list, ");
    write_hooks("list");
    put(perhaps(2, "on_back: on, "));
    put("title: \"" LIST_ENTRY "\"");
    if (one_in(2)) {
        write_go("then");
    }
    put("}\nscreens:\n  - {id: status, ");
    write_hooks("status");
    put("keys: [{key: right, go: menu0}, {key: up, go: menu0}, {key: cw");
    write_command();
    put("}]");
    put(perhaps(2, ", after: 1s, then: menu0"));
    fprintf(draft.out, ", layouts: [{size: %dx16, widgets: [", draft.has_one_row ? 1 : 2);
    put("{type: field, value: a, row: 0, col: 0, visible_if: shown}");
    for (int i = 1; i < (draft.has_one_row ? 4 : 8);
         i++) { /* many, so that it too takes several poll calls */
        fprintf(draft.out, ",\n      {type: text, row: %d, col: %d, text: \"#S{noise}\"}", -(i / 4),
                i % 4 * 4);
    }
    put("]}]}\ndialogs:\n  - {id: dialog, ");
    write_hooks("dialog");
    const bool is_modal = one_in(2);
    put(is_modal ? "modal: on, " : "");
    draft.may_ask = true;
    write_buttons('Q', is_modal);
    draft.is_flat = false;
    put("alerts:\n");
    for (int i = 0; i < ALARMS; i++) {
        fprintf(draft.out, "  - {when: alarm%d, priority: %d, ", i, i);
        draft.may_ask = !one_in(4);
        put(draft.may_ask ? "" : "modal: on, ");
        put(perhaps(4, "latch: on, "));
        write_buttons((char)('0' + i), false);
    }
}

const char *small_ui(void) {
    static char yaml[1 << 15];
    draft.out = fmemopen(yaml, sizeof yaml, "w");
    draft.is_flat = one_in(2);
    draft.menus = draft.is_flat ? MAX_MENUS : 1 + below(MAX_MENUS);
    draft.next_page = 'a';
    draft.has_one_row = one_in(4);
    draft.has_guards = !one_in(3);
    draft.has_services = !one_in(4);
    fprintf(draft.out, "fascia: 1\nname: small\nhome: menu0\ndisplay: {" PLAIN("%s") "}\n",
            draft.has_one_row ? "1x16" : ANY("2x16", "4x20", "4x20"));
    draft.has_keys = draft.has_services && one_in(2);
    if (draft.has_keys) {
        fprintf(draft.out, "input: {scheme: encoder, keys: [extra], on_event: %s,\n",
                ANY("on", "off"));
        put("  keypad: [0 1 2 3 4 5, 6 7 8 9 point minus]}\n");
        write_keys();
        put("\n");
    }
    write_values();
    put("menus:\n");
    for (uint32_t menu = 0; menu < draft.menus; menu++) {
        const char page = (char)('A' + menu);
        const char id[] = {'m', 'e', 'n', 'u', (char)('0' + menu), '\0'};
        fprintf(draft.out, "  - {id: %s, ", id);
        write_hooks(id);
        put(menu > 0 ? perhaps(6, "modal: on, by_application: on, ") : "");
        if (one_in(2)) {
            fprintf(draft.out, "title: \"#%c\", ", page);
        }
        if (draft.has_keys && one_in(2)) {
            write_keys();
            put(", ");
        }
        write_items(page, 0);
        put("}\n");
    }
    if (draft.has_services) {
        write_services();
    }
    assert_int_equal(fclose(draft.out), 0);
    return yaml;
}

value_ref_t small_ui_value(const char *id) {
    return (value_ref_t){.value = names_find(&run.model->value_names, id)};
}

value_ref_t small_ui_alarm(int number) {
    static const char *const ids[ALARMS] = {"alarm0", "alarm1", "alarm2"};
    return small_ui_value(ids[number]);
}
