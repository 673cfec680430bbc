/* Runs the host's C compiler from the user's folder, with $CC, $CFLAGS and $LDLIBS as make does. */
#ifndef TOOLS_APP_C_COMPILER_H
#define TOOLS_APP_C_COMPILER_H

#include "layouts/compiler/model/model.h"
#include "tools/size/scratch.h"

typedef enum { C_COMPILER_OK, C_COMPILER_FAILED, C_COMPILER_MISSING } c_compiler_result_t;

/* A `compiler` that is not NULL is for another target, so it takes only $CFLAGS. `arguments` ends
 * with NULL. `said` gets what the compiler printed. */
c_compiler_result_t c_compiler_run(const scratch_t *scratch, const char *compiler,
                                   const char *const *arguments, bool links, const char **said);

/* Adds the inputs that the compiler listed in a rule for make, but for those in the scratch. */
void c_compiler_add_inputs(const scratch_t *scratch, const char *rule, paths_t *inputs);

#endif
