#include "tools/export/sketch_serial.h"

static const char two_ports[] =
    "\n/* Each protocol needs a port of its own. With only one, Serial serves the console; to "
    "have\n"
    " * Modbus there, define MODBUS_PORT in its place. */\n"
    "#define CONSOLE_PORT Serial\n"
    "#if defined(HAVE_HWSERIAL1) || defined(SERIAL_PORT_HARDWARE_OPEN)\n"
    "#define MODBUS_PORT Serial1\n"
    "#endif\n";

static void write_console(const char *name, FILE *out) {
    fprintf(out,
            "\n#ifdef CONSOLE_PORT\n"
            "static void serve_console() {\n"
            "    while (CONSOLE_PORT.available() > 0 && %s_console_has_room(&ui)) {\n"
            "        %s_console_receive(&ui, CONSOLE_PORT.read());\n"
            "    }\n"
            "    const int next = CONSOLE_PORT.availableForWrite() > 0 ? %s_console_transmit(&ui) "
            ": -1;\n"
            "    if (next >= 0) {\n"
            "        CONSOLE_PORT.write((uint8_t)next);\n"
            "    }\n"
            "}\n"
            "#endif\n",
            name, name, name);
}

static void write_modbus(const char *name, FILE *out) {
    fprintf(
        out,
        "\n#ifdef MODBUS_PORT\n"
        "/* Bytes are timed as they are taken, so at this rate the loop must come round within\n"
        " * 1.7 ms. On RS-485, use a transceiver that turns round by itself. */\n"
        "static const uint32_t MODBUS_BAUD = 9600;\n\n"
        "static void serve_modbus() {\n"
        "    while (MODBUS_PORT.available() > 0) {\n"
        "        %s_modbus_receive(&ui, MODBUS_PORT.read());\n"
        "    }\n"
        "    int next;\n"
        "    while (MODBUS_PORT.availableForWrite() > 0 && (next = %s_modbus_transmit(&ui)) >= 0) "
        "{\n"
        "        MODBUS_PORT.write((uint8_t)next);\n"
        "    }\n"
        "}\n"
        "#endif\n",
        name, name);
}

void sketch_serial_functions(const model_t *model, FILE *out) {
    const remote_t *remote = &model->remote;
    if (remote->console && remote->modbus) {
        fputs(two_ports, out);
    } else if (remote_is_served(remote)) {
        fprintf(out, "\n#define %s_PORT Serial\n", remote->console ? "CONSOLE" : "MODBUS");
    }
    if (remote->console) {
        write_console(model->name, out);
    }
    if (remote->modbus) {
        write_modbus(model->name, out);
    }
}

void sketch_serial_setup(const model_t *model, FILE *out) {
    if (model->remote.console) {
        fputs("#ifdef CONSOLE_PORT\n    CONSOLE_PORT.begin(9600);\n#endif\n", out);
    }
    if (model->remote.modbus) {
        fprintf(out,
                "#ifdef MODBUS_PORT\n    MODBUS_PORT.begin(MODBUS_BAUD, SERIAL_8E1);\n"
                "    %s_modbus_start(&ui, MODBUS_BAUD);\n#endif\n",
                model->name);
    }
}

void sketch_serial_loop(const model_t *model, FILE *out) {
    if (model->remote.console) {
        fputs("#ifdef CONSOLE_PORT\n    serve_console();\n#endif\n", out);
    }
    if (model->remote.modbus) {
        fputs("#ifdef MODBUS_PORT\n    serve_modbus();\n#endif\n", out);
    }
}
