#include "tests/soak/user.h"

#include "tests/soak/application.h"
#include "tests/soak/frames.h"
#include "tests/soak/ledger.h"
#include "tests/soak/limits.h"
#include "tests/soak/peek.h"
#include "tests/soak/small_ui.h"
#include "tests/soak/visits.h"

enum { MAX_STEPS_HOME = 400 };

static bool page_edits(const page_t *page, const value_t *value) {
    for (size_t i = 0; page->kind == PAGE_MENU && i < page->items.count; i++) {
        if (page->items.at[i].editable && page->items.at[i].value.value == value) {
            return true;
        }
    }
    for (size_t i = 0; screen_field(page, i) != NULL; i++) {
        if (screen_field(page, i)->value.value == value) {
            return true;
        }
    }
    return false;
}

void user_watch(void *context, rig_t *rig) {
    const value_t *edited = peek_edited().value;
    if (edited != NULL) {
        insist(page_edits(peek_page(), edited), edited->id, "is edited on another's page");
    }
    ledger_check();
    if (run.is_small) {
        frames_check_committed();
    }
    reached.paused += peek_frame_is_paused();
}

void user_settle(void) {
    note("%s", "settle", 0, 0);
    for (long callbacks = run.callbacks; !rig_settle(run.rig); callbacks = run.callbacks) {
        /* A callback that blocks uses up the time that is allowed. */
        insist(run.callbacks != callbacks, "the display", "never comes up to date");
    }
    if (run.is_small) {
        frames_check_settled();
        visits_check_settled();
    }
}

static void press(fascia_event_t event) {
    application_post(event);
    user_settle();
}

/* Too briefly for the glass to keep up, as with a fast hand. */
static void poll_briefly(void) {
    const bool is_restless = run.is_small && one_in(2);
    const size_t longest_gap_ms = one_in(16) ? 500 : 2; /* so that timers end within a frame */
    const uint32_t polls = 1 + below(run.rig->sim.work_us > 0 ? 12 : 3);
    note("poll%s, %d times", is_restless ? " with noise" : "", (int)polls, 0);
    for (uint32_t i = 0; i < polls; i++) {
        if (is_restless) {
            const value_ref_t noise = small_ui_value("noise");
            host_set(run.rig->ui, noise, !host_get(run.rig->ui, noise));
        }
        (void)rig_poll(run.rig);
        sim_advance_us(&run.rig->sim, below(longest_gap_ms * US_PER_MS));
    }
}

void user_leap_ms(uint64_t ms) {
    note("%s %d ms, and poll", "leap", (int)ms, 0);
    sim_advance_us(&run.rig->sim, ms * US_PER_MS);
    (void)rig_poll(run.rig);
}

static bool is_home(void) {
    return peek_page() == run.model->home && peek_depth() == 0 && peek_edited().value == NULL &&
           !peek_alert_shows();
}

/* What is modal takes a button, or the application. */
static void step_back(fascia_event_t back) {
    const page_t *page = peek_page();
    const long callbacks = run.callbacks;
    const bool was_alerted = peek_alert_shows();
    press(back);
    if (was_alerted && peek_alert_shows()) {
        press(FASCIA_EVENT_SELECT);
    } else if (page->modal) {
        insist(peek_page() == page || run.callbacks != callbacks || page->after_ms != 0 ||
                   page->keys.count > 0,
               page->name, "is modal, but was closed by a step back");
        reached.modal_backs++;
        note("go %s", "back", 0, 0);
        fascia_page_close(run.rig->ui);
        user_settle();
    }
}

void user_go_home(void) {
    const bool has_left = run.model->input.scheme == SCHEME_5_BUTTON;
    user_settle();
    for (int steps = 0; !is_home(); steps++) {
        insist(steps < MAX_STEPS_HOME, peek_page()->name, "has no way home");
        step_back(has_left ? FASCIA_EVENT_LEFT : FASCIA_EVENT_BACK);
        if (peek_depth() == 0 && !is_home()) {
            user_leap_ms(peek_page()->after_ms);
            user_settle();
        }
    }
    reached.ways_home++;
}

/* Hides or disables an item. False if it has no condition. */
static bool take_away(const uint8_t *label) {
    const uint8_t guard = label[LABEL_GUARD];
    if (guard != GUARD_SHOWN && guard != GUARD_ENABLED) {
        return false;
    }
    application_set(small_ui_value(guard == GUARD_SHOWN ? "shown" : "enabled"), false);
    return true;
}

/* An item goes while it is edited, perhaps as a key is pressed. If the application hears of that
 * and changes the page, the key must not act on the new one. */
static void try_losing_edit(void) {
    press(FASCIA_EVENT_CW);
    const uint8_t *label = frames_edited_label();
    if (label == NULL || !take_away(label)) {
        return;
    }
    const page_t *page = run.page_left = peek_page();
    if (one_in(2)) {
        application_post(FASCIA_EVENT_BACK);
    }
    (void)rig_poll(run.rig);
    insist(run.page_left == page || run.page_left == peek_page(), "a key",
           "for an edit that had gone closed the application's page");
    user_settle();
}

/* Moves down, which must not lead up. An item with a condition then vanishes or is disabled just as
 * it is pressed, which must do nothing. */
static void try_menu(void) {
    user_settle();
    const uint8_t *label = frames_selected_label();
    if (label == NULL) {
        return;
    }
    const uint8_t item = label[LABEL_ITEM];
    const page_t *page = peek_page();
    const long callbacks = run.callbacks;
    press(FASCIA_EVENT_DOWN);
    label = frames_selected_label();
    if (label == NULL || peek_page() != page) { /* idleness came first */
        return;
    }
    insist(label[LABEL_ITEM] >= item, "the cursor", "went up for down");
    if (take_away(label)) {
        application_post(FASCIA_EVENT_SELECT);
        const uint8_t events = peek_events_taken();
        const unsigned depth = peek_depth();
        if (!peek_frame_is_paused()) {
            (void)rig_poll(run.rig);
        }
        insist(run.callbacks == callbacks && peek_edited().value == NULL && peek_depth() <= depth,
               "a press", "for an item that had gone did something");
        reached.vanished += peek_events_taken() != events;
    }
}

/* Presses an item, and answers its PIN and its question. An edit must then begin in that item. */
static void try_edit(void) {
    user_settle();
    const uint8_t *label = frames_selected_label();
    /* A toggle or a cycling choice has no draft, and an x marks a disabled item. */
    if (label == NULL || label[LABEL_VALUE] == '-' || label[LABEL_VALUE] == 'c' ||
        (label[LABEL_VALUE] == 'b' && small_ui_value("b").value->cycles) || label[-1] == 'x') {
        return;
    }
    const uint8_t value = label[LABEL_VALUE];
    const page_t *page = peek_page();
    const long callbacks = run.callbacks;
    int answers = 0;
    press(FASCIA_EVENT_SELECT);
    for (; answers < 2 && peek_page()->id == NULL && peek_page()->kind != PAGE_MENU; answers++) {
        if (peek_pin_is_locked()) {
            return;
        }
        if (peek_page()->kind == PAGE_DIALOG) {
            press(FASCIA_EVENT_DOWN); /* on one row, the first turns the page */
            press(FASCIA_EVENT_DOWN);
        }
        press(FASCIA_EVENT_SELECT);
    }
    if (answers > 0 && run.callbacks == callbacks) {
        const value_t *edited = peek_edited().value;
        insist(peek_page() == page && edited != NULL && (uint8_t)*edited->id == value, "an edit",
               "that was confirmed did not begin in its item");
        reached.confirmed++;
    }
}

static void check_values(void) {
    for (size_t i = 0; i < run.model->values.count; i++) {
        value_t *value = run.model->values.at[i];
        for (size_t element = 0; element < value_elements(value); element++) {
            const char *fault = value_fault(run.rig, element_of(value, element));
            insist(fault == NULL, value->id, fault);
        }
    }
}

/* Posts it, or holds its contact for about as long as a hold takes. */
static void use_further_key(void) {
    const input_t *input = &run.model->input;
    const panel_key_t *key = &input->keys.at[one_in(2) ? 0 : below(input->keys.count)];
    if (key->pin != 0 && one_in(4)) {
        const uint32_t ms = below(400);
        note("hold %s for %d ms", key->name, (int)ms, 0);
        rig_feed(run.rig, key->pin);
        rig_run_us(run.rig, (uint64_t)ms * US_PER_MS);
        rig_feed(run.rig, 0);
        rig_run_us(run.rig, (uint64_t)50 * US_PER_MS);
    } else if (fascia_input_post(run.rig->ui, key->event)) {
        note("post %s", key->name, 0, 0);
    }
}

static void take_step(void) {
    if (run.model->input.keys.count > 0 && one_in(5)) {
        use_further_key();
    }
    if (below(1000) < 750) {
        application_post_any();
    } else {
        application_meddle();
    }
    ledger_check();
    if (!one_in(4)) { /* else events pile up, and values change under them */
        poll_briefly();
    }
    const uint32_t pause = below(1000);
    run.is_probing = true;
    if (pause < 5) {
        note("%s", "run for a while", 0, 0);
        rig_run_us(run.rig, below((size_t)1500 * US_PER_MS));
    } else if (pause < 8) {
        user_leap_ms(below(one_in(4) ? 25 * MINUTE_MS : MINUTE_MS));
    } else if (pause < 12) {
        user_go_home();
    } else if (pause < (run.is_small ? 150 : 30)) {
        user_settle();
    } else if (run.is_small && pause < 170) {
        try_menu();
    } else if (run.is_small && pause < 220) {
        try_edit();
    } else if (run.is_small && pause < 300 && peek_edited().value != NULL) {
        try_losing_edit();
    }
    run.is_probing = false;
    check_values();
    const violation_log_t *violations = &run.rig->sim.emulator.violations;
    insist(violations->count == 0, "the module's rules were breached", violations->first.message);
    reached.steps++;
    reached.editing += peek_edited().value != NULL;
    reached.full += peek_stack_is_full();
    reached.alerted += peek_alert_shows();
}

void user_take_steps(long count) {
    for (const long end = run.step + count; run.step < end; run.step++) {
        take_step();
    }
}
