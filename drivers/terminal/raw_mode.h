/* Raw mode, and the signals that must undo it. For tty.c. */
#ifndef DRIVERS_TERMINAL_RAW_MODE_H
#define DRIVERS_TERMINAL_RAW_MODE_H

#include <stdbool.h>

/* Returns a descriptor that can be read after a signal has come, or -1 on failure. */
int raw_mode_enter(void);
void raw_mode_leave(void);

bool raw_mode_quit_requested(void);

/* Whether the screen was resized or resumed since the last call. */
bool raw_mode_take_redraw(void);

#endif
