/* Counts the glyphs of several pieces, each bitmap once. */
#include "layouts/compiler/check/demand.h"

#include <stdlib.h>

static int by_falling_size(const void *one, const void *other) {
    const size_t a = *(const size_t *)one;
    const size_t b = *(const size_t *)other;
    return (a < b) - (a > b);
}

static void pool(demand_t *d, requests_t *into, const requests_t *requests, size_t pooling) {
    for (size_t i = 0; i < requests->count; i++) {
        if (requests->at[i]->pooled_in != pooling) {
            requests->at[i]->pooled_in = pooling;
            LIST_ADD(d->c->arena, *into, requests->at[i]);
        }
    }
}

piece_t piece_of_any(demand_t *d, const piece_t *pieces, size_t count, int rows) {
    variety_t *any = ARENA_NEW(d->c->arena, variety_t, 1);
    size_t *sizes = ARENA_NEW(d->c->arena, size_t, count);
    const size_t pooling = ++d->countings;
    for (size_t i = 0; i < count; i++) {
        pool(d, &any->all, &pieces[i].always, pooling);
        for (size_t each = 0; each < pieces[i].varieties.count; each++) {
            pool(d, &any->all, &pieces[i].varieties.at[each]->all, pooling);
        }
    }
    for (size_t i = 0; i < count; i++) {
        sizes[i] = demand_count(d, &(const piece_t *){&pieces[i]}, 1);
    }
    qsort(sizes, count, sizeof *sizes, by_falling_size);
    for (size_t i = 0; i < count && i < (size_t)rows; i++) {
        any->at_once += sizes[i];
    }
    piece_t piece = {0};
    LIST_ADD(d->c->arena, piece.varieties, any);
    return piece;
}

static size_t uncounted(const demand_t *d, const requests_t *requests) {
    size_t count = 0;
    for (size_t i = 0; i < requests->count; i++) {
        count += requests->at[i]->counted_in != d->countings;
    }
    return count;
}

size_t variety_costliest(const demand_t *d, const variety_t *variety, size_t *added) {
    size_t costliest = 0;
    *added = variety->options.count > 0 ? 0 : uncounted(d, &variety->all);
    if (variety->options.count == 0 && (variety->open_ended || *added > variety->at_once)) {
        *added = variety->at_once;
    }
    for (size_t i = 0; i < variety->options.count; i++) {
        const size_t count = uncounted(d, &variety->options.at[i]);
        if (count > *added) {
            *added = count;
            costliest = i;
        }
    }
    return costliest;
}

/* How many of its glyphs no other variety has brought up. */
static size_t newly_pooled(const demand_t *d, const variety_t *variety) {
    size_t count = variety->open_ended ? variety->at_once : 0;
    for (size_t i = 0; !variety->open_ended && i < variety->all.count; i++) {
        request_t *request = variety->all.at[i];
        count += request->counted_in != d->countings && request->pooled_in != d->countings;
        request->pooled_in = d->countings;
    }
    return count;
}

size_t demand_count(demand_t *d, const piece_t *const *pieces, size_t count) {
    size_t always = 0;
    size_t added = 0;
    size_t pooled = 0;
    size_t blocks = 0;
    d->countings++;
    for (size_t i = 0; i < count; i++) {
        always += uncounted(d, &pieces[i]->always);
        for (size_t each = 0; each < pieces[i]->always.count; each++) {
            pieces[i]->always.at[each]->counted_in = d->countings;
        }
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t each = 0; each < pieces[i]->varieties.count; each++) {
            variety_t *variety = pieces[i]->varieties.at[each];
            size_t most = 0;
            if (variety->counted_in != d->countings) {
                variety->counted_in = d->countings;
                (void)variety_costliest(d, variety, &most);
                pooled += newly_pooled(d, variety);
                blocks += variety->counts_block && most == variety->at_once;
            }
            added += most;
        }
    }
    added -= blocks > 0 ? blocks - 1 : 0;
    return always + (added < pooled ? added : pooled);
}
