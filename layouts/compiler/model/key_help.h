/* What an editor says of each key of the YAML, and the words that it offers. */
#ifndef LAYOUTS_COMPILER_MODEL_KEY_HELP_H
#define LAYOUTS_COMPILER_MODEL_KEY_HELP_H

#include "layouts/compiler/read/json_schema.h"

/* Its context is an arena. */
json_schema_describer_t key_help;

#endif
