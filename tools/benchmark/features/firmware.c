/* A program to be sized, never run. Its board, its storage's functions and its callbacks are left
 * undefined, so that only Fascia's part is counted. */
#include "feature_ui.h"

#include <fascia/storage.h>

extern const fascia_board_t board;
extern volatile uint8_t port;

fascia_status_t storage_read(void *context, uint32_t address, uint8_t *bytes, uint8_t count);
fascia_status_t storage_write(void *context, uint32_t address, const uint8_t *bytes, uint8_t count);
fascia_status_t storage_erase(void *context, uint32_t address);

/* The section keeps them from counting as RAM on an AVR. */
__attribute__((section(".progmem.eeprom")))
const fascia_storage_t eeprom = {.read = storage_read, .write = storage_write, .size = 1024};
__attribute__((section(".progmem.flash"))) const fascia_storage_t flash = {.read = storage_read,
                                                                           .write = storage_write,
                                                                           .erase = storage_erase,
                                                                           .size = 2048,
                                                                           .page_size = 1024,
                                                                           .write_size = 4};

int main(void) {
    static feature_t ui;
    feature_init(&ui, &board);
    for (;;) {
        (void)(FEATURE_CALL);
        (void)feature_post(&ui, (fascia_event_t)port);
        (void)feature_poll(&ui);
    }
}
