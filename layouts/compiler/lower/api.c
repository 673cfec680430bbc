#include "layouts/compiler/lower/api.h"

#include <string.h>

const char *api_claim_name(api_t *api, location_t place, bool capitals, const char *rest) {
    arena_t *arena = api->arena;
    const char *joined = arena_format(arena, "%s_%s", api->ui_name, rest);
    const char *name = capitals ? arena_upper_case(arena, joined) : joined;
    location_t *owner = ARENA_NEW(arena, location_t, 1);
    *owner = place;
    const location_t *earlier = names_add(arena, &api->names, name, owner);
    if (earlier != NULL && (earlier->source == NULL || place.source == NULL)) {
        report_error(api->report, place.source != NULL ? place : *earlier,
                     "this id gives the C name '%s', which Fascia uses itself; rename it", name);
    } else if (earlier != NULL) {
        report_error(api->report, place, "two ids give the same C name, '%s'; rename one", name);
        report_note(api->report, *earlier, "the other is here");
    }
    return name;
}

void api_function(api_t *api, api_section_t section, const char *comment, const char *result,
                  const char *name, const char *parameters, const char *body) {
    arena_t *arena = api->arena;
    const char *declaration =
        arena_format(arena, "%s%s%s(%s_t *ui%s)", result,
                     result[strlen(result) - 1] == '*' ? "" : " ", name, api->ui_name, parameters);
    LIST_ADD(arena, api->sections[section], (api_entry_t){comment, declaration, body});
}

void api_declare(api_t *api, api_section_t section, const char *comment, const char *lines) {
    LIST_ADD(api->arena, api->sections[section], (api_entry_t){comment, lines, NULL});
}

void api_include(api_t *api, const char *header) {
    for (size_t i = 0; i < api->includes.count; i++) {
        if (strcmp(api->includes.at[i], header) == 0) {
            return;
        }
    }
    LIST_ADD(api->arena, api->includes, header);
}

dispatcher_t *api_dispatcher(api_t *api, const char *signature, const char *before,
                             const char *after) {
    dispatcher_t *dispatcher = ARENA_NEW(api->arena, dispatcher_t, 1);
    *dispatcher = (dispatcher_t){.signature = signature, .before = before, .after = after};
    LIST_ADD(api->arena, api->dispatchers, dispatcher);
    return dispatcher;
}
