/* A UI on the rig, with an application that notes its callbacks, and a line to its console. */
#ifndef TESTS_REMOTE_SERVING_H
#define TESTS_REMOTE_SERVING_H

#include "core/remote/serving.h"
#include "tests/support/app.h"
#include "tools/play/serial_port.h"

#include <string.h>

/* The values, then the top-level `remote`'s keys, then the items. */
#define SERVED_WITH(values, remote, items)                                                         \
    ON_2X16 "values: [" values "]\nremote: {" remote "}\nmenus: [{id: main, items: [" items "]}]"  \
            "\n"
#define SERVED(values, remote) SERVED_WITH(values, remote, "{label: A, action: a}")

enum { REFUSED_SETTING = 13, ANSWER_BYTES = 4000 };

static rig_t *rig;
static char calls[500]; /* as in "asked v 3; ran go; " */

static inline void note_call(const char *format, const char *name, int number) {
    snprintf(calls + strlen(calls), sizeof calls - strlen(calls), format, name, number);
}

static inline void note_action(void *context, const char *action) {
    note_call("ran %s; ", action, 0);
}

static inline bool note_question(void *context, const value_t *value, int32_t index,
                                 int32_t number) {
    note_call("asked %s %d; ", value->id, number);
    return number != REFUSED_SETTING;
}

static inline void note_change(void *context, const value_t *value) {
    note_call("changed %s; ", value->id, 0);
}

static inline void serve(const char *yaml) {
    if (ui_compile(yaml, NULL) == NULL) {
        fail_msg("%s", ui_messages());
    }
    rig = ui_start(
        &(host_hooks_t){.act = note_action, .accept = note_question, .changed = note_change});
    assert_true(rig_settle(rig));
    calls[0] = '\0';
}

typedef struct {
    char bytes[ANSWER_BYTES];
    size_t count;
} answer_t;

static inline void keep_byte(void *context, uint8_t byte) {
    answer_t *answer = context;
    assert_true(answer->count < ANSWER_BYTES - 1);
    answer->bytes[answer->count++] = (char)byte;
}

#endif
