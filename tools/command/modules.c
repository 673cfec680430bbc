#include "tools/command/command.h"

static exit_t run(const args_t *args) {
    printf("%-20s %-5s %-11s %-10s %s\n", "module", "size", "controller", "bus", "rom");
    for (size_t i = 0; panel_listed_at(i) != NULL; i++) {
        const panel_t *panel = panel_listed_at(i);
        printf("%-20s %-5s %-11s %-10s %s\n", panel->name,
               arena_format(report_arena(args->report), "%dx%d", panel->rows, panel->columns),
               panel_controller_names[panel->controller], panel_bus_names[panel->bus],
               panel_rom_names[panel->rom]);
    }
    return EXIT_OK;
}

const subcommand_t modules_subcommand = {
    .name = "modules",
    .usage = "",
    .summary = "List the modules in the catalogue",
    .flags = (const flag_t *const[]){NULL},
    .run = run,
};
