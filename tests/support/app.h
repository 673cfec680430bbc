/* The application's calls on the open UI, by id, for a test's callbacks. */
#ifndef TESTS_SUPPORT_APP_H
#define TESTS_SUPPORT_APP_H

#include "tests/support/ui.h"

/* `name` is an id, or `id[index]`. */
static inline value_ref_t app_value(const rig_t *rig, const char *name) {
    value_ref_t ref;
    assert_true(
        value_named(rig->lowered->report, rig->lowered->model, (location_t){0}, name, &ref));
    return ref;
}

static inline int32_t app_get(rig_t *rig, const char *name) {
    return host_get(rig->ui, app_value(rig, name));
}

static inline void app_set(rig_t *rig, const char *name, int32_t number) {
    host_set(rig->ui, app_value(rig, name), number);
}

static inline void app_open(rig_t *rig, const char *id) {
    const page_t *page = names_find(&rig->lowered->model->page_names, id);
    fascia_page_present(rig->ui, page->lowered);
}

#endif
