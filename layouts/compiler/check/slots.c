/* Warns of a page that can want more glyphs than there are slots, and says what gives way. */
#include "layouts/compiler/check/frames.h"

#include <fascia/internal/features.h>

#include <stdlib.h>
#include <string.h>

enum { MAX_NAMED = 6 };

/* One slot's worth of the frame. */
typedef struct {
    const request_t *request;
    const char *fallback_note;
    uint8_t importance;
    bool is_held; /* in the frame as it was drawn */
    size_t order;
} candidate_t;

typedef LIST_OF(candidate_t) candidates_t;

static void add_candidate(check_t *c, candidates_t *candidates, const request_t *request) {
    for (size_t i = 0; i < candidates->count; i++) {
        if (candidates->at[i].request == request) {
            return;
        }
    }
    LIST_ADD(c->arena, *candidates,
             (candidate_t){request, NULL, request->importance, false, candidates->count});
}

static void add_group(demand_t *d, candidates_t *candidates, scene_t *scene,
                      const glyph_group_t *group) {
    size_t added;
    const size_t option = group_costliest(d, group, &added);
    const requests_t *requests =
        group->options.count > 0 ? &group->options.at[option] : &group->all;
    const size_t end = candidates->count + added;
    for (size_t i = 0;
         group->fallback_note == NULL && i < requests->count && candidates->count < end; i++) {
        if (requests->at[i]->counted_in != d->countings) {
            add_candidate(d->c, candidates, requests->at[i]);
        }
    }
    while (group->fallback_note != NULL && candidates->count < end) {
        LIST_ADD(
            d->c->arena, *candidates,
            (candidate_t){NULL, group->fallback_note, group->importance, false, candidates->count});
    }
    if (group->picked_by.value != NULL) {
        LIST_ADD(d->c->arena, scene->wanted,
                 (assignment_t){group->picked_by, (int32_t)option, NULL});
    }
}

/* Also sets the scene's values so that it wants those glyphs. */
static candidates_t candidates_of(demand_t *d, worst_t *worst) {
    candidates_t candidates = {0};
    (void)demand_count(d, worst->areas.at, worst->areas.count);
    for (size_t i = 0; i < worst->areas.count; i++) {
        const area_t *area = worst->areas.at[i];
        for (size_t each = 0; each < area->always.count; each++) {
            add_candidate(d->c, &candidates, area->always.at[each]);
        }
        for (size_t each = 0; each < area->groups.count; each++) {
            add_group(d, &candidates, &worst->scene, area->groups.at[each]);
        }
        const value_t *level = area->level.value;
        if (level != NULL) { /* somewhere along its range, and not the same as its neighbour */
            const int64_t along = ((int64_t)level->max - level->min) * (int64_t)(37 + i * 7 % 60);
            LIST_ADD(d->c->arena, worst->scene.wanted,
                     (assignment_t){area->level, (int32_t)(level->min + along / 100), NULL});
        }
    }
    return candidates;
}

static int by_priority(const void *one, const void *other) {
    const candidate_t *a = one;
    const candidate_t *b = other;
    if (a->importance != b->importance) {
        return b->importance - a->importance;
    }
    return a->is_held != b->is_held ? b->is_held - a->is_held
                                    : (a->order > b->order) - (a->order < b->order);
}

static void rank(candidates_t *candidates, fascia_display_t *drawn) {
    for (size_t i = 0; i < candidates->count; i++) {
        const request_t *request = candidates->at[i].request;
        /* With no importance it gets a slot only if it has one, or if one is free. */
        candidates->at[i].is_held =
            request != NULL && fascia_screen_glyph(drawn, request->rows, ' ', 0) < FASCIA_MAX_SLOTS;
    }
    if (candidates->count > 1) {
        qsort(candidates->at, candidates->count, sizeof(candidate_t), by_priority);
    }
}

static const char *describe_fallback(check_t *c, const candidate_t *candidate) {
    if (candidate->request == NULL) {
        return candidate->fallback_note;
    }
    const uint32_t fallback = rom_character(c->model->panel.rom, candidate->request->fallback, 0);
    return arena_format(c->arena, "'%s' becomes '%s'",
                        character_utf8(c->arena, candidate->request->character),
                        character_utf8(c->arena, fallback));
}

static const char *describe_fallbacks(check_t *c, const candidates_t *candidates) {
    const char *words = "";
    for (size_t i = c->model->panel.slots, named = 0; i < candidates->count; i++) {
        const char *fallback = describe_fallback(c, &candidates->at[i]);
        if (strstr(words, fallback) == NULL && named++ < MAX_NAMED) {
            words = arena_format(c->arena, "%s%s %s", words, named > 1 ? "," : ":", fallback);
        } else if (named > MAX_NAMED) {
            return arena_format(c->arena, "%s, and more", words);
        }
    }
    return words;
}

static void warn(check_t *c, worst_t *worst) {
    const page_t *page = worst->scene.page;
    const toast_t *toast = worst->scene.toast;
    const char *fallbacks = "";
    bool is_pictured = false;
    if (report_warnings(c->report) < REPORT_MAX_SHOWN) {
        candidates_t candidates = candidates_of(worst->demand, worst);
        fascia_display_t *drawn = &scene_draw(c, &worst->scene)->display;
        is_pictured = fascia_slots_overflowed(drawn);
        rank(&candidates, drawn);
        fallbacks = describe_fallbacks(c, &candidates);
    }
    report_warning(c->report, page->place, "'%s' %s %zu glyphs at once%s, and has %s%s", page->name,
                   worst->is_estimate ? "may want up to" : "can want", worst->count,
                   toast != NULL ? " under a toast" : "", plural(c, c->model->panel.slots, "slot"),
                   fallbacks);
    if (is_pictured) {
        scene_show(c, &worst->scene, 0, c->model->panel.rows);
    }
    if (toast != NULL) {
        report_note(c->report, toast->place, "the toast is here");
    }
}

void slots_check(check_t *c) {
    frames_t *frames = c->l->presets ? NULL : frames_new(c);
    for (size_t i = 0; frames != NULL && i < c->model->pages.count; i++) {
        worst_t worst = frames_worst(frames, c->model->pages.at[i], c->model->panel.slots);
        if (worst.count > c->model->panel.slots) {
            warn(c, &worst);
        }
    }
}

void slots_measure(check_t *c, size_t *demands) {
    frames_t *frames = frames_new(c);
    for (size_t i = 0; i < c->model->pages.count; i++) {
        demands[i] = frames_worst(frames, c->model->pages.at[i], demands[i]).count;
    }
}
