#include "tools/play/rig.h"

#include "core/input/keypad.h"
#include "core/remote/serving.h"
#include "layouts/compiler/read/min_max.h"
#include "widgets/services/toast.h"

enum { NS_PER_US = 1000, NS_PER_MS = 1000000, LONGEST_UPDATE_US = 10000000 };

/* An application runs by itself for no longer than the first, so that a hang is told from a long
 * wait. One that keeps changing the display is held after the second, so that an update can end. */
enum { LONGEST_AHEAD_US = 1000000, HOLD_STEPS_AFTER_NS = 100 * NS_PER_MS };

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

static void sleep_for_app(void *context, uint64_t us) {
    rig_sleep_us(context, us);
}

static void boot(rig_t *rig) {
    const lower_t *l = rig->lowered;
    rig->failed_ns = 0;
    rig->ui = host_start(l->arena, l, rig->board, &rig->hooks);
    const fascia_storage_t *storage = rig->eeprom != NULL ? &rig->eeprom->storage : NULL;
    if (rig->app != NULL) {
        app_boot(rig->app, &(app_setup_t){rig->board, storage, sleep_for_app, rig, rig->ui});
    } else if (storage != NULL) {
        (void)fascia_settings_load(rig->ui, storage);
    }
    if (rig->app == NULL && l->model->remote.modbus) {
        fascia_modbus_start(rig->ui, FASCIA_APP_BAUD);
    }
}

void rig_start(rig_t *rig, const host_hooks_t *hooks) {
    rig->hooks = hooks != NULL ? *hooks : (host_hooks_t){0};
    boot(rig);
}

void rig_stop(rig_t *rig) {
    if (rig->app != NULL) {
        app_stop(rig->app);
    }
}

void rig_restart(rig_t *rig) {
    sim_inject(&rig->sim, SIM_POWER_CYCLE);
    sim_trace_mark(&rig->sim, "restart");
    rig->sim.clock_start_us = 0 - (uint32_t)(rig->sim.now_ns / NS_PER_US);
    boot(rig);
}

void rig_post(rig_t *rig, fascia_event_t event) {
    if (rig->app != NULL) {
        (void)app_call(rig->app, FASCIA_APP_POST, event);
    } else {
        (void)fascia_input_post(rig->ui, event);
    }
}

void rig_set(rig_t *rig, value_ref_t element, int32_t number) {
    if (rig->app != NULL) {
        app_set_value(rig->app, element, number, NULL);
    } else {
        host_set(rig->ui, element, number);
    }
}

void rig_set_text(rig_t *rig, value_ref_t element, const char *text) {
    if (rig->app != NULL) {
        app_set_value(rig->app, element, 0, text);
    } else {
        host_set_text(rig->ui, element, text);
    }
}

void rig_open(rig_t *rig, const page_t *page) {
    if (rig->app != NULL) {
        (void)app_call(rig->app, FASCIA_APP_OPEN, app_ref(rig->app->program, page->lowered));
    } else {
        fascia_page_present(rig->ui, page->lowered);
    }
}

void rig_toast(rig_t *rig, const toast_t *toast) {
    if (rig->app != NULL) {
        (void)app_call(rig->app, FASCIA_APP_TOAST, app_ref(rig->app->program, toast->lowered));
    } else {
        fascia_toast_show(rig->ui, toast->lowered);
    }
}

void rig_redraw(rig_t *rig) {
    if (rig->app != NULL) {
        (void)app_call(rig->app, FASCIA_APP_REDRAW, 0);
    } else {
        fascia_ui_redraw(rig->ui);
    }
}

void rig_heal(rig_t *rig) {
    if (rig->app != NULL) {
        (void)app_call(rig->app, FASCIA_APP_HEAL, 0);
    } else {
        fascia_display_heal(&rig->ui->display);
    }
}

bool rig_is_settled(const rig_t *rig) {
    return rig->app != NULL ? rig->app->is_settled : fascia_ui_settled(rig->ui);
}

bool rig_display_failed(const rig_t *rig) {
    return rig->app != NULL ? rig->app->display_failed
                            : fascia_display_status(&rig->ui->display) != FASCIA_OK;
}

const char *rig_failure(const rig_t *rig) {
    return rig->app != NULL ? app_failure(rig->app) : NULL;
}

static void feed(rig_t *rig, uint8_t pins) {
    if (rig->app != NULL) {
        (void)app_call(rig->app, FASCIA_APP_FEED, pins);
    } else {
        fascia_input_feed(rig->ui, pins);
    }
}

void rig_feed(rig_t *rig, uint8_t pins) {
    const lower_t *l = rig->lowered;
    /* The first feed tells what was held at power-on. */
    if (rig->app != NULL ? !rig->app->is_fed
                         : ((fascia_feed_t *)fascia_input_state(rig->ui))->decode == NULL) {
        feed(rig, 0);
        rig_run_us(rig, (l->model->input.debounce_ms + UINT64_C(1)) * NS_PER_MS / NS_PER_US);
    }
    feed(rig, pins);
}

/* `row` is the one that is driven. */
static void scan_keypad(rig_t *rig, const panel_key_t *key, uint64_t ms, uint8_t *row) {
    enum { SCAN_US = 250 };
    for (const uint64_t end_ns = rig->sim.now_ns + ms * NS_PER_MS;
         rig->sim.now_ns < end_ns && rig_failure(rig) == NULL;) {
        const bool closed = key != NULL && *row + 1 == key->row;
        const uint8_t columns = (uint8_t)(closed ? 1U << key->column : 0);
        *row = rig->app != NULL ? (uint8_t)app_call(rig->app, FASCIA_APP_SCAN, columns)
                                : fascia_keypad_scan(rig->ui, columns);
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

/* The last two are app_poll's. */
static uint32_t poll_ui(rig_t *rig, uint32_t ahead_us, bool holds_steps) {
    const uint32_t sleep_us =
        rig->app != NULL ? app_poll(rig->app, ahead_us, holds_steps) : fascia_serving_poll(rig->ui);
    if (rig->on_poll != NULL) {
        rig->on_poll(rig->context, rig);
    }
    return sleep_us;
}

uint32_t rig_poll(rig_t *rig) {
    return poll_ui(rig, 0, false);
}

void rig_sleep_us(rig_t *rig, uint64_t us) {
    if (rig->failed_ns == 0 && rig_failure(rig) != NULL) {
        rig->failed_ns = rig->sim.now_ns;
    }
    if (rig->sleep_us != NULL) {
        rig->sleep_us(rig->board->context, us);
    } else {
        sim_advance_us(&rig->sim, us);
    }
}

static uint64_t us_until(const rig_t *rig, uint64_t end_ns) {
    return end_ns > rig->sim.now_ns ? (end_ns - rig->sim.now_ns + NS_PER_US - 1) / NS_PER_US : 0;
}

/* Even a loop that never sleeps takes time. */
static void sleep_until(rig_t *rig, uint32_t sleep_us, uint64_t end_ns) {
    const uint64_t left_us = us_until(rig, end_ns);
    const uint64_t wanted_us = sleep_us > 0 ? sleep_us : 1;
    rig_sleep_us(rig, wanted_us < left_us ? wanted_us : left_us);
}

void rig_run_us(rig_t *rig, uint64_t us) {
    const uint64_t end_ns = rig->sim.now_ns + us * NS_PER_US;
    do {
        const uint64_t ahead_us = rig->sleep_us == NULL ? us_until(rig, end_ns) : 0;
        sleep_until(rig, poll_ui(rig, (uint32_t)MIN(ahead_us, LONGEST_AHEAD_US), false), end_ns);
    } while (rig->sim.now_ns < end_ns && rig_failure(rig) == NULL);
}

bool rig_settle(rig_t *rig) {
    const uint64_t end_ns = rig->sim.now_ns + (uint64_t)LONGEST_UPDATE_US * NS_PER_US;
    const uint64_t hold_ns = rig->sim.now_ns + HOLD_STEPS_AFTER_NS;
    while (rig->sim.now_ns < end_ns && rig_failure(rig) == NULL) {
        const uint32_t sleep_us = poll_ui(rig, 0, rig->sim.now_ns >= hold_ns);
        if (rig_is_settled(rig) && rig_failure(rig) == NULL) {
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

uint64_t rig_failure_ms(const rig_t *rig) {
    const uint64_t seen_ns = rig->failed_ns != 0 ? rig->failed_ns : rig->sim.now_ns;
    return (seen_ns + (uint64_t)rig->app->process.untold_us * NS_PER_US) / NS_PER_MS;
}

glass_t *rig_glass(const rig_t *rig, glass_t *glass) {
    glass_read(glass, &rig->sim.emulator);
    return glass;
}
