/* Pages, the way between them, and what a key or an item does. */
#ifndef FASCIA_INTERNAL_PAGE_H
#define FASCIA_INTERNAL_PAGE_H

#include <fascia/internal/value.h>

/* The cursor of a frame that has just been opened. */
#define FASCIA_NOWHERE UINT16_MAX

typedef const FASCIA_FLASH fascia_page_t *fascia_page_ref_t;
typedef void fascia_page_handler_t(fascia_ui_t *ui, fascia_nav_entry_t *frame,
                                   fascia_event_t event);
typedef void fascia_page_drawer_t(fascia_ui_t *ui, fascia_nav_entry_t *frame);

/* The first member of each kind of page. */
struct fascia_page {
    fascia_page_handler_t *handle;
    fascia_page_drawer_t *draw;
};

typedef struct fascia_command fascia_command_t;
typedef const FASCIA_FLASH fascia_command_t *fascia_command_ref_t;
typedef void fascia_runner_t(fascia_ui_t *ui, fascia_command_ref_t command);

struct fascia_command {
    fascia_runner_t *run; /* NULL does nothing */
    union {
        const FASCIA_FLASH void *table;
        uint16_t action;
    } target;
};

typedef struct {
    fascia_value_ref_t value;
    int32_t number;
} fascia_assignment_t;

/* The tables' handle and draw, for a UI with no services. */
void fascia_page_handle(fascia_ui_t *ui, fascia_event_t event);
void fascia_page_draw(fascia_ui_t *ui);

/* Each cancels an edit under way. With every frame in use, opening replaces the top one. */
void fascia_page_open(fascia_ui_t *ui, fascia_page_ref_t page);
void fascia_page_go(fascia_ui_t *ui, fascia_page_ref_t page); /* goes back to it if it is open */
void fascia_page_present(fascia_ui_t *ui, fascia_page_ref_t page); /* and wakes the display */
void fascia_page_back(fascia_ui_t *ui);
void fascia_page_home(fascia_ui_t *ui);

void fascia_command_run(fascia_ui_t *ui, fascia_command_ref_t command);

fascia_runner_t fascia_run_action;
fascia_runner_t fascia_run_edit;    /* a value */
fascia_runner_t fascia_run_set;     /* an assignment */
fascia_runner_t fascia_run_open;    /* a page */
fascia_runner_t fascia_run_ask;     /* a confirmation or a PIN page, which may use a spare frame */
fascia_runner_t fascia_run_go;      /* a page */
fascia_runner_t fascia_run_replace; /* a page, which takes the place of the current one */
fascia_runner_t fascia_run_back;
fascia_runner_t fascia_run_home;
fascia_runner_t fascia_run_all; /* commands, none of them of this kind, up to an empty one */

#endif
