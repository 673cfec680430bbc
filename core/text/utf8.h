/* UTF-8, for text that arrives at run time. */
#ifndef CORE_TEXT_UTF8_H
#define CORE_TEXT_UTF8_H

#include "core/tables/table.h"

/* Stands for a bad byte or a character outside the charset. It is ASCII's SUB. */
#define FASCIA_REPLACEMENT 0x1A

enum { FASCIA_LONGEST_CHARACTER = 4 };

/* Reads one character, which must not be the end, and moves on. One that is too wide for a
 * fascia_code_point_t is in no charset, and reads as FASCIA_REPLACEMENT. */
FASCIA_PRIVATE fascia_code_point_t fascia_utf8_next(const char **text);

/* Writes 1 to 4 bytes and returns how many. */
FASCIA_PRIVATE uint8_t fascia_utf8_encode(char *bytes, fascia_code_point_t code_point);

#endif
