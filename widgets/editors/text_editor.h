/* Editing a text. At each place the keys turn a wheel of the alphabet and four tools, and select
 * takes what shows. */
#ifndef WIDGETS_EDITORS_TEXT_EDITOR_H
#define WIDGETS_EDITORS_TEXT_EDITOR_H

#include "core/values/edit.h"
#include "core/values/text_value.h"

enum { FASCIA_TOOL_LEFT, FASCIA_TOOL_INSERT, FASCIA_TOOL_DELETE, FASCIA_TOOL_DONE, FASCIA_TOOLS };

FASCIA_TABLE(keyboard, (BYTES, uint8_t, alphabet), /* UTF-8 */
             (NUMBER, bool, is_wide),              /* some of it is not ASCII */
             (NUMBER, fascia_number_t, last),      /* where the wheel shows the last tool */
             (LINK, text_list, tools),
             (OFFSET, uint16_t, draft_offset)) /* of a buffer as large as the value's */

FASCIA_PRIVATE fascia_editor_t fascia_text_edit;
FASCIA_PRIVATE fascia_draft_printer_t fascia_text_print_draft;
FASCIA_PRIVATE fascia_value_hook_t fascia_text_confirm;

#endif
