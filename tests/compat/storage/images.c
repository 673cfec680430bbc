/* images write CHIP   saves the values three times on a blank chip, and prints the chip in hex
 * images load CHIP    reads such an image, checks the values, and goes on saving to it */
#include "stored_ui.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each half holds two records, so the third save starts the second half. */
enum { SIZE = 1024, PAGE_SIZE = 256, SAVES = 3, BYTES_A_LINE = 32 };

static stored_t ui;
static fascia_storage_t storage;
static uint8_t chip[SIZE], erased = 0xFF;
static uint32_t clock_us;
static bool setting;

static void require(bool holds, const char *what) {
    if (!holds) {
        (void)fprintf(stderr, "wrong: %s\n", what);
        exit(1);
    }
}

/* Set a value, or check it. An index comes last. */
#define VALUE(id, value, ...)                                                                      \
    (setting ? stored_set_##id(&ui, ##__VA_ARGS__, value)                                          \
             : require(stored_get_##id(&ui, ##__VA_ARGS__) == (value), #id))
#define TEXT(id, value, ...)                                                                       \
    (setting ? stored_set_##id(&ui, ##__VA_ARGS__, value)                                          \
             : require(strcmp(stored_get_##id(&ui, ##__VA_ARGS__), value) == 0, #id))

static void visit_values(int32_t save) {
    VALUE(tiny, save);
    VALUE(tenths, -1234);
    VALUE(hundredths, 255);
    VALUE(thousandths, -7654321);
    VALUE(fine, 9999);
    VALUE(wide, INT32_MIN);
    VALUE(Flag, true);
    VALUE(mode, STORED_MODE_BOOST);
    VALUE(language, STORED_LANGUAGE_DE);
    TEXT(owner, "Süß");
    VALUE(wake, 86399);
    VALUE(due, 20320229);
    VALUE(timer, 3723);
    VALUE(address, 0xC6336407);
    for (int32_t zone = -1; zone <= 1; zone++) {
        VALUE(warmth, 10 + 14 * zone, zone);
        VALUE(program, zone == 0 ? STORED_PROGRAM_LOW : STORED_PROGRAM_HIGH, zone);
    }
    VALUE(start, 60, false);
    VALUE(start, 72000, true);
    TEXT(title, "ab", STORED_MODE_ECO);
    TEXT(title, "", STORED_MODE_NORMAL);
    TEXT(title, "c", STORED_MODE_BOOST);
}

static fascia_status_t read_chip(void *context, uint32_t address, uint8_t *bytes, uint8_t count) {
    require(address + count <= SIZE, "a read past the end");
    memcpy(bytes, &chip[address], count);
    return FASCIA_OK;
}

static fascia_status_t write_chip(void *context, uint32_t address, const uint8_t *bytes,
                                  uint8_t count) {
    require(count == storage.write_size && address % count == 0 && address < SIZE, "a write");
    for (uint8_t i = 0; i < count; i++) {
        require(storage.erase == NULL || chip[address + i] == erased, "a write without an erase");
        chip[address + i] = bytes[i];
    }
    return FASCIA_OK;
}

static fascia_status_t erase_page(void *context, uint32_t address) {
    require(address % PAGE_SIZE == 0 && address < SIZE, "an erase");
    memset(&chip[address], erased, PAGE_SIZE);
    return FASCIA_OK;
}

static fascia_status_t transfer(void *context, uint8_t to, const uint8_t *bytes, uint8_t count) {
    return FASCIA_OK;
}

static uint32_t now_us(void *context) {
    return clock_us += 20;
}

static void delay_us(void *context, uint16_t us) {
    clock_us += us;
}

static void power_on(fascia_load_t expected) {
    static const fascia_board_t board = {.write = transfer, .now_us = now_us, .delay_us = delay_us};
    stored_init(&ui, &board);
    require(stored_load(&ui, &storage) == expected, "the result of the load");
}

static void save_values(int32_t save) {
    setting = true;
    visit_values(save);
    setting = false;
    stored_save(&ui);
    for (int poll = 0; poll < 1000000 && stored_save_status(&ui) == FASCIA_SAVE_PENDING; poll++) {
        stored_poll(&ui);
    }
    require(stored_save_status(&ui) == FASCIA_SAVE_DONE, "the result of the save");
}

static void write_image(void) {
    memset(chip, erased, SIZE);
    power_on(FASCIA_LOAD_BLANK);
    for (int32_t save = 1; save <= SAVES; save++) {
        save_values(save);
    }
    for (int i = 0; i < SIZE; i++) {
        printf("%02X%s", chip[i], (i + 1) % BYTES_A_LINE == 0 ? "\n" : "");
    }
}

static void load_image(void) {
    for (int i = 0; i < SIZE; i++) {
        char digits[3];
        require(scanf("%2s", digits) == 1, "the image's length");
        chip[i] = (uint8_t)strtoul(digits, NULL, 16);
    }
    for (int32_t save = SAVES; save < SAVES + 5; save++) {
        power_on(FASCIA_LOAD_OK);
        visit_values(save);
        save_values(save + 1);
    }
}

int main(int argc, char **argv) {
    require(argc == 3, "the arguments");
    storage =
        (fascia_storage_t){.read = read_chip, .write = write_chip, .size = SIZE, .write_size = 1};
    if (strcmp(argv[2], "eeprom") != 0) {
        storage.erase = erase_page;
        storage.page_size = PAGE_SIZE;
        storage.write_size = 8;
        erased = strcmp(argv[2], "flash-00") == 0 ? 0x00 : 0xFF;
    }
    if (strcmp(argv[1], "write") == 0) {
        write_image();
    } else {
        load_image();
    }
    return 0;
}
