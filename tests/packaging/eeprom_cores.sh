#!/bin/sh
# The Arduino port and the starter sketch, on stand-ins for the cores that are not an Uno's.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

here=$source_dir/tests/packaging

for ui in big small; do
    passes "$fascia" export "$here/flash_core/$ui.yaml" -o $ui
done
cp -R big/src/. small/src
passes cc -std=c11 -c -Ismall/src small/src/*.c

compile() { passes c++ -std=c++11 -Wall -Wextra -Werror -Ismall/src "$@"; }
sketch() {
    compile -fsyntax-only -I"$here/bare_core" -include Arduino.h "$@" \
        -x c++ small/examples/small/small.ino
}

for core in AVR ESP32 ESP8266 STM32 RENESAS; do
    compile -DARDUINO_ARCH_$core -I"$here/flash_core" "$here/flash_core/saves.cpp" ./*.o -o $core
    passes ./$core
done

sketch -DARDUINO_ARCH_SAMD
said 'settings are not saved'
sketch -DARDUINO_ARCH_RP2040 -DARDUINO_ARCH_MBED
said 'settings are not saved'
sketch -DARDUINO_ARCH_ESP8266 -I"$here/flash_core"
never_said 'not saved'
sketch -I"$here/flash_core"
never_said 'not saved'
