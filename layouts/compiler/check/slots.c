/* Warns of a page that can want more glyphs than there are slots, and says what gives way. */
#include "layouts/compiler/check/frames.h"

#include <fascia/internal/features.h>

#include <stdlib.h>
#include <string.h>

enum { MAX_NAMED = 6 };

/* One slot's worth of the frame. */
typedef struct {
    const request_t *request;
    const char *falls_back;
    uint8_t importance;
    bool is_held; /* in the frame as it was drawn */
    size_t order;
} bid_t;

typedef LIST_OF(bid_t) bids_t;

static void add_bid(checker_t *c, bids_t *bids, const request_t *request) {
    for (size_t i = 0; i < bids->count; i++) {
        if (bids->at[i].request == request) {
            return;
        }
    }
    LIST_ADD(c->arena, *bids, (bid_t){request, NULL, request->importance, false, bids->count});
}

static void add_variety(demand_t *d, bids_t *bids, scene_t *scene, const variety_t *variety) {
    size_t added;
    const size_t option = variety_costliest(d, variety, &added);
    const requests_t *requests =
        variety->options.count > 0 ? &variety->options.at[option] : &variety->all;
    const size_t end = bids->count + added;
    for (size_t i = 0; variety->falls_back == NULL && i < requests->count && bids->count < end;
         i++) {
        if (requests->at[i]->counted_in != d->countings) {
            add_bid(d->c, bids, requests->at[i]);
        }
    }
    while (variety->falls_back != NULL && bids->count < end) {
        LIST_ADD(d->c->arena, *bids,
                 (bid_t){NULL, variety->falls_back, variety->importance, false, bids->count});
    }
    if (variety->picked_by.value != NULL) {
        LIST_ADD(d->c->arena, scene->wanted,
                 (setting_t){variety->picked_by, (int32_t)option, NULL});
    }
}

/* Also sets the scene's values so that it wants those glyphs. */
static bids_t bids_of(demand_t *d, worst_t *worst) {
    bids_t bids = {0};
    (void)demand_count(d, worst->pieces.at, worst->pieces.count);
    for (size_t i = 0; i < worst->pieces.count; i++) {
        const piece_t *piece = worst->pieces.at[i];
        for (size_t each = 0; each < piece->always.count; each++) {
            add_bid(d->c, &bids, piece->always.at[each]);
        }
        for (size_t each = 0; each < piece->varieties.count; each++) {
            add_variety(d, &bids, &worst->scene, piece->varieties.at[each]);
        }
        const value_t *level = piece->level.value;
        if (level != NULL) { /* somewhere along its range, and not the same as its neighbour */
            const int64_t along = ((int64_t)level->max - level->min) * (int64_t)(37 + i * 7 % 60);
            LIST_ADD(d->c->arena, worst->scene.wanted,
                     (setting_t){piece->level, (int32_t)(level->min + along / 100), NULL});
        }
    }
    return bids;
}

static int by_claim(const void *one, const void *other) {
    const bid_t *a = one;
    const bid_t *b = other;
    if (a->importance != b->importance) {
        return b->importance - a->importance;
    }
    return a->is_held != b->is_held ? b->is_held - a->is_held
                                    : (a->order > b->order) - (a->order < b->order);
}

static void rank(bids_t *bids, fascia_display_t *drawn) {
    for (size_t i = 0; i < bids->count; i++) {
        const request_t *request = bids->at[i].request;
        /* With no importance it gets a slot only if it has one, or if one is free. */
        bids->at[i].is_held =
            request != NULL && fascia_screen_glyph(drawn, request->rows, ' ', 0) < FASCIA_MAX_SLOTS;
    }
    if (bids->count > 1) {
        qsort(bids->at, bids->count, sizeof(bid_t), by_claim);
    }
}

static const char *fate_of(checker_t *c, const bid_t *bid) {
    if (bid->request == NULL) {
        return bid->falls_back;
    }
    const uint32_t fallback = rom_character(c->model->panel.rom, bid->request->fallback, 0);
    return arena_format(c->arena, "'%s' becomes '%s'",
                        character_utf8(c->arena, bid->request->character),
                        character_utf8(c->arena, fallback));
}

static const char *losers_of(checker_t *c, const bids_t *bids) {
    const char *words = "";
    for (size_t i = c->model->panel.slots, named = 0; i < bids->count; i++) {
        const char *fate = fate_of(c, &bids->at[i]);
        if (strstr(words, fate) == NULL && named++ < MAX_NAMED) {
            words = arena_format(c->arena, "%s%s %s", words, named > 1 ? "," : ":", fate);
        } else if (named > MAX_NAMED) {
            return arena_format(c->arena, "%s, and more", words);
        }
    }
    return words;
}

static void warn(checker_t *c, demand_t *d, worst_t *worst) {
    const page_t *page = worst->scene.page;
    const toast_t *toast = worst->scene.toast;
    const char *losers = "";
    bool is_pictured = false;
    if (report_warnings(c->report) < REPORT_MAX_SHOWN) {
        bids_t bids = bids_of(d, worst);
        fascia_display_t *drawn = &scene_draw(c, &worst->scene)->display;
        is_pictured = fascia_slots_overflowed(drawn);
        rank(&bids, drawn);
        losers = losers_of(c, &bids);
    }
    report_warning(c->report, page->place, "'%s' %s %zu glyphs at once%s, and has %s%s", page->name,
                   worst->is_estimate ? "may want up to" : "can want", worst->count,
                   toast != NULL ? " under a toast" : "", counted(c, c->model->panel.slots, "slot"),
                   losers);
    if (is_pictured) {
        scene_show(c, &worst->scene, 0, c->model->panel.rows);
    }
    if (toast != NULL) {
        report_note(c->report, toast->place, "the toast is here");
    }
}

void slots_check(checker_t *c) {
    frames_t *frames = c->l->presets ? NULL : frames_new(c);
    for (size_t i = 0; frames != NULL && i < c->model->pages.count; i++) {
        worst_t worst = frames_worst(frames, c->model->pages.at[i], c->model->panel.slots);
        if (worst.count > c->model->panel.slots) {
            warn(c, frames_demand(frames), &worst);
        }
    }
}

void slots_measure(checker_t *c, size_t *demands) {
    frames_t *frames = frames_new(c);
    for (size_t i = 0; i < c->model->pages.count; i++) {
        demands[i] = frames_worst(frames, c->model->pages.at[i], demands[i]).count;
    }
}
