#include "tools/web/board/board.h"

#include "drivers/catalogue/description.h"
#include "drivers/emulator/memory.h"
#include "drivers/emulator/sim.h"

enum { NS_PER_US = 1000, NS_PER_MS = 1000000, STEP_MS = 10, SCAN_NS = 500000, KEYPAD_ROWS = 8 };

static panel_description_t description;
static sim_t sim;
static memory_t *eeprom;
static bool is_on;
static uint64_t end_ns, step_ns, scan_ns;
static uint8_t closed_columns[KEYPAD_ROWS], driven_row;

bool fascia_web_open(void) {
    eeprom = memory_new(fascia_web_storage_bytes, 0, 1);
    if (eeprom == NULL || panel_description_read(&description, fascia_web_display) != NULL) {
        return false;
    }
    (void)setvbuf(stdout, NULL, _IOLBF, 0);
    sim_init(&sim, &description.panel, 1);
    fascia_web_power_off();
    return true;
}

uint8_t *fascia_web_eeprom(void) {
    return eeprom->bytes;
}

uint32_t fascia_web_eeprom_size(void) {
    return eeprom->storage.size;
}

void fascia_web_power_on(void) {
    is_on = true;
    fascia_web_start(&sim.board, &eeprom->storage);
    fascia_web_input(0);
}

/* This also hides the garbage of a power-on, until the driver switches the display on. */
void fascia_web_power_off(void) {
    is_on = false;
    sim.emulator.chip.display_on = false;
}

static uint64_t earlier(uint64_t one_ns, uint64_t other_ns) {
    return one_ns < other_ns ? one_ns : other_ns;
}

/* A transfer may run past the end, and the next call is shorter by as much. */
void fascia_web_run(uint32_t ms) {
    for (end_ns += (uint64_t)ms * NS_PER_MS; sim.now_ns < end_ns;) {
        for (; step_ns <= sim.now_ns; step_ns += (uint64_t)STEP_MS * NS_PER_MS) {
            fascia_web_step((uint32_t)(step_ns / NS_PER_MS));
        }
        if (scan_ns <= sim.now_ns) {
            driven_row = fascia_web_scan_keypad(closed_columns[driven_row]);
            scan_ns = sim.now_ns + SCAN_NS;
        }
        const uint64_t sleep_ns = (uint64_t)fascia_web_poll() * NS_PER_US;
        const uint64_t wake_ns = earlier(sim.now_ns + sleep_ns, earlier(step_ns, scan_ns));
        /* Even a loop that never sleeps takes time. */
        sim_advance_us(&sim, wake_ns > sim.now_ns ? (wake_ns - sim.now_ns - 1) / NS_PER_US + 1 : 1);
    }
}

void fascia_web_keypad(uint8_t row, uint8_t column, bool closed) {
    const unsigned others = closed_columns[row] & ~(1U << column);
    closed_columns[row] = (uint8_t)(others | (unsigned)closed << column);
}

uint64_t fascia_web_glass(glass_t *glass) {
    glass_read(glass, &sim.emulator);
    if (!is_on) {
        glass->backlight = 0;
        glass->drive_percent = 0;
        for (size_t i = 0; i < glass->icon_count; i++) {
            glass->icons[i].lit = false;
        }
    }
    return sim.now_ns / NS_PER_MS;
}
