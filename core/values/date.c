#include "core/values/date.h"

uint8_t fascia_days_in_month(uint16_t year, uint8_t month) {
    if (month == 2) {
        return year % 4 == 0 && (year % 100 != 0 || year % 400 == 0) ? 29 : 28;
    }
    /* Long and short months alternate, and start again with August. */
    return (uint8_t)(30 + (month + month / 8) % 2);
}

static uint8_t from_one_to(uint8_t number, uint8_t most) {
    if (number == 0) {
        return 1;
    }
    return number > most ? most : number;
}

fascia_number_t fascia_date_correct(fascia_number_t number) {
    const uint32_t date = (uint32_t)number;
    const uint16_t year = (uint16_t)(date / 10000);
    const uint16_t in_year = (uint16_t)(date % 10000);
    const uint8_t month = from_one_to((uint8_t)(in_year / 100), 12);
    const uint8_t day = from_one_to((uint8_t)(in_year % 100), fascia_days_in_month(year, month));
    return (fascia_number_t)(date - in_year + (uint16_t)(month * 100U + day));
}
