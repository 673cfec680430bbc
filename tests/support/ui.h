/* Compiles YAML and drives it on an emulated module. One UI is open at a time. */
#ifndef TESTS_SUPPORT_UI_H
#define TESTS_SUPPORT_UI_H

#include "layouts/compiler/compiler.h"
#include "tests/support/test.h"
#include "tools/play/player.h"

/* The first four lines of a UI whose home is `main`. */
#define UI_HEAD(display) "fascia: 1\nname: test\ndisplay: {" display "}\nhome: main\n"
#define PLAIN(size) "size: " size ", controller: hd44780, bus: parallel4"
#define ON_1X16 UI_HEAD(PLAIN("1x16"))
#define ON_2X16 UI_HEAD(PLAIN("2x16"))
#define ON_4X20 UI_HEAD(PLAIN("4x20"))

/* As the file "ui.yaml". Returns NULL after errors; ui_messages has them. `module` may be NULL. */
lower_t *ui_compile(const char *yaml, const char *module);
lower_t *ui_compile_with(const char *yaml, const model_options_t *options);
lower_t *ui_compile_file(const char *path, const model_options_t *options);
const char *ui_messages(void);

/* Starts what was last compiled, which must have succeeded. With no hooks, actions are printed. */
rig_t *ui_start(const host_hooks_t *hooks);

/* Both in one. */
rig_t *ui_open(const char *yaml);

/* Gives the open UI a processor so slow that a poll call draws one piece of a frame at most. */
void ui_slow_down(void);

/* Fails the test if the script does. Returns what it printed. */
const char *play(const char *script);

/* The rows of the glass, joined by newlines. */
const char *ui_glass(void);
const char *ui_rows(const char *const *rows);
#define assert_glass(...)                                                                          \
    assert_string_equal(ui_glass(), ui_rows((const char *const[]){__VA_ARGS__, NULL}))

/* Expects that among the last compilation's messages. */
void assert_said_at(const char *wanted, const char *file, int line);
#define assert_said(wanted) assert_said_at(wanted, __FILE__, __LINE__)

/* Compiles with warnings, and expects that among the messages, as in "ui.yaml:5:3: error: no". */
void assert_message_at(const char *yaml, const char *wanted, const char *file, int line);
#define assert_message(yaml, wanted) assert_message_at(yaml, wanted, __FILE__, __LINE__)

/* The same, where a `»` in the YAML, which is taken out, marks the place that the message must
 * name. `wanted` is such as "error: there is no". */
void assert_marked_at(const char *yaml, const char *wanted, const char *file, int line);
#define assert_marked(yaml, wanted) assert_marked_at(yaml, wanted, __FILE__, __LINE__)

#endif
