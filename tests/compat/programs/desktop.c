/* A UI on the terminal, with the Linux port. It reads "select up select". The devices are ordinary
 * files, so of the bus and of evdev only the refusals run. */
#include "check.h"
#include "lamp_ui.h"

#include <fascia/evdev.h>
#include <fascia/file_storage.h>
#include <fascia/linux_bus.h>
#include <fascia/terminal.h>

#include <errno.h>
#include <stdio.h>
#include <string.h>

static lamp_t ui;

static void check_terminal_and_file(void) {
    static fascia_file_storage_t file, second;
    fascia_terminal_t *terminal = fascia_terminal_open(LAMP_DISPLAY);
    const fascia_board_t *board = fascia_terminal_board(terminal);
    lamp_init(&ui, board);
    (void)remove("settings");
    CHECK(fascia_file_storage_open(&file, "settings") == FASCIA_OK);
    CHECK(lamp_load(&ui, &file.storage) == FASCIA_LOAD_BLANK);
    CHECK(fascia_file_storage_open(&second, "settings") == FASCIA_ERROR);
    CHECK(second.error == EWOULDBLOCK);
    fascia_terminal_note(terminal, "A note");
    for (fascia_event_t event; fascia_terminal_wait(terminal, lamp_poll(&ui), &event);) {
        CHECK(event == FASCIA_EVENT_NONE || lamp_post(&ui, event));
    }
    lamp_save(&ui);
    while (lamp_save_status(&ui) == FASCIA_SAVE_PENDING) {
        lamp_poll(&ui);
    }
    fascia_file_storage_close(&file);

    lamp_init(&ui, board);
    CHECK(fascia_file_storage_open(&file, "settings") == FASCIA_OK);
    CHECK(lamp_load(&ui, &file.storage) == FASCIA_LOAD_OK && lamp_get_level(&ui) == 6);
    fascia_file_storage_close(&file);
    CHECK(fascia_terminal_close(terminal));
}

static void check_bus(fascia_linux_bus_kind_t kind, const char *device) {
    static fascia_linux_bus_t bus;
    if (fascia_linux_bus_open(&bus, kind, device, 1000000)) { /* only to be linked */
        lamp_init(&ui, &bus.board);
        fascia_linux_bus_close(&bus);
    }
    CHECK(strstr(bus.error, "./absent") != NULL && strstr(bus.error, strerror(ENOENT)) != NULL);
}

static void check_evdev(void) {
    static const fascia_evdev_key_t keys[] = {{28, FASCIA_PIN_SELECT}, {0, 0}};
    const char *const paths[FASCIA_EVDEV_DEVICES + 1] = {"settings", NULL};
    static fascia_evdev_t evdev;
    uint8_t pins;
    if (fascia_evdev_open(&evdev, paths, keys) == FASCIA_OK) { /* only to be linked */
        CHECK(fascia_evdev_wait(&evdev, 0, &pins) == FASCIA_OK);
        fascia_evdev_close(&evdev);
    }
    CHECK(evdev.error == ENOTTY && keys[0].code == 28 && keys[0].pin == FASCIA_PIN_SELECT);
}

int main(void) {
    check_terminal_and_file();
    check_bus(FASCIA_LINUX_I2C, "./absent");
    check_bus(FASCIA_LINUX_SPI, "./absent,rs=25,reset=5,backlight=6,gpio=./absent");
    check_bus(FASCIA_LINUX_PARALLEL4, "./absent,rs=8,e=9,rw=10,db4=4,db5=5,db6=6,db7=7");
    check_bus(FASCIA_LINUX_PARALLEL8,
              "./absent,rs=8,e=9,db0=0,db1=1,db2=2,db3=3,db4=4,db5=5,db6=6,db7=7");
    check_evdev();
    checks_passed();
    return 0;
}
