#include "tools/export/sketch.h"

#include <fascia/input.h>

#include <inttypes.h>
#include <string.h>

typedef struct {
    const char *header, *type, *arguments, *wiring;
} port_t;

static port_t port_of(const panel_t *panel) {
    const bus_facts_t *bus = bus_facts(panel->bus);
    switch (bus->link) {
    case LINK_I2C:
        return (port_t){"wire", "wire", "", "on SDA and SCL"};
    case LINK_SPI:
        return setup_has_rs_pin(panel) ? (port_t){"spi", "spi", "(10, 9)", "chip select, RS"}
                                       : (port_t){"spi", "spi_no_rs", "(10)",
                                                  bus->chip != NULL ? "the latch" : "chip select"};
    default:
        return bus->data_lines == 4 ? (port_t){"pins", "pins", "(8, 9, 4, 5, 6, 7)",
                                               "RS, E, DB4-DB7; R/W goes to ground"}
                                    : (port_t){"pins", "pins", "(8, 9, 10, 11, 12, 13, 4, 5, 6, 7)",
                                               "RS, E, DB0-DB7; R/W goes to ground"};
    }
}

static const struct {
    uint8_t bit;
    const char *name;
} contacts[] = {
    {FASCIA_PIN_A, "A"},         {FASCIA_PIN_B, "B"},       {FASCIA_PIN_SELECT, "SELECT"},
    {FASCIA_PIN_UP, "UP"},       {FASCIA_PIN_DOWN, "DOWN"}, {FASCIA_PIN_LEFT, "LEFT"},
    {FASCIA_PIN_RIGHT, "RIGHT"}, {FASCIA_PIN_BACK, "BACK"},
};

/* Those of an Uno that no bus takes. A ladder has A0, and then at most five keys are not on it.
 * Not every core defines A1. */
static const char *const free_pins[] = {"2", "3", "A0 + 1", "A0 + 2", "A0 + 3", "A0"};

/* An Uno has PWM on 3, 5, 6, 9, 10 and 11, and a parallel bus leaves too few of them. */
static const char *const color_pins[] = {
    [LINK_PARALLEL] = "/* Choose three free pins: bus.use_color_pins(red, green, blue, LOW); */",
    [LINK_I2C] = "bus.use_color_pins(9, 10, 11, LOW); /* red, green, blue; LOW lights them */",
    [LINK_SPI] = "bus.use_color_pins(5, 6, 7, LOW); /* red, green, blue; LOW lights them */",
};

enum { MAX_CONTACTS = 8, MAX_PINS = MAX_CONTACTS + 16, FIRST_PIN_OF_A_MEGA = 22 };

typedef struct {
    const char *at[MAX_PINS];
    size_t on_an_uno, taken;
} pins_t;

/* After those, what this bus leaves of pins 4 to 12; and then a Mega's. */
static pins_t spare_pins(const lower_t *l) {
    const bus_facts_t *bus = bus_facts(l->model->panel.bus);
    const int first = bus->link == LINK_I2C || bus->link == LINK_SPI ? 4
                      : bus->data_lines == 4                         ? 10
                                                                     : 13;
    pins_t pins = {0};
    size_t count = sizeof free_pins / sizeof *free_pins - (l->model->input.ladder.count > 0);
    memcpy(pins.at, free_pins, count * sizeof *free_pins);
    for (int pin = first; pin <= (bus->link == LINK_SPI ? 8 : 12); pin++) {
        pins.at[count++] = arena_format(l->arena, "%d", pin);
    }
    pins.on_an_uno = count;
    for (int pin = FIRST_PIN_OF_A_MEGA; count < MAX_PINS; pin++) {
        pins.at[count++] = arena_format(l->arena, "%d", pin);
    }
    return pins;
}

/* Arduino's builder adds a library only once an #include of it has failed, so __has_include alone
 * would miss the core's own EEPROM.h. */
static const char eeprom_include[] =
    "/* Not every core has an EEPROM. If yours has and is not named, include <EEPROM.h> here. */\n"
    "#if defined(ARDUINO_ARCH_AVR) || defined(ARDUINO_ARCH_MEGAAVR) || defined(TEENSYDUINO) || \\\n"
    "    defined(ARDUINO_ARCH_ESP32) || defined(ARDUINO_ARCH_ESP8266) || \\\n"
    "    defined(ARDUINO_ARCH_STM32) || defined(ARDUINO_ARCH_RENESAS) || \\\n"
    "    (defined(ARDUINO_ARCH_RP2040) && !defined(ARDUINO_ARCH_MBED))\n"
    "#define HAS_EEPROM\n"
    "#elif defined(__has_include)\n"
    "#if __has_include(<EEPROM.h>)\n"
    "#define HAS_EEPROM\n"
    "#endif\n"
    "#endif\n\n"
    "#ifdef HAS_EEPROM\n"
    "#include <fascia/arduino_eeprom.h>\n"
    "static fascia_arduino_eeprom_t storage;\n"
    "#else\n"
    "#pragma message \"This core has no EEPROM.h, so the settings are not saved.\"\n"
    "#endif\n\n";

enum { CONTACT_COUNT = sizeof contacts / sizeof *contacts };

typedef struct {
    const char *name, *pin, *bit;
} wire_t;

typedef struct {
    wire_t at[MAX_CONTACTS];
    size_t count;
    const char *rows, *columns; /* the pins of the keypad, as C */
    bool needs_a_mega;
} wires_t;

enum {
    SHIELD_KEYS =
        FASCIA_PIN_SELECT | FASCIA_PIN_UP | FASCIA_PIN_DOWN | FASCIA_PIN_LEFT | FASCIA_PIN_RIGHT
};

static bool reads_shield_keys(const model_t *model) {
    return model->panel.backpack.light == FASCIA_LIGHT_SHIELD && model->input.decode &&
           model->input.scheme != SCHEME_ENCODER && model->input.ladder.count == 0;
}

static bool has_color_pins(const model_t *model) {
    return model->colors.count > 0 && model->panel.backpack.light < FASCIA_LIGHT_SHIELD;
}

static const char *take_pins(arena_t *arena, pins_t *pins, size_t count) {
    const char *list = "";
    for (size_t i = 0; i < count; i++) {
        list = arena_format(arena, "%s%s%s", list, i > 0 ? ", " : "", pins->at[pins->taken++]);
    }
    return list;
}

static wires_t wire_contacts(const lower_t *l) {
    const input_t *input = &l->model->input;
    unsigned wanted = input->decode ? input->pins | input->named_pins : 0;
    if (reads_shield_keys(l->model)) {
        wanted &= ~(unsigned)SHIELD_KEYS;
    }
    for (size_t i = 0; i < input->ladder.count; i++) {
        wanted &= ~(unsigned)input->ladder.at[i].pins;
    }
    for (size_t i = 0; i < input->keys.count; i++) {
        wanted &= input->keys.at[i].row != 0 ? ~(unsigned)input->keys.at[i].pin : ~0U;
    }
    pins_t pins = spare_pins(l);
    wires_t wires = {0};
    for (size_t i = 0; i < CONTACT_COUNT; i++) {
        if ((wanted & input->pins & contacts[i].bit) != 0) {
            const bool is_next =
                input->scheme == SCHEME_2_BUTTON && contacts[i].bit == FASCIA_PIN_NEXT;
            const char *name = is_next ? "NEXT" : contacts[i].name;
            wires.at[wires.count++] = (wire_t){name, take_pins(l->arena, &pins, 1),
                                               arena_format(l->arena, "FASCIA_PIN_%s", name)};
        }
    }
    for (size_t i = 0; i < input->keys.count; i++) {
        const char *name = input->keys.at[i].name;
        if ((wanted & input->named_pins & input->keys.at[i].pin) != 0) {
            wires.at[wires.count++] =
                (wire_t){arena_upper_case(l->arena, arena_format(l->arena, "KEY_%s", name)),
                         take_pins(l->arena, &pins, 1),
                         arena_upper_case(
                             l->arena, arena_format(l->arena, "%s_PIN_%s", l->model->name, name))};
        }
    }
    if (input->decode && input->keypad_rows > 0) {
        wires.rows = take_pins(l->arena, &pins, input->keypad_rows);
        wires.columns = take_pins(l->arena, &pins, input->keypad_columns);
    }
    wires.needs_a_mega = pins.taken > pins.on_an_uno;
    return wires;
}

static void write_keypad(const model_t *model, const wires_t *wires, FILE *out) {
    fprintf(out,
            "\n/* The keypad's rows from the top, and its columns from the left. */\n"
            "static const uint8_t KEYPAD_ROWS[] = {%s};\n"
            "static const uint8_t KEYPAD_COLUMNS[] = {%s};\n\n"
            "/* One row in each call. The others float, so two keys never join two outputs. */\n"
            "static void scan_keypad() {\n"
            "    static uint8_t row;\n"
            "    uint8_t closed = 0;\n"
            "    for (uint8_t column = 0; column < sizeof KEYPAD_COLUMNS; column++) {\n"
            "        closed |= digitalRead(KEYPAD_COLUMNS[column]) == LOW ? 1 << column : 0;\n"
            "    }\n"
            "    pinMode(KEYPAD_ROWS[row], INPUT);\n"
            "    row = %s_scan_keypad(&ui, closed);\n"
            "    pinMode(KEYPAD_ROWS[row], OUTPUT);\n"
            "    digitalWrite(KEYPAD_ROWS[row], LOW);\n"
            "}\n",
            wires->rows, wires->columns, model->name);
}

static void write_globals(const lower_t *l, const wires_t *wires, FILE *out) {
    const char *name = l->model->name;
    const port_t port = port_of(&l->model->panel);
    fprintf(out,
            "/* A sketch to start from, for the UI '%s'. The pins are an Uno's. */\n"
            "#include <%s_ui.h>\n\n%s#include <fascia/arduino_%s.h>\n\n%s",
            name, name, has_color_pins(l->model) ? "#include <fascia/arduino_rgb.h>\n" : "",
            port.header, l->settings != NULL ? eeprom_include : "");
    if (wires->needs_a_mega) {
        fprintf(out, "/* An Uno has too few for these keys: those from %d on are a Mega's. */\n\n",
                FIRST_PIN_OF_A_MEGA);
    }
    if (wires->count > 0) {
        fputs("/* Each contact closes to ground. */\n", out);
        for (size_t i = 0; i < wires->count; i++) {
            fprintf(out, "static const uint8_t CONTACT_%s = %s;\n", wires->at[i].name,
                    wires->at[i].pin);
        }
        fputc('\n', out);
    }
    fprintf(
        out,
        has_color_pins(l->model)
            ? "static fascia_arduino_rgb_t<fascia_arduino_%s_t> bus%s; /* %s */\nstatic %s_t ui;\n"
            : "static fascia_arduino_%s_t bus%s; /* %s */\nstatic %s_t ui;\n",
        port.type, port.arguments, port.wiring, name);
    if (wires->rows != NULL) {
        write_keypad(l->model, wires, out);
    }
}

static const char *empty_body(const char *declaration) {
    static const char *const bodies[][2] = {
        {"void ", "{}"},
        {"bool ", "{\n    return true;\n}"},
        {"const char *", "{\n    return \"\";\n}"},
    };
    for (size_t i = 0; i < sizeof bodies / sizeof *bodies; i++) {
        if (strncmp(declaration, bodies[i][0], strlen(bodies[i][0])) == 0) {
            return bodies[i][1];
        }
    }
    return "{\n    return 0;\n}";
}

static void write_callbacks(const api_t *api, FILE *out) {
    for (size_t i = 0; i < api->sections[API_CALLBACKS].count; i++) {
        const api_entry_t *entry = &api->sections[API_CALLBACKS].at[i];
        if (entry->comment != NULL) {
            fprintf(out, "\n/* %s */", entry->comment);
        }
        fprintf(out, "\n%s %s\n", entry->declaration, empty_body(entry->declaration));
    }
}

static void write_setup(const lower_t *l, const wires_t *wires, FILE *out) {
    const model_t *model = l->model;
    fputs("\nvoid setup() {\n", out);
    for (size_t i = 0; i < wires->count; i++) {
        fprintf(out, "    pinMode(CONTACT_%s, INPUT_PULLUP);\n", wires->at[i].name);
    }
    if (wires->rows != NULL) {
        fputs("    for (uint8_t column = 0; column < sizeof KEYPAD_COLUMNS; column++) {\n"
              "        pinMode(KEYPAD_COLUMNS[column], INPUT_PULLUP);\n    }\n",
              out);
    }
    if (reads_shield_keys(model)) {
        fputs("    bus.use_keys();\n", out);
    }
    if (has_color_pins(model)) {
        fprintf(out, "    %s\n", color_pins[bus_facts(model->panel.bus)->link]);
    }
    if (bus_facts(model->panel.bus)->chip == NULL &&
        !backpack_has_color_chip(&model->panel.backpack)) {
        fputs("    /* If a pin switches the backlight: bus.use_line(FASCIA_LINE_BACKLIGHT, pin); "
              "*/\n",
              out);
    }
    if (panel_has(&model->panel, FASCIA_HAS_RESET_PIN)) {
        fputs("    /* Tie RST high, or: bus.use_line(FASCIA_LINE_RESET, pin); */\n", out);
    }
    fprintf(out, "    %s_init(&ui, bus.begin(%s));\n", model->name,
            model->panel.clock_hz != 0 ? arena_format(l->arena, "%" PRIu32, model->panel.clock_hz)
                                       : "");
    if (l->settings != NULL) {
        fprintf(
            out,
            "#ifdef HAS_EEPROM\n"
            "    /* This takes the whole EEPROM. To share it, give begin a first address and a\n"
            "     * size, and never change them. */\n"
            "    %s_load(&ui, storage.begin());\n"
            "#endif\n",
            model->name);
    }
    fputs("}\n", out);
}

static void write_loop(const model_t *model, const wires_t *wires, FILE *out) {
    fputs("\nvoid loop() {\n", out);
    if (!model->input.decode) {
        fprintf(out, "    /* For each key that you decode: %s_post(&ui, FASCIA_EVENT_SELECT); */\n",
                model->name);
    } else {
        fputs("    /* Read here, not in an interrupt: an ESP8266 runs those only from IRAM. */\n",
              out);
        if (model->input.ladder.count > 0) {
            fprintf(out, "    uint8_t closed = %s_ladder_pins(analogRead(A0));\n", model->name);
        } else if (reads_shield_keys(model)) {
            fprintf(out,
                    "    static uint8_t keys;\n"
                    "    fascia_display_read_keys(%s_display(&ui), &keys);\n"
                    "    uint8_t closed = keys;\n",
                    model->name);
        } else {
            fputs("    uint8_t closed = 0;\n", out);
        }
        for (size_t i = 0; i < wires->count; i++) {
            fprintf(out, "    closed |= digitalRead(CONTACT_%s) == LOW ? %s : 0;\n",
                    wires->at[i].name, wires->at[i].bit);
        }
        fprintf(out, "    %s_input(&ui, closed);\n", model->name);
        fputs(wires->rows != NULL ? "    scan_keypad();\n" : "", out);
    }
    fprintf(out, "    %s_poll(&ui);\n}\n", model->name);
}

void sketch_write(const lower_t *l, FILE *out) {
    const wires_t wires = wire_contacts(l);
    write_globals(l, &wires, out);
    write_callbacks(l->api, out);
    write_setup(l, &wires, out);
    write_loop(l->model, &wires, out);
}
