/* Turns libyaml's complaints into messages that name the cause and the cure. */
#ifndef LAYOUTS_COMPILER_READ_SYNTAX_H
#define LAYOUTS_COMPILER_READ_SYNTAX_H

#include "layouts/compiler/read/report.h"

typedef struct {
    const char *problem; /* in libyaml's words */
    bool is_bad_character;
    uint32_t offset;
    uint32_t context_offset; /* the start of what was being read */
    uint32_t last_read;      /* the start of the last sound event */
    size_t brackets_open, brackets_before_last_line;
} syntax_fault_t;

/* Reports the fault. `text` is the copy of the source that was parsed: returns true if the fault
 * has been repaired there, in as many characters, so that reading it again gets further. */
bool syntax_explain(report_t *report, const source_t *source, char *text,
                    const syntax_fault_t *fault);

#endif
