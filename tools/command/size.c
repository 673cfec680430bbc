#include "tools/command/command.h"
#include "tools/size/features.h"
#include "tools/size/firmware.h"

static const target_t targets[] = {
    {"AVR", "avr", "-mmcu=atmega1284p", "gcc-avr avr-libc"},
    {"Cortex-M0", "arm-none-eabi",
     "-mcpu=cortex-m0 -mthumb --specs=nano.specs -nostartfiles -Wl,-e,main "
     "-Wl,-Ttext=0,-Tdata=0x20000000",
     "gcc-arm-none-eabi libnewlib-arm-none-eabi"},
};

enum { TARGETS = sizeof targets / sizeof *targets };

typedef struct {
    const target_t *target;
    const usage_t *usages;
    usage_t total;
} result_t;

static void print_feature(const lower_t *l, size_t index, result_t *results, size_t count) {
    size_t bytes = 0;
    for (size_t i = 0; i < count; i++) {
        bytes += results[i].usages[index].flash + results[i].usages[index].ram;
    }
    if (bytes == 0) {
        return;
    }
    const feature_t *feature = &features[index];
    printf("%-30s", feature->name);
    for (size_t i = 0; i < count; i++) {
        const usage_t usage = results[i].usages[index];
        printf(" %8zu %5zu", usage.flash, usage.ram);
        results[i].total.flash += usage.flash;
        results[i].total.ram += usage.ram;
    }
    const location_t place =
        feature->first_need != NULL ? feature->first_need(l->model, feature) : (location_t){0};
    if (place.source != NULL) {
        printf("  %s:%u", place.source->path, (unsigned)report_position(l->report, place).line);
    }
    putchar('\n');
}

static void print_results(const lower_t *l, result_t *results, size_t count) {
    printf("%-30s", l->model->name);
    for (size_t i = 0; i < count; i++) {
        printf(" %14s", results[i].target->name);
    }
    printf("\n%-30s", "bytes");
    for (size_t i = 0; i < count; i++) {
        printf(" %8s %5s", "flash", "RAM");
    }
    puts("  first needed by");
    for (size_t index = 0; index < feature_count; index++) {
        print_feature(l, index, results, count);
    }
    printf("%-30s", "total");
    for (size_t i = 0; i < count; i++) {
        printf(" %8zu %5zu", results[i].total.flash, results[i].total.ram);
    }
    putchar('\n');
}

static void measure(const firmware_t *firmware) {
    const lower_t *l = firmware->lowered;
    result_t results[TARGETS];
    size_t count = 0;
    for (const target_t *target = targets; target < targets + TARGETS; target++) {
        const char *search = arena_format(l->arena, "command -v %s-gcc", target->tools);
        if (scratch_run(firmware->scratch, search) == NULL) {
            continue;
        }
        results[count] = (result_t){target, firmware_measure(firmware, target), {0, 0}};
        if (results[count].usages != NULL) {
            count++;
        } else {
            report_error(l->report, (location_t){0},
                         "%s-gcc could not build the firmware; on Debian it needs: %s",
                         target->tools, target->packages);
        }
    }
    if (count > 0) {
        print_results(l, results, count);
    } else if (report_errors(l->report) == 0) {
        report_error(l->report, (location_t){0},
                     "this needs avr-gcc or arm-none-eabi-gcc; on Debian, install %s, or %s",
                     targets[0].packages, targets[1].packages);
    }
}

static exit_t run(const args_t *args) {
    const model_options_t options = args_options(args);
    scratch_t scratch;
    firmware_t firmware = {.lowered = compile_file(args->report, args->operands[0], &options, NULL),
                           .scratch = &scratch};
    if (firmware.lowered != NULL && scratch_open(&scratch, args->report)) {
        if (firmware_write(&firmware)) {
            measure(&firmware);
        }
        scratch_close(&scratch);
    }
    return exit_status(args);
}

const subcommand_t size_subcommand = {
    .name = "size",
    .usage = "UI.yaml [FLAG...]",
    .summary = "Build a firmware for AVR and Cortex-M0, and print its flash and RAM by feature",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&module_flag, &language_flag, NULL},
    .run = run,
};
