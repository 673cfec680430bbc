/* The types in a UI's struct, each with its number of pointers and size_t. Include it after a
 * `#pragma pack` for the chip, with POINTER_BYTES defined. */
#ifndef LAYOUTS_COMPILER_EMIT_TYPE_LIST_H
#define LAYOUTS_COMPILER_EMIT_TYPE_LIST_H

#include <fascia/internal/color.h>
#include <fascia/internal/drivers.h>
#include <fascia/internal/features.h>
#include <fascia/internal/hysteresis_state.h>
#include <fascia/internal/input_state.h>
#include <fascia/internal/meter_state.h>
#include <fascia/internal/remote_state.h>
#include <fascia/internal/settings_state.h>
#include <fascia/internal/state.h>

/* A plain integer heeds the packing only as a member. */
#define TYPE(T, pointers)                                                                          \
    {                                                                                              \
#T, sizeof(T) - (pointers) * (sizeof(void *) - POINTER_BYTES),                             \
            _Alignof(struct { T member; })                                                         \
    }

static const type_size_t type_list[] = {
    TYPE(bool, 0),
    TYPE(char, 0),
    TYPE(int16_t, 0),
    TYPE(int32_t, 0),
    TYPE(uint8_t, 0),
    TYPE(uint16_t, 0),
    TYPE(uint32_t, 0),
    TYPE(fascia_arbiter_t, 0),
    TYPE(fascia_busy_t, 0),
    TYPE(fascia_change_state_t, 1),
    TYPE(fascia_clock_t, 0),
    TYPE(fascia_color_queue_t, 0),
    TYPE(fascia_console_state_t, 0),
    TYPE(fascia_cursor_state_t, 0),
    TYPE(fascia_display_t, 2),
    TYPE(fascia_extended_t, 0),
    TYPE(fascia_heal_t, 0),
    TYPE(fascia_hold_state_t, 0),
    TYPE(fascia_hysteresis_state_t, 0),
    TYPE(fascia_icons_t, 0),
    TYPE(fascia_idle_state_t, 0),
    TYPE(fascia_keypad_state_t, 0),
    TYPE(fascia_keys_state_t, 1),
    TYPE(fascia_knob_state_t, 1),
    TYPE(fascia_named_keys_state_t, 0),
    TYPE(fascia_modbus_state_t, 0),
    TYPE(fascia_pacing_t, 0),
    TYPE(fascia_peak_state_t, 0),
    TYPE(fascia_pen_t, 1),
    TYPE(fascia_pin_state_t, 0),
    TYPE(fascia_proposal_t, 1),
    TYPE(fascia_queue_t, 0),
    TYPE(fascia_scroll_state_t, 0),
    TYPE(fascia_settings_state_t, 3),
    TYPE(fascia_slots_t, 0),
    TYPE(fascia_toast_state_t, 0),
    TYPE(fascia_typing_state_t, 0),
    {NULL, 0, 0},
};

#endif
