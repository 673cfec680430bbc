#include "tools/play/rig.h"

#include "core/input/keypad.h"

enum { NS_PER_US = 1000, NS_PER_MS = 1000000, LONGEST_UPDATE_US = 10000000 };

void rig_init(rig_t *rig, const lower_t *lowered) {
    const model_t *model = lowered->model;
    *rig = (rig_t){.lowered = lowered, .board = &rig->sim.board};
    rig->hints = host_hints(lowered);
    sim_init(&rig->sim, &model->panel, 1);
    if (lowered->settings != NULL) {
        const uint32_t size =
            2 * (lowered->settings->record_bytes + (uint32_t)FASCIA_LARGEST_WRITE_SIZE);
        rig->eeprom = memory_place(arena_take(lowered->arena, memory_footprint(size)), size, 0, 1);
    }
}

static void boot(rig_t *rig) {
    const lower_t *l = rig->lowered;
    rig->ui = host_start(l->arena, l, rig->board, &rig->hooks);
    if (rig->eeprom != NULL) {
        (void)fascia_settings_load(rig->ui, &rig->eeprom->storage);
    }
}

void rig_start(rig_t *rig, const host_hooks_t *hooks) {
    rig->hooks = hooks != NULL ? *hooks : (host_hooks_t){0};
    boot(rig);
}

void rig_restart(rig_t *rig) {
    sim_inject(&rig->sim, SIM_POWER_CYCLE);
    sim_trace_mark(&rig->sim, "restart");
    rig->sim.clock_start_us = 0 - (uint32_t)(rig->sim.now_ns / NS_PER_US);
    boot(rig);
}

void rig_feed(rig_t *rig, uint8_t pins) {
    const lower_t *l = rig->lowered;
    /* The first feed tells what was held at power-on. */
    if (((fascia_feed_t *)fascia_input_state(rig->ui))->poll == NULL) {
        fascia_input_feed(rig->ui, 0);
        rig_run_us(rig, (l->model->input.debounce_ms + UINT64_C(1)) * NS_PER_MS / NS_PER_US);
    }
    fascia_input_feed(rig->ui, pins);
}

/* `row` is the one that is driven. */
static void scan_keypad(rig_t *rig, const panel_key_t *key, uint64_t ms, uint8_t *row) {
    enum { SCAN_US = 250 };
    for (const uint64_t end_ns = rig->sim.now_ns + ms * NS_PER_MS; rig->sim.now_ns < end_ns;) {
        const bool closed = key != NULL && *row + 1 == key->row;
        *row = fascia_keypad_scan(rig->ui, (uint8_t)(closed ? 1U << key->column : 0));
        rig_run_us(rig, SCAN_US);
    }
}

void rig_hold_keypad(rig_t *rig, const panel_key_t *key, uint32_t ms) {
    enum { TWO_PASSES_MS = 20 };
    const uint32_t rest_ms = rig->lowered->model->input.debounce_ms + TWO_PASSES_MS;
    uint8_t row = 0;
    scan_keypad(rig, NULL, rest_ms, &row);
    scan_keypad(rig, key, ms, &row);
    scan_keypad(rig, NULL, rest_ms, &row);
}

uint32_t rig_poll(rig_t *rig) {
    const uint32_t sleep_us = fascia_input_poll(rig->ui);
    if (rig->on_poll != NULL) {
        rig->on_poll(rig->context, rig);
    }
    return sleep_us;
}

void rig_sleep_us(rig_t *rig, uint64_t us) {
    if (rig->sleep_us != NULL) {
        rig->sleep_us(rig->board->context, us);
    } else {
        sim_advance_us(&rig->sim, us);
    }
}

/* Even a loop that never sleeps takes time. */
static void sleep_until(rig_t *rig, uint32_t sleep_us, uint64_t end_ns) {
    const uint64_t left_us =
        end_ns > rig->sim.now_ns ? (end_ns - rig->sim.now_ns + NS_PER_US - 1) / NS_PER_US : 0;
    const uint64_t wanted_us = sleep_us > 0 ? sleep_us : 1;
    rig_sleep_us(rig, wanted_us < left_us ? wanted_us : left_us);
}

void rig_run_us(rig_t *rig, uint64_t us) {
    const uint64_t end_ns = rig->sim.now_ns + us * NS_PER_US;
    do {
        sleep_until(rig, rig_poll(rig), end_ns);
    } while (rig->sim.now_ns < end_ns);
}

bool rig_settle(rig_t *rig) {
    const uint64_t end_ns = rig->sim.now_ns + (uint64_t)LONGEST_UPDATE_US * NS_PER_US;
    while (rig->sim.now_ns < end_ns) {
        const uint32_t sleep_us = rig_poll(rig);
        if (fascia_ui_settled(rig->ui)) {
            sim_finish_transfer(&rig->sim);
            return true;
        }
        sleep_until(rig, sleep_us, end_ns);
    }
    return false;
}

uint64_t rig_now_ms(const rig_t *rig) {
    return rig->sim.now_ns / NS_PER_MS;
}

glass_t *rig_glass(const rig_t *rig, glass_t *glass) {
    glass_read(glass, &rig->sim.emulator);
    return glass;
}
