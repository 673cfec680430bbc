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
    const char *name, *pin;
} wire_t;

typedef struct {
    wire_t at[CONTACT_COUNT];
    size_t count;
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

static wires_t wire_contacts(const model_t *model) {
    const input_t *input = &model->input;
    unsigned wanted = input->decode ? input->pins : 0;
    if (reads_shield_keys(model)) {
        wanted &= ~(unsigned)SHIELD_KEYS;
    }
    for (size_t i = 0; i < input->ladder.count; i++) {
        wanted &= ~(unsigned)input->ladder.at[i].pins;
    }
    wires_t wires = {0};
    for (size_t i = 0; i < CONTACT_COUNT && wires.count < sizeof free_pins / sizeof *free_pins;
         i++) {
        if ((wanted & contacts[i].bit) != 0) {
            const bool is_next =
                input->scheme == SCHEME_2_BUTTON && contacts[i].bit == FASCIA_PIN_NEXT;
            wires.at[wires.count] =
                (wire_t){is_next ? "NEXT" : contacts[i].name, free_pins[wires.count]};
            wires.count++;
        }
    }
    return wires;
}

static void write_globals(const lower_t *l, const wires_t *wires, FILE *out) {
    const char *name = l->model->name;
    const port_t port = port_of(&l->model->panel);
    fprintf(out,
            "/* A sketch to start from, for the UI '%s'. The pins are an Uno's. */\n"
            "#include <%s_ui.h>\n\n%s#include <fascia/arduino_%s.h>\n\n%s",
            name, name, has_color_pins(l->model) ? "#include <fascia/arduino_rgb.h>\n" : "",
            port.header, l->settings != NULL ? eeprom_include : "");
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
            fprintf(out, "    closed |= digitalRead(CONTACT_%s) == LOW ? FASCIA_PIN_%s : 0;\n",
                    wires->at[i].name, wires->at[i].name);
        }
        fprintf(out, "    %s_input(&ui, closed);\n", model->name);
    }
    fprintf(out, "    %s_poll(&ui);\n}\n", model->name);
}

void sketch_write(const lower_t *l, FILE *out) {
    const wires_t wires = wire_contacts(l->model);
    write_globals(l, &wires, out);
    write_callbacks(l->api, out);
    write_setup(l, &wires, out);
    write_loop(l->model, &wires, out);
}
