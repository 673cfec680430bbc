#include "layouts/compiler/read/source.h"
#include "tools/command/command.h"
#include "tools/output/batch.h"
#include "tools/settings/assignments.h"
#include "tools/settings/examine.h"

#include <ctype.h>
#include <stdlib.h>
#include <strings.h>

enum { LARGEST_PROGRAM_SIZE = 0x8000 };

static const flag_t image_flag = {"output", "FILE",
                                  "write an image: Intel HEX for .hex or .eep, else raw", 'o'};
static const flag_t set_flag = {"set", "ID=VALUE", "a value in the image; may be repeated", 0};
static const flag_t read_flag = {"read", "FILE", "print the values of a dump, and its damage", 0};
static const flag_t size_flag = {"size", "BYTES", "of the storage, as the firmware has it", 0};
static const flag_t erase_flag = {"erase-size", "BYTES", "for flash: what one erase clears", 0};
static const flag_t write_flag = {"write-size", "BYTES", "what the chip writes at once", 0};
static const flag_t address_flag = {"address", "ADDRESS", "where the storage starts", 0};

typedef struct {
    const char *output, *dump;
    image_range_t range;
    geometry_t geometry;
} request_t;

/* Leaves the number as it is if the flag was not given. False after a usage error. */
static bool read_number(const args_t *args, const flag_t *flag, uint32_t least, uint32_t most,
                        uint32_t *number) {
    const char *given = args_flag(args, flag);
    if (given == NULL) {
        return true;
    }
    char *end = NULL;
    const unsigned long long read =
        strtoull(given, &end, strncasecmp(given, "0x", 2) == 0 ? 16 : 10);
    /* A zero in front is an address in hex that has lost its 0x. */
    const bool is_padded = given[0] == '0' && isdigit((unsigned char)given[1]);
    if (!isdigit((unsigned char)given[0]) || is_padded || *end != '\0' || read < least ||
        read > most) {
        (void)usage_error(args, "'--%s' takes %lu to %lu, in decimal or in hex after 0x, not '%s'",
                          flag->name, (unsigned long)least, (unsigned long)most, given);
        return false;
    }
    *number = (uint32_t)read;
    return true;
}

static exit_t read_geometry(const args_t *args, request_t *request) {
    geometry_t *geometry = &request->geometry;
    uint32_t write_size = 1;
    if (!read_number(args, &size_flag, 1, IMAGE_MAX_BYTES, &geometry->size) ||
        !read_number(args, &erase_flag, 1, IMAGE_MAX_BYTES, &geometry->erase_size) ||
        !read_number(args, &write_flag, 1, LARGEST_PROGRAM_SIZE, &write_size) ||
        !read_number(args, &address_flag, 0, UINT32_MAX, &request->range.address)) {
        return EXIT_USAGE;
    }
    geometry->write_size = (uint16_t)write_size;
    request->range.size = geometry->size;
    request->range.has_address = args_flag(args, &address_flag) != NULL;
    if ((write_size & (write_size - 1)) != 0) {
        return usage_error(args, "'--write-size' is a power of two, not %u", geometry->write_size);
    }
    if (geometry->erase_size % write_size != 0) {
        return usage_error(args, "'--erase-size' must be a multiple of '--write-size'");
    }
    if (geometry->size != 0 && geometry->size - 1 > UINT32_MAX - request->range.address) {
        return usage_error(args, "the storage would end past the last address, 0xFFFFFFFF");
    }
    return EXIT_OK;
}

static exit_t check_output(const args_t *args, const request_t *request) {
    const image_format_t format = image_format_of(request->output);
    const geometry_t geometry = request->geometry;
    if (geometry.size == 0) {
        return usage_error(args, "'--size BYTES' is missing: the size of the firmware's storage");
    }
    if (format == IMAGE_OTHER) {
        return usage_error(args, "an image is Intel HEX (.hex, .eep) or raw (.bin), not '%s'",
                           request->output);
    }
    if (format == IMAGE_RAW && request->range.has_address && request->dump == NULL) {
        return usage_error(args, "a raw image has no address; give it to the programmer, or "
                                 "write a .hex file");
    }
    if (geometry.erase_size != 0 && args_flag(args, &write_flag) == NULL) {
        return usage_error(args, "flash needs '--write-size BYTES' too");
    }
    if (geometry.erase_size != 0 && request->range.address % geometry.erase_size != 0) {
        return usage_error(args, "on flash, '--address' must be a multiple of '--erase-size'");
    }
    return EXIT_OK;
}

static exit_t read_request(const args_t *args, request_t *request) {
    request->output = args_flag(args, &image_flag);
    request->dump = args_flag(args, &read_flag);
    if (request->output == NULL && args_flag(args, &set_flag) != NULL) {
        return usage_error(args, "'--set' needs '-o FILE'");
    }
    if (request->output == NULL && request->dump == NULL) {
        return usage_error(args, "give '-o FILE' to write an image, or '--read FILE' to read one");
    }
    const exit_t outcome = read_geometry(args, request);
    return outcome == EXIT_OK && request->output != NULL ? check_output(args, request) : outcome;
}

/* NULL if the file cannot be read. */
static fascia_ui_t *read_dump(const lower_t *l, request_t *request, batch_t *batch) {
    const source_t *file = source_read_bytes(l->report, request->dump, (location_t){0});
    image_t image;
    LIST_ADD(l->arena, batch->inputs, request->dump);
    if (file == NULL || !image_read(l->report, file, request->range, &image)) {
        return NULL;
    }
    request->range.address = image.address; /* a new image goes where the old one was */
    return examine_image(l, file->path, image, stdout);
}

static void write_image(const args_t *args, const lower_t *l, const request_t *request,
                        fascia_ui_t *ui, batch_t *batch) {
    const arguments_t arguments = args_flag_all(args, &set_flag);
    assignments_t assignments = {0};
    for (size_t i = 0; i < arguments.count; i++) {
        assignments_read(l, arguments.at[i], &assignments);
    }
    assignments_apply(l, assignments, ui);
    image_t image = store_save(l, ui, request->geometry);
    if (image.size == 0) {
        report_error(l->report, (location_t){0},
                     "'--size %lu' is too small: two records of %u bytes need %lu on this chip",
                     (unsigned long)request->geometry.size, l->settings->record_bytes,
                     (unsigned long)store_least_size(l, request->geometry));
        return;
    }
    assignments_check(l, assignments, store_load(l, image).ui);
    if (exit_status(args) == EXIT_OK) {
        image.address = request->range.address;
        image_write(batch_add(batch, request->output), image_format_of(request->output), image);
        (void)batch_commit(batch);
    }
}

static exit_t run(const args_t *args) {
    request_t request = {0};
    if (read_request(args, &request) != EXIT_OK) {
        return EXIT_USAGE;
    }
    batch_t batch = {.report = args->report};
    const model_options_t options = args_options(args);
    const lower_t *l = compile_file(args->report, args->operands[0], &options, &batch.inputs);
    if (l == NULL) {
        return EXIT_BAD_INPUT;
    }
    if (l->settings == NULL) {
        report_error(args->report, (location_t){0}, "no value of '%s' has 'persist: true'",
                     args->operands[0]);
        return EXIT_BAD_INPUT;
    }
    fascia_ui_t *ui = request.dump != NULL ? read_dump(l, &request, &batch) : store_start(l);
    if (ui != NULL && request.output != NULL) {
        write_image(args, l, &request, ui, &batch);
    }
    return exit_status(args);
}

const subcommand_t settings_subcommand = {
    .name = "settings",
    .usage = "UI.yaml (--size BYTES [--set ID=VALUE...] -o FILE | --read FILE) [FLAG...]",
    .summary = "Write an image of saved settings for production, or read a dump of one",
    .operand_count = 1,
    .flags = (const flag_t *const[]){&image_flag, &set_flag, &read_flag, &size_flag, &erase_flag,
                                     &write_flag, &address_flag, &module_flag, &language_flag,
                                     &strict_flag, NULL},
    .run = run,
};
