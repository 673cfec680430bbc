/* A car arrives, charges until it is full or a limit is reached, and leaves. The state is kept in
 * the UI's values where it can be, so that a script or the preview can change it too. */
#include "app.h"

enum { VOLTS = 230, CAR_AMPS = 24, PARKING_SECONDS = 5, CAR_HUNDREDTHS_KWH = 4000 };

#define JOULES_A_HUNDREDTH_KWH INT32_C(36000)
#define SECONDS_A_DAY INT32_C(86400)

static struct {
    uint32_t second_ms;
    int32_t joules, charging_seconds;
    uint8_t parking_seconds;
    bool isolated, tripped;
} box;

static void enter(charger_t *ui, charger_state_t state) {
    box.parking_seconds = 0;
    charger_set_state(ui, state);
}

void charger_on_pause(charger_t *ui) {
    enter(ui, CHARGER_STATE_PAUSED);
}

void charger_on_resume(charger_t *ui) {
    enter(ui, CHARGER_STATE_WAITING);
}

void charger_on_isolate(charger_t *ui) {
    (void)ui;
    box.isolated = true;
}

void charger_on_reconnect(charger_t *ui) {
    (void)ui;
    box.isolated = false;
}

void charger_on_retry(charger_t *ui) {
    (void)ui;
    box.tripped = false;
}

static bool is_cheap(charger_t *ui) {
    const int32_t now = charger_get_clock(ui);
    const int32_t from = charger_get_cheap_from(ui);
    const int32_t until = charger_get_cheap_until(ui);
    return from <= until ? now >= from && now < until : now >= from || now < until;
}

static bool has_enough(charger_t *ui) {
    const int32_t seconds = charger_get_stop_after(ui);
    const int32_t hundredths = 100 * charger_get_stop_at(ui);
    const int32_t charged = charger_get_charged(ui);
    return (seconds != 0 && box.charging_seconds >= seconds) ||
           (hundredths != 0 && charged >= hundredths) || charged >= CAR_HUNDREDTHS_KWH;
}

static void switch_relay(charger_t *ui) {
    box.tripped |= charger_get_leaking(ui);
    const charger_state_t state = charger_get_state(ui);
    if (state == CHARGER_STATE_WAITING || state == CHARGER_STATE_CHARGING) {
        const bool may_flow = !box.isolated && !box.tripped && !charger_get_hot(ui) &&
                              (!charger_get_off_peak(ui) || is_cheap(ui));
        enter(ui, has_enough(ui) ? CHARGER_STATE_DONE
                  : may_flow     ? CHARGER_STATE_CHARGING
                                 : CHARGER_STATE_WAITING);
    }
    const int32_t limit = charger_get_limit(ui, charger_get_phases(ui));
    const int32_t amps = limit < CAR_AMPS ? limit : CAR_AMPS;
    charger_set_amps(ui, charger_get_state(ui) == CHARGER_STATE_CHARGING ? 10 * amps : 0);
}

static void meter_a_second(charger_t *ui) {
    const int32_t phases = charger_get_phases(ui) == CHARGER_PHASES_THREE ? 3 : 1;
    box.charging_seconds++;
    box.joules += charger_get_amps(ui) * (VOLTS / 10) * phases;
    if (box.joules >= JOULES_A_HUNDREDTH_KWH) {
        box.joules -= JOULES_A_HUNDREDTH_KWH;
        charger_set_charged(ui, charger_get_charged(ui) + 1);
    }
}

static void pass_a_second(charger_t *ui) {
    const int32_t clock = charger_get_clock(ui) + 1;
    charger_set_clock(ui, clock < SECONDS_A_DAY ? clock : 0);
    const charger_state_t state = charger_get_state(ui);
    if (state == CHARGER_STATE_CHARGING) {
        meter_a_second(ui);
    } else if (state == CHARGER_STATE_NO_CAR && ++box.parking_seconds == PARKING_SECONDS) {
        box.joules = 0;
        box.charging_seconds = 0;
        charger_set_charged(ui, 0);
        enter(ui, CHARGER_STATE_WAITING);
    } else if (state == CHARGER_STATE_DONE && ++box.parking_seconds == PARKING_SECONDS) {
        enter(ui, CHARGER_STATE_NO_CAR);
    }
}

void charger_app_start(charger_t *ui) {
    enter(ui, CHARGER_STATE_NO_CAR);
}

void charger_app_step(charger_t *ui, uint32_t now_ms) {
    if (now_ms - box.second_ms >= 1000) {
        box.second_ms = now_ms;
        pass_a_second(ui);
    }
    switch_relay(ui);
}
