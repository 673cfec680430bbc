#include "layouts/compiler/check/check.h"

#include "layouts/compiler/emit/footprint.h"
#include "layouts/compiler/read/excerpt.h"
#include "layouts/compiler/read/source.h"
#include "tools/command/command.h"

#include <string.h>
#include <strings.h>

static const flag_t report_flag = {"report", NULL,
                                   "print the bytes that it needs, and each page's glyphs", 0};
static const flag_t only_language_flag = {"language", "ID", "check only this language", 0};

static void print_page(const page_t *page, size_t demand) {
    static const char *const kinds[] = {"menu", "screen", "dialog", "list", "PIN"};
    printf("  %6zu  %s ", demand, page->is_alert ? "alert" : kinds[page->kind]);
    excerpt_print_text(stdout, page->name, strcspn(page->name, "\n"));
    putchar('\n');
}

static void print_report(lower_t *l, const model_options_t *options) {
    const model_t *model = l->model;
    const footprint_t avr = footprint_of(l, type_sizes_avr());
    const footprint_t wide = footprint_of(l, type_sizes_32_bit());
    const size_t *demands = check_slot_demands(l, options);
    printf("%s on %s (%dx%d, %d slots)\n", model->name,
           model->panel.name != NULL ? model->panel.name : "its display", model->panel.rows,
           model->panel.columns, model->panel.slots);
    printf("  %-8s %7s %7s\n", "bytes", "AVR", "32-bit");
    printf("  %-8s %7zu %7zu\n", "RAM", avr.ram_bytes, wide.ram_bytes);
    printf("  %-8s %7zu %7zu\n", "tables", avr.table_bytes, wide.table_bytes);
    printf("  %-8s %7zu %7zu\n", "storage", l->storage_bytes, l->storage_bytes);
    printf("  glyphs  page\n");
    for (size_t i = 0; i < model->pages.count; i++) {
        print_page(model->pages.at[i], demands[i]);
    }
}

static exit_t run(const args_t *args) {
    arena_t *arena = report_arena(args->report);
    model_options_t options = {.module = args_flag(args, &module_flag),
                               .language = args_flag(args, &only_language_flag),
                               .warnings = true,
                               .one_language = true};
    const bool all = options.module != NULL && strcasecmp(options.module, "all") == 0;
    const source_t *source = source_read(args->report, args->operands[0], (location_t){0});
    LIST_OF(report_case_t) cases = {0};
    for (size_t i = 0; source != NULL && (all ? panel_at(i) != NULL : i == 0); i++) {
        report_t *report = report_new(arena, NULL);
        options.module = all ? panel_at(i)->name : options.module;
        lower_t *l = compile_source(report, source, &options, NULL);
        if (l != NULL && args_flag(args, &report_flag) != NULL) {
            print_report(l, &options);
        }
        LIST_ADD(arena, cases, (report_case_t){report, all ? options.module : ""});
    }
    fflush(stdout);
    report_merge(args->report, cases.at, cases.count, cases.count, "on");
    return exit_status(args);
}

const subcommand_t check_subcommand = {
    .name = "check",
    .usage = "UI.yaml [FLAG...]",
    .summary = "Report a UI's errors and warnings; '--module all' tries the five reference modules",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&module_flag, &only_language_flag, &strict_flag, &report_flag,
                                     NULL},
    .run = run,
};
