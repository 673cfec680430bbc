/* A compiled UI running on a simulated board, with an emulated module on its bus. */
#ifndef TOOLS_PLAY_RIG_H
#define TOOLS_PLAY_RIG_H

#include "drivers/emulator/glass_text.h"
#include "drivers/emulator/memory.h"
#include "drivers/emulator/sim.h"
#include "layouts/compiler/lower/host.h"
#include "tools/app/app.h"

typedef struct rig rig_t;

/* It must not move once it has been set up. */
struct rig {
    const lower_t *lowered;
    sim_t sim;
    /* With an application, `ui` is only a mirror of its values and pages. Whatever changes the UI
     * must then go through a call below. */
    fascia_ui_t *ui;
    app_t *app; /* or NULL; set it before rig_start */
    glass_hints_t hints;
    host_hooks_t hooks;
    memory_t *eeprom; /* holds the settings; NULL if no value persists */
    /* The sim's, unless a real module is to be driven. Such a board brings its own sleep. */
    const fascia_board_t *board;
    void (*sleep_us)(void *board_context, uint64_t us);
    uint64_t failed_ns; /* the clock when a failure of the application was first seen, or 0 */
    /* Optional: called after each poll call. */
    void (*on_poll)(void *context, rig_t *rig);
    void *context;
};

/* Powers the module on. The sim's settings may be changed before rig_start. */
void rig_init(rig_t *rig, const lower_t *lowered);
void rig_start(rig_t *rig, const host_hooks_t *hooks);

/* Ends the application's process, if there is one. */
void rig_stop(rig_t *rig);

/* Cuts the power of board and module, and brings it back. Only the EEPROM keeps what it holds. The
 * board's clock starts again, and the sim's goes on. */
void rig_restart(rig_t *rig);

/* As NAME_post, NAME_set_ID, NAME_open_ID, NAME_toast_ID, NAME_redraw and fascia_display_heal. */
void rig_post(rig_t *rig, fascia_event_t event);
void rig_set(rig_t *rig, value_ref_t element, int32_t number);
void rig_set_text(rig_t *rig, value_ref_t element, const char *text);
void rig_open(rig_t *rig, const page_t *page);
void rig_toast(rig_t *rig, const toast_t *toast);
void rig_redraw(rig_t *rig);
void rig_heal(rig_t *rig);

/* True once every event and change has reached the display. */
bool rig_is_settled(const rig_t *rig);
bool rig_display_failed(const rig_t *rig);

/* How the application ended, as app_failure has it; NULL while all is well. */
const char *rig_failure(const rig_t *rig);

/* As NAME_input, for a UI that decodes pins. */
void rig_feed(rig_t *rig, uint8_t pins);

/* Scans the keypad with that key down for so long, and with none before and after. */
void rig_hold_keypad(rig_t *rig, const panel_key_t *key, uint32_t ms);

/* As NAME_poll. */
uint32_t rig_poll(rig_t *rig);

/* Lets time pass, with no poll. */
void rig_sleep_us(rig_t *rig, uint64_t us);

/* Polls once at least, and sleeps as the polls allow, until the time has passed. */
void rig_run_us(rig_t *rig, uint64_t us);

/* Runs until the glass is up to date. False if that takes more than some seconds, or the
 * application has failed. */
bool rig_settle(rig_t *rig);

/* A menu's cursor may be nowhere until it first moves, and is then on the first item. */
static inline uint16_t nav_cursor(const fascia_nav_entry_t *entry) {
    return entry->cursor != FASCIA_NOWHERE ? entry->cursor : 0;
}

uint64_t rig_now_ms(const rig_t *rig);

/* When the application failed. The clock goes on after that. */
uint64_t rig_failure_ms(const rig_t *rig);
glass_t *rig_glass(const rig_t *rig, glass_t *glass);

#endif
