/* A live edit takes followers along at each step, so cancelling it must bring them back. */
#include <fascia/internal/value.h>

/* `copies` has the setting to bring back, and then the one that the last step left. If the element
 * has left that, the application has set it, and cancelling does not undo that. */
static void track_element(fascia_ui_t *ui, fascia_value_ref_t follower, uint8_t *element,
                          uint8_t *copies, fascia_live_moment_t moment) {
    const int32_t number = fascia_value_read(follower, element);
    const bool moved = fascia_value_write(follower, copies + follower->size, number);
    if (moment == FASCIA_LIVE_START || (moved && moment != FASCIA_LIVE_AFTER_STEP)) {
        (void)fascia_value_write(follower, copies, number);
    }
    if (moment == FASCIA_LIVE_CANCEL &&
        fascia_value_write(follower, element, fascia_value_read(follower, copies))) {
        ui->effects |= follower->effects;
    }
}

void fascia_followers_track(fascia_ui_t *ui, const FASCIA_FLASH fascia_rules_t *rules,
                            fascia_live_moment_t moment) {
    uint8_t *copies = fascia_ui_state(ui, rules->followed_offset);
    for (const FASCIA_FLASH fascia_value_ref_t *each = rules->followers; *each != FASCIA_NULL;
         each++) {
        const fascia_value_ref_t follower = *each;
        const fascia_value_ref_t index = follower->rules->index;
        uint8_t *element = fascia_value_locate(ui, follower);
        uint8_t further = index != FASCIA_NULL ? (uint8_t)(index->max - index->min) : 0;
        do {
            track_element(ui, follower, element, copies, moment);
            element += follower->size;
            copies += (size_t)2 * follower->size;
        } while (further-- > 0);
    }
    if (moment == FASCIA_LIVE_CANCEL) {
        fascia_followers_settle(ui, rules->followers);
    }
}
