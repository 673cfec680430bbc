/* Printing a number, and editing it or a choice step by step. */
#ifndef WIDGETS_EDITORS_NUMBER_H
#define WIDGETS_EDITORS_NUMBER_H

#include "core/values/edit.h"

FASCIA_TABLE(number_format, (BYTES, uint8_t, unit), (NUMBER, uint8_t, decimals))

FASCIA_PRIVATE fascia_printer_t fascia_number_print; /* format: a number_format */

FASCIA_PRIVATE fascia_editor_t fascia_step_edit;
FASCIA_PRIVATE fascia_editor_t fascia_wrapping_edit; /* a step past either end leads to the other */
/* For a time of day: it wraps, and keeps to whole steps from midnight. */
FASCIA_PRIVATE fascia_editor_t fascia_time_step_edit;

#endif
