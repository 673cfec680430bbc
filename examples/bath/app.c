/* The heater brings the water to its target, and holds it there for the soak time. The water's
 * temperature is kept in the UI's value, so that a script or the preview can change it too, or
 * break the probe by unsetting it. */
#include "app.h"

enum { ROOM_TENTHS = 200, HEATING_TENTHS_A_SECOND = 3, NEAR_TENTHS = 5, COOLING_SECONDS = 4 };

static struct {
    uint32_t second_ms;
    uint8_t cooling_seconds;
    bool soaking, testing;
} bath;

void bath_on_start(bath_t *ui) {
    bath.soaking = false;
    bath_set_left(ui, bath_get_soak(ui));
    bath_set_running(ui, true);
}

void bath_on_stop(bath_t *ui) {
    bath_set_running(ui, false);
}

/* The soak time counts at the target, so it waits until the water has reached the new one. */
void bath_on_changed_target(bath_t *ui) {
    (void)ui;
    bath.soaking = false;
}

void bath_on_begin_test(bath_t *ui) {
    (void)ui;
    bath.testing = true;
}

void bath_on_end_test(bath_t *ui) {
    (void)ui;
    bath.testing = false;
}

static int32_t shortfall_tenths(bath_t *ui) {
    return bath_get_target(ui) - (bath_get_probe(ui) + bath_get_trim(ui));
}

static void warm_or_cool(bath_t *ui) {
    const int32_t water = bath_get_probe(ui);
    if (bath_get_heating(ui)) {
        bath_set_probe(ui, water + HEATING_TENTHS_A_SECOND);
    } else if (water > ROOM_TENTHS && ++bath.cooling_seconds == COOLING_SECONDS) {
        bath.cooling_seconds = 0;
        bath_set_probe(ui, water - 1);
    }
}

static void count_the_soak(bath_t *ui) {
    bath.soaking |= shortfall_tenths(ui) >= -NEAR_TENTHS && shortfall_tenths(ui) <= NEAR_TENTHS;
    if (bath.soaking) {
        bath_set_left(ui, bath_get_left(ui) - 1);
        bath_set_running(ui, bath_get_left(ui) > 0);
    }
}

void bath_app_start(bath_t *ui) {
    bath_set_probe(ui, ROOM_TENTHS);
}

void bath_app_step(bath_t *ui, uint32_t now_ms) {
    if (now_ms - bath.second_ms >= 1000) {
        bath.second_ms = now_ms;
        if (bath_has_probe(ui)) {
            if (bath_get_running(ui)) {
                count_the_soak(ui);
            }
            warm_or_cool(ui);
        }
    }
    bath_set_heating(ui, (bath_get_running(ui) || bath.testing) && bath_has_probe(ui) &&
                             shortfall_tenths(ui) > 0);
}
