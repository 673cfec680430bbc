/* The keys that any page may have. */
#include "layouts/compiler/model/builder.h"

static void hook_build(builder_t *b, command_t *command, const spec_hook_t *spec, const char *key) {
    if (spec != NULL && spec->set == NULL && spec->action == NULL) {
        report_error(b->report, spec->place, "'%s' needs 'action', 'set' or both", key);
    } else if (spec != NULL) {
        command_build(b, command, &(spec_command_t){.set = spec->set, .action = spec->action}, key);
    }
}

void page_flow_build(builder_t *b, page_t *page, const spec_flow_t *spec) {
    hook_build(b, &page->on_enter, spec->on_enter, "on_enter");
    hook_build(b, &page->on_leave, spec->on_leave, "on_leave");
    page->stays_awake = !key_flag(b, spec->idle, true);
    page->modal = key_flag(b, spec->modal, false);
    if (page->modal) {
        page->modal_place = location_of_key(spec->modal);
    }
    if (page->modal && page == b->model->home) {
        report_error(b->report, page->modal_place,
                     "'%s' is home, which nothing closes; take 'modal' away, or make it the "
                     "'start' page over another home",
                     page->name);
    }
}

const char *page_flow_key(const spec_flow_t *spec, location_t *place) {
    if (spec->on_enter != NULL || spec->on_leave != NULL) {
        *place = (spec->on_enter != NULL ? spec->on_enter : spec->on_leave)->place;
        return spec->on_enter != NULL ? "on_enter" : "on_leave";
    }
    if (spec->modal != NULL || spec->idle != NULL) {
        *place = location_of_key(spec->modal != NULL ? spec->modal : spec->idle);
        return spec->modal != NULL ? "modal" : "idle";
    }
    return NULL;
}
