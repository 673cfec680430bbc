/* The HD44780 and the SPLC780, initialised by instruction. Only a home undoes a display shift. */
#include <fascia/internal/controllers/hd44780.h>

#define HD44780_CLEAR_US 4100U /* the SPLC780's; the HD44780 needs 2,160 */

FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_hd44780_steps[] = {
    FASCIA_POWER_ON_STEPS,
    FASCIA_WAKE_STEPS,
    {FASCIA_OP_FUNCTION, FASCIA_ALWAYS},
    {FASCIA_DISPLAY_CONTROL, FASCIA_AT_START},
    {FASCIA_CLEAR, FASCIA_AT_START},
    {FASCIA_HOME, FASCIA_AT_HEAL},
    {FASCIA_PAUSE_US(HD44780_CLEAR_US), FASCIA_ALWAYS},
    {FASCIA_ENTRY_INCREMENT, FASCIA_ALWAYS},
    {FASCIA_OP_NONE, FASCIA_ALWAYS},
};
FASCIA_CHECK_GLOBAL_REACH(fascia_hd44780_steps);
