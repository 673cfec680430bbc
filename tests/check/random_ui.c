#include "tests/check/random_ui.h"

#include "tests/check/random_draft.h"
#include "tests/support/seeded.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_DRAFTS = 150, CUTS_FOR_A_PAGE = 6 };

/* A message about a whole page does not say what is to blame. */
static void cut_within(draft_t *draft, size_t page, uint64_t *seed) {
    const size_t count = draft->parts[page].end - page - 1;
    for (int i = 0; i < CUTS_FOR_A_PAGE && count > 0; i++) {
        const size_t index = page + 1 + seeded_below(seed, (uint32_t)count);
        draft_part_t *part = &draft->parts[index];
        if (part->role == ROLE_TEXT) {
            part->cuts += part->cuts + 1 < part->size;
        } else if (seeded_below(seed, 8) == 0) {
            part->cuts = part->size;
        }
    }
}

static void cut(draft_t *draft, size_t index, uint64_t *seed) {
    draft_part_t *part = &draft->parts[index];
    if (part->role == ROLE_TEXT && part->cuts + 1 == part->size) {
        index = part->parent;
        part = &draft->parts[index];
        part->cuts = part->size;
    }
    if (part->role == ROLE_PAGE) {
        cut_within(draft, index, seed);
    } else {
        part->cuts++;
    }
}

static void heed(draft_t *draft, const char *messages, uint64_t *seed) {
    bool is_blamed[MAX_PARTS] = {0};
    for (const char *line = messages; *line != '\0'; line = strchr(line, '\n') + 1) {
        if (strncmp(line, "ui.yaml:", 8) == 0) {
            is_blamed[draft->yaml_parts[strtoul(line + 8, NULL, 10)]] = true;
        } else if (strncmp(line, "xx.po:", 6) == 0) {
            is_blamed[draft->po_parts[strtoul(line + 6, NULL, 10)]] = true;
        }
    }
    for (size_t i = 0; i < MAX_PARTS; i++) {
        if (is_blamed[i]) {
            cut(draft, i, seed);
        }
    }
}

lower_t *random_ui(uint64_t seed) {
    static draft_t draft;
    draft = (draft_t){.seed = seed};
    for (int drafts = 0; drafts < MAX_DRAFTS; drafts++) {
        draft_save(&draft);
        lower_t *l = ui_compile_file("ui.yaml", &(model_options_t){.warnings = true});
        if (*ui_messages() == '\0') {
            return l;
        }
        heed(&draft, ui_messages(), &seed);
    }
    return NULL;
}
