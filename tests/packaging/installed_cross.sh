#!/bin/sh
# An installed Fascia builds firmware that runs, for an AVR and a Cortex-M.
# shellcheck source=tests/packaging/steps.sh
. "$(dirname "$0")/steps.sh"

install_fascia
copy_project
build avr "-DCMAKE_PREFIX_PATH=$prefix" --toolchain "$prefix/share/fascia/toolchains/avr.cmake"
passes "$BUILD_DIR/tests/avr_glass" avr/app MC11609A6W
said 'Speed +2750 rpm'
passes avr-nm avr/app
said fascia_value_
never_said 'fascia_(settings|knob|pin)_'

# A toolchain file of the user's own, which leaves the archiver to CMake.
printf '%s\n' 'set(CMAKE_SYSTEM_NAME Generic)' 'set(CMAKE_SYSTEM_PROCESSOR avr)' \
    'set(CMAKE_C_COMPILER avr-gcc)' \
    'set(CMAKE_C_FLAGS_INIT "-mmcu=atmega328p -Os -flto -Wall -Wextra -Wpedantic")' >own.cmake
build own "-DCMAKE_PREFIX_PATH=$prefix" --toolchain "$PWD/own.cmake"
passes "$BUILD_DIR/tests/avr_glass" own/app MC11609A6W
said 'Speed +2750 rpm'

build arm "-DCMAKE_PREFIX_PATH=$prefix" --toolchain "$prefix/share/fascia/toolchains/cortex-m.cmake"
check_cortex_bytes arm/app
