#!/bin/sh
# On an ATmega2560, a table beyond the first 64 KB fails the link, with no flag for the linker.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

passes "$fascia" export "$source_dir/examples/cortex-m/fan.yaml" -o ui --plain
cat >main.c <<'END'
#include "fan_ui.h"
#include <fascia/lcd.h>
extern const __flash char a[], b[], c[];
static const __flash fascia_display_config_t *volatile module = &fascia_mc22005a6w;
static const fascia_board_t *volatile board;
static volatile int at;
static fan_t ui;
int main(void) {
    fan_init(&ui, board);
    fan_poll(&ui);
    return a[at] + b[at] + c[at] + module->rows;
}
END
echo 'const __flash char a[22000] = {1}, b[22000] = {2}, c[22000] = {3};' >large.c

avr() { avr-gcc -mmcu=atmega2560 -std=gnu11 -Os -Iui "$@"; }
link() { avr -Wl,--gc-sections "$@" main.o; }
is_refused() {
    fails link "$@"
    said fascia_table_is_beyond_64_KB_of_flash
}

# These objects serve a link with -flto, and one without.
passes avr -c large.c
passes avr -flto -ffat-lto-objects -ffunction-sections -fdata-sections -c main.c ui/*.c
passes link -flto fa*.o large.o
is_refused -flto large.o fa*.o
passes link -fno-lto fa*.o large.o

for late in fan_ui fascia_rw1063 fascia_modules; do
    mv $late.o late.o
    is_refused -fno-lto fa*.o large.o late.o
    passes avr -c ui/$late.c -o whole.o
    passes link -fno-lto whole.o fa*.o large.o
    is_refused -fno-lto fa*.o large.o whole.o
    mv late.o $late.o
done
