/* What can be reached from outside, and the checks that make a write like a user's edit. */
#ifndef CORE_REMOTE_REGISTRY_H
#define CORE_REMOTE_REGISTRY_H

#include "core/ui/command.h"
#include "core/values/access.h"

#include <fascia/internal/remote_state.h>

FASCIA_DECLARE_TABLE(console)
FASCIA_DECLARE_TABLE(modbus)
FASCIA_DECLARE_TABLE(notation)

/* Words are bytes in which each word ends with a 0, and an empty one comes last. */
FASCIA_PRIVATE fascia_text_t fascia_word_at(fascia_text_t words, fascia_index_t index);

/* The names of so many entries are one list of words, which one poll call can search. */
enum { FASCIA_NAMES_A_LIST = 16 };
FASCIA_TABLE(name_list, (BYTES, uint8_t, words))

/* A value, one element of an array, or an action. Those with registers come first, in order. */
FASCIA_TABLE(exposed, (LINK, value, value), /* 0 for an action */
             (NUMBER, uint16_t, action), (NUMBER, uint8_t, type), (NUMBER, uint8_t, decimals),
             (NUMBER, bool, writable), (NUMBER, bool, is_optional),
             (NUMBER, fascia_number_t, unset), (NUMBER, fascia_magnitude_t, step), /* 0 for any */
             (NUMBER, fascia_number_t, origin),
             /* of the steps: 0 if that will do */ (NUMBER, bool, max_is_off_step),
             (NUMBER, uint16_t, first_register), (NUMBER, uint8_t, registers),
             (NUMBER, bool, is_signed), (NUMBER, bool, joins_next), /* with no register between */
             (LINK, notation, notation))                            /* on the console */

/* Each `has_` is of what can be written. */
FASCIA_TABLE(registry, (LINK, exposed, entries), (NUMBER, fascia_index_t, count),
             (LINK, name_list, names), (LINK, test, enabled_if),
             (FUNCTION, fascia_action_callback_t, runner), (NUMBER, bool, has_limits),
             (NUMBER, bool, has_callbacks), (NUMBER, bool, has_live), (NUMBER, bool, has_optional),
             (NUMBER, bool, has_text), (NUMBER, bool, has_wide_steps),
             (OFFSET, uint16_t, proposal_offset), (LINK, console, console), (LINK, modbus, modbus),
             (OFFSET, uint16_t, served_offset)) /* a bool: the last poll call went to a protocol */

FASCIA_INLINE fascia_registry_ref_t fascia_registry(const fascia_ui_t *ui) {
    return fascia_root_registry(fascia_root(ui));
}

FASCIA_INLINE fascia_exposed_ref_t fascia_registry_entry(const fascia_ui_t *ui,
                                                         fascia_index_t number) {
    return (fascia_exposed_ref_t)(fascia_registry_entries(fascia_registry(ui)) + number);
}

FASCIA_INLINE bool fascia_registry_has_many_names(const fascia_ui_t *ui) {
    return fascia_registry_count(fascia_registry(ui)) > FASCIA_NAMES_A_LIST;
}

/* The list that has that entry's name. */
FASCIA_INLINE fascia_text_t fascia_registry_name_list(const fascia_ui_t *ui,
                                                      fascia_index_t number) {
    const fascia_name_list_ref_t first = fascia_registry_names(fascia_registry(ui));
    return fascia_name_list_words((fascia_name_list_ref_t)(first + number / FASCIA_NAMES_A_LIST));
}

FASCIA_INLINE fascia_index_t fascia_registry_name_place(const fascia_ui_t *ui,
                                                        fascia_index_t number) {
    return fascia_registry_has_many_names(ui) ? number % FASCIA_NAMES_A_LIST : number;
}

/* Whether it may be written as unset, if it may be written. */
FASCIA_INLINE bool fascia_exposed_takes_unset(const fascia_ui_t *ui, fascia_exposed_ref_t entry) {
    return fascia_registry_has_optional(fascia_registry(ui)) && fascia_exposed_is_optional(entry);
}

FASCIA_INLINE bool fascia_exposed_is_action(const fascia_ui_t *ui, fascia_exposed_ref_t entry) {
    return fascia_registry_runner(fascia_registry(ui)) != 0 && fascia_exposed_value(entry) == 0;
}

/* Of anything but a text. An action is 0. */
FASCIA_PRIVATE int32_t fascia_exposed_get(fascia_ui_t *ui, fascia_exposed_ref_t entry);

/* A write, of what is writable, has two halves. The first checks one setting by itself, and puts it
 * in `*staged`. */
FASCIA_PRIVATE fascia_remote_result_t fascia_exposed_stage(fascia_ui_t *ui,
                                                           fascia_exposed_ref_t entry,
                                                           int32_t setting,
                                                           fascia_number_t *staged);

/* The second writes so many entries in a row, all or none. Actions that are not 0 run last. */
FASCIA_PRIVATE fascia_remote_result_t fascia_exposed_commit(fascia_ui_t *ui,
                                                            fascia_exposed_ref_t first,
                                                            uint8_t count, fascia_number_t *staged);

/* Both, for one entry. */
FASCIA_PRIVATE fascia_remote_result_t fascia_exposed_write(fascia_ui_t *ui,
                                                           fascia_exposed_ref_t entry,
                                                           int32_t setting);
FASCIA_PRIVATE fascia_remote_result_t fascia_exposed_write_text(fascia_ui_t *ui,
                                                                fascia_exposed_ref_t entry,
                                                                const char *text);

/* The NAME_remote_ calls. */
FASCIA_PRIVATE uint16_t fascia_registry_find(fascia_ui_t *ui, const char *name);
FASCIA_PRIVATE fascia_remote_result_t fascia_registry_describe(fascia_ui_t *ui, uint16_t number,
                                                               char *name,
                                                               fascia_remote_info_t *info);
FASCIA_PRIVATE fascia_remote_result_t fascia_registry_read(fascia_ui_t *ui, uint16_t number,
                                                           int32_t *setting);
FASCIA_PRIVATE fascia_remote_result_t fascia_registry_write(fascia_ui_t *ui, uint16_t number,
                                                            int32_t setting);
FASCIA_PRIVATE fascia_remote_result_t fascia_registry_read_text(fascia_ui_t *ui, uint16_t number,
                                                                const char **text);
FASCIA_PRIVATE fascia_remote_result_t fascia_registry_write_text(fascia_ui_t *ui, uint16_t number,
                                                                 const char *text);

#endif
