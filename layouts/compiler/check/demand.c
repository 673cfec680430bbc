/* Counts the glyphs of several areas, each bitmap once. */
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

area_t area_of_any(demand_t *d, const area_t *areas, size_t count, int rows) {
    glyph_group_t *any = ARENA_NEW(d->c->arena, glyph_group_t, 1);
    size_t *sizes = ARENA_NEW(d->c->arena, size_t, count);
    const size_t pooling = ++d->countings;
    for (size_t i = 0; i < count; i++) {
        pool(d, &any->all, &areas[i].always, pooling);
        for (size_t each = 0; each < areas[i].groups.count; each++) {
            pool(d, &any->all, &areas[i].groups.at[each]->all, pooling);
        }
    }
    for (size_t i = 0; i < count; i++) {
        sizes[i] = demand_count(d, &(const area_t *){&areas[i]}, 1);
    }
    qsort(sizes, count, sizeof *sizes, by_falling_size);
    for (size_t i = 0; i < count && i < (size_t)rows; i++) {
        any->at_once += sizes[i];
    }
    area_t area = {0};
    LIST_ADD(d->c->arena, area.groups, any);
    return area;
}

static size_t unplural(const demand_t *d, const requests_t *requests) {
    size_t count = 0;
    for (size_t i = 0; i < requests->count; i++) {
        count += requests->at[i]->counted_in != d->countings;
    }
    return count;
}

size_t group_costliest(const demand_t *d, const glyph_group_t *group, size_t *added) {
    size_t costliest = 0;
    *added = group->options.count > 0 ? 0 : unplural(d, &group->all);
    if (group->options.count == 0 && (group->open_ended || *added > group->at_once)) {
        *added = group->at_once;
    }
    for (size_t i = 0; i < group->options.count; i++) {
        const size_t count = unplural(d, &group->options.at[i]);
        if (count > *added) {
            *added = count;
            costliest = i;
        }
    }
    return costliest;
}

/* How many of its glyphs no other group has brought up. */
static size_t newly_pooled(const demand_t *d, const glyph_group_t *group) {
    size_t count = group->open_ended ? group->at_once : 0;
    for (size_t i = 0; !group->open_ended && i < group->all.count; i++) {
        request_t *request = group->all.at[i];
        count += request->counted_in != d->countings && request->pooled_in != d->countings;
        request->pooled_in = d->countings;
    }
    return count;
}

size_t demand_count(demand_t *d, const area_t *const *areas, size_t count) {
    size_t always = 0;
    size_t added = 0;
    size_t pooled = 0;
    size_t blocks = 0;
    d->countings++;
    for (size_t i = 0; i < count; i++) {
        always += unplural(d, &areas[i]->always);
        for (size_t each = 0; each < areas[i]->always.count; each++) {
            areas[i]->always.at[each]->counted_in = d->countings;
        }
    }
    for (size_t i = 0; i < count; i++) {
        for (size_t each = 0; each < areas[i]->groups.count; each++) {
            glyph_group_t *group = areas[i]->groups.at[each];
            size_t most = 0;
            if (group->counted_in != d->countings) {
                group->counted_in = d->countings;
                (void)group_costliest(d, group, &most);
                pooled += newly_pooled(d, group);
                blocks += group->counts_block && most == group->at_once;
            }
            added += most;
        }
    }
    added -= blocks > 0 ? blocks - 1 : 0;
    return always + (added < pooled ? added : pooled);
}
