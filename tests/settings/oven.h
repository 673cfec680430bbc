/* The tables of a UI with a persistent value of every kind, and no glass. */
#ifndef TESTS_SETTINGS_OVEN_H
#define TESTS_SETTINGS_OVEN_H

#include "core/settings/record.h"
#include "core/ui/poll.h"
#include "core/values/change.h"
#include "core/values/date.h"
#include "core/values/text_value.h"
#include "drivers/emulator/memory.h"
#include "widgets/editors/number.h"

#include <fascia/internal/display.h>

#include <string.h>

/* As they are in RAM: each less its minimum. */
typedef struct {
    uint8_t target[2]; /* -10.0 to 300.0 */
    uint8_t low, high; /* 0 to 100; `low` is at most `high`, and is edited live */
    uint8_t mode;      /* bake, grill, fan */
    uint8_t light;
    uint8_t due[4];   /* a date */
    char name[9];     /* 4 characters, which may be é */
    uint8_t power[3]; /* 0 to 200, for zones 2 to 4 */
    uint8_t timer[3]; /* 0 to 99, for each mode */
    uint8_t zone;     /* does not persist */
} oven_values_t;

typedef struct {
    fascia_ui_t ui;
    oven_values_t values;
    fascia_pacing_t pacing;
    fascia_page_ref_t noted_page;
    uint32_t wake_us;
    fascia_clock_t clock;
    fascia_settings_state_t settings;
    uint8_t original[sizeof(int32_t)];
    uint8_t cells[2];
    uint8_t snapshot[offsetof(oven_values_t, zone)];
    fascia_board_t board;
    uint32_t now_us;
    unsigned frames;
} oven_t;

enum { TARGET, LOW, HIGH, MODE, LIGHT, DUE, NAME, POWER, TIMER, ZONE, OVEN_VALUES };
enum { OVEN_RECORD_BYTES = 102, OVEN_DELAY_MS = 2000, OVEN_LONGEST_DELAY_MS = 60000 };

static oven_t oven;
static const fascia_value_t oven_values[OVEN_VALUES];

static const fascia_link_t followers[] = {{&oven_values[LOW]}, {NULL}};
static const fascia_rules_t unsaved, saved = {.persists = true};
static const fascia_rules_t below_high = {
    .persists = true, .at_most = &oven_values[HIGH], .original_offset = offsetof(oven_t, original)};
static const fascia_rules_t a_date = {.persists = true, .corrector = fascia_date_correct};
static const fascia_rules_t a_text = {.persists = true, .is_text = true};
static const fascia_rules_t per_zone = {.persists = true, .index = &oven_values[ZONE]};
static const fascia_rules_t per_mode = {.persists = true, .index = &oven_values[MODE]};
static const fascia_character_t accents[] = {{0xE9, 0, (fascia_text_t) "e"}};
static const fascia_charset_t charset = {.characters = accents,
                                         .count = 1,
                                         .letters = (fascia_text_t) "",
                                         .punctuation = (fascia_text_t) "\0"};
static const fascia_text_format_t name_format = {.charset = &charset, .length = 4};

#define OVEN_VALUE(member, least, most, bytes, its_rules, ...)                                     \
    {                                                                                              \
        .rules = &(its_rules), .min = (least), .max = (most),                                      \
        .offset = offsetof(oven_values_t, member), .size = (bytes), __VA_ARGS__                    \
    }

static const fascia_value_t oven_values[OVEN_VALUES] = {
    [TARGET] = OVEN_VALUE(target, -100, 3000, 2, saved, ),
    [LOW] = OVEN_VALUE(low, 0, 100, 1, below_high, .editor = fascia_step_edit, .step = 1),
    [HIGH] = OVEN_VALUE(high, 0, 100, 1, saved, ),
    [MODE] = OVEN_VALUE(mode, 0, 2, 1, saved, ),
    [LIGHT] = OVEN_VALUE(light, 0, 1, 1, saved, ),
    [DUE] = OVEN_VALUE(due, 20000101, 20991231, 4, a_date, ),
    [NAME] = OVEN_VALUE(name, 0, 0, 9, a_text, .format = &name_format),
    [POWER] = OVEN_VALUE(power, 0, 200, 1, per_zone, ),
    [TIMER] = OVEN_VALUE(timer, 0, 99, 1, per_mode, ),
    [ZONE] = OVEN_VALUE(zone, 2, 4, 1, unsaved, ),
};

/* The keys are what zlib's crc32 gives for the names. */
// clang-format off
#define OVEN_KEY(key) {(key) & 0xFF}, {(key) >> 8 & 0xFF}, {(key) >> 16}
// clang-format on
static const fascia_key_byte_t mode_keys[] = {OVEN_KEY(0xAF6638), OVEN_KEY(0x4CCD20),
                                              OVEN_KEY(0xF77839)};
static const fascia_key_byte_t oven_keys[] = {
    OVEN_KEY(0x6F2FFC), OVEN_KEY(0x8878A1), OVEN_KEY(0x05E455),
    OVEN_KEY(0xCA47AB), OVEN_KEY(0x1A5CF7), OVEN_KEY(0x0FA28A),
    OVEN_KEY(0x237E06), OVEN_KEY(0x8A01A0), OVEN_KEY(0xD0DE1A)};

#define OVEN_SHAPE(type, width, index)                                                             \
    FASCIA_SHAPE(FASCIA_STORED_##type, width, FASCIA_INDEX_##index)

static const fascia_setting_t oven_list[] = {
    {&oven_values[TARGET], NULL, NULL, false, 0, OVEN_SHAPE(NUMBER + 1, 2, NONE)},
    {&oven_values[LOW], NULL, NULL, false, 0, OVEN_SHAPE(NUMBER, 1, NONE)},
    {&oven_values[HIGH], NULL, NULL, false, 0, OVEN_SHAPE(NUMBER, 1, NONE)},
    {&oven_values[MODE], mode_keys, NULL, false, 0, OVEN_SHAPE(CHOICE, 3, NONE)},
    {&oven_values[LIGHT], NULL, NULL, false, 0, OVEN_SHAPE(TOGGLE, 1, NONE)},
    {&oven_values[DUE], NULL, NULL, false, 0, OVEN_SHAPE(DATE, 4, NONE)},
    {&oven_values[NAME], NULL, NULL, false, 0, OVEN_SHAPE(TEXT, 8, NONE)},
    {&oven_values[POWER], NULL, NULL, true, 2, OVEN_SHAPE(NUMBER, 2, NUMBER)},
    {&oven_values[TIMER], NULL, mode_keys, false, 2, OVEN_SHAPE(NUMBER, 1, OPTION)},
};

static const fascia_settings_t oven_settings = {
    .service = {.ticker = fascia_settings_tick},
    .list = oven_list,
    .keys = oven_keys,
    .followers = followers,
    .delay_ms = OVEN_DELAY_MS,
    .longest_delay_ms = OVEN_LONGEST_DELAY_MS,
    .has_text = true,
    .has_decimals = true,
    .count = ZONE,
    .value_bytes = offsetof(oven_values_t, zone),
    .reset_bytes = offsetof(oven_values_t, zone),
    .record_bytes = OVEN_RECORD_BYTES,
    .state_offset = offsetof(oven_t, settings),
    .snapshot_offset = offsetof(oven_t, snapshot),
};

static const oven_values_t oven_defaults = {
    .target = {200}, .low = 10, .high = 20, .name = "Oven", .power = {7, 7, 7}, .timer = {5, 5, 5}};

static inline uint32_t oven_clock(void *context) {
    return ((oven_t *)context)->now_us;
}

static inline void oven_delay(void *context, uint16_t us) {
    ((oven_t *)context)->now_us += us;
}

static inline uint32_t oven_send(fascia_display_t *display) {
    (void)display;
    return FASCIA_LONGEST_SLEEP_US;
}

static inline void oven_draw(fascia_ui_t *ui, fascia_page_ref_t page) {
    ((oven_t *)ui)->frames++;
}

static const fascia_page_t oven_home = {.drawer = oven_draw};
static const fascia_link_t oven_services[] = {{&oven_settings}};
static const fascia_display_config_t oven_glass = {
    .rows = 1, .columns = 1, .cells_at = offsetof(oven_t, cells), .poll = oven_send};

static const fascia_root_t oven_root = {
    .home = &oven_home,
    .defaults = (const uint8_t *)&oven_defaults,
    .default_bytes = sizeof oven_defaults,
    .services = oven_services,
    .service_count = 1,
    .settings = &oven_settings.service,
    .pacing_offset = offsetof(oven_t, pacing),
    .noted_page_offset = offsetof(oven_t, noted_page),
    .clock_offset = offsetof(oven_t, clock),
    .wake_offset = offsetof(oven_t, wake_us),
};

/* The board's clock wraps a second later. */
static inline fascia_load_t oven_boot(const fascia_storage_t *storage) {
    oven = (oven_t){.ui.root = &oven_root,
                    .board = {.now_us = oven_clock, .delay_us = oven_delay, .context = &oven},
                    .now_us = UINT32_MAX - 1000000};
    oven.ui.display.config = &oven_glass;
    fascia_ui_start(&oven.ui, &oven.board);
    return fascia_settings_load(&oven.ui, storage);
}

static inline fascia_save_t oven_status(void) {
    return fascia_settings_status(&oven.ui);
}

/* Polls, sleeping for as long as it is told to, until no save is pending. */
static inline fascia_save_t oven_finish(void) {
    for (uint32_t sleep_us = 0; oven_status() == FASCIA_SAVE_PENDING;) {
        oven.now_us += sleep_us;
        sleep_us = fascia_ui_poll(&oven.ui);
    }
    return oven_status();
}

static inline int32_t oven_get(int value) {
    return fascia_value_get(&oven.ui, &oven_values[value]);
}

static inline void oven_set(int value, int32_t number) {
    fascia_value_set(&oven.ui, &oven_values[value], number);
}

/* Gives every value a setting that depends on `n`. */
static inline void oven_change(int32_t n) {
    oven_set(TARGET, n % 3000 - 100);
    oven_set(HIGH, 50 + n % 50);
    oven_set(LOW, n % 50);
    oven_set(MODE, n % 3);
    oven_set(LIGHT, n % 2);
    oven_set(DUE, 20300101 + n % 28);
    fascia_text_set(&oven.ui, &oven_values[NAME], n % 2 != 0 ? "éééé" : "ab");
    for (int i = 0; i < 3; i++) {
        oven.values.power[i] = (uint8_t)((n + i) % 200);
        oven.values.timer[i] = (uint8_t)((n * 3 + i) % 99);
    }
}

static inline bool oven_holds(const oven_values_t *expected) {
    oven_values_t same_name = *expected;
    memcpy(same_name.name, oven.values.name, sizeof same_name.name);
    return strcmp(oven.values.name, expected->name) == 0 &&
           memcmp(&oven.values, &same_name, sizeof same_name) == 0;
}

#endif
