/* A terminal in place of a board, so that firmware runs on a desktop. The bus bytes go to an
 * emulated module, whose glass is drawn dot for dot, and keys come back as events:
 *
 *     fascia_terminal_t *terminal = fascia_terminal_open(BREWER_DISPLAY);
 *     fascia_event_t event;
 *     brewer_init(&ui, fascia_terminal_board(terminal));
 *     while (fascia_terminal_wait(terminal, brewer_poll(&ui), &event)) {
 *         if (event != FASCIA_EVENT_NONE) {
 *             brewer_post(&ui, event);
 *         }
 *     }
 *
 * If standard input or output is not a terminal, the program runs on a simulated clock instead. It
 * reads the names of events (`cw ccw up down left right select back`) and of the UI's further keys,
 * and `wait MS`. It prints the glass as text at the start and after each, and ends with its input.
 *
 * Link Fascia::terminal. Call everything from one thread. */
#ifndef FASCIA_TERMINAL_H
#define FASCIA_TERMINAL_H

#include <fascia/board.h>
#include <fascia/event.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef struct fascia_terminal fascia_terminal_t;

/* Takes over the terminal until fascia_terminal_close or the program's end, however it comes.
 * `display` is a generated header's NAME_DISPLAY, or a text such as "module=WH2004G2" or
 * "size=2x16 controller=hd44780 bus=parallel4 scheme=3-button". It never returns NULL: if the text
 * is wrong or a terminal is open already, it says so on standard error and exits with status 1. */
fascia_terminal_t *fascia_terminal_open(const char *display);

/* Owned by the terminal. Its clock moves during transfers and delays, and catches up with real
 * time in fascia_terminal_wait. In a loop that only polls, it moves a millisecond at a time. */
const fascia_board_t *fascia_terminal_board(fascia_terminal_t *terminal);

/* Draws the glass, and sleeps until there is an event or `timeout_us` has passed; UINT32_MAX is for
 * ever. *event is FASCIA_EVENT_NONE if there was none. Returns false when the program should end:
 * on q, Ctrl-C, SIGTERM, a hang-up or the end of input. */
bool fascia_terminal_wait(fascia_terminal_t *terminal, uint32_t timeout_us, fascia_event_t *event);

/* Shows one line of UTF-8 under the glass, in place of the last. Use it where printf would write
 * over the picture. The text is copied. */
void fascia_terminal_note(fascia_terminal_t *terminal, const char *text);

/* Gives the terminal back and frees everything. Returns false, having said why on standard error,
 * if the emulator saw a violation of the module's datasheet or the input held an unknown word. */
bool fascia_terminal_close(fascia_terminal_t *terminal);

#ifdef __cplusplus
}
#endif

#endif
