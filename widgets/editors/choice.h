/* Printing a choice or a toggle, and flipping a toggle. */
#ifndef WIDGETS_EDITORS_CHOICE_H
#define WIDGETS_EDITORS_CHOICE_H

#include "core/values/value.h"

FASCIA_PRIVATE fascia_printer_t fascia_choice_print; /* format: a text_list */
FASCIA_PRIVATE fascia_editor_t fascia_toggle_edit;
FASCIA_PRIVATE fascia_editor_t fascia_cycle_edit;

#endif
