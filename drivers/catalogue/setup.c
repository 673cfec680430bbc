#include "drivers/catalogue/setup.h"

#include <stdalign.h>
#include <stdio.h>

/* Each sets a field of setup->config, and notes how to write the same in C. */
#define SET_SYMBOL(field, symbol) (setup->config.field = (symbol), note(setup, #field, #symbol))
#define SET_NUMBER(field, value)                                                                   \
    (setup->config.field = (value), note_number(setup, #field, "%lu", setup->config.field))
#define SET_BITS(field, value)                                                                     \
    (setup->config.field = (uint8_t)(value),                                                       \
     note_number(setup, #field, "0x%02lX", setup->config.field))
#define NEED_STATE(type, name)                                                                     \
    (setup->states[setup->state_count++] = (setup_state_t){                                        \
         #type, #name, sizeof(type), #name "_at", offsetof(fascia_display_config_t, name##_at)})

static void note(setup_t *setup, const char *designator, const char *expression) {
    setup_field_t *field = &setup->fields[setup->field_count++];
    field->designator = designator;
    snprintf(field->expression, sizeof field->expression, "%s", expression);
}

static void note_number(setup_t *setup, const char *designator, const char *format,
                        unsigned long value) {
    if (value != 0) {
        char expression[sizeof setup->fields[0].expression];
        snprintf(expression, sizeof expression, format, value);
        note(setup, designator, expression);
    }
}

const char *setup_clock_problem(const panel_t *panel) {
    enum { SLOWEST_HZ = 10000, FASTEST_I2C_HZ = 400000, SPI_3V_HZ = 1562500, SPI_5V_HZ = 2083333 };
    if (panel->bus == BUS_PARALLEL4 || panel->bus == BUS_PARALLEL8) {
        return NULL;
    }
    if (panel->clock_hz < SLOWEST_HZ) {
        return "is below the least, 10000 Hz";
    }
    if (panel->bus != BUS_SPI) {
        return panel->clock_hz > FASTEST_I2C_HZ ? "is above the 400000 Hz that I2C allows" : NULL;
    }
    if (panel->volts == 3) {
        return panel->clock_hz > SPI_3V_HZ ? "is above the 1562500 Hz that SPI allows at 3 V"
                                           : NULL;
    }
    return panel->clock_hz > SPI_5V_HZ ? "is above the 2083333 Hz that SPI allows at 5 V" : NULL;
}

static bool has_4_bits(const panel_t *panel) {
    return panel->bus == BUS_PARALLEL4 || panel->bus == BUS_PCF8574;
}

static void set_geometry(setup_t *setup, const panel_t *panel) {
    bool two_lines = panel->rows > 1 || panel->split;
    SET_NUMBER(rows, panel->rows);
    SET_NUMBER(columns, panel->columns);
    SET_NUMBER(line_cells, (uint8_t)(panel->rows * panel->columns / (two_lines ? 2 : 1)));
    SET_BITS(function_set, (two_lines ? FASCIA_FUNCTION_TWO_LINES : 0) |
                               (has_4_bits(panel) ? 0 : FASCIA_FUNCTION_8_BIT));
}

static void set_times(setup_t *setup, uint8_t command_us, uint8_t data_us) {
    SET_NUMBER(command_us, command_us);
    SET_NUMBER(data_us, data_us);
}

static void set_controller(setup_t *setup, const panel_t *panel) {
    SET_SYMBOL(stages[FASCIA_STAGE_MODES], fascia_stage_modes);
    switch (panel->controller) {
    case CONTROLLER_HD44780:
        SET_SYMBOL(steps, fascia_hd44780_steps);
        set_times(setup, FASCIA_HD44780_COMMAND_US, FASCIA_HD44780_DATA_US);
        break;
    case CONTROLLER_SPLC780:
        SET_SYMBOL(steps, fascia_hd44780_steps);
        set_times(setup, FASCIA_SPLC780_US, FASCIA_SPLC780_US);
        break;
    case CONTROLLER_RW1063:
        SET_SYMBOL(steps, fascia_rw1063_steps);
        set_times(setup, FASCIA_RW1063_US, FASCIA_RW1063_US);
        break;
    case CONTROLLER_ST7032:
        SET_SYMBOL(steps, fascia_st7032_steps);
        SET_SYMBOL(stages[FASCIA_STAGE_RESET], fascia_stage_reset);
        set_times(setup, FASCIA_ST7032_US, FASCIA_ST7032_US);
        break;
    }
}

static void set_skips(setup_t *setup, const panel_t *panel) {
    bool serial = panel->bus == BUS_I2C || panel->bus == BUS_SPI;
    bool owns_contrast = setup->config.stages[FASCIA_STAGE_EXTENDED] != NULL;
    int never = (serial ? FASCIA_ON_PARALLEL : 0) | (has_4_bits(panel) ? 0 : FASCIA_ON_4_BIT) |
                (panel->volts == 3 ? FASCIA_AT_5_VOLTS : FASCIA_AT_3_VOLTS);
    SET_BITS(skip_at_start, never | FASCIA_AT_HEAL);
    SET_BITS(skip_at_heal, never | FASCIA_AT_START | (owns_contrast ? FASCIA_AS_DEFAULT : 0));
}

static void set_parallel(setup_t *setup, const panel_t *panel) {
    if (panel->busy_flag) {
        SET_SYMBOL(bus, fascia_bus_busy_flag);
        NEED_STATE(fascia_busy_t, busy);
    } else if (has_4_bits(panel)) {
        SET_SYMBOL(bus, fascia_bus_nibbles);
    } else {
        SET_SYMBOL(bus, fascia_bus_bytes);
    }
}

static void set_i2c(setup_t *setup, const panel_t *panel) {
    SET_BITS(address, panel->address);
    SET_NUMBER(byte_us, FASCIA_I2C_BYTE_US(panel->clock_hz));
    SET_NUMBER(transfer_us, FASCIA_I2C_TRANSFER_US(panel->clock_hz));
    NEED_STATE(fascia_queue_t, queue);
}

static void set_backpack(setup_t *setup, const backpack_t *pins) {
    SET_SYMBOL(bus, fascia_bus_pcf8574);
    SET_SYMBOL(stages[FASCIA_STAGE_LINES], fascia_stage_backpack);
    SET_BITS(pin_rs, 1U << pins->rs);
    SET_BITS(pin_enable, 1U << pins->enable);
    SET_BITS(pin_backlight, 1U << pins->backlight);
    SET_BITS(pin_db4, 1U << pins->db4);
    SET_BITS(pins_inverted, pins->backlight_active_low ? 1U << pins->backlight : 0);
}

static void set_bus(setup_t *setup, const panel_t *panel) {
    switch (panel->bus) {
    case BUS_PARALLEL4:
    case BUS_PARALLEL8:
        set_parallel(setup, panel);
        break;
    case BUS_SPI:
        SET_SYMBOL(bus, fascia_bus_spi);
        SET_NUMBER(transfer_us, FASCIA_SPI_TRANSFER_US(panel->clock_hz));
        break;
    case BUS_I2C:
        SET_SYMBOL(bus, fascia_bus_i2c);
        set_i2c(setup, panel);
        break;
    case BUS_PCF8574:
        set_backpack(setup, &panel->backpack);
        set_i2c(setup, panel);
        break;
    }
}

static void set_slots(setup_t *setup, const panel_t *panel) {
    SET_SYMBOL(glyph, fascia_slots_request);
    SET_SYMBOL(commit, fascia_slots_commit);
    SET_SYMBOL(stages[FASCIA_STAGE_GLYPHS], fascia_stage_glyphs);
    SET_NUMBER(slots, panel->slots);
    NEED_STATE(fascia_slots_t, slots);
}

static void set_extended(setup_t *setup, const panel_t *panel, bool icons) {
    bool low_supply = panel->volts == 3;
    SET_SYMBOL(stages[FASCIA_STAGE_EXTENDED], fascia_stage_extended);
    SET_NUMBER(contrast, low_supply ? FASCIA_ST7032_CONTRAST_3V : FASCIA_ST7032_CONTRAST_5V);
    SET_BITS(power, (low_supply ? FASCIA_ST7032_BOOSTER : 0) | (icons ? FASCIA_ST7032_ICONS : 0));
    NEED_STATE(fascia_extended_t, extended);
    if (icons) {
        SET_SYMBOL(stages[FASCIA_STAGE_ICONS], fascia_stage_icons);
        NEED_STATE(fascia_icons_t, icons);
    }
}

static void set_features(setup_t *setup, const panel_t *panel, const setup_wants_t *wants) {
    bool slots = wants->slots && panel->slots != 0;
    bool extended = panel->controller == CONTROLLER_ST7032 &&
                    (wants->icons || wants->contrast || wants->double_height);
    if (slots) {
        set_slots(setup, panel);
    }
    if (extended) {
        set_extended(setup, panel, wants->icons);
    }
    if (wants->cursor) {
        SET_SYMBOL(stages[FASCIA_STAGE_CURSOR], fascia_stage_cursor);
        NEED_STATE(fascia_cursor_state_t, cursor);
    }
    if (slots || extended || wants->cursor) {
        SET_SYMBOL(begin, fascia_features_begin);
    }
    bool bridges = panel->bus == BUS_PCF8574 ||
                   (panel->bus == BUS_I2C && setup->config.byte_us >= setup->config.data_us);
    if (slots || extended || bridges) {
        SET_SYMBOL(stages[FASCIA_STAGE_TEXT], fascia_stage_text_ordered);
    } else {
        SET_SYMBOL(stages[FASCIA_STAGE_TEXT], fascia_stage_text);
    }
    if (wants->heal_ms != 0) {
        SET_SYMBOL(poll, fascia_heal_poll);
        SET_NUMBER(heal_ms, wants->heal_ms);
        NEED_STATE(fascia_heal_t, heal);
    }
}

void setup_display(setup_t *setup, const panel_t *panel, const setup_wants_t *wants) {
    *setup = (setup_t){0};
    set_geometry(setup, panel);
    set_controller(setup, panel);
    set_bus(setup, panel);
    set_features(setup, panel, wants);
    set_skips(setup, panel);
}

uint16_t *setup_offset_field(fascia_display_config_t *config, const setup_state_t *state) {
    return (uint16_t *)((char *)config + state->field_offset);
}

static size_t aligned(size_t offset) {
    return (offset + alignof(uint32_t) - 1) / alignof(uint32_t) * alignof(uint32_t);
}

size_t setup_lay_out(setup_t *setup, size_t offset) {
    for (size_t i = 0; i < setup->state_count; i++) {
        offset = aligned(offset);
        *setup_offset_field(&setup->config, &setup->states[i]) = (uint16_t)offset;
        offset += setup->states[i].size;
    }
    return aligned(offset);
}
