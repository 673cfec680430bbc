/* Runs lowered tables in this process, with hooks where generated code calls the application. */
#ifndef LAYOUTS_COMPILER_LOWER_HOST_H
#define LAYOUTS_COMPILER_LOWER_HOST_H

#include "drivers/emulator/glass_text.h"
#include "layouts/compiler/lower/lower.h"

#include <fascia/canvas.h>

/* Each may be NULL. A list then holds its `samples`, and every change is accepted. */
typedef struct {
    void *context;
    void (*act)(void *context, const char *action);
    bool (*accept)(void *context, const value_t *value, int32_t index, int32_t number);
    uint16_t (*count)(void *context, const page_t *list);
    const char *(*name)(void *context, const page_t *list, uint16_t index);
    void (*pick)(void *context, const page_t *list, uint16_t index);
    void (*changed)(void *context, const value_t *value);
    bool (*back)(void *context, const page_t *list);
    bool (*hear)(void *context, fascia_event_t event);
} host_hooks_t;

/* As NAME_init. The UI is in the arena, and keeps a copy of the hooks. */
fascia_ui_t *host_start(arena_t *arena, const lower_t *l, const fascia_board_t *board,
                        const host_hooks_t *hooks);

/* Starts it again, on its home page. */
void host_reset(fascia_ui_t *ui, const lower_t *l, const fascia_board_t *board);

/* For reading the glass back as text. */
glass_hints_t host_hints(const lower_t *lowered);

/* As NAME_get_ID and NAME_set_ID. */
int32_t host_get(fascia_ui_t *ui, value_ref_t ref);
void host_set(fascia_ui_t *ui, value_ref_t ref, int32_t number);
const char *host_get_text(fascia_ui_t *ui, value_ref_t ref);
void host_set_text(fascia_ui_t *ui, value_ref_t ref, const char *text);

/* What the tables point at in place of the generated dispatchers. */
void host_act(fascia_ui_t *ui, uint16_t which);
bool host_accept(fascia_ui_t *ui, uint16_t which, int32_t index, int32_t number);
void host_changed(fascia_ui_t *ui, uint16_t which);
uint16_t host_count(fascia_ui_t *ui, uint16_t which);
const char *host_name(fascia_ui_t *ui, uint16_t which, uint16_t index);
void host_pick(fascia_ui_t *ui, uint16_t which, uint16_t index);
bool host_back(fascia_ui_t *ui, uint16_t which);
bool host_hear(fascia_ui_t *ui, fascia_event_t event);
void host_draw(fascia_ui_t *ui, uint16_t which, fascia_canvas_t *canvas);

#endif
