/* Asks for a heal at regular times. */
#include <fascia/internal/features.h>

/* The rest between two heals is three quarters of the period, which leaves the last quarter for a
 * heal that had just passed the damage, and for the one that mends it. */
#define HEAL_REST_US_PER_MS UINT32_C(750)
#define HEAL_MAX_PERIOD_MS UINT32_C(3600000)

uint32_t fascia_heal_poll(fascia_display_t *display) {
    fascia_heal_t *heal = fascia_state_at(display, fascia_config(display)->heal_at);
    if (display->flags & (FASCIA_RESTORING | FASCIA_HEAL_WANTED)) {
        heal->under_way = true;
    }
    uint32_t sleep_us =
        fascia_flush_done(display) ? FASCIA_LONGEST_SLEEP_US : fascia_flush_run(display);
    if (display->flags & (FASCIA_RESTORING | FASCIA_HEAL_WANTED)) {
        return sleep_us;
    }
    uint32_t now_us = fascia_now_us(display);
    if (heal->under_way) {
        heal->under_way = false;
        heal->healed_us = now_us;
    }
    uint32_t period_ms = fascia_config(display)->heal_ms;
    uint32_t rest_us =
        (period_ms < HEAL_MAX_PERIOD_MS ? period_ms : HEAL_MAX_PERIOD_MS) * HEAL_REST_US_PER_MS;
    uint32_t rested_us = now_us - heal->healed_us;
    if (rested_us >= rest_us) {
        display->flags |= FASCIA_HEAL_WANTED;
        return 0;
    }
    return rest_us - rested_us < sleep_us ? rest_us - rested_us : sleep_us;
}
