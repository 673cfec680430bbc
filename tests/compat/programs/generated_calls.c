/* Each kind of generated function, macro and callback, with two UIs in one firmware. */
#include "check.h"
#include "lamp_ui.h"
#include "module.h"
#include "oven_ui.h"

#include <fascia/canvas.h>
#include <fascia/event.h>
#include <fascia/input.h>
#include <fascia/status.h>
#include <fascia/storage.h>

#include <string.h>

static const uint8_t needle[8] = {0x04, 0x0E, 0x1F, 0x04, 0x04, 0x04, 0x04, 0x00};
static oven_t oven;
static module_t glass;
static uint8_t eeprom[OVEN_STORAGE_BYTES];
static uint16_t recipe_count, picked;
static uint8_t starts, changes;
static uint32_t beat;

void oven_on_start(oven_t *ui) {
    CHECK(ui == &oven);
    starts++;
}

static bool counted(bool as_expected) {
    changes++;
    return as_expected;
}

bool oven_on_change_heat(oven_t *ui, int32_t value) {
    return value > oven_get_heat(ui);
}

bool oven_on_change_fan(oven_t *ui, bool value) {
    return counted(value);
}

bool oven_on_change_mode(oven_t *ui, oven_mode_t value) {
    return counted(value == OVEN_MODE_TOP_GRILL);
}

bool oven_on_change_dish(oven_t *ui, const char *value) {
    return counted(strcmp(value, "Qie") == 0);
}

bool oven_on_change_wake(oven_t *ui, int32_t value) {
    return counted(value == 25200);
}

bool oven_on_change_due(oven_t *ui, int32_t value) {
    return counted(value == 20320102);
}

bool oven_on_change_timer(oven_t *ui, int32_t value) {
    return counted(value == 300);
}

bool oven_on_change_address(oven_t *ui, uint32_t value) {
    return counted(value == 0xCB007109);
}

bool oven_on_change_load(oven_t *ui, int32_t index, int32_t value) {
    return counted(index == 2 && value == 7);
}

uint16_t oven_on_count_recipes(oven_t *ui) {
    return recipe_count;
}

const char *oven_on_name_recipes(oven_t *ui, uint16_t index) {
    return index == 0 ? "Bread" : "Cake";
}

void oven_on_pick_recipes(oven_t *ui, uint16_t index) {
    picked = index;
}

void oven_on_draw_needle(oven_t *ui, fascia_canvas_t *canvas) {
    CHECK(fascia_canvas_rows(canvas) == 2 && fascia_canvas_columns(canvas) == 9);
    fascia_canvas_text(canvas, 0, 6, "Gauge");
    fascia_canvas_glyph(canvas, 1, 3, needle, '^');
    beat = fascia_canvas_beat(canvas, 500);
}

static void run_ms(uint32_t ms) {
    RUN_MS(&glass, oven_poll(&oven), ms)
}

static bool shows(uint8_t row, uint8_t column, const char *text) {
    run_ms(100);
    return module_shows(&glass, row, column, text);
}

static void press(fascia_event_t event) {
    CHECK(oven_post(&oven, event));
    run_ms(100);
}

static void start(void) {
    oven_init(&oven, module_start(&glass, 8));
    CHECK(glass.writes == 0);
    run_ms(1000);
}

static void check_values(void) {
    start();
    CHECK(oven_get_heat(&oven) == 1800 && strcmp(oven_get_dish(&oven), "Pie") == 0);
    CHECK(oven_get_wake(&oven) == 23400 && oven_get_due(&oven) == 20310228);
    CHECK(oven_get_timer(&oven) == 90 && oven_get_address(&oven) == 0xC0000201);
    CHECK(OVEN_MODE_BAKE == 0 && OVEN_MODE_TOP_GRILL == 1 && OVEN_LANGUAGE_EN == 0);

    oven_set_heat(&oven, 100000);
    oven_set_fan(&oven, true);
    oven_set_mode(&oven, OVEN_MODE_TOP_GRILL);
    oven_set_dish(&oven, "Crêpes");
    oven_set_wake(&oven, 86399);
    oven_set_due(&oven, 20310231);
    oven_set_timer(&oven, -1);
    oven_set_address(&oven, 0xFFFFFF00);
    oven_set_load(&oven, 9, 4);
    oven_set_note(&oven, OVEN_MODE_TOP_GRILL, "hot");
    oven_set_speed(&oven, true, 3);
    oven_set_language(&oven, OVEN_LANGUAGE_PT_BR);
    const oven_language_t language = oven_get_language(&oven);
    CHECK(language == OVEN_LANGUAGE_PT_BR && shows(0, 0, ">Calor") && changes == 0);
    CHECK(oven_get_heat(&oven) == 2500 && oven_get_fan(&oven));
    CHECK(oven_get_mode(&oven) == OVEN_MODE_TOP_GRILL && strcmp(oven_get_dish(&oven), "Crêp") == 0);
    CHECK(oven_get_wake(&oven) == 86399 && oven_get_due(&oven) == 20310228);
    CHECK(oven_get_timer(&oven) == 0 && oven_get_address(&oven) == 0xFFFFFF00);
    CHECK(oven_get_load(&oven, 3) == 4 && oven_get_load(&oven, 2) == 0);
    CHECK(strcmp(oven_get_note(&oven, OVEN_MODE_TOP_GRILL), "hot") == 0);
    CHECK(oven_get_speed(&oven, true) == 3 && oven_get_speed(&oven, false) == 0);
}

static void edit_heat(fascia_event_t step) {
    press(FASCIA_EVENT_SELECT);
    press(step);
    press(FASCIA_EVENT_SELECT);
}

static void check_callbacks(void) {
    start();
    edit_heat(FASCIA_EVENT_CW);
    edit_heat(FASCIA_EVENT_CCW); /* is refused */
    CHECK(oven_get_heat(&oven) == 1805);
    for (int item = 1; item <= 8; item++) {
        press(FASCIA_EVENT_DOWN);
        press(FASCIA_EVENT_SELECT);
    }
    CHECK(starts == 1 && changes == 7 && oven_get_fan(&oven) && oven_get_load(&oven, 2) == 7);
    CHECK(oven_get_mode(&oven) == OVEN_MODE_TOP_GRILL);
    CHECK(oven_get_wake(&oven) == 25200 && oven_get_due(&oven) == 20320102);
    CHECK(oven_get_timer(&oven) == 300 && oven_get_address(&oven) == 0xCB007109);
    press(FASCIA_EVENT_DOWN);
    press(FASCIA_EVENT_RIGHT);
    CHECK(shows(0, 0, ">Inner"));
    press(FASCIA_EVENT_LEFT);
    CHECK(shows(1, 0, ">More"));
    press(FASCIA_EVENT_DOWN);
    press(FASCIA_EVENT_SELECT);
    press(FASCIA_EVENT_UP);
    for (int place = 0; place < 4; place++) {
        press(FASCIA_EVENT_SELECT);
    }
    CHECK(changes == 8 && strcmp(oven_get_dish(&oven), "Qie") == 0);
    for (int waiting = 0; waiting <= 8; waiting++) {
        CHECK(oven_post(&oven, FASCIA_EVENT_UP) == (waiting < 8));
    }
    CHECK(shows(0, 0, ">Fan"));
}

static void check_pages(void) {
    start();
    oven_open_more(&oven);
    CHECK(shows(0, 0, ">Inner"));
    oven_go_back(&oven);
    CHECK(shows(0, 0, ">Heat"));
    oven_open_door(&oven);
    CHECK(shows(0, 0, "Shut the door"));
    oven_open_main(&oven);
    CHECK(shows(0, 0, ">Heat"));

    oven_open_recipes(&oven);
    CHECK(shows(0, 5, "Empty"));
    recipe_count = 2;
    oven_redraw(&oven);
    CHECK(shows(0, 0, ">Bread") && shows(1, 0, " Cake"));
    press(FASCIA_EVENT_CW);
    press(FASCIA_EVENT_SELECT);
    CHECK(picked == 1);
    press(FASCIA_EVENT_BACK);

    oven_open_gauge(&oven);
    CHECK(shows(0, 8, "Gau  ") && module_shows_glyph(&glass, 1, 5, needle));
    const uint32_t first_beat = beat;
    run_ms(2000);
    CHECK(beat - first_beat >= 3 && beat - first_beat <= 5);
    oven_go_home(&oven);
    oven_show_done(&oven);
    CHECK(shows(0, 0, ">Heat") && shows(1, 6, "Done"));
}

static void check_two_uis_and_their_pins(void) {
    static const uint8_t clockwise[] = {0, FASCIA_PIN_A, FASCIA_PIN_A | FASCIA_PIN_B, FASCIA_PIN_B,
                                        0};
    static const uint16_t select_up_select[] = {1023, 741, 1023, 144, 1023, 741, 1023};
    static lamp_t lamp;
    static module_t lamp_glass;
    start();
    lamp_init(&lamp, module_start(&lamp_glass, 4));
    RUN_MS(&lamp_glass, lamp_poll(&lamp), 1000)
    for (size_t i = 0; i < 7; i++) {
        oven_input(&oven, i < sizeof clockwise ? clockwise[i] : 0);
        run_ms(50);
        lamp_input(&lamp, lamp_ladder_pins(select_up_select[i]));
        RUN_MS(&lamp_glass, lamp_poll(&lamp), 100)
    }
    CHECK(shows(1, 0, ">Start") && lamp_get_level(&lamp) == 6);
    CHECK(module_shows(&lamp_glass, 0, 0, ">Level            6"));
    CHECK(lamp_display(&lamp)->columns == 20 && oven_display(&oven)->columns == 16);
    CHECK(lamp_ladder_pins(10) == FASCIA_PIN_RIGHT && lamp_ladder_pins(150) == FASCIA_PIN_UP);
    CHECK(lamp_ladder_pins(330) == FASCIA_PIN_DOWN && lamp_ladder_pins(500) == FASCIA_PIN_LEFT);
    CHECK(FASCIA_PIN_SELECT == 0x01);
    CHECK(FASCIA_PIN_NEXT == 0x04);
    CHECK(FASCIA_PIN_BACK == 0x20);
}

static fascia_status_t read_eeprom(void *context, uint32_t address, uint8_t *bytes, uint8_t count) {
    if (context == NULL) {
        return FASCIA_ERROR;
    }
    memcpy(bytes, &eeprom[address], count);
    return FASCIA_OK;
}

static fascia_status_t write_eeprom(void *context, uint32_t address, const uint8_t *bytes,
                                    uint8_t count) {
    CHECK(count == 1 && address < sizeof eeprom);
    eeprom[address] = *bytes;
    return FASCIA_OK;
}

static void check_settings(void) {
    static fascia_storage_t storage = {read_eeprom, write_eeprom,  NULL, NULL,
                                       eeprom,      sizeof eeprom, 0,    1};
    CHECK(OVEN_STORAGE_BYTES >= 2 * OVEN_RECORD_BYTES);
    CHECK(FASCIA_LARGEST_WRITE_SIZE >= 32);
    start();
    const fascia_load_t loaded = oven_load(&oven, &storage);
    CHECK(loaded == FASCIA_LOAD_BLANK);
    oven_set_heat(&oven, 2000);
    oven_save(&oven);
    const fascia_save_t saved = oven_save_status(&oven);
    run_ms(500);
    CHECK(saved == FASCIA_SAVE_PENDING && oven_save_status(&oven) == FASCIA_SAVE_DONE);
    start();
    CHECK(oven_load(&oven, &storage) == FASCIA_LOAD_OK && oven_get_heat(&oven) == 2000);
    oven_factory_reset(&oven);
    CHECK(oven_get_heat(&oven) == 1800);

    memset(eeprom, 0x55, sizeof eeprom);
    start();
    CHECK(oven_load(&oven, &storage) == FASCIA_LOAD_DAMAGED);
    storage.size = 4;
    CHECK(oven_load(&oven, &storage) == FASCIA_LOAD_UNFIT);
    storage.size = sizeof eeprom;
    storage.context = NULL;
    CHECK(oven_load(&oven, &storage) == FASCIA_LOAD_FAILED);
    oven_set_heat(&oven, 2100);
    CHECK(oven_save_status(&oven) == FASCIA_SAVE_FAILED);
}

void check_generated_calls(void) {
    check_values();
    check_callbacks();
    check_pages();
    check_two_uis_and_their_pins();
    check_settings();
}
