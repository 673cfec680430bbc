#include "core/values/followers.h"

static bool limit_elements(fascia_ui_t *ui, fascia_value_ref_t value) {
    bool moved = false;
    uint8_t element = fascia_value_last_element(value);
    do {
        const uint8_t current = fascia_value_swap_element(ui, value, element);
        moved |= fascia_value_store(ui, value, fascia_value_get(ui, value));
        (void)fascia_value_swap_element(ui, value, current);
    } while (element-- > 0);
    return moved;
}

void fascia_followers_limit(fascia_ui_t *ui, fascia_link_ref_t followers) {
    /* A chain is no longer than the list, so that many rounds reach its end. */
    bool moved = true;
    for (fascia_link_ref_t round = followers; moved && fascia_link_target(round) != 0; round++) {
        moved = false;
        fascia_value_ref_t value;
        for (fascia_link_ref_t each = followers;
             (value = (fascia_value_ref_t)fascia_link_target(each)) != 0; each++) {
            moved |= limit_elements(ui, value);
        }
    }
}

/* `copies` has the setting to bring back, and then the one that the last step left. If the element
 * has left that, the application has set it, and cancelling does not undo that. */
static void track_element(fascia_ui_t *ui, fascia_value_ref_t follower, uint8_t *element,
                          uint8_t *copies, fascia_live_moment_t moment) {
    const fascia_number_t number = fascia_value_read(follower, element);
    const bool moved = fascia_value_write(follower, copies + fascia_value_size(follower), number);
    if (moment == FASCIA_LIVE_START || (moved && moment != FASCIA_LIVE_AFTER_STEP)) {
        (void)fascia_value_write(follower, copies, number);
    }
    if (moment == FASCIA_LIVE_CANCEL &&
        fascia_value_write(follower, element, fascia_value_read(follower, copies))) {
        fascia_value_note_change(ui, follower);
    }
}

void fascia_followers_track(fascia_ui_t *ui, fascia_value_ref_t leader,
                            fascia_live_moment_t moment) {
    const fascia_rules_ref_t rules = fascia_value_rules(leader);
    if (fascia_rules_followed_offset(rules) == 0) {
        return;
    }
    uint8_t *copies = fascia_ui_state(ui, fascia_rules_followed_offset(rules));
    fascia_value_ref_t follower;
    for (fascia_link_ref_t each = fascia_rules_followers(rules);
         (follower = (fascia_value_ref_t)fascia_link_target(each)) != 0; each++) {
        const uint16_t size = fascia_value_size(follower);
        uint8_t *element = fascia_ui_values(ui) + fascia_value_offset(follower);
        uint8_t further = fascia_value_last_element(follower);
        do {
            track_element(ui, follower, element, copies, moment);
            element += size;
            copies += (size_t)2 * size;
        } while (further-- > 0);
    }
    if (moment == FASCIA_LIVE_CANCEL) {
        fascia_followers_limit(ui, fascia_rules_followers(rules));
    }
}
