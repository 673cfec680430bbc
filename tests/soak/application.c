#include "tests/soak/application.h"

#include "tests/soak/frames.h"
#include "tests/soak/ledger.h"
#include "tests/soak/limits.h"
#include "tests/soak/peek.h"
#include "tests/soak/small_ui.h"
#include "tests/soak/visits.h"
#include "widgets/pages/picker.h"
#include "widgets/services/toast.h"

#include <string.h>

enum { LONGEST_TEXT = 300 };

static uint16_t entries;  /* of every list */
static value_ref_t asked; /* within on_change */

static const char *random_text(void) {
    static const char *const pieces[] = {
        "a",    "Z",    " ",        "7",        "\\",           "~",
        "é",    "Ж",    "λ",        "ガ",       "漢",           "🔥",
        "\n",   "\x80", "\xC3",     "\xC0\xAF", "\xED\xA0\x80", "\xF4\x90\x80\x80",
        "\x01", "\xFF", "\xE2\x82", "\x7F"};
    static char text[LONGEST_TEXT + 8];
    char *end = text;
    for (const char *full = end + below(below(8) == 0 ? LONGEST_TEXT : 24); end < full;) {
        if (below(8) == 0) {
            *end++ = (char)(1 + below(UINT8_MAX));
        } else {
            end = stpcpy(end, pieces[below(sizeof pieces / sizeof *pieces)]);
        }
    }
    *end = '\0';
    return text;
}

static int32_t random_number(const value_t *value) {
    const uint32_t any = below(1 << 16) << 16 | below(1 << 16);
    const uint64_t settings = (uint64_t)((int64_t)value->max - value->min) + 1;
    switch (below(8)) {
    case 0:
        return (int32_t)any;
    case 1:
        return below(2) ? INT32_MIN : INT32_MAX;
    case 2:
        return (int32_t)((uint32_t)(below(2) ? value->min : value->max) + below(3) - 1);
    case 3:
    case 4:
        return value->initial; /* or alerts would hide the menus for most of the time */
    default:
        return (int32_t)(value->min + (int64_t)(any % settings));
    }
}

void application_set(value_ref_t ref, int32_t number) {
    note(ref.fixed ? "set %s to %d in element %d" : "set %s to %d", ref.value->id, number,
         ref.element);
    for (int i = 0; run.is_small && i < ALARMS; i++) {
        if (ref.value == small_ui_alarm(i).value) {
            frames_alarm_set(i, number > 0);
        }
    }
    if (ref.value->type->is_text) {
        host_set_text(run.rig->ui, ref, run.is_small ? &"tu"[(uint32_t)number % 3] : random_text());
    } else {
        host_set(run.rig->ui, ref, number);
    }
    ledger_set(ref);
}

static void set_at_random(value_ref_t ref) {
    application_set(ref, random_number(ref.value));
}

static void set_any_value(void) {
    if (run.model->values.count > 0) {
        value_t *value = run.model->values.at[below(run.model->values.count)];
        set_at_random(element_of(value, below(UINT8_MAX + 1)));
    }
}

static value_ref_t in_use(void) {
    return asked.value != NULL ? asked : peek_edited();
}

static void set_value_in_use(void) {
    if (in_use().value != NULL) {
        set_at_random(in_use());
    }
}

static void move_index_in_use(void) {
    const value_t *value = in_use().value;
    if (value != NULL && value->index != NULL) {
        set_at_random(element_of(value->index, 0));
    }
}

static void flip_guard(void) {
    if (run.is_small) {
        const value_ref_t guard = small_ui_value(one_in(2) ? "shown" : "enabled");
        application_set(guard, !one_in(3));
    }
}

static void raise_alarm_again(void) {
    if (run.is_small) {
        const value_ref_t alarm = small_ui_alarm((int)below(ALARMS));
        application_set(alarm, false);
        application_set(alarm, true);
    }
}

static void open_page(const page_t *page) {
    if (!page->is_alert && page->id != NULL) {
        note("open %s", page->id, 0, 0);
        fascia_page_present(run.rig->ui, page->lowered);
    }
}

static void open_any_page(void) {
    open_page(run.model->pages.at[below(run.model->pages.count)]);
}

static void go_home(void) {
    note("go %s", "home", 0, 0);
    fascia_page_home(run.rig->ui);
}

/* Each once at most, as a page that is open already is gone back to. */
static void fill_stack(void) {
    if (!run.is_small) {
        return;
    }
    const size_t count = run.model->pages.count;
    const size_t first = below(count);
    go_home();
    for (size_t i = 0; i < count && !(peek_stack_is_full() && one_in(2)); i++) {
        const page_t *page = run.model->pages.at[(first + i) % count];
        if (page != run.model->home) {
            open_page(page);
        }
    }
}

static void go_back(void) {
    note("go %s", "back", 0, 0);
    fascia_page_close(run.rig->ui);
}

static void resize_lists(void) {
    entries = (uint16_t)(one_in(20) ? UINT16_MAX - below(2) : below(8));
    note("%s of %d, and redraw", "lists", entries, 0);
    fascia_ui_redraw(run.rig->ui);
}

static void show_toast(void) {
    if (run.model->toasts.count > 0) {
        note("show %s", "a toast", 0, 0);
        fascia_toast_show(run.rig->ui,
                          run.model->toasts.at[below(run.model->toasts.count)]->lowered);
    }
}

static void use_storage(void) {
    const fascia_settings_t *settings = run.rig->lowered->settings;
    if (settings == NULL) {
        return;
    }
    if (one_in(3)) {
        note("%s", "save", 0, 0);
        fascia_settings_save(run.rig->ui);
        return;
    }
    if (one_in(2)) {
        note("%s", "factory reset", 0, 0);
        fascia_settings_reset(run.rig->ui);
        ledger_reset();
    } else {
        note("%s", "load", 0, 0);
        (void)fascia_settings_load(run.rig->ui, &run.rig->eeprom->storage);
        ledger_reloaded();
    }
}

static void block(void) {
    const uint32_t ms = below(one_in(8) ? 5 * MINUTE_MS : 3000);
    note("%s for %d ms", "block", (int)ms, 0);
    sim_advance_us(&run.rig->sim, (uint64_t)ms * US_PER_MS);
}

void application_post(uint8_t event_and_speed) {
    static const char *const names[] = {
        [FASCIA_EVENT_CW] = "cw",         [FASCIA_EVENT_CCW] = "ccw",
        [FASCIA_EVENT_UP] = "up",         [FASCIA_EVENT_DOWN] = "down",
        [FASCIA_EVENT_SELECT] = "select", [FASCIA_EVENT_BACK] = "back",
        [FASCIA_EVENT_LEFT] = "left",     [FASCIA_EVENT_RIGHT] = "right"};
    if (fascia_ui_post(run.rig->ui, event_and_speed)) {
        note("post %s", names[event_and_speed % (1 << FASCIA_SPEED_SHIFT)], 0, 0);
    }
}

void application_post_any(void) {
    static const uint8_t events[] = {FASCIA_EVENT_CW,     FASCIA_EVENT_CW,     FASCIA_EVENT_CW,
                                     FASCIA_EVENT_CCW,    FASCIA_EVENT_CCW,    FASCIA_EVENT_UP,
                                     FASCIA_EVENT_UP,     FASCIA_EVENT_DOWN,   FASCIA_EVENT_DOWN,
                                     FASCIA_EVENT_DOWN,   FASCIA_EVENT_SELECT, FASCIA_EVENT_SELECT,
                                     FASCIA_EVENT_SELECT, FASCIA_EVENT_SELECT, FASCIA_EVENT_SELECT,
                                     FASCIA_EVENT_RIGHT,  FASCIA_EVENT_LEFT,   FASCIA_EVENT_BACK};
    const uint32_t speed = below(4) == 0 ? below(16) : 0;
    application_post(events[below(sizeof events)] | speed << FASCIA_SPEED_SHIFT);
}

void application_meddle(void) {
    static const struct {
        void (*call)(void);
        uint32_t between_polls, in_callbacks; /* each column adds up to 100 */
    } calls[] = {
        {set_any_value, 60, 15},
        {set_value_in_use, 5, 15},
        {move_index_in_use, 4, 15},
        {flip_guard, 8, 6},
        {raise_alarm_again, 2, 3},
        {open_any_page, 6, 12},
        {fill_stack, 3, 3},
        {go_back, 1, 6},
        {go_home, 1, 4},
        {resize_lists, 5, 3},
        {show_toast, 2, 4},
        {use_storage, 2, 6},
        {block, 1, 3},
        {application_post_any, 0, 5},
    };
    uint32_t roll = below(100);
    for (size_t i = 0;; i++) {
        const uint32_t share =
            run.callbacks_open > 0 ? calls[i].in_callbacks : calls[i].between_polls;
        if (roll < share) {
            calls[i].call();
            return;
        }
        roll -= share;
    }
}

static void meddle_in_callback(void) {
    run.callbacks++;
    run.callbacks_open++;
    while (!run.is_calm && one_in(run.is_small ? 2 : 3)) {
        application_meddle();
    }
    run.callbacks_open--;
    run.page_left = peek_page();
}

static void act(void *context, const char *action) {
    note("on_%s {", action, 0, 0);
    if (!visits_note(action) || one_in(3)) { /* or the pages would never come to rest */
        meddle_in_callback();
    }
    note("}%s", "", 0, 0);
}

static bool accept_or_refuse(void *context, const value_t *value, int32_t index, int32_t number) {
    const int32_t element = value->index != NULL ? index - value->index->min : 0;
    const value_ref_t ref =
        element_of(names_find(&run.model->value_names, value->id), (size_t)element);
    note(ref.fixed ? "on_change_%s to %d in element %d {" : "on_change_%s to %d {", value->id,
         number, element);
    insist(element == ref.element, value->id, "is offered for an element that it has not");
    insist(value->type->is_text || (number >= value->min && number <= value_highest(value)),
           value->id, "is offered out of range");
    ledger_asked(ref, number);
    asked = ref;
    meddle_in_callback();
    asked.value = NULL;
    const bool accepted = !one_in(4);
    note("} %s", accepted ? "accepted" : "refused", 0, 0);
    ledger_answered(ref, number, accepted);
    reached.refusals += !accepted;
    return accepted;
}

static uint16_t count_entries(void *context, const page_t *list) {
    return entries;
}

static const char *name_entry(void *context, const page_t *list, uint16_t index) {
    insist(index < entries, list->id, "is asked for an entry that it has not");
    return run.is_small ? LIST_ENTRY : random_text();
}

static void pick_entry(void *context, const page_t *list, uint16_t index) {
    insist(index < entries, list->id, "has an entry picked that it has not");
    reached.picks++;
    note("on_pick_%s {", list->id, 0, 0);
    meddle_in_callback();
    note("}%s", "", 0, 0);
}

static bool take_back(void *context, const page_t *list) {
    note("on_back_%s {", list->id, 0, 0);
    meddle_in_callback();
    note("}%s", "", 0, 0);
    fascia_picker_move_cursor(run.rig->ui, list->lowered, below(one_in(8) ? UINT16_MAX + 1 : 8));
    return one_in(2);
}

static void meddle_when_told(void *context, const value_t *value) {
    note("on_changed_%s {", value->id, 0, 0);
    meddle_in_callback();
    note("%s", "}", 0, 0);
}

static bool hear_event(void *context, fascia_event_t event) {
    if (run.is_probing || !one_in(16)) {
        return true;
    }
    note("%s %d {", "on_event", event, 0);
    meddle_in_callback();
    const bool passes = one_in(2);
    note("} %s", passes ? "passed on" : "swallowed", 0, 0);
    if (passes) {
        frames_open(); /* it may yet dismiss an alert that has just been raised again */
    }
    return passes;
}

const host_hooks_t *application_start(void) {
    static const host_hooks_t hooks = {.act = act,
                                       .accept = accept_or_refuse,
                                       .count = count_entries,
                                       .name = name_entry,
                                       .pick = pick_entry,
                                       .back = take_back,
                                       .hear = hear_event,
                                       .changed = meddle_when_told};
    entries = 3;
    asked.value = NULL;
    return &hooks;
}
