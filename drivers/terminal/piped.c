/* The backend with no terminal: words in, plain frames out, and no real sleep. */
#include "drivers/terminal/backend.h"
#include "drivers/terminal/characters.h"

#include <stdlib.h>
#include <string.h>

enum { START_US = 500000, PACE_US = 200000, MAX_WAIT_MS = 86400000 };

static fascia_event_t event_named(const panel_description_t *description, const char *name) {
    for (size_t i = 0; i < description->key_count; i++) {
        if (strcmp(description->keys[i].name, name) == 0) {
            return (fascia_event_t)description->keys[i].event;
        }
    }
    int index = panel_word_index(controls_event_names, name);
    return index >= 0 ? (fascia_event_t)(FASCIA_EVENT_CW + index) : FASCIA_EVENT_NONE;
}

static bool read_step(fascia_terminal_t *terminal, fascia_event_t *event, uint64_t *length_us) {
    char word[32];
    if (scanf("%31s", word) != 1) {
        return false;
    }
    *event = event_named(&terminal->description, word);
    if (*event != FASCIA_EVENT_NONE) {
        *length_us = PACE_US;
        return true;
    }
    if (strcmp(word, "wait") == 0 && scanf("%31s", word) == 1) {
        char *end;
        unsigned long long ms = strtoull(word, &end, 10);
        if (*end == '\0' && ms <= MAX_WAIT_MS) {
            *length_us = ms * 1000;
            return true;
        }
    }
    (void)fputs("fascia: error: standard input has '", stderr);
    character_print_safely(stderr, word);
    (void)fputs("' where an event's name or 'wait MS' should be\n", stderr);
    terminal->input_was_wrong = true;
    return false;
}

bool piped_wait(fascia_terminal_t *terminal, uint32_t timeout_us, fascia_event_t *event) {
    sim_t *sim = &terminal->sim;
    uint64_t now_us = sim->now_ns / 1000;
    uint64_t step_us = terminal->next_step_us > START_US ? terminal->next_step_us : START_US;
    /* An update under way may finish first, unless it never does. */
    uint64_t due_us = step_us + (timeout_us < BACKEND_IDLE_US ? PACE_US : 0);
    if (now_us < due_us) {
        uint64_t min_us = timeout_us > 0 ? timeout_us : 1;
        sim_advance_us(sim, min_us < due_us - now_us ? min_us : due_us - now_us);
        return true;
    }
    glass_t glass;
    glass_read(&glass, &sim->emulator);
    glass_print(&glass, &terminal->hints, stdout);
    uint64_t length_us = 0;
    bool goes_on = fflush(stdout) == 0 && read_step(terminal, event, &length_us);
    terminal->next_step_us = now_us + length_us;
    return goes_on;
}
