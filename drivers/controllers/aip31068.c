/* The AiP31068, which has the HD44780's instructions and only serial ports. */
#include <fascia/internal/controllers/aip31068.h>

#define AIP31068_CLEAR_US 2180U

FASCIA_PRIVATE const FASCIA_FLASH fascia_step_t fascia_aip31068_steps[] = {
    FASCIA_POWER_ON_STEPS,
    /* Some hosts corrupt their first SPI byte, at worst into a home. So this one is a spare. */
    {FASCIA_OP_FUNCTION, FASCIA_AT_START},
    {FASCIA_PAUSE_US(AIP31068_CLEAR_US), FASCIA_AT_START},
    {FASCIA_OP_FUNCTION, FASCIA_ALWAYS},
    {FASCIA_DISPLAY_CONTROL, FASCIA_AT_START},
    {FASCIA_CLEAR, FASCIA_AT_START},
    {FASCIA_HOME, FASCIA_AT_HEAL},
    {FASCIA_PAUSE_US(AIP31068_CLEAR_US), FASCIA_ALWAYS},
    {FASCIA_ENTRY_INCREMENT, FASCIA_ALWAYS},
    {FASCIA_OP_NONE, FASCIA_ALWAYS},
};
FASCIA_CHECK_GLOBAL_REACH(fascia_aip31068_steps);
