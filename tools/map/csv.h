/* CSV that a spreadsheet opens as it was meant. */
#ifndef TOOLS_MAP_CSV_H
#define TOOLS_MAP_CSV_H

#include <stdio.h>

/* Without the byte order mark, Excel takes UTF-8 for the system's code page. */
#define CSV_START "\xEF\xBB\xBF"
#define CSV_END_OF_ROW "\r\n"

/* Writes one cell of UTF-8. An apostrophe goes before a text that a spreadsheet could take for a
 * formula, a number, a date or a truth value. */
void csv_write_text(FILE *out, const char *text);

#endif
