#include "tools/export/sketch.h"

#include "tools/export/sketch_serial.h"
#include "tools/export/wiring.h"

#include <inttypes.h>
#include <string.h>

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

static void write_keypad(const model_t *model, const wiring_t *wiring, FILE *out) {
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
            wiring->keypad_rows, wiring->keypad_columns, model->name);
}

static void write_globals(const lower_t *l, const wiring_t *wiring, FILE *out) {
    const char *name = l->model->name;
    const port_t port = wiring->port;
    fprintf(out,
            "/* A sketch to start from, for the UI '%s'. The pins are an Uno's. */\n"
            "#include <%s_ui.h>\n\n%s#include <fascia/arduino_%s.h>\n\n%s",
            name, name, wiring->colors != NULL ? "#include <fascia/arduino_rgb.h>\n" : "",
            port.header, l->settings != NULL ? eeprom_include : "");
    if (wiring->needs_a_mega) {
        fprintf(out, "/* An Uno has too few for these keys: those from %d on are a Mega's. */\n\n",
                WIRING_FIRST_PIN_OF_A_MEGA);
    }
    if (wiring->contact_count > 0) {
        fputs("/* Each contact closes to ground. */\n", out);
        for (size_t i = 0; i < wiring->contact_count; i++) {
            fprintf(out, "static const uint8_t CONTACT_%s = %s;\n", wiring->contacts[i].name,
                    wiring->contacts[i].pin);
        }
        fputc('\n', out);
    }
    fprintf(
        out,
        wiring->colors != NULL
            ? "static fascia_arduino_rgb_t<fascia_arduino_%s_t> bus%s; /* %s */\nstatic %s_t ui;\n"
            : "static fascia_arduino_%s_t bus%s; /* %s */\nstatic %s_t ui;\n",
        port.type, port.arguments, port.comment, name);
    if (wiring->keypad_rows != NULL) {
        write_keypad(l->model, wiring, out);
    }
}

static const char *empty_body(const char *declaration) {
    static const char *const bodies[][2] = {
        {"void ", "{}"},
        {"bool ", "{\n    return true;\n}"},
        {"const char *", "{\n    return \"\";\n}"},
    };
    /* The only question with no argument is a list's on_back, where true would keep it open. */
    if (strncmp(declaration, "bool ", strlen("bool ")) == 0 && strchr(declaration, ',') == NULL) {
        return "{\n    return false;\n}";
    }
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

static void write_setup(const lower_t *l, const wiring_t *wiring, FILE *out) {
    const model_t *model = l->model;
    fputs("\nvoid setup() {\n", out);
    for (size_t i = 0; i < wiring->contact_count; i++) {
        fprintf(out, "    pinMode(CONTACT_%s, INPUT_PULLUP);\n", wiring->contacts[i].name);
    }
    if (wiring->keypad_rows != NULL) {
        fputs("    for (uint8_t column = 0; column < sizeof KEYPAD_COLUMNS; column++) {\n"
              "        pinMode(KEYPAD_COLUMNS[column], INPUT_PULLUP);\n    }\n",
              out);
    }
    if (wiring->reads_shield) {
        fputs("    bus.use_keys();\n", out);
    }
    if (wiring->colors != NULL) {
        fprintf(out,
                "    /* Red, green and blue; LOW lights them. A pin without PWM only switches. */\n"
                "    bus.use_color_pins(%s, LOW);\n",
                wiring->colors);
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
    sketch_serial_setup(model, out);
    fputs("}\n", out);
}

static void write_loop(const model_t *model, const wiring_t *wiring, FILE *out) {
    fputs("\nvoid loop() {\n", out);
    if (!model->input.decode) {
        fprintf(out, "    /* For each key that you decode: %s_post(&ui, FASCIA_EVENT_SELECT); */\n",
                model->name);
    } else {
        fputs("    /* Read here, not in an interrupt: an ESP8266 runs those only from IRAM. */\n",
              out);
        if (model->input.ladder.count > 0) {
            fprintf(out, "    uint8_t closed = %s_ladder_pins(analogRead(A0));\n", model->name);
        } else if (wiring->reads_shield) {
            fprintf(out,
                    "    static uint8_t keys;\n"
                    "    fascia_display_read_keys(%s_display(&ui), &keys);\n"
                    "    uint8_t closed = keys;\n",
                    model->name);
            if (model->input.named_pins != 0) {
                fprintf(out, "    closed &= 0x%02X; /* the other bits are for named keys */\n",
                        model->input.pins);
            }
        } else {
            fputs("    uint8_t closed = 0;\n", out);
        }
        for (size_t i = 0; i < wiring->contact_count; i++) {
            fprintf(out, "    closed |= digitalRead(CONTACT_%s) == LOW ? %s : 0;\n",
                    wiring->contacts[i].name, wiring->contacts[i].bit);
        }
        fprintf(out, "    %s_input(&ui, closed);\n", model->name);
        fputs(wiring->keypad_rows != NULL ? "    scan_keypad();\n" : "", out);
    }
    sketch_serial_loop(model, out);
    fprintf(out, "    %s_poll(&ui);\n}\n", model->name);
}

void sketch_write(const lower_t *l, FILE *out) {
    const wiring_t wiring = wiring_plan(l->arena, l->model);
    write_globals(l, &wiring, out);
    sketch_serial_functions(l->model, out);
    write_callbacks(l->api, out);
    write_setup(l, &wiring, out);
    write_loop(l->model, &wiring, out);
}
