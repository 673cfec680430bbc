/* run_avr MCU FIRMWARE: prints what the firmware writes to GPIOR1, and exits with what it writes to
 * GPIOR2. */
#include <simavr/sim_avr.h>
#include <simavr/sim_elf.h>

#include <stdio.h>
#include <stdlib.h>

enum { GPIOR1_ADDRESS = 0x4A, GPIOR2_ADDRESS = 0x4B, HZ = 16000000, MOST_SECONDS = 30 };

static void written(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *context) {
    if (address == GPIOR2_ADDRESS) {
        exit(byte);
    }
    putchar(byte);
}

int main(int argc, char **argv) {
    static elf_firmware_t firmware;
    avr_t *avr = argc == 3 ? avr_make_mcu_by_name(argv[1]) : NULL;
    if (avr == NULL || elf_read_firmware(argv[2], &firmware) != 0) {
        return 2;
    }
    firmware.frequency = HZ;
    avr_init(avr);
    avr_load_firmware(avr, &firmware);
    avr_register_io_write(avr, GPIOR1_ADDRESS, written, NULL);
    avr_register_io_write(avr, GPIOR2_ADDRESS, written, NULL);
    while (avr->cycle < (uint64_t)HZ * MOST_SECONDS && avr_run(avr) == cpu_Running) {
    }
    puts("the firmware crashed or never ended");
    return 1;
}
