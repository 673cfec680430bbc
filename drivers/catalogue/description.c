#include "drivers/catalogue/description.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_NUMBERS = 9 };

static void describe_wiring(FILE *out, const panel_t *panel) {
    const backpack_t *map = &panel->backpack;
    (void)fprintf(out, "size=%ux%u controller=%s bus=%s rom=%s volts=%u slots=%u", panel->rows,
                  panel->columns, panel_controller_names[panel->controller],
                  panel_bus_names[panel->bus], panel_rom_names[panel->rom], panel->volts,
                  panel->slots);
    if (panel->clock_hz != 0) {
        (void)fprintf(out, " clock=%" PRIu32, panel->clock_hz);
    }
    if (panel->address != 0) {
        (void)fprintf(out, " address=%02X", panel->address);
    }
    if (panel->rows == 1) {
        (void)fprintf(out, " split=%d", panel->split);
    }
    if (panel->busy_flag) {
        (void)fputs(" busy_flag=1", out);
    }
    if (panel->controller == CONTROLLER_AIP31068 && panel->bus == BUS_I2C) {
        const int index = backpack_has_color_chip(map) ? map->light - FASCIA_LIGHT_BEFORE_CHIPS : 0;
        (void)fprintf(out, " color_chip=%s", panel_color_chip_names[index]);
    }
    if (bus_facts(panel->bus)->chip != NULL) {
        (void)fprintf(out, " pins=%u:%u:%u:%u:%u:%u:%u:%u:%u", map->rs, map->rw, map->enable,
                      map->data[0], map->data[1], map->data[2], map->data[3], map->backlight,
                      map->light);
    }
}

char *panel_describe(const panel_t *panel, const char *scheme) {
    char *text = NULL;
    size_t length = 0;
    FILE *out = open_memstream(&text, &length);
    if (!out) {
        return NULL;
    }
    if (panel->name) {
        (void)fprintf(out, "module=%s ", panel->name);
    }
    describe_wiring(out, panel);
    (void)fprintf(out, " scheme=%s", scheme);
    for (size_t i = 0; i < panel->icon_count; i++) {
        const panel_icon_t *icon = &panel->icons[i];
        (void)fprintf(out, " icon=%s:%02X:%02X:%X", icon->name, icon->address, icon->mask,
                      icon->level);
    }
    if (fclose(out) != 0) {
        free(text);
        return NULL;
    }
    return text;
}

/* Reads exactly `count` numbers up to `max`, with a separator between them. */
static bool read_numbers(const char *text, int base, char separator, size_t count, uint32_t max,
                         uint32_t numbers[MAX_NUMBERS]) {
    for (size_t i = 0; i < count; i++) {
        char *end;
        unsigned long long number = strtoull(text, &end, base);
        if (end == text || number > max || *end != (i + 1 < count ? separator : '\0')) {
            return false;
        }
        numbers[i] = (uint32_t)number;
        text = end + 1;
    }
    return true;
}

/* The value of the word `key=value`, or NULL if the word has another key. */
static char *value_of(char *word, const char *key) {
    size_t length = strlen(key);
    return strncmp(word, key, length) == 0 && word[length] == '=' ? word + length + 1 : NULL;
}

static bool read_byte(char *word, const char *key, int base, uint8_t max, uint8_t *field) {
    uint32_t n[MAX_NUMBERS];
    const char *value = value_of(word, key);
    if (!value || !read_numbers(value, base, 0, 1, max, n)) {
        return false;
    }
    *field = (uint8_t)n[0];
    return true;
}

static bool read_flag(char *word, const char *key, bool *field) {
    uint8_t number = *field;
    bool read = read_byte(word, key, 10, 1, &number);
    *field = number;
    return read;
}

static int read_name(char *word, const char *key, const char *const *names) {
    const char *value = value_of(word, key);
    return value ? panel_word_index(names, value) : -1;
}

/* The keys that decide the usual values of the others. */
static bool read_basic_word(panel_t *panel, char *word) {
    uint32_t n[MAX_NUMBERS];
    const char *module = value_of(word, "module");
    const char *size = value_of(word, "size");
    int controller = read_name(word, "controller", panel_controller_names);
    int bus = read_name(word, "bus", panel_bus_names);
    if (module && panel_named(module)) {
        *panel = *panel_named(module);
    } else if (size && read_numbers(size, 10, 'x', 2, UINT8_MAX, n)) {
        panel->rows = (uint8_t)n[0];
        panel->columns = (uint8_t)n[1];
    } else if (controller >= 0) {
        panel->controller = (controller_t)controller;
    } else if (bus >= 0) {
        panel->bus = (bus_t)bus;
    } else {
        return false;
    }
    return true;
}

static bool read_icon(panel_description_t *description, char *value) {
    uint32_t n[MAX_NUMBERS];
    char *colon = strchr(value, ':');
    if (!colon || !read_numbers(colon + 1, 16, ':', 3, UINT8_MAX, n)) {
        return false;
    }
    *colon = '\0';
    description->icons[description->panel.icon_count++] =
        (panel_icon_t){value, (uint8_t)n[0], (uint8_t)n[1], (uint8_t)n[2]};
    description->panel.icons = description->icons;
    return true;
}

static bool read_key(panel_description_t *description, char *value) {
    uint32_t n[MAX_NUMBERS];
    char *colon = strchr(value, ':');
    if (!colon || colon[1] == '\0' || colon[2] != ':' ||
        !read_numbers(colon + 3, 10, 0, 1, UINT8_MAX, n)) {
        return false;
    }
    *colon = '\0';
    description->keys[description->key_count++] = (described_key_t){value, colon[1], (uint8_t)n[0]};
    return true;
}

static backpack_t backpack_of(const uint32_t n[MAX_NUMBERS]) {
    return (backpack_t){(uint8_t)n[0], (uint8_t)n[1],
                        (uint8_t)n[2], {(uint8_t)n[3], (uint8_t)n[4], (uint8_t)n[5], (uint8_t)n[6]},
                        (uint8_t)n[7], (uint8_t)n[8]};
}

static bool read_other_word(panel_description_t *description, char *word) {
    panel_t *panel = &description->panel;
    uint32_t n[MAX_NUMBERS];
    const char *clock = value_of(word, "clock");
    const char *backpack = value_of(word, "backpack");
    const char *pins = value_of(word, "pins");
    int rom = read_name(word, "rom", panel_rom_names);
    int color_chip = read_name(word, "color_chip", panel_color_chip_names);
    if (rom >= 0) {
        panel->rom = (rom_t)rom;
    } else if (color_chip >= 0) {
        backpack_use_color_chip(&panel->backpack, (size_t)color_chip);
    } else if (clock && read_numbers(clock, 10, 0, 1, UINT32_MAX, n) && n[0] > 0) {
        panel->clock_hz = n[0];
    } else if (backpack && read_numbers(backpack, 10, ':', 6, 7, n)) {
        /* The short form, in which DB5-DB7 follow DB4. */
        panel->backpack = backpack_of((const uint32_t[]){n[0], n[1], n[2], n[4], n[4] + 1, n[4] + 2,
                                                         n[4] + 3, n[3], n[5] != 0});
    } else if (pins && read_numbers(pins, 10, ':', MAX_NUMBERS, FASCIA_NO_PIN, n)) {
        panel->backpack = backpack_of(n);
    } else if (value_of(word, "scheme")) {
        description->scheme = value_of(word, "scheme");
    } else if (value_of(word, "key")) {
        return read_key(description, value_of(word, "key"));
    } else if (value_of(word, "icon")) {
        return read_icon(description, value_of(word, "icon"));
    } else {
        return read_byte(word, "volts", 10, 5, &panel->volts) ||
               read_byte(word, "slots", 10, 8, &panel->slots) ||
               read_byte(word, "address", 16, 0x7F, &panel->address) ||
               read_flag(word, "split", &panel->split) ||
               read_flag(word, "busy_flag", &panel->busy_flag);
    }
    return true;
}

/* A module keeps its own facts, but for those that go with a bus that is not its own. */
static panel_t with_usual_values(panel_t basic) {
    panel_t plain = panel_plain(basic.rows, basic.columns, basic.controller, basic.bus);
    if (!basic.name) {
        return plain;
    }
    if (basic.bus != panel_named(basic.name)->bus) {
        basic.clock_hz = plain.clock_hz;
        basic.address = plain.address;
        basic.backpack = plain.backpack;
    }
    return basic;
}

const char *panel_description_read(panel_description_t *description, const char *text) {
    size_t length = strlen(text);
    *description = (panel_description_t){
        .scheme = "encoder",
        .words = strdup(text),
        .icons = calloc(length / strlen("icon=") + 1, sizeof(panel_icon_t)),
        .keys = calloc(length / strlen("key=") + 1, sizeof(described_key_t)),
    };
    char *words = description->words;
    if (!words || !description->icons || !description->keys) {
        return "out of memory";
    }
    for (char *space = strchr(words, ' '); space; space = strchr(space + 1, ' ')) {
        *space = '\0';
    }
    panel_t basic = {0};
    for (size_t at = 0; at < length; at += strcspn(text + at, " ") + 1) {
        read_basic_word(&basic, words + at);
    }
    description->panel = with_usual_values(basic);
    for (size_t at = 0; at < length; at += strcspn(text + at, " ") + 1) {
        panel_t again = basic;
        if (words[at] != '\0' && !read_basic_word(&again, words + at) &&
            !read_other_word(description, words + at)) {
            return "it has an unknown key or a wrong value";
        }
    }
    if (!panel_size_fits(&description->panel)) {
        return "it names neither a module nor a size that the controller can drive";
    }
    if (bus_facts(basic.bus)->chip != NULL &&
        !backpack_fits(&description->panel.backpack, basic.bus)) {
        return "the backpack cannot have that pin map";
    }
    return panel_bus_fits(basic.controller, basic.bus) ? NULL : "the controller has no such bus";
}

void panel_description_free(panel_description_t *description) {
    free(description->words);
    free(description->icons);
    free(description->keys);
    *description = (panel_description_t){0};
}
