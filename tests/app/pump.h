/* A folder with pump.yaml as ui.yaml, and an application for it as app.c. */
#ifndef TESTS_APP_PUMP_H
#define TESTS_APP_PUMP_H

#include "tests/support/shell.h"

/* Does as the script's stand-in does, unless LIVELY is defined or `fault` is set. */
static const char pump_app[] =
    "#include \"pump_ui.h\"\n"
    "#include \"words.h\"\n"
    "#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n"
    "static int boots, steps;\n"
    "void pump_on_run(pump_t *ui) {\n"
    "    switch (pump_get_fault(ui)) {\n"
    "    case PUMP_FAULT_CRASH: *(volatile int *)0 = 1; break;\n"
    "    case PUMP_FAULT_EXIT: exit(3);\n"
    "    case PUMP_FAULT_OVERWRITE: memset(ui->values, 0x7F, sizeof ui->values); break;\n"
    "    default: SAY(\"running\");\n"
    "    }\n"
    "}\n"
    "void pump_on_isolate(pump_t *ui) { SAY(\"isolated\"); }\n"
    "bool pump_on_event(pump_t *ui, fascia_event_t event) { return true; }\n"
    "bool pump_on_change_flow(pump_t *ui, int32_t value) { return value != FORBIDDEN; }\n"
    "void pump_on_changed_flow(pump_t *ui) { SAY(\"new flow\"); }\n"
    "uint16_t pump_on_count_jobs(pump_t *ui) { return 2; }\n"
    "const char *pump_on_name_jobs(pump_t *ui, uint16_t i) { return i ? \"Drain\" : JOB; }\n"
    "void pump_on_pick_jobs(pump_t *ui, uint16_t index) { SAY(\"picked\"); }\n"
    "bool pump_on_back_jobs(pump_t *ui) { return false; }\n"
    "void pump_on_draw_level(pump_t *ui, fascia_canvas_t *canvas) {\n"
    "    fascia_canvas_text(canvas, 0, 0, LEVEL);\n"
    "}\n"
    "#ifdef LIVELY\n"
    "void pump_app_start(pump_t *ui) { pump_set_boots(ui, ++boots); }\n"
    "void pump_app_step(pump_t *ui, uint32_t now_ms) {\n"
    "    if (now_ms != 10u * steps++) abort();\n"
    "    while (pump_get_fault(ui) == PUMP_FAULT_HANG) sleep(1);\n"
    "    if (now_ms % 1000 == 0) pump_set_steps(ui, steps);\n"
    "    if (pump_get_fault(ui) == PUMP_FAULT_FLICKER) {\n"
    "        pump_set_owner(ui, steps % 2 ? \"AAAAAAAA\" : \"BBBBBBBB\");\n"
    "        pump_set_flow(ui, steps % 2 ? 11 : 22);\n"
    "    }\n"
    "}\n"
    "#endif\n";

static inline int enter_with_pump(void **state) {
    const int failed = shell_enter(state);
    shell_save("ui.yaml", shell_load(SOURCE_DIR "/tests/app/pump.yaml"));
    shell_save("app.c", pump_app);
    shell_save("words.h", "#define LIVELY\n#define SAY puts\n#define FORBIDDEN 7\n"
                          "#define JOB \"Flush\"\n#define LEVEL \"half\"\n");
    return failed;
}

#endif
