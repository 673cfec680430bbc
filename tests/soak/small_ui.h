/* Seeded random UIs with few pages, so that the page stack is often full, and whose screens say
 * what they are.
 *
 * Each text of a page starts with PAGE_MARK and a character that names the page; an alert's is its
 * number. An item's label goes on as the LABEL_ places say. Each value that can be edited has a
 * letter as its id, and shows that letter last.
 *
 * Only the application sets the toggles `shown`, `enabled` and `alarm0` to `alarm2`. A higher alarm
 * has the more urgent alert. No command resets the settings. */
#ifndef TESTS_SOAK_SMALL_UI_H
#define TESTS_SOAK_SMALL_UI_H

#include "tests/soak/run.h"

enum { PAGE_MARK = '#', STATUS_SCREEN = 'S', ALARMS = 3 };
enum { LABEL_PAGE = 1, LABEL_ITEM, LABEL_VALUE, LABEL_GUARD };
enum { GUARD_SHOWN = 's', GUARD_ENABLED = 'e' };

#define LIST_ENTRY "#L"

/* The YAML, which lasts until the next call. */
const char *small_ui(void);

value_ref_t small_ui_value(const char *id);
value_ref_t small_ui_alarm(int number);

#endif
