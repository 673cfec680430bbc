#include "tests/soak/ledger.h"

#include "tests/soak/limits.h"
#include "tests/soak/peek.h"

typedef struct {
    int32_t expected, initial;
    int32_t other; /* what it may be instead, until it is next looked at */
    bool is_unknown;
} entry_t;

static struct {
    entry_t *entries;  /* by the element's place among the values' bytes */
    value_ref_t asked; /* within on_change */
    bool overruled, reloaded;
    bool index_is_due; /* its accepted change is what cancels the edit, and is stored afterwards */
    int32_t due_index;
    value_ref_t edited; /* when `events` had been taken */
    uint8_t events;
} ledger;

static entry_t *entry_of(value_ref_t ref) {
    return &ledger.entries[ref.value->offset + ref.element * ref.value->size];
}

/* A text stands as a hash. */
static int32_t reading(value_ref_t ref) {
    if (!ref.value->type->is_text) {
        return host_get(run.rig->ui, ref);
    }
    uint32_t hash = 0;
    for (const char *text = host_get_text(run.rig->ui, ref); *text != '\0'; text++) {
        hash = hash * 257 + (uint8_t)*text;
    }
    return (int32_t)hash;
}

static void expect(value_ref_t ref, int32_t number) {
    entry_t *entry = entry_of(ref);
    entry->expected = entry->other = number;
    entry->is_unknown = false;
}

static void for_each_element(void (*visit)(value_ref_t ref)) {
    for (size_t i = 0; i < run.model->values.count; i++) {
        value_t *value = run.model->values.at[i];
        for (size_t element = 0; value->on_change && element < value_elements(value); element++) {
            visit(element_of(value, element));
        }
    }
}

/* on_change is not called for a limit that takes a value along, a list's `into` or a command that
 * resets the settings. */
static bool may_change_untold(value_ref_t ref, int32_t number) {
    const value_t *value = ref.value;
    return value->at_least != NULL || value->at_most != NULL ||
           (!run.is_small && (value->type->is_text || (value->persist && !value->keep_on_reset &&
                                                       number == entry_of(ref)->initial)));
}

static void check_element(value_ref_t ref) {
    const entry_t *entry = entry_of(ref);
    const int32_t number = reading(ref);
    if (number != entry->expected && number != entry->other && !entry->is_unknown &&
        !may_change_untold(ref, number)) {
        note("%s is %d, not %d", ref.value->id, number, entry->expected);
        insist(false, ref.value->id, "differs from the application's last word");
    }
    expect(ref, number);
}

static void take_as_it_is(value_ref_t ref) {
    expect(ref, reading(ref));
}

static void take_as_default(value_ref_t ref) {
    entry_of(ref)->initial = reading(ref);
}

void ledger_open(bool first_time) {
    if (first_time) {
        ledger.entries =
            ARENA_NEW(run.rig->lowered->arena, entry_t, run.rig->lowered->value_bytes + 1U);
        for_each_element(take_as_default);
    }
    ledger.asked = ledger.edited = (value_ref_t){0};
    for_each_element(take_as_it_is);
}

/* One event cannot both end an edit and get another under way. An editor's page needs none. */
static void follow_edit(value_ref_t ref, const char *fault) {
    if (ref.value != NULL && ref.value == ledger.edited.value && !peek_page()->is_editor &&
        (uint8_t)(peek_events_taken() - ledger.events) <= 1) {
        insist(ref.element == ledger.edited.element, ref.value->id, fault);
    }
}

void ledger_asked(value_ref_t ref, int32_t number) {
    insist(ledger.asked.value == NULL, ref.value->id, "has on_change called within on_change");
    if (ref.value->live && reading(ref) == number) { /* told of a cancel once it has happened */
        take_as_it_is(ref);
    }
    check_element(ref);
    if (run.is_small && run.model->keys.count == 0) { /* so no command sets an edited array */
        follow_edit(ref, "has on_change told of another element than the one that is edited");
    }
    ledger.index_is_due = false;
    if (ref.value->live && ref.value->index != NULL && ref.value->index->on_change) {
        const value_ref_t index = element_of(ref.value->index, 0);
        ledger.due_index = entry_of(index)->expected;
        ledger.index_is_due = ledger.due_index != reading(index);
    }
    ledger.asked = ref;
    ledger.overruled = ledger.reloaded = false;
}

void ledger_answered(value_ref_t ref, int32_t number, bool accepted) {
    entry_t *entry = entry_of(ref);
    ledger.asked.value = NULL;
    if (ledger.index_is_due) {
        entry_of(element_of(ref.value->index, 0))->other = ledger.due_index;
    }
    if (ledger.overruled) {
        reached.overruled++;
    } else if (ref.value->type->is_text) {
        entry->is_unknown = accepted;
    } else if (accepted && !ledger.reloaded) {
        expect(ref, number);
    } else if (accepted || ref.value->live) { /* the way back cannot be refused */
        entry->other = number;
    }
}

void ledger_set(value_ref_t ref) {
    take_as_it_is(ref);
    ledger.overruled |= ref.value == ledger.asked.value && ref.element == ledger.asked.element;
}

static void reload_element(value_ref_t ref) {
    if (ref.value->persist) {
        take_as_it_is(ref);
        if (ref.value == ledger.asked.value) {
            ledger.reloaded = true;
            ledger.overruled = false;
        }
    }
}

void ledger_reloaded(void) {
    for_each_element(reload_element);
}

/* A reset must leave a kept value, but cancels the edit that on_change is being asked about. */
static void reset_element(value_ref_t ref) {
    if (!ref.value->keep_on_reset || ref.value == ledger.asked.value) {
        reload_element(ref);
    }
}

void ledger_reset(void) {
    for_each_element(reset_element);
}

void ledger_check(void) {
    for_each_element(check_element);
    const value_ref_t edited = peek_edited();
    if (peek_events_taken() == ledger.events) {
        follow_edit(edited, "has its draft moved to another element");
    }
    ledger.edited = edited;
    ledger.events = peek_events_taken();
}
