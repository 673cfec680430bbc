/* Between the process's main.c, which is the same for every UI, and the glue that includes the
 * generated C. */
#ifndef TOOLS_APP_CHILD_FIRMWARE_H
#define TOOLS_APP_CHILD_FIRMWARE_H

#include "tools/app/child/protocol.h"

#include <fascia/board.h>
#include <fascia/storage.h>

/* The glue defines these. `storage` is NULL if no value persists. */
void fascia_app_boot(const fascia_board_t *board, const fascia_storage_t *storage);
void fascia_app_run_step(uint32_t now_ms);
uint32_t fascia_app_poll(void);
bool fascia_app_is_settled(void);
int32_t fascia_app_call(const fascia_app_message_t *call); /* but for a start or a poll */
uint32_t fascia_app_describe(fascia_app_state_t *state);   /* returns its size */

/* Names the function that runs, for when it does not come back. Leaving returns its argument. */
void fascia_app_enter(const char *function);
intptr_t fascia_app_leave(intptr_t result);

/* Whether the application is to get a callback. If not, the script's answer is kept. */
bool fascia_app_announce(fascia_app_kind_t kind, uint16_t which, uint16_t index);
const fascia_app_message_t *fascia_app_answer(void);

/* The glue makes each callback's name a macro for one of these. They are expanded in the generated
 * dispatchers, whose parameters `which` and `index` are. */
#define FASCIA_APP_RUN(function, ...)                                                              \
    (fascia_app_enter(#function), function(__VA_ARGS__), (void)fascia_app_leave(0))
#define FASCIA_APP_ASK(function, ...)                                                              \
    (fascia_app_enter(#function), fascia_app_leave((intptr_t)function(__VA_ARGS__)))
#define FASCIA_APP_TELL(kind, index, ...)                                                          \
    (fascia_app_announce(kind, which, index) ? FASCIA_APP_RUN(__VA_ARGS__) : (void)0)

#define FASCIA_APP_ON_ACTION(...) FASCIA_APP_TELL(FASCIA_APP_ACTION, 0, __VA_ARGS__)
#define FASCIA_APP_ON_CHANGED(...) FASCIA_APP_TELL(FASCIA_APP_CHANGED, 0, __VA_ARGS__)
#define FASCIA_APP_ON_PICK(...) FASCIA_APP_TELL(FASCIA_APP_PICK, index, __VA_ARGS__)
#define FASCIA_APP_ON_CHANGE(...)                                                                  \
    (fascia_app_announce(FASCIA_APP_CHANGE, which, 0) && FASCIA_APP_ASK(__VA_ARGS__))
#define FASCIA_APP_ON_COUNT(...)                                                                   \
    (fascia_app_announce(FASCIA_APP_COUNT, which, 0) ? FASCIA_APP_ASK(__VA_ARGS__)                 \
                                                     : fascia_app_answer()->header.numbers[1])
#define FASCIA_APP_ON_NAME(...)                                                                    \
    (fascia_app_announce(FASCIA_APP_NAME, which, index)                                            \
         ? (const char *)FASCIA_APP_ASK(__VA_ARGS__)                                               \
         : (const char *)fascia_app_answer()->bytes)

#endif
