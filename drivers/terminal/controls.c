#include "drivers/terminal/controls.h"

#include <string.h>

#define EVENTS(UP, DOWN, LEFT, RIGHT, ESCAPE)                                                      \
    FASCIA_EVENT_##UP, FASCIA_EVENT_##DOWN, FASCIA_EVENT_##LEFT, FASCIA_EVENT_##RIGHT,             \
        FASCIA_EVENT_##ESCAPE
#define HELP(ARROWS, WORDS, REST) ARROWS " " REST, WORDS " " REST

static const controls_t schemes[] = {
    {"encoder", EVENTS(CCW, CW, CCW, CW, BACK),
     HELP("←→↑↓", "Arrows", "or wheel: turn  Enter: press  Esc: back")},
    {"1-button", EVENTS(NONE, CW, NONE, CW, BACK),
     HELP("↓→", "Down", "or wheel: click  Enter: hold  Esc: double click")},
    {"2-button", EVENTS(NONE, CW, NONE, CW, BACK),
     HELP("↓→", "Down", "or wheel: next  Enter: select  Esc: back")},
    {"3-button", EVENTS(UP, DOWN, NONE, NONE, BACK),
     HELP("↑↓", "Up, Down", "or wheel: move  Enter: select  Esc: back")},
    {"4-button", EVENTS(UP, DOWN, NONE, NONE, BACK),
     HELP("↑↓", "Up, Down", "or wheel: move  Enter: select  Esc: back")},
    {"5-button", EVENTS(UP, DOWN, LEFT, RIGHT, LEFT),
     HELP("←→↑↓", "Arrows", "or wheel: move  Enter: select  Esc: left")},
};

const controls_t *controls_of(const char *scheme) {
    for (size_t i = 0; i < sizeof schemes / sizeof schemes[0]; i++) {
        if (strcmp(schemes[i].scheme, scheme) == 0) {
            return &schemes[i];
        }
    }
    return NULL;
}

fascia_event_t controls_event(const controls_t *controls, keypress_t key) {
    switch (key) {
    case KEY_ARROW_UP:
    case KEY_WHEEL_UP:
        return controls->up;
    case KEY_ARROW_DOWN:
    case KEY_WHEEL_DOWN:
        return controls->down;
    case KEY_ARROW_LEFT:
        return controls->left;
    case KEY_ARROW_RIGHT:
        return controls->right;
    case KEY_ENTER:
    case ' ':
        return FASCIA_EVENT_SELECT;
    case KEY_ESCAPE:
    case KEY_BACKSPACE:
        return controls->escape;
    default:
        return FASCIA_EVENT_NONE;
    }
}
