#include "tests/soak/frames.h"

#include "tests/soak/peek.h"
#include "tests/soak/small_ui.h"

#include <ctype.h>
#include <string.h>

/* An alert is due from when it is raised until the next event, which may have dismissed it. */
static bool is_due[ALARMS];
static uint8_t events_taken;

static fascia_display_t *display(void) {
    return &run.rig->ui->display;
}

static const uint8_t *find(uint8_t row, uint8_t code) {
    return memchr(fascia_screen_row(display(), row), code, display()->columns);
}

static bool holds(value_ref_t toggle) {
    return host_get(run.rig->ui, toggle) != 0;
}

/* NULL if the row is no item of a menu. */
static const uint8_t *label_on(uint8_t row) {
    const uint8_t *label = fascia_screen_row(display(), row) + 1;
    return *label == PAGE_MARK && isdigit(label[LABEL_ITEM]) ? label : NULL;
}

/* 0 if no row names one. */
static uint8_t page_shown(void) {
    uint8_t page = 0;
    for (uint8_t row = 0; row < display()->rows; row++) {
        const uint8_t *mark = find(row, PAGE_MARK);
        if (mark != NULL) {
            insist(page == 0 || page == mark[LABEL_PAGE], "a frame", "has rows of two pages");
            page = mark[LABEL_PAGE];
        }
    }
    return page;
}

static bool latches(int alarm) {
    const page_t *const *page = (const page_t *const *)run.model->pages.at;
    while (!(*page)->is_alert || (*page)->priority != alarm) {
        page++;
    }
    return (*page)->latches;
}

static void note_events(void) {
    if (events_taken != peek_events_taken()) {
        frames_open();
    }
}

void frames_open(void) {
    events_taken = peek_events_taken();
    memset(is_due, 0, sizeof is_due);
}

void frames_alarm_set(int number, bool raised) {
    note_events();
    if (!raised && is_due[number] && run.model->toasts.count > 0 && latches(number) &&
        *fascia_noted_page(run.rig->ui) != NULL) {
        return;
    }
    is_due[number] = raised && (is_due[number] || !holds(small_ui_alarm(number)));
}

void frames_check_committed(void) {
    note_events();
    if (peek_frame_is_paused()) {
        return;
    }
    (void)page_shown();
    for (uint8_t row = 0; row < display()->rows; row++) {
        const uint8_t *label = label_on(row);
        const uint8_t *end = find(row, ']');
        if (label != NULL && end != NULL && label[LABEL_VALUE] != 't') { /* a text has no unit */
            insist(end[-1] == label[LABEL_VALUE], "an edit", "shows under another's label");
        }
    }
}

static void check_alerts(void) {
    const bool is_editor =
        peek_page()->is_editor && !peek_alert_shows(); /* with a button's label */
    const int shown = isdigit(page_shown()) && !is_editor ? page_shown() - '0' : -1;
    insist(shown < 0 || holds(small_ui_alarm(shown)) || latches(shown), "an alert",
           "shows with no cause");
    for (int i = 0; i < ALARMS && run.model->toasts.count > 0; i++) {
        insist(!is_due[i] || shown >= i, "an alert", "that was raised does not show");
        reached.alerts_due += is_due[i];
    }
}

static void check_item(const uint8_t *label, bool is_edited) {
    insist(label[LABEL_GUARD] != GUARD_SHOWN || holds(small_ui_value("shown")), "an item",
           "shows though it is hidden");
    insist(label[LABEL_GUARD] != GUARD_ENABLED || holds(small_ui_value("enabled")) || !is_edited,
           "an item", "is edited though it is disabled");
    const value_ref_t edited = peek_edited();
    insist(!is_edited || (edited.value != NULL && (uint8_t)*edited.value->id == label[LABEL_VALUE]),
           "an edit", "is under another's label");
    const uint8_t index = label[LABEL_GUARD + 1];
    insist(!is_edited || !edited.fixed || !isdigit(index) || index == '1' + edited.element,
           "an edit", "is under the label of another element");
}

static bool has_cursor(const uint8_t *label) {
    return label[-1] == '>' || label[-1] == 'x';
}

/* A menu leaves no row empty that an item could fill. */
static void check_window(const page_t *menu, unsigned items_shown) {
    const unsigned rows = display()->rows - (menu->title != NULL && display()->rows == 4);
    unsigned items = 0;
    for (size_t i = 0; i < menu->items.count; i++) {
        items += menu->items.at[i].visible_if == NULL;
    }
    insist(items_shown >= (items < rows ? items : rows), "a menu", "leaves out an item that fits");
}

static bool has_heading(const page_t *menu) {
    bool found = false;
    for (size_t i = 0; i < menu->items.count; i++) {
        found |= menu->items.at[i].is_heading;
    }
    return found;
}

void frames_check_settled(void) {
    check_alerts();
    unsigned items = 0;
    unsigned selected = 0;
    /* A toast may cover the cursor's row, and the tools of a text's editor may push its label out.
     */
    bool may_hide = peek_edited().value == small_ui_value("t").value;
    for (uint8_t row = 0; row < display()->rows; row++) {
        const uint8_t *label = label_on(row);
        may_hide |= find(row, 'T') != NULL;
        if (label != NULL) {
            const bool is_edited = find(row, '[') != NULL;
            check_item(label, is_edited);
            items++;
            selected += is_edited || has_cursor(label);
        }
    }
    insist(items == 0 || may_hide || selected == 1 || (selected == 0 && has_heading(peek_page())),
           "a menu", "has not just one cursor");
    if (peek_page()->kind == PAGE_MENU && !peek_page()->is_editor && !may_hide &&
        !peek_alert_shows() && page_shown() != STATUS_SCREEN) {
        check_window(peek_page(), items);
    }
}

const uint8_t *frames_selected_label(void) {
    for (uint8_t row = 0; row < display()->rows; row++) {
        if (label_on(row) != NULL && has_cursor(label_on(row))) {
            return label_on(row);
        }
    }
    return NULL;
}

const uint8_t *frames_edited_label(void) {
    for (uint8_t row = 0; row < display()->rows; row++) {
        if (find(row, '[') != NULL) {
            return label_on(row);
        }
    }
    return NULL;
}
