/* A value whose limit is another value is its follower, and is taken along by it. */
#ifndef CORE_VALUES_FOLLOWERS_H
#define CORE_VALUES_FOLLOWERS_H

#include "core/values/value.h"

/* Brings each of them within its limits. */
FASCIA_PRIVATE void fascia_followers_limit(fascia_ui_t *ui, fascia_link_ref_t followers);

typedef FASCIA_BYTE_ENUM{
    FASCIA_LIVE_START,
    FASCIA_LIVE_BEFORE_STEP,
    FASCIA_LIVE_AFTER_STEP,
    FASCIA_LIVE_CANCEL,
} fascia_live_moment_t;

/* Lets the cancel of a live edit bring back the followers that it took along. */
FASCIA_PRIVATE void fascia_followers_track(fascia_ui_t *ui, fascia_value_ref_t leader,
                                           fascia_live_moment_t moment);

#endif
