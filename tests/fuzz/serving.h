/* For the targets that feed a protocol: a UI with every type of value, on a board with no module.
 */
#ifndef TESTS_FUZZ_SERVING_H
#define TESTS_FUZZ_SERVING_H

#include "tests/fuzz/compiling.h"

#include "core/remote/serving.h"
#include "layouts/compiler/lower/host.h"

enum { SERVED_STATION = 7, REFUSED_SETTING = 3 };

static const char served_yaml[] =
    "fascia: 1\nname: fuzz\ndisplay: {size: 2x16, controller: hd44780, bus: parallel4}\n"
    "home: main\nremote: {console: true, keys: true, modbus: 7, enabled_if: low != 9,\n"
    "  actions: [{action: go, register: 40}]}\nvalues:\n"
    "- {id: secret, type: number, max: 9, default: 5}\n"
    "- {id: zone, type: number, max: 7}\n"
    "- {id: probe, type: number, max: 9, default: 6, remote: read, register: 0}\n"
    "- {id: low, type: number, min: -3, max: high, live: true, remote: write, register: 1}\n"
    "- {id: high, type: number, min: low, max: 20, default: 4, on_change: true,\n"
    "   remote: write, register: 2}\n"
    "- {id: b, type: number, max: 9.5, step: 0.5, decimals: 1, optional: true,\n"
    "   remote: write, register: 3}\n"
    "- {id: wide, type: number, max: 0x7FFFFFFF, hex: true, remote: write, register: 4}\n"
    "- {id: door, type: toggle, remote: write, register: 6}\n"
    "- {id: mode, type: choice, options: [Bake, Grill, Fan], remote: write, register: 7}\n"
    "- {id: alarm, type: time, remote: write, register: 8}\n"
    "- {id: day, type: date, remote: write, register: 10}\n"
    "- {id: host, type: ipv4, remote: write, register: 12}\n"
    "- {id: soak, type: duration, optional: true, remote: write, register: 14}\n"
    "- {id: trim, type: number, max: 2, per: zone, remote: write, register: 65528}\n"
    "- {id: name, type: text, length: 4, charset: é, on_change: true, remote: write}\n"
    "menus: [{id: main, items: [{label: Low, edit: low}, {label: Name, edit: name}]}]\n";

static struct {
    const lower_t *lowered;
    fascia_ui_t *ui;
    uint32_t now_us;
    unsigned actions;
    uint8_t values[200];
} served;

static fascia_status_t write_nowhere(void *context, uint8_t target, const uint8_t *bytes,
                                     uint8_t count) {
    return FASCIA_OK;
}

static uint32_t served_now_us(void *context) {
    return served.now_us;
}

static void served_delay_us(void *context, uint16_t us) {
    served.now_us += us;
}

static void count_action(void *context, const char *action) {
    served.actions++;
}

static bool accept_most(void *context, const value_t *value, int32_t index, int32_t number) {
    return value->type->is_text || number != REFUSED_SETTING;
}

static void served_start(void) {
    static const fascia_board_t board = {
        .write = write_nowhere, .now_us = served_now_us, .delay_us = served_delay_us};
    if (served.lowered == NULL) {
        const lower_t *l = fuzz_compile(fuzz_report_new(), served_yaml, strlen(served_yaml));
        FUZZ_REQUIRE(l != NULL && l->value_bytes <= sizeof served.values);
        served.lowered = l;
        served.ui = host_start(l->arena, l, &board,
                               &(host_hooks_t){.act = count_action, .accept = accept_most});
    }
    served.now_us = UINT32_MAX - 20000; /* so that it soon wraps */
    host_reset(served.ui, served.lowered, &board);
}

static void remember_values(void) {
    memcpy(served.values, fascia_ui_values(served.ui), served.lowered->value_bytes);
    served.actions = 0;
}

static bool nothing_has_changed(void) {
    return served.actions == 0 &&
           memcmp(served.values, fascia_ui_values(served.ui), served.lowered->value_bytes) == 0;
}

/* What is closed or read-only has its default, and the rest is within its limits. */
static void check_values(void) {
    const model_t *model = served.lowered->model;
    for (size_t i = 0; i < model->values.count; i++) {
        value_t *value = model->values.at[i];
        const bool is_open = value->spec->remote != NULL && value->spec->remote[0] == 'w';
        for (size_t at = 0; !value->type->is_text && at < value_elements(value); at++) {
            const int32_t number =
                host_get(served.ui, (value_ref_t){value, value->index != NULL, (uint8_t)at});
            FUZZ_REQUIRE(is_open || number == value->initial);
            FUZZ_REQUIRE(number >= value->min && number <= value_highest(value));
            FUZZ_REQUIRE(fascia_value_admit(served.ui, value->lowered, number) == number);
            FUZZ_REQUIRE(value_is_unset(value, number) ||
                         ((int64_t)number - value->min) % value->step == 0);
        }
    }
}

#endif
