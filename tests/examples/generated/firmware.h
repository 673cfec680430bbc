/* What replay.c needs of a UI, through its generated header alone. */
#ifndef TESTS_EXAMPLES_GENERATED_FIRMWARE_H
#define TESTS_EXAMPLES_GENERATED_FIRMWARE_H

#include "core/ui/pacing.h"

#include <stdio.h>
#include <string.h>

void firmware_init(const fascia_board_t *board);
uint32_t firmware_poll(void);
bool firmware_settled(void);
bool firmware_post(fascia_event_t event);

/* False for a value that it does not set. */
bool firmware_set(const char *id, int32_t number, const char *text);

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define FIRMWARE(name)                                                                             \
    static fascia_display_t *display; /* taken before the init, which must not spoil it */         \
    static name##_t panel;                                                                         \
    void firmware_init(const fascia_board_t *board) {                                              \
        display = name##_display(&panel);                                                          \
        name##_init(&panel, board);                                                                \
    }                                                                                              \
    bool firmware_settled(void) {                                                                  \
        return panel.core.posted == panel.core.handled &&                                          \
               (panel.core.effects & FASCIA_EFFECT_REDRAW) == 0 &&                                 \
               panel.core.turn != FASCIA_TURN_DRAWING && fascia_display_settled(display) &&        \
               display->config != NULL;                                                            \
    }                                                                                              \
    uint32_t firmware_poll(void) {                                                                 \
        return name##_poll(&panel);                                                                \
    }                                                                                              \
    bool firmware_post(fascia_event_t event) {                                                     \
        return name##_post(&panel, event);                                                         \
    }

#define ACTION(name, action)                                                                       \
    void name##_on_##action(name##_t *ui) {                                                        \
        puts("action: " #action);                                                                  \
    }

#define SETS(name, value, to) (strcmp(id, #value) == 0 && (name##_set_##value(&panel, to), true))
/* NOLINTEND(bugprone-macro-parentheses) */

#endif
