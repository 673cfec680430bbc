/* A display on a simulated board, with an emulated module on its bus. */
#ifndef TESTS_DISPLAY_RIG_H
#define TESTS_DISPLAY_RIG_H

#include "drivers/catalogue/setup.h"
#include "drivers/emulator/glass.h"
#include "drivers/emulator/sim.h"
#include "tests/support/seeded.h"
#include "tests/support/test.h"

#include <string.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* It must not move after rig_init. */
typedef struct {
    sim_t sim;
    fascia_display_config_t config;
    uint64_t longest_poll_ns;
    fascia_display_t display;
    uint32_t states[128];
    size_t state_words; /* in use */
    uint8_t cells[2 * 80];
} rig_t;

extern const setup_wants_t rig_plain, rig_everything;

/* Every controller on every bus that it has, at slow and fast clocks, as a 2x16; false past the
 * last. */
bool rig_wiring(size_t index, panel_t *panel);

/* Gives the panel in turn the sizes and 1x16 wirings that its controller can drive;
 * false past the last. */
bool rig_geometry(size_t index, panel_t *panel);

/* Sends nothing, so the config and the sim may still be changed. */
void rig_init(rig_t *rig, const panel_t *panel, const setup_wants_t *wants, uint64_t seed);

/* rig_init, then rig_settle. */
void rig_start(rig_t *rig, const panel_t *panel, const setup_wants_t *wants);

/* The next write seems to succeed, but the module gets this byte in its place, or nothing. */
enum { RIG_LOST = -1 };
void rig_spoil_first_write(rig_t *rig, int byte);

uint32_t rig_poll(rig_t *rig);

/* The longest that a poll call may take: the budget, or the one transfer that it always makes. */
uint16_t rig_allowed_us(const rig_t *rig, uint16_t budget_us);

/* Poll, sleeping as told: until the display is settled, or for a time. */
void rig_settle(rig_t *rig);
void rig_run_ms(rig_t *rig, uint32_t ms);

/* Settles, and returns how many instructions and data bytes the controller took meanwhile. */
unsigned long rig_settle_bytes(rig_t *rig);

/* Valid until the next call. */
const glass_t *rig_glass(const rig_t *rig);

/* A whole frame with a text on each of the first two rows. */
void rig_show(rig_t *rig, const char *first, const char *second);

/* Draws over the last frame: gives about so many cells another ROM code, in clumps. */
void rig_scribble(rig_t *rig, uint64_t *seed, unsigned cells);

/* A bitmap that no other number gives, in any of its rows if the numbers are below 32. */
const uint8_t *rig_bitmap(unsigned number);

bool rig_glass_equals_screen(rig_t *rig);

#define assert_no_violation(rig)                                                                   \
    assert_string_equal((rig)->sim.emulator.violations.first.message, "")

#endif
