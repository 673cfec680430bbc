/* Dates are the number YYYYMMDD. */
#ifndef CORE_VALUES_DATE_H
#define CORE_VALUES_DATE_H

#include "core/values/value.h"

FASCIA_PRIVATE uint8_t fascia_days_in_month(uint16_t year, uint8_t month);

/* Gives a month and a day that exist. */
FASCIA_PRIVATE fascia_corrector_t fascia_date_correct;

#endif
