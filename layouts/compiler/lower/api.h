/* The functions and constants that a UI's header offers, and those that it asks for. */
#ifndef LAYOUTS_COMPILER_LOWER_API_H
#define LAYOUTS_COMPILER_LOWER_API_H

#include "layouts/compiler/read/names.h"
#include "layouts/compiler/read/report.h"

typedef enum {
    API_TYPES, /* before the struct */
    API_RUNNING,
    API_VALUES,
    API_PAGES,
    API_CALLBACKS,
    API_SECTIONS,
} api_section_t;

typedef struct {
    const char *comment; /* may be NULL */
    const char *declaration;
    const char *body; /* statements, a line each; NULL if there is nothing to define */
} api_entry_t;

/* A static function that turns a callback's number into a call of the application's function. */
typedef struct {
    const char *signature; /* its number is called `which` */
    const char *before, *after;
    LIST_OF(const char *) cases;
} dispatcher_t;

typedef struct {
    arena_t *arena;
    report_t *report;
    const char *ui_name;
    LIST_OF(api_entry_t) sections[API_SECTIONS];
    LIST_OF(dispatcher_t *) dispatchers;
    LIST_OF(const char *) includes;
    names_t names;
} api_t;

/* NAME_ and then the rest; in capitals for a constant. Reports a name that was made before. A
 * place with no source marks one of Fascia's own. */
const char *api_claim_name(api_t *api, location_t place, bool capitals, const char *rest);
#define api_name(api, at, ...)                                                                     \
    api_claim_name(api, at, false, arena_format((api)->arena, __VA_ARGS__))
#define api_constant(api, at, ...)                                                                 \
    api_claim_name(api, at, true, arena_format((api)->arena, __VA_ARGS__))
#define NO_LOCATION ((location_t){0}) /* of a name that Fascia itself takes */

/* A function whose first parameter is the UI, called `ui`; `parameters` is such as ", bool on". */
void api_function(api_t *api, api_section_t section, const char *comment, const char *result,
                  const char *name, const char *parameters, const char *body);

/* Any other lines of the header. */
void api_declare(api_t *api, api_section_t section, const char *comment, const char *lines);

/* Has the header include another, such as "fascia/canvas.h". */
void api_include(api_t *api, const char *header);

dispatcher_t *api_dispatcher(api_t *api, const char *signature, const char *before,
                             const char *after);

#endif
