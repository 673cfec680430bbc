#include "widgets/services/page_hooks.h"

#include "core/values/access.h"

FASCIA_INLINE fascia_page_ref_t page_at_depth(fascia_ui_t *ui, uint8_t depth) {
    return depth <= ui->depth ? fascia_page_entry_at(ui, depth)->page : 0;
}

void fascia_page_hooks_run(fascia_ui_t *ui, fascia_service_ref_t service) {
    fascia_page_ref_t *entered = fascia_ui_state(ui, fascia_page_hooks_entered_offset(service));
    uint8_t *count = fascia_ui_state(ui, fascia_page_hooks_count_offset(service));
    /* Callbacks that chase each other from page to page must not hold up the poll call. */
    for (uint8_t left = UINT8_MAX; left > 0; left--) {
        uint8_t same = 0;
        fascia_page_ref_t open = 0;
        while ((open = page_at_depth(ui, same)) != 0 && same < *count && entered[same] == open) {
            same++;
        }
        fascia_page_hook_ref_t hook = 0;
        if (same < *count) {
            --*count;
            hook = fascia_page_on_leave(entered[*count]);
        } else if (open != 0) {
            entered[(*count)++] = open;
            hook = fascia_page_on_enter(open);
        } else {
            return;
        }
        if (hook != 0) {
            fascia_access_begin(ui); /* an alert must notice what the `set` is about to undo */
            fascia_command_run(ui, fascia_page_hook_set(hook));
            fascia_command_run(ui, fascia_page_hook_action(hook));
        }
    }
    fascia_poll_again(ui);
}
