/* Gives each byte of a firmware to a feature: a table by its name, an instruction by its line. */
#include "tools/size/features.h"
#include "tools/size/firmware.h"

#include <stdlib.h>
#include <string.h>

enum { INSTRUCTION_BYTES = 2 }; /* the shortest, on both processors */

typedef struct {
    const firmware_t *firmware;
    const target_t *target;
    arena_t *arena;
    usage_t total;
    size_t code_bytes;
    size_t *owners; /* a feature for each byte of those */
} build_t;

static char *run_tool(const build_t *build, const char *line) {
    return scratch_run(build->firmware->scratch,
                       arena_format(build->arena, "%s-%s", build->target->tools, line));
}

/* The board, the storage and the callbacks stay undefined, so that only Fascia's part counts. */
static bool compile(build_t *build) {
    const char *flags = build->target->flags;
    if (run_tool(build, arena_format(build->arena,
                                     "gcc %s -std=gnu11 -Os -flto -gdwarf-2 -w -ffunction-sections "
                                     "-fdata-sections -Wl,--gc-sections -I. main.c ui.c -o ui.elf "
                                     "-Wl,--unresolved-symbols=ignore-all",
                                     flags)) == NULL ||
        run_tool(build, arena_format(build->arena, "gcc %s -w -I. -c members.c", flags)) == NULL) {
        return false;
    }
    char *sizes = run_tool(build, "size ui.elf");
    if (sizes == NULL || (sizes = strchr(sizes, '\n')) == NULL) {
        return false;
    }
    build->code_bytes = strtoul(sizes, &sizes, 10);
    const size_t data = strtoul(sizes, &sizes, 10);
    build->total = (usage_t){build->code_bytes + data, data + strtoul(sizes, NULL, 10)};
    return true;
}

static bool ask_for_lines(const build_t *build) {
    const size_t longest = sizeof "ffffffff\n";
    char *addresses = arena_take(build->arena, (build->code_bytes + 1) * longest);
    size_t length = 0;
    for (size_t at = 0; at < build->code_bytes; at += INSTRUCTION_BYTES) {
        length += (size_t)snprintf(addresses + length, longest, "%x\n", (unsigned)at);
    }
    return scratch_put(build->firmware->scratch, "addresses", addresses, length);
}

/* After each address come its lines, from the function that was inlined to the outermost. */
static bool assign_code(build_t *build) {
    char *lines =
        ask_for_lines(build) ? run_tool(build, "addr2line -a -i -s -e ui.elf <addresses") : NULL;
    size_t at = 0;
    bool is_settled = true;
    char *rest = NULL;
    for (char *line = lines != NULL ? strtok_r(lines, "\n", &rest) : NULL; line != NULL;
         line = strtok_r(NULL, "\n", &rest)) {
        if (strncmp(line, "0x", 2) == 0) {
            at = strtoul(line, NULL, 16);
            is_settled = at >= build->code_bytes;
        } else if (!is_settled && strncmp(line, "ui.c:", strlen("ui.c:")) == 0) {
            const size_t number = strtoul(line + strlen("ui.c:"), NULL, 10);
            const firmware_t *firmware = build->firmware;
            if (number < firmware->origins.count && firmware->origins.at[number] != NULL) {
                build->owners[at] = build->owners[at + 1] =
                    feature_of(firmware->origins.at[number]);
                is_settled = true;
            }
        }
    }
    return lines != NULL;
}

typedef struct {
    const char *name;
    size_t address, size;
} symbol_t;

/* Takes the next line of `nm -P`. */
static bool next_symbol(char **lines, symbol_t *symbol) {
    char *line = *lines;
    char *end = line != NULL ? strchr(line, '\n') : NULL;
    if (end == NULL) {
        return false;
    }
    *end = '\0';
    *lines = end + 1;
    char *kind = strchr(line, ' ');
    if (kind == NULL) {
        return false;
    }
    *kind = '\0';
    symbol->name = line;
    symbol->address = strtoul(kind + 2, &line, 16);
    symbol->size = strtoul(line, NULL, 16);
    return true;
}

static bool assign_tables(build_t *build) {
    char *lines = run_tool(build, "nm -P ui.elf");
    const bool listed = lines != NULL;
    for (symbol_t symbol; next_symbol(&lines, &symbol);) {
        const bool is_table =
            strstr(symbol.name, "_column") != NULL || strstr(symbol.name, "_bytes") != NULL;
        for (size_t i = 0; is_table && i < symbol.size && symbol.address + i < build->code_bytes;
             i++) {
            build->owners[symbol.address + i] = feature_of(symbol.name);
        }
    }
    return listed;
}

const usage_t *firmware_measure(const firmware_t *firmware, const target_t *target) {
    build_t build = {firmware, target, firmware->lowered->arena, {0, 0}, 0, NULL};
    const size_t other = feature_count - 1;
    if (!compile(&build)) {
        return NULL;
    }
    build.owners = ARENA_NEW(build.arena, size_t, build.code_bytes + 1);
    for (size_t at = 0; at < build.code_bytes; at++) {
        build.owners[at] = other;
    }
    char *members = run_tool(&build, "nm -P members.o");
    if (members == NULL || !assign_code(&build) || !assign_tables(&build)) {
        return NULL;
    }
    usage_t *usages = ARENA_NEW(build.arena, usage_t, feature_count);
    usages[other] = build.total;
    for (size_t at = 0; at < build.code_bytes; at++) {
        usages[other].flash--;
        usages[build.owners[at]].flash++;
    }
    for (symbol_t member; next_symbol(&members, &member);) {
        usages[other].ram -= member.size;
        usages[feature_of(member.name)].ram += member.size;
    }
    return usages;
}
